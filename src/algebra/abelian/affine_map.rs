//! Permutations x ↦ f(x) + b of an abelian group of any size.

use num_bigint::BigInt;
use num_traits::Signed;

use super::integers::power;
use super::{AbelianGroup, Hom, ListedGroup, Vector, small};
use crate::algebra::Perm;
use crate::limits::DEGREE;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct AffineMap {
    /// An automorphism.
    pub(crate) linear: Hom,
    pub(crate) shift: Vector,
}

impl AffineMap {
    pub(crate) fn translation(group: &AbelianGroup, shift: Vector) -> AffineMap {
        AffineMap {
            linear: Hom::identity(group),
            shift,
        }
    }

    fn group(&self) -> &AbelianGroup {
        &self.linear.source
    }

    /// The shift, if the map is a translation.
    pub(crate) fn shift_alone(&self) -> Option<&Vector> {
        (self.linear == Hom::identity(self.group())).then_some(&self.shift)
    }

    /// On positions.
    pub(crate) fn apply(&self, x: &BigInt) -> BigInt {
        self.group().position(
            &self
                .group()
                .add(&self.linear.apply(&self.group().element(x)), &self.shift),
        )
    }

    pub(crate) fn after(&self, first: &AffineMap) -> AffineMap {
        let shift = self
            .group()
            .add(&self.linear.apply(&first.shift), &self.shift);
        AffineMap {
            linear: self.linear.after(&first.linear),
            shift,
        }
    }

    pub(crate) fn pow(&self, exponent: &BigInt) -> AffineMap {
        let identity = AffineMap::translation(self.group(), self.group().zero());
        if exponent.is_negative() {
            let linear = self.linear.inverse();
            let shift = self
                .group()
                .subtract(&identity.shift, &linear.apply(&self.shift));
            return AffineMap { linear, shift }.pow(&-exponent);
        }
        power(identity, self, exponent, AffineMap::after)
    }

    /// The permutation of positions, if the group is small enough.
    pub(crate) fn listed(&self) -> Option<Perm> {
        DEGREE.check(self.group().order()).ok()?;
        let shifted =
            ListedGroup::of(self.group()).translation(small(&self.group().position(&self.shift)));
        Some(Perm::from_images(
            ListedGroup::tabulate(&self.linear)
                .into_iter()
                .map(|x| shifted[x] as usize),
        ))
    }
}
