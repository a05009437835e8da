//! How parts that may overlap or leave gaps cover the range of |D|.

use std::collections::HashMap;

use super::{
    files::Part,
    snapshot::{Activity, Stretch},
};
use crate::method::Span;

/// How good a choice of parts is. The first field decides, and the second breaks ties.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    discriminants: u64,
    /// How many of them are known by genus type.
    with_genus: u64,
}

/// The parts that together count the most discriminants and none twice, in order. A total cannot be
/// split, so of two that overlap only one is used (weighted interval scheduling).
pub(super) fn widest<'a>(parts: &[&'a Part]) -> Vec<&'a Part> {
    let mut parts: Vec<&Part> = parts
        .iter()
        .copied()
        .filter(|part| part.counted().len() > 0)
        .collect();
    parts.sort_by_key(|part| part.reached);
    let before = |part: &Part| parts.partition_point(|other| other.reached <= part.span.after);
    // Entry i is the score of the best choice among the first i parts.
    let mut best = vec![Score::default()];
    for (i, part) in parts.iter().enumerate() {
        let mut with_part = best[before(part)];
        with_part.discriminants += part.counted().len();
        if part.total.is_some() {
            with_part.with_genus += part.counted().len();
        }
        best.push(best[i].max(with_part));
    }
    let mut chosen = Vec::new();
    let mut left = parts.len();
    while left > 0 {
        if best[left] > best[left - 1] {
            chosen.push(parts[left - 1]);
            left = before(parts[left - 1]);
        } else {
            left -= 1;
        }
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
        .map(|pair| {
            format!(
                "{} and {} disagree on one range",
                pair[0].name, pair[1].name
            )
        })
        .collect()
}

/// A position at which a claim on the range begins or ends.
struct Edge {
    position: u64,
    activity: Activity,
    /// +1 where the claim begins, and −1 where it ends.
    change: i32,
}

/// `all`, cut into stretches of one activity each. What none of `claims` covers is not begun.
pub(super) fn stretches(all: Span, claims: &[Stretch]) -> Vec<Stretch> {
    /// Where claims overlap, the first of these holds.
    const BY_PRECEDENCE: [Activity; 3] = [Activity::Done, Activity::Running, Activity::Stalled];
    let mut edges = vec![Edge {
        position: all.last,
        activity: Activity::Done,
        change: 0,
    }];
    for &Stretch { span, activity } in claims {
        edges.push(Edge {
            position: span.after,
            activity,
            change: 1,
        });
        edges.push(Edge {
            position: span.last,
            activity,
            change: -1,
        });
    }
    edges.sort_unstable_by_key(|edge| edge.position);

    let mut stretches: Vec<Stretch> = Vec::new();
    let mut open_claims: HashMap<Activity, i32> = HashMap::new();
    let mut after = all.after;
    for edge in edges {
        let span = Span {
            after,
            last: edge.position,
        };
        if span.len() > 0 {
            let is_claimed =
                |activity: &Activity| open_claims.get(activity).is_some_and(|&count| count > 0);
            let activity = BY_PRECEDENCE
                .into_iter()
                .find(is_claimed)
                .unwrap_or(Activity::NotBegun);
            match stretches.last_mut() {
                Some(previous) if previous.activity == activity => previous.span.last = span.last,
                _ => stretches.push(Stretch { span, activity }),
            }
        }
        *open_claims.entry(edge.activity).or_default() += edge.change;
        after = edge.position;
    }
    stretches
}
