//! Seeded random groups and quandles.

use fastrand::Rng;
use num_integer::Integer;

use crate::algebra::abelian::Hom;
use crate::algebra::{AbelianGroup, Aff, Catalogue, Perm, Quandle};

/// Runs a test once for each seed, and names the seed if it fails.
pub(crate) fn for_seeds(count: u64, test: impl Fn(&mut Rng)) {
    for seed in 0..count {
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            test(&mut Rng::with_seed(seed))
        }));
        assert!(outcome.is_ok(), "failed for seed {seed}");
    }
}

pub(crate) fn group(rng: &mut Rng, largest: usize) -> AbelianGroup {
    let (mut moduli, mut order) = (Vec::new(), 1);
    for _ in 0..rng.usize(1..=4) {
        let modulus = rng
            .choice([1, 2, 2, 2, 3, 3, 4, 4, 5, 6, 7, 8, 9, 12])
            .unwrap();
        if order * modulus <= largest || moduli.is_empty() {
            moduli.push(modulus.min(largest));
            order *= modulus;
        }
    }
    AbelianGroup::new(moduli).unwrap()
}

pub(crate) fn hom(rng: &mut Rng, source: &AbelianGroup, target: &AbelianGroup) -> Hom {
    let rows = target.moduli().iter().map(|to| {
        source
            .moduli()
            .iter()
            .map(|from| to / to.gcd(from) * rng.u32(..100))
            .collect()
    });
    Hom::new(source, target, rows.collect()).unwrap()
}

pub(crate) fn aff(rng: &mut Rng, largest: usize) -> Aff {
    let group = group(rng, largest);
    std::iter::repeat_with(|| Aff::checked(hom(rng, &group, &group)))
        .find_map(Result::ok)
        .unwrap()
}

pub(crate) fn perm(rng: &mut Rng, degree: usize) -> Perm {
    let mut points: Vec<usize> = (0..degree).collect();
    rng.shuffle(&mut points);
    let cycles: Vec<Vec<usize>> = points[..rng.usize(..=degree)]
        .chunks(rng.usize(2..5))
        .map(<[usize]>::to_vec)
        .collect();
    Perm::from_cycles(degree, &cycles)
}

pub(crate) fn quotient(rng: &mut Rng, q: &Quandle) -> Quandle {
    // Pairs within the Cayley kernel collapse little, which keeps the quotients interesting.
    let x = rng.usize(..q.order());
    let near = rng
        .choice(
            q.cayley_kernel()
                .blocks()
                .swap_remove(q.cayley_kernel().block_of(x)),
        )
        .unwrap();
    let y = if rng.bool() {
        near
    } else {
        rng.usize(..q.order())
    };
    q.quotient(&q.congruence_generated_by(&[(x, y)]))
        .unwrap()
        .shuffled(rng.u64(..))
}

pub(crate) fn subquandle(rng: &mut Rng, q: &Quandle) -> Quandle {
    let seeds: Vec<usize> = (0..rng.usize(2..5))
        .map(|_| rng.usize(..q.order()))
        .collect();
    q.subquandle(&seeds).unwrap().0.shuffled(rng.u64(..))
}

/// Every quandle of these orders, relabelled.
pub(crate) fn all(orders: std::ops::RangeInclusive<usize>) -> Vec<Quandle> {
    let mut catalogue = Catalogue::default();
    let mut found = Vec::new();
    for order in orders {
        found.extend((1..).map_while(|k| {
            catalogue
                .get(order, k)
                .unwrap()
                .map(|q| q.shuffled(k as u64))
        }));
    }
    found
}

/// The small quandles, and products, quotients and subquandles up to about order 24.
pub(crate) fn varied() -> Vec<Quandle> {
    let (mut found, rng) = (all(1..=7), &mut Rng::with_seed(7));
    let factors = all(3..=4);
    for _ in 0..40 {
        let affine = aff(rng, 24).table().unwrap().clone();
        let product = rng
            .choice(&factors)
            .unwrap()
            .product(rng.choice(&found[..107]).unwrap())
            .unwrap();
        found.extend([
            quotient(rng, &affine),
            subquandle(rng, &affine),
            affine,
            quotient(rng, &product),
            product.shuffled(3),
        ]);
    }
    found
}
