//! A walk along a cycle, one isogeny at a time.

use super::{Atlas, Cycle};

/// Where a walk began and how far it has gone. It has a meaning only with the atlas it was made for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Walk {
    /// Into `Atlas::by_degree`.
    pub degree_index: usize,
    home: usize,
    /// Negative if it went backwards. At most one lap.
    pub steps: isize,
}

impl Walk {
    pub fn new(atlas: &Atlas) -> Self {
        Self { degree_index: atlas.best_degree(), home: 0, steps: 0 }
    }

    pub fn degree(self, atlas: &Atlas) -> u64 {
        atlas.by_degree[self.degree_index].degree
    }

    pub fn cycle_index(self, atlas: &Atlas) -> usize {
        let cycles = &atlas.by_degree[self.degree_index].cycles;
        cycles.iter().position(|cycle| cycle.curves.contains(&self.home)).expect("every curve is on a cycle")
    }

    pub fn cycle(self, atlas: &Atlas) -> &Cycle {
        &atlas.by_degree[self.degree_index].cycles[self.cycle_index(atlas)]
    }

    /// The curves visited, from home to the present one.
    pub fn trail(self, atlas: &Atlas) -> Vec<usize> {
        let curves = &self.cycle(atlas).curves;
        let start = curves.iter().take_while(|&&curve| curve != self.home).count() as isize;
        let after = |steps: isize| {
            curves[(start + steps * self.steps.signum()).rem_euclid(curves.len() as isize) as usize]
        };
        (0..=self.steps.abs()).map(after).collect()
    }

    pub fn curve(self, atlas: &Atlas) -> usize {
        self.trail(atlas).last().copied().unwrap_or(self.home)
    }

    /// Whether it has just gone all the way round.
    pub fn is_home(self, atlas: &Atlas) -> bool {
        self.steps.unsigned_abs() == self.cycle(atlas).curves.len()
    }

    /// One isogeny forward, or back for a `direction` of −1. Going on from home begins a new lap.
    pub fn step(self, atlas: &Atlas, direction: isize) -> Self {
        let is_new_lap = self.is_home(atlas) && self.steps.signum() == direction;
        Self { steps: if is_new_lap { direction } else { self.steps + direction }, ..self }
    }

    /// A new walk from the start of the cycle that is `offset` further on.
    pub fn on_other_cycle(self, atlas: &Atlas, offset: isize) -> Self {
        let cycles = &atlas.by_degree[self.degree_index].cycles;
        let index = (self.cycle_index(atlas) as isize + offset).rem_euclid(cycles.len() as isize);
        Self { home: cycles[index as usize].curves[0], steps: 0, ..self }
    }

    /// A new walk from the present curve, with the next ℓ.
    pub fn with_next_degree(self, atlas: &Atlas) -> Self {
        Self {
            degree_index: (self.degree_index + 1) % atlas.by_degree.len(),
            home: self.curve(atlas),
            steps: 0,
        }
    }
}
