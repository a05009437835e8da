//! The scenes, one in each file, and their order.

mod answer;
mod board;
mod bound;
mod chart;
mod collision;
mod curve;
mod estimate;
mod exits;
mod factoring;
mod finale;
mod formulas;
mod generators;
mod plan;
mod polynomial;
mod question;
mod repeats;
mod rule;
mod summary;
mod surprise;
mod title;
