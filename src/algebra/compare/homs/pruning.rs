//! What can be ruled out when one injective or surjective homomorphism is enough.

use num_bigint::BigInt;
use num_integer::Integer;

use crate::algebra::compare::automorphism::as_automorphism;
use crate::algebra::{Partition, Perm, Point, Rack};

/// The homomorphisms that a search is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wanted {
    All,
    Injective,
    Surjective,
}

/// Invariants of an element x that restrict where it can go.
#[derive(Clone)]
struct Profile {
    orbit_size: usize,
    /// The order of L_x.
    translation_order: BigInt,
}

/// The profile of each element. It is constant on orbits.
fn profiles(q: &Rack) -> Vec<Profile> {
    let orbits = q.orbits();
    let profile = |(x, orbit_size): (usize, usize)| Profile {
        orbit_size,
        translation_order: q.translation(x).order(),
    };
    let of_orbit: Vec<Profile> = orbits
        .firsts()
        .zip(orbits.block_sizes())
        .map(profile)
        .collect();
    let of_element = |x: usize| of_orbit[orbits.block_of(x)].clone();
    (0..q.order()).map(of_element).collect()
}

pub(super) struct Pruning {
    is_injective: bool,
    source_profiles: Vec<Profile>,
    target_profiles: Vec<Profile>,
    target_aut_orbits: Partition,
    /// For each generator, the one before it, if their transposition is an automorphism of the source.
    interchangeable_with: Vec<Option<usize>>,
    /// Entry k is the number of orbits of the source that hold none of the first k generators.
    orbits_left: Vec<usize>,
}

impl Pruning {
    /// Nothing can be ruled out if all homomorphisms are wanted.
    pub(super) fn new(
        source: &Rack,
        target: &Rack,
        generators: &[usize],
        wanted: Wanted,
    ) -> Option<Pruning> {
        if wanted == Wanted::All {
            return None;
        }
        Some(Pruning {
            is_injective: wanted == Wanted::Injective,
            source_profiles: profiles(source),
            target_profiles: profiles(target),
            target_aut_orbits: target.aut().orbits(),
            interchangeable_with: interchangeable_neighbours(source, generators),
            orbits_left: orbits_left(source.orbits(), generators),
        })
    }

    /// Whether the profiles allow x to go to y.
    pub(super) fn allows(&self, x: usize, y: usize) -> bool {
        let from = &self.source_profiles[x];
        let to = &self.target_profiles[y];
        if self.is_injective {
            // The orbit of x embeds into that of y, and L_x is a restriction of L_y.
            from.orbit_size <= to.orbit_size
                && to.translation_order.is_multiple_of(&from.translation_order)
        } else {
            // The orbit of x maps onto that of y with fibres of one size, and L_x induces L_y.
            from.orbit_size.is_multiple_of(to.orbit_size)
                && from.translation_order.is_multiple_of(&to.translation_order)
        }
    }

    /// Whether generator number `level` can go to y in a map that is the least of its kind.
    ///
    /// Composing a wanted map with automorphisms on either side gives wanted maps. So it is enough to look for the one
    /// among them whose images of the generators are lexicographically least.
    pub(super) fn can_be_least(&self, level: usize, y: usize, images: &[Point]) -> bool {
        if level == 0 {
            return self.target_aut_orbits.leader(y) == y;
        }
        match self.interchangeable_with[level] {
            Some(previous) => images[previous] as usize <= y,
            None => true,
        }
    }

    /// The number of orbits of the source that hold none of the first `level` generators.
    pub(super) fn orbits_left(&self, level: usize) -> usize {
        self.orbits_left[level]
    }
}

fn interchangeable_neighbours(q: &Rack, generators: &[usize]) -> Vec<Option<usize>> {
    let mut neighbours = vec![None];
    for pair in generators.windows(2) {
        let transposition = Perm::from_cycles(q.order(), &[pair.to_vec()]);
        let is_automorphism = as_automorphism(q, transposition.points()).is_some();
        neighbours.push(is_automorphism.then_some(pair[0]));
    }
    neighbours
}

fn orbits_left(orbits: &Partition, generators: &[usize]) -> Vec<usize> {
    let mut is_met = vec![false; orbits.block_count()];
    let mut left = orbits.block_count();
    let mut counts = vec![left];
    for &g in generators {
        let orbit = orbits.block_of(g);
        if !is_met[orbit] {
            is_met[orbit] = true;
            left -= 1;
        }
        counts.push(left);
    }
    counts
}
