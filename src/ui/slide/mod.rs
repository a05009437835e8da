//! The text and the figures of a slide, set in cells.

mod typeset;
mod wrap;

pub(super) use self::{typeset::typeset, wrap::Wrapped};
