//! Merging shard results, in any order, into the class number.

use super::{ShardList, ShardResult};
use crate::method::{Bounds, CheckError, ClassNumber, Span};

/// No more gaps than this are spelled out.
const GAPS_NAMED: usize = 40;
/// No more submissions than this, of a thousand shards each, are spelled out.
const SUBMISSIONS_NAMED: usize = 100;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum MergeError {
    /// The results do not make up one count.
    #[error("{0}")]
    Refused(String),
    /// Some shards have no result. If `sbatch` cannot take their list as it stands, `submissions`
    /// has what it can.
    #[error("{reason}")]
    Missing {
        reason: String,
        submissions: Vec<String>,
    },
    #[error(transparent)]
    Check(#[from] CheckError),
}

struct Entry {
    result: ShardResult,
    /// Where it was read, for messages.
    source: String,
}

/// Collects shard results until all are read.
#[derive(Default)]
pub(crate) struct Merger {
    entries: Vec<Entry>,
}

impl Merger {
    pub fn add(&mut self, result: ShardResult, source: String) {
        self.entries.push(Entry { result, source });
    }

    /// The answer, if the results cover every |D| once. The ranges decide, not the numbering, so
    /// one shard may be replaced by a finer cut of itself.
    pub fn finish(mut self) -> Result<ClassNumber, MergeError> {
        let refuse = |reason: String| Err(MergeError::Refused(reason));
        let Some(Entry {
            result: first,
            source: first_source,
        }) = self.entries.first()
        else {
            return refuse("there are no shard results to merge".into());
        };
        let p = first.p;
        if let Some(Entry {
            result: other,
            source,
        }) = self.entries.iter().find(|entry| entry.result.p != p)
        {
            return refuse(format!(
                "mixed primes: {first_source} is for p = {p}, but {source} is for p = {}",
                other.p
            ));
        }
        self.entries.sort_by_key(|Entry { result, .. }| {
            (result.span.after, result.span.last, result.shard.index)
        });
        self.entries.dedup_by_key(|entry| entry.result);

        let mut covered = 2;
        let mut previous: Option<&Entry> = None;
        let mut gaps = Vec::new();
        for entry in self
            .entries
            .iter()
            .filter(|Entry { result, .. }| result.span.after < result.span.last)
        {
            let Entry { result, source } = entry;
            if let Some(Entry {
                result: earlier,
                source: earlier_source,
            }) = previous
                && result.span.after < covered
            {
                let fault = if earlier.shard == result.shard {
                    "disagree"
                } else {
                    "overlap"
                };
                let (a, b) = (earlier.shard, result.shard);
                return refuse(format!(
                    "shard {a} ({earlier_source}) and shard {b} ({source}) {fault}"
                ));
            }
            gaps.push(Span {
                after: covered,
                last: result.span.after,
            });
            covered = result.span.last;
            previous = Some(entry);
        }
        gaps.push(Span {
            after: covered,
            last: Bounds::of(p).last(),
        });
        gaps.retain(|gap| gap.after < gap.last);
        if !gaps.is_empty() {
            return Err(self.name_missing(&gaps));
        }
        let s = self.entries.iter().map(|entry| entry.result.s).sum();
        let t = self.entries.iter().map(|entry| entry.result.t).sum();
        Ok(ClassNumber::from_totals(p, s, t)?)
    }

    /// Names the missing shards by number if all results are from one cut, and otherwise by range.
    fn name_missing(&self, gaps: &[Span]) -> MergeError {
        let count = self.entries[0].result.shard.count;
        let mut present: Vec<u64> = self
            .entries
            .iter()
            .map(|Entry { result, .. }| result.shard.index)
            .collect();
        present.extend([0, count.saturating_add(1)]);
        present.sort_unstable();
        let mut missing = ShardList::default();
        for pair in present.windows(2) {
            missing.push(pair[0] + 1..=pair[1] - 1);
        }
        if missing.is_empty()
            || self
                .entries
                .iter()
                .any(|Entry { result, .. }| result.shard.count != count)
        {
            let ranges = gaps
                .iter()
                .map(|gap| format!("{} to {}", gap.after + 1, gap.last))
                .collect();
            return MergeError::Refused(format!(
                "missing shards: none covers |D| from {}",
                abridged(ranges, ", ")
            ));
        }
        let is_one_array = missing.items().len() <= GAPS_NAMED && missing.fits_one_array();
        MergeError::Missing {
            reason: format!(
                "missing shards, of {count}: {}",
                abridged(missing.items(), ",")
            ),
            submissions: if is_one_array {
                Vec::new()
            } else {
                missing.sbatch_options(SUBMISSIONS_NAMED)
            },
        }
    }
}

fn abridged(mut items: Vec<String>, separator: &str) -> String {
    let left_out = items.split_off(items.len().min(GAPS_NAMED)).len();
    let named = items.join(separator);
    if left_out > 0 {
        format!("{named} and {left_out} more gaps")
    } else {
        named
    }
}
