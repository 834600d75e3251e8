//! Every affine quandle of a small order, once up to isomorphism.
//!
//! An affine quandle is its own hull, so it is determined by its order and the module (D, t), where D = Dis. With
//! φ = 1 − t, a module occurs for the order n exactly if |D| · |D : φD| divides n. Modules split by primes, and so do
//! the quandles.

use rustc_hash::FxHashSet;

use super::modules::{Images, fixed_points, representatives};
use crate::algebra::abelian::{Hom, ListedGroup, Partitions, factorise, small};
use crate::algebra::cover::Hull;
use crate::algebra::{AbelianGroup, Aff, LimitExceeded, Point};
use crate::control::in_parallel;
use crate::limits::AFFINE_CATALOGUE_ORDER;

impl Aff {
    /// Every affine quandle of this order, once up to isomorphism. Their sequence may differ between releases.
    ///
    /// ```
    /// let all = qsh::algebra::Aff::all_of_order(6)?;
    /// assert_eq!(all.len(), 2);
    /// # Ok::<(), qsh::algebra::Error>(())
    /// ```
    pub fn all_of_order(order: usize) -> Result<Vec<Aff>, LimitExceeded> {
        AFFINE_CATALOGUE_ORDER.check(&order)?;
        if order == 0 {
            return Ok(Vec::new());
        }
        Ok(affine_quandles(order))
    }
}

/// Sorted by the number of factors, the moduli and the matrix. The order must be positive and within the limit.
pub(crate) fn affine_quandles(order: usize) -> Vec<Aff> {
    let trivial_group = AbelianGroup::of(Vec::new());
    let mut all = vec![Aff::trusted(Hom::identity(&trivial_group))];
    for (p, exponent) in factorise(&order.into()).expect("the order is small") {
        let factors = of_prime_power_order(small(&p), exponent);
        let mut products = Vec::new();
        for aff in &all {
            for factor in &factors {
                let product = aff.product(factor).expect("the order is small");
                let (in_invariant_factors, _) = product.normalised();
                products.push(in_invariant_factors);
            }
        }
        all = products;
    }
    all.sort_by_cached_key(|aff| {
        let group = aff.group();
        (group.rank(), group.moduli().to_vec(), aff.matrix().to_vec())
    });
    all
}

/// Tries every abelian p-group that is small enough as D, and every t on it up to conjugacy.
fn of_prime_power_order(p: usize, exponent: u32) -> Vec<Aff> {
    let order = p.pow(exponent);
    let mut found = Vec::new();
    let mut seen = FxHashSet::default();
    for dis_exponent in 0..=exponent {
        for group_type in Partitions::of(dis_exponent) {
            // A D as large as the quandle needs φD = D.
            if dis_exponent == exponent && p == 2 && has_unrepeated_part(&group_type) {
                continue;
            }
            let group = ListedGroup::new(group_type.iter().map(|&k| p.pow(k)).collect());
            // The fixed points of t are the kernel of φ, so there are |D : φD| of them.
            let most_fixed = order / group.order;
            let candidates = representatives(&group, p, most_fixed);
            let hull_of = |images: &Images| certified_hull(&group, images, order);
            for (certificate, aff) in in_parallel(&candidates, hull_of) {
                let is_new_class = seen.insert(certificate);
                if is_new_class {
                    found.push(aff);
                }
            }
        }
    }
    found
}

/// A cyclic factor that occurs once in a 2-group D gives a characteristic section Z_2. There t = 1, so φD ≠ D.
fn has_unrepeated_part(group_type: &[u32]) -> bool {
    let mut runs = group_type.chunk_by(|a, b| a == b);
    runs.any(|run| run.len() == 1)
}

/// The affine quandle of the given order whose Dis is this group, with the t that has these images of the generators.
/// It comes with its certificate.
fn certified_hull(group: &ListedGroup, images: &[usize], order: usize) -> (Vec<Point>, Aff) {
    let least_order = group.order * fixed_points(&group.extend(group, images));
    let dis = group.group();
    let t = Hom::from_images(&dis, &dis, images.iter().map(|&image| group.vector(image)));
    let dis_modulo_phi = t.complement().cokernel();
    // Both orders are powers of p, so the smaller divides the larger.
    let aff = Hull::new(&t, dis_modulo_phi, order / least_order).aff;
    // The table is built on a copy, so that the result does not keep it.
    let copy = Aff::trusted(aff.f().clone());
    let table = copy.table().expect("the order is small");
    (table.certificate().to_vec(), aff)
}
