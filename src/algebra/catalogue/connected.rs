//! The connected quandles of a small order.
//!
//! All rows of a connected quandle are conjugate, so each cycle type is searched on its own. After a relabelling, L_0
//! is the least permutation of that type that fixes 0. The other rows are chosen among its conjugates.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::entries::{Entry, PackedTable};
use super::partial_table::PartialTable;
use super::row::Row;
use crate::algebra::PermGroup;
use crate::control::{checkpoint, in_parallel};

/// Each connected quandle as its least table, in increasing order.
pub(super) fn connected_entries(order: usize) -> Vec<Entry> {
    let stabiliser_of_zero = Row::all_in(&PermGroup::symmetric(order - 1), 1);
    let mut by_cycle_type: BTreeMap<u64, Vec<Row>> = BTreeMap::new();
    for &row in &stabiliser_of_zero {
        checkpoint();
        let class = by_cycle_type.entry(row.cycle_type(order)).or_default();
        class.push(row);
    }
    let classes: Vec<Vec<Row>> = by_cycle_type.into_values().collect();

    let search = |class: &Vec<Row>| least_tables(order, class, &stabiliser_of_zero);
    let mut tables = in_parallel(&classes, search).concat();
    tables.sort_unstable();
    tables.dedup();
    let entry = |table: PackedTable| Entry::new(table, order);
    tables.into_iter().map(entry).collect()
}

/// The least tables, with repeats, of the connected quandles whose L_0 is in this class of the stabiliser of 0.
fn least_tables(order: usize, class: &[Row], stabiliser_of_zero: &[Row]) -> Vec<PackedTable> {
    let first_row = *class.iter().min().expect("a class is not empty");
    let centraliser = centraliser(stabiliser_of_zero, &first_row);
    let mut start = PartialTable::EMPTY;
    start.set(0, first_row);
    let mut search = Search {
        order,
        class,
        found: Vec::new(),
    };
    search.complete(&start, &centraliser);

    // Aut is transitive, so the least table can be reached by a relabelling that fixes 0. That relabelling must keep
    // the first row too, which is the least already.
    let least = |table: &PartialTable| table.least_relabelling(order, centraliser.iter().copied());
    search.found.iter().map(least).collect()
}

/// The members of a group that commute with the row.
fn centraliser(group: &[Row], row: &Row) -> Vec<Row> {
    let members = group.iter().copied();
    members.filter(|g| g.commutes_with(row)).collect()
}

/// The members of a group that fix x.
fn stabiliser(group: &[Row], x: usize) -> Vec<Row> {
    let members = group.iter().copied();
    members.filter(|g| g.apply(x) == x).collect()
}

struct Search<'a> {
    order: usize,
    /// The permutations that fix 0 and have the chosen cycle type.
    class: &'a [Row],
    found: Vec<PartialTable>,
}

impl Search<'_> {
    /// Finds every connected completion of the table, up to isomorphism.
    ///
    /// The known elements form a subquandle. If it is proper, it is not a union of orbits, so some unknown row leads
    /// out of it, and that row is chosen next. `symmetries` are all the permutations that fix the known elements and
    /// commute with their rows. They take completions to completions, so one choice from each of their orbits is enough.
    fn complete(&mut self, table: &PartialTable, symmetries: &[Row]) {
        if table.known_count() == self.order {
            let is_connected = table.orbit(0).len() == self.order;
            if is_connected {
                self.found.push(*table);
            }
            return;
        }
        for x in 0..self.order {
            let is_least_in_orbit = || symmetries.iter().all(|g| g.apply(x) >= x);
            if !table.knows(x) && is_least_in_orbit() {
                self.choose_row(table, x, &stabiliser(symmetries, x));
            }
        }
    }

    /// Tries the rows for x that lead out of the known elements, up to conjugation by the symmetries, which fix x.
    fn choose_row(&mut self, table: &PartialTable, x: usize, symmetries: &[Row]) {
        let zero_to_x = Row::transposition(0, x);
        let mut covered: FxHashSet<u64> = FxHashSet::default();
        for row_fixing_zero in self.class {
            checkpoint();
            let row = row_fixing_zero.conjugated_by(&zero_to_x);
            let leads_out = table.known().any(|y| !table.knows(row.apply(y)));
            if !leads_out || covered.contains(&row.packed()) {
                continue;
            }
            if let Some(larger) = table.with(x, row) {
                covered.extend(symmetries.iter().map(|g| row.conjugated_by(g).packed()));
                self.complete(&larger, &centraliser(symmetries, &row));
            }
        }
    }
}
