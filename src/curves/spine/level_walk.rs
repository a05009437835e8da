//! The walk through every curve of one level.
//!
//! Picture the curves on a grid, with the least degree leading *along* and the next one *across*.
//! A *row* of curves is walked across, and from each of them a *lane* sets out along, one step
//! behind the lane before it. So the next curve of a lane has two known neighbours, which give its
//! j quickly. A lane ends at the first curve that is known already, itself or as a twist.
//!
//! Lanes go both ways, so that they complete every cycle that meets the row. A new row begins
//! wherever a step of any degree leads to an unknown curve from the end of an old row, or of a
//! lane that was left unfinished.

use std::ops::ControlFlow;

use foldhash::HashSet;

use super::{
    Direction, Entry, FormKey, Level, WalkError,
    common_root::{CommonRoot, Neighbours},
    start::start,
    stepper::{Position, Stepper, Twist},
};
use crate::arith::{Prime, forms::Form};

/// The walk ends when none of this many degrees leads anywhere new. Were they too few, the count
/// would fail its check.
const DEGREES: usize = 64;

/// The lanes count as few once the row has more than this many curves for each of them.
const FEW_LANES: usize = 32;

/// Where the walk puts what it finds.
pub(super) struct Findings<'a> {
    /// The j that were found, each as often as the walk has come to it.
    pub entries: Vec<Entry>,
    /// Is called with the number of entries so far, and may stop the walk.
    pub report: &'a mut dyn FnMut(usize) -> ControlFlow<()>,
}

/// Adds every j of `level` to `findings`. The `expected` number of them affects only the speed.
pub(super) fn walk_level(
    p: Prime,
    level: Level,
    expected: usize,
    stepper: &mut Stepper,
    findings: &mut Findings,
) -> Result<(), WalkError> {
    let directions: Vec<Direction> = Direction::all(p, level)
        .take(DEGREES)
        .filter(|direction| direction.has_two_ways())
        .collect();
    let start = start(p, level, &directions, stepper)?;
    let known = HashSet::with_capacity_and_hasher(expected, Default::default());
    let mut walk = LevelWalk {
        known,
        stepper,
        findings,
    };
    walk.record(start.form, start.j);
    let [along, across, ..] = directions[..] else {
        return Ok(());
    };

    let mut exits = Exits::new(&directions);
    let mut next = Some(start);
    while let Some(first) = next {
        // Finding a root is needed once for each curve of the row, and once for each step of the
        // foremost lane.
        let row = walk.row(first, across, expected.isqrt() + 1)?;
        for along in [along, along.reverse()] {
            exits.ends.extend(walk.sweep(&row, along, across)?);
        }
        exits.ends.extend([row[0], row[row.len() - 1]]);
        next = match exits.next(&walk.known) {
            Some((end, direction)) => {
                let position = walk.stepper.step(end, direction)?;
                walk.record(position.form, position.j);
                Some(position)
            }
            None => None,
        };
    }
    Ok(())
}

struct LevelWalk<'a, 'b> {
    known: HashSet<FormKey>,
    stepper: &'a mut Stepper,
    findings: &'a mut Findings<'b>,
}

/// A walk along one cycle.
#[derive(Clone, Copy)]
struct Lane {
    /// Where in the row it began.
    index: usize,
    form: Form,
    j: u64,
    /// The j before its latest step. `None` before its first step.
    previous_j: Option<u64>,
    /// Whether it has come to a known curve, and stays only to help the next lane with one more
    /// step.
    has_ended: bool,
}

impl LevelWalk<'_, '_> {
    /// Notes a curve, and says whether its j is new.
    fn record(&mut self, form: Form, j: u64) -> bool {
        let key = FormKey::of(form);
        self.findings.entries.push(Entry { j, key });
        self.known.insert(key)
    }

    fn report(&mut self) -> Result<(), WalkError> {
        match (self.findings.report)(self.findings.entries.len()) {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(()) => Err(WalkError::Stopped),
        }
    }

    /// `first` and the curves that follow it, at most `length` in all. It goes on past known ones,
    /// as few lanes are slow.
    fn row(
        &mut self,
        first: Position,
        across: Direction,
        length: usize,
    ) -> Result<Vec<Position>, WalkError> {
        let mut row = vec![first];
        let mut last = first;
        while row.len() < length && across.form_after(last.form) != first.form {
            last = self.stepper.step(last, across)?;
            self.record(last.form, last.j);
            row.push(last);
            self.report()?;
        }
        Ok(row)
    }

