//! The times of `roots`, beside those of a walk in PARI/GP. Each prints its whole list.

use std::{
    io::{BufRead, BufReader},
    process::{Command, Stdio},
    time::Instant,
};

use crate::{
    Rows,
    programs::{Usage, classwatch, gp, measured},
    timing::{compare, row, table, time, timed},
};

/// A prime with its number of supersingular j, which follows from PARI/GP's class number.
#[derive(Clone, Copy)]
struct List {
    p: &'static str,
    length: usize,
}

impl List {
    fn new(p: &'static str, length: usize) -> Self {
        Self { p, length }
    }

    fn name(self) -> String {
        format!("{}, with {} j", self.p, self.length)
    }

    fn by_roots(self) -> Option<f64> {
        self.timed(classwatch(&["roots", self.p], 1))
    }

    /// The time of a command that must print one line for each j.
    fn timed(self, mut command: Command) -> Option<f64> {
        let start = Instant::now();
        let mut child = command.stdout(Stdio::piped()).spawn().ok()?;
        let output = BufReader::with_capacity(1 << 16, child.stdout.take().unwrap());
        let lines = count_lines(output);
        child.wait().unwrap();
        let seconds = start.elapsed().as_secs_f64();
        assert_eq!(lines, self.length, "roots {}", self.p);
        Some(seconds)
    }

    fn by_pari(self) -> Option<f64> {
        let walk = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/walk.gp");
        let p = self.p;
        let script =
            format!("read(\"{walk}\");v=supersingular({p});foreach(v,j,print(j));print(#v)");
        timed(&mut gp(&script), &self.length.to_string())
    }
}

/// The longest lists take gigabytes, so they are not kept.
fn count_lines(mut text: impl BufRead) -> usize {
    let mut lines = 0;
    while text.skip_until(b'\n').unwrap() > 0 {
        lines += 1;
    }
    lines
}

pub fn against_pari(rows: Rows) {
    table(&["p", "PARI/GP", "`roots`", "ratio"]);
    for list in [
        List::new("99999989", 4987),
        List::new("1000132417", 3330),
        List::new("10^11+283", 177_694),
    ] {
        compare(&list.name(), 3, &|| list.by_pari(), &|| list.by_roots());
    }

    table(&["p", "time", "peak memory"]);
    // The second splits the same small primes as 10^11+283, so that they differ only in size.
    let mut lists = vec![List::new("30493", 19), List::new("10^13+34987", 1_777_342)];
    if rows == Rows::All {
        lists.push(List::new("10^14-41", 13_391_295));
        lists.push(List::new("91969660640047", 1_640_733));
    }
    for list in lists {
        match list.timed(measured(&["roots", list.p], 1)) {
            Some(seconds) => row(&[&list.name(), &time(Some(seconds)), &Usage::read().memory()]),
            None => row(&[&list.name(), &time(None), ""]),
        }
    }
}
