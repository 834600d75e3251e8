//! The cycles of a permutation that is given by its images, such as a row of a table.

use crate::algebra::Point;

/// Visits the least element and the length of every cycle, fixed points included.
pub(crate) fn for_each_cycle(images: &[Point], mut visit: impl FnMut(usize, usize)) {
    let mut is_seen = vec![false; images.len()];
    for start in 0..images.len() {
        let mut x = start;
        let mut length = 0;
        while !is_seen[x] {
            is_seen[x] = true;
            x = images[x] as usize;
            length += 1;
        }
        if length > 0 {
            visit(start, length);
        }
    }
}

/// The lengths of the cycles that move something, in increasing order.
pub(crate) fn cycle_type(images: &[Point]) -> Vec<usize> {
    let mut lengths = Vec::new();
    for_each_cycle(images, |_, length| {
        if length > 1 {
            lengths.push(length);
        }
    });
    lengths.sort_unstable();
    lengths
}