    /// Sends a lane from each curve of `row`, one at each turn, until all have ended.
    ///
    /// A few lanes that go on for long have too little help. They are left, and their last curves
    /// are returned.
    fn sweep(
        &mut self,
        row: &[Position],
        along: Direction,
        across: Direction,
    ) -> Result<Vec<Position>, WalkError> {
        let polynomials = self
            .stepper
            .polynomial(along.degree)
            .zip(self.stepper.polynomial(across.degree));
        let mut common_root =
            polynomials.map(|(small, large)| CommonRoot::new(self.stepper.field, small, large));
        let mut waiting = row.iter().enumerate();
        let mut lanes: Vec<Lane> = Vec::new();
        let mut turns_with_few = 0;
        loop {
            if let Some((index, &Position { form, j, .. })) = waiting.next() {
                lanes.push(Lane {
                    index,
                    form,
                    j,
                    previous_j: None,
                    has_ended: false,
                });
            }
            let quick_js = next_js(&lanes, common_root.as_mut());
            lanes.retain(|lane| !lane.has_ended);
            if lanes.len() * FEW_LANES < row.len() {
                turns_with_few += 1;
            }
            if lanes.is_empty() || turns_with_few > row.len() {
                return Ok(lanes.iter().map(|lane| lane.position(row, along)).collect());
            }
            for (lane, quick_j) in lanes.iter_mut().zip(quick_js) {
                let j = match quick_j {
                    Some(j) => j,
                    None => self.stepper.step(lane.position(row, along), along)?.j,
                };
                *lane = Lane {
                    form: along.form_after(lane.form),
                    j,
                    previous_j: Some(lane.j),
                    ..*lane
                };
            }
            for lane in &mut lanes {
                lane.has_ended = !self.record(lane.form, lane.j);
            }
            self.report()?;
        }
    }
}

/// For each lane that goes on, its next j if the lane before it helps to tell that.
fn next_js(lanes: &[Lane], common_root: Option<&mut CommonRoot>) -> Vec<Option<u64>> {
    let mut js = Vec::with_capacity(lanes.len());
    let mut helped = Vec::with_capacity(lanes.len());
    let mut pairs = Vec::with_capacity(lanes.len());
    for (i, lane) in lanes.iter().enumerate().filter(|(_, lane)| !lane.has_ended) {
        if let Some(before) = lanes[..i]
            .last()
            .filter(|before| before.index + 1 == lane.index)
        {
            helped.push(js.len());
            pairs.push(Neighbours {
                by_small: lane.j,
                by_large: before.j,
            });
        }
        js.push(None);
    }
    if let Some(common_root) = common_root {
        for (i, j) in helped.into_iter().zip(common_root.of_each(&pairs)) {
            js[i] = j;
        }
    }
    js
}

impl Lane {
    fn position(&self, row: &[Position], along: Direction) -> Position {
        let Some(previous_j) = self.previous_j else {
            return row[self.index];
        };
        Position {
            form: self.form,
            j: self.j,
            twist: Twist::Reached {
                direction: along,
                previous_j,
                equation: None,
            },
        }
    }
}

/// The steps from the ends of rows and lanes that are still to be tried.
struct Exits {
    ends: Vec<Position>,
    /// Each direction and its reverse, by increasing degree.
    directions: Vec<ExitDirection>,
}

struct ExitDirection {
    direction: Direction,
    /// How many of the ends it has been tried from.
    tried: usize,
}

impl Exits {
    fn new(directions: &[Direction]) -> Self {
        let both_ways = directions
            .iter()
            .flat_map(|&direction| [direction, direction.reverse()]);
        Self {
            ends: Vec::new(),
            directions: both_ways
                .map(|direction| ExitDirection {
                    direction,
                    tried: 0,
                })
                .collect(),
        }
    }

    /// The step of the least degree that leads to an unknown curve.
    fn next(&mut self, known: &HashSet<FormKey>) -> Option<(Position, Direction)> {
        for ExitDirection { direction, tried } in &mut self.directions {
            for &end in &self.ends[*tried..] {
                *tried += 1;
                if !known.contains(&FormKey::of(direction.form_after(end.form))) {
                    return Some((end, *direction));
                }
            }
        }
        None
    }
}
