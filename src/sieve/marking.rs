//! The sieve proper: adds every sieving prime's mark to the cells of its multiples.

use fearless_simd::dispatch;
use num_integer::Roots;

use super::{
    Detail, Sieve,
    cell::Cell,
    marks::{Mark, Pattern},
    row::Row,
};

/// Frequent marks are made block by block, so that their cells stay in the first-level cache.
const BLOCK_LEN: usize = 1 << 14;
const FREQUENT_MODULUS_LIMIT: u64 = 1 << 10;

/// Fills `cells` with one cell for each N of `row`.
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
    let by_genus_type: [Cell; 32] = std::array::from_fn(|i| match row.genus_type(i) {
        genus_type if genus_type.can_split(sieve.p) => {
            Cell::generators(genus_type.extra_generators())
        }
        _ => Cell::CANNOT_SPLIT,
    });
    // One spare cell takes the marks that fall past the end.
    cells.resize(row.len + 1, Cell::default());
    dispatch!(sieve.instructions.level(), _ => {
        for (index, block) in cells[..row.len].chunks_mut(BLOCK_LEN).enumerate() {
            let part = row.part(index * BLOCK_LEN, block.len());
            let (whole, rest) = block.as_chunks_mut();
            whole.fill(by_genus_type);
            rest.copy_from_slice(&by_genus_type[..rest.len()]);
            for pattern in &marks.patterns {
                add_pattern(pattern, part, block);
            }
            for list in &lists {
                add_frequent(list.frequent, part, block);
            }
        }
        for list in &lists {
            add_rare(list.rare, row, cells);
        }
    });
    cells.truncate(row.len);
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

#[inline(always)]
fn add_pattern(pattern: &Pattern, row: Row, mut cells: &mut [Cell]) {
    let mut source =
        &pattern.cells[pattern.period.modulus as usize - pattern.period.first_multiple(row)..];
    while !cells.is_empty() {
        let (run, rest) = cells.split_at_mut(source.len().min(cells.len()));
        for (cell, &mark) in run.iter_mut().zip(source) {
            cell.add(mark);
        }
        (cells, source) = (rest, &pattern.cells);
    }
}

#[inline(always)]
fn add_frequent(marks: &[Mark], row: Row, cells: &mut [Cell]) {
    for &Mark { stride, cell } in marks {
        let mut i = stride.first_multiple(row);
        while i < cells.len() {
            cells[i].add(cell);
            i += stride.modulus as usize;
        }
    }
}

/// A rare mark lands ⌊len/modulus⌋ times or once more. Making the last one unconditionally, on the
/// spare cell if it misses, leaves no branch to mispredict.
#[inline(always)]
fn add_rare(marks: &[Mark], row: Row, cells: &mut [Cell]) {
    for &Mark { stride, cell } in marks {
        let modulus = stride.modulus as usize;
        let mut i = stride.first_multiple(row);
        let mut covered = modulus;
        while covered <= row.len {
            cells[i].add(cell);
            i += modulus;
            covered += modulus;
        }
        cells[i.min(row.len)].add(cell);
    }
}
