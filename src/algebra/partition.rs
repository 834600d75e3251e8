//! Partitions of positions, and the union-find structure that builds them.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::control::checkpoint;
use crate::memory;

/// A partition of the positions `0..n`. Blocks are numbered in the order of their first elements.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Partition {
    block_of: Vec<u32>,
    firsts: Vec<u32>,
}

impl Partition {
    /// Puts two positions in one block when their keys are equal.
    pub fn from_keys<K: Hash + Eq>(keys: impl IntoIterator<Item = K>) -> Partition {
        let mut first_with: FxHashMap<K, usize> = FxHashMap::default();
        Partition::from_links(keys.into_iter().enumerate().map(|(x, key)| {
            checkpoint();
            if first_with.len() == first_with.capacity() {
                // A full map moves to one of twice the size, with an eighth more left empty.
                memory::require::<(K, usize)>(first_with.len() * 16 / 7);
            }
            *first_with.entry(key).or_insert(x)
        }))
    }

    /// Each position names an earlier one in its block, or itself if it is the first.
    pub(crate) fn from_links(links: impl Iterator<Item = usize>) -> Partition {
        let capacity = links.size_hint().0;
        memory::require::<u32>(capacity);
        let (mut block_of, mut firsts) = (
            Vec::with_capacity(capacity),
            Vec::with_capacity(capacity.min(16)),
        );
        for (x, link) in links.enumerate() {
            if link == x {
                memory::require_growth(&firsts, 1);
                block_of.push(firsts.len() as u32);
                firsts.push(x as u32);
            } else {
                block_of.push(block_of[link]);
            }
        }
        Partition { block_of, firsts }
    }

    /// The orbits of the group that the given permutations generate.
    pub(crate) fn orbits<'a>(
        size: usize,
        perms: impl Iterator<Item = &'a [super::Point]>,
    ) -> Partition {
        let mut classes = UnionFind::new(size);
        for perm in perms {
            checkpoint();
            for (x, &y) in perm.iter().enumerate().filter(|&(x, &y)| x != y as usize) {
                classes.union(x, y as usize);
            }
        }
        classes.partition()
    }

    /// The number of blocks.
    pub fn block_count(&self) -> usize {
        self.firsts.len()
    }

    /// The number of the block that holds x. Panics if x is out of range.
    #[inline]
    pub fn block_of(&self, x: usize) -> usize {
        self.block_of[x] as usize
    }

    /// The blocks, each in increasing order.
    pub fn blocks(&self) -> Vec<Vec<usize>> {
        memory::require::<Vec<usize>>(self.block_count());
        let mut blocks = vec![Vec::new(); self.block_count()];
        for (x, &block) in self.block_of.iter().enumerate() {
            checkpoint();
            memory::require_growth(&blocks[block as usize], 1);
            blocks[block as usize].push(x);
        }
        blocks
    }

    /// The number of positions.
    pub(crate) fn size(&self) -> usize {
        self.block_of.len()
    }

    pub(crate) fn first(&self, block: usize) -> usize {
        self.firsts[block] as usize
    }

    pub(crate) fn firsts(&self) -> impl ExactSizeIterator<Item = usize> + Clone + '_ {
        self.firsts.iter().map(|&x| x as usize)
    }

    /// The first element of the block that holds x.
    pub(crate) fn leader(&self, x: usize) -> usize {
        self.first(self.block_of(x))
    }

    pub(crate) fn related(&self, x: usize, y: usize) -> bool {
        self.block_of[x] == self.block_of[y]
    }

    pub(crate) fn block_sizes(&self) -> Vec<usize> {
        let mut sizes = vec![0; self.block_count()];
        for &block in &self.block_of {
            sizes[block as usize] += 1;
        }
        sizes
    }

    /// The first two distinct positions that share a block.
    pub(crate) fn related_pair(&self) -> Option<(usize, usize)> {
        (0..self.size())
            .map(|y| (self.leader(y), y))
            .find(|(x, y)| x != y)
    }

    pub(crate) fn refines(&self, other: &Partition) -> bool {
        (0..self.size()).all(|x| other.related(x, self.leader(x)))
    }
}

/// Disjoint classes, each rooted at its least element, so that a parent never follows its child.
#[derive(Clone, Debug)]
pub(crate) struct UnionFind {
    parent: Vec<u32>,
}

impl UnionFind {
    pub(crate) fn new(size: usize) -> UnionFind {
        UnionFind {
            parent: (0..size as u32).collect(),
        }
    }

    #[inline]
    pub(crate) fn find(&mut self, mut x: usize) -> usize {
        while self.parent[x] as usize != x {
            self.parent[x] = self.parent[self.parent[x] as usize];
            x = self.parent[x] as usize;
        }
        x
    }

    #[inline]
    pub(crate) fn union(&mut self, x: usize, y: usize) {
        let (x, y) = (self.find(x), self.find(y));
        self.parent[x.max(y)] = x.min(y) as u32;
    }

    pub(crate) fn partition(&self) -> Partition {
        Partition::from_links(self.parent.iter().map(|&x| x as usize))
    }
}
