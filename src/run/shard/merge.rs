//! From shard results, in any order, to the class number.

use super::{ShardResult, array_form};
use crate::method::{Bounds, CheckError, ClassNumber, Span};

/// No more gaps than this are spelled out.
const GAPS_NAMED: usize = 40;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum MergeError {
    /// The results do not make up one count.
    #[error("{0}")]
    Refused(String),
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
            return refuse(self.name_missing(&gaps));
        }
        let (s, t) = self.results.iter().fold((0, 0), |(s, t), (result, _)| (s + result.s, t + result.t));
        Ok(ClassNumber::from_totals(p, s, t)?)
    }

    /// By number if all results are from one cut, else by range.
    fn name_missing(&self, gaps: &[Span]) -> String {
        let count = self.results[0].0.shard.count;
        let mut present: Vec<u64> = self.results.iter().map(|(result, _)| result.shard.index).collect();
        present.extend([0, count.saturating_add(1)]);
        present.sort_unstable();
        let by_number = array_form(present.windows(2).map(|pair| (pair[0] + 1, pair[1] - 1)));
        if !by_number.is_empty() && self.results.iter().all(|(result, _)| result.shard.count == count) {
            format!("missing shards, of {count}: {}", abridged(by_number, ","))
        } else {
            let ranges = gaps.iter().map(|gap| format!("{} to {}", gap.after + 1, gap.last)).collect();
            format!("missing shards: none covers |D| from {}", abridged(ranges, ", "))
        }
    }
}

fn abridged(mut items: Vec<String>, separator: &str) -> String {
    let left_out = items.split_off(items.len().min(GAPS_NAMED)).len();
    items.join(separator) + &if left_out > 0 { format!(" and {left_out} more gaps") } else { String::new() }
}
