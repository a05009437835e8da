//! What nearly every panel and screen is written with.

pub(in crate::ui) use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Margin, Rect, Size},
    macros::{horizontal, vertical},
    style::{Color, Style, Stylize},
    text::{Line, Span},
    widgets::Widget,
};

pub(in crate::ui) use super::{
    big::BigText,
    charset::Charset,
    fit::{self, Grid, Prose},
    frame::{Border, Panel, scrollbar},
    theme::{ALERT, FAINT, LINE, PAIR, SELECTED, SPLIT, outcome_colour},
};
pub(in crate::ui) use crate::{
    figure::phrases::{self, NOT_COVERED, Precision, counted, unbroken},
    notation::{grouped, ungrouped},
};
