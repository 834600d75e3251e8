//! Compact storage for the members of a lattice, of which there may be millions.

use crate::algebra::{LimitExceeded, Point};
use crate::limits::{LIST_LENGTH, RESULT_SIZE};
use crate::memory;

/// Lists of points, stored end to end.
#[derive(Debug, Default)]
pub(crate) struct Family {
    points: Vec<Point>,
    entries: Vec<Entry>,
}

/// One list, which is `points[start..end]`.
#[derive(Clone, Copy, Debug)]
struct Entry {
    sort_key: Point,
    start: u32,
    end: u32,
}

impl Family {
    /// Adds a list, and fails if the family is then too large.
    pub(super) fn push(&mut self, sort_key: usize, list: &[Point]) -> Result<(), LimitExceeded> {
        let start = self.points.len() as u32;
        memory::require_growth(&self.points, list.len());
        self.points.extend_from_slice(list);
        memory::require_growth(&self.entries, 1);
        self.entries.push(Entry {
            sort_key: sort_key as Point,
            start,
            end: self.points.len() as u32,
        });
        RESULT_SIZE.allow(self.points.len())?;
        LIST_LENGTH.allow(self.len())
    }

    /// Sorts the lists by their keys. Those with equal keys keep their order.
    pub(super) fn sort(&mut self) {
        // A stable sort borrows room for half of the entries.
        memory::require::<Entry>(self.len() / 2);
        self.entries.sort_by_key(|entry| entry.sort_key);
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn get(&self, index: usize) -> impl Iterator<Item = usize> + '_ {
        let Entry { start, end, .. } = self.entries[index];
        let list = &self.points[start as usize..end as usize];
        list.iter().map(|&x| x as usize)
    }
}
