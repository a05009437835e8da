//! The place in the talk, and where each scene puts the run.

use std::time::Duration;

use super::{App, LiveRun, View};
use crate::{
    arith::Prime,
    method::{Span, Step},
    run::{
        Command, Pace, RunOptions, Target,
        illustrations::{Item, Wish},
    },
    ui::script::{Captions, Scene},
};

const BOARD: Duration = Duration::from_secs(8);
const PICTURE: Duration = Duration::from_secs(10);
const FINALE: Duration = Duration::from_secs(20);
const AUDIENCE: Duration = Duration::from_secs(8);
/// With few discriminants a scene ends sooner, rather than dwell on each for longer than this.
const SLOWEST_STEP: Duration = Duration::from_millis(400);

/// The largest prime whose entry in the paper's table is right.
fn finale_prime() -> Prime {
    Prime::new(10u128.pow(13) + 99).expect("10^13+99 is prime")
}

pub(in crate::ui) struct Talk {
    pub captions: Captions,
    pub scenes: &'static [Scene],
    pub index: usize,
    /// How many lines of the caption are shown after the first. It may be more than there are.
    pub beat: usize,
    /// The digits of a scene's number, while they are being typed.
    pub typed: String,
    has_audience_prime: bool,
    staging: Staging,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Staging {
    FromItsStart,
    /// After a visit to another view: go on from where the run is, if that is within the scene.
    FromHere,
    Done,
}

impl Talk {
    pub(super) fn new(p: Prime, captions: Captions, index: usize) -> Self {
        let (scenes, staging) = (Scene::all(p), Staging::FromItsStart);
        Self { captions, scenes, index, beat: 0, typed: String::new(), has_audience_prime: false, staging }
    }

    pub fn scene(&self) -> Scene {
        if self.has_audience_prime { Scene::Audience } else { self.scenes[self.index] }
    }

    /// The step that the scene is about, once it has been found and if there is one.
    pub fn example<'a>(&self, live: &'a LiveRun) -> Option<&'a Step> {
        let Scene::Example(outcome) = self.scene() else { return None };
        live.illustrations.examples.as_ref()?.with_outcome(outcome)
    }

    /// The name of the section of the captions that fits the scene as it stands.
    pub fn section(&self, live: &LiveRun) -> String {
        let is_done = live.progress.result().is_some();
        let variant = match self.scene() {
            Scene::Example(_) if live.illustrations.examples.is_some() && self.example(live).is_none() => {
                "-none"
            }
            Scene::Answer if !is_done => "-counting",
            Scene::Answer if live.progress.end == 0 => "-tiny",
            Scene::Finale | Scene::Audience if is_done => "-done",
            _ => "",
        };
        self.scene().name() + variant
    }

    pub(super) fn wish(&self, live: &LiveRun) -> Wish {
        let items = match self.scene() {
            Scene::Finale => vec![Item::Timing],
            Scene::Audience => Vec::new(),
            _ => vec![Item::Examples, Item::Picture],
        };
        let roots_up_to = if self.scene() == Scene::Collision { live.progress.position } else { 0 };
        let mut wish = Wish { items, roots_up_to };
        self.example(live).inspect(|step| wish.add_polynomials_of(step));
        wish
    }

    /// What the scene plays through and for how long; a still scene has an empty span. `None` while that is not known.
    fn extent(&self, live: &LiveRun, requested: Option<Duration>) -> Option<(Span, Duration)> {
        let all = live.bounds.all();
        let still = |position: u64| (Span { after: position, last: position }, Duration::ZERO);
        let moving = |duration: Duration| (all, duration.min(SLOWEST_STEP * all.len().min(1000) as u32));
        Some(match self.scene() {
            Scene::Example(_) => live
                .illustrations
                .examples
                .as_ref()
                .map(|_| still(self.example(live).map_or(0, |step| step.d.abs())))?,
            Scene::Board => moving(BOARD),
            Scene::Picture => moving(PICTURE),
            Scene::Collision | Scene::Answer => still(all.last),
            Scene::Finale => (all, requested.unwrap_or(FINALE)),
            Scene::Audience => requested.map_or(moving(AUDIENCE), |duration| (all, duration)),
            _ => still(0),
        })
    }
}

