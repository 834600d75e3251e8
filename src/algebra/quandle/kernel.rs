//! The Cayley kernel, with a hash index from a permutation to the element that has it as its row.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::Quandle;
use crate::algebra::{Partition, Point};
use crate::control::checkpoint;

#[derive(Debug)]
pub(super) struct Kernel {
    pub(super) blocks: Partition,
    index: HashTable<Point>,
}

impl Kernel {
    pub(super) fn new(q: &Quandle) -> Kernel {
        let mut index: HashTable<Point> = HashTable::with_capacity(q.order());
        let row = |x: &Point| q.row(*x as usize);
        let links = (0..q.order() as Point).map(|x| {
            checkpoint();
            let hash = |y: &Point| FxBuildHasher.hash_one(row(y));
            *index
                .entry(hash(&x), |y| row(y) == row(&x), hash)
                .or_insert(x)
                .get() as usize
        });
        Kernel {
            blocks: Partition::from_links(links),
            index,
        }
    }

    pub(super) fn find(&self, q: &Quandle, row: &[Point]) -> Option<usize> {
        self.index
            .find(FxBuildHasher.hash_one(row), |&x| q.row(x as usize) == row)
            .map(|&x| x as usize)
    }
}
