//! Running the units in their order, as far as they are asked for, and keeping what they give.

use super::connected::connected_entries;
use super::entries::{ClassKey, Entries, Entry};
use super::extend::{Homogeneous, children};
use crate::algebra::{LimitExceeded, Quandle};
use crate::control::{Task, in_parallel};
use crate::limits::CATALOGUE_ORDER;

/// The numbers of quandles by order (Vojtěchovský and Yang). They scale the progress bar and let a number that is too
/// large be refused at once; no result comes from them.
pub(crate) const PUBLISHED_COUNTS: [usize; 12] =
    [0, 1, 1, 3, 7, 22, 73, 298, 1581, 11_079, 102_771, 1_275_419];

/// Units run in batches, which start small so that a search can stop early, and then double.
const FIRST_BATCH_UNITS: usize = 16;
/// A batch stops growing when it gives a share this many units.
const MAX_BATCH_UNITS: usize = 1024;

/// The small quandles, generated as far as they are asked for and then kept. Numbers count from 1.
#[derive(Debug, Default)]
pub struct Catalogue {
    /// For each order, the entries so far and the unit that comes next.
    entries: [Entries; CATALOGUE_ORDER.max + 1],
    cursors: [Cursor; CATALOGUE_ORDER.max + 1],
}

/// The next unit of an order. Units are sorted by the size of the orbit that they add, and then by the parent. The
/// last one makes all the connected quandles.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cursor {
    orbit_size: usize,
    parent_index: usize,
    /// How many units come before it.
    unit_number: usize,
    pub(super) is_finished: bool,
}

impl Default for Cursor {
    fn default() -> Cursor {
        Cursor {
            orbit_size: 1,
            parent_index: 0,
            unit_number: 0,
            is_finished: false,
        }
    }
}

/// The units whose numbers are congruent to `part` modulo `parts`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Units {
    pub(super) part: usize,
    pub(super) parts: usize,
}

impl Units {
    const ALL: Units = Units { part: 0, parts: 1 };

    fn contains(self, unit_number: usize) -> bool {
        unit_number % self.parts == self.part
    }
}

/// What some consecutive units gave, and the unit after them.
pub(super) struct Batch {
    pub(super) entries: Vec<Entry>,
    pub(super) next: Cursor,
}

/// Announces a walk through about one in `parts` of the quandles of an order.
pub(crate) fn task(order: usize, parts: usize) -> Task {
    let expected = PUBLISHED_COUNTS[order].div_ceil(parts);
    Task::start(format!("quandles of order {order}"), expected)
}

impl Catalogue {
    /// Entry `number` among the quandles of this order, or `None` if there are fewer.
    pub fn get(&mut self, order: usize, number: usize) -> Result<Option<Quandle>, LimitExceeded> {
        CATALOGUE_ORDER.check(&order)?;
        let Some(index) = number.checked_sub(1) else {
            return Ok(None);
        };
        self.generate_until(order, |entries| entries.len() > index);
        let entry = self.entries[order].list().get(index);
        Ok(entry.map(|entry| entry.table.quandle(order)))
    }

    /// The number of quandles of this order.
    pub fn count(&mut self, order: usize) -> Result<usize, LimitExceeded> {
        CATALOGUE_ORDER.check(&order)?;
        self.generate_all(order);
        Ok(self.entries[order].len())
    }

    /// The number of the entry that is isomorphic to q.
    pub fn identify(&mut self, q: &Quandle) -> Result<usize, LimitExceeded> {
        let order = CATALOGUE_ORDER.check(&q.order())?;
        let key = ClassKey::of(q);
        self.generate_until(order, |entries| entries.find(&key).is_some());
        let index = self.entries[order].find(&key);
        Ok(index.expect("the catalogue is complete") + 1)
    }

    fn generate_all(&mut self, order: usize) {
        self.generate_until(order, |_| false);
    }

    /// Generates entries until there are enough, or there are no more.
    fn generate_until(&mut self, order: usize, is_enough: impl Fn(&Entries) -> bool) {
        let is_done = |catalogue: &Catalogue| {
            catalogue.cursors[order].is_finished || is_enough(&catalogue.entries[order])
        };
        if order == 0 || is_done(self) {
            return;
        }
        let progress = task(order, 1);
        while !is_done(self) {
            progress.reach(self.entries[order].len());
            let batch = self.run_batch(order, self.cursors[order], Units::ALL);
            // No checkpoint may come between these two, so that a stop leaves the entries in step with the cursor.
            self.entries[order].append(batch.entries);
            self.cursors[order] = batch.next;
        }
    }

    /// Passes over some units from the cursor on, and runs those that are `wanted`.
    pub(super) fn run_batch(&mut self, order: usize, cursor: Cursor, wanted: Units) -> Batch {
        // If there are two orbits or more, the smallest has at most half of the elements.
        if 2 * cursor.orbit_size <= order {
            return self.run_extensions(order, cursor, wanted);
        }
        let entries = if wanted.contains(cursor.unit_number) {
            connected_entries(order)
        } else {
            Vec::new()
        };
        let next = Cursor {
            is_finished: true,
            ..cursor
        };
        Batch { entries, next }
    }

    /// A batch of units that all add an orbit of the cursor's size.
    fn run_extensions(&mut self, order: usize, cursor: Cursor, wanted: Units) -> Batch {
        let orbit_size = cursor.orbit_size;
        let parent_order = order - orbit_size;
        let longest = wanted.parts.saturating_mul(MAX_BATCH_UNITS);
        let length = longest.min(cursor.unit_number + FIRST_BATCH_UNITS);
        let start = cursor.parent_index;

        // One parent more than the batch needs shows whether it is the last for this orbit size.
        self.generate_until(parent_order, |entries| entries.len() > start + length);
        self.generate_all(orbit_size);
        let orbits = Homogeneous::among(&self.entries[orbit_size], orbit_size);
        let parents = &self.entries[parent_order];
        let end = parents.len().min(start + length);

        let unit_number = |parent_index: usize| cursor.unit_number + (parent_index - start);
        let indices: Vec<usize> = (start..end)
            .filter(|&index| wanted.contains(unit_number(index)))
            .collect();
        let run_unit = |&index: &usize| children(parents, index, parent_order, &orbits);
        let entries = in_parallel(&indices, run_unit).concat();

        let mut next = cursor;
        next.unit_number = unit_number(end);
        if end < parents.len() {
            next.parent_index = end;
        } else {
            next.orbit_size += 1;
            next.parent_index = 0;
        }
        Batch { entries, next }
    }
}
