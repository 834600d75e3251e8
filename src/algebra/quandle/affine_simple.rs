//! Simplicity of an affine quandle without its table.
//!
//! The cosets of a subgroup that f keeps are a congruence. If φ is bijective there are no others, so the quandle is
//! simple exactly when A = Z_p^r and the minimal polynomial of f is irreducible of degree r.

use num_traits::One;

use super::Aff;
use crate::algebra::abelian::integers::least_prime_factor;
use crate::algebra::abelian::{AffineMap, Hom, Vector};

impl Aff {
    /// For a quandle that is not trivial: yes, or generators of a proper subgroup whose cosets are a congruence. `None` if this
    /// method cannot tell.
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
            return proper(group.basis().map(|x| x.iter().map(|x| x * &p).collect()).collect());
        }
        let basis: Vec<Vector> = group.basis().filter(|x| *x != group.zero()).collect();
        let cyclic = std::iter::successors(Some(basis[0].clone()), |x| Some(self.f().apply(x))).take(basis.len());
        if let Some(found) = proper(cyclic.collect()) {
            return Some(found);
        }
        // Now A = Z_p[t]/(h). A factor of h of degree k ≤ r/2 shows as a kernel of f^(p^k) − f.
        let mut power = AffineMap { linear: self.f().clone(), shift: group.zero() };
        for _ in 0..basis.len() / 2 {
            power = power.pow(&p);
            let columns =
                power.linear.columns().into_iter().zip(self.f().columns()).map(|(a, b)| group.subtract(&a, &b));
            let kernel: Vec<Vector> = Hom::from_images(group, group, columns).image().kernel().collect();
            if !kernel.is_empty() {
                return proper(kernel);
            }
        }
        Some(Ok(()))
    }
}
