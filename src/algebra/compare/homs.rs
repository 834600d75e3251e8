//! Homomorphisms, found by choosing the images of generators and propagating h(g * x) = h(g) * h(x).

use std::ops::ControlFlow;

use num_bigint::BigInt;
use num_integer::Integer;

use super::search::is_automorphism;
use super::{Obstacle, invariants};
use crate::algebra::{LimitExceeded, NO_POINT, Partition, Perm, Point, Quandle};
use crate::control::checkpoint;
use crate::limits::{LIST_LENGTH, RESULT_SIZE};
use crate::memory;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wanted {
    All,
    Injective,
    Surjective,
}

/// The size of each element's orbit and the order of its translation.
fn profiles(q: &Quandle) -> Vec<(usize, BigInt)> {
    let orbits = q.orbits();
    let by_orbit: Vec<(usize, BigInt)> = orbits
        .block_sizes()
        .into_iter()
        .zip(orbits.firsts().map(|x| q.translation(x).order()))
        .collect();
    (0..q.order())
        .map(|x| by_orbit[orbits.block_of(x)].clone())
        .collect()
}

struct Search<'a> {
    source: &'a Quandle,
    target: &'a Quandle,
    wanted: Wanted,
    generators: Vec<usize>,
    images: Vec<Point>,
    mapped: Vec<usize>,
    /// How many mapped elements have each image, and how many have an image in each orbit.
    hits: Vec<usize>,
    orbit_hits: Vec<usize>,
    pruning: Option<Pruning>,
}

/// When one map is enough, only the lexicographically least among maps that differ by automorphisms need be tried.
struct Pruning {
    profiles: [Vec<(usize, BigInt)>; 2],
    target_symmetry: Partition,
    /// Whether swapping each generator with the one before it is an automorphism of the source.
    swaps_with_previous: Vec<bool>,
    /// For each number of generators mapped, how many orbits of the source they miss.
    orbits_left: Vec<usize>,
}

impl Pruning {
    fn new(source: &Quandle, target: &Quandle, generators: &[usize]) -> Pruning {
        let swaps = generators.windows(2).map(|pair| {
            let (swap, x, y) = (
                Perm::from_cycles(source.order(), &[pair.to_vec()]),
                pair[0] as Point,
                pair[1] as Point,
            );
            is_automorphism(source, swap.points(), &[(x, y), (y, x)])
        });
        let mut met = vec![false; source.orbits().block_count()];
        let mut orbits_left = vec![met.len()];
        for (i, &g) in generators.iter().enumerate() {
            orbits_left.push(
                orbits_left[i]
                    - usize::from(!std::mem::replace(
                        &mut met[source.orbits().block_of(g)],
                        true,
                    )),
            );
        }
        Pruning {
            profiles: [profiles(source), profiles(target)],
            target_symmetry: target.aut().orbits(),
            swaps_with_previous: [false].into_iter().chain(swaps).collect(),
            orbits_left,
        }
    }
}

