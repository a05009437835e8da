//! Choosing a prime, starting its run with the right checkpoint, and stopping the run before it.

use std::{
    path::{Path, PathBuf},
    time::Duration,
};

use super::{App, Dialog, Ending, Prompt, Screen, Source, prompt::Choice};
use crate::{
    arith::Prime,
    method::Bounds,
    notation::compact,
    run::{
        Pace, RunOptions,
        checkpoint::{Checkpoint, Origin},
    },
    ui::{live_run::LiveRun, widgets::page::View},
};

const EXAMPLES: &str = include_str!("../../../assets/examples.txt");
const CHECKPOINT_SUFFIX: &str = ".checkpoint";

/// The pace of `classwatch step`, in discriminants a second: slow enough to read along.
const STEP_PACE: u64 = 1;

/// A run of fewer discriminants than this is over in a few seconds at full speed.
const SHORT_RUN: u64 = 3_000_000_000;
/// A short run is slowed down to last this long when its prime is chosen on screen.
const WATCHING_TIME: Duration = Duration::from_secs(10);
/// In the curves view a short run is slowed down to last this long, so that the curves are seen to
/// appear.
const CURVES_TIME: Duration = Duration::from_secs(5);

/// How a prime came to be run.
#[derive(Clone, Copy)]
pub(super) enum PrimeSource<'a> {
    /// On the command line, perhaps with a checkpoint.
    Named(Option<&'a Path>),
    AtPrompt,
}

impl App {
    fn usual_pace(&self, p: Prime, source: PrimeSource) -> Pace {
        let count = Bounds::of(p).all().len();
        let at_most = |time: Duration| Pace::Lasting(time.min(Duration::from_secs(count)));
        match (self.settings.view, source) {
            (View::Step, _) => Pace::per_second(STEP_PACE),
            _ if !(1..SHORT_RUN).contains(&count) => Pace::Full,
            (View::Curves, _) => at_most(CURVES_TIME),
            (View::Dashboard, PrimeSource::AtPrompt) => at_most(WATCHING_TIME),
            _ => Pace::Full,
        }
    }

    pub(super) fn prime_prompt(&self) -> Prompt {
        if self.has_clicker() {
            let first = self.cue().and_then(|cue| cue.prime_set_aside);
            let choice = first.map(|p| Choice::new(&p, "the talk's first prime"));
            return Prompt::new(Vec::from_iter(choice));
        }
        let saved = self
            .saved_primes()
            .into_iter()
            .map(|p| Choice::new(&compact(p), "an unfinished run, saved"));
        let examples = EXAMPLES
            .lines()
            .filter_map(|line| line.split_once(" | "))
            .map(|(text, note)| Choice::new(text, note));
        Prompt::new(saved.chain(examples).collect())
    }

    fn saved_primes(&self) -> Vec<Prime> {
        let entries = self
            .settings
            .state_folder
            .iter()
            .filter_map(|folder| folder.read_dir().ok())
            .flatten()
            .flatten();
        let prime_of =
            |name: &str| Prime::new(name.strip_suffix(CHECKPOINT_SUFFIX)?.parse().ok()?).ok();
        let mut primes: Vec<Prime> = entries
            .filter_map(|entry| prime_of(entry.file_name().to_str()?))
            .collect();
        primes.sort_unstable();
        primes
    }

    /// Makes `p` the prime on screen.
    pub(super) fn launch(&mut self, p: Prime, source: PrimeSource) {
        let requested = if let PrimeSource::Named(path) = source {
            path
        } else {
            None
        };
        // Choosing the same prime again must not leave its named checkpoint behind.
        let kept = self
            .live()
            .filter(|live| live.run.progress.p == p)
            .and_then(|live| live.checkpoint.clone());
        self.stop_run();
        let automatic = self
            .settings
            .state_folder
            .as_ref()
            .map(|folder| folder.join(format!("{p}{CHECKPOINT_SUFFIX}")));
        let path: Option<PathBuf> = requested.map(Path::to_owned).or(kept).or(automatic.clone());
        let origin = if path == automatic {
            Origin::Automatic
        } else {
            Origin::Requested
        };

        let mut options = RunOptions::new(p).threads(self.settings.threads).pace(
            self.settings
                .duration
                .map_or(self.usual_pace(p, source), Pace::Lasting),
        );
        let mut resumes = false;
        let mut warning = None;
        match path
            .as_ref()
            .map(|path| Checkpoint::open(path, p, options.span(), origin))
        {
            Some(Ok(checkpoint)) => {
                resumes = checkpoint.resumes_from().is_some();
                if let Some(warning) = checkpoint.lock_warning() {
                    self.notice =
                        Some("The checkpoint cannot be locked; saving without a lock.".into());
                    self.notes.push(format!("warning: {warning}"));
                }
                options = options.checkpoint(checkpoint);
            }
            Some(Err(error)) if requested.is_some() => {
                self.ending = Some(Ending::Refused(error));
                return;
            }
            Some(Err(error)) => warning = Some(error.to_string()),
            None => {}
        }
        let offers_resume = resumes && origin == Origin::Automatic;
        if offers_resume || self.settings.view == View::Step {
            options = options.paused();
        }
        let mut live = match LiveRun::start(options) {
            Ok(live) => live,
            Err(error) => return self.fail(error),
        };
        live.checkpoint = if warning.is_none() { path } else { None };
        live.warning = warning;
        self.source = Source::Run(Box::new(live));

        // Whoever asks for another prime among the curves or the picture wants to see it there.
        self.screen = Screen::View(match self.view() {
            view @ (View::Curves | View::Picture) => view,
            _ => self.settings.view,
        });
        if offers_resume {
            self.screen.ask(Dialog::Resume);
        }
    }

    /// Stops the run, and notes for the exit report what became of its work.
    pub(super) fn stop_run(&mut self) {
        let Source::Run(mut live) = std::mem::replace(&mut self.source, Source::Nothing) else {
            return;
        };
        let failure = live.run.stop();
        let saved = live
            .checkpoint
            .filter(|path| live.run.progress.answer.is_none() && path.exists());
        let resume_note = |path: PathBuf| {
            let is_automatic = self.settings.state_folder.as_deref() == path.parent();
            let how = if is_automatic {
                "running that prime again offers to resume it"
            } else {
                "the same command resumes it"
            };
            format!(
                "the run for p = {} is saved in {}; {how}",
                live.run.progress.p,
                path.display()
            )
        };
        if let Some(reason) = failure {
            self.notes.push(format!("warning: {reason}"));
        } else if let Some(path) = saved {
            self.notes.push(resume_note(path));
        }
    }
}