impl App {
    /// One click, forward or back: the next line of the caption, or else the next scene.
    pub(super) fn click(&mut self, is_forward: bool) {
        let (Some(talk), Some(live)) = (&self.talk, self.live()) else { return };
        let last = talk.captions.section(&talk.section(live)).lines.len() - 1;
        let (index, beat) = (talk.index, talk.beat.min(last));
        match is_forward {
            _ if talk.has_audience_prime => self.go_to_scene(index, talk.beat),
            true if beat < last => self.go_to_scene(index, beat + 1),
            true if index + 1 < talk.scenes.len() => self.go_to_scene(index + 1, 0),
            false if beat > 0 => self.go_to_scene(index, beat - 1),
            false if index > 0 => self.go_to_scene(index - 1, usize::MAX),
            _ => {}
        }
    }

    /// An `index` past the end means the last scene.
    pub fn go_to_scene(&mut self, index: usize, beat: usize) {
        let Some(talk) = &mut self.talk else { return };
        let index = index.min(talk.scenes.len() - 1);
        if std::mem::take(&mut talk.has_audience_prime) || index != talk.index {
            (talk.staging, self.guest) = (Staging::FromItsStart, None);
        }
        (talk.index, talk.beat) = (index, beat);
        self.follow_up();
    }

    pub(super) fn go_to_typed_scene(&mut self, typed: &str) {
        let count = self.talk.as_ref().map_or(0, |talk| talk.scenes.len());
        match typed.parse() {
            Ok(number) if (1..=count).contains(&number) => self.go_to_scene(number - 1, 0),
            Ok(_) => self.notice = Some(format!("The scenes go from 1 to {count}.")),
            Err(_) => {}
        }
    }

    pub(super) fn take_from_audience(&mut self, p: Prime) {
        self.start_guest(p);
        self.view = View::Talk;
        if let Some(talk) = &mut self.talk {
            (talk.has_audience_prime, talk.staging) = (true, Staging::FromItsStart);
        }
    }

    pub(super) fn return_to_talk(&mut self) {
        if let Some(talk) =
            self.talk.as_mut().filter(|talk| self.view != View::Talk && talk.staging == Staging::Done)
        {
            talk.staging = Staging::FromHere;
        }
        (self.view, self.zoom, self.dialog, self.help_scroll) = (View::Talk, None, None, None);
    }

    fn start_guest(&mut self, p: Prime) {
        self.send(Command::Pause);
        self.guest = self.start(RunOptions::new(p).threads(self.settings.threads).paused());
    }

    /// Puts the run where the scene needs it, as soon as that place is known.
    pub(super) fn stage_scene(&mut self) {
        if self.talk.as_ref().is_some_and(|talk| talk.scene() == Scene::Finale) && self.guest.is_none() {
            self.start_guest(finale_prime());
        }
        let (Some(talk), Some(live)) =
            (self.talk.as_ref().filter(|talk| talk.staging != Staging::Done), self.live())
        else {
            return;
        };
        let Some((span, duration)) = talk.extent(live, self.settings.duration) else { return };

        let here = Some(live.progress.position)
            .filter(|here| talk.staging == Staging::FromHere && (span.after..=span.last).contains(here));
        let rest = Span { after: here.unwrap_or(span.after), ..span };
        self.send(Command::Seek(Target::Position(rest.after)));
        if rest.len() > 0 {
            self.send(Command::SetPace(Pace::Lasting(
                duration.mul_f64(rest.len() as f64 / span.len() as f64),
            )));
            self.send(Command::PlayTo(span.last));
        }
        self.talk.iter_mut().for_each(|talk| talk.staging = Staging::Done);
    }
}
