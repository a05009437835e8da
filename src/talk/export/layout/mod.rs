//! The layout: where everything stands on a page of 16:9, in points. Both back ends follow it, so
//! both are clear of overlaps.

mod clearance;
mod drawing;
mod flow;
mod labels;
mod page;
mod paths;
mod row;
mod table;

pub(super) use self::{
    clearance::dot_radius,
    drawing::{Bubble, Dot, Path, PlacedDrawing, PlacedRow, Stroke, Weight},
    page::{Page, PlacedFigure, pages},
    row::Row,
    table::{PlacedBlock, PlacedTable},
};
