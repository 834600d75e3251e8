//! Canonical labelling and automorphisms by individualisation and refinement, as in McKay's method for graphs.
//!
//! A node of the search tree is a list of generators, and a leaf is a list that generates the quandle. Two things are
//! particular to quandles. Fixing generators fixes the subquandle they generate, so a leaf is reached without
//! refinement. And a node branches only on the candidates that generate most, which keeps the tree narrow for affine
//! quandles, where refinement sees no difference between elements.

use std::cmp::Ordering;

use num_bigint::BigInt;

use super::colouring::{Colouring, Scratch};
use crate::algebra::partition::UnionFind;
use crate::algebra::quandle::Closure;
use crate::algebra::{NO_POINT, Perm, PermGroup, Point, Quandle, mix};
use crate::control::checkpoint;

/// A permutation as the pairs (x, image) that it moves.
type Moves = Vec<(Point, Point)>;

/// What one search finds.
#[derive(Debug)]
pub(crate) struct Symmetry {
    /// The elements in canonical order.
    pub(super) order: Vec<Point>,
    pub(super) certificate: Vec<Point>,
    /// Strong generators of Aut for `base`.
    automorphisms: Vec<Moves>,
    base: Vec<Point>,
    /// The length of each base point's orbit under the stabiliser of the earlier ones.
    orbit_lengths: Vec<usize>,
}

impl Symmetry {
    pub(crate) fn of(q: &Quandle) -> Symmetry {
        let mut scratch = Scratch::default();
        let mut root = Colouring::new(q, &mut scratch);
        let mut search = Search {
            q,
            closure: Closure::of(q, []),
            scratch,
            path: Vec::new(),
            on_path: vec![false; q.order()],
            traces: Vec::new(),
            first: None,
            first_colourings: Vec::new(),
            best: None,
            automorphisms: Vec::new(),
            orbit_lengths: Vec::new(),
        };
        search.settle(&mut root, 0);
        search.explore(root);
        let first = search.first.expect("the first descent ends in a leaf");
        let (base, best) = (first.path.clone(), search.best.unwrap_or(first));
        let Search {
            automorphisms,
            orbit_lengths,
            ..
        } = search;
        Symmetry {
            order: best.order,
            certificate: best.certificate,
            automorphisms,
            base,
            orbit_lengths,
        }
    }

    pub(super) fn group_order(&self) -> BigInt {
        self.orbit_lengths
            .iter()
            .map(|&length| BigInt::from(length))
            .product()
    }

    pub(super) fn group(&self) -> PermGroup {
        let degree = self.order.len();
        let perm = |moves: &Moves| {
            checkpoint();
            let mut images: Vec<Point> = (0..degree as Point).collect();
            moves
                .iter()
                .for_each(|&(x, image)| images[x as usize] = image);
            Perm::from_points(images)
        };
        PermGroup::from_strong(
            degree,
            self.automorphisms.iter().map(perm).collect(),
            self.base.clone(),
            self.group_order(),
        )
    }
}

#[derive(Debug)]
struct Leaf {
    path: Vec<Point>,
    traces: Vec<u64>,
    order: Vec<Point>,
    certificate: Vec<Point>,
}

struct Search<'a> {
    q: &'a Quandle,
    closure: Closure<'a>,
    scratch: Scratch,
    path: Vec<Point>,
    on_path: Vec<bool>,
    traces: Vec<u64>,
    first: Option<Leaf>,
    first_colourings: Vec<Colouring>,
    /// The leaf with the greatest traces and certificate, unless that is the first.
    best: Option<Leaf>,
    automorphisms: Vec<Moves>,
    orbit_lengths: Vec<usize>,
}

fn shared_depth(a: &[Point], b: &[Point]) -> usize {
    a.iter().zip(b).take_while(|(x, y)| x == y).count()
}

