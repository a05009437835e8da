//! The talk played through with no screen: each scene as it ends, and on its way there if it moves.

use std::{error::Error, num::NonZeroUsize, rc::Rc, sync::Arc, time::Duration};

use super::Stage;
use crate::{
    arith::Prime,
    curves::{on_demand::OnDemand, table::CurveExamples},
    method::{Bounds, Discriminant},
    run::{Command, Follower, Progress, RunError, RunOptions, Target},
    talk::{CaptionedScene, Facts, Playback, RunningOrder, Scene, Slide, finale_prime},
};

/// A short run is kept after each discriminant, and a longer one at this many even steps.
const EVEN_STEPS: u64 = 100;

/// With more supersingular j than this, a small prime stands in for the curves. Listing takes up to
/// 38 bytes for each j, and an export should stay under 64 MB.
const MOST_J: u64 = 1_000_000;

pub(super) struct RecordedScene {
    pub captioned: Arc<CaptionedScene>,
    /// The slide as the scene ends.
    pub slide: Slide,
    /// The part of the run that the scene plays, and how long that takes.
    pub playback: Playback,
    recording: Rc<Recording>,
}

impl RecordedScene {
    /// The slide at earlier places of the run, in order. A still scene has none. They are made one
    /// at a time, as together they could take hundreds of MB.
    pub fn earlier(&self) -> impl Iterator<Item = Slide> {
        let on_the_way = self.playback.span.after..self.playback.span.last;
        let snapshots = self.recording.snapshots.iter();
        snapshots
            .filter(move |snapshot| on_the_way.contains(&snapshot.position))
            .map(|snapshot| self.recording.slide(&self.captioned, snapshot))
    }
}

/// What the speaker has chosen.
pub(crate) struct ExportOptions {
    pub order: RunningOrder,
    pub threads: NonZeroUsize,
    /// How long the finale takes.
    pub duration: Option<Duration>,
}

/// Plays every scene through. It fails only if a run does.
pub(super) fn record(
    options: &ExportOptions,
    report: &dyn Fn(Stage),
) -> Result<Vec<RecordedScene>, Box<dyn Error>> {
    let mut main = Recording::count(options.order.p, options, &|share| {
        report(Stage::Counting(share))
    })?;
    let mut finale = Recording::count(finale_prime(), options, &|_| {})?;

    let scenes = options.order.scenes();
    let mut endings = Vec::new();
    for (index, captioned) in scenes.iter().enumerate() {
        report(Stage::Scene {
            number: index + 1,
            count: scenes.len(),
        });
        let recording = if captioned.scene.has_own_prime() {
            &mut finale
        } else {
            &mut main
        };
        endings.push(recording.play(captioned, options)?);
    }

    let [main, finale] = [main, finale].map(Rc::new);
    let mut recorded = Vec::new();
    for (captioned, (slide, playback)) in scenes.iter().zip(endings) {
        let recording = Rc::clone(if captioned.scene.has_own_prime() {
            &finale
        } else {
            &main
        });
        recorded.push(RecordedScene {
            captioned: Arc::clone(captioned),
            slide,
            playback,
            recording,
        });
    }
    Ok(recorded)
}

/// All that the slides for one prime are made from.
struct Recording {
    /// Snapshots from the start of the run to its end. Every scene that moves replays these, so the
    /// count is made once.
    snapshots: Vec<Progress>,
    on_demand: OnDemand,
}

impl Recording {
    /// Makes the whole count, and tells `report` which share of it is done.
    fn count(
        p: Prime,
        options: &ExportOptions,
        report: &dyn Fn(f64),
    ) -> Result<Self, Box<dyn Error>> {
        let snapshots = snapshots_at(&places(p), p, options.threads, report)?;
        let total = &snapshots[snapshots.len() - 1].total;
        let on_demand = if total.supersingular() > MOST_J {
            OnDemand::with_curves_of(CurveExamples::stand_in(p), p)
        } else {
            OnDemand::start(p)
        };
        Ok(Self {
            snapshots,
            on_demand: on_demand?,
        })
    }

    /// The slide as a scene ends, and what it plays on the way.
    fn play(
        &mut self,
        captioned: &CaptionedScene,
        options: &ExportOptions,
    ) -> Result<(Slide, Playback), Box<dyn Error>> {
        let scene = captioned.scene;
        self.wait_for_items(scene)?;
        let start = &self.snapshots[0];
        let playback = self.facts(scene, start).playback(options.duration);
        let playback = playback.ok_or("the examples were not worked out")?;
        let last = playback.span.last;
        let is_end = |snapshot: &&Progress| snapshot.position == last;
        let slide = match self.snapshots.iter().find(is_end) {
            Some(end) => self.slide(captioned, end),
            // Only an example ends elsewhere, and it is among the first discriminants.
            None => {
                let ends = snapshots_at(&[last], start.p, options.threads, &|_| {})?;
                self.slide(captioned, &ends[0])
            }
        };
        Ok((slide, playback))
    }

    fn facts<'a>(&'a self, scene: &'static Scene, snapshot: &'a Progress) -> Facts<'a> {
        scene.facts(snapshot, &self.on_demand)
    }

    fn slide(&self, captioned: &CaptionedScene, snapshot: &Progress) -> Slide {
        Slide::new(captioned, self.facts(captioned.scene, snapshot))
    }

    /// Waits for all that `scene` needs. What it asks for next may depend on what has come.
    fn wait_for_items(&mut self, scene: &'static Scene) -> Result<(), Box<dyn Error>> {
        loop {
            let request = scene.request(self.facts(scene, &self.snapshots[0]));
            self.on_demand.request(&request);
            if self.on_demand.is_complete() {
                return Ok(());
            }
            let reply = self.on_demand.replies().recv();
            self.on_demand
                .accept(reply.or(Err(RunError::ThreadDied))?)?;
        }
    }
}

/// Takes a new run to each of `places` in turn. The run ends here, so that the memory of a long
/// count is free before any slide is made.
fn snapshots_at(
    places: &[u64],
    p: Prime,
    threads: NonZeroUsize,
    report: &dyn Fn(f64),
) -> Result<Vec<Progress>, RunError> {
    let mut run = Follower::start(RunOptions::new(p).threads(threads).paused())?;
    let mut snapshots = Vec::new();
    for &position in places {
        run.send(Command::Seek(Target::Position(position)));
        while !run.is_settled() {
            run.accept(run.events().recv().or(Err(RunError::ThreadDied))?)?;
            report(run.progress.share());
        }
        snapshots.push(run.progress.clone());
    }
    Ok(snapshots)
}

/// The values of |D| at which a run is kept, from 0 to its last.
fn places(p: Prime) -> Vec<u64> {
    let all = Bounds::of(p).all();
    let mut places = vec![0];
    if all.len() <= EVEN_STEPS {
        places.extend(all.discriminants().map(Discriminant::abs));
    } else {
        let place =
            |step: u64| Discriminant::at_least((all.last * step).div_ceil(EVEN_STEPS)).abs();
        places.extend((1..=EVEN_STEPS).map(place));
    }
    places
}
