//! The count of one prime from its parts, and what only watching them over time can tell.

use std::{
    collections::HashMap,
    sync::Arc,
    time::{Duration, Instant},
};

use super::{
    coverage,
    files::Part,
    snapshot::{Activity, Stretch, WatchedCount, WholeRun},
    trend,
};
use crate::{
    arith::Prime,
    cluster::shard::{Cuts, ShardList},
    method::{Bounds, ClassNumber, Estimate, Span, Tally, TrendPoint},
    run::{Pace, Progress, Recent, Speedometer, State},
    sieve::{CostModel, Detail, Scratch, Sieve},
};

/// A run saves every three seconds. One that is not seen to move for this long has stalled.
const STALLED_AFTER: Duration = Duration::from_secs(15);

/// The speed is taken over this long, which evens out the steps in which checkpoints move.
const SPEED_WINDOW: Duration = Duration::from_secs(40);
/// A watcher does not know of any pace that the runs keep.
const NO_LIMIT: f64 = f64::INFINITY;

/// What is remembered from one snapshot to the next about the prime being watched.
pub(super) struct Tracker {
    pub p: Prime,
    sieve: Sieve,
    cuts: Arc<Cuts>,
    /// The latest sighting of each range that some file is to count.
    sightings: HashMap<Span, Sighting>,
    began: Instant,
    /// What the watched runs count, on which the speedometer's costs depend.
    detail: Detail,
    speedometer: Speedometer,
    /// How many discriminants the previous snapshot had.
    counted_before: Option<u64>,
    trend: Vec<TrendPoint>,
    /// This and the next field keep what is too slow to work out every second.
    checked: Option<CheckedTotals>,
    recent: Option<RecentAt>,
}

/// How far the count of one range was last seen to be.
struct Sighting {
    reached: u64,
    /// When it was first seen at that position.
    since: Instant,
    /// The number of shards in all that would give this range.
    shards: Option<u64>,
}

/// The totals of the complete count, and the answer that they give or why it failed its check.
struct CheckedTotals {
    s: u64,
    t: u64,
    answer: Result<ClassNumber, String>,
}

/// The latest steps and pairings before `position`.
struct RecentAt {
    position: u64,
    recent: Recent,
}

impl Tracker {
    pub fn new(p: Prime, now: Instant) -> Self {
        let sieve = Sieve::new(p);
        Self {
            p,
            cuts: Arc::new(Cuts::new(p, &sieve)),
            began: now,
            detail: Detail::SplitOnly,
            speedometer: Speedometer::new(CostModel::new(&sieve, Detail::SplitOnly)),
            counted_before: None,
            sieve,
            sightings: HashMap::new(),
            trend: Vec::new(),
            checked: None,
            recent: None,
        }
    }

    /// Adds up the `parts` that the files hold at the time `now`.
    pub fn count(&mut self, parts: &[&Part], now: Instant) -> WatchedCount {
        let chosen = coverage::widest(parts);
        let counted: Vec<Span> = chosen.iter().map(|part| part.counted()).collect();
        let are_whole_runs = parts.iter().all(|part| part.whole_run.is_some());
        self.note_movement(parts, now);
        self.note_speed(&counted, are_whole_runs, now);

        let s = chosen.iter().map(|part| part.s).sum();
        let t = chosen.iter().map(|part| part.t).sum();
        let done = Span::total_len(&counted);
        let all = Bounds::of(self.p).all().len();
        let stretches = self.stretches(&counted, now);
        let shards = self.shard_count(parts);
        let mut count = WatchedCount {
            p: self.p,
            share: if done == all {
                1.0
            } else {
                done as f64 / all as f64
            },
            discriminants: done,
            s,
            t,
            by_genus: by_genus(&chosen),
            estimate: Estimate::of_union(self.p, counted, s - t),
            answer: (done == all).then(|| self.answer(s, t)),
            rate: None,
            remaining: None,
            cuts: self.cuts.clone(),
            shards,
            running: self.shards_with(Activity::Running, &stretches, shards),
            stalled: self.shards_with(Activity::Stalled, &stretches, shards),
            missing: self.shards_with(Activity::NotBegun, &stretches, shards),
            stretches,
            trend: Vec::new(),
            whole: None,
        };
        if count.has(Activity::Running) {
            count.rate = self.speedometer.rate(NO_LIMIT);
            count.remaining = self.speedometer.time_for(&count.ahead(), NO_LIMIT);
        }
        trend::extend(&mut self.trend, &chosen, &count);
        count.trend = self.trend.clone();
        if are_whole_runs && let Some(furthest) = parts.iter().max_by_key(|part| part.reached) {
            count.whole = self.whole_run(furthest, &count);
        }
        count
    }

    /// Takes a reading if the count has grown. What the first snapshot finds was counted at some
    /// unknown time, so it gives none.
    fn note_speed(&mut self, counted: &[Span], are_whole_runs: bool, now: Instant) {
        // A shard does not tell skipped discriminants from inert ones, so it costs less.
        let detail = if are_whole_runs {
            Detail::AllOutcomes
        } else {
            Detail::SplitOnly
        };
        if detail != self.detail {
            self.detail = detail;
            self.speedometer = Speedometer::new(CostModel::new(&self.sieve, detail));
        }
        let time = now - self.began;
        let done = Span::total_len(counted);
        match self.counted_before.replace(done) {
            Some(before) if done > before => self.speedometer.record(time, counted),
            Some(before) if done < before => self.speedometer.reset(),
            _ => {}
        }
        self.speedometer
            .forget_before(time.saturating_sub(SPEED_WINDOW));
    }

