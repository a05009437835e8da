//! The grammar of the command line. The doc comments here are the text of `--help` and the man
//! page.

mod values;
mod words;

use std::{num::NonZeroUsize, path::PathBuf, time::Duration};

use clap::{Args, Parser, Subcommand, ValueEnum};

pub(super) use self::words::{mistyped_command, parse};
use super::{algorithm::Algorithm, output::Format};
use crate::{cluster::shard::Shard, figure::text::Background, run::default_threads};

const EXAMPLES: &str = "\
Examples:
  classwatch 1e19+51                     watch a long computation
  classwatch step 607                    follow the algorithm line by line
  classwatch talk                        a demonstration for a projector
  classwatch compute 163 10^11+283       class numbers, with no screen
  classwatch prove 1e24+7                h and the class group at once
  classwatch trace 607 --only paired     every pairing

P is a prime below 2^81, as a number or an exact expression: 10^11+283, 1e19+51, 'nextprime(2^64)'.
Exit status: 0 done, 1 failure, 2 bad usage or input, 128 + signal when interrupted.";

const COMPUTE_EXAMPLES: &str = "\
Examples:
  classwatch compute 607 10^11+283
  classwatch compute 100..200
  classwatch compute --input primes.csv --format csv
  classwatch compute 1e21+117 --checkpoint run.checkpoint
  classwatch compute 1e21+117 --shard 3/16 --progress 1m > part-3.json";

const TRACE_NOTE: &str = "\
In JSON and CSV, `generators` are the generators of E, the real subfield of the genus field. The
screens show the generators of the genus field itself, of which there are mu.";

/// Compute the class number of Q(sqrt(-p)) by counting supersingular j-invariants, and watch it
/// happen.
///
/// With no command, shows the dashboard; when stdout is not a terminal, does what `compute` does.
#[derive(Debug, Parser)]
#[command(name = "classwatch", version, args_conflicts_with_subcommands = true, after_help = EXAMPLES)]
pub(super) struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub dashboard: RunArgs,
    #[command(flatten)]
    pub output: AnswerArgs,
    /// Write no byte above 127: for a font that lacks signs, or a terminal that draws them two
    /// cells wide, as CJK ones may
    #[arg(long, global = true)]
    pub ascii: bool,
}

#[derive(Debug, Subcommand)]
pub(super) enum Command {
    /// Step through Algorithm 3 line by line; into a pipe, print the whole example (p below 10^6)
    Step(StepArgs),
    /// Demonstrate the method on a projector (P defaults to 607)
    Talk(TalkArgs),
    /// Walk the cycles of supersingular curves, for p below 10^14 (P defaults to 607)
    Curves(ScreenArgs),
    /// Print class numbers, with no dashboard
    #[command(after_help = COMPUTE_EXAMPLES)]
    Compute(ComputeArgs),
    /// Prove h and the class group in milliseconds, without the count
    Prove(ProveArgs),
    /// Print one record for each discriminant
    #[command(after_help = TRACE_NOTE)]
    Trace(TraceArgs),
    /// List the supersingular j-invariants in F_p, for p below 10^14
    Roots(RootsArgs),
    /// Combine shard results into the class number
    Merge(MergeArgs),
    /// Follow runs in other processes through their files, without touching them
    Watch(WatchArgs),
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the man page
    Man,
}

#[derive(Debug, Args)]
pub(super) struct ScreenArgs {
    /// The prime
    #[arg(value_name = "P")]
    pub prime: Vec<String>,
    /// Pace the run to last this long, such as 30s or 2m (in a talk, the finale)
    #[arg(long, value_name = "TIME", value_parser = values::duration)]
    pub duration: Option<Duration>,
    #[command(flatten)]
    pub style: ThemeArgs,
    #[command(flatten)]
    pub threads: ThreadArgs,
}

#[derive(Clone, Copy, Debug, Args)]
pub(super) struct ThemeArgs {
    /// Colours; auto keeps the terminal's own foreground and background
    #[arg(long, value_enum, default_value = "auto")]
    pub theme: Background,
}

#[derive(Debug, Args)]
pub(super) struct WatchArgs {
    /// Checkpoints and shard results, or folders of them
    #[arg(value_name = "PATH", required = true)]
    pub paths: Vec<PathBuf>,
    /// Print the status once, as it is without a terminal [default: text]
    #[arg(long, value_enum)]
    pub format: Option<Format>,
    #[command(flatten)]
    pub style: ThemeArgs,
}

#[derive(Debug, Args)]
pub(super) struct RunArgs {
    #[command(flatten)]
    pub screen: ScreenArgs,
    #[command(flatten)]
    pub saving: CheckpointArgs,
}

#[derive(Debug, Args)]
pub(super) struct StepArgs {
    #[command(flatten)]
    pub run: RunArgs,
    /// Write the worked example to FILE.tex as a LaTeX article, with no screen (p below 10^6)
    #[arg(long, value_name = "FILE", conflicts_with = "checkpoint")]
    pub export: Option<PathBuf>,
}

