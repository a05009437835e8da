//! The layout: where everything stands on a page of 16:9, in points. Both back ends follow it, so
//! both are clear of overlaps. The web page has each figure a second time, for an upright screen.

mod clearance;
mod drawing;
mod fit;
mod flow;
mod frame;
mod labels;
mod page;
mod paths;
mod row;
mod table;
mod upright;
mod wrapping;

pub(super) use self::{
    clearance::dot_radius,
    drawing::{Bubble, Dot, Path, PlacedDrawing, PlacedRow, Stroke, Weight},
    fit::{Fit, PlacedFigure},
    page::{Page, pages},
    row::Row,
    table::{PlacedBlock, PlacedTable},
    upright::upright_fit,
};
