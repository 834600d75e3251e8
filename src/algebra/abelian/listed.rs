//! Abelian groups small enough to list, computed on positions with machine integers.

use num_bigint::BigInt;

use super::{AbelianGroup, Hom, Vector, small};
use crate::algebra::Point;
use crate::control::checkpoint;
use crate::memory;

/// A product of cyclic groups whose elements are the positions `0..order`, in the same order as in [`AbelianGroup`].
///
/// The coordinates of an element are the *digits* of its position, the first being the most significant. In Z_2 × Z_3,
/// the element (1, 2) has the position 1 · 3 + 2 = 5. Zero has the position 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ListedGroup {
    pub(crate) moduli: Vec<usize>,
    pub(crate) order: usize,
}

impl ListedGroup {
    pub(crate) fn new(moduli: Vec<usize>) -> ListedGroup {
        let order = moduli.iter().product();
        ListedGroup { moduli, order }
    }

    /// The same group, listed. The caller has checked its order against a limit.
    pub(crate) fn of(group: &AbelianGroup) -> ListedGroup {
        ListedGroup::new(group.moduli().iter().map(small).collect())
    }

    /// The same group, for linear algebra.
    pub(crate) fn group(&self) -> AbelianGroup {
        AbelianGroup::of(self.moduli.iter().map(|&modulus| modulus.into()).collect())
    }

    /// The number of cyclic factors.
    pub(crate) fn rank(&self) -> usize {
        self.moduli.len()
    }

    /// The coordinates of the element at a position, as machine integers.
    pub(crate) fn digits(&self, mut position: usize) -> Vec<usize> {
        let mut digits = vec![0; self.rank()];
        for (digit, &modulus) in digits.iter_mut().zip(&self.moduli).rev() {
            *digit = position % modulus;
            position /= modulus;
        }
        digits
    }

    /// The coordinates of the element at a position.
    pub(crate) fn vector(&self, position: usize) -> Vector {
        let digits = self.digits(position);
        digits.into_iter().map(BigInt::from).collect()
    }

    /// The positions of the standard generators: each is the product of the later moduli, but that of a Z_1 is zero.
    pub(crate) fn basis(&self) -> impl Iterator<Item = usize> + '_ {
        let mut place_value = self.order;
        self.moduli.iter().map(move |&modulus| {
            place_value /= modulus;
            if modulus == 1 { 0 } else { place_value }
        })
    }

    /// The element whose i-th coordinate is `operation(x_i, y_i, m_i)` modulo m_i.
    fn coordinatewise(
        &self,
        mut x: usize,
        mut y: usize,
        operation: impl Fn(usize, usize, usize) -> usize,
    ) -> usize {
        let mut result = 0;
        let mut place_value = 1;
        for &modulus in self.moduli.iter().rev() {
            let digit = operation(x % modulus, y % modulus, modulus) % modulus;
            result += digit * place_value;
            place_value *= modulus;
            x /= modulus;
            y /= modulus;
        }
        result
    }

    pub(crate) fn add(&self, x: usize, y: usize) -> usize {
        self.coordinatewise(x, y, |x, y, _| x + y)
    }

    pub(crate) fn multiple(&self, factor: usize, x: usize) -> usize {
        self.coordinatewise(x, 0, |x, _, _| factor * x)
    }

    pub(crate) fn subtract(&self, x: usize, y: usize) -> usize {
        self.coordinatewise(x, y, |x, y, modulus| x + modulus - y)
    }

    /// The values of x ↦ x + shift, in O(order) steps without division.
    ///
    /// The list is made for the last factor, then for the last two, and so on. Each new factor repeats the list once
    /// for each value of the new leading digit.
    pub(crate) fn translation(&self, shift: usize) -> Vec<Point> {
        let mut images: Vec<Point> = vec![0];
        for (&modulus, shift_digit) in self.moduli.iter().zip(self.digits(shift)).rev() {
            let mut longer = Vec::with_capacity(images.len() * modulus);
            for leading_digit in (shift_digit..modulus).chain(0..shift_digit) {
                let offset = (leading_digit * images.len()) as Point;
                longer.extend(images.iter().map(|&image| image + offset));
            }
            images = longer;
        }
        images
    }

    /// For an action of this group, lists α(start) by the position of α. `act(i, point)` applies the i-th standard
    /// generator e_i, and is called once for each α ≠ 0.
    ///
    /// If the first non-zero coordinate of α is the i-th, then α(start) is e_i applied to (α − e_i)(start), which is
    /// earlier in the list.
    pub(crate) fn orbit_map(
        &self,
        start: usize,
        mut act: impl FnMut(usize, usize) -> usize,
    ) -> Vec<usize> {
        memory::require::<usize>(self.order);
        let mut values = Vec::with_capacity(self.order);
        values.push(start);
        for (i, &modulus) in self.moduli.iter().enumerate().rev() {
            let new_values = values.len() * (modulus - 1);
            for earlier in 0..new_values {
                checkpoint();
                values.push(act(i, values[earlier]));
            }
        }
        values
    }

    /// Lists Σ x_i `images[i]` in `target`, by the position of x. If the images of the standard generators define a
    /// homomorphism, these are its values.
    pub(crate) fn extend(&self, target: &ListedGroup, images: &[usize]) -> Vec<usize> {
        self.orbit_map(0, |i, value| target.add(value, images[i]))
    }

    /// All values of a homomorphism between groups that are small enough to list.
    pub(crate) fn tabulate(hom: &Hom) -> Vec<usize> {
        let position = |image: &Vector| small(&hom.target.position(image));
        let images: Vec<usize> = hom.columns().iter().map(position).collect();
        ListedGroup::of(&hom.source).extend(&ListedGroup::of(&hom.target), &images)
    }
}
