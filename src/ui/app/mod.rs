//! The state of the screens: everything that they show, and nothing of how they show it.

mod actions;
mod launch;
mod prompt;
mod screen;
mod talk;
#[cfg(test)]
mod test_support;

use std::{
    error::Error,
    fmt::Display,
    num::NonZeroUsize,
    path::{Path, PathBuf},
    time::Duration,
};

use crossbeam_channel::Select;

use self::launch::PrimeSource;
pub(super) use self::{
    actions::Action,
    prompt::{Edit, Prompt},
    screen::{Dialog, Screen},
};
use super::{
    live_run::{LiveRun, Update},
    notes::Notes,
    slides::{Opening, Talk},
    watch::Watching,
    widgets::{
        Theme,
        page::{Page, View},
    },
};
use crate::{
    arith::Prime,
    cluster::watch::Snapshot,
    curves::{ShownRange, on_demand::Item},
    method::{ClassNumber, Outcome},
    run::{checkpoint::CheckpointError, default_threads},
    talk::{default_prime, link::TalkEnd},
};

/// The bell rings at the end of a run this long, as the user has probably turned to something else.
const BELL_AFTER: Duration = Duration::from_secs(60);

pub(crate) struct Settings {
    /// The view that the command asked for.
    pub view: View,
    pub threads: NonZeroUsize,
    pub duration: Option<Duration>,
    /// Where automatic checkpoints go, and a talk keeps its place. With `None` nothing is kept.
    pub state_folder: Option<PathBuf>,
    /// What the talk begins with, if that is not ours from its start.
    pub opening: Option<Opening>,
    /// The files and folders that `watch` follows.
    pub watched: Vec<PathBuf>,
}

impl Settings {
    pub fn new(view: View) -> Self {
        Self {
            view,
            threads: default_threads(),
            duration: None,
            state_folder: None,
            opening: None,
            watched: Vec::new(),
        }
    }
}

/// Why the screens ended.
#[derive(Debug)]
pub(crate) enum Ending {
    Quit,
    CtrlC,
    Signal(i32),
    Refused(CheckpointError),
    Failed(String),
}

/// What is printed after the screens have closed, and so stays in the terminal.
pub(crate) struct ExitReport {
    pub ending: Ending,
    pub answers: Vec<ClassNumber>,
    pub notes: Vec<String>,
}

/// Where the numbers on the screen come from.
pub(super) enum Source {
    /// No prime has been chosen yet.
    Nothing,
    Run(Box<LiveRun>),
    Talk(Box<Talk>),
    Notes(Box<Notes>),
    Watch(Box<Watching>),
}

pub(super) struct App {
    pub settings: Settings,
    pub theme: Theme,
    pub screen: Screen,
    pub source: Source,
    /// A talk's link to the speaker's window.
    link: Option<TalkEnd>,
    /// A remark that stays until the next key.
    pub notice: Option<String>,
    /// The digits of a scene's number, while they are being typed.
    typed: String,
    /// Whether a long run has ended since the last frame.
    pub is_bell_due: bool,
    pub ending: Option<Ending>,
    /// The view from which the present one was opened.
    previous_view: View,
    answers: Vec<ClassNumber>,
    notes: Vec<String>,
}

impl App {
    pub fn new(
        settings: Settings,
        theme: Theme,
        prime: Option<Prime>,
        checkpoint: Option<&Path>,
    ) -> Self {
        let view = settings.view;
        let mut app = Self {
            settings,
            theme,
            screen: Screen::View(view),
            source: Source::Nothing,
            link: None,
            notice: None,
            typed: String::new(),
            is_bell_due: false,
            ending: None,
            previous_view: view,
            answers: Vec::new(),
            notes: Vec::new(),
        };
        if let Err(error) = app.begin(prime, checkpoint) {
            app.fail(error);
        }
        app.refresh();
        app
    }

    fn begin(
        &mut self,
        prime: Option<Prime>,
        checkpoint: Option<&Path>,
    ) -> Result<(), Box<dyn Error>> {
        match (self.settings.view, prime) {
            (View::Talk, _) => {
                let p = prime.unwrap_or_else(default_prime);
                let opening = self.settings.opening.take().unwrap_or_default();
                let talk = Talk::start(p, opening, self.settings.threads, self.settings.duration)?;
                self.source = Source::Talk(Box::new(talk));
                self.link = self
                    .settings
                    .state_folder
                    .clone()
                    .map(TalkEnd::open)
                    .transpose()?;
            }
            (View::Notes, _) => {
                let notes = Notes::start(self.settings.state_folder.clone())?;
                self.source = Source::Notes(Box::new(notes));
            }
            (View::Watch, _) => {
                self.source =
                    Source::Watch(Box::new(Watching::start(self.settings.watched.clone())?));
            }
            (_, Some(p)) => self.launch(p, PrimeSource::Named(checkpoint)),
            (_, None) => self.screen = Screen::Start(self.prime_prompt()),
        }
        Ok(())
    }

    fn fail(&mut self, error: impl Display) {
        self.ending = Some(Ending::Failed(error.to_string()));
    }

    /// The view on screen or, at the start screen, the one that a prime will open in.
    pub fn view(&self) -> View {
        self.screen.view().unwrap_or(self.settings.view)
    }

    /// What stands around the view. Its warnings stay until their cause is put right.
    pub fn page(&self) -> Page {
        let mut warnings = Vec::new();
        if let Some(reason) = self.live().and_then(|live| live.warning.as_ref()) {
            warnings.push(format!("Not saving: {reason}"));
        }
        if let Some(snapshot) = self.snapshot() {
            warnings.extend(snapshot.problems.clone());
        }
        let mut notice = self.notice.clone();
        if let Source::Notes(notes) = &self.source {
            notice = notice.or(notes.remark());
            warnings.extend(notes.warning());
        }
        Page {
            charset: self.theme.charset,
            view: self.view(),
            notice,
            warnings,
            is_aside: self.talk().is_some() && self.view() != View::Talk,
        }
    }

