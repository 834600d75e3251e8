//! The connected quandles of a small order.
//!
//! All rows have one cycle type, so L_0 is taken to be the least permutation of that type that fixes 0, and other
//! rows are chosen among its conjugates. While some rows are unknown, one of them must lead out of the known part.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::rows::{Partial, Row};
use super::{Entry, Packed};
use crate::algebra::PermGroup;
use crate::control::{checkpoint, in_parallel};

/// Four bits for the number of cycles of each length.
fn cycle_counts(row: &Row, order: usize) -> u64 {
    let (mut seen, mut counts) = (0_u16, 0);
    for start in 0..order {
        let (mut x, mut len) = (start, 0);
        while seen >> x & 1 == 0 {
            seen |= 1 << x;
            (x, len) = (row.at(x), len + 1);
        }
        counts += u64::from(len > 0) << (4 * len);
    }
    counts
}

/// `symmetries` are all the permutations that fix the known elements and commute with their rows.
fn complete(
    partial: &Partial,
    order: usize,
    class: &[Row],
    symmetries: &[Row],
    found: &mut Vec<Partial>,
) {
    if partial.known().count() == order {
        return found.extend((partial.orbit(0).count_ones() as usize == order).then_some(*partial));
    }
    for x in (0..order).filter(|&x| !partial.knows(x) && symmetries.iter().all(|g| g.at(x) >= x)) {
        let fixing: Vec<Row> = symmetries
            .iter()
            .copied()
            .filter(|g| g.at(x) == x)
            .collect();
        let mut swap = Row::IDENTITY;
        swap.0.swap(0, x);
        let mut seen: FxHashSet<u64> = FxHashSet::default();
        for row in class.iter().map(|row| row.conjugated_by(&swap)) {
            checkpoint();
            if partial.known().all(|y| partial.knows(row.at(y))) || seen.contains(&row.word()) {
                continue;
            }
            if let Some(larger) = partial.with(x, row) {
                seen.extend(fixing.iter().map(|g| row.conjugated_by(g).word()));
                let remaining: Vec<Row> = fixing
                    .iter()
                    .copied()
                    .filter(|g| g.commutes_with(&row))
                    .collect();
                complete(&larger, order, class, &remaining, found);
            }
        }
    }
}

pub(super) fn generate(order: usize) -> Vec<Entry> {
    let fixing_zero = Row::all_in(&PermGroup::symmetric(order - 1), 1);
    let mut classes: BTreeMap<u64, Vec<Row>> = BTreeMap::new();
    for row in &fixing_zero {
        checkpoint();
        classes
            .entry(cycle_counts(row, order))
            .or_default()
            .push(*row);
    }
    let of_type = |class: &Vec<Row>| {
        let first = class.iter().copied().fold(class[0], Row::min);
        let centraliser: Vec<Row> = fixing_zero
            .iter()
            .copied()
            .filter(|g| g.commutes_with(&first))
            .collect();
        let (mut start, mut found) = (Partial::EMPTY, Vec::new());
        start.set(0, first);
        complete(&start, order, class, &centraliser, &mut found);
        // The quandle is homogeneous, so its least table keeps 0 in place, and then keeps row 0 too.
        found
            .iter()
            .map(|whole| whole.least(order, centraliser.iter().copied()))
            .collect::<Vec<Packed>>()
    };
    let mut tables: Vec<Packed> =
        in_parallel(&classes.into_values().collect::<Vec<Vec<Row>>>(), of_type).concat();
    tables.sort_unstable();
    tables.dedup();
    tables.into_iter().map(|table| table.entry(order)).collect()
}
