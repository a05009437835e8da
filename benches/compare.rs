//! `cargo bench` prints the table of `docs/performance.md`.
//!
//! The peers are optional. On Debian: `apt install gcc libantic-dev libflint-dev pari-gp time`.

use std::{
    io::{Read, Write},
    num::NonZeroUsize,
    process::{Command, Stdio},
    time::Instant,
};

use classwatch::{EventKind, Prime, RunOptions};
use num_integer::Roots;
use portable_pty::{CommandBuilder, PtySize, native_pty_system};

const BINARY: &str = env!("CARGO_BIN_EXE_classwatch");
const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");
const LARGEST: &str = "prevprime(2^81)";

/// Something to time. It returns its seconds, or `None` if it cannot be run here.
type Contender<'a> = &'a dyn Fn() -> Option<f64>;

fn main() {
    println!("| comparison | first | second | ratio |\n|---|---|---|---|");
    let compute = |p: &str, threads: &str, h: &str| {
        timed(
            Command::new(BINARY).args(["compute", p, "--threads", threads]),
            h,
        )
    };

    let flint = build_flint();
    let by_flint = || {
        timed(
            Command::new(flint.as_ref()?).arg("-100000000000099"),
            "1981575",
        )
    };
    compare("FLINT / one thread, 10^14+99", 5, &by_flint, &|| {
        compute("10^14+99", "1", "1981575")
    });

    let on = |threads| compute("10^16+79", threads, "115256145");
    compare("one thread / two, 10^16+79", 15, &|| on("1"), &|| on("2"));

    // For the last, every odd prime up to 43 is inert, so `compute` needs unusually few symbols.
    let primes = [
        ("10^14+99", "1981575", 15),
        ("10^16+79", "115256145", 9),
        ("10^18+3", "102764373", 3),
        ("10^17+1291083", "22253637", 7),
    ];
    for (p, h, rounds) in primes {
        compare(
            &format!("dashboard / compute, {p}"),
            rounds,
            &|| dashboard(p, h),
            &|| compute(p, "2", h),
        );
    }

    // 10^16+61 is 5 mod 8, as the largest prime is; 10^16+99 has few split discriminants, so is the
    // harder yardstick.
    for (small, (zone, start)) in ["10^16+61", "10^16+99"]
        .into_iter()
        .flat_map(|p| [("before", 0.5), ("in", 0.87)].map(|z| (p, z)))
    {
        let name = format!("per discriminant, 2^81−51 / {small}, {zone} the pairing zone");
        compare(&name, 5, &|| window(LARGEST, start), &|| {
            window(small, start)
        });
    }

    let script = "p=10^6+3;S=[];for(n=3,sqrtint(16*p\\3),if((n%4==0||n%4==3)&&kronecker(-n,p)==-1,\
                  S=setunion(S,Set(lift(polrootsmod(polclass(-n),p))~))));print(#S/2)";
    let by_pari = || timed(&mut gp(script), "105");
    let first_algorithm = || {
        timed(
            Command::new(BINARY).args(["compute", "10^6+3", "--algorithm", "1", "--threads", "1"]),
            "105",
        )
    };
    compare(
        "PARI/GP polclass / Algorithm 1 on one thread, 10^6+3",
        1,
        &by_pari,
        &first_algorithm,
    );

    compare_listings();

    let list = format!("{SCRATCH}/primes.txt");
    let primes: String = (2..1_000_000)
        .filter(|&n| Prime::new(n).is_ok())
        .map(|p| format!("{p}\n"))
        .collect();
    std::fs::write(&list, primes).unwrap();
    let batch = || {
        timed(
            Command::new(BINARY).args(["compute", "--input", &list]),
            "h(-999983) = 1171",
        )
    };
    let seconds = (0..3).filter_map(|_| batch()).fold(f64::INFINITY, f64::min);
    println!("| all primes below 10^6 | {} | | |", duration(seconds));

    // Every odd prime up to 47 splits for this one, which makes the pairing zone as full as it
    // gets.
    let densest = "2417845007503162382745599";
    for (name, args) in [
        ("compute 10^14+99", &["compute", "10^14+99"][..]),
        (
            "compute near 2^81, in a dense pairing zone",
            &["compute", densest, "--shard", "9999/10000"],
        ),
        ("roots 10^13+99", &["roots", "10^13+99"]),
        ("prove 2^81−10^4..2^81", &["prove", "2^81-10^4..2^81"]),
    ] {
        println!(
            "| peak memory on two threads, {name} | {} | | |",
            peak_memory(args).unwrap_or("needs GNU time".into())
        );
    }

    let prove = |p: &str, h: &str| {
        timed(
            Command::new(BINARY).args(["prove", p, "--threads", "1", "--quiet"]),
            h,
        )
    };
    for (exponent, width) in [(14, 60_000), (19, 3000), (24, 1500)] {
        compare_batches(exponent, width);
    }
    compare("FLINT / prove, 10^14+99", 3, &by_flint, &|| {
        prove("10^14+99", "1981575")
    });
    let certified = || {
        timed(
            &mut gp("K=bnfinit(x^2+10^12+547,1);if(bnfcertify(K),print(K.no))"),
            "240171",
        )
    };
    compare(
        "PARI/GP bnfcertify / prove, 10^12+547",
        3,
        &certified,
        &|| prove("10^12+547", "240171"),
    );
}

