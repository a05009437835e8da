//! Choosing a prime, starting its run with the right checkpoint, and retiring the run before it.

use std::path::{Path, PathBuf};

use super::{App, Dialog, Ending, LiveRun, Mode, Prompt, prompt::Choice};
use crate::{
    arith::Prime,
    notation::compact,
    run::{
        Command, Pace, RunOptions, Target,
        checkpoint::{Checkpoint, Origin},
    },
};

const EXAMPLES: &str = include_str!("../../../assets/examples.txt");
const CHECKPOINT_SUFFIX: &str = ".checkpoint";

/// The pace of `classwatch step`, in discriminants a second: slow enough to read along.
const STEP_PACE: u64 = 1;

impl App {
    pub(super) fn ask_prime(&mut self) {
        let saved =
            self.saved_primes().into_iter().map(|p| Choice::new(&compact(p), "an unfinished run, saved"));
        let examples = EXAMPLES
            .lines()
            .filter_map(|line| line.split_once(" | "))
            .map(|(text, note)| Choice::new(text, note));
        let choices = if self.talk.is_some() { Vec::new() } else { saved.chain(examples).collect() };
        self.dialog = Some(Dialog::Prime(Prompt::new(choices)));
    }

    fn saved_primes(&self) -> Vec<Prime> {
        let entries =
            self.settings.state_folder.iter().filter_map(|folder| folder.read_dir().ok()).flatten().flatten();
        let prime_of = |name: &str| Prime::new(name.strip_suffix(CHECKPOINT_SUFFIX)?.parse().ok()?).ok();
        let mut primes: Vec<Prime> =
            entries.filter_map(|entry| prime_of(entry.file_name().to_str()?)).collect();
        primes.sort_unstable();
        primes
    }

    /// Makes `p` the prime on screen. `requested` is the checkpoint that the user named for it.
    pub(super) fn launch(&mut self, p: Prime, requested: Option<&Path>) {
        // Choosing the same prime again must not leave its named checkpoint behind.
        let kept = self.main.as_ref().filter(|live| live.p == p).and_then(|live| live.checkpoint.clone());
        self.retire_main();
        let automatic =
            self.settings.state_folder.as_ref().map(|folder| folder.join(format!("{p}{CHECKPOINT_SUFFIX}")));
        let path: Option<PathBuf> = requested.map(Path::to_owned).or(kept).or(automatic.clone());
        let origin = if path == automatic { Origin::Automatic } else { Origin::Requested };

        let mode = self.settings.mode;
        let usual_pace = if mode == Mode::Step { Pace::per_second(STEP_PACE) } else { Pace::Full };
        let mut options = RunOptions::new(p)
            .threads(self.settings.threads)
            .pace(self.settings.duration.map_or(usual_pace, Pace::Lasting));
        let (mut resumes, mut warning) = (false, None);
        match path.as_ref().map(|path| Checkpoint::open(path, p, options.span(), origin)) {
            Some(Ok(checkpoint)) => {
                resumes = checkpoint.resumes_from().is_some();
                options = options.checkpoint(checkpoint);
            }
            Some(Err(error)) if requested.is_some() => return self.ending = Some(Ending::Refused(error)),
            Some(Err(error)) => warning = Some(error.to_string()),
            None => {}
        }
        let offers_resume = resumes && origin == Origin::Automatic && mode == Mode::Dashboard;
        let options = if offers_resume || mode != Mode::Dashboard { options.paused() } else { options };
        self.main = self.start(options).map(|live| LiveRun {
            checkpoint: path.filter(|_| warning.is_none()),
            warning,
            ..live
        });
        if resumes && origin == Origin::Automatic && mode == Mode::Step {
            self.send(Command::Seek(Target::Position(0)));
        }
        (self.view, self.zoom, self.dialog) =
            (mode.first_view(), None, offers_resume.then_some(Dialog::Resume));
    }

    pub(super) fn start(&mut self, options: RunOptions) -> Option<LiveRun> {
        LiveRun::start(options).map_err(|error| self.ending = Some(Ending::Failed(error.to_string()))).ok()
    }

    /// Stops the main run, and notes for the farewell what became of its work.
    pub(super) fn retire_main(&mut self) {
        let Some(mut live) = self.main.take() else { return };
        let failure = live.run.stop();
        let saved = live.checkpoint.filter(|path| live.progress.answer.is_none() && path.exists());
        let resume_note = |path: PathBuf| {
            format!("the run for p = {} is saved in {}; the same command resumes it", live.p, path.display())
        };
        self.notes.extend(failure.map(|reason| format!("warning: {reason}")).or(saved.map(resume_note)));
    }
}
