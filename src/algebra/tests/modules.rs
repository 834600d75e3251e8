//! Isomorphism of affine quandles by their modules, against their tables.

use fastrand::Rng;
use num_bigint::BigInt;

use super::samples::{self, for_seeds};
use crate::algebra::abelian::{Hom, Polynomial, invariant_factors};
use crate::algebra::catalogue::affine_quandles;
use crate::algebra::compare::Comparison;
use crate::algebra::{AbelianGroup, Aff};

fn random_aff(rng: &mut Rng, group: &AbelianGroup) -> Aff {
    loop {
        if let Ok(aff) = Aff::checked(samples::hom(rng, group, group)) {
            return aff;
        }
    }
}

/// The same quandle in another basis.
fn conjugate(rng: &mut Rng, aff: &Aff) -> Aff {
    let g = random_aff(rng, aff.group()).f().clone();
    Aff::trusted(g.after(aff.f()).after(&g.inverse()))
}

fn check_against_tables(q: &Aff, r: &Aff) {
    let by_tables = q.table().unwrap().certificate() == r.table().unwrap().certificate();
    match q.compare_modules(r) {
        Comparison::Isomorphic => assert!(by_tables, "{q} and {r}"),
        Comparison::Different(_) => assert!(!by_tables, "{q} and {r}"),
        Comparison::Undecided => {
            let moduli = q.dis().group.moduli();
            let exponent = q.dis().group.exponent();
            let has_square = (2..10).any(|p| &exponent % (p * p) == BigInt::ZERO);
            assert!(moduli.len() > 1 && has_square, "{q} and {r}");
        }
    }
}

#[test]
fn modules_agree_with_tables_on_random_pairs() {
    for_seeds(500, |rng| {
        let q = samples::aff(rng, 72);
        check_against_tables(&q, &conjugate(rng, &q));
        check_against_tables(&q, &random_aff(rng, q.group()));
        // The hull that the catalogue holds is often on another group.
        if q.order() <= &18.into() {
            for r in affine_quandles(q.table().unwrap().order()) {
                check_against_tables(&q, &r);
            }
        }
    });
}

#[test]
fn modules_agree_with_tables_on_all_types_of_an_order() {
    let mut rng = Rng::with_seed(1);
    for order in [16, 27, 36] {
        let all = affine_quandles(order);
        for q in &all {
            let q = conjugate(&mut rng, q);
            for r in &all {
                check_against_tables(&q, r);
            }
        }
    }
}

#[test]
fn invariant_factors_are_found_in_any_basis() {
    // Over any ring, (t + 1)²(t² + 1), (t + 1)² and t + 1 each divide the one before.
    let chain: [&[u8]; 4] = [&[1, 2, 2, 2, 1], &[1, 2, 1], &[1, 2, 1], &[1, 1]];
    for p in [2, 3, 5, (1_u64 << 61) - 1].map(BigInt::from) {
        let reduced = |h: &[u8]| -> Polynomial { h.iter().map(|&c| c % &p).collect() };
        let factors = chain.map(reduced);
        let blocks = factors.iter().map(|h| Aff::alexander(&p, h).unwrap());
        let sum = blocks.reduce(|q, r| q.product(&r).unwrap()).unwrap();
        for_seeds(5, |rng| {
            let rank = sum.group().rank();
            let entries = (0..rank).map(|_| (0..rank).map(|_| rng.u64(..).into()).collect());
            let g = Hom::new(sum.group(), sum.group(), entries.collect()).unwrap();
            let g = Aff::checked(g).unwrap_or_else(|_| sum.clone());
            let t = g.f().after(sum.f()).after(&g.f().inverse());
            assert_eq!(invariant_factors(&t, &p), factors);
        });
    }
}
