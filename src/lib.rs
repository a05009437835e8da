//! The class number of Q(√−p) for any prime p < 2^81, by counting the supersingular j-invariants
//! in F_p: Algorithm 3 of Xiao, Luo and Deng (arXiv 2101.04937). The count is exact and rests on
//! no conjecture. It takes time about linear in √p.
//!
//! # A class number
//!
//! ```
//! use classwatch::{Prime, class_number};
//!
//! let p: Prime = "10^12+547".parse()?;
//! let answer = class_number(p)?;
//! assert_eq!(answer.h(), 240_171);
//! assert_eq!((answer.s(), answer.t()), (Some(529_629), Some(49_287)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`class_group`] proves the same number in milliseconds by another method, and gives the group
//! too.
//!
//! # The events of a run
//!
//! A [`Run`] counts on background threads and can be paused, paced and moved by [`Command`]s.
//!
//! ```
//! use classwatch::{EventKind, Prime, RunOptions};
//!
//! let run = RunOptions::new(Prime::new(607)?).every_step().start()?;
//! let mut pairings = Vec::new();
//! let mut h = None;
//! for event in run.events() {
//!     match event.kind {
//!         EventKind::Step(step) => {
//!             for pairing in step.pairings() {
//!                 pairings.push((pairing.d1.get(), pairing.d2.get()));
//!             }
//!         }
//!         EventKind::Finished(answer) => h = answer.map(|answer| answer.h()),
//!         EventKind::Failed(error) => return Err(error.into()),
//!         _ => {}
//!     }
//! }
//! assert_eq!(pairings, [(-47, -52), (-44, -56), (-52, -56)]);
//! assert_eq!(h, Some(13));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Features
//!
//! The default feature `cli` builds the `classwatch` binary. Turn it off to leave out the terminal
//! crates.

#![deny(unsafe_code)]
#![warn(missing_docs)]
// The program uses more of the library than the public API does. What neither uses is still
// reported, by the default build.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// The library.
mod arith;
mod method;
mod notation;
mod proof;
mod quote;
mod run;
mod sieve;

// The program.
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "cli")]
mod cluster;
#[cfg(feature = "cli")]
mod curves;
#[cfg(feature = "cli")]
mod example;
#[cfg(feature = "cli")]
mod figure;
#[cfg(feature = "cli")]
mod files;
#[cfg(feature = "cli")]
mod system;
#[cfg(feature = "cli")]
mod talk;
#[cfg(feature = "cli")]
mod ui;

#[cfg(test)]
mod patience;
#[cfg(test)]
mod reference;

pub use arith::{Prime, PrimeError, PrimePower};
// Public only so that the binary can reach it; it is no part of the API.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as binary_main;
pub use method::{
    CheckError, ClassNumber, Discriminant, Estimate, Generator, GenusType, Outcome, Pairing, Step,
    Tally, steps,
};
pub use notation::ParsePrimeError;
pub use proof::ClassGroup;
pub use run::{
    Command, Event, EventKind, Pace, Progress, Recent, Run, RunError, RunOptions, State, Target,
    class_group, class_number,
};
