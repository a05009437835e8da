//! Tools for drawing, which know nothing of class numbers.

mod big;
mod canvas;
mod markup;
mod plot;
mod theme;
mod wrap;

pub(super) use self::{
    canvas::{Canvas, cut_left, cut_top},
    markup::{Role, dim, pair, selected, split, strong, unbroken},
    plot::Plot,
};
pub(crate) use theme::{Theme, ThemeChoice};
