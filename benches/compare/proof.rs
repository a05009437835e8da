//! The times of `prove`, beside those of PARI/GP.

use std::process::Command;

use crate::{
    programs::{classwatch, gp},
    timing::{best_times, compare, ratio, row, table, time, timed},
};

/// A range of primes, and whether `qfbclassno` is quick enough for them.
struct Batch {
    first: &'static str,
    width: u32,
    with_qfbclassno: bool,
}

pub fn against_pari() {
    table(&[
        "for each of",
        "`prove`",
        "`quadclassunit`",
        "ratio",
        "`qfbclassno`",
        "ratio",
    ]);
    compare_batch(&Batch {
        first: "10^14",
        width: 60_000,
        with_qfbclassno: true,
    });
    compare_batch(&Batch {
        first: "10^19",
        width: 3000,
        with_qfbclassno: true,
    });
    compare_batch(&Batch {
        first: "10^24",
        width: 1500,
        with_qfbclassno: false,
    });

    table(&["p", "`bnfcertify`", "`prove`", "ratio"]);
    let p = "10^12+547";
    let h = "240171";
    let script = format!("K=bnfinit(x^2+{p},1);if(bnfcertify(K),print(K.no))");
    let by_pari = || timed(&mut gp(&script), h);
    let by_us = || timed(&mut classwatch(&["prove", p, "--quiet"], 1), h);
    compare(p, 3, &by_pari, &by_us);
}

/// Prints the time for each prime of the batch. Every answer of PARI/GP must agree with ours.
fn compare_batch(batch: &Batch) {
    let first = batch.first;
    let last = format!("{first}+{}", batch.width);
    let prove = || classwatch(&["prove", &format!("{first}..{last}"), "--quiet"], 1);
    let answers = String::from_utf8(prove().output().unwrap().stdout).unwrap();
    let count = answers.lines().count();
    let per_prime = |mut command: Command| {
        let seconds = timed(&mut command, answers.trim_end())?;
        Some(seconds / count as f64)
    };
    let by_pari = |call: &str| {
        let script = format!("forprime(p={first},{last},d=if(p%4==3,-p,-4*p);print({call}))");
        per_prime(gp(&script))
    };
    let by_qfbclassno = || {
        if batch.with_qfbclassno {
            by_pari("qfbclassno(d)")
        } else {
            None
        }
    };
    let [ours, quadclassunit, qfbclassno] = best_times(
        3,
        [
            &|| per_prime(prove()),
            &|| by_pari("quadclassunit(d).no"),
            &by_qfbclassno,
        ],
    );
    row(&[
        &format!("{count} primes near {first}"),
        &time(ours),
        &time(quadclassunit),
        &ratio(quadclassunit, ours),
        &time(qfbclassno),
        &ratio(qfbclassno, ours),
    ]);
}
