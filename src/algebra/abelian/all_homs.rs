//! The homomorphisms between two abelian groups, counted and found by their index.

use num_bigint::BigInt;
use num_traits::One;

use super::digits::Digits;
use super::integers::gcd;
use super::{AbelianGroup, Matrix};
use crate::limits::{INTEGER_BITS, LimitExceeded};
use crate::memory;

/// Hom(A, B), in the lexicographic order of the images of the standard generators.
///
/// The entries of a matrix are independent. One that maps Z_m to Z_n is any of the gcd(m, n) multiples of
/// n / gcd(m, n).
pub(crate) struct Homs {
    source: AbelianGroup,
    target: AbelianGroup,
    count: BigInt,
}

impl Homs {
    /// Refuses groups for which the count is too large an integer.
    pub(crate) fn new(source: &AbelianGroup, target: &AbelianGroup) -> Result<Homs, LimitExceeded> {
        let mut count = BigInt::one();
        for from in source.moduli() {
            let columns: BigInt = target.moduli().iter().map(|to| gcd(from, to)).product();
            count *= columns;
            INTEGER_BITS.allow(count.bits() as usize)?;
        }
        Ok(Homs {
            source: source.clone(),
            target: target.clone(),
            count,
        })
    }

    pub(crate) fn count(&self) -> BigInt {
        self.count.clone()
    }

    /// The reduced matrix at an index below the count.
    pub(crate) fn get(&self, index: &BigInt) -> Matrix {
        memory::require::<BigInt>(self.target.rank() * self.source.rank());
        let mut matrix = vec![self.source.zero(); self.target.rank()];
        let mut digits = Digits(index.clone());
        for (j, from) in self.source.moduli().iter().enumerate().rev() {
            for (i, to) in self.target.moduli().iter().enumerate().rev() {
                let choices = gcd(from, to);
                matrix[i][j] = digits.take(&choices) * (to / &choices);
            }
        }
        matrix
    }
}
