//! Products of cyclic groups, of any size.

use std::fmt::{self, Display};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

use super::integers::lcm;
use super::{Hom, Presentation, Vector, unit_vector};
use crate::algebra::Error;
use crate::limits::{INTEGER_BITS, RANK};

/// The group Z_m1 × … × Z_mr. Its elements take positions in lexicographic order.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct AbelianGroup {
    moduli: Vec<BigInt>,
    order: BigInt,
}

impl AbelianGroup {
    /// The product of cyclic groups of the given orders, which must be positive.
    pub fn new(moduli: impl IntoIterator<Item = impl Into<BigInt>>) -> Result<AbelianGroup, Error> {
        let moduli: Vec<BigInt> = moduli.into_iter().map(Into::into).collect();
        if let Some(modulus) = moduli.iter().find(|modulus| !modulus.is_positive()) {
            return Err(Error::Invalid(format!(
                "a cyclic group Z_n needs n ≥ 1, not {modulus}"
            )));
        }
        RANK.check(&moduli.len())?;
        INTEGER_BITS.check(&moduli.iter().map(|modulus| modulus.bits() - 1).sum::<u64>())?;
        Ok(AbelianGroup::of(moduli))
    }

    /// For moduli that the core has worked out itself.
    pub(crate) fn of(moduli: Vec<BigInt>) -> AbelianGroup {
        AbelianGroup {
            order: moduli.iter().product(),
            moduli,
        }
    }

    /// The orders of the cyclic factors.
    pub fn moduli(&self) -> &[BigInt] {
        &self.moduli
    }

    /// The number of elements.
    pub fn order(&self) -> &BigInt {
        &self.order
    }

    pub(crate) fn rank(&self) -> usize {
        self.moduli.len()
    }

    pub(crate) fn exponent(&self) -> BigInt {
        self.moduli
            .iter()
            .fold(BigInt::one(), |exponent, modulus| lcm(&exponent, modulus))
    }

    pub(crate) fn product(&self, other: &AbelianGroup) -> Result<AbelianGroup, Error> {
        AbelianGroup::new(self.moduli.iter().chain(&other.moduli).cloned())
    }

    pub(crate) fn zero(&self) -> Vector {
        vec![BigInt::ZERO; self.rank()]
    }

    /// The standard generators, one for each factor.
    pub(crate) fn basis(&self) -> impl Iterator<Item = Vector> + '_ {
        (0..self.rank()).map(|i| self.reduce(unit_vector(self.rank(), i)))
    }

    pub(crate) fn reduce(&self, x: Vector) -> Vector {
        x.iter()
            .zip(&self.moduli)
            .map(|(x, modulus)| x.mod_floor(modulus))
            .collect()
    }

    pub(crate) fn add(&self, x: &[BigInt], y: &[BigInt]) -> Vector {
        self.reduce(x.iter().zip(y).map(|(x, y)| x + y).collect())
    }

    pub(crate) fn subtract(&self, x: &[BigInt], y: &[BigInt]) -> Vector {
        self.reduce(x.iter().zip(y).map(|(x, y)| x - y).collect())
    }

    /// The position of an element, whose coordinates need not be reduced.
    pub(crate) fn position(&self, x: &[BigInt]) -> BigInt {
        x.iter()
            .zip(&self.moduli)
            .fold(BigInt::ZERO, |position, (x, modulus)| {
                position * modulus + x.mod_floor(modulus)
            })
    }

    /// The coordinates of the element at a position.
    pub fn element(&self, position: &BigInt) -> Vec<BigInt> {
        let mut rest = position.clone();
        let mut x = self.zero();
        for (x, modulus) in x.iter_mut().zip(&self.moduli).rev() {
            (rest, *x) = rest.div_mod_floor(modulus);
        }
        x
    }

    /// The relations m_i e_i = 0, as columns of the given height.
    pub(crate) fn relations(&self, height: usize) -> Vec<Vector> {
        let column = |(i, modulus): (usize, &BigInt)| {
            unit_vector(height, i).iter().map(|x| x * modulus).collect()
        };
        self.moduli.iter().enumerate().map(column).collect()
    }

    /// The quotient by the subgroup that these elements generate, in invariant factors.
    pub(crate) fn modulo(&self, generators: &[Vector]) -> Presentation {
        Presentation::new(
            self.rank(),
            &[generators, &self.relations(self.rank())].concat(),
            &self.exponent(),
        )
    }

    /// The map onto that quotient.
    pub(crate) fn projection_modulo(&self, generators: &[Vector]) -> Hom {
        let quotient = self.modulo(generators);
        Hom::from_images(
            self,
            &quotient.group,
            self.basis().map(|x| quotient.project(&x)),
        )
    }
}

impl Display for AbelianGroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.moduli.is_empty() {
            return f.write_str("Z_1");
        }
        for (i, run) in self.moduli.chunk_by(|a, b| a == b).enumerate() {
            write!(f, "{}Z_{}", if i == 0 { "" } else { " x " }, run[0])?;
            if run.len() > 1 {
                write!(f, "^{}", run.len())?;
            }
        }
        Ok(())
    }
}
