//! The order of the talk's scenes, and where each puts the run.

use std::time::Duration;

use super::{App, LiveRun, View};
use crate::{
    arith::Prime,
    method::{Outcome, Span, Step},
    run::{Command, Pace, RunOptions, Target},
};

const SWEEP: Duration = Duration::from_secs(8);
const PICTURE: Duration = Duration::from_secs(10);
const FINALE: Duration = Duration::from_secs(20);
const AUDIENCE: Duration = Duration::from_secs(8);
/// With few discriminants a scene ends sooner, rather than dwell on each for longer than this.
const SLOWEST_STEP: Duration = Duration::from_millis(400);

/// Small enough for a pencil, yet with every genus type, every outcome and three pairings.
pub(super) fn default_prime() -> Prime {
    Prime::new(607).expect("607 is prime")
}

/// The largest prime whose entry in the paper's table is right.
fn finale_prime() -> Prime {
    Prime::new(10u128.pow(13) + 99).expect("10^13+99 is prime")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::ui) enum Scene {
    Question,
    Bound,
    Example(Outcome),
    Sweep,
    Pairing,
    Picture,
    Result,
    Finale,
    /// Not in the order: it interrupts whichever scene is on.
    Audience,
}

impl Scene {
    /// The step that this scene is about, once it has been found and if there is one.
    pub fn example(self, live: &LiveRun) -> Option<&Step> {
        let examples = live.illustrations.examples.as_ref()?;
        match self {
            Self::Example(outcome) => examples.with_outcome(outcome),
            Self::Pairing => examples.first_pairing.as_ref(),
            _ => None,
        }
    }
}

#[derive(Default)]
pub(in crate::ui) struct Talk {
    pub index: usize,
    is_for_tiny_prime: bool,
    has_audience_prime: bool,
    staging: Staging,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Staging {
    #[default]
    FromItsStart,
    /// After a visit to another view: go on from where the run is, if that is within the scene.
    FromHere,
    Done,
}

impl Talk {
    pub fn scenes(&self) -> &'static [Scene] {
        use Scene::{Bound, Example, Finale, Pairing, Picture, Question, Result, Sweep};
        if self.is_for_tiny_prime {
            return &[Question, Result, Finale];
        }
        &[
            Question,
            Bound,
            Example(Outcome::Skipped),
            Example(Outcome::Inert),
            Example(Outcome::Split),
            Sweep,
            Pairing,
            Picture,
            Result,
            Finale,
        ]
    }

    pub fn scene(&self) -> Scene {
        if self.has_audience_prime { Scene::Audience } else { self.scenes()[self.index] }
    }
}

impl App {
    pub(super) fn change_scene(&mut self, step: isize) {
        let Some(talk) = &mut self.talk else { return };
        let index = talk.index.saturating_add_signed(step).min(talk.scenes().len() - 1);
        if !std::mem::take(&mut talk.has_audience_prime) && std::mem::replace(&mut talk.index, index) == index
        {
            return;
        }
        (talk.staging, self.guest) = (Staging::FromItsStart, None);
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
        let (Some(talk), Some(main)) = (&mut self.talk, &self.main) else { return };
        talk.is_for_tiny_prime = main.p.get() <= 3;
        let (scene, staging) = (talk.scene(), talk.staging);
        if scene == Scene::Finale && self.guest.is_none() {
            self.start_guest(finale_prime());
        }
        let Some(live) = self.live().filter(|_| staging != Staging::Done) else { return };
        let Some((span, duration)) = extent(scene, live, self.settings.duration) else { return };

        let here = Some(live.progress.position)
            .filter(|here| staging == Staging::FromHere && (span.after..=span.last).contains(here));
        let rest = Span { after: here.unwrap_or(span.after), ..span };
        live.send(Command::Seek(Target::Position(rest.after)));
        if rest.len() > 0 {
            live.send(Command::SetPace(Pace::Lasting(
                duration.mul_f64(rest.len() as f64 / span.len() as f64),
            )));
            live.send(Command::PlayTo(span.last));
        }
        self.talk.iter_mut().for_each(|talk| talk.staging = Staging::Done);
    }
}

/// What a scene plays through and for how long; a still scene has an empty span. `None` while that is not known.
fn extent(scene: Scene, live: &LiveRun, requested: Option<Duration>) -> Option<(Span, Duration)> {
    let all = live.bounds.all();
    let still = |position: u64| (Span { after: position, last: position }, Duration::ZERO);
    let moving =
        |span: Span, duration: Duration| (span, duration.min(SLOWEST_STEP * span.len().min(1000) as u32));
    let examples = live.illustrations.examples.as_ref();
    Some(match scene {
        Scene::Question | Scene::Bound => still(0),
        Scene::Example(_) | Scene::Pairing => {
            examples.map(|_| still(scene.example(live).map_or(0, |step| step.d.abs())))?
        }
        Scene::Sweep => {
            let last = examples?.first_pairing.as_ref().map_or(all.last, |step| step.d.abs() - 1);
            moving(Span { last, ..all }, SWEEP)
        }
        Scene::Picture => moving(all, PICTURE),
        Scene::Result => still(all.last),
        Scene::Finale => (all, requested.unwrap_or(FINALE)),
        Scene::Audience => requested.map_or(moving(all, AUDIENCE), |duration| (all, duration)),
    })
}