impl Search<'_> {
    /// Adjoins x, and gives a hash of how the closure grew.
    fn adjoin(&mut self, x: Point) -> u64 {
        let mut hash = 0_u64;
        self.closure.adjoin(x as usize, |_, index| {
            hash = (hash.rotate_left(7) ^ index as u64)
                .wrapping_mul(0x9e37_79b9_7f4a_7c15)
                .wrapping_add(1);
            true
        });
        hash
    }

    /// Makes the closure's members from `known` on into cells, and the one-element cells into members.
    fn settle(&mut self, colouring: &mut Colouring, mut known: usize) {
        while !self.closure.is_whole() {
            if known < self.closure.len() {
                colouring.individualise(
                    self.q,
                    &self.closure.members()[known..],
                    &mut self.scratch,
                );
                known = self.closure.len();
            }
            for cell in colouring.cells() {
                if cell.len() == 1 && !self.closure.contains(cell[0] as usize) {
                    self.adjoin(cell[0]);
                }
            }
            if known == self.closure.len() {
                break;
            }
        }
    }

    /// The members of the first largest cell whose closures are greatest.
    fn candidates(&mut self, colouring: &Colouring) -> Vec<Point> {
        let cell = colouring
            .cells()
            .reduce(|best, cell| if cell.len() > best.len() { cell } else { best });
        let (known, mut best, mut candidates) = (self.closure.len(), (0, 0), Vec::new());
        for &x in cell.unwrap_or_default() {
            let hash = self.adjoin(x);
            let score = (self.closure.len(), hash);
            self.closure.roll_back(known);
            if score > best {
                best = score;
                candidates.clear();
            }
            if score == best {
                candidates.push(x);
            }
        }
        candidates.sort_unstable();
        candidates
    }

    /// Searches below the current node, and gives the depth at which to go on: after an automorphism, the rest of
    /// the subtree in which it was found mirrors one that is done.
    fn explore(&mut self, colouring: Colouring) -> usize {
        let depth = self.path.len();
        if self.closure.is_whole() {
            return self.visit_leaf();
        }
        if let Some(first) = &self.first {
            let like_first = first.traces.starts_with(&self.traces);
            if like_first && let Some(moves) = self.guess(&colouring) {
                self.automorphisms.push(moves);
                return shared_depth(&self.path, &first.path);
            }
            let best = self.best.as_ref().unwrap_or(first);
            if !like_first && self.traces[..] < best.traces[..depth.min(best.traces.len())] {
                return depth;
            }
        }
        let on_first_path = self.first.is_none();
        if on_first_path {
            self.first_colourings.push(colouring.clone());
        }
        let (candidates, known) = (self.candidates(&colouring), self.closure.len());
        let (mut orbits, mut absorbed) = (UnionFind::new(self.q.order()), 0);
        for &x in &candidates {
            if orbits.find(x as usize) != x as usize {
                continue;
            }
            let mut child = colouring.clone();
            let hash = self.adjoin(x);
            self.settle(&mut child, known);
            self.path.push(x);
            self.on_path[x as usize] = true;
            self.traces.push(mix(child.trace, hash));
            let resume = self.explore(child);
            self.traces.pop();
            self.on_path[x as usize] = false;
            self.path.pop();
            self.closure.roll_back(known);
            if resume < depth {
                return resume;
            }
            for moves in &self.automorphisms[absorbed..] {
                if moves.iter().all(|&(x, _)| !self.on_path[x as usize]) {
                    moves
                        .iter()
                        .for_each(|&(x, image)| orbits.union(x as usize, image as usize));
                }
            }
            absorbed = self.automorphisms.len();
        }
        if on_first_path {
            let orbit = candidates
                .iter()
                .filter(|&&x| orbits.find(x as usize) == candidates[0] as usize);
            self.orbit_lengths.push(orbit.count());
        }
        depth
    }

    fn visit_leaf(&mut self) -> usize {
        let certificate = self.closure.certificate();
        let order = self.closure.members();
        for earlier in self.first.iter().chain(&self.best) {
            if earlier.certificate == certificate && maps_path(earlier, order, &self.path) {
                let moves = earlier
                    .order
                    .iter()
                    .copied()
                    .zip(order.iter().copied())
                    .filter(|(x, y)| x != y);
                self.automorphisms.push(moves.collect());
                return shared_depth(&self.path, &earlier.path);
            }
        }
        let best = self.best.as_ref().or(self.first.as_ref());
        let rank =
            best.map(|best| (&self.traces, &certificate).cmp(&(&best.traces, &best.certificate)));
        if rank.is_none_or(Ordering::is_gt) {
            let leaf = Leaf {
                path: self.path.clone(),
                traces: self.traces.clone(),
                order: order.to_vec(),
                certificate,
            };
            *(if rank.is_none() {
                &mut self.first
            } else {
                &mut self.best
            }) = Some(leaf);
        }
        self.path.len()
    }

    /// Tries the permutation that takes the first path's one-element cells at this depth to the present ones and moves
    /// as little else as it can. Where like orbits can be swapped, this saves a descent to a leaf for each swap.
    fn guess(&self, colouring: &Colouring) -> Option<Moves> {
        let (model, first) = (
            self.first_colourings.get(self.path.len())?,
            self.first.as_ref()?,
        );
        let n = self.q.order();
        let (mut image, mut preimage) = (vec![NO_POINT; n], vec![NO_POINT; n]);
        let mut start = 0;
        for cell in model.cells() {
            if let [x] = *cell {
                let y = colouring.list()[start];
                (image[x as usize], preimage[y as usize]) = (y, x);
            }
            start += cell.len();
        }
        for (x, image) in image.iter_mut().enumerate() {
            if *image == NO_POINT {
                // Closes the chain that ends in x into a cycle.
                let back =
                    |&y: &Point| Some(preimage[y as usize]).filter(|&earlier| earlier != NO_POINT);
                *image = std::iter::successors(Some(x as Point), back).last()?;
            }
        }
        let moves: Moves = (0..n as Point)
            .zip(image.iter().copied())
            .filter(|(x, y)| x != y)
            .collect();
        let maps_path = first
            .path
            .iter()
            .zip(&self.path)
            .all(|(&x, &y)| image[x as usize] == y);
        (maps_path && is_automorphism(self.q, &image, &moves)).then_some(moves)
    }
}

/// Whether the automorphism between two leaves also takes one path to the other, as a jump up the tree assumes.
fn maps_path(leaf: &Leaf, order: &[Point], path: &[Point]) -> bool {
    let mut pairs = leaf.order.iter().zip(order);
    leaf.path.len() == path.len()
        && leaf
            .path
            .iter()
            .zip(path)
            .all(|step| pairs.any(|pair| pair == step))
}

/// Only products with a moved factor need a check: a fixed x that passes permutes the moved elements among themselves.
pub(super) fn is_automorphism(q: &Quandle, image: &[Point], moves: &[(Point, Point)]) -> bool {
    (0..q.order()).all(|x| {
        checkpoint();
        let (row, image_row) = (q.row(x), q.row(image[x] as usize));
        let respects = |y: usize| image[row[y] as usize] == image_row[image[y] as usize];
        if image[x] as usize == x {
            moves.iter().all(|&(y, _)| respects(y as usize))
        } else {
            (0..q.order()).all(respects)
        }
    })
}
