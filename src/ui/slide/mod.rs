//! The text and the figures of a slide, set in cells.

mod stamp;
mod table;
mod typeset;
mod wrap;

pub(super) use self::{typeset::typeset, wrap::Wrapped};
