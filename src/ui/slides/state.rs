//! The place in the talk, and where each scene puts the run.

use std::{error::Error, num::NonZeroUsize, time::Duration};

use crate::{
    arith::Prime,
    method::Span,
    run::{Command, Pace, RunError, RunOptions, Target},
    talk::{
        CaptionedScene, Captions, Facts, MORE_SCENES, Playback, RunningOrder, Scene, Slide,
        finale_prime,
    },
    ui::live_run::LiveRun,
};

pub(in crate::ui) struct Talk {
    captions: Captions,
    pub order: RunningOrder,
    pub index: usize,
    /// The index of the scene that the talk opened at.
    pub first_scene: usize,
    /// How many lines of the caption are shown after the first. It may be more than there are.
    pub click: usize,
    /// The digits of a scene's number, while they are being typed.
    pub typed: String,
    staging: Staging,
    /// The run for the prime of the talk.
    main: LiveRun,
    extra_run: ExtraRun,
    threads: NonZeroUsize,
    /// How long an extra run is to take, if the speaker has said.
    duration: Option<Duration>,
}

/// A run that stands in for the main one while its scene lasts.
enum ExtraRun {
    None,
    Finale(LiveRun),
    Audience(LiveRun),
}

/// What a key of the talk asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::ui) enum TalkAction {
    Next,
    Previous,
    /// To the scene with this index, or to the last if there is none.
    Scene(usize),
    Digit(char),
    TypedScene,
}

/// Whether the run has been put where the scene needs it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Staging {
    FromItsStart,
    /// The talk is back from another view. The run goes on from where it is, if that is within the
    /// scene.
    FromHere,
    Done,
}

impl Talk {
    pub fn start(
        p: Prime,
        captions: Captions,
        first_scene: usize,
        threads: NonZeroUsize,
        duration: Option<Duration>,
    ) -> Result<Self, Box<dyn Error>> {
        Ok(Self {
            order: RunningOrder::new(&captions, p)?,
            captions,
            index: first_scene,
            first_scene,
            click: 0,
            typed: String::new(),
            staging: Staging::FromItsStart,
            main: paused_run(p, threads)?,
            extra_run: ExtraRun::None,
            threads,
            duration,
        })
    }

    /// The run on screen.
    pub fn live(&self) -> &LiveRun {
        match &self.extra_run {
            ExtraRun::None => &self.main,
            ExtraRun::Finale(live) | ExtraRun::Audience(live) => live,
        }
    }

    pub fn live_mut(&mut self) -> &mut LiveRun {
        match &mut self.extra_run {
            ExtraRun::None => &mut self.main,
            ExtraRun::Finale(live) | ExtraRun::Audience(live) => live,
        }
    }

    pub fn is_with_audience(&self) -> bool {
        matches!(self.extra_run, ExtraRun::Audience(_))
    }

    pub fn captioned(&self) -> &CaptionedScene {
        if self.is_with_audience() {
            &self.captions.audience
        } else {
            &self.order.scenes()[self.index]
        }
    }

    pub fn scene(&self) -> &'static Scene {
        self.captioned().scene
    }

    fn facts(&self) -> Facts<'_> {
        let live = self.live();
        self.scene().facts(&live.run.progress, &live.on_demand)
    }

    pub fn slide(&self) -> Slide {
        Slide::new(self.captioned(), self.facts())
    }

    /// Carries out `action`. `typed` holds the digits that came just before its key. An error is a
    /// remark for the speaker.
    pub fn act(&mut self, action: TalkAction, typed: &str) -> Result<(), String> {
        let last = self.captioned().last_click(self.facts());
        let index = self.index;
        let click = self.click.min(last);
        let count = self.order.scenes().len();
        match action {
            TalkAction::Next | TalkAction::Previous if self.is_with_audience() => {
                self.go_to(index, self.click)
            }
            TalkAction::Next if click < last => self.go_to(index, click + 1),
            TalkAction::Next if self.order.is_before_questions(index) => {
                return Err(format!("{MORE_SCENES} Type {}, then Enter.", index + 2));
            }
            TalkAction::Next if index + 1 < count => self.go_to(index + 1, 0),
            TalkAction::Previous if click > 0 => self.go_to(index, click - 1),
            TalkAction::Previous if index > 0 => self.go_to(index - 1, usize::MAX),
            TalkAction::Next | TalkAction::Previous => {}
            TalkAction::Scene(index) => self.go_to(index.min(count - 1), 0),
            TalkAction::Digit(digit) => {
                self.typed = format!("{}{digit}", &typed[typed.len().saturating_sub(2)..])
            }
            TalkAction::TypedScene => match typed.parse() {
                Ok(number) if (1..=count).contains(&number) => self.go_to(number - 1, 0),
                Ok(_) => return Err(format!("The scenes go from 1 to {count}.")),
                Err(_) => {}
            },
        }
        Ok(())
    }

    pub fn go_to(&mut self, index: usize, click: usize) {
        if index != self.index || self.is_with_audience() {
            self.staging = Staging::FromItsStart;
            self.extra_run = ExtraRun::None;
        }
        self.index = index;
        self.click = click;
    }

    pub fn take_from_audience(&mut self, p: Prime) -> Result<(), RunError> {
        self.main.run.send(Command::Pause);
        self.extra_run = ExtraRun::Audience(paused_run(p, self.threads)?);
        self.staging = Staging::FromItsStart;
        Ok(())
    }

    /// Goes on after a visit to another view.
    pub fn resume(&mut self) {
        if self.staging == Staging::Done {
            self.staging = Staging::FromHere;
        }
    }

    /// Asks for what the scene shows, and puts the run where the scene needs it as soon as that
    /// place is known.
    pub fn stage(&mut self) -> Result<(), RunError> {
        if self.scene().has_own_prime() && matches!(self.extra_run, ExtraRun::None) {
            self.main.run.send(Command::Pause);
            self.extra_run = ExtraRun::Finale(paused_run(finale_prime(), self.threads)?);
        }
        let request = self.scene().request(self.facts());
        self.live_mut().on_demand.request(&request);
        if self.staging != Staging::Done
            && let Some(playback) = self.facts().playback(self.duration)
        {
            self.play(playback);
            self.staging = Staging::Done;
        }
        Ok(())
    }

    fn play(&mut self, Playback { span, duration }: Playback) {
        let here = self.live().run.progress.position;
        let goes_on = self.staging == Staging::FromHere && (span.after..=span.last).contains(&here);
        let rest = if goes_on {
            Span {
                after: here,
                ..span
            }
        } else {
            span
        };
        let live = self.live_mut();
        live.run.send(Command::Seek(Target::Position(rest.after)));
        if rest.len() > 0 {
            live.run.send(Command::SetPace(Pace::Lasting(
                duration.mul_f64(rest.len() as f64 / span.len() as f64),
            )));
            live.run.send(Command::PlayTo(span.last));
        }
    }
}

fn paused_run(p: Prime, threads: NonZeroUsize) -> Result<LiveRun, RunError> {
    LiveRun::start(RunOptions::new(p).threads(threads).paused())
}
