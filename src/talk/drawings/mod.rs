//! The pictures that several scenes share.

pub(super) mod chart;
pub(super) mod circle;
pub(super) mod curve_points;
pub(super) mod gallery;

/// At most `count` of `items`, evenly spread and with the last among them.
pub(super) fn spread<T: Copy>(items: &[T], count: usize) -> Vec<T> {
    let count = count.min(items.len());
    (1..=count)
        .map(|part| items[part * items.len() / count - 1])
        .collect()
}
