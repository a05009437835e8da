//! From parts that may overlap or leave gaps to one picture of the range.

use super::{files::Part, survey::Activity};
use crate::method::Span;

/// The parts that together count the most discriminants and none twice, in order. A total cannot be
/// split, so of two that overlap only one is used (weighted interval scheduling).
pub(super) fn widest<'a>(parts: &[&'a Part]) -> Vec<&'a Part> {
    let mut parts: Vec<&Part> = parts.iter().copied().filter(|part| part.counted().len() > 0).collect();
    parts.sort_by_key(|part| part.reached);
    let before = |part: &Part| parts.partition_point(|other| other.reached <= part.span.after);
    // Entry i is the best of the first i parts: its discriminants, and then how many of them are known by genus type.
    let mut best = vec![(0, 0)];
    for (i, part) in parts.iter().enumerate() {
        let ((counted, detailed), length) = (best[before(part)], part.counted().len());
        best.push(best[i].max((counted + length, detailed + part.total.as_ref().map_or(0, |_| length))));
    }
    let (mut chosen, mut left) = (Vec::new(), parts.len());
    while left > 0 {
        let is_used = best[left] > best[left - 1];
        chosen.extend(is_used.then_some(parts[left - 1]));
        left = if is_used { before(parts[left - 1]) } else { left - 1 };
    }
    chosen.reverse();
    chosen
}

/// The pairs of files that counted the same discriminants and came to different totals.
pub(super) fn disagreements(parts: &[&Part]) -> Vec<String> {
    let mut parts = parts.to_vec();
    parts.sort_by_key(|part| (part.span.after, part.reached));
    let differ = |pair: &&[&Part]| {
        pair[0].counted() == pair[1].counted() && (pair[0].s, pair[0].t) != (pair[1].s, pair[1].t)
    };
    parts
        .windows(2)
        .filter(differ)
        .map(|pair| format!("{} and {} disagree on one range", pair[0].name, pair[1].name))
        .collect()
}

/// `all`, cut into stretches of one activity each. What nothing `claims` is not begun.
pub(super) fn map(all: Span, claims: impl Iterator<Item = (Span, Activity)>) -> Vec<(Span, Activity)> {
    const BY_RANK: [Activity; 3] = [Activity::Done, Activity::Running, Activity::Stalled];
    let mut edges: Vec<(u64, usize, i32)> = claims
        .flat_map(|(span, activity)| [(span.after, activity as usize, 1), (span.last, activity as usize, -1)])
        .collect();
    edges.push((all.last, 0, 0));
    edges.sort_unstable();
    let (mut map, mut open, mut after) = (Vec::<(Span, Activity)>::new(), [0; BY_RANK.len()], all.after);
    for (last, rank, change) in edges {
        let (span, activity) = (
            Span { after, last },
            open.iter().position(|&claims| claims > 0).map_or(Activity::NotBegun, |rank| BY_RANK[rank]),
        );
        match map.last_mut() {
            _ if span.len() == 0 => {}
            Some((previous, same)) if *same == activity => previous.last = last,
            _ => map.push((span, activity)),
        }
        open[rank] += change;
        after = last;
    }
    map
}
