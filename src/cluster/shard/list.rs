//! A list of shard numbers, written as Slurm's `sbatch --array` takes it.

use std::{collections::BTreeMap, fmt, ops::RangeInclusive};

/// By default, Slurm refuses an array index above this.
const LARGEST_INDEX: u64 = 1000;

/// Shard numbers in increasing order. They are displayed as `2,4-6`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct ShardList {
    /// No two of these touch, and none is empty.
    ranges: Vec<RangeInclusive<u64>>,
}

impl ShardList {
    /// Adds the numbers in `range`, which must not end before those so far.
    pub fn push(&mut self, range: RangeInclusive<u64>) {
        if range.is_empty() {
            return;
        }
        match self.ranges.last_mut() {
            Some(last) if *range.start() <= last.end() + 1 => *last = *last.start()..=*range.end(),
            _ => self.ranges.push(range),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    /// Each range as text, such as `2` and `4-6`.
    pub fn items(&self) -> Vec<String> {
        let item = |range: &RangeInclusive<u64>| {
            let first = range.start();
            let last = range.end();
            if first == last {
                first.to_string()
            } else {
                format!("{first}-{last}")
            }
        };
        self.ranges.iter().map(item).collect()
    }

    /// Whether Slurm takes every number as an array index.
    pub(super) fn fits_one_array(&self) -> bool {
        self.ranges
            .iter()
            .all(|range| *range.end() <= LARGEST_INDEX)
    }

    /// The options of one `sbatch` for each of the first `most` thousands that the list reaches
    /// into. The manual's script adds `OFFSET` to its array index.
    pub(super) fn sbatch_options(&self, most: usize) -> Vec<String> {
        let mut by_offset: BTreeMap<u64, Self> = BTreeMap::new();
        for range in &self.ranges {
            let mut first = *range.start();
            let last = *range.end();
            while first <= last && by_offset.len() <= most {
                let offset = (first - 1) / LARGEST_INDEX * LARGEST_INDEX;
                let end = last.min(offset + LARGEST_INDEX);
                by_offset
                    .entry(offset)
                    .or_default()
                    .push(first - offset..=end - offset);
                first = end + 1;
            }
        }
        let options = |(offset, list)| format!("--array={list} --export=ALL,OFFSET={offset}");
        by_offset.into_iter().take(most).map(options).collect()
    }
}

impl fmt::Display for ShardList {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.items().join(","))
    }
}
