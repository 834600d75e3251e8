//! Ordered partitions of a quandle, refined until like elements multiply alike.
//!
//! Everything here depends on the structure alone, never on positions, so isomorphic inputs give corresponding cells.
//! A hash collision can only leave two cells together; it cannot make an answer wrong.

use crate::algebra::group::for_each_cycle;
use crate::algebra::{Point, Quandle, mix};
use crate::control::checkpoint;

/// Cells are intervals of one list, and an element's colour is where its cell starts.
#[derive(Clone, Debug)]
pub(super) struct Colouring {
    size: usize,
    /// Three arrays in one allocation: the list, the colours, and for each colour the end of its cell.
    data: Vec<Point>,
    cell_count: usize,
    /// A hash of all that refinement has seen.
    pub(super) trace: u64,
}

/// Buffers that successive refinements share.
#[derive(Debug, Default)]
pub(super) struct Scratch {
    keys: Vec<u64>,
    splitters: Vec<Point>,
}

impl Colouring {
    /// Starts from invariants of single elements, which are constant on orbits.
    pub(super) fn new(q: &Quandle, scratch: &mut Scratch) -> Colouring {
        let size = q.order();
        let mut data: Vec<Point> = Vec::with_capacity(3 * size);
        data.extend(0..size as Point);
        data.resize(3 * size, 0);
        data[2 * size] = size as Point;
        let mut colouring = Colouring {
            size,
            data,
            cell_count: 1,
            trace: 0,
        };
        let (orbits, kernel) = (q.orbits(), q.cayley_kernel());
        let (orbit_sizes, block_sizes) = (orbits.block_sizes(), kernel.block_sizes());
        scratch.keys.clear();
        for x in 0..size {
            let key = scratch
                .keys
                .get(orbits.leader(x))
                .copied()
                .unwrap_or_else(|| {
                    checkpoint();
                    let mut key = mix(
                        orbit_sizes[orbits.block_of(x)] as u64,
                        block_sizes[kernel.block_of(x)] as u64,
                    );
                    for_each_cycle(q.row(x), |_, len| {
                        key = key.wrapping_add(mix(1, len as u64))
                    });
                    mix(key, (0..size).filter(|&y| q.op(y, x) == x).count() as u64)
                });
            scratch.keys.push(key);
        }
        colouring.refine(q, scratch);
        colouring
    }

    pub(super) fn list(&self) -> &[Point] {
        &self.data[..self.size]
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = &[Point]> {
        let mut start = 0;
        std::iter::from_fn(move || {
            let end = *self.data.get(2 * self.size + start)? as usize;
            Some(&self.data[std::mem::replace(&mut start, end)..end])
        })
    }

    /// Gives each of these elements a cell of its own, and refines.
    pub(super) fn individualise(&mut self, q: &Quandle, elements: &[Point], scratch: &mut Scratch) {
        scratch.keys.clear();
        scratch.keys.resize(self.size, u64::MAX);
        elements
            .iter()
            .enumerate()
            .for_each(|(i, &x)| scratch.keys[x as usize] = i as u64);
        self.refine(q, scratch);
    }

    /// Splits by the keys, then by products with the new cells, until nothing changes. As in Hopcroft's algorithm the
    /// largest part of a cell need not split others, so a whole path of the search costs O(n² log n).
    fn refine(&mut self, q: &Quandle, scratch: &mut Scratch) {
        let kernel = q.cayley_kernel();
        while self.split(scratch) && self.cell_count < self.size {
            let (colour, keys) = (&self.data[self.size..2 * self.size], &mut scratch.keys[..]);
            keys.fill(0);
            for w in scratch.splitters.iter().map(|&w| w as usize) {
                checkpoint();
                for (y, &wy) in q.row(w).iter().enumerate() {
                    let (wy, yw) = (wy as usize, q.op(y, w));
                    let colours = [w, y, wy, yw]
                        .iter()
                        .fold(0, |all, &x| all << 16 | u64::from(colour[x]));
                    let flags = u64::from(wy == y)
                        | u64::from(yw == w) << 1
                        | u64::from(kernel.related(w, y)) << 2;
                    let hash = mix(flags, colours);
                    keys[y] = keys[y].wrapping_add(hash);
                    keys[wy] = keys[wy].wrapping_add(hash.rotate_left(21));
                    keys[yw] = keys[yw].wrapping_add(hash.rotate_left(42));
                }
            }
        }
    }

    /// Sorts every cell by key and cuts it where the key changes. Says whether any was cut.
    fn split(&mut self, Scratch { keys, splitters }: &mut Scratch) -> bool {
        splitters.clear();
        let (list, rest) = self.data.split_at_mut(self.size);
        let (colour, end_of) = rest.split_at_mut(self.size);
        let key = |x: &Point| keys[*x as usize];
        let mut start = 0;
        while start < self.size {
            let cell = &mut list[start..end_of[start] as usize];
            if cell.iter().all(|x| key(x) == key(&cell[0])) {
                self.trace = self.trace.rotate_left(5).wrapping_add(key(&cell[0]));
                start += cell.len();
                continue;
            }
            cell.sort_unstable_by_key(key);
            let parts = cell.chunk_by(|x, y| key(x) == key(y));
            let mut spared = parts.clone().map(<[Point]>::len).max();
            self.cell_count -= 1;
            for part in parts {
                if spared.take_if(|len| *len == part.len()).is_none() {
                    splitters.extend(part);
                }
                part.iter()
                    .for_each(|&x| colour[x as usize] = start as Point);
                end_of[start] = (start + part.len()) as Point;
                start += part.len();
                self.cell_count += 1;
                self.trace = mix(self.trace.wrapping_add(start as u64), key(&part[0]));
            }
        }
        !splitters.is_empty()
    }
}
