//! A walk along a cycle, one isogeny at a time, as a user takes it.

use super::{CurveTable, Cycle, Stop, cycles::Location};

/// Where a walk began and how far it has gone. It has a meaning only with the table of curves that
/// it was made for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Walk {
    /// The index of its degree in `CurveTable::by_degree`.
    pub degree_index: usize,
    /// The curve at which it began.
    home: Location,
    /// The steps taken since, which are negative if it went backwards. They make at most one lap.
    pub steps: i64,
}

impl Walk {
    pub fn new(curve_table: &CurveTable) -> Self {
        Self {
            degree_index: curve_table.best_degree(),
            home: Location { cycle: 0, index: 0 },
            steps: 0,
        }
    }

    pub fn degree(self, curve_table: &CurveTable) -> u64 {
        curve_table.by_degree[self.degree_index].degree
    }

    pub fn cycle_index(self) -> usize {
        self.home.cycle
    }

    pub fn cycle(self, curve_table: &CurveTable) -> Cycle {
        curve_table.by_degree[self.degree_index].cycles[self.home.cycle]
    }

    /// The present curve.
    pub fn stop(self, curve_table: &CurveTable) -> Stop {
        let cycle = self.cycle(curve_table);
        cycle.stop((self.home.index + cycle.length).wrapping_add_signed(self.steps))
    }

    /// Whether it has been at the curve with this `index` on its cycle.
    pub fn has_visited(self, curve_table: &CurveTable, index: u64) -> bool {
        let ahead = index as i64 - self.home.index as i64;
        let distance = if self.steps < 0 { -ahead } else { ahead };
        distance.rem_euclid(self.cycle(curve_table).length as i64) <= self.steps.abs()
    }

    /// Whether it has just gone all the way round.
    pub fn is_home(self, curve_table: &CurveTable) -> bool {
        self.steps.unsigned_abs() == self.cycle(curve_table).length
    }

    /// One isogeny forward, or back for a `direction` of −1. Going on from home begins a new lap.
    pub fn step(self, curve_table: &CurveTable, direction: isize) -> Self {
        let direction = direction as i64;
        let is_new_lap = self.is_home(curve_table) && self.steps.signum() == direction;
        Self {
            steps: if is_new_lap {
                direction
            } else {
                self.steps + direction
            },
            ..self
        }
    }

    /// A new walk from the start of the cycle that is `offset` further on.
    pub fn on_other_cycle(self, curve_table: &CurveTable, offset: isize) -> Self {
        let count = curve_table.by_degree[self.degree_index].cycles.len() as isize;
        let cycle = (self.home.cycle as isize + offset).rem_euclid(count) as usize;
        Self {
            home: Location { cycle, index: 0 },
            steps: 0,
            ..self
        }
    }

    /// A new walk from the present curve, with the next ℓ.
    pub fn with_next_degree(self, curve_table: &CurveTable) -> Self {
        let degree_index = (self.degree_index + 1) % curve_table.by_degree.len();
        let home = curve_table.by_degree[degree_index]
            .locate(self.stop(curve_table).form)
            .expect("every curve is on a cycle");
        Self {
            degree_index,
            home,
            steps: 0,
        }
    }
}