    pub fn snapshot(&self) -> Option<&Snapshot> {
        if let Source::Watch(watching) = &self.source {
            watching.snapshot.as_ref()
        } else {
            None
        }
    }

    /// The run on screen.
    pub fn live(&self) -> Option<&LiveRun> {
        match &self.source {
            Source::Run(live) => Some(live),
            Source::Talk(talk) => Some(talk.runs.live()),
            Source::Nothing | Source::Notes(_) | Source::Watch(_) => None,
        }
    }

    pub fn live_mut(&mut self) -> Option<&mut LiveRun> {
        match &mut self.source {
            Source::Run(live) => Some(live),
            Source::Talk(talk) => Some(talk.runs.live_mut()),
            Source::Nothing | Source::Notes(_) | Source::Watch(_) => None,
        }
    }

    pub fn talk(&self) -> Option<&Talk> {
        if let Source::Talk(talk) = &self.source {
            Some(talk)
        } else {
            None
        }
    }

    fn talk_mut(&mut self) -> Option<&mut Talk> {
        if let Source::Talk(talk) = &mut self.source {
            Some(talk)
        } else {
            None
        }
    }

    /// Makes `select` wake when `take_updates` has something to take.
    pub fn listen_for_updates<'a>(&'a self, select: &mut Select<'a>) {
        if let Some(link) = &self.link {
            select.recv(&link.actions);
        }
        match &self.source {
            Source::Run(live) => live.listen_for_updates(select),
            Source::Talk(talk) => talk.listen_for_updates(select),
            Source::Notes(notes) => {
                select.recv(&notes.link.seen);
            }
            Source::Watch(watching) => {
                select.recv(&watching.snapshots);
            }
            Source::Nothing => {}
        }
    }

    /// Takes in what the background threads have sent. Returns whether there was anything.
    pub fn take_updates(&mut self) -> bool {
        let has_acted = self.take_remote_actions();
        let update = match &mut self.source {
            Source::Run(live) => live.take_updates(),
            Source::Talk(talk) => talk.take_updates(),
            Source::Notes(notes) => Ok(notes.take_update()),
            Source::Watch(watching) => Ok(watching.take_update()),
            Source::Nothing => Ok(None),
        };
        match update {
            Ok(None) if has_acted => {}
            Ok(None) => return false,
            Ok(Some(update)) => self.apply(update),
            Err(reason) => self.ending = Some(Ending::Failed(reason)),
        }
        self.refresh();
        true
    }

    fn apply(&mut self, update: Update) {
        // Of watched files, only what they say at the end is left in the terminal.
        if matches!(self.source, Source::Watch(_)) {
            self.answers.clear();
        }
        match update.answer {
            Some(Ok(answer)) if !self.answers.contains(&answer) => self.answers.push(answer),
            Some(Err(failure)) => self.ending = Some(Ending::Failed(failure)),
            _ => {}
        }
        if update.remark.is_some() || update.has_mistake {
            self.notice = update.remark;
        }
        let is_long = update.finished_in.is_some_and(|time| time > BELL_AFTER);
        self.is_bell_due |= is_long && self.talk().is_none();
    }

    /// Moves the marker, sets up the scene, asks for what the view is going to need, and tells the
    /// speaker's window. It is called after every change.
    fn refresh(&mut self) {
        let view = self.view();
        if let Some(live) = self.live_mut() {
            live.marker.advance(&mut live.run);
            if view != View::Step {
                live.marker.release();
            }
        }
        if view == View::Talk
            && let Some(talk) = self.talk_mut()
        {
            if let Err(error) = talk.stage() {
                self.fail(error);
            }
        } else if let Some(live) = self.live_mut() {
            let request = items_needed(view, live);
            live.on_demand.request(&request);
        }
        self.tell_speakers_window();
    }

    /// Stops and saves the runs.
    pub fn close(mut self) -> ExitReport {
        self.stop_run();
        ExitReport {
            ending: self.ending.unwrap_or(Ending::Quit),
            answers: self.answers,
            notes: self.notes,
        }
    }
}

/// What `view` shows of `live` besides the count.
fn items_needed(view: View, live: &LiveRun) -> Vec<Item> {
    let mut items = Vec::new();
    match view {
        View::Step => {
            if let Some(step) = live.current_step()
                && step.outcome != Outcome::Skipped
            {
                items.push(Item::Polynomial(step.d));
            }
            items.push(Item::CurveTable);
        }
        View::Picture => {
            // The next picture is then ready when the run outgrows this one.
            let shown_range = ShownRange::of(&live.run.progress);
            items.extend([shown_range, shown_range.wider()].map(Item::Picture));
            items.push(Item::CurveTable);
        }
        View::Curves => {
            items.push(Item::CurveTable);
            // The curves on either side are then ready when a key leads to them.
            if let Some((curve_table, walk)) = live.walk() {
                let near = [walk, walk.step(curve_table, 1), walk.step(curve_table, -1)];
                items.extend(near.map(|walk| Item::Curve(walk.stop(curve_table).form)));
            }
        }
        View::Dashboard | View::Talk | View::Notes | View::Watch => {
            // The walk does not compete with the count until there is a pairing to show its j.
            if !live.run.recent.pairings.is_empty() {
                items.push(Item::CurveTable);
            }
        }
    }
    items
}
