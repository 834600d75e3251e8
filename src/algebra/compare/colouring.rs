//! Ordered partitions of a rack, refined until like elements multiply alike.
//!
//! Everything here depends on the structure alone, never on positions, so isomorphic inputs give corresponding cells.
//! A hash collision can only leave two cells together; it cannot make an answer wrong.

use crate::algebra::group::for_each_cycle;
use crate::algebra::{NO_POINT, Point, Rack, mix};
use crate::control::checkpoint;

/// An ordered partition. Its blocks, the *cells*, are intervals of one list of the elements, and the *colour* of an
/// element is the index at which its cell starts.
#[derive(Clone, Debug)]
pub(super) struct Colouring {
    size: usize,
    /// Three arrays of length `size`: the list, the colour of each element, and for each colour the end of its cell.
    /// They share an allocation because the search copies a colouring at every node.
    arrays: Vec<Point>,
    cell_count: usize,
    trace: u64,
}

/// Buffers that successive refinements share.
#[derive(Debug, Default)]
pub(super) struct Scratch {
    /// For each element, the number by which its cell is to be split.
    keys: Vec<u64>,
    /// The elements of the new cells, by whose products the other cells are to be split.
    splitters: Vec<Point>,
}

impl Colouring {
    /// The colouring by invariants of single elements, refined.
    pub(super) fn new(q: &Rack, scratch: &mut Scratch) -> Colouring {
        let mut colouring = Colouring::with_one_cell(q.order());
        scratch.keys = element_invariants(q);
        colouring.refine(q, scratch);
        colouring
    }

    fn with_one_cell(size: usize) -> Colouring {
        let mut arrays: Vec<Point> = Vec::with_capacity(3 * size);
        arrays.extend(0..size as Point);
        // Every element has colour 0, and the cell of that colour ends where the list does.
        arrays.resize(3 * size, 0);
        arrays[2 * size] = size as Point;
        Colouring {
            size,
            arrays,
            cell_count: 1,
            trace: 0,
        }
    }

    fn list(&self) -> &[Point] {
        &self.arrays[..self.size]
    }

    fn colours(&self) -> &[Point] {
        &self.arrays[self.size..2 * self.size]
    }

    fn cell_ends(&self) -> &[Point] {
        &self.arrays[2 * self.size..]
    }

