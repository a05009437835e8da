//! The sieve proper: adds every sieving prime's mark to the cells of its multiples.

use fearless_simd::dispatch;
use num_integer::Roots;

use super::{
    Detail, Sieve,
    cell::Cell,
    marks::{Mark, Pattern, RUN_LEN},
    row::{CLASSES, Row},
};

/// Frequent marks are made block by block, so that their cells stay in the first-level cache.
const BLOCK_LEN: usize = 1 << 14;
const FREQUENT_MODULUS_LIMIT: u64 = 1 << 10;

/// Fills `cells` with one cell for each N of `row`. Further cells, which mean nothing, complete the
/// last run.
pub(super) fn mark(sieve: &Sieve, row: Row, detail: Detail, cells: &mut Vec<Cell>) {
    let marks = &sieve.marks;
    let bad_powers = if detail == Detail::AllOutcomes {
        marks.bad_powers()
    } else {
        &[]
    };
    let lists = [
        up_to(&marks.primes, row.last().sqrt()),
        up_to(&marks.good_powers, row.last()),
        up_to(bad_powers, row.last()),
    ];
    let by_class: [Cell; CLASSES] = std::array::from_fn(|i| match row.genus_type(i) {
        genus_type if genus_type.can_split(sieve.p) => {
            Cell::generators(genus_type.extra_generators())
        }
        _ => Cell::CANNOT_SPLIT,
    });
    let by_genus_type: [Cell; RUN_LEN] = std::array::from_fn(|i| by_class[i % CLASSES]);
    let mut readers: Vec<_> = marks
        .patterns
        .iter()
        .map(|pattern| PatternReader::new(pattern, row))
        .collect();
    // One spare cell takes the marks that fall past the end.
    cells.resize(row.len.next_multiple_of(RUN_LEN) + 1, Cell::default());
    dispatch!(sieve.instructions.level(), _ => {
        for first in (0..row.len).step_by(BLOCK_LEN) {
            let block = row.part(first, BLOCK_LEN.min(row.len - first));
            let cells = &mut cells[first..];
            for run in &mut cells.as_chunks_mut().0[..block.len.div_ceil(RUN_LEN)] {
                let mut sum = by_genus_type;
                for reader in &mut readers {
                    reader.add_next_run(&mut sum);
                }
                *run = sum;
            }
            // The cell past this block is the first of the next, which is then written afresh.
            for list in &lists {
                add_marks(list.frequent, block, cells);
            }
        }
        for list in &lists {
            add_marks(list.rare, row, cells);
        }
    });
}

/// A list of marks, cut in two at `FREQUENT_MODULUS_LIMIT`.
struct ByFrequency<'a> {
    frequent: &'a [Mark],
    rare: &'a [Mark],
}

/// The marks with a modulus up to `limit`.
fn up_to(marks: &[Mark], limit: u64) -> ByFrequency<'_> {
    let needed = &marks[..marks.partition_point(|mark| mark.stride.modulus <= limit)];
    let (frequent, rare) = needed
        .split_at(needed.partition_point(|mark| mark.stride.modulus < FREQUENT_MODULUS_LIMIT));
    ByFrequency { frequent, rare }
}

/// A pattern, with the place in its period that a row has reached.
struct PatternReader<'a> {
    cells: &'a [Cell],
    period: usize,
    place: usize,
}

impl<'a> PatternReader<'a> {
    fn new(pattern: &'a Pattern, row: Row) -> Self {
        let period = pattern.period.modulus as usize;
        Self {
            cells: &pattern.cells,
            period,
            place: period - pattern.period.first_multiple(row),
        }
    }

    #[inline(always)]
    fn add_next_run(&mut self, run: &mut [Cell; RUN_LEN]) {
        for (cell, &mark) in run.iter_mut().zip(&self.cells[self.place..][..RUN_LEN]) {
            cell.add(mark);
        }
        let next = self.place + RUN_LEN;
        self.place = next.min(next.wrapping_sub(self.period));
    }
}

/// A mark lands ⌊len/modulus⌋ times or once more. Making the last one unconditionally, on the
/// spare cell if it misses, leaves no branch to mispredict.
#[inline(always)]
fn add_marks(marks: &[Mark], row: Row, cells: &mut [Cell]) {
    for &Mark { stride, cell } in marks {
        let modulus = stride.modulus as usize;
        let mut i = stride.first_multiple(row);
        let mut covered = modulus;
        // Four at a time spare most of the loop's own work.
        while covered + 3 * modulus <= row.len {
            for _ in 0..4 {
                cells[i].add(cell);
                i += modulus;
            }
            covered += 4 * modulus;
        }
        while covered <= row.len {
            cells[i].add(cell);
            i += modulus;
            covered += modulus;
        }
        cells[i.min(row.len)].add(cell);
    }
}
