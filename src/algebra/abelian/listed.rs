//! Abelian groups small enough to list, computed on positions with machine integers.

use num_bigint::BigInt;

use super::{AbelianGroup, Hom, Vector, small};
use crate::algebra::Point;
use crate::control::checkpoint;
use crate::memory;

/// A product of cyclic groups whose elements are mixed-radix numbers, the first factor most significant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ListedGroup {
    pub(crate) moduli: Vec<usize>,
    pub(crate) order: usize,
}

impl ListedGroup {
    pub(crate) fn new(moduli: Vec<usize>) -> ListedGroup {
        ListedGroup {
            order: moduli.iter().product(),
            moduli,
        }
    }

    /// The caller has checked the order against a limit.
    pub(crate) fn of(group: &AbelianGroup) -> ListedGroup {
        ListedGroup::new(group.moduli().iter().map(small).collect())
    }

    pub(crate) fn group(&self) -> AbelianGroup {
        AbelianGroup::of(self.moduli.iter().map(|&modulus| modulus.into()).collect())
    }

    pub(crate) fn digits(&self, mut position: usize) -> Vec<usize> {
        let mut digits = self.moduli.clone();
        for digit in digits.iter_mut().rev() {
            (position, *digit) = (position / *digit, position % *digit);
        }
        digits
    }

    pub(crate) fn vector(&self, position: usize) -> Vector {
        self.digits(position)
            .into_iter()
            .map(BigInt::from)
            .collect()
    }

    /// The positions of the standard generators.
    pub(crate) fn basis(&self) -> impl Iterator<Item = usize> + '_ {
        self.moduli.iter().scan(self.order, |weight, &modulus| {
            *weight /= modulus;
            Some(if modulus == 1 { 0 } else { *weight })
        })
    }

    fn combine(
        &self,
        mut x: usize,
        mut y: usize,
        op: impl Fn(usize, usize, usize) -> usize,
    ) -> usize {
        let (mut result, mut weight) = (0, 1);
        for &modulus in self.moduli.iter().rev() {
            result += op(x % modulus, y % modulus, modulus) % modulus * weight;
            (x, y, weight) = (x / modulus, y / modulus, weight * modulus);
        }
        result
    }

    pub(crate) fn add(&self, x: usize, y: usize) -> usize {
        self.combine(x, y, |x, y, _| x + y)
    }

    pub(crate) fn subtract(&self, x: usize, y: usize) -> usize {
        self.combine(x, y, |x, y, modulus| x + modulus - y)
    }

    /// The images of x ↦ x + shift, in O(order) steps without division.
    pub(crate) fn translation(&self, shift: usize) -> Vec<Point> {
        let mut images: Vec<Point> = vec![0];
        for (&modulus, digit) in self.moduli.iter().zip(self.digits(shift)).rev() {
            let mut longer = Vec::with_capacity(images.len() * modulus);
            for shifted in (digit..modulus).chain(0..digit) {
                let offset = (shifted * images.len()) as Point;
                longer.extend(images.iter().map(|&image| image + offset));
            }
            images = longer;
        }
        images
    }

    /// Lists α(start) for every element α in order, where `step(i, ·)` is the action of the i-th generator.
    pub(crate) fn sweep(
        &self,
        start: usize,
        mut step: impl FnMut(usize, usize) -> usize,
    ) -> Vec<usize> {
        memory::require::<usize>(self.order);
        let mut values = Vec::with_capacity(self.order);
        values.push(start);
        for (i, &modulus) in self.moduli.iter().enumerate().rev() {
            for earlier in 0..values.len() * (modulus - 1) {
                checkpoint();
                values.push(step(i, values[earlier]));
            }
        }
        values
    }

    /// All values of the homomorphism into `target` that has these images of the standard generators.
    pub(crate) fn extend(&self, target: &ListedGroup, images: &[usize]) -> Vec<usize> {
        self.sweep(0, |i, value| target.add(value, images[i]))
    }

    /// All values of a homomorphism between listed groups.
    pub(crate) fn tabulate(hom: &Hom) -> Vec<usize> {
        let images: Vec<usize> = hom
            .columns()
            .iter()
            .map(|image| small(&hom.target.position(image)))
            .collect();
        ListedGroup::of(&hom.source).extend(&ListedGroup::of(&hom.target), &images)
    }
}
