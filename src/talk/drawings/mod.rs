//! The pictures that several scenes share.

pub(super) mod chart;
