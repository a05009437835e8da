//! The place in the talk, and where each scene puts the run.

use std::{num::NonZeroUsize, time::Duration};

use super::{LiveRun, Settings};
use crate::{
    arith::Prime,
    method::{Span, Step},
    run::{
        Command, Pace, RunError, RunOptions, Target,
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
    staging: Staging,
    /// The run for the prime of the talk.
    main: LiveRun,
    guest: Guest,
    threads: NonZeroUsize,
    /// How long a guest's run is to take, if the speaker has said.
    duration: Option<Duration>,
}

/// A run that stands in for the main one while its scene lasts.
enum Guest {
    Nobody,
    Finale(LiveRun),
    Audience(LiveRun),
}

/// A key of the talk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::ui) enum Turn {
    Next,
    Previous,
    /// To the scene with this index, or to the last if there is none.
    Scene(usize),
    Digit(char),
    TypedScene,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Staging {
    FromItsStart,
    /// After a visit to another view: go on from where the run is, if that is within the scene.
    FromHere,
    Done,
}

impl Talk {
    pub(super) fn start(p: Prime, settings: &mut Settings) -> Result<Self, RunError> {
        let (captions, index) = settings.script.take().unwrap_or_default();
        Ok(Self {
            captions,
            scenes: Scene::all(p),
            index,
            beat: 0,
            typed: String::new(),
            staging: Staging::FromItsStart,
            main: paused_run(p, settings.threads)?,
            guest: Guest::Nobody,
            threads: settings.threads,
            duration: settings.duration,
        })
    }

    /// The run on screen.
    pub fn live(&self) -> &LiveRun {
        match &self.guest {
            Guest::Nobody => &self.main,
            Guest::Finale(live) | Guest::Audience(live) => live,
        }
    }

    pub(super) fn live_mut(&mut self) -> &mut LiveRun {
        match &mut self.guest {
            Guest::Nobody => &mut self.main,
            Guest::Finale(live) | Guest::Audience(live) => live,
        }
    }

    pub fn scene(&self) -> Scene {
        if let Guest::Audience(_) = self.guest { Scene::Audience } else { self.scenes[self.index] }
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

    fn wish(&self, live: &LiveRun) -> Wish {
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

    /// `typed` holds the digits that came just before this key. An error is a remark for the speaker.
    pub(super) fn turn(&mut self, turn: Turn, typed: &str) -> Result<(), String> {
        let last = self.captions.section(&self.section(self.live())).lines.len() - 1;
        let (index, beat, count) = (self.index, self.beat.min(last), self.scenes.len());
        match turn {
            Turn::Next | Turn::Previous if matches!(self.guest, Guest::Audience(_)) => {
                self.go_to(index, self.beat)
            }
            Turn::Next if beat < last => self.go_to(index, beat + 1),
            Turn::Next if index + 1 < count => self.go_to(index + 1, 0),
            Turn::Previous if beat > 0 => self.go_to(index, beat - 1),
            Turn::Previous if index > 0 => self.go_to(index - 1, usize::MAX),
            Turn::Next | Turn::Previous => {}
            Turn::Scene(index) => self.go_to(index.min(count - 1), 0),
            Turn::Digit(digit) => self.typed = format!("{}{digit}", &typed[typed.len().saturating_sub(2)..]),
            Turn::TypedScene => match typed.parse() {
                Ok(number) if (1..=count).contains(&number) => self.go_to(number - 1, 0),
                Ok(_) => return Err(format!("The scenes go from 1 to {count}.")),
                Err(_) => {}
            },
        }
        Ok(())
    }

    pub(super) fn go_to(&mut self, index: usize, beat: usize) {
        if index != self.index || matches!(self.guest, Guest::Audience(_)) {
            self.staging = Staging::FromItsStart;
            self.guest = Guest::Nobody;
        }
        self.index = index;
        self.beat = beat;
    }

    pub(super) fn take_from_audience(&mut self, p: Prime) -> Result<(), RunError> {
        self.main.send(Command::Pause);
        self.guest = Guest::Audience(paused_run(p, self.threads)?);
        self.staging = Staging::FromItsStart;
        Ok(())
    }

    /// Goes on after a visit to another view.
    pub(super) fn resume(&mut self) {
        if self.staging == Staging::Done {
            self.staging = Staging::FromHere;
        }
    }

    /// Asks for what the scene shows, and puts the run where the scene needs it as soon as that place is known.
    pub(super) fn stage(&mut self) -> Result<(), RunError> {
        if self.scene() == Scene::Finale && matches!(self.guest, Guest::Nobody) {
            self.main.send(Command::Pause);
            self.guest = Guest::Finale(paused_run(finale_prime(), self.threads)?);
        }
        let wish = self.wish(self.live());
        self.live_mut().illustrations.wish(wish);
        if self.staging != Staging::Done
            && let Some((span, duration)) = self.extent(self.live(), self.duration)
        {
            self.play(span, duration);
            self.staging = Staging::Done;
        }
        Ok(())
    }

    fn play(&mut self, span: Span, duration: Duration) {
        let here = self.live().progress.position;
        let goes_on = self.staging == Staging::FromHere && (span.after..=span.last).contains(&here);
        let rest = if goes_on { Span { after: here, ..span } } else { span };
        let live = self.live_mut();
        live.send(Command::Seek(Target::Position(rest.after)));
        if rest.len() > 0 {
            live.send(Command::SetPace(Pace::Lasting(
                duration.mul_f64(rest.len() as f64 / span.len() as f64),
            )));
            live.send(Command::PlayTo(span.last));
        }
    }
}

fn paused_run(p: Prime, threads: NonZeroUsize) -> Result<LiveRun, RunError> {
    LiveRun::start(RunOptions::new(p).threads(threads).paused())
}
