//! Primes and divisors, and the lists of abelian groups, homomorphisms and automorphisms.

use std::collections::BTreeSet;

use num_bigint::BigInt;

use super::samples::{self, for_seeds};
use crate::algebra::abelian::{
    AbelianGroups, Automorphisms, Hom, Homs, ListedGroup, Matrix, Primality, divisors, factorise,
    primality, small,
};
use crate::algebra::{AbelianGroup, Aff};

fn is_prime(n: u64) -> bool {
    n > 1 && (2..=n.isqrt()).all(|d| !n.is_multiple_of(d))
}

#[test]
fn primes_and_divisors_match_trial_division() {
    for n in 1..600_u64 {
        let expected = (1..=n).filter(|d| n % d == 0).map(BigInt::from);
        assert_eq!(divisors(&n.into()).unwrap(), Vec::from_iter(expected));
    }
    for_seeds(2000, |rng| {
        let bits = rng.u32(2..34);
        let n = rng.u64(2..1 << bits);
        let answer = primality(&n.into()).unwrap();
        assert_eq!(answer == Primality::Prime, is_prime(n), "{n}");
    });
}

#[test]
fn products_of_primes_are_factored() {
    for_seeds(150, |rng| {
        let mut primes = BTreeSet::new();
        for _ in 0..rng.usize(1..5) {
            let bits = rng.u32(2..22);
            primes.extend((rng.u64(2..1 << bits)..).find(|&n| is_prime(n)));
        }
        let factors = Vec::from_iter(primes.iter().map(|&p| (BigInt::from(p), rng.u32(1..4))));
        let n: BigInt = factors.iter().map(|(p, e)| p.pow(*e)).product();
        assert_eq!(factorise(&n).unwrap(), factors);
    });
}

#[test]
fn a_probable_prime_past_the_proved_range_is_refused() {
    // The least composite that passes the test for all thirteen bases.
    let pseudoprime = BigInt::from(1_287_836_182_261_u64) * 2_575_672_364_521_u64;
    assert!(primality(&pseudoprime).is_err() && factorise(&pseudoprime).is_err());
    let composite = BigInt::from((1_u64 << 61) - 1).pow(2);
    assert_eq!(
        primality(&composite),
        Ok(Primality::FailsMillerTest { base: 2 })
    );
}

/// The lists of moduli with this product in which the first is a multiple of `divisor`, and each divides the next.
fn chains(product: usize, divisor: usize) -> BTreeSet<Vec<usize>> {
    if product == 1 {
        return BTreeSet::from([Vec::new()]);
    }
    let mut all = BTreeSet::new();
    for first in (2..=product).filter(|&m| m.is_multiple_of(divisor) && product.is_multiple_of(m)) {
        for rest in chains(product / first, first) {
            all.insert([vec![first], rest].concat());
        }
    }
    all
}

#[test]
fn abelian_groups_are_the_chains_of_divisors() {
    let orders = (1..300).chain([1024, 5184]);
    let groups = AbelianGroups::of_orders(&Vec::from_iter(orders.clone().map(BigInt::from)));
    let groups = groups.unwrap();
    let moduli = |i: usize| ListedGroup::of(&groups.get(&i.into())).moduli;
    let mut found = Vec::from_iter((0..small(&groups.count())).map(moduli));
    assert!(found.is_sorted_by_key(|moduli| moduli.iter().product::<usize>()));
    let mut expected = Vec::from_iter(orders.flat_map(|n| chains(n, 1)));
    found.sort();
    expected.sort();
    assert_eq!(found, expected);
}

/// Tries every reduced matrix.
fn literal_homs(source: &AbelianGroup, target: &AbelianGroup) -> Vec<Hom> {
    let columns = AbelianGroup::of(vec![target.order().clone(); source.rank()]);
    let mut homs = Vec::new();
    for index in 0..small(columns.order()) {
        let positions = columns.element(&index.into());
        let images = positions.iter().map(|x| target.element(x));
        let matrix = Hom::from_images(source, target, images).matrix;
        homs.extend(Hom::new(source, target, matrix));
    }
    homs
}

#[test]
fn homs_are_the_well_defined_matrices() {
    for_seeds(60, |rng| {
        let (source, target) = (samples::group(rng, 24), samples::group(rng, 12));
        let homs = Homs::new(&source, &target).unwrap();
        let found = (0..small(&homs.count())).map(|i| homs.get(&i.into()));
        let expected = literal_homs(&source, &target).into_iter();
        assert!(found.eq(expected.map(|hom| hom.matrix)));
    });
}

#[test]
fn automorphisms_are_the_bijective_endomorphisms() {
    let cases: [&[u32]; 12] = [
        &[],
        &[1],
        &[72],
        &[2, 2, 2],
        &[4, 1, 2],
        &[2, 4, 2],
        &[4, 4],
        &[5, 5],
        &[9, 3],
        &[6, 4],
        &[6, 6],
        &[8, 6],
    ];
    for moduli in cases {
        let group = AbelianGroup::new(moduli.iter().copied()).unwrap();
        let mut homs = literal_homs(&group, &group);
        homs.retain(|hom| !ListedGroup::tabulate(hom)[1..].contains(&0));
        let mut expected: Vec<Matrix> = homs.into_iter().map(|hom| hom.matrix).collect();

        let all = Automorphisms::new(&group).unwrap();
        let mut found = Vec::from_iter((0..small(&all.count())).map(|i| all.get(&i.into())));
        assert_eq!(found[0], Hom::identity(&group).matrix);
        found.sort();
        expected.sort();
        assert_eq!(found, expected, "{group}");
    }
}

#[test]
fn automorphisms_of_larger_groups_are_accepted_by_aff() {
    for_seeds(200, |rng| {
        let group = samples::group(rng, 10_000);
        let all = Automorphisms::new(&group).unwrap();
        let matrix = all.get(&(rng.u128(..) % all.count()));
        assert_eq!(Aff::new(&group, matrix.clone()).unwrap().matrix(), matrix);
    });
}
