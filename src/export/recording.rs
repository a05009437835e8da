//! The talk played through with no screen: each scene as it ends, and on its way there if it moves.

use std::{num::NonZeroUsize, time::Duration};

use super::Stage;
use crate::{
    arith::Prime,
    method::{Bounds, Discriminant},
    run::{
        Command, EventKind, Progress, Recent, Run, RunError, RunOptions, Target,
        on_demand::OnDemand,
    },
    talk::{Captions, Facts, LARGEST_BOARD, RunPlace, Scene, Slide, finale_prime, scenes_for},
};

/// A run that fits on the board is kept after each discriminant, and a longer one at this many even
/// steps.
const EVEN_STEPS: u64 = 100;

pub(super) struct RecordedScene {
    pub scene: &'static Scene,
    /// The slide as the scene ends.
    pub slide: Slide,
    /// The slide at earlier places of the run, in order. A still scene has none.
    pub earlier: Vec<Slide>,
    /// How long it takes to go through those.
    pub duration: Duration,
}

/// What the speaker has chosen.
pub(crate) struct ExportOptions {
    pub p: Prime,
    pub captions: Captions,
    pub threads: NonZeroUsize,
    /// How long the finale takes.
    pub duration: Option<Duration>,
}

/// Plays every scene through. It fails only if a run does.
pub(super) fn record(
    options: &ExportOptions,
    report: &dyn Fn(Stage),
) -> Result<Vec<RecordedScene>, String> {
    let mut main = Recorder::start(options.p, options.threads, &|share| {
        report(Stage::Counting(share))
    })?;
    let scenes = scenes_for(options.p);
    let mut recorded = Vec::new();
    for (index, &scene) in scenes.iter().enumerate() {
        report(Stage::Scene {
            number: index + 1,
            count: scenes.len(),
        });
        recorded.push(match scene.run_place {
            RunPlace::PlayOwnPrime(_) => {
                Recorder::start(finale_prime(), options.threads, &|_| {})?.scene(scene, options)?
            }
            _ => main.scene(scene, options)?,
        });
    }
    Ok(recorded)
}

/// What the run had to show at one place.
#[derive(Clone)]
struct Snapshot {
    progress: Progress,
    recent: Recent,
}

struct Recorder {
    run: Run,
    /// How many commands the run has been given.
    sent: u64,
    recent: Recent,
    /// Snapshots from the start of the run to its end. Every scene that moves replays these, so the
    /// count is made once.
    snapshots: Vec<Snapshot>,
    on_demand: OnDemand,
}

impl Recorder {
    /// Makes the whole count, and tells `report` which share of it is done.
    fn start(p: Prime, threads: NonZeroUsize, report: &dyn Fn(f64)) -> Result<Self, String> {
        let run = RunOptions::new(p)
            .threads(threads)
            .paused()
            .start()
            .map_err(|error| error.to_string())?;
        let on_demand = OnDemand::start(p).map_err(|error| error.to_string())?;
        let mut recorder = Self {
            run,
            sent: 0,
            recent: Recent::default(),
            snapshots: Vec::new(),
            on_demand,
        };
        for position in places(p) {
            let snapshot = recorder.seek(position, report)?;
            recorder.snapshots.push(snapshot);
        }
        Ok(recorder)
    }

    fn seek(&mut self, position: u64, report: &dyn Fn(f64)) -> Result<Snapshot, String> {
        self.sent += 1;
        self.run.send(Command::Seek(Target::Position(position)));
        for event in self.run.receiver() {
            match event.kind {
                EventKind::Step(step) => self.recent.push(step),
                EventKind::Block(_, latest) | EventKind::Moved(latest) => self.recent = latest,
                EventKind::Failed(error) => return Err(error.to_string()),
                _ => {}
            }
            report(event.progress.share());
            if event.progress.commands_handled == self.sent && event.progress.is_at_rest {
                return Ok(Snapshot {
                    progress: event.progress,
                    recent: self.recent.clone(),
                });
            }
        }
        Err(RunError::ThreadDied.to_string())
    }

    fn scene(
        &mut self,
        scene: &'static Scene,
        options: &ExportOptions,
    ) -> Result<RecordedScene, String> {
        self.wait_for_items(scene)?;
        let playback = self
            .facts(scene, &self.snapshots[0])
            .playback(options.duration);
        let playback = playback.ok_or("the examples were not worked out")?;
        let end = match self
            .snapshots
            .iter()
            .find(|snapshot| snapshot.progress.position >= playback.span.last)
        {
            Some(snapshot) if snapshot.progress.position == playback.span.last => snapshot.clone(),
            _ => self.seek(playback.span.last, &|_| {})?,
        };
        let slide =
            |snapshot: &Snapshot| Slide::new(self.facts(scene, snapshot), &options.captions);
        let on_the_way = playback.span.after..playback.span.last;
        let earlier = self
            .snapshots
            .iter()
            .filter(|snapshot| on_the_way.contains(&snapshot.progress.position));
        Ok(RecordedScene {
            scene,
            slide: slide(&end),
            earlier: earlier.map(slide).collect(),
            duration: playback.duration,
        })
    }

    fn facts<'a>(&'a self, scene: &'static Scene, snapshot: &'a Snapshot) -> Facts<'a> {
        Facts::new(scene, &snapshot.progress, &snapshot.recent, &self.on_demand)
    }

    /// Waits for all that `scene` needs. What it asks for next may depend on what has come.
    fn wait_for_items(&mut self, scene: &'static Scene) -> Result<(), String> {
        loop {
            let request = self.facts(scene, &self.snapshots[0]).request();
            self.on_demand.request(&request);
            if self.on_demand.is_complete() {
                return Ok(());
            }
            let reply = self.on_demand.replies().recv();
            self.on_demand
                .accept(reply.map_err(|_| RunError::ThreadDied.to_string())?)?;
        }
    }
}

/// The values of |D| at which a run is kept, from 0 to its last.
fn places(p: Prime) -> Vec<u64> {
    let all = Bounds::of(p).all();
    let mut places = vec![0];
    if all.len() <= LARGEST_BOARD {
        places.extend(all.discriminants().map(Discriminant::abs));
    } else {
        let place =
            |step: u64| Discriminant::at_least((all.last * step).div_ceil(EVEN_STEPS)).abs();
        places.extend((1..=EVEN_STEPS).map(place));
    }
    places
}
