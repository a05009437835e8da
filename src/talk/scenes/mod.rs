//! The scenes, one in each file, and their order.

mod bound;
mod curve;
mod factoring;
mod formulas;
mod plan;
mod polynomial;
mod question;
mod surprise;
mod title;
