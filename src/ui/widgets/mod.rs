//! What the screens add to ratatui: colours, an ASCII mode, large digits, and text that is never
//! cut unseen.

mod big;
mod charset;
pub(super) mod figure;
pub(super) mod fit;
mod fonts;
mod frame;
mod gauge;
mod latest;
pub(super) mod page;
mod pairings;
pub(super) mod strip;
mod theme;

pub(super) use self::{
    big::BigText,
    fit::{Grid, Prose},
    frame::{Panel, frame, scrollbar},
    gauge::{Gauge, rate_and_eta},
    latest::Latest,
    pairings::Pairings,
    strip::{RunPicture, Strip},
    theme::{FAINT, LINE, PAIR, SELECTED, SPLIT, outcome_colour},
};
pub(crate) use self::{
    charset::Charset,
    theme::{Colours, Theme, ThemeChoice},
};
