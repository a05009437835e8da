//! The pictures that several scenes share.

pub(super) mod chart;
pub(super) mod curve_points;
