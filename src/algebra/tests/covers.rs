//! Covers and embeddings: the maps are real, and as small as is claimed.

use super::literal::{self, tuples};
use super::samples::{self, for_seeds};
use crate::algebra::abelian::{Hom, small};
use crate::algebra::catalogue::affine_quandles;
use crate::algebra::compare::Wanted;
use crate::algebra::{Aff, Cover, Partition, Quandle};

/// The table of an `Aff` that the core has built, after the checks that a user's would get.
fn rechecked_table(aff: &Aff) -> Quandle {
    assert!(!aff.group().moduli().contains(&1.into()));
    Aff::checked(Hom::new(aff.group(), aff.group(), aff.matrix().to_vec()).unwrap())
        .unwrap()
        .table()
        .unwrap()
        .clone()
}

/// Checks that the cover is a homomorphism onto q, and gives the order of its source.
fn verified_cover_order(cover: &Cover, q: &Quandle) -> usize {
    let source = rechecked_table(cover.source());
    let images: Vec<usize> = (0..source.order())
        .map(|x| cover.apply(&x.into()))
        .collect();
    assert!(literal::is_hom(&source, q, &images));
    assert_eq!(Partition::from_keys(images).block_count(), q.order());
    source.order()
}

#[test]
fn quotients_of_affine_quandles_get_covers_no_larger() {
    for_seeds(400, |rng| {
        let aff = samples::aff(rng, 128);
        let once = samples::quotient(rng, aff.table().unwrap());
        let q = if rng.bool() {
            samples::quotient(rng, &once)
        } else {
            once
        };
        let order = verified_cover_order(&q.cover().unwrap(), &q);
        assert!(order <= small(aff.order()));
        assert_eq!(
            (q.hull_order(), q.affine().is_ok()),
            (Some(order.into()), order == q.order())
        );
    });
}

#[test]
fn subquandles_of_affine_quandles_get_embeddings_no_larger() {
    for_seeds(400, |rng| {
        let aff = samples::aff(rng, 128);
        let q = samples::subquandle(rng, aff.table().unwrap());
        let embedding = q.embed().unwrap();
        let images: Vec<usize> = embedding.images().iter().map(small).collect();
        assert!(
            literal::is_injective(&images)
                && literal::is_hom(&q, &rechecked_table(embedding.target()), &images)
        );
        assert!(embedding.target().order() <= aff.order());
    });
}

#[test]
fn no_smaller_affine_quandle_covers_or_contains() {
    let affine: Vec<Aff> = (1..=18).flat_map(affine_quandles).collect();
    for q in samples::all(1..=6) {
        let least = |wanted: Wanted| {
            affine
                .iter()
                .find(|aff| q.occurs_in(aff.table().unwrap(), wanted).is_ok())
                .map(|aff| aff.order().clone())
        };
        let in_range = |order: &_| small(order) <= 18;
        assert_eq!(
            least(Wanted::Surjective),
            q.cover()
                .ok()
                .map(|cover| cover.source().order().clone())
                .filter(in_range)
        );
        assert_eq!(
            least(Wanted::Injective),
            q.embed()
                .ok()
                .map(|embedding| embedding.target().order().clone())
                .filter(in_range)
        );
    }
}

#[test]
fn the_papers_covers_have_the_papers_sizes() {
    for q in samples::varied()
        .iter()
        .filter(|q| q.affine_image().is_ok() && q.order() <= 12)
    {
        let sizes = q.cayley_kernel().block_sizes();
        assert_eq!(
            verified_cover_order(&q.transversal_cover().unwrap(), q),
            sizes.len().pow(2) * sizes.iter().max().unwrap()
        );
        let shortest = q.multitransversal().unwrap();
        assert_eq!(
            verified_cover_order(&q.cover_from(&shortest).unwrap(), q),
            sizes.len() * shortest.len()
        );
        assert!(q.cover_from(&shortest[1..]).is_err());
    }
}

#[test]
fn the_multitransversal_solves_the_integer_program() {
    for q in samples::all(1..=6) {
        let (kernel, orbits) = (q.cayley_kernel(), q.orbits().blocks());
        let fullest_block = |choice: Vec<usize>| {
            let blocks = orbits
                .iter()
                .zip(choice)
                .map(|(orbit, i)| kernel.block_of(orbit[i % orbit.len()]));
            Partition::from_keys(blocks)
                .block_sizes()
                .into_iter()
                .max()
                .unwrap()
        };
        let least = tuples(orbits.iter().map(Vec::len).max().unwrap(), orbits.len())
            .map(fullest_block)
            .min()
            .unwrap();
        let found = q.multitransversal().unwrap();
        assert!((0..kernel.block_count()).all(|block| {
            found
                .iter()
                .filter(|&&x| kernel.block_of(x) == block)
                .count()
                == least
        }));
        assert!(
            orbits
                .iter()
                .all(|orbit| orbit.iter().any(|x| found.contains(x)))
        );
    }
}
