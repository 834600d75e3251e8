//! Stabiliser chains, and what can be read from them.
//!
//! Let b_0, b_1, … be the base of G, and G_i the subgroup that fixes the points before b_i. Level i of the chain holds
//! the orbit of b_i under G_i, with a representative for each coset of G_(i+1) in G_i. Every element of G is a product
//! u_0 u_1 … of one representative from each level, in exactly one way. To *sift* a permutation is to divide off these
//! factors one by one, and what is left is its *residue*. It is in G exactly if the residue is the identity.
//!
//! A chain starts from a *known base*: points that only the identity fixes, in some group that contains all that will
//! ever be inserted. For automorphisms of a quandle, its generators will do. An element of that larger group can be
//! sifted as the images of those few points, and need be built in full only if it turns out to be new.

mod base_change;
mod builder;
mod numbering;
mod schreier_sims;
mod tree;

use num_bigint::BigInt;
use num_integer::Integer;

use super::Perm;
use crate::algebra::Point;
use crate::algebra::abelian::small;
use crate::control::checkpoint;
pub(crate) use base_change::StrongGenerators;
pub(crate) use builder::{Builder, KnownBase};
pub(super) use numbering::Numbering;
use tree::{Label, SchreierTree};

/// A stabiliser chain, whose base is drawn from the known base.
#[derive(Clone, Debug)]
pub(crate) struct Chain {
    identity: Perm,
    known_base: Vec<Point>,
    /// The strong generators, and the extra labels that keep the trees shallow.
    labels: Vec<Label>,
    levels: Vec<Level>,
}

#[derive(Clone, Debug)]
struct Level {
    /// The basic orbit, with the base point as its root.
    tree: SchreierTree,
    /// Where the base point stands in the known base.
    index_in_known_base: usize,
    generators: Vec<StrongGenerator>,
}

#[derive(Clone, Copy, Debug)]
struct StrongGenerator {
    label: usize,
    /// For how many points of the orbit its Schreier generator has been sifted.
    points_checked: usize,
}

/// What is left of a permutation that is not in the group.
struct Residue {
    perm: Perm,
    /// It fixes the base points before this level. If it fixes them all, this is the number of levels.
    level: usize,
}

impl Chain {
    /// The trivial group.
    fn new(degree: usize, known_base: Vec<Point>) -> Chain {
        Chain {
            identity: Perm::identity(degree),
            known_base,
            labels: Vec::new(),
            levels: Vec::new(),
        }
    }

    pub(crate) fn degree(&self) -> usize {
        self.identity.degree()
    }

    /// The base point of each level.
    pub(crate) fn base(&self) -> Vec<Point> {
        self.levels.iter().map(|level| level.tree.root()).collect()
    }

    /// The orbit of the level's base point, which comes first.
    pub(crate) fn basic_orbit(&self, level: usize) -> &[Point] {
        self.levels[level].tree.orbit()
    }

    /// The representative of the coset that takes the level's base point to x.
    pub(crate) fn coset(&self, level: usize, x: Point) -> Perm {
        self.representative(&self.levels[level], x)
    }

    /// The product of the lengths of the basic orbits.
    pub(crate) fn order(&self) -> BigInt {
        let lengths = self.levels.iter().map(|level| level.tree.orbit().len());
        lengths.map(BigInt::from).product()
    }

    /// Whether any permutation of the right degree is a member.
    pub(crate) fn contains(&self, perm: &Perm) -> bool {
        self.residue(perm.clone(), 0).is_none()
    }

    /// The member with this number, where the identity is 0. The digits of the number, with the lengths of the basic
    /// orbits as radices, choose the factors of u_0 u_1 ….
    pub(crate) fn element(&self, index: &BigInt) -> Perm {
        let mut rest = index.clone();
        let mut product = self.identity.clone();
        for Level { tree, .. } in self.levels.iter().rev() {
            let radix = BigInt::from(tree.orbit().len());
            let (quotient, digit) = rest.div_mod_floor(&radix);
            let point = tree.orbit()[small(&digit)];
            tree.multiply(&self.labels, point, product.points_mut());
            rest = quotient;
        }
        product
    }

    /// The coset representatives, level by level. Every member is a product of one from each, in this order.
    pub(crate) fn transversals(&self) -> impl DoubleEndedIterator<Item = Vec<Perm>> + '_ {
        self.levels.iter().map(|level| {
            let points = level.tree.orbit().iter();
            points.map(|&x| self.representative(level, x)).collect()
        })
    }

    /// For the group H of this chain, a member of the left coset xH that does not depend on the choice of x: the one
    /// whose images of the base are lexicographically least.
    pub(crate) fn coset_key(&self, x: &Perm) -> Perm {
        let mut least = x.clone();
        for level in &self.levels {
            // A factor from this level leaves the earlier images alone, and can put any point of the orbit in the place
            // of the base point.
            let points = level.tree.orbit().iter().copied();
            let best = points
                .min_by_key(|&point| least.apply(point as usize))
                .expect("an orbit holds its base point");
            least = least.after(&self.representative(level, best));
        }
        least
    }

    /// A member other than the identity that fixes the first base point, and that point. There is one exactly if there
    /// is a second level.
    pub(crate) fn stabilising_element(&self) -> Option<(Perm, usize)> {
        let [first, second, ..] = &self.levels[..] else {
            return None;
        };
        let perm = self.representative(second, second.tree.orbit()[1]);
        Some((perm, first.tree.root() as usize))
    }

    /// The representative that takes the level's base point to x.
    fn representative(&self, level: &Level, x: Point) -> Perm {
        checkpoint();
        let mut perm = self.identity.clone();
        level.tree.multiply(&self.labels, x, perm.points_mut());
        perm
    }

    /// Sifts a list of images from `first_level` on. `base_index` tells where in the list the image of a level's base
    /// point stands. Gives the level at which that image is outside the orbit, or else the number of levels.
    fn sift(
        &self,
        images: &mut [Point],
        first_level: usize,
        base_index: impl Fn(&Level) -> usize,
    ) -> usize {
        for (i, level) in self.levels.iter().enumerate().skip(first_level) {
            let index = base_index(level);
            if !level.tree.contains(images[index]) {
                return i;
            }
            level.tree.divide(&self.labels, index, images);
        }
        self.levels.len()
    }

    /// Sifts an element that is given by its images of the known base.
    fn sifts_to_identity(&self, base_images: &mut [Point], first_level: usize) -> bool {
        self.sift(base_images, first_level, |level| level.index_in_known_base);
        *base_images == *self.known_base
    }

    /// Sifts a whole permutation, and gives its residue unless that is the identity.
    fn residue(&self, mut perm: Perm, first_level: usize) -> Option<Residue> {
        checkpoint();
        let base_point = |level: &Level| level.tree.root() as usize;
        let level = self.sift(perm.points_mut(), first_level, base_point);
        if perm == self.identity {
            return None;
        }
        Some(Residue { perm, level })
    }
}
