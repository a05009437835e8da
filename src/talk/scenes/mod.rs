//! The scenes, one in each file, and their order.

mod board;
mod bound;
mod curve;
mod exits;
mod factoring;
mod formulas;
mod generators;
mod plan;
mod polynomial;
mod question;
mod rule;
mod surprise;
mod title;
