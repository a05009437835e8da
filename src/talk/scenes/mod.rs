//! The scenes, one in each file, and their order.

mod answer;
mod board;
mod bound;
mod collision;
mod curve;
mod exits;
mod factoring;
mod formulas;
mod generators;
mod plan;
mod polynomial;
mod question;
mod repeats;
mod rule;
mod surprise;
mod title;
