//! The conjugacy classes of Aut(D, t). For t = 1, they are also the modules on D up to isomorphism.

use rustc_hash::FxHashSet;

use super::automorphisms::{automorphism_count, products, transversals};
use super::group::Map;
use super::module::Module;
use crate::algebra::abelian::ListedGroup;
use crate::control::checkpoint;

pub(super) struct ConjugacyClass {
    pub(super) representative: Map,
    pub(super) size: usize,
}

/// Within the limit on the order, only a general linear group has more than 21,504 elements.
pub(super) fn conjugacy_classes(module: &Module) -> Vec<ConjugacyClass> {
    if is_scalar_on_vector_space(module) {
        by_rational_forms(module)
    } else {
        by_listing(module)
    }
}

fn is_scalar_on_vector_space(module: &Module) -> bool {
    let group = &module.group.listed;
    let p = module.group.exponent();
    let is_prime = p > 1 && (2..p).all(|divisor| !p.is_multiple_of(divisor));
    // The last basis vector has the position 1, and k times a basis vector has k times its position.
    is_prime && group.basis().all(|e| module.t[e] == module.t[1] * e)
}

/// The orbits of conjugation. An automorphism is known by its *code*, whose digits are its images of the basis.
fn by_listing(module: &Module) -> Vec<ConjugacyClass> {
    let order = module.group.order();
    let basis: Vec<usize> = module.group.listed.basis().collect();
    let transversals = transversals(module);
    let generators: Vec<(&Map, Map)> = transversals
        .iter()
        .flatten()
        .map(|g| (g, inverse(g)))
        .collect();

    let mut seen = FxHashSet::default();
    let mut classes = Vec::new();
    for representative in products(&transversals, order) {
        let code = basis
            .iter()
            .fold(0, |code, &e| code * order + representative[e]);
        if !seen.insert(code) {
            continue;
        }
        let mut size = 0;
        let mut pending = vec![representative.clone()];
        while let Some(a) = pending.pop() {
            checkpoint();
            size += 1;
            for (g, g_inverse) in &generators {
                let conjugate = |x: usize| g[a[g_inverse[x]]];
                let code = basis.iter().fold(0, |code, &e| code * order + conjugate(e));
                if seen.insert(code) {
                    pending.push((0..order).map(conjugate).collect());
                }
            }
        }
        classes.push(ConjugacyClass {
            representative,
            size,
        });
    }
    classes
}

fn inverse(permutation: &[usize]) -> Map {
    let mut inverse = vec![0; permutation.len()];
    for (x, &image) in permutation.iter().enumerate() {
        inverse[image] = x;
    }
    inverse
}

/// A monic polynomial over Z_p, by its coefficients from the constant up.
type Polynomial = Vec<usize>;

/// The classes of GL(r, p), one for each rational canonical form. The centraliser of a is Aut(D, a).
fn by_rational_forms(module: &Module) -> Vec<ConjugacyClass> {
    let space = &module.group.listed;
    let p = module.group.exponent();
    let group_order = automorphism_count(module);
    let mut classes = Vec::new();
    for factors in invariant_factors(&[1], space.rank(), p) {
        let representative = companion_blocks(space, &factors, p);
        let centraliser_order =
            automorphism_count(&Module::new(&module.group, representative.clone()));
        classes.push(ConjugacyClass {
            representative,
            size: group_order / centraliser_order,
        });
    }
    classes
}

/// The chains f_1 | f_2 | … of multiples of `divisor`, with positive degrees of this sum and no constant term zero.
fn invariant_factors(divisor: &[usize], total_degree: usize, p: usize) -> Vec<Vec<Polynomial>> {
    if total_degree == 0 {
        return vec![Vec::new()];
    }
    let divisor_degree = divisor.len() - 1;
    let mut chains = Vec::new();
    for degree in divisor_degree.max(1)..=total_degree {
        let lower_terms = ListedGroup::new(vec![p; degree - divisor_degree]);
        for index in 0..lower_terms.order {
            let mut cofactor = lower_terms.digits(index);
            cofactor.push(1);
            if cofactor[0] == 0 {
                continue;
            }
            let first = multiply(divisor, &cofactor, p);
            for mut chain in invariant_factors(&first, total_degree - degree, p) {
                chain.insert(0, first.clone());
                chains.push(chain);
            }
        }
    }
    chains
}

fn multiply(f: &[usize], g: &[usize], p: usize) -> Polynomial {
    let mut product = vec![0; f.len() + g.len() - 1];
    for (i, a) in f.iter().enumerate() {
        for (j, b) in g.iter().enumerate() {
            product[i + j] = (product[i + j] + a * b) % p;
        }
    }
    product
}

/// Multiplication by x on the sum of the `Z_p[x]/(f)`, each with the basis 1, x, x², ….
fn companion_blocks(space: &ListedGroup, factors: &[Polynomial], p: usize) -> Map {
    let basis: Vec<usize> = space.basis().collect();
    let mut images = Vec::new();
    for f in factors {
        let block = &basis[images.len()..][..f.len() - 1];
        images.extend(&block[1..]);
        let negated_terms = block.iter().zip(f).map(|(e, a)| (p - a) % p * e);
        images.push(negated_terms.sum());
    }
    space.extend(space, &images)
}
