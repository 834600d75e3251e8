//! Permutations and permutation groups.

mod abelian;
mod chain;
mod perm_group;

pub(crate) use abelian::regular_generators;
pub(crate) use chain::Chain;
pub use perm_group::PermGroup;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

use super::abelian::small;
use super::{Point, mix};

/// A permutation of the positions `0..degree`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Perm(Box<[Point]>);

impl Perm {
    /// The caller knows that the images are a permutation.
    pub(crate) fn from_images(images: impl IntoIterator<Item = usize>) -> Perm {
        Perm(images.into_iter().map(|image| image as Point).collect())
    }

    pub(crate) fn from_points(images: impl Into<Box<[Point]>>) -> Perm {
        Perm(images.into())
    }

    pub(crate) fn identity(degree: usize) -> Perm {
        Perm::from_images(0..degree)
    }

    /// The product of disjoint cycles.
    pub(crate) fn from_cycles(degree: usize, cycles: &[Vec<usize>]) -> Perm {
        let mut perm = Perm::identity(degree);
        for cycle in cycles {
            for (i, &x) in cycle.iter().enumerate() {
                perm.0[x] = cycle[(i + 1) % cycle.len()] as Point;
            }
        }
        perm
    }

    /// A Fisher–Yates shuffle. Scripts cite seeds, so the result for a seed must never change.
    pub(crate) fn random(degree: usize, seed: u64) -> Perm {
        let mut perm = Perm::identity(degree);
        for i in (1..degree).rev() {
            perm.0
                .swap(i, (mix(seed, i as u64) % (i as u64 + 1)) as usize);
        }
        perm
    }

    /// The permutation at this place in lexicographic order, counted from the identity.
    fn lexicographic(degree: usize, mut index: BigInt) -> Perm {
        let (mut perm, mut digits) = (Perm::identity(degree), vec![0; degree]);
        for (digit, radix) in digits.iter_mut().rev().zip(1_usize..) {
            let (rest, last) = index.div_mod_floor(&radix.into());
            (index, *digit) = (rest, small(&last));
        }
        digits
            .iter()
            .enumerate()
            .for_each(|(i, &digit)| perm.0[i..=i + digit].rotate_right(1));
        perm
    }

    /// The number of positions it acts on.
    pub fn degree(&self) -> usize {
        self.0.len()
    }

    /// The image of x. Panics if x is out of range.
    #[inline]
    pub fn apply(&self, x: usize) -> usize {
        self.0[x] as usize
    }

    #[inline]
    pub(crate) fn points(&self) -> &[Point] {
        &self.0
    }

    pub(crate) fn is_identity(&self) -> bool {
        (0..self.degree()).all(|x| self.apply(x) == x)
    }

    fn is_even(&self) -> bool {
        cycle_type(&self.0)
            .iter()
            .map(|len| len - 1)
            .sum::<usize>()
            .is_multiple_of(2)
    }

    /// The product that applies `first` first.
    pub(crate) fn after(&self, first: &Perm) -> Perm {
        Perm(first.0.iter().map(|&x| self.0[x as usize]).collect())
    }

    pub(crate) fn inverse(&self) -> Perm {
        let mut inverse = self.clone();
        for (x, &y) in self.0.iter().enumerate() {
            inverse.0[y as usize] = x as Point;
        }
        inverse
    }

    /// g p g⁻¹.
    pub(crate) fn conjugated_by(&self, g: &Perm) -> Perm {
        let mut result = self.clone();
        for (&y, &gx) in self.0.iter().zip(&g.0) {
            result.0[gx as usize] = g.0[y as usize];
        }
        result
    }

    pub(crate) fn pow(&self, exponent: &BigInt) -> Perm {
        let exponent = exponent.mod_floor(&self.order());
        let mut result = self.clone();
        for cycle in self.cycles() {
            let shift = small(&(&exponent % cycle.len()));
            for (i, &x) in cycle.iter().enumerate() {
                result.0[x] = cycle[(i + shift) % cycle.len()] as Point;
            }
        }
        result
    }

    /// The cycles of length at least 2, each from its least element.
    pub fn cycles(&self) -> Vec<Vec<usize>> {
        let mut cycles = Vec::new();
        for_each_cycle(&self.0, |start, len| {
            if len > 1 {
                cycles.push(
                    std::iter::successors(Some(start), |&x| Some(self.apply(x)))
                        .take(len)
                        .collect(),
                );
            }
        });
        cycles
    }

    pub(crate) fn order(&self) -> BigInt {
        cycle_type(&self.0)
            .iter()
            .fold(BigInt::one(), |order, &len| order.lcm(&len.into()))
    }
}

/// Visits the least element and the length of every cycle.
pub(crate) fn for_each_cycle(images: &[Point], mut visit: impl FnMut(usize, usize)) {
    let mut seen = vec![false; images.len()];
    for start in 0..images.len() {
        let (mut x, mut len) = (start, 0);
        while !seen[x] {
            seen[x] = true;
            (x, len) = (images[x] as usize, len + 1);
        }
        if len > 0 {
            visit(start, len);
        }
    }
}

/// The lengths of the cycles that move something, in increasing order.
pub(crate) fn cycle_type(images: &[Point]) -> Vec<usize> {
    let mut lengths = Vec::new();
    for_each_cycle(images, |_, len| lengths.extend((len > 1).then_some(len)));
    lengths.sort_unstable();
    lengths
}
