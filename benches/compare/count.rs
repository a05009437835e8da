//! The times of the count. Every expected h is from PARI/GP.

use std::{process::Command, time::Instant};

use classwatch::Prime;
use portable_pty::{CommandBuilder, PtySize};

use crate::{
    Rows,
    instructions::{Instructions, VARIABLE},
    programs::{BINARY, LARGEST, SCRATCH, build_flint, classwatch, gp},
    screen::Screen,
    timing::{Contender, best_of_each, best_times, compare, ratio, row, table, time, timed},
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

    fn compute_on(self, instructions: Instructions, threads: usize) -> Option<f64> {
        let mut command = classwatch(&["compute", self.p], threads);
        timed(command.env(VARIABLE, instructions.name), self.h)
    }

    fn compute_with(self, algorithm: &str, threads: usize) -> Option<f64> {
        let arguments = ["compute", self.p, "--algorithm", algorithm];
        timed(&mut classwatch(&arguments, threads), self.h)
    }

    /// From the dashboard's start to its exit, quitting as soon as it shows the result.
    fn dashboard(self, instructions: Instructions) -> Option<f64> {
        let mut command = CommandBuilder::new(BINARY);
        command.args([self.p, "--threads", "2", "--no-checkpoint"]);
        command.env(VARIABLE, instructions.name);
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
    let sets = Instructions::fastest();
    let mut headings = vec!["p".to_string()];
    for Instructions { title, .. } in &sets {
        headings.extend([
            format!("{title}: dashboard"),
            "`compute`".into(),
            "ratio".into(),
        ]);
    }
    table(&borrowed(&headings));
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
        size_row(known.p, &sets, |set| {
            let [dashboard, compute] = best_times(
                rounds,
                [&|| known.dashboard(set), &|| known.compute_on(set, 2)],
            );
            [time(dashboard), time(compute), ratio(dashboard, compute)]
        });
    }
    let compute_alone = |text: String| [String::new(), text, String::new()];
    if rows == Rows::All {
        let known = Known::new("10^22+9", "96677493828");
        size_row(known.p, &sets, |set| {
            compute_alone(time(known.compute_on(set, 2)))
        });
    }
    for p in ["10^24+7", LARGEST] {
        size_row(p, &sets, |set| {
            compute_alone(format!("about {}", time(extrapolated(p, set))))
        });
    }
}

/// Prints p, and three cells for each of `sets`.
fn size_row(p: &str, sets: &[Instructions], cells_of: impl Fn(Instructions) -> [String; 3]) {
    let mut cells = vec![p.to_string()];
    for &set in sets {
        cells.extend(cells_of(set));
    }
    row(&borrowed(&cells));
}

fn borrowed(texts: &[String]) -> Vec<&str> {
    texts.iter().map(String::as_str).collect()
}

fn shard(p: &str, shard: &str, instructions: Instructions, threads: usize) -> Command {
    let mut command = classwatch(&["compute", p, "--shard", shard], threads);
    command.env(VARIABLE, instructions.name);
    command
}

/// The time of a whole run, scaled up from a few shards that are spread over its range.
fn extrapolated(p: &str, instructions: Instructions) -> Option<f64> {
    const SHARDS: u32 = 2000;
    const SAMPLES: u32 = 10;
    let stride = SHARDS / SAMPLES;
    let mut total = 0.0;
    for sample in 0..SAMPLES {
        let part = format!("{}/{SHARDS}", sample * stride + stride / 2);
        total += timed(&mut shard(p, &part, instructions, 2), "}")?;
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
    let sets = Instructions::available();
    let counts: Vec<_> = sets
        .iter()
        .map(|&set| move || known.compute_on(set, 1))
        .collect();
    let proof = || timed(&mut classwatch(&["prove", known.p, "--quiet"], 1), known.h);

    let mut names = vec!["FLINT's `qfb_reduced_forms`".to_string()];
    let mut contenders: Vec<Contender> = vec![&by_flint];
    for (set, count) in sets.iter().zip(&counts) {
        names.push(format!("`compute`, {}", set.title));
        contenders.push(count);
    }
    names.push("`prove`".into());
    contenders.push(&proof);
    let times = best_of_each(9, &contenders);
    table(&["program", "time", "times as fast as FLINT"]);
    for (name, &seconds) in names.iter().zip(&times) {
        row(&[name, &time(seconds), &ratio(times[0], seconds)]);
    }
}

/// How the cost of one discriminant grows with p.
pub fn scaling() {
    // The first small prime is 5 mod 8, as the largest is. The second has few split discriminants.
    let primes = ["10^16+61", "10^16+99", LARGEST];
    let [first, second, third] = primes.map(|p| format!("p = {p}"));
    table(&["a discriminant", &first, &second, &third]);
    let places = [
        ("before the pairing zone", ["3/8", "3/8", "15000/40000"]),
        ("in it", ["8/8", "8/8", "36000/40000"]),
    ];
    for set in Instructions::fastest() {
        for (place, parts) in places {
            let [first, second, third] =
                [0, 1, 2].map(|i| move || per_discriminant(shard(primes[i], parts[i], set, 1)));
            let [first, second, third] = best_times(5, [&first, &second, &third]).map(time);
            row(&[&format!("{}: {place}", set.title), &first, &second, &third]);
        }
    }
}

/// The seconds for each discriminant of a shard, set-up included.
fn per_discriminant(mut shard: Command) -> Option<f64> {
    let began = Instant::now();
    let output = shard.output().ok()?;
    let seconds = began.elapsed().as_secs_f64();
    let result: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    // Half of the integers are discriminants.
    Some(2.0 * seconds / (result["to"].as_f64()? - result["from"].as_f64()?))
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
