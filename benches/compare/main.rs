//! `cargo bench` prints the tables of `docs/performance.md`. `cargo bench -- --slow` adds the rows
//! that take minutes. `cargo bench -- --against PATH` only compares the count with that of the
//! classwatch at PATH.
//!
//! The peers are optional. On Debian: `apt install gcc libantic-dev libflint-dev pari-gp time`.

mod count;
mod instructions;
mod listing;
mod other_build;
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
    let arguments: Vec<String> = std::env::args().collect();
    if let Some([_, other]) = arguments.windows(2).find(|pair| pair[0] == "--against") {
        return other_build::against(other);
    }
    let is_slow = arguments.iter().any(|argument| argument == "--slow");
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
