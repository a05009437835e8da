//! The commands that are timed: classwatch, and its peers PARI/GP and FLINT.

use std::process::{Command, Stdio};

pub const BINARY: &str = env!("CARGO_BIN_EXE_classwatch");
pub const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");

/// The largest prime that classwatch takes.
pub const LARGEST: &str = "2^81-51";

pub fn classwatch(arguments: &[&str], threads: usize) -> Command {
    let mut command = Command::new(BINARY);
    command.args(arguments);
    command.args(["--threads", &threads.to_string()]);
    command
}

/// Runs a script on one thread of PARI/GP.
pub fn gp(script: &str) -> Command {
    let pipeline = "printf '%s\\n' \"$0\" | gp -q -f -s 500M -D nbthreads=1";
    let mut command = Command::new("sh");
    command.args(["-c", pipeline, script]);
    command
}

/// Compiles the program that counts reduced forms with FLINT, and gives its path.
pub fn build_flint() -> Option<String> {
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/flint_forms.c");
    let program = format!("{SCRATCH}/flint_forms");
    let builds_with = |libraries: &[&str]| {
        let status = Command::new("cc")
            .args(["-O2", source, "-o", &program])
            .args(libraries)
            .stderr(Stdio::null())
            .status();
        status.is_ok_and(|status| status.success())
    };
    // FLINT 3 has the forms built in. Before that they were in Antic.
    let is_built =
        builds_with(&["-lflint", "-lgmp"]) || builds_with(&["-lantic", "-lflint", "-lgmp"]);
    is_built.then_some(program)
}

/// What GNU time reports of a process.
pub struct Usage {
    pub seconds: f64,
    pub processor_seconds: f64,
    megabytes: f64,
}

impl Usage {
    /// The arguments of GNU time that go before those of classwatch. [`Self::read`] has the result.
    pub fn arguments() -> [String; 4] {
        let output = format!("--output={}", Self::path());
        let format = "--format=%e %U %S %M";
        [output, "--quiet".into(), format.into(), BINARY.into()]
    }

    pub fn read() -> Self {
        let report = std::fs::read_to_string(Self::path()).unwrap();
        let numbers = report.split_whitespace().map(|word| word.parse().unwrap());
        let [seconds, user, system, kibibytes] = numbers.collect::<Vec<f64>>()[..] else {
            panic!("GNU time reported {report}");
        };
        Self {
            seconds,
            processor_seconds: user + system,
            megabytes: kibibytes * 1024.0 / 1e6,
        }
    }

    pub fn memory(&self) -> String {
        format!("{:.0} MB", self.megabytes)
    }

    fn path() -> String {
        format!("{SCRATCH}/usage.txt")
    }
}

/// The same as [`classwatch`], under GNU time.
pub fn measured(arguments: &[&str], threads: usize) -> Command {
    let mut command = Command::new("time");
    command.args(Usage::arguments());
    command.args(classwatch(arguments, threads).get_args());
    command
}
