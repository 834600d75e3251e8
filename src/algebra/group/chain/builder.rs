//! The one way to grow a chain by generators, and the two shortcuts that it takes.
//!
//! A finished [`Chain`] cannot be changed, and tests whole permutations. Only a [`Builder`] judges a permutation by its
//! images of a few points, and it can be made only from a [`KnownBase`]. It finds out for itself whether its generators
//! commute, so no caller can ask for the abelian insertion where that is wrong.

use super::Chain;
use crate::algebra::Point;
use crate::algebra::group::Perm;
use crate::control::checkpoint;

/// Points that only the identity fixes, in some group of permutations: the *ambient* group.
pub(crate) struct KnownBase {
    degree: usize,
    points: Vec<Point>,
}

impl KnownBase {
    /// The ambient group is the symmetric group, so every permutation is in it.
    pub(crate) fn of_all_points(degree: usize) -> KnownBase {
        let points = (0..degree as Point).collect();
        KnownBase { degree, points }
    }

    /// The ambient group is that of the chain.
    pub(crate) fn of_chain(chain: &Chain) -> KnownBase {
        KnownBase {
            degree: chain.identity.degree(),
            points: chain.base(),
        }
    }

    /// The ambient group consists of the automorphisms of an algebra with these generators.
    pub(crate) fn of_automorphisms(degree: usize, generators: &[Point]) -> KnownBase {
        let points = generators.to_vec();
        KnownBase { degree, points }
    }
}

/// A growing subgroup of the ambient group of a known base. Its chain is complete after each step.
#[derive(Clone)]
pub(crate) struct Builder {
    chain: Chain,
    /// Each lies outside the group of those before it.
    generators: Vec<Perm>,
    is_abelian: bool,
}

impl Builder {
    /// The trivial subgroup.
    pub(crate) fn new(base: KnownBase) -> Builder {
        Builder {
            chain: Chain::new(base.degree, base.points),
            generators: Vec::new(),
            is_abelian: true,
        }
    }

    pub(crate) fn generators(&self) -> &[Perm] {
        &self.generators
    }

    /// Whether the member of the ambient group that acts as `apply` is in the subgroup already.
    pub(crate) fn contains(&self, apply: impl Fn(usize) -> usize) -> bool {
        checkpoint();
        let image = |&x: &Point| apply(x as usize) as Point;
        let mut base_images: Vec<Point> = self.chain.known_base.iter().map(image).collect();
        self.chain.sifts_to_identity(&mut base_images, 0)
    }

    /// Adds a member of the ambient group. It is kept as a generator only if it is new.
    pub(crate) fn add(&mut self, perm: Perm) {
        if self.contains(|x| perm.apply(x)) {
            debug_assert!(self.chain.contains(&perm), "not in the ambient group");
            return;
        }
        if self.is_abelian && !self.commutes_with(&perm) {
            self.stop_being_abelian();
        }
        if self.is_abelian {
            self.chain.insert_abelian(perm.clone());
        } else {
            self.chain.insert(perm.clone());
        }
        self.generators.push(perm);
    }

    /// Two members commute if they do so on the known base, and also if they do so on the points that one of them
    /// moves. The shorter list is used.
    fn commutes_with(&self, perm: &Perm) -> bool {
        let moved: Vec<Point> = perm.moved_points().map(|x| x as Point).collect();
        let base = &self.chain.known_base;
        let points = if moved.len() < base.len() {
            &moved
        } else {
            base
        };
        let commutes = |g: &Perm| points.iter().all(|&x| perm.commutes_at(g, x as usize));
        self.generators.iter().all(commutes)
    }

    /// The abelian insertion gives a generator to one level only, which is not enough for Schreier–Sims to go on from.
    fn stop_being_abelian(&mut self) {
        self.is_abelian = false;
        self.chain.levels.clear();
        self.chain.labels.clear();
        for generator in &self.generators {
            self.chain.insert(generator.clone());
        }
    }

    /// The generators that were kept, and the chain of their group.
    pub(crate) fn finish(self) -> (Vec<Perm>, Chain) {
        (self.generators, self.chain)
    }
}
