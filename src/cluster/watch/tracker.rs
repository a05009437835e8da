//! The count of one prime from its parts, and what only watching them over time can tell.

use std::{
    collections::HashMap,
    sync::Arc,
    time::{Duration, Instant},
};

use super::{
    coverage,
    files::Part,
    rate::{RateMeter, Reading},
    snapshot::{Activity, Stretch, WatchedCount, WholeRun},
    trend,
};
use crate::{
    arith::Prime,
    cluster::shard::{Cuts, ShardList},
    curves::{ShownRange, picture::Picture},
    method::{Bounds, ClassNumber, Estimate, Span, Tally, TrendPoint},
    run::{Pace, Progress, Recent, State},
    sieve::{CostModel, Detail, Scratch, Sieve},
};

/// A run saves every three seconds. One that is not seen to move for this long has stalled.
const STALLED_AFTER: Duration = Duration::from_secs(15);

/// What is remembered from one snapshot to the next about the prime being watched.
pub(super) struct Tracker {
    pub p: Prime,
    sieve: Sieve,
    cuts: Arc<Cuts>,
    /// A shard does not tell skipped discriminants from inert ones, so it costs less than a whole
    /// run.
    shard_cost: CostModel,
    whole_run_cost: CostModel,
    /// The latest sighting of each range that some file is to count.
    sightings: HashMap<Span, Sighting>,
    rate_meter: RateMeter,
    trend: Vec<TrendPoint>,
    /// This and the next two fields keep what is too slow to work out every second.
    checked: Option<CheckedTotals>,
    pictures: HashMap<ShownRange, Arc<Picture>>,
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
    pub fn new(p: Prime) -> Self {
        let sieve = Sieve::new(p);
        Self {
            p,
            cuts: Arc::new(Cuts::new(p, &sieve)),
            shard_cost: CostModel::new(&sieve, Detail::SplitOnly),
            whole_run_cost: CostModel::new(&sieve, Detail::AllOutcomes),
            sieve,
            sightings: HashMap::new(),
            rate_meter: RateMeter::default(),
            trend: Vec::new(),
            checked: None,
            pictures: HashMap::new(),
            recent: None,
        }
    }

    /// Adds up the `parts` that the files hold at the time `now`.
    pub fn count(&mut self, parts: &[&Part], now: Instant) -> WatchedCount {
        let p = self.p;
        let all = Bounds::of(self.p).all();
        let chosen = coverage::widest(parts);
        let s = chosen.iter().map(|part| part.s).sum();
        let t = chosen.iter().map(|part| part.t).sum();
        let counted: u64 = chosen.iter().map(|part| part.counted().len()).sum();
        let mut by_genus = Tally {
            inert: None,
            ..Tally::default()
        };
        for total in chosen.iter().filter_map(|part| part.total.as_ref()) {
            by_genus += total;
        }

        self.note_movement(parts, now);
        let stretches = self.stretches(&chosen, now);
        let is_running = stretches
            .iter()
            .any(|stretch| stretch.activity == Activity::Running);

        let are_whole_runs = parts.iter().all(|part| part.whole_run.is_some());
        let model = if are_whole_runs {
            &self.whole_run_cost
        } else {
            &self.shard_cost
        };
        let cost = chosen.iter().map(|part| model.of(part.counted())).sum();
        let cost_left = model.of(Span { after: 2, ..all }).saturating_sub(cost);
        let rate = self.rate_meter.update(Reading {
            time: now,
            discriminants: counted,
            cost,
        });
        let rate = if is_running { rate } else { None };

        let shards = self.shard_count(parts);
        let mut count = WatchedCount {
            p,
            share: if all.len() == 0 {
                1.0
            } else {
                counted as f64 / all.len() as f64
            },
            s,
            t,
            by_genus,
            estimate: Estimate::of_union(p, chosen.iter().map(|part| part.counted()), s - t),
            answer: if counted == all.len() {
                Some(self.answer(s, t))
            } else {
                None
            },
            rate: rate.map(|rate| rate.discriminants_per_second),
            remaining: rate.and_then(|rate| rate.time_for(cost_left)),
            cuts: self.cuts.clone(),
            shards,
            running: self.shards_with(Activity::Running, &stretches, shards),
            stalled: self.shards_with(Activity::Stalled, &stretches, shards),
            missing: self.shards_with(Activity::NotBegun, &stretches, shards),
            stretches,
            trend: Vec::new(),
            whole: None,
        };
        trend::extend(&mut self.trend, &chosen, &count);
        count.trend = self.trend.clone();
        if are_whole_runs && let Some(furthest) = parts.iter().max_by_key(|part| part.reached) {
            let to_zone = Span {
                after: furthest.reached,
                last: Bounds::of(p).before_pairing_zone,
            };
            let until_zone = rate.and_then(|rate| rate.time_for(self.whole_run_cost.of(to_zone)));
            count.whole = self.whole_run(furthest, &count, until_zone);
        }
        count
    }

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

    /// What is happening to each part of the range, if the `chosen` parts are what is done.
    fn stretches(&self, chosen: &[&Part], now: Instant) -> Vec<Stretch> {
        let mut claims = Vec::new();
        for part in chosen {
            claims.push(Stretch {
                span: part.counted(),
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
    fn whole_run(
        &mut self,
        part: &Part,
        count: &WatchedCount,
        until_zone: Option<Duration>,
    ) -> Option<WholeRun> {
        let p = self.p;
        let history = part.whole_run.clone()?;
        let answer = count.result();
        let state = match answer {
            Some(_) => State::Finished,
            None if count.has(Activity::Running) => State::Running,
            None => State::Paused,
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
            until_zone,
            start: 0,
            history: history.samples,
        };
        let recent = self.recent(part);
        let shown_range = ShownRange::of(&progress);
        let picture = self
            .pictures
            .entry(shown_range)
            .or_insert_with(|| Arc::new(Picture::of(p, shown_range)));
        Some(WholeRun {
            progress,
            recent,
            picture: picture.clone(),
        })
    }

    /// The latest steps and pairings of the whole run with the checkpoint `part`.
    fn recent(&mut self, part: &Part) -> Recent {
        if let Some(known) = &self.recent
            && known.position == part.reached
        {
            return known.recent.clone();
        }
        let counted = Span {
            after: 0,
            last: part.reached,
        };
        let recent = Recent::of(
            self.p,
            &self.sieve,
            counted,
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
