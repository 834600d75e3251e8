//! Simplicity of an affine quandle without its table.
//!
//! A *submodule* is a subgroup that f keeps, and its cosets are a congruence. If φ = 1 − f is bijective there are no
//! others: the quandle is then a finite quasigroup, so a congruence respects both divisions, and with them
//! x − y + z = (x / y) * (y \ z). So the quandle is simple exactly when A = Z_p^r and the minimal polynomial of f is
//! irreducible of degree r.

use num_bigint::BigInt;
use num_traits::One;

use super::Aff;
use crate::algebra::AbelianGroup;
use crate::algebra::abelian::{Hom, Vector, least_prime_factor, scaled};

impl Aff {
    /// For a quandle that is not trivial: yes, or generators of a proper submodule, whose cosets are a congruence.
    /// `None` if the exponent is too hard to factor.
    pub(crate) fn simple(&self) -> Option<Result<(), Vec<Vector>>> {
        let group = self.group();
        // φA is not zero, as the quandle is not trivial. So either it is proper, or φ is bijective.
        let dis = self.dis().basis();
        if spans_proper_subgroup(group, &dis) {
            return Some(Err(dis));
        }

        // For a prime p that divides the exponent, pA is not A. So either it is proper, or A is a vector space.
        let exponent = group.exponent();
        let p = least_prime_factor(&exponent)?;
        if p != exponent {
            let multiples = group.basis().map(|x| scaled(&x, &p)).collect();
            return Some(Err(multiples));
        }

        Some(match invariant_subspace(self.f(), &p) {
            Some(generators) => Err(generators),
            None => Ok(()),
        })
    }
}

/// Whether the subgroup that these elements generate is *proper*: neither zero nor the whole group.
fn spans_proper_subgroup(group: &AbelianGroup, generators: &[Vector]) -> bool {
    let quotient = group.modulo(generators).group;
    !quotient.order().is_one() && quotient.order() != group.order()
}

/// Generators of the kernel of an endomorphism, if it is proper. The kernel of a polynomial in f is a submodule.
fn proper_kernel(g: &Hom) -> Option<Vec<Vector>> {
    let generators: Vec<Vector> = g.image().kernel().collect();
    spans_proper_subgroup(&g.source, &generators).then_some(generators)
}

/// Generators of a proper submodule, if there is one, for an automorphism f of a non-zero vector space over Z_p.
fn invariant_subspace(f: &Hom, p: &BigInt) -> Option<Vec<Vector>> {
    let space = &f.source;
    // A factor Z_1 adds nothing to the dimension.
    let basis: Vec<Vector> = space.basis().filter(|x| *x != space.zero()).collect();
    let dimension = basis.len();

    // The submodule that one vector v generates is spanned by v, f(v), …, f^(r − 1)(v).
    let mut iterates = vec![basis[0].clone()];
    for i in 1..dimension {
        iterates.push(f.apply(&iterates[i - 1]));
    }
    if spans_proper_subgroup(space, &iterates) {
        return Some(iterates);
    }

    // Now A = Z_p[t]/(h) with h of degree r, and a reducible h has an irreducible factor of degree k ≤ r/2. The
    // polynomial t^(p^k) − t is the product of all irreducible polynomials whose degree divides k, each taken once.
    let mut frobenius_power = f.clone();
    for k in 1..=dimension / 2 {
        frobenius_power = frobenius_power.pow(p);
        let difference = frobenius_power.minus(f);
        let h_divides_it = difference.as_scalar() == Some(BigInt::ZERO);
        if h_divides_it {
            // No smaller k found a factor, so h is a product of distinct irreducible polynomials of degree k.
            return Some(split_equal_degrees(f, p, k));
        }
        if let Some(generators) = proper_kernel(&difference) {
            return Some(generators);
        }
    }
    None
}

/// Generators of a proper submodule, when the ring `Z_p[f]` is a product of at least two fields of order p^k.
///
/// This is as in Berlekamp's algorithm. The trace of an element of the ring is an element of Z_p in each field. The
/// powers of f span the ring, so one of them has a trace g that differs between two fields. For some s, g + s is then a
/// non-zero square in just one of the two, since otherwise adding the difference would keep the non-zero squares, and
/// they would be all of Z_p. About half of all s do this, so few are tried. By Euler's criterion, the kernel of
/// 1 − (g + s)^⌊p/2⌋ is the sum of the fields in which it is such a square; that holds for p = 2 as well.
fn split_equal_degrees(f: &Hom, p: &BigInt, k: usize) -> Vec<Vector> {
    let mut power = f.clone();
    let mut g = trace(&power, p, k);
    while g.as_scalar().is_some() {
        power = power.after(f);
        g = trace(&power, p, k);
    }
    let one = Hom::identity(&f.source);
    let half: BigInt = p / 2;
    loop {
        if let Some(generators) = proper_kernel(&g.pow(&half).complement()) {
            return generators;
        }
        g = g.plus(&one);
    }
}

/// g + g^p + … + g^(p^(k − 1)), which on a field of order p^k is the trace to Z_p.
fn trace(g: &Hom, p: &BigInt, k: usize) -> Hom {
    let mut conjugate = g.clone();
    let mut sum = g.clone();
    for _ in 1..k {
        conjugate = conjugate.pow(p);
        sum = sum.plus(&conjugate);
    }
    sum
}
