//! `cargo bench` prints the tables of `docs/performance.md`. `cargo bench -- --slow` adds the rows
//! that take minutes.
//!
//! The peers are optional. On Debian: `apt install gcc libantic-dev libflint-dev pari-gp time`.

mod count;
mod listing;
mod programs;
mod proof;
mod resources;
mod screen;
mod timing;

/// Whether the rows that take minutes are measured.
#[derive(Clone, Copy, PartialEq)]
enum Rows {
    Quick,
    All,
}

fn main() {
    let is_slow = std::env::args().any(|argument| argument == "--slow");
    let rows = if is_slow { Rows::All } else { Rows::Quick };

    count::by_size(rows);
    count::against_flint();
    count::scaling();
    count::other_jobs(rows);
    proof::against_pari();
    listing::against_pari(rows);
    resources::memory();
    resources::screens();
}
