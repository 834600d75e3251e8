//! Affine permutations of an abelian group of any size.

use num_bigint::BigInt;
use num_traits::Signed;

use super::integers::power;
use super::{AbelianGroup, Hom, ListedGroup, Vector, small};
use crate::algebra::Perm;
use crate::limits::DEGREE;

/// The permutation x ↦ f(x) + b.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct AffineMap {
    /// The automorphism f.
    pub(crate) linear: Hom,
    /// The element b, reduced.
    pub(crate) shift: Vector,
}

impl AffineMap {
    /// x ↦ x + shift.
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
        let is_translation = self.linear == Hom::identity(self.group());
        is_translation.then_some(&self.shift)
    }

    fn apply_to_vector(&self, x: &[BigInt]) -> Vector {
        self.group().add(&self.linear.apply(x), &self.shift)
    }

    /// The position of the image of the element at position x.
    pub(crate) fn apply(&self, x: &BigInt) -> BigInt {
        let image = self.apply_to_vector(&self.group().element(x));
        self.group().position(&image)
    }

    /// The composite that applies `first` first. Its shift is its value at zero.
    pub(crate) fn after(&self, first: &AffineMap) -> AffineMap {
        AffineMap {
            linear: self.linear.after(&first.linear),
            shift: self.apply_to_vector(&first.shift),
        }
    }

    /// x ↦ f⁻¹(x) − f⁻¹(b).
    fn inverse(&self) -> AffineMap {
        let group = self.group();
        let linear = self.linear.inverse();
        let shift = group.subtract(&group.zero(), &linear.apply(&self.shift));
        AffineMap { linear, shift }
    }

    /// A power, for an exponent of either sign.
    pub(crate) fn pow(&self, exponent: &BigInt) -> AffineMap {
        if exponent.is_negative() {
            return self.inverse().pow(&-exponent);
        }
        let identity = AffineMap::translation(self.group(), self.group().zero());
        power(identity, self, exponent, AffineMap::after)
    }

    /// The permutation of positions, if the group is small enough.
    pub(crate) fn listed(&self) -> Option<Perm> {
        let group = self.group();
        DEGREE.check(group.order()).ok()?;
        let b = small(&group.position(&self.shift));
        let plus_b = ListedGroup::of(group).translation(b);
        let f = ListedGroup::tabulate(&self.linear);
        let images = f.into_iter().map(|fx| plus_b[fx] as usize);
        Some(Perm::from_images(images))
    }
}