    /// Notes how far each range has come, and since when it has stood there.
    fn note_movement(&mut self, parts: &[&Part], now: Instant) {
        let mut furthest: HashMap<Span, u64> = HashMap::new();
        for part in parts {
            let reached = furthest.entry(part.span).or_default();
            *reached = part.reached.max(*reached);
        }
        self.sightings.retain(|span, _| furthest.contains_key(span));
        for (span, reached) in furthest {
            let first_sighting = || Sighting {
                reached,
                since: now,
                shards: self.cuts.count_of(span),
            };
            let sighting = self.sightings.entry(span).or_insert_with(first_sighting);
            if sighting.reached != reached {
                sighting.reached = reached;
                sighting.since = now;
            }
        }
    }

    /// What is happening to each part of the range, if the spans `counted` are done.
    fn stretches(&self, counted: &[Span], now: Instant) -> Vec<Stretch> {
        let mut claims = Vec::new();
        for &span in counted {
            claims.push(Stretch {
                span,
                activity: Activity::Done,
            });
        }
        for (span, sighting) in &self.sightings {
            let activity = if now - sighting.since >= STALLED_AFTER {
                Activity::Stalled
            } else {
                Activity::Running
            };
            claims.push(Stretch {
                span: Span {
                    after: sighting.reached,
                    last: span.last,
                },
                activity,
            });
        }
        coverage::stretches(Bounds::of(self.p).all(), &claims)
    }

    /// The answer from the totals of the complete count, or why it failed its check.
    fn answer(&mut self, s: u64, t: u64) -> Result<ClassNumber, String> {
        if let Some(checked) = &self.checked
            && (checked.s, checked.t) == (s, t)
        {
            return checked.answer.clone();
        }
        let answer = ClassNumber::from_totals(self.p, s, t).map_err(|error| error.to_string());
        self.checked = Some(CheckedTotals {
            s,
            t,
            answer: answer.clone(),
        });
        answer
    }

    /// The most common number of shards. A result states it, and the range of a checkpoint implies
    /// it.
    fn shard_count(&self, parts: &[&Part]) -> Option<u64> {
        let mut counts: Vec<u64> = parts
            .iter()
            .filter(|part| part.whole_run.is_none())
            .filter_map(|part| part.shards.or(self.sightings[&part.span].shards))
            .collect();
        counts.sort_unstable();
        counts
            .chunk_by(u64::eq)
            .max_by_key(|same| same.len())
            .map(|same| same[0])
    }

    /// The shards that have a stretch with this `activity`, if the number of `shards` is known.
    fn shards_with(
        &self,
        activity: Activity,
        stretches: &[Stretch],
        shards: Option<u64>,
    ) -> ShardList {
        let mut list = ShardList::default();
        let Some(shards) = shards else { return list };
        for stretch in stretches
            .iter()
            .filter(|stretch| stretch.activity == activity)
        {
            let mut indices = stretch
                .span
                .discriminants()
                .map(|d| self.cuts.index_of(d.abs(), shards));
            if let Some(first) = indices.next() {
                list.push(first..=indices.next_back().unwrap_or(first));
            }
        }
        list
    }

    /// What the dashboard needs to show the run of the checkpoint `part`.
    fn whole_run(&mut self, part: &Part, count: &WatchedCount) -> Option<WholeRun> {
        let p = self.p;
        let history = part.whole_run.clone()?;
        let answer = count.result();
        let state = match answer {
            Some(_) => State::Finished,
            None if count.has(Activity::Running) => State::Running,
            None => State::Paused,
        };
        let to_zone = Span {
            after: part.reached,
            last: Bounds::of(p).before_pairing_zone,
        };
        let progress = Progress {
            p,
            position: part.reached,
            end: Bounds::of(p).last(),
            total: part.total.clone()?,
            state,
            pace: Pace::Full,
            elapsed: history.elapsed,
            rate: count.rate,
            remaining: count.remaining,
            answer,
            until_zone: count
                .rate
                .and(self.speedometer.time_for(&[to_zone], NO_LIMIT)),
            start: 0,
            history: history.samples,
        };
        let recent = self.recent(part);
        Some(WholeRun { progress, recent })
    }

    /// The latest steps and pairings of the whole run with the checkpoint `part`.
    fn recent(&mut self, part: &Part) -> Recent {
        if let Some(known) = &self.recent
            && known.position == part.reached
        {
            return known.recent.clone();
        }

        let recent = Recent::of(
            self.p,
            &self.sieve,
            part.counted(),
            part.t,
            &mut Scratch::default(),
        );
        self.recent = Some(RecentAt {
            position: part.reached,
            recent: recent.clone(),
        });
        recent
    }
}

/// The counts by genus type of those `parts` that have them.
fn by_genus(parts: &[&Part]) -> Tally {
    let mut sum = Tally {
        inert: None,
        ..Tally::default()
    };
    for total in parts.iter().filter_map(|part| part.total.as_ref()) {
        sum += total;
    }
    sum
}
