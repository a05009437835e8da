//! Shard numbers as Slurm's `sbatch --array` takes them.

use std::collections::BTreeMap;

/// By default, Slurm refuses an array index above this.
pub(super) const LARGEST_INDEX: u64 = 1000;

/// Runs of shard numbers, each from its first to its last, as the items that `sbatch --array` takes: `2` and `4-6`.
pub(crate) fn array_form(runs: impl IntoIterator<Item = (u64, u64)>) -> Vec<String> {
    let mut joined: Vec<(u64, u64)> = Vec::new();
    for (first, last) in runs.into_iter().filter(|(first, last)| first <= last) {
        match joined.last_mut() {
            Some((_, end)) if first <= *end + 1 => *end = last,
            _ => joined.push((first, last)),
        }
    }
    joined
        .into_iter()
        .map(|(first, last)| if first == last { first.to_string() } else { format!("{first}-{last}") })
        .collect()
}

/// The options of one `sbatch` for each of the first `most` thousands that `runs` reach into.
/// The manual's script adds `OFFSET` to its array index.
pub(super) fn sbatch_options(runs: impl IntoIterator<Item = (u64, u64)>, most: usize) -> Vec<String> {
    let mut by_offset: BTreeMap<u64, Vec<(u64, u64)>> = BTreeMap::new();
    for (mut first, last) in runs {
        while first <= last && by_offset.len() <= most {
            let offset = (first - 1) / LARGEST_INDEX * LARGEST_INDEX;
            let end = last.min(offset + LARGEST_INDEX);
            by_offset.entry(offset).or_default().push((first - offset, end - offset));
            first = end + 1;
        }
    }
    let options = |(offset, runs): (u64, Vec<(u64, u64)>)| {
        format!("--array={} --export=ALL,OFFSET={offset}", array_form(runs).join(","))
    };
    by_offset.into_iter().take(most).map(options).collect()
}
