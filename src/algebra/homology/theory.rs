//! The two chain complexes of a quandle.

use num_bigint::BigInt;
use num_traits::One;

/// Which chain complex is meant. In both, ∂(x_1, …, x_d) is the sum over i < d of
/// (−1)^(i+1) ((x_1, …, x̂_i, …, x_d) − (x_1, …, x_(i−1), x_i * x_(i+1), …, x_i * x_d)).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theory {
    /// A tuple with two equal neighbours is zero.
    Quandle,
    /// All tuples are independent.
    Rack,
}

impl Theory {
    /// In how many ways a tuple over so many things can be continued.
    pub(super) fn choices(self, things: &BigInt) -> BigInt {
        match self {
            Theory::Quandle => things - 1,
            Theory::Rack => things.clone(),
        }
    }

    /// The number of independent tuples over so many things. For the elements it is the rank of the chains, and for the
    /// orbits that of the homology.
    pub(super) fn tuple_count(self, things: &BigInt, degree: usize) -> BigInt {
        match degree {
            0 => BigInt::one(),
            _ => things * self.choices(things).pow(degree as u32 - 1),
        }
    }
}
