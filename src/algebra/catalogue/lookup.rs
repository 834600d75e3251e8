//! Going from a number to its quandle and back, by running only the units since the last mark of the index.
//!
//! Their parents are looked up in the same way. An order that the index lacks is run from its first unit.

use std::cell::RefCell;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::connected::stored_connected_entries;
use super::description::Descriptions;
use super::entries::{ClassKey, PackedTable};
use super::extend::{Homogeneous, children};
use super::index::{indexed_count, last_mark};
use crate::algebra::Quandle;
use crate::control::checkpoint;

/// Once this many units, entries and descriptions are remembered, they are all forgotten. Each takes some 200 bytes.
const MAX_REMEMBERED: usize = 1 << 20;

/// What earlier lookups have found. Indices count from 0.
#[derive(Debug, Default)]
pub(super) struct Lookup {
    /// The entries of a unit, by its order and number.
    units: FxHashMap<(usize, usize), Arc<[PackedTable]>>,
    entry_count: usize,
    descriptions: Descriptions,
    /// The possible orbits, by size.
    orbits: FxHashMap<usize, Arc<[Homogeneous]>>,
}

/// How many units of an order add an orbit of this size.
fn parent_count(order: usize, orbit_size: usize) -> usize {
    indexed_count(order - orbit_size).expect("the index has every order of a parent")
}

/// How many units of an order add a smaller orbit than this. The size of a connected quandle is its order.
fn units_before(order: usize, orbit_size: usize) -> usize {
    let smaller = (1..=order / 2).filter(|&size| size < orbit_size);
    smaller.map(|size| parent_count(order, size)).sum()
}

impl Lookup {
    /// The quandle with this index among those of a positive order, if there are so many.
    pub(super) fn get(&mut self, order: usize, index: usize) -> Option<Quandle> {
        let mark = last_mark(order, |mark| mark.entries <= index);
        let connected_unit = units_before(order, order);
        let mut entries_before = mark.entries;
        for unit in mark.units..=connected_unit {
            let entries = self.run(order, unit);
            if let Some(entry) = entries.get(index - entries_before) {
                return Some(entry.quandle(order));
            }
            entries_before += entries.len();
        }
        None
    }

    /// The index of the entry that is isomorphic to q.
    pub(super) fn identify(&mut self, q: &Quandle) -> usize {
        let order = q.order();
        let (orbit_size, parent) = self.descriptions.unit_of(q);
        let mut unit = units_before(order, orbit_size);
        if let Some(parent) = parent {
            unit += self.identify(&parent.table.quandle(order - orbit_size));
        }

        let mark = last_mark(order, |mark| mark.units <= unit);
        let mut entries_before = mark.entries;
        for earlier in mark.units..unit {
            entries_before += self.run(order, earlier).len();
        }
        let key = ClassKey::of(q);
        let entries = self.run(order, unit);
        let position = entries.iter().position(|entry| entry.key(order) == key);
        entries_before + position.expect("the unit of its least description makes a quandle")
    }

    /// The entries of a unit.
    fn run(&mut self, order: usize, unit: usize) -> Arc<[PackedTable]> {
        checkpoint();
        if let Some(known) = self.units.get(&(order, unit)) {
            return known.clone();
        }
        if self.units.len() + self.entry_count + self.descriptions.len() > MAX_REMEMBERED {
            *self = Lookup::default();
        }
        let orbit_size = (1..=order / 2).find(|&size| unit < units_before(order, size + 1));
        let entries: Arc<[PackedTable]> = match orbit_size {
            Some(size) => self.extend(order - size, unit - units_before(order, size), size),
            None => stored_connected_entries(order),
        }
        .into();
        self.entry_count += entries.len();
        self.units.insert((order, unit), entries.clone());
        entries
    }

    fn extend(&mut self, parent_order: usize, index: usize, orbit_size: usize) -> Vec<PackedTable> {
        let parent = self.get(parent_order, index);
        let parent = parent.expect("the index counts the parents");
        let orbits = self.orbits(orbit_size);
        let descriptions = RefCell::new(&mut self.descriptions);
        let compare_with_parent = |q: &Quandle| {
            let mut descriptions = descriptions.borrow_mut();
            descriptions.of(q).cmp(&descriptions.of(&parent))
        };
        children(&parent, &orbits, &compare_with_parent)
    }

    fn orbits(&mut self, size: usize) -> Arc<[Homogeneous]> {
        if let Some(known) = self.orbits.get(&size) {
            return known.clone();
        }
        let quandles = (0..).map_while(|index| self.get(size, index));
        let orbits: Arc<[Homogeneous]> = Homogeneous::among(quandles).into();
        self.orbits.insert(size, orbits.clone());
        orbits
    }
}
