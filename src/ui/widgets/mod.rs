//! What two or more screens share: colours, an ASCII mode, large digits, text that is never cut
//! unseen, the back end for figures, and a few panels.

mod big;
mod charset;
pub(super) mod figure;
pub(super) mod fit;
mod fonts;
pub(super) mod frame;
mod gauge;
mod listing_form;
pub(super) mod page;
mod pairings;
pub(super) mod prelude;
pub(super) mod talk;
mod theme;
mod triangles;
mod wrap;

pub(crate) use self::{
    charset::Charset,
    theme::{Colours, Theme},
};
pub(super) use self::{
    gauge::{Gauge, rate_and_eta, status},
    listing_form::ListingForm,
    pairings::Pairings,
    triangles::Triangles,
    wrap::Wrapped,
};
