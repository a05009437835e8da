//! Everything the screens show, and nothing of how they show it.

mod actions;
mod launch;
mod live_run;
mod prompt;
mod talk;

use std::{
    cell::Cell,
    num::NonZeroUsize,
    path::{Path, PathBuf},
    time::Duration,
};

pub(super) use self::{
    actions::Action,
    live_run::LiveRun,
    prompt::{Edit, Prompt},
    talk::{Scene, Talk},
};
use super::draw::Theme;
use crate::{
    arith::Prime,
    method::ClassNumber,
    run::{checkpoint::CheckpointError, illustrations::Wish},
};

/// The command that the program was started with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    Dashboard,
    Step,
    Talk,
}

pub(crate) struct Settings {
    pub mode: Mode,
    pub threads: NonZeroUsize,
    pub duration: Option<Duration>,
    /// Where automatic checkpoints go; with `None` there are none.
    pub state_folder: Option<PathBuf>,
}

/// Why the screens ended.
#[derive(Debug)]
pub(crate) enum Ending {
    Quit,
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
    Talk,
}

/// The panels of the dashboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Panel {
    Summary,
    Chart,
    Genus,
    Mu,
    Latest,
    Pairings,
}

impl Panel {
    pub const ALL: [Self; 6] =
        [Self::Summary, Self::Chart, Self::Genus, Self::Mu, Self::Latest, Self::Pairings];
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
    pub zoom: Option<Panel>,
    pub dialog: Option<Dialog>,
    /// `Some` while the help is open. Drawing limits this and `step_scroll` to what there is to see.
    pub help_scroll: Option<Cell<usize>>,
    pub step_scroll: Cell<usize>,
    /// A remark that stays until the next key.
    pub notice: Option<String>,
    pub talk: Option<Talk>,
    pub ending: Option<Ending>,
    /// Where the picture was opened from.
    previous_view: View,
    main: Option<LiveRun>,
    /// In a talk, the finale or a prime from the audience. It stands in for `main` while it is there.
    guest: Option<LiveRun>,
    answers: Vec<ClassNumber>,
    notes: Vec<String>,
}

impl App {
    pub fn new(settings: Settings, theme: Theme, prime: Option<Prime>, checkpoint: Option<&Path>) -> Self {
        let view = settings.mode.first_view();
        let mut app = Self {
            talk: (settings.mode == Mode::Talk).then(Talk::default),
            settings,
            theme,
            view,
            zoom: None,
            dialog: None,
            help_scroll: None,
            step_scroll: Cell::new(0),
            notice: None,
            ending: None,
            previous_view: view,
            main: None,
            guest: None,
            answers: Vec::new(),
            notes: Vec::new(),
        };
        match prime.or(app.talk.as_ref().map(|_| talk::default_prime())) {
            Some(p) => app.launch(p, checkpoint),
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

    /// Takes in what the background threads have sent. Returns whether there was anything.
    pub fn take_news(&mut self) -> bool {
        let Some(live) = self.live_mut() else { return false };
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
        let (view, scene) = (self.view, self.talk.as_ref().map(Talk::scene));
        let is_guest = self.guest.is_some();
        let Some(live) = self.live_mut() else { return };
        let mut wish = Wish { picture: view == View::Picture, ..Wish::default() };
        match view {
            View::Step => {
                live.current_step().inspect(|step| wish.add_polynomials_of(step));
                wish.roots_up_to = live.progress.position;
            }
            View::Talk if !is_guest => {
                (wish.examples, wish.picture) = (true, true);
                scene.and_then(|scene| scene.example(live)).inspect(|step| wish.add_polynomials_of(step));
                wish.roots_up_to = if scene == Some(Scene::Result) { live.progress.position } else { 0 };
            }
            View::Talk | View::Dashboard | View::Picture => {}
        }
        live.illustrations.wish(wish);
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
            Self::Talk => View::Talk,
        }
    }
}
