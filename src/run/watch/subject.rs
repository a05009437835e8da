//! The count of one prime from its parts, and what only watching them over time can tell.

use std::{
    collections::{HashMap, VecDeque},
    sync::Arc,
    time::{Duration, Instant},
};

use super::{
    cover,
    files::Part,
    survey::{Activity, Count, Whole},
};
use crate::{
    arith::Prime,
    method::{Bounds, ClassNumber, Estimate, ShownRange, Span, Tally, picture::Picture},
    run::{
        Pace, Progress, Recent, State,
        shard::{Cuts, array_form},
    },
    sieve::{CostModel, Detail, Scratch, Sieve},
};

/// A run saves every three seconds. One that is not seen to move for this long has stalled.
const STALLED_AFTER: Duration = Duration::from_secs(15);

/// The rate is taken over this long, which evens out the steps in which checkpoints move.
const RATE_WINDOW: Duration = Duration::from_secs(40);

/// What is remembered of the prime being watched.
pub(super) struct Subject {
    pub p: Prime,
    sieve: Sieve,
    cuts: Arc<Cuts>,
    /// Of a shard, and of a whole run.
    costs: [CostModel; 2],
    /// For each range: into how many shards it says the whole was cut, how far it was last seen, and since when.
    seen: HashMap<Span, (Option<u64>, u64, Instant)>,
    /// The time, the discriminants and their cost, whenever the total was seen to grow.
    readings: VecDeque<(Instant, u64, u64)>,
    counted: Option<u64>,
    trend: Vec<(f64, Estimate)>,
    /// For the totals (s, t) of the complete count.
    answer: Option<((u64, u64), Result<ClassNumber, String>)>,
    pictures: HashMap<ShownRange, Arc<Picture>>,
    recent: Option<(u64, Recent)>,
}

impl Subject {
    pub fn new(p: Prime) -> Self {
        let sieve = Sieve::new(p);
        Self {
            p,
            cuts: Arc::new(Cuts::new(p, &sieve)),
            costs: [Detail::SplitOnly, Detail::AllOutcomes].map(|detail| CostModel::new(&sieve, detail)),
            sieve,
            seen: HashMap::new(),
            readings: VecDeque::new(),
            counted: None,
            trend: Vec::new(),
            answer: None,
            pictures: HashMap::new(),
            recent: None,
        }
    }

    pub fn count(&mut self, parts: &[&Part], now: Instant) -> Count {
        let (p, all) = (self.p, Bounds::of(self.p).all());
        let chosen = cover::widest(parts);
        let (s, t) = chosen.iter().fold((0, 0), |(s, t), part| (s + part.s, t + part.t));
        let counted: u64 = chosen.iter().map(|part| part.counted().len()).sum();
        let is_whole = parts.iter().all(|part| part.run.is_some());

        self.note_movement(parts, now);
        let unfinished = self.seen.iter().map(|(span, &(_, reached, since))| {
            let activity = if now - since >= STALLED_AFTER { Activity::Stalled } else { Activity::Running };
            (Span { after: reached, last: span.last }, activity)
        });
        let map =
            cover::map(all, chosen.iter().map(|part| (part.counted(), Activity::Done)).chain(unfinished));
        let is_running = map.iter().any(|&(_, activity)| activity == Activity::Running);

        let model = &self.costs[usize::from(is_whole)];
        let (cost, total_cost) =
            (chosen.iter().map(|part| model.of(part.counted())).sum(), model.of(Span { after: 2, ..all }));
        let speed = self.speed(now, counted, cost).filter(|_| is_running);
        let time_for = |cost: u64| Duration::try_from_secs_f64(cost as f64 / speed?.1).ok();

        if counted == all.len() && self.answer.as_ref().is_none_or(|(totals, _)| *totals != (s, t)) {
            self.answer =
                Some(((s, t), ClassNumber::from_totals(p, s, t).map_err(|error| error.to_string())));
        }
        let shards = self.shard_count(parts);
        let numbers = |wanted: Activity| {
            let spans = map.iter().filter(|&&(_, activity)| activity == wanted).map(|&(span, _)| span);
            let ends = |span: Span| {
                let mut ds = span.discriminants().map(|d| self.cuts.index_of(d.abs(), shards.unwrap_or(1)));
                let first = ds.next()?;
                Some((first, ds.next_back().unwrap_or(first)))
            };
            shards.map_or(String::new(), |_| array_form(spans.filter_map(ends)).join(","))
        };
        let mut count = Count {
            p,
            share: if all.len() == 0 { 1.0 } else { counted as f64 / all.len() as f64 },
            s,
            t,
            by_genus: chosen.iter().filter_map(|part| part.total.as_ref()).fold(
                Tally { inert: None, ..Tally::default() },
                |mut sum, total| {
                    sum += total;
                    sum
                },
            ),
            estimate: Estimate::of_union(p, chosen.iter().map(|part| part.counted()), s - t),
            answer: self.answer.as_ref().filter(|_| counted == all.len()).map(|(_, answer)| answer.clone()),
            rate: speed.map(|(rate, _)| rate),
            remaining: time_for(total_cost.saturating_sub(cost)),
            cuts: self.cuts.clone(),
            shards,
            running: numbers(Activity::Running),
            stalled: numbers(Activity::Stalled),
            missing: numbers(Activity::NotBegun),
            map,
            trend: Vec::new(),
            whole: None,
        };
        count.trend = self.extend_trend(&chosen, &count);
        let furthest = parts.iter().max_by_key(|part| part.reached).filter(|_| is_whole);
        let to_zone = furthest.and_then(|part| {
            time_for(self.costs[1].of(Span { after: part.reached, last: Bounds::of(p).before_pairing_zone }))
        });
        count.whole = furthest.and_then(|part| self.whole(part, &count, to_zone));
        count
    }

