//! Simplicity of an affine quandle without its table.
//!
//! The cosets of a subgroup that f keeps are a congruence. If φ is bijective there are no others, so the quandle is
//! simple exactly when A = Z_p^r and the minimal polynomial of f is irreducible of degree r.

use std::iter::successors;

use num_bigint::BigInt;
use num_traits::One;

use super::Aff;
use crate::algebra::abelian::integers::least_prime_factor;
use crate::algebra::abelian::{Hom, Vector};

impl Aff {
    /// For a quandle that is not trivial: yes, or generators of a proper subgroup whose cosets are a congruence. `None`
    /// if the exponent is too hard to factor.
    pub(crate) fn simple(&self) -> Option<Result<(), Vec<Vector>>> {
        let group = self.group();
        let proper = |generators: Vec<Vector>| {
            let index = group.modulo(&generators).group.order().clone();
            (!index.is_one() && index != *group.order()).then_some(Err(generators))
        };
        if let Some(found) = proper(self.dis().basis()) {
            return Some(found);
        }
        let p = least_prime_factor(&group.exponent())?;
        if p != group.exponent() {
            return proper(
                group
                    .basis()
                    .map(|x| x.iter().map(|x| x * &p).collect())
                    .collect(),
            );
        }
        let basis: Vec<Vector> = group.basis().filter(|x| *x != group.zero()).collect();
        let cyclic =
            successors(Some(basis[0].clone()), |x| Some(self.f().apply(x))).take(basis.len());
        if let Some(found) = proper(cyclic.collect()) {
            return Some(found);
        }
        // Now A = Z_p[t]/(h). A factor of h of degree k ≤ r/2 shows as a kernel of f^(p^k) − f.
        let kernel = |g: Hom| -> Vec<Vector> { g.image().kernel().collect() };
        let mut power = self.f().clone();
        for k in 1..=basis.len() / 2 {
            power = power.pow(&p);
            let difference = power.minus(self.f());
            if difference.as_scalar() == Some(BigInt::ZERO) {
                return splitters(self.f(), &p, k).find_map(|g| proper(kernel(g)));
            }
            if let Some(found) = proper(kernel(difference)) {
                return Some(found);
            }
        }
        Some(Ok(()))
    }
}

/// Polynomials in f, one of which has a proper kernel, when Z_p[f] is a product of several fields of order p^k.
///
/// As in Berlekamp's algorithm: the trace of some power of f is a different element of Z_p in two of the fields, and
/// after some shift it is a non-zero square in just one of the two.
fn splitters(f: &Hom, p: &BigInt, k: usize) -> impl Iterator<Item = Hom> {
    let trace = |g: Hom| {
        successors(Some(g), |g| Some(g.pow(p)))
            .take(k)
            .reduce(|sum, g| sum.plus(&g))
    };
    let mut traces = successors(Some(f.clone()), |g| Some(g.after(f))).filter_map(trace);
    let (one, half): (Hom, BigInt) = (Hom::identity(&f.source), p / 2);
    successors(traces.find(|g| g.as_scalar().is_none()), move |g| {
        Some(g.plus(&one))
    })
    .map(move |g| g.pow(&half).complement())
}
