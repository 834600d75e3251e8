//! The ring Z/p^k in machine words, and sparse vectors over it.

use num_integer::Integer;

use crate::limits::COEFFICIENT_MODULUS;

/// The ring Z/p^k. The modulus is below 2³¹, so that a residue plus a product of two is below 2⁶³.
#[derive(Clone, Copy, Debug)]
pub(super) struct Residues {
    pub(super) p: u32,
    pub(super) modulus: u32,
    /// About 2⁶⁴ / modulus, for Barrett's reduction, which needs no division.
    reciprocal: u64,
}

impl Residues {
    /// The modulus is a power of the prime p, within the limit.
    pub(super) fn new(p: u32, modulus: u32) -> Residues {
        Residues {
            p,
            modulus,
            reciprocal: u64::MAX / u64::from(modulus),
        }
    }

    /// With the largest power of p that is within the limit.
    pub(super) fn widest(p: u32) -> Residues {
        let exponent = (COEFFICIENT_MODULUS.max as u32).ilog(p);
        Residues::new(p, p.pow(exponent))
    }

    /// a + bc.
    #[inline]
    pub(super) fn plus_product(self, a: u32, b: u32, c: u32) -> u32 {
        let x = u64::from(a) + u64::from(b) * u64::from(c);
        // This is the true quotient, or one less.
        let quotient = ((u128::from(x) * u128::from(self.reciprocal)) >> 64) as u64;
        let rest = (x - quotient * u64::from(self.modulus)) as u32;
        rest.min(rest.wrapping_sub(self.modulus))
    }

    #[inline]
    pub(super) fn signed_one(self, is_positive: bool) -> u32 {
        if is_positive { 1 } else { self.modulus - 1 }
    }

    /// Plus or minus an unknown.
    #[inline]
    pub(super) fn signed(self, unknown: u32, is_positive: bool) -> Term {
        let factor = self.signed_one(is_positive);
        Term { unknown, factor }
    }

    pub(super) fn is_unit(self, x: u32) -> bool {
        !x.is_multiple_of(self.p)
    }

    /// −1/x, for a unit x.
    pub(super) fn negated_inverse(self, x: u32) -> u32 {
        let modulus = i64::from(self.modulus);
        let inverse = i64::from(x).extended_gcd(&modulus).x;
        (-inverse).rem_euclid(modulus) as u32
    }
}

/// A multiple of an unknown. A sparse vector is a list of them, in any order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Term {
    pub(super) unknown: u32,
    pub(super) factor: u32,
}

/// A sparse vector that is being added up.
#[derive(Clone)]
pub(super) struct Sum {
    ring: Residues,
    /// The factor of each unknown, or `ABSENT`.
    factors: Vec<u32>,
    present: Vec<u32>,
}

const ABSENT: u32 = u32::MAX;

impl Sum {
    pub(super) fn new(ring: Residues, unknowns: usize) -> Sum {
        Sum {
            ring,
            factors: vec![ABSENT; unknowns],
            present: Vec::new(),
        }
    }

    #[inline]
    pub(super) fn add(&mut self, multiplier: u32, terms: &[Term]) {
        for term in terms {
            let factor = &mut self.factors[term.unknown as usize];
            if *factor == ABSENT {
                *factor = 0;
                self.present.push(term.unknown);
            }
            *factor = self.ring.plus_product(*factor, multiplier, term.factor);
        }
    }

    /// At least the number of terms that are not zero.
    pub(super) fn term_count(&self) -> usize {
        self.present.len()
    }

    /// Adds a multiple of `change` to `terms`, and reports each unknown that is new to them. The sum must be zero: it
    /// only lends its room.
    pub(super) fn update(
        &mut self,
        terms: &mut Vec<Term>,
        multiplier: u32,
        change: &[Term],
        mut report_new: impl FnMut(u32),
    ) {
        self.add(1, terms);
        let old_count = self.present.len();
        self.add(multiplier, change);
        self.present[old_count..]
            .iter()
            .for_each(|&unknown| report_new(unknown));
        terms.clear();
        self.move_into(terms);
    }

    /// Appends the terms that are not zero, and starts again from zero.
    #[inline]
    pub(super) fn move_into(&mut self, terms: &mut Vec<Term>) {
        for unknown in self.present.drain(..) {
            let factor = std::mem::replace(&mut self.factors[unknown as usize], ABSENT);
            if factor != 0 {
                terms.push(Term { unknown, factor });
            }
        }
    }
}
