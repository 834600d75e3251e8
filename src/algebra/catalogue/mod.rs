//! Every quandle of a small order, once up to isomorphism, in an order that is fixed for good.
//!
//! A quandle that is not connected has *descriptions* (s, k, table): s is its least orbit size, the last s elements
//! of the table are an orbit, and the others form catalogue entry k of order n − s exactly. Its entry is the table of
//! its least description, and entries are sorted by those. Connected quandles come last, each as its least table, in
//! increasing order. Tables compare row by row.
//!
//! The rule is also the method. One *unit* of work adds an orbit of size s to entry k, and keeps the results that no
//! earlier unit can make. Units are independent, so they run in parallel, on demand, or on different machines.

mod affine;
mod connected;
mod extend;
mod rows;

pub(crate) use affine::affine_quandles;

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::{LimitExceeded, Quandle};
use crate::control::{Task, in_parallel};
use crate::limits::CATALOGUE_ORDER;
use crate::memory;
use rows::Packed;

/// The numbers of quandles by order (Vojtěchovský and Yang). They scale the progress bar and let a number that is too
/// large be refused at once; no result comes from them.
pub(crate) const PUBLISHED_COUNTS: [usize; 12] =
    [0, 1, 1, 3, 7, 22, 73, 298, 1581, 11_079, 102_771, 1_275_419];

#[derive(Clone, Debug)]
struct Entry {
    table: Packed,
    /// The canonical table, by which isomorphic quandles are looked up.
    key: Packed,
}

/// The next unit: the orbit size, where anything above half the order means the connected quandles, and the entry.
#[derive(Clone, Copy, Debug, Default)]
struct Cursor {
    sizes_done: usize,
    parent: usize,
    units_done: usize,
    finished: bool,
}

/// What has been generated of one order.
#[derive(Debug, Default)]
struct Shelf {
    entries: Vec<Entry>,
    index: HashTable<u32>,
    cursor: Cursor,
}

impl Shelf {
    fn find(&self, key: &Packed) -> Option<usize> {
        self.index
            .find(FxBuildHasher.hash_one(key), |&k| {
                self.entries[k as usize].key == *key
            })
            .map(|&k| k as usize)
    }

    fn push(&mut self, entry: Entry) {
        let (hash, entries) = (FxBuildHasher.hash_one(entry.key), &mut self.entries);
        entries.push(entry);
        self.index
            .insert_unique(hash, entries.len() as u32 - 1, |&k| {
                FxBuildHasher.hash_one(entries[k as usize].key)
            });
    }
}

/// The small quandles, generated as far as they are asked for and then kept. Numbers count from 1.
#[derive(Debug, Default)]
pub struct Catalogue {
    shelves: [Shelf; CATALOGUE_ORDER.max + 1],
}

/// A walk through one of several disjoint shares of an order. Units are dealt to the shares in turn.
#[derive(Debug)]
pub(crate) struct Share {
    order: usize,
    part: usize,
    parts: usize,
    cursor: Cursor,
    ready: std::vec::IntoIter<Entry>,
}

impl Share {
    /// The order is within the limit, and `part` is below `parts`.
    pub(crate) fn new(order: usize, part: usize, parts: usize) -> Share {
        Share {
            order,
            part,
            parts,
            cursor: Cursor::default(),
            ready: Vec::new().into_iter(),
        }
    }

    pub(crate) fn next(&mut self, catalogue: &mut Catalogue) -> Option<Quandle> {
        while self.ready.len() == 0 && !self.cursor.finished {
            let (entries, cursor) =
                catalogue.run_batch(self.order, self.cursor, self.part, self.parts);
            (self.ready, self.cursor) = (entries.into_iter(), cursor);
        }
        self.ready
            .next()
            .map(|entry| entry.table.quandle(self.order))
    }
}

/// Announces a walk through about one in `parts` of the quandles of an order.
pub(crate) fn task(order: usize, parts: usize) -> Task {
    Task::start(
        format!("quandles of order {order}"),
        PUBLISHED_COUNTS[order].div_ceil(parts),
    )
}

impl Catalogue {
    /// Entry `number` among the quandles of this order, or `None` if there are fewer.
    pub fn get(&mut self, order: usize, number: usize) -> Result<Option<Quandle>, LimitExceeded> {
        self.generate(CATALOGUE_ORDER.check(&order)?, |shelf| {
            shelf.entries.len() >= number
        });
        Ok(self.shelves[order]
            .entries
            .get(number.wrapping_sub(1))
            .map(|entry| entry.table.quandle(order)))
    }

    /// The number of quandles of this order.
    pub fn count(&mut self, order: usize) -> Result<usize, LimitExceeded> {
        self.generate(CATALOGUE_ORDER.check(&order)?, |_| false);
        Ok(self.shelves[order].entries.len())
    }

    /// The number of the entry that is isomorphic to q.
    pub fn identify(&mut self, q: &Quandle) -> Result<usize, LimitExceeded> {
        let order = CATALOGUE_ORDER.check(&q.order())?;
        let key = Packed::key(q);
        self.generate(order, |shelf| shelf.find(&key).is_some());
        Ok(self.shelves[order]
            .find(&key)
            .expect("the catalogue is complete")
            + 1)
    }

    fn generate(&mut self, order: usize, enough: impl Fn(&Shelf) -> bool) {
        let mut progress: Option<Task> = None;
        while order > 0 && !self.shelves[order].cursor.finished && !enough(&self.shelves[order]) {
            progress
                .get_or_insert_with(|| task(order, 1))
                .reach(self.shelves[order].entries.len());
            let (entries, cursor) = self.run_batch(order, self.shelves[order].cursor, 0, 1);
            memory::require_growth(&self.shelves[order].entries, entries.len());
            // No checkpoint from here on, so that an interruption leaves the shelf consistent.
            entries
                .into_iter()
                .for_each(|entry| self.shelves[order].push(entry));
            self.shelves[order].cursor = cursor;
        }
    }

    /// Runs the next units that fall to this share. Batches start small, so that a search can stop early.
    fn run_batch(
        &mut self,
        order: usize,
        mut cursor: Cursor,
        part: usize,
        parts: usize,
    ) -> (Vec<Entry>, Cursor) {
        let size = cursor.sizes_done + 1;
        let is_mine = |unit: usize| unit % parts == part;
        if 2 * size > order {
            cursor.finished = true;
            return (
                if is_mine(cursor.units_done) {
                    connected::generate(order)
                } else {
                    Vec::new()
                },
                cursor,
            );
        }
        let end = cursor.parent + (cursor.units_done + 16).min(parts.saturating_mul(1024));
        self.generate(order - size, |shelf| shelf.entries.len() > end);
        self.generate(size, |_| false);
        let orbits: Vec<extend::Orbit> = self.shelves[size]
            .entries
            .iter()
            .filter_map(|entry| extend::Orbit::new(entry, size))
            .collect();
        let parents = &self.shelves[order - size];
        let batch = cursor.parent..end.min(parents.entries.len());
        let mine = batch
            .clone()
            .filter(|k| is_mine(cursor.units_done + k - cursor.parent))
            .collect::<Vec<usize>>();
        let entries = in_parallel(&mine, |&k| {
            extend::children(parents, k, order - size, &orbits)
        })
        .concat();
        cursor.units_done += batch.len();
        (cursor.sizes_done, cursor.parent) = if end < parents.entries.len() {
            (size - 1, end)
        } else {
            (size, 0)
        };
        (entries, cursor)
    }
}
