//! The runs behind a talk, and putting the one on screen where its scene needs it.

use std::{mem, num::NonZeroUsize, time::Duration};

use crate::{
    arith::Prime,
    method::Span,
    run::{Command, Pace, RunError, RunOptions, Target},
    talk::{Facts, Playback, Scene, finale_prime},
    ui::live_run::LiveRun,
};

pub(in crate::ui) struct Runs {
    /// The run for the prime that the scenes are about.
    main: LiveRun,
    /// The run for the prime that the talk began with, while one from the audience carries on.
    set_aside: Option<LiveRun>,
    extra: ExtraRun,
    staging: Staging,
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

/// Whether the run has been put where the scene needs it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Staging {
    FromItsStart,
    /// The talk is back from another view. The run goes on from where it is, if that is within the
    /// scene.
    FromHere,
    Done,
}

impl Runs {
    pub fn start(
        p: Prime,
        threads: NonZeroUsize,
        duration: Option<Duration>,
    ) -> Result<Self, RunError> {
        Ok(Self {
            main: paused_run(p, threads)?,
            set_aside: None,
            extra: ExtraRun::None,
            staging: Staging::FromItsStart,
            threads,
            duration,
        })
    }

    /// The run on screen.
    pub fn live(&self) -> &LiveRun {
        match &self.extra {
            ExtraRun::None => &self.main,
            ExtraRun::Finale(live) | ExtraRun::Audience(live) => live,
        }
    }

    pub fn live_mut(&mut self) -> &mut LiveRun {
        match &mut self.extra {
            ExtraRun::None => &mut self.main,
            ExtraRun::Finale(live) | ExtraRun::Audience(live) => live,
        }
    }

    /// What `scene` is drawn from, when it is on screen.
    pub(super) fn facts(&self, scene: &Scene) -> Facts<'_> {
        let live = self.live();
        scene.facts(&live.run.progress, &live.on_demand)
    }

    /// What the words of `scene` are made from, while it is still to come.
    pub(super) fn facts_ahead(&self, scene: &Scene) -> Facts<'_> {
        scene.facts_ahead(&self.main.run.progress, &self.main.on_demand)
    }

    pub fn is_with_audience(&self) -> bool {
        matches!(self.extra, ExtraRun::Audience(_))
    }

    /// The prime that the talk began with, if the scenes are now about another.
    pub fn prime_set_aside(&self) -> Option<Prime> {
        Some(self.set_aside.as_ref()?.run.progress.p)
    }

    /// Leaves the scene, so that the next is shown from its start.
    pub(super) fn leave_scene(&mut self) {
        self.extra = ExtraRun::None;
        self.staging = Staging::FromItsStart;
    }

    pub(super) fn take_from_audience(&mut self, p: Prime) -> Result<(), RunError> {
        self.main.run.send(Command::Pause);
        self.extra = ExtraRun::Audience(paused_run(p, self.threads)?);
        self.staging = Staging::FromItsStart;
        Ok(())
    }

    /// Leaves the scene, and makes the run for `p` the main one. That is the run which was set
    /// aside, or else the audience's.
    pub(super) fn go_on_with(&mut self, p: Prime) {
        let extra = mem::replace(&mut self.extra, ExtraRun::None);
        if let Some(first) = self.set_aside.take_if(|live| live.run.progress.p == p) {
            self.main = first;
        } else if let ExtraRun::Audience(live) = extra
            && self.main.run.progress.p != p
        {
            let earlier = mem::replace(&mut self.main, live);
            self.set_aside.get_or_insert(earlier);
        }
        self.leave_scene();
    }

    /// Goes on after a visit to another view.
    pub fn resume(&mut self) {
        if self.staging == Staging::Done {
            self.staging = Staging::FromHere;
        }
    }

    /// Asks for what `scene` shows, and puts the run where the scene needs it as soon as that place
    /// is known.
    pub(super) fn stage(&mut self, scene: &Scene) -> Result<(), RunError> {
        if scene.has_own_prime() && matches!(self.extra, ExtraRun::None) {
            self.main.run.send(Command::Pause);
            self.extra = ExtraRun::Finale(paused_run(finale_prime(), self.threads)?);
        }
        let request = scene.request(self.facts(scene));
        self.live_mut().on_demand.request(&request);
        if self.staging != Staging::Done
            && let Some(playback) = self.facts(scene).playback(self.duration)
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
