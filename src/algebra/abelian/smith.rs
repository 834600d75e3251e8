//! Smith normal form over Z_N.
//!
//! Every group here has a known exponent N, so entries can be reduced modulo N at each step and never grow, as they
//! do over Z. The cost is O(r³) operations on numbers below N², and less for sparse matrices.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::integers::{bezout, gcd};
use super::{Matrix, unit_vector};
use crate::control::checkpoint;
use crate::memory;

/// U M V = diag(pivots) modulo N, where the ideals (pivot) form a descending chain.
#[derive(Clone, Debug)]
pub(super) struct Smith {
    modulus: BigInt,
    /// M as it is transformed; diagonal at the end.
    work: Matrix,
    /// The rows of U.
    pub(super) left: Matrix,
    /// The columns of U⁻¹.
    pub(super) left_inverse: Matrix,
    /// The columns of V.
    pub(super) right: Matrix,
}

/// The 2 × 2 matrix (a b; c d) of determinant 1.
struct Step([BigInt; 4]);

impl Step {
    fn apply(&self, x: &BigInt, y: &BigInt, modulus: &BigInt) -> Option<(BigInt, BigInt)> {
        let [a, b, c, d] = &self.0;
        (!x.is_zero() || !y.is_zero()).then(|| {
            (
                (a * x + b * y).mod_floor(modulus),
                (c * x + d * y).mod_floor(modulus),
            )
        })
    }

    fn on_rows(&self, matrix: &mut Matrix, i: usize, j: usize, modulus: &BigInt) {
        for k in 0..matrix[i].len() {
            if let Some(pair) = self.apply(&matrix[i][k], &matrix[j][k], modulus) {
                (matrix[i][k], matrix[j][k]) = pair;
            }
        }
    }

    fn inverse_transpose(&self) -> Step {
        let [a, b, c, d] = &self.0;
        Step([d.clone(), -c, -b, a.clone()])
    }
}

impl Smith {
    pub(super) fn new(matrix: Matrix, width: usize, modulus: &BigInt) -> Smith {
        let identity = |size: usize| (0..size).map(|i| unit_vector(size, i)).collect::<Matrix>();
        let height = matrix.len();
        memory::require::<BigInt>(height * width + 2 * height * height + width * width);
        let mut smith = Smith {
            work: matrix
                .iter()
                .map(|row| row.iter().map(|x| x.mod_floor(modulus)).collect())
                .collect(),
            modulus: modulus.clone(),
            left: identity(height),
            left_inverse: identity(height),
            right: identity(width),
        };
        for k in 0..height.min(width) {
            let Some((i, j)) = smith.find_entry(k, |entry| !entry.is_zero()) else {
                break;
            };
            for rows in [&mut smith.work, &mut smith.left, &mut smith.left_inverse] {
                rows.swap(k, i);
            }
            smith.work.iter_mut().for_each(|row| row.swap(k, j));
            smith.right.swap(k, j);
            smith.isolate_pivot(k);
        }
        smith
    }

    fn pivot(&self, k: usize) -> &BigInt {
        self.work
            .get(k)
            .and_then(|row| row.get(k))
            .unwrap_or(&BigInt::ZERO)
    }

    /// gcd(pivot, N); each divides the next, and past the rank they are N.
    pub(super) fn divisor(&self, k: usize) -> BigInt {
        gcd(self.pivot(k), &self.modulus)
    }

    /// Some q with q · pivot = x modulo N.
    pub(super) fn divide(&self, x: &BigInt, k: usize) -> Option<BigInt> {
        let (divisor, cofactor) = bezout(self.pivot(k), &self.modulus);
        let (quotient, remainder) = x.div_mod_floor(&divisor);
        remainder
            .is_zero()
            .then(|| (quotient * cofactor).mod_floor(&self.modulus))
    }

    fn find_entry(&self, from: usize, wanted: impl Fn(&BigInt) -> bool) -> Option<(usize, usize)> {
        (from..self.work.len())
            .find_map(|i| Some((i, from + self.work[i][from..].iter().position(&wanted)?)))
    }

    /// Each round that does not finish replaces the pivot's divisor by a proper factor of it.
    fn isolate_pivot(&mut self, k: usize) {
        loop {
            let divisor = self.divisor(k);
            for i in k + 1..self.work.len() {
                if let Some(step) = self.step_clearing(&self.work[i][k], k) {
                    self.row_step(&step, k, i);
                }
            }
            for j in k + 1..self.right.len() {
                if let Some(step) = self.step_clearing(&self.work[k][j], k) {
                    self.column_step(&step, k, j);
                }
            }
            if self.divisor(k) != divisor {
                continue;
            }
            if divisor.is_one() {
                return;
            }
            match self.find_entry(k + 1, |entry| {
                !entry.is_zero() && !entry.is_multiple_of(&divisor)
            }) {
                Some((i, _)) => self.row_step(&Step([1, 1, 0, 1].map(BigInt::from)), k, i),
                None => return,
            }
        }
    }

    /// The step that turns (pivot, entry) into (pivot', 0).
    fn step_clearing(&self, entry: &BigInt, k: usize) -> Option<Step> {
        if entry.is_zero() {
            return None;
        }
        checkpoint();
        Some(match self.divide(entry, k) {
            Some(quotient) => Step([BigInt::one(), BigInt::ZERO, -quotient, BigInt::one()]),
            None => {
                let (divisor, x) = bezout(self.pivot(k), entry);
                let y = (&divisor - &x * self.pivot(k)) / entry;
                Step([x, y, -(entry / &divisor), self.pivot(k) / &divisor])
            }
        })
    }

    fn row_step(&mut self, step: &Step, i: usize, j: usize) {
        step.on_rows(&mut self.work, i, j, &self.modulus);
        step.on_rows(&mut self.left, i, j, &self.modulus);
        step.inverse_transpose()
            .on_rows(&mut self.left_inverse, i, j, &self.modulus);
    }

    fn column_step(&mut self, step: &Step, i: usize, j: usize) {
        for row in &mut self.work {
            if let Some(pair) = step.apply(&row[i], &row[j], &self.modulus) {
                (row[i], row[j]) = pair;
            }
        }
        step.on_rows(&mut self.right, i, j, &self.modulus);
    }
}
