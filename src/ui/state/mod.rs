//! Everything the screens show, and nothing of how they show it.

mod actions;
mod launch;
mod live_run;
mod prompt;
mod talk;
mod watching;

use std::{
    cell::Cell,
    num::NonZeroUsize,
    path::{Path, PathBuf},
    time::Duration,
};

use self::launch::Choosing;
pub(super) use self::{
    actions::Action,
    live_run::LiveRun,
    prompt::{Edit, Prompt},
    talk::Talk,
};
use super::{
    look::Theme,
    script::{self, Captions},
};
use crossbeam_channel::{Receiver, Select};

use crate::{
    arith::Prime,
    method::ClassNumber,
    run::{
        Command, Pace,
        checkpoint::CheckpointError,
        default_threads,
        illustrations::{Item, Wish},
        watch::Survey,
    },
};

/// The command that the program was started with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    Dashboard,
    Step,
    Curves,
    Talk,
    Watch,
}

pub(crate) struct Settings {
    pub mode: Mode,
    pub threads: NonZeroUsize,
    pub duration: Option<Duration>,
    /// Where automatic checkpoints go; with `None` there are none.
    pub state_folder: Option<PathBuf>,
    /// For a talk: its words, and the index of the scene that it opens at.
    pub script: Option<(Captions, usize)>,
    /// The files and folders that `watch` follows.
    pub watched: Vec<PathBuf>,
}