impl<'a> Search<'a> {
    fn new(source: &'a Quandle, target: &'a Quandle, wanted: Wanted) -> Search<'a> {
        let mut generators = source.small_generating_set();
        // The generators that move most constrain most.
        let moved = |x: usize| {
            (0..source.order())
                .filter(|&y| source.op(x, y) != y || source.op(y, x) != x)
                .count()
        };
        generators.sort_by_cached_key(|&x| std::cmp::Reverse(moved(x)));
        Search {
            source,
            target,
            wanted,
            pruning: (wanted != Wanted::All).then(|| Pruning::new(source, target, &generators)),
            generators,
            images: vec![NO_POINT; source.order()],
            mapped: Vec::new(),
            hits: vec![0; target.order()],
            orbit_hits: vec![0; target.orbits().block_count()],
        }
    }

    fn fits(&self, x: usize, y: usize) -> bool {
        let Some(pruning) = &self.pruning else {
            return true;
        };
        let (from, to) = (&pruning.profiles[0][x], &pruning.profiles[1][y]);
        match self.wanted {
            Wanted::Injective => from.0 <= to.0 && to.1.is_multiple_of(&from.1),
            _ => from.0.is_multiple_of(to.0) && from.1.is_multiple_of(&to.1),
        }
    }

    fn is_least_of_its_kind(&self, level: usize, y: usize) -> bool {
        let Some(pruning) = &self.pruning else {
            return true;
        };
        (level > 0 || pruning.target_symmetry.leader(y) == y)
            && !(pruning.swaps_with_previous[level]
                && y < self.images[self.generators[level - 1]] as usize)
    }

    /// Whether the unmapped part of the source is large enough to reach the rest of the target.
    fn can_be_onto(&self, level: usize) -> bool {
        let missed = |hits: &[usize]| hits.iter().filter(|&&count| count == 0).count();
        missed(&self.hits) <= self.source.order() - self.mapped.len()
            && self
                .pruning
                .as_ref()
                .is_some_and(|pruning| missed(&self.orbit_hits) <= pruning.orbits_left[level])
    }

    /// Whether some later generator can go to each orbit that is still missed. Without this look ahead, an early choice
    /// that shuts out an orbit shows only after all the choices for the others.
    fn can_reach_every_orbit(&mut self, level: usize) -> bool {
        let (orbits, known) = (self.target.orbits(), self.mapped.len());
        let mut is_reached: Vec<bool> = self.orbit_hits.iter().map(|&hits| hits > 0).collect();
        for later in level..self.generators.len() {
            self.generators.swap(level, later);
            for y in 0..self.target.order() {
                if !is_reached[orbits.block_of(y)] {
                    is_reached[orbits.block_of(y)] = self.choose(level, y);
                    self.undo(known);
                }
            }
            self.generators.swap(level, later);
        }
        !is_reached.contains(&false)
    }

    /// The target's elements: those in missed orbits, then the other missed ones, then the rest.
    fn missed_first(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.target.order()).collect();
        order.sort_by_key(|&y| {
            (
                self.orbit_hits[self.target.orbits().block_of(y)] > 0,
                self.hits[y] > 0,
            )
        });
        order
    }

    /// Sends a generator to y, and says whether what follows from that is consistent.
    fn choose(&mut self, level: usize, y: usize) -> bool {
        checkpoint();
        let (generator, known) = (self.generators[level], self.mapped.len());
        self.fits(generator, y) && self.assign(generator, y) && self.propagate(level, known)
    }

    fn undo(&mut self, known: usize) {
        for x in self.mapped.drain(known..) {
            let y = std::mem::replace(&mut self.images[x], NO_POINT) as usize;
            self.hits[y] -= 1;
            self.orbit_hits[self.target.orbits().block_of(y)] -= 1;
        }
    }

    fn assign(&mut self, x: usize, y: usize) -> bool {
        if self.images[x] != NO_POINT {
            return self.images[x] as usize == y;
        }
        self.images[x] = y as Point;
        self.mapped.push(x);
        self.hits[y] += 1;
        self.orbit_hits[self.target.orbits().block_of(y)] += 1;
        self.wanted != Wanted::Injective || self.hits[y] == 1
    }

    fn propagate(&mut self, level: usize, known: usize) -> bool {
        let mut next = 0;
        while let Some(&x) = self.mapped.get(next) {
            for i in if next < known { level } else { 0 }..=level {
                let g = self.generators[i];
                if !self.assign(
                    self.source.op(g, x),
                    self.target
                        .op(self.images[g] as usize, self.images[x] as usize),
                ) {
                    return false;
                }
            }
            next += 1;
        }
        true
    }

    fn extend<B>(
        &mut self,
        level: usize,
        found: &mut impl FnMut(&[Point]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if self.wanted == Wanted::Surjective
            && !(self.can_be_onto(level) && self.can_reach_every_orbit(level))
        {
            return ControlFlow::Continue(());
        }
        if level == self.generators.len() {
            return found(&self.images);
        }
        let known = self.mapped.len();
        let preferred = (self.wanted == Wanted::Surjective).then(|| self.missed_first());
        for index in 0..self.target.order() {
            let y = preferred.as_ref().map_or(index, |order| order[index]);
            if self.is_least_of_its_kind(level, y) && self.choose(level, y) {
                self.extend(level + 1, found)?;
            }
            self.undo(known);
        }
        ControlFlow::Continue(())
    }
}

impl Quandle {
    /// The images under every homomorphism into `target`, one map after another.
    pub(crate) fn homomorphisms(&self, target: &Quandle) -> Result<Vec<Point>, LimitExceeded> {
        let mut all = Vec::new();
        let outcome = Search::new(self, target, Wanted::All).extend(0, &mut |images| {
            memory::require_growth(&all, images.len());
            all.extend(images);
            let allowed = RESULT_SIZE
                .allow(all.len())
                .and_then(|()| LIST_LENGTH.allow(all.len() / self.order()));
            allowed.map_or_else(ControlFlow::Break, ControlFlow::Continue)
        });
        outcome.break_value().map_or(Ok(all), Err)
    }

    /// Whether this quandle is a subquandle (`Injective`) or an image (`Surjective`) of `other`, up to isomorphism.
    pub(crate) fn occurs_in(&self, other: &Quandle, wanted: Wanted) -> Result<(), Obstacle> {
        if self.order() == other.order() {
            return self.compare(other).map(|_| ());
        }
        let mut search = if wanted == Wanted::Injective {
            invariants::embedding(self, other).map(|()| Search::new(self, other, wanted))?
        } else {
            invariants::image(self, other).map(|()| Search::new(other, self, wanted))?
        };
        search
            .extend(0, &mut |_| ControlFlow::Break(()))
            .break_value()
            .ok_or(Obstacle::Exhausted)
    }
}
