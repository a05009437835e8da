//! The supersingular j themselves, which Algorithm 3 only counts: class polynomials, Algorithms 1
//! and 2, the walk of isogenies with its cycles, and each root as a point and as a triangle.
//!
//! `on_demand` works these out in the background, when a screen or a slide asks.

pub(crate) mod algorithm1;
pub(crate) mod algorithm2;
pub(crate) mod class_polynomial;
pub(crate) mod examples;
pub(crate) mod on_demand;
pub(crate) mod picture;
mod shown_range;
pub(crate) mod spine;
pub(crate) mod table;
pub(crate) mod triangle;
pub(crate) mod triangle_examples;

pub(crate) use self::shown_range::ShownRange;
