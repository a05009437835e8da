//! The times of the count. Every expected h is from PARI/GP.

use std::{num::NonZeroUsize, process::Command, time::Instant};

use classwatch::{EventKind, Prime, RunOptions};
use num_integer::Roots;
use portable_pty::{CommandBuilder, PtySize};

use crate::{
    Rows,
    programs::{BINARY, LARGEST, SCRATCH, build_flint, classwatch, gp},
    screen::Screen,
    timing::{best_times, compare, ratio, row, table, time, timed},
};

/// A prime with its class number.
#[derive(Clone, Copy)]
struct Known {
    p: &'static str,
    h: &'static str,
}

impl Known {
    fn new(p: &'static str, h: &'static str) -> Self {
        Self { p, h }
    }

    fn compute(self, threads: usize) -> Option<f64> {
        timed(&mut classwatch(&["compute", self.p], threads), self.h)
    }

    fn compute_with(self, algorithm: &str, threads: usize) -> Option<f64> {
        let arguments = ["compute", self.p, "--algorithm", algorithm];
        timed(&mut classwatch(&arguments, threads), self.h)
    }

    /// From the dashboard's start to its exit, quitting as soon as it shows the result.
    fn dashboard(self) -> Option<f64> {
        let mut command = CommandBuilder::new(BINARY);
        command.args([self.p, "--threads", "2", "--no-checkpoint"]);
        let start = Instant::now();
        let mut screen = Screen::open(command, PtySize::default())?;
        screen.wait_for("finished");
        let last_words = screen.quit();
        let seconds = start.elapsed().as_secs_f64();
        assert!(last_words.contains(&format!(") = {}", self.h)));
        Some(seconds)
    }
}

/// The time to expect on two threads, with a screen and without.
pub fn by_size(rows: Rows) {
    table(&["p", "dashboard", "`compute`", "ratio"]);
    let mut primes = vec![
        (Known::new("10^12+547", "240171"), 15),
        (Known::new("10^14+31", "14414435"), 15),
        (Known::new("10^16+61", "117989442"), 9),
        // Every odd prime up to 43 is inert, so `compute` needs unusually few symbols.
        (Known::new("10^17+1291083", "22253637"), 7),
        (Known::new("10^18+3", "102764373"), 5),
    ];
    if rows == Rows::All {
        primes.push((Known::new("10^20+39", "8839368315"), 1));
    }
    for (known, rounds) in primes {
        compare(known.p, rounds, &|| known.dashboard(), &|| known.compute(2));
    }
    if rows == Rows::All {
        let known = Known::new("10^22+9", "96677493828");
        row(&[known.p, "", &time(known.compute(2)), ""]);
    }
    for p in ["10^24+7", LARGEST] {
        let estimate = format!("about {}, extrapolated", time(extrapolated(p)));
        row(&[p, "", &estimate, ""]);
    }
}

/// The time of a whole run, scaled up from a few shards that are spread over its range.
fn extrapolated(p: &str) -> Option<f64> {
    const SHARDS: u32 = 2000;
    const SAMPLES: u32 = 10;
    let stride = SHARDS / SAMPLES;
    let mut total = 0.0;
    for sample in 0..SAMPLES {
        let shard = format!("{}/{SHARDS}", sample * stride + stride / 2);
        total += timed(&mut classwatch(&["compute", p, "--shard", &shard], 2), "}")?;
    }
    Some(total * f64::from(stride))
}

/// One prime of the paper's table on one thread, in every way that is unconditional.
pub fn against_flint() {
    let known = Known::new("10^14+99", "1981575");
    let flint = build_flint();
    let by_flint = || {
        let mut command = Command::new(flint.as_ref()?);
        timed(command.arg("-100000000000099"), known.h)
    };
    let with_instructions = |name: &str| {
        let mut command = classwatch(&["compute", known.p], 1);
        timed(command.env("CLASSWATCH_SIMD", name), known.h)
    };
    let with_avx2 = || {
        if has_avx2() {
            with_instructions("avx2")
        } else {
            None
        }
    };
    let [flint, portable, avx2, fastest, proof] = best_times(
        9,
        [
            &by_flint,
            &|| with_instructions("portable"),
            &with_avx2,
            &|| known.compute(1),
            &|| timed(&mut classwatch(&["prove", known.p, "--quiet"], 1), known.h),
        ],
    );
    table(&["program", "time", "times as fast as FLINT"]);
    for (name, seconds) in [
        ("FLINT's `qfb_reduced_forms`", flint),
        ("`compute`, with `CLASSWATCH_SIMD=portable`", portable),
        ("`compute`, with `CLASSWATCH_SIMD=avx2`", avx2),
        ("`compute`", fastest),
        ("`prove`", proof),
    ] {
        row(&[name, &time(seconds), &ratio(flint, seconds)]);
    }
}