#[derive(Debug, Args)]
pub(super) struct TalkArgs {
    #[command(flatten)]
    pub screen: ScreenArgs,
    /// Open at the scene with this name or number, such as `plan` or 9
    #[arg(long, value_name = "SCENE")]
    pub scene: Option<String>,
    /// Take the scenes and their words from FILE, and follow it when it is saved
    #[arg(long, value_name = "FILE")]
    pub captions: Option<PathBuf>,
    /// Print our talk with its speaker's notes, as a start for --captions
    #[arg(long, conflicts_with_all = ["scene", "captions", "export"])]
    pub print_captions: bool,
    /// Write the talk to a file, with no screen: a web page for FILE.html, Beamer slides for
    /// FILE.tex
    #[arg(long, value_name = "FILE", conflicts_with = "scene")]
    pub export: Option<PathBuf>,
    /// Show the notes, the next click and a clock for the talk that runs in another terminal
    #[arg(long, conflicts_with_all = ["prime", "duration", "scene", "captions", "print_captions", "export"])]
    pub notes: bool,
}

#[derive(Clone, Copy, Debug, Args)]
pub(super) struct ThreadArgs {
    /// Threads to count on [default: one for each core, or SLURM_CPUS_PER_TASK]
    #[arg(long, value_name = "N", value_parser = values::threads)]
    threads: Option<NonZeroUsize>,
}

impl ThreadArgs {
    pub fn get(self) -> NonZeroUsize {
        self.threads.unwrap_or_else(default_threads)
    }
}

#[derive(Debug, Args)]
pub(super) struct CheckpointArgs {
    /// Save the run to FILE every few seconds, and go on from it if it exists
    #[arg(long, value_name = "FILE")]
    pub checkpoint: Option<PathBuf>,
    /// Save nothing, not even the dashboard's automatic checkpoint
    #[arg(long, conflicts_with = "checkpoint")]
    pub no_checkpoint: bool,
}

#[derive(Clone, Copy, Debug, Args)]
pub(super) struct AnswerArgs {
    /// How to print results [default: text; for a shard, json]
    #[arg(long, value_enum)]
    pub format: Option<Format>,
    /// Print h alone, with no progress bar
    #[arg(long, short, conflicts_with = "format")]
    pub quiet: bool,
}

#[derive(Debug, Default, Args)]
pub(super) struct PrimesArgs {
    /// The primes, or ranges of them such as 100..200
    #[arg(value_name = "P", required_unless_present = "input")]
    pub words: Vec<String>,
    /// Read primes from FILE, or from stdin for -: one a line, a list like [163, 607], a table or
    /// JSON
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
    /// The column or JSON field that holds the primes, by name or by number from 1
    #[arg(long, value_name = "COLUMN", requires = "input")]
    pub column: Option<String>,
}

#[derive(Debug, Args)]
pub(super) struct ProveArgs {
    #[command(flatten)]
    pub primes: PrimesArgs,
    #[command(flatten)]
    pub output: AnswerArgs,
    #[command(flatten)]
    pub threads: ThreadArgs,
}

#[derive(Debug, Args)]
pub(super) struct ComputeArgs {
    #[command(flatten)]
    pub primes: PrimesArgs,
    /// The paper's algorithm to use
    #[arg(long, value_enum, default_value = "3")]
    pub algorithm: Algorithm,
    /// Count only part I of N, for `classwatch merge`
    #[arg(long, value_name = "I/N", conflicts_with_all = ["quiet", "input"])]
    pub shard: Option<Shard>,
    /// Write a plain line of progress to stderr at this interval, such as 1m, in place of the bar
    #[arg(long, value_name = "TIME", value_parser = values::duration)]
    pub progress: Option<Duration>,
    #[command(flatten)]
    pub output: AnswerArgs,
    #[command(flatten)]
    pub threads: ThreadArgs,
    #[command(flatten)]
    pub saving: CheckpointArgs,
}

#[derive(Debug, Args)]
pub(super) struct ListingArgs {
    /// The prime
    #[arg(value_name = "P", required = true)]
    pub prime: Vec<String>,
    /// How to print the records
    #[arg(long, value_enum, default_value = "text")]
    pub format: Format,
}

#[derive(Debug, Args)]
pub(super) struct TraceArgs {
    #[command(flatten)]
    pub listing: ListingArgs,
    /// Begin at this |D|
    #[arg(long, value_name = "N", value_parser = values::magnitude)]
    pub from: Option<u64>,
    /// End at this |D|, inclusive
    #[arg(long, value_name = "N", value_parser = values::magnitude)]
    pub to: Option<u64>,
    /// Print only some discriminants
    #[arg(long, value_enum)]
    pub only: Option<Only>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Only {
    /// Those for which p splits completely in E
    Split,
    /// Those at which a pairing is found
    Paired,
}

#[derive(Debug, Args)]
pub(super) struct RootsArgs {
    #[command(flatten)]
    pub listing: ListingArgs,
    #[command(flatten)]
    pub threads: ThreadArgs,
}

#[derive(Debug, Args)]
pub(super) struct MergeArgs {
    /// Files of shard results; with none, or for -, stdin
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub output: AnswerArgs,
}
