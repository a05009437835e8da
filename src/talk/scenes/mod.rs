//! The scenes, one in each file, and their order.

mod factoring;
mod question;
mod title;