    /// A hash of all that refinement has seen.
    pub(super) fn trace(&self) -> u64 {
        self.trace
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = &[Point]> {
        let (list, cell_ends) = (self.list(), self.cell_ends());
        let mut start = 0;
        std::iter::from_fn(move || {
            let end = *cell_ends.get(start)? as usize;
            let cell = &list[start..end];
            start = end;
            Some(cell)
        })
    }

    pub(super) fn first_largest_cell(&self) -> &[Point] {
        let mut largest: &[Point] = &[];
        for cell in self.cells() {
            if cell.len() > largest.len() {
                largest = cell;
            }
        }
        largest
    }

    /// The images under a permutation that takes each element with a cell of its own to the element at the same index
    /// in the other colouring, and moves as little else as it can.
    pub(super) fn match_singletons(&self, other: &Colouring) -> Vec<Point> {
        let mut image = vec![NO_POINT; self.size];
        let mut preimage = vec![NO_POINT; self.size];
        let mut start = 0;
        for cell in self.cells() {
            if let [x] = *cell {
                let y = other.list()[start];
                image[x as usize] = y;
                preimage[y as usize] = x;
            }
            start += cell.len();
        }
        // A partial bijection consists of cycles and of paths. The end of each path is sent to its beginning.
        for (end, image_of_end) in image.iter_mut().enumerate() {
            if *image_of_end == NO_POINT {
                let mut beginning = end;
                while preimage[beginning] != NO_POINT {
                    beginning = preimage[beginning] as usize;
                }
                *image_of_end = beginning as Point;
            }
        }
        image
    }

    /// Gives each of these elements a cell of its own, and refines.
    pub(super) fn individualise(&mut self, q: &Rack, elements: &[Point], scratch: &mut Scratch) {
        scratch.keys.clear();
        scratch.keys.resize(self.size, u64::MAX);
        for (i, &x) in elements.iter().enumerate() {
            scratch.keys[x as usize] = i as u64;
        }
        self.refine(q, scratch);
    }

    /// Splits by the keys, then by products with the new cells, until nothing changes.
    fn refine(&mut self, q: &Rack, scratch: &mut Scratch) {
        loop {
            self.split_by_keys(scratch);
            let is_discrete = self.cell_count == self.size;
            if scratch.splitters.is_empty() || is_discrete {
                return;
            }
            self.hash_products(q, &scratch.splitters, &mut scratch.keys);
        }
    }

    /// Makes the key of each element a hash of the multiset of ways in which it occurs as y, w * y or y * w for a
    /// splitter w. An occurrence is known by the colours of those four elements and by which coincidences hold.
    fn hash_products(&self, q: &Rack, splitters: &[Point], keys: &mut [u64]) {
        let kernel = q.cayley_kernel();
        let colours = self.colours();
        let colour = |x: usize| u64::from(colours[x]);
        keys.fill(0);
        for &w in splitters {
            checkpoint();
            let w = w as usize;
            for (y, &wy) in q.row(w).iter().enumerate() {
                let wy = wy as usize;
                let yw = q.op(y, w);
                let four_colours =
                    colour(w) << 48 | colour(y) << 32 | colour(wy) << 16 | colour(yw);
                let coincidences = u64::from(wy == y)
                    | u64::from(yw == w) << 1
                    | u64::from(kernel.related(w, y)) << 2;
                let hash = mix(coincidences, four_colours);
                // A sum does not depend on the order of its terms, and the rotations tell the three roles apart.
                keys[y] = keys[y].wrapping_add(hash);
                keys[wy] = keys[wy].wrapping_add(hash.rotate_left(21));
                keys[yw] = keys[yw].wrapping_add(hash.rotate_left(42));
            }
        }
    }

    /// Sorts every cell by key, cuts it where the key changes, and makes the new cells the splitters.
    ///
    /// As in Hopcroft's algorithm, the first largest part of each cell is left out of the splitters. An element is
    /// then a splitter only when its cell has halved, so a whole path of the search costs O(n² log n).
    fn split_by_keys(&mut self, scratch: &mut Scratch) {
        let Scratch { keys, splitters } = scratch;
        splitters.clear();
        let (list, rest) = self.arrays.split_at_mut(self.size);
        let (colours, cell_ends) = rest.split_at_mut(self.size);
        let key = |x: &Point| keys[*x as usize];
        let mut start = 0;
        while start < self.size {
            let cell = &mut list[start..cell_ends[start] as usize];
            let first_key = key(&cell[0]);
            let stays_whole = cell.iter().all(|x| key(x) == first_key);
            if stays_whole {
                self.trace = self.trace.rotate_left(5).wrapping_add(first_key);
                start += cell.len();
                continue;
            }

            cell.sort_unstable_by_key(key);
            let parts = cell.chunk_by(|x, y| key(x) == key(y));
            let mut size_to_leave_out = parts.clone().map(<[Point]>::len).max();
            self.cell_count -= 1;
            for part in parts {
                if size_to_leave_out == Some(part.len()) {
                    size_to_leave_out = None;
                } else {
                    splitters.extend(part);
                }
                for &x in part {
                    colours[x as usize] = start as Point;
                }
                let end = start + part.len();
                cell_ends[start] = end as Point;
                self.cell_count += 1;
                self.trace = mix(self.trace.wrapping_add(end as u64), key(&part[0]));
                start = end;
            }
        }
    }
}

/// For each x, a hash of the sizes of its orbit and of its block in the Cayley kernel, the cycle type of L_x, and the
/// number of translations that fix x. These are constant on orbits, so they are worked out once for each.
fn element_invariants(q: &Rack) -> Vec<u64> {
    let orbits = q.orbits();
    let kernel = q.cayley_kernel();
    let orbit_sizes = orbits.block_sizes();
    let kernel_sizes = kernel.block_sizes();
    let mut hashes: Vec<u64> = Vec::with_capacity(q.order());
    for x in 0..q.order() {
        let first_in_orbit = orbits.leader(x);
        if first_in_orbit < x {
            hashes.push(hashes[first_in_orbit]);
            continue;
        }
        checkpoint();
        let orbit_size = orbit_sizes[orbits.block_of(x)];
        let kernel_size = kernel_sizes[kernel.block_of(x)];
        let mut hash = mix(orbit_size as u64, kernel_size as u64);
        for_each_cycle(q.row(x), |_, length| {
            hash = hash.wrapping_add(mix(1, length as u64));
        });
        let fixing_translations = (0..q.order()).filter(|&y| q.op(y, x) == x).count();
        hashes.push(mix(hash, fixing_translations as u64));
    }
    hashes
}