/// `roots` against a walk in GP, which gives no labels. Each prints its whole list.
fn compare_listings() {
    let walk = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/walk.gp");
    let roots = |p: &str, lines: usize| {
        let start = Instant::now();
        let output = Command::new(BINARY)
            .args(["roots", p, "--threads", "1"])
            .output()
            .ok()?;
        let seconds = start.elapsed().as_secs_f64();
        assert_eq!(
            output.stdout.iter().filter(|&&byte| byte == b'\n').count(),
            lines,
            "roots {p}"
        );
        Some(seconds)
    };
    for (p, count, rounds) in [
        ("99999989", 4987, 5),
        ("1000132417", 3330, 3),
        ("10^11+283", 177_694, 2),
    ] {
        let script =
            format!("read(\"{walk}\");v=supersingular({p});foreach(v,j,print(j));print(#v)");
        let by_pari = || timed(&mut gp(&script), &count.to_string());
        compare(
            &format!("PARI/GP walk / roots on one thread, {p}"),
            rounds,
            &by_pari,
            &|| roots(p, count),
        );
    }
    // The two split the same small primes, so that they differ only in size.
    compare(
        "roots on one thread, 10^13+34987 / 10^11+283, with 10 times the j",
        5,
        &|| roots("10^13+34987", 1_777_342),
        &|| roots("10^11+283", 177_694),
    );
}

/// `prove` against each of PARI's two functions, for the primes in a range of this `width`. Every
/// answer must agree.
fn compare_batches(exponent: u32, width: u32) {
    let first = format!("10^{exponent}");
    let last = format!("10^{exponent}+{width}");
    let prove = || {
        let mut command = Command::new(BINARY);
        command.args([
            "prove",
            &format!("{first}..{last}"),
            "--threads",
            "1",
            "--quiet",
        ]);
        command
    };
    let answers = String::from_utf8(prove().output().unwrap().stdout).unwrap();
    let count = answers.lines().count();
    let each = |command: &mut Command| {
        timed(command, answers.trim_end()).map(|seconds| seconds / count as f64)
    };
    for (name, call) in [
        ("quadclassunit", "quadclassunit(d).no"),
        ("qfbclassno", "qfbclassno(d)"),
    ] {
        // Near 10^24 this takes most of a minute for each prime.
        if name == "qfbclassno" && exponent > 20 {
            continue;
        }
        let script = format!("forprime(p={first},{last},d=if(p%4==3,-p,-4*p);print({call}))");
        let row = format!("PARI/GP {name} / prove, each of {count} primes near {first}");
        compare(&row, 2, &|| each(&mut gp(&script)), &|| each(&mut prove()));
    }
}

