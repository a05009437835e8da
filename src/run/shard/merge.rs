//! From shard results, in any order, to the class number.

use super::{
    ShardResult,
    arrays::{LARGEST_INDEX, array_form, sbatch_options},
};
use crate::method::{Bounds, CheckError, ClassNumber, Span};

/// No more gaps than this are spelled out.
const GAPS_NAMED: usize = 40;
/// Nor are more submissions, of a thousand shards each.
const SUBMISSIONS_NAMED: usize = 100;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum MergeError {
    /// The results do not make up one count.
    #[error("{0}")]
    Refused(String),
    /// Some shards have no result. If `sbatch` cannot take their list as it stands, `submissions` has what it can.
    #[error("{reason}")]
    Missing { reason: String, submissions: Vec<String> },
    #[error(transparent)]
    Check(#[from] CheckError),
}

/// Shard results, each with a note of where it was read.
#[derive(Default)]
pub(crate) struct Merger {
    results: Vec<(ShardResult, String)>,
}

impl Merger {
    pub fn add(&mut self, result: ShardResult, source: String) {
        self.results.push((result, source));
    }

    /// The ranges decide, not the numbering, so one shard may be replaced by a finer cut of itself.
    pub fn finish(mut self) -> Result<ClassNumber, MergeError> {
        let refuse = |reason: String| Err(MergeError::Refused(reason));
        let Some((first, first_source)) = self.results.first() else {
            return refuse("there are no shard results to merge".into());
        };
        let p = first.p;
        if let Some((other, source)) = self.results.iter().find(|(result, _)| result.p != p) {
            return refuse(format!(
                "mixed primes: {first_source} is for p = {p}, but {source} is for p = {}",
                other.p
            ));
        }
        self.results.sort_by_key(|(result, _)| (result.span.after, result.span.last, result.shard.index));
        self.results.dedup_by_key(|(result, _)| *result);

        let (mut covered, mut previous) = (2, None::<&(ShardResult, String)>);
        let mut gaps = Vec::new();
        for entry in self.results.iter().filter(|(result, _)| result.span.after < result.span.last) {
            let (result, source) = entry;
            if let Some((earlier, earlier_source)) = previous.filter(|_| result.span.after < covered) {
                let fault = if earlier.shard == result.shard { "disagree" } else { "overlap" };
                let (a, b) = (earlier.shard, result.shard);
                return refuse(format!("shard {a} ({earlier_source}) and shard {b} ({source}) {fault}"));
            }
            gaps.push(Span { after: covered, last: result.span.after });
            (covered, previous) = (result.span.last, Some(entry));
        }
        gaps.push(Span { after: covered, last: Bounds::of(p).last() });
        gaps.retain(|gap| gap.after < gap.last);
        if !gaps.is_empty() {
            return Err(self.name_missing(&gaps));
        }
        let (s, t) = self.results.iter().fold((0, 0), |(s, t), (result, _)| (s + result.s, t + result.t));
        Ok(ClassNumber::from_totals(p, s, t)?)
    }

    /// By number if all results are from one cut, else by range.
    fn name_missing(&self, gaps: &[Span]) -> MergeError {
        let count = self.results[0].0.shard.count;
        let mut present: Vec<u64> = self.results.iter().map(|(result, _)| result.shard.index).collect();
        present.extend([0, count.saturating_add(1)]);
        present.sort_unstable();
        let runs: Vec<(u64, u64)> = present
            .windows(2)
            .map(|pair| (pair[0] + 1, pair[1] - 1))
            .filter(|(first, last)| first <= last)
            .collect();
        if runs.is_empty() || self.results.iter().any(|(result, _)| result.shard.count != count) {
            let ranges = gaps.iter().map(|gap| format!("{} to {}", gap.after + 1, gap.last)).collect();
            return MergeError::Refused(format!(
                "missing shards: none covers |D| from {}",
                abridged(ranges, ", ")
            ));
        }
        let is_one_array = runs.len() <= GAPS_NAMED && runs.iter().all(|&(_, last)| last <= LARGEST_INDEX);
        MergeError::Missing {
            reason: format!("missing shards, of {count}: {}", abridged(array_form(runs.clone()), ",")),
            submissions: if is_one_array { Vec::new() } else { sbatch_options(runs, SUBMISSIONS_NAMED) },
        }
    }
}

fn abridged(mut items: Vec<String>, separator: &str) -> String {
    let left_out = items.split_off(items.len().min(GAPS_NAMED)).len();
    items.join(separator) + &if left_out > 0 { format!(" and {left_out} more gaps") } else { String::new() }
}
