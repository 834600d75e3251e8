//! The lattices of congruences and of subquandles.
//!
//! Both are listed by Kuznetsov's Close-by-One: a member is extended by one generator, and the extension is dropped as
//! soon as its closure gains anything that comes before that generator. Each member is then met exactly once, with no
//! table of those seen.

mod congruences;
mod subquandles;

use super::{LimitExceeded, Point};
use crate::limits::{LIST_LENGTH, RESULT_SIZE};
use crate::memory;

/// Lists of points, stored end to end.
#[derive(Debug, Default)]
pub(crate) struct Family {
    points: Vec<Point>,
    /// Where each list starts and ends, after the key that orders it.
    entries: Vec<(Point, u32, u32)>,
}

impl Family {
    fn push(
        &mut self,
        key: usize,
        points: impl ExactSizeIterator<Item = Point>,
    ) -> Result<(), LimitExceeded> {
        let start = self.points.len() as u32;
        memory::require_growth(&self.points, points.len());
        self.points.extend(points);
        memory::require_growth(&self.entries, 1);
        self.entries
            .push((key as Point, start, self.points.len() as u32));
        RESULT_SIZE
            .allow(self.points.len())
            .and_then(|()| LIST_LENGTH.allow(self.len()))
    }

    fn sorted(mut self) -> Family {
        // A stable sort borrows room for half of the entries.
        memory::require::<(Point, u32, u32)>(self.len() / 2);
        self.entries.sort_by_key(|entry| entry.0);
        self
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn get(&self, index: usize) -> impl Iterator<Item = usize> + '_ {
        let (_, start, end) = self.entries[index];
        self.points[start as usize..end as usize]
            .iter()
            .map(|&x| x as usize)
    }
}