fn gp(script: &str) -> Command {
    let mut command = Command::new("sh");
    command.args([
        "-c",
        "printf '%s\\n' \"$0\" | gp -q -f -s 500M -D nbthreads=1",
        script,
    ]);
    command
}

/// Alternates the two and keeps the best time of each, as other load on the machine only ever adds.
fn compare(name: &str, rounds: usize, first: Contender, second: Contender) {
    let best = (0..rounds).try_fold((f64::INFINITY, f64::INFINITY), |(a, b), _| {
        Some((a.min(first()?), b.min(second()?)))
    });
    match best {
        Some((a, b)) => println!(
            "| {name} | {} | {} | {:.2} |",
            duration(a),
            duration(b),
            a / b
        ),
        None => println!("| {name} | not installed | | |"),
    }
}

fn duration(seconds: f64) -> String {
    match seconds {
        ..1e-6 => format!("{:.1} ns", 1e9 * seconds),
        1e-6..0.01 => format!("{:.2} ms", 1e3 * seconds),
        0.01..1.0 => format!("{:.0} ms", 1e3 * seconds),
        _ => format!("{seconds:.2} s"),
    }
}

/// The time of a whole process, whose output must end with the right answer.
fn timed(command: &mut Command, answer: &str) -> Option<f64> {
    let start = Instant::now();
    let output = command
        .output()
        .ok()
        .filter(|output| output.status.code() != Some(127))?;
    let seconds = start.elapsed().as_secs_f64();
    assert!(
        String::from_utf8_lossy(&output.stdout)
            .trim_end()
            .ends_with(answer),
        "{command:?} did not answer {answer}"
    );
    Some(seconds)
}

/// FLINT 3 has the forms built in; before that they were in Antic.
fn build_flint() -> Option<String> {
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/flint_forms.c");
    let program = format!("{SCRATCH}/flint_forms");
    let builds = |libraries: &[&str]| {
        let status = Command::new("cc")
            .args(["-O2", source, "-o", &program])
            .args(libraries)
            .stderr(Stdio::null())
            .status();
        status.is_ok_and(|status| status.success())
    };
    (builds(&["-lflint", "-lgmp"]) || builds(&["-lantic", "-lflint", "-lgmp"])).then_some(program)
}

/// From starting the dashboard in a pseudo-terminal to its exit, quitting as soon as it shows the
/// result.
fn dashboard(p: &str, h: &str) -> Option<f64> {
    let pair = native_pty_system().openpty(PtySize::default()).ok()?;
    let mut command = CommandBuilder::new(BINARY);
    command.args([p, "--threads", "2", "--no-checkpoint"]);
    command.env("TERM", "xterm-256color");
    command.env("LC_ALL", "C.UTF-8");
    let mut reader = pair.master.try_clone_reader().ok()?;
    let mut keyboard = pair.master.take_writer().ok()?;
    let start = Instant::now();
    let mut child = pair.slave.spawn_command(command).ok()?;
    drop(pair.slave);
    let mut parser = vt100::Parser::default();
    let mut read_until = |text: &str| {
        let mut buffer = [0; 1 << 16];
        while !parser.screen().contents().contains(text) {
            let length = reader.read(&mut buffer).unwrap();
            assert!(length > 0, "the dashboard ended without showing {text}");
            parser.process(&buffer[..length]);
        }
    };
    read_until("finished");
    keyboard.write_all(b"q").ok()?;
    read_until(&format!(") = {h}"));
    child.wait().ok()?;
    Some(start.elapsed().as_secs_f64())
}

/// The seconds for each discriminant on one thread, set-up included, in a window from the share
/// `start` of the range.
fn window(p: &str, start: f64) -> Option<f64> {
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

fn peak_memory(args: &[&str]) -> Option<String> {
    let output = Command::new("time")
        .args(["-f", "%M", BINARY])
        .args(args)
        .args(["--threads", "2"])
        .output()
        .ok()?;
    let kibibytes: f64 = String::from_utf8_lossy(&output.stderr)
        .trim()
        .parse()
        .ok()?;
    Some(format!("{:.0} MB", kibibytes * 1024.0 / 1e6))
}
