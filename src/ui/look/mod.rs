//! What the screens add to ratatui: colours, an ASCII mode, large digits, and text that is never cut unseen.

mod big;
pub(super) mod charset;
pub(super) mod fit;
mod fonts;
mod frame;
mod theme;

pub(crate) use self::theme::{Colours, Theme, ThemeChoice};
pub(super) use self::{
    big::BigText,
    fit::{Grid, Prose},
    frame::{Framed, Panel, frame, scrollbar},
    theme::{FAINT, LINE, PAIR, SELECTED, SPLIT, outcome_colour},
};