fn has_avx2() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx2");
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// How the cost of one discriminant grows with p.
pub fn scaling() {
    // The first small prime is 5 mod 8, as the largest is. The second has few split discriminants.
    let primes = ["10^16+61", "10^16+99", LARGEST];
    let headings = primes.map(|p| format!("p = {p}"));
    table(&["a discriminant", &headings[0], &headings[1], &headings[2]]);
    for (place, start) in [("before the pairing zone", 0.5), ("in it", 0.87)] {
        let [first, second, third] = primes.map(|p| move || per_discriminant(p, start));
        let [first, second, third] = best_times(5, [&first, &second, &third]).map(time);
        row(&[place, &first, &second, &third]);
    }
}

/// The seconds for each discriminant on one thread, set-up included, in a window that begins at the
/// share `start` of the range.
fn per_discriminant(p: &str, start: f64) -> Option<f64> {
    let p: Prime = p.parse().unwrap();
    let from = ((16 * p.get() / 3).sqrt() as f64 * start) as u64;
    let options = RunOptions::new(p)
        .range(from..from + 80_000_000)
        .threads(NonZeroUsize::MIN)
        .totals_only();
    let began = Instant::now();
    let last = options.start().ok()?.events().last()?;
    assert!(matches!(last.kind, EventKind::Finished(_)));
    Some(began.elapsed().as_secs_f64() / last.progress.total.discriminants() as f64)
}

/// A second thread, a long list of primes, and the paper's other two algorithms.
pub fn other_jobs(rows: Rows) {
    table(&["comparison", "first", "second", "ratio"]);
    let known = Known::new("10^16+79", "115256145");
    let name = format!("one thread / two, {}", known.p);
    compare(&name, 15, &|| known.compute(1), &|| known.compute(2));

    let known = Known::new("10^6+3", "105");
    let script = "p=10^6+3;S=[];for(n=3,sqrtint(16*p\\3),if((n%4==0||n%4==3)&&kronecker(-n,p)==-1,\
                  S=setunion(S,Set(lift(polrootsmod(polclass(-n),p))~))));print(#S/2)";
    let name = format!("PARI/GP's `polclass` / Algorithm 1, {}", known.p);
    let by_pari = || timed(&mut gp(script), known.h);
    compare(&name, 3, &by_pari, &|| known.compute_with("1", 1));

    let good = || reading("7919", 0);
    compare(
        "100,000 rows of `7,919` / of `7919`",
        3,
        &|| reading("7,919", 2),
        &good,
    );
    compare(
        "100,000 rows of `1000036000099` / of `7919`",
        3,
        &|| reading("1000036000099", 2),
        &good,
    );

    table(&["job, on two threads", "time"]);
    let path = write_small_primes();
    let batch = || {
        timed(
            &mut classwatch(&["compute", "--input", &path], 2),
            "h(-999983) = 1171",
        )
    };
    let [seconds] = best_times(3, [&batch]);
    row(&["a file of all primes below 10^6", &time(seconds)]);
    let mut jobs = vec![
        ("2", Known::new("10^13-29", "915971")),
        ("1", Known::new("10^7+19", "1275")),
    ];
    if rows == Rows::All {
        jobs.push(("1", Known::new("99999989", "9974")));
    }
    for (algorithm, known) in jobs {
        let name = format!("Algorithm {algorithm}, {}", known.p);
        row(&[&name, &time(known.compute_with(algorithm, 2))]);
    }
}

/// The time for a file that has `row` 100,000 times, and must give this exit status.
fn reading(row: &str, status: i32) -> Option<f64> {
    let path = format!("{SCRATCH}/rows.txt");
    let rows = format!("{row}\n").repeat(100_000);
    std::fs::write(&path, format!("p\n{rows}")).unwrap();
    let began = Instant::now();
    let output = classwatch(&["compute", "--input", &path], 2)
        .output()
        .ok()?;
    assert_eq!(output.status.code(), Some(status));
    Some(began.elapsed().as_secs_f64())
}

/// Writes the primes below a million to a file, and gives its path.
fn write_small_primes() -> String {
    let path = format!("{SCRATCH}/primes.txt");
    let primes = (2..1_000_000).filter(|&n| Prime::new(n).is_ok());
    let lines: String = primes.map(|p| format!("{p}\n")).collect();
    std::fs::write(&path, lines).unwrap();
    path
}