    fn note_movement(&mut self, parts: &[&Part], now: Instant) {
        let mut furthest: HashMap<Span, u64> = HashMap::new();
        for part in parts {
            furthest.entry(part.span).and_modify(|at| *at = part.reached.max(*at)).or_insert(part.reached);
        }
        self.seen.retain(|span, _| furthest.contains_key(span));
        for (span, reached) in furthest {
            let entry = self.seen.entry(span).or_insert_with(|| (self.cuts.count_of(span), reached, now));
            if entry.1 != reached {
                (entry.1, entry.2) = (reached, now);
            }
        }
    }

    /// The most common number of shards. A result states it, and the range of a checkpoint implies it.
    fn shard_count(&self, parts: &[&Part]) -> Option<u64> {
        let mut counts: Vec<u64> = parts
            .iter()
            .filter(|part| part.run.is_none())
            .filter_map(|part| part.shards.or(self.seen[&part.span].0))
            .collect();
        counts.sort_unstable();
        counts.chunk_by(u64::eq).max_by_key(|same| same.len()).map(|same| same[0])
    }

    /// Discriminants and cost for each second. What the first look finds was done at some unknown time, and is no reading.
    fn speed(&mut self, now: Instant, counted: u64, cost: u64) -> Option<(f64, f64)> {
        match self.counted.replace(counted) {
            Some(before) if counted > before => self.readings.push_back((now, counted, cost)),
            Some(before) if counted < before => self.readings.clear(),
            _ => {}
        }
        self.readings.retain(|&(time, ..)| now - time <= RATE_WINDOW);
        let (first, last) = (self.readings.front()?, self.readings.back()?);
        let seconds = (last.0 - first.0).as_secs_f64();
        (seconds > 0.0)
            .then(|| ((last.1 - first.1) as f64 / seconds, last.2.saturating_sub(first.2) as f64 / seconds))
    }

    /// The estimates seen so far. What was counted before the watch began is taken part by part, from the left.
    fn extend_trend(&mut self, chosen: &[&Part], count: &Count) -> Vec<(f64, Estimate)> {
        /// This many to each doubling of the share are more than a chart of any first part has dots for.
        const PLACES: f64 = 256.0;
        let place = |share: f64| (share.log2() * PLACES).floor();
        self.trend.retain(|&(share, _)| place(share) < place(count.share));
        if self.trend.is_empty() {
            let total = Bounds::of(self.p).all().len() as f64;
            let first = |parts: &[&Part]| {
                let (spans, found) =
                    (parts.iter().map(|part| part.counted()), parts.iter().map(|part| part.s - part.t).sum());
                Some((
                    spans.clone().map(Span::len).sum::<u64>() as f64 / total,
                    Estimate::of_union(self.p, spans, found)?,
                ))
            };
            self.trend.extend(
                (1..chosen.len())
                    .step_by(chosen.len() / 100 + 1)
                    .filter_map(|length| first(&chosen[..length])),
            );
        }
        self.trend.extend(count.estimate.map(|estimate| (count.share, estimate)));
        self.trend.clone()
    }

    /// What the dashboard needs to show the run of the checkpoint `part`.
    fn whole(&mut self, part: &Part, count: &Count, until_zone: Option<Duration>) -> Option<Whole> {
        let (p, position, (elapsed, history)) = (self.p, part.reached, part.run.clone()?);
        if self.recent.as_ref().is_none_or(|&(at, _)| at != position) {
            let recent = Recent::of(
                p,
                &self.sieve,
                Span { after: 0, last: position },
                part.t,
                &mut Scratch::default(),
            );
            self.recent = Some((position, recent));
        }
        let answer = count.answer.clone().and_then(Result::ok);
        let state = match answer {
            Some(_) => State::Finished,
            None if count.has(Activity::Running) => State::Running,
            None => State::Paused,
        };
        let (end, total, rate, remaining) =
            (Bounds::of(p).last(), part.total.clone()?, count.rate, count.remaining);
        let progress = Progress {
            p,
            position,
            end,
            total,
            state,
            pace: Pace::Full,
            elapsed,
            rate,
            remaining,
            answer,
            until_zone,
            start: 0,
            history,
            obeyed: 0,
            is_at_rest: false,
        };
        let shown_range = progress.shown_range();
        let picture =
            self.pictures.entry(shown_range).or_insert_with(|| Arc::new(Picture::of(p, shown_range)));
        Some(Whole { progress, recent: self.recent.clone()?.1, picture: picture.clone() })
    }
}
