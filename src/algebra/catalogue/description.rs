//! The least description of a quandle, worked out from the quandle alone. It tells which of two quandles comes first
//! in the catalogue when neither has been generated.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::connected::least_table;
use super::entries::{ClassKey, PackedTable};
use super::partial_table::PartialTable;
use super::relabelling::Relabellings;
use super::row::{PointSet, Row};
use crate::algebra::Quandle;
use crate::control::checkpoint;

/// A least description, with the parent's own in place of its number. Those of one order compare, field by field, as
/// the numbers do. A connected quandle has no parent, and comes last because its orbit is the largest.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Description {
    pub(super) orbit_size: usize,
    pub(super) parent: Option<Arc<Description>>,
    pub(super) table: PackedTable,
}

/// The descriptions found so far, by order and class. Removing orbits in different sequences leads to the same few.
#[derive(Debug, Default)]
pub(super) struct Descriptions(FxHashMap<(usize, ClassKey), Arc<Description>>);

/// One way to take a smallest orbit out of a quandle.
struct Removal {
    orbit: PointSet,
    /// The other elements, in their canonical order.
    rest: Vec<usize>,
    parent: Arc<Description>,
}

impl Descriptions {
    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn of(&mut self, q: &Quandle) -> Arc<Description> {
        let class = (q.order(), ClassKey::of(q));
        if let Some(known) = self.0.get(&class) {
            return known.clone();
        }
        let description = Arc::new(self.work_out(q));
        self.0.insert(class, description.clone());
        description
    }

    /// The least orbit size, and the first quandle that removing such an orbit leaves. They name the unit that makes q.
    pub(super) fn unit_of(&mut self, q: &Quandle) -> (usize, Option<Arc<Description>>) {
        match self.least_removals(q).pop() {
            Some(removal) => (removal.orbit.len(), Some(removal.parent)),
            None => (q.order(), None),
        }
    }

    fn work_out(&mut self, q: &Quandle) -> Description {
        let removals = self.least_removals(q);
        let Some(first) = removals.first() else {
            return Description {
                orbit_size: q.order(),
                parent: None,
                table: least_table(q),
            };
        };
        let orbit_size = first.orbit.len();
        let parent = first.parent.table.quandle(first.rest.len());
        let table_after = |removal: &Removal| table_with_parent(q, removal, &parent);
        let tables = removals.iter().map(table_after).collect();
        let least_tables = Relabellings::new(&parent, orbit_size).least_tables(tables);
        Description {
            orbit_size,
            parent: Some(first.parent.clone()),
            table: least_tables[0],
        }
    }

    /// The removals that leave the earliest quandle. There are none if q is connected.
    fn least_removals(&mut self, q: &Quandle) -> Vec<Removal> {
        checkpoint();
        let mut removals = Vec::new();
        for orbit in smallest_orbits(q) {
            let others: Vec<usize> = (0..q.order()).filter(|&x| !orbit.contains(x)).collect();
            if others.is_empty() {
                continue;
            }
            let remainder = q.restricted(&others);
            let parent = self.of(&remainder);
            let canonical = remainder.canonical_order().iter();
            let rest = canonical.map(|&i| others[i as usize]).collect();
            removals.push(Removal {
                orbit,
                rest,
                parent,
            });
        }
        let earliest = removals
            .iter()
            .map(|removal| &removal.parent)
            .min()
            .cloned();
        removals.retain(|removal| Some(&removal.parent) == earliest.as_ref());
        removals
    }
}

fn smallest_orbits(q: &Quandle) -> Vec<PointSet> {
    let table = PartialTable::of(q);
    let mut orbits = Vec::new();
    for x in 0..q.order() {
        let orbit = table.orbit(x);
        if orbit.least() == Some(x) {
            orbits.push(orbit);
        }
    }
    let least_size = orbits.iter().map(|orbit| orbit.len()).min();
    orbits.retain(|orbit| Some(orbit.len()) == least_size);
    orbits
}

/// A table of q that has the removed orbit last, and exactly the table of `parent` before it. Matching the canonical
/// orders of two isomorphic quandles is an isomorphism.
fn table_with_parent(q: &Quandle, removal: &Removal, parent: &Quandle) -> PackedTable {
    let mut new_name = Row::IDENTITY;
    for (&x, &name) in removal.rest.iter().zip(parent.canonical_order()) {
        new_name.send(x, name as usize);
    }
    for (i, x) in removal.orbit.iter().enumerate() {
        new_name.send(x, parent.order() + i);
    }
    let table = PartialTable::of(q).packed();
    table.relabelled(q.order(), &new_name)
}