impl Settings {
    pub fn new(mode: Mode) -> Self {
        Self {
            mode,
            threads: default_threads(),
            duration: None,
            state_folder: None,
            script: None,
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

/// What is to stay in the terminal afterwards.
pub(crate) struct Farewell {
    pub ending: Ending,
    pub answers: Vec<ClassNumber>,
    pub notes: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum View {
    Dashboard,
    Step,
    Picture,
    Curves,
    Talk,
    Watch,
}

/// The panel of the dashboard that has the screen to itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Zoom {
    Lead,
    Chart,
    Genus,
    Mu,
    Latest,
    Pairings,
}

impl Zoom {
    pub const ALL: [Self; 6] = [Self::Lead, Self::Chart, Self::Genus, Self::Mu, Self::Latest, Self::Pairings];
}

/// A question in front of the view. With no run yet, `Prime` is the start screen.
pub(super) enum Dialog {
    Prime(Prompt),
    Position(Prompt),
    Resume,
    Quit,
}

pub(super) struct App {
    pub settings: Settings,
    pub theme: Theme,
    pub view: View,
    pub zoom: Option<Zoom>,
    pub dialog: Option<Dialog>,
    /// `Some` while the help is open. Drawing limits this and `step_scroll` to what there is to see.
    pub help_scroll: Option<Cell<u16>>,
    pub step_scroll: Cell<u16>,
    /// A remark that stays until the next key.
    pub notice: Option<String>,
    pub talk: Option<Talk>,
    pub ending: Option<Ending>,
    /// What `watch` last saw.
    pub survey: Option<Survey>,
    surveys: Option<Receiver<Survey>>,
    /// Where the view was opened from.
    previous_view: View,
    main: Option<LiveRun>,
    /// In a talk, the finale or a prime from the audience. It stands in for `main` while it is there.
    guest: Option<LiveRun>,
    answers: Vec<ClassNumber>,
    notes: Vec<String>,
}

impl App {
    pub fn new(
        mut settings: Settings,
        theme: Theme,
        prime: Option<Prime>,
        checkpoint: Option<&Path>,
    ) -> Self {
        let view = settings.mode.first_view();
        let prime = prime.or((settings.mode == Mode::Talk).then(script::default_prime));
        let talk = prime.filter(|_| settings.mode == Mode::Talk).map(|p| {
            let (captions, index) = settings.script.take().unwrap_or_default();
            Talk::new(p, captions, index)
        });
        let mut app = Self {
            talk,
            settings,
            theme,
            view,
            zoom: None,
            dialog: None,
            help_scroll: None,
            step_scroll: Cell::new(0),
            notice: None,
            ending: None,
            survey: None,
            surveys: None,
            previous_view: view,
            main: None,
            guest: None,
            answers: Vec::new(),
            notes: Vec::new(),
        };
        match prime {
            Some(p) => app.launch(p, Choosing::Named(checkpoint)),
            None if view == View::Watch => app.start_watching(),
            None => app.ask_prime(),
        }
        app.follow_up();
        app
    }

    /// The run on screen.
    pub fn live(&self) -> Option<&LiveRun> {
        self.guest.as_ref().or(self.main.as_ref())
    }

    pub fn live_mut(&mut self) -> Option<&mut LiveRun> {
        self.guest.as_mut().or(self.main.as_mut())
    }

    /// Makes `select` wake when `take_news` has something to take.
    pub fn await_news<'a>(&'a self, select: &mut Select<'a>) {
        self.live().inspect(|live| live.await_news(select));
        self.surveys.iter().for_each(|surveys| _ = select.recv(surveys));
    }

    /// Takes in what the background threads have sent. Returns whether there was anything.
    pub fn take_news(&mut self) -> bool {
        let Some(live) = self.live_mut() else { return self.take_survey() };
        let position = live.progress.position;
        let news = live.take_news();
        let (has_moved, answer) = (live.progress.position != position, live.progress.answer);
        if has_moved {
            self.step_scroll.set(0);
        }
        self.answers.extend(answer.filter(|answer| !self.answers.contains(answer)));
        match news {
            Ok(None) => return false,
            Ok(Some(news)) => self.notice = news.remark.or(self.notice.take()),
            Err(reason) => self.ending = Some(Ending::Failed(reason)),
        }
        self.follow_up();
        true
    }

    /// After any change: sets up the scene, and asks for what the view is going to need.
    fn follow_up(&mut self) {
        if self.view == View::Talk {
            self.stage_scene();
        }
        let Some(live) = self.live() else { return };
        let of = |items: &[Item]| Wish { items: items.to_vec(), roots_up_to: 0 };
        let wish = match (self.view, &self.talk) {
            (View::Talk, Some(talk)) => talk.wish(live),
            (View::Step, _) => {
                let mut wish = Wish { roots_up_to: live.progress.position, ..Wish::default() };
                live.current_step().inspect(|step| wish.add_polynomials_of(step));
                wish
            }
            (View::Picture, _) => of(&[Item::Picture, Item::Atlas]),
            (View::Curves, _) => of(&[Item::Atlas]),
            (View::Dashboard | View::Talk | View::Watch, _) => of(&[Item::Picture]),
        };
        self.live_mut().into_iter().for_each(|live| live.illustrations.wish(wish.clone()));
    }

    /// Waits until `is_done` holds for the run on screen, or the run fails.
    pub fn wait_until(&mut self, is_done: impl Fn(&LiveRun) -> bool) {
        while self.ending.is_none() {
            let has_news = self.take_news();
            let Some(live) = self.live().filter(|live| has_news || !is_done(live)) else { return };
            let mut select = Select::new();
            live.await_news(&mut select);
            if !has_news {
                select.ready();
            }
        }
    }

    /// Lets the run finish what it is doing, at full speed, and waits for all that the view wishes to show.
    pub fn settle(&mut self) {
        let is_paced = |live: &LiveRun| live.has_obeyed() && live.progress.pace != Pace::Full;
        // A scene sets its own pace once its example has come, so there may be several to lift.
        loop {
            self.wait_until(|live| is_paced(live) || live.is_settled());
            if self.ending.is_some() || !self.live().is_some_and(is_paced) {
                return;
            }
            self.send(Command::SetPace(Pace::Full));
        }
    }

    /// Stops and saves the runs.
    pub fn close(mut self) -> Farewell {
        self.retire_main();
        Farewell { ending: self.ending.unwrap_or(Ending::Quit), answers: self.answers, notes: self.notes }
    }
}

impl Mode {
    fn first_view(self) -> View {
        match self {
            Self::Dashboard => View::Dashboard,
            Self::Step => View::Step,
            Self::Curves => View::Curves,
            Self::Talk => View::Talk,
            Self::Watch => View::Watch,
        }
    }
}
