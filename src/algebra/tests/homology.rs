//! Homology against the literal chain complex, and against theorems where that is too large.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

use super::literal;
use super::samples::{self, for_seeds};
use crate::algebra::abelian::{Presentation, small};
use crate::algebra::catalogue::connected_quandles;
use crate::algebra::{AbelianGroup, Aff, Cocycle, Error, Quandle, Theory, Witness};

fn basis(order: usize, degree: usize, theory: Theory) -> Vec<Vec<usize>> {
    let is_kept = |tuple: &Vec<usize>| {
        theory == Theory::Rack || tuple.windows(2).all(|pair| pair[0] != pair[1])
    };
    literal::tuples(order, degree).filter(is_kept).collect()
}

/// The boundary of each tuple of a degree, by the definition.
fn boundaries(rows: &[Vec<usize>], degree: usize, theory: Theory) -> Vec<Vec<i128>> {
    let faces: BTreeMap<Vec<usize>, usize> = basis(rows.len(), degree - 1, theory)
        .into_iter()
        .zip(0..)
        .collect();
    let boundary = |tuple: Vec<usize>| {
        let mut row = vec![0; faces.len()];
        for i in 0..degree - 1 {
            let sign = if i % 2 == 0 { 1 } else { -1 };
            let omitted = [&tuple[..i], &tuple[i + 1..]].concat();
            let mut moved = tuple[..i].to_vec();
            moved.extend(tuple[i + 1..].iter().map(|&z| rows[tuple[i]][z]));
            for (face, sign) in [(omitted, sign), (moved, -sign)] {
                if let Some(&column) = faces.get(&face) {
                    row[column] += sign;
                }
            }
        }
        row
    };
    basis(rows.len(), degree, theory)
        .into_iter()
        .map(boundary)
        .collect()
}

/// The non-zero entries of a diagonal form over the integers. An overflow would panic.
fn diagonal(mut rows: Vec<Vec<i128>>) -> Vec<i128> {
    let mut entries = Vec::new();
    loop {
        rows.retain(|row| row.iter().any(|&x| x != 0));
        let places = rows
            .iter()
            .enumerate()
            .flat_map(|(i, row)| (0..row.len()).map(move |j| (i, j)));
        let Some((i, j)) = places
            .filter(|&(i, j)| rows[i][j] != 0)
            .min_by_key(|&(i, j)| rows[i][j].abs())
        else {
            return entries;
        };
        let mut pivot = rows.swap_remove(i);
        for row in rows.iter_mut().filter(|row| row[j] != 0) {
            let quotient = row[j] / pivot[j];
            row.iter_mut()
                .zip(&pivot)
                .for_each(|(x, y)| *x -= quotient * y);
        }
        if rows.iter().all(|row| row[j] == 0) {
            let entry = pivot[j];
            pivot.iter_mut().for_each(|x| *x %= entry);
            if pivot.iter().all(|&x| x == 0) {
                entries.push(entry.abs());
                continue;
            }
            pivot[j] = entry;
        }
        rows.push(pivot);
    }
}

fn in_invariant_factors(moduli: impl IntoIterator<Item = i128>) -> Vec<BigInt> {
    let group = AbelianGroup::new(moduli.into_iter().filter(|&modulus| modulus > 1)).unwrap();
    group.modulo(&[]).group.moduli().to_vec()
}

pub(super) fn literal_homology(rows: &[Vec<usize>], degree: usize, theory: Theory) -> Vec<BigInt> {
    let outgoing = diagonal(boundaries(rows, degree, theory));
    let incoming = diagonal(boundaries(rows, degree + 1, theory));
    let free_rank = basis(rows.len(), degree, theory).len() - outgoing.len() - incoming.len();
    [
        in_invariant_factors(incoming),
        vec![BigInt::ZERO; free_rank],
    ]
    .concat()
}

fn homology(q: &Quandle, degree: usize, theory: Theory) -> Vec<BigInt> {
    q.homology(degree, theory).unwrap().invariants().unwrap()
}

fn dihedral(n: usize) -> Quandle {
    Aff::cyclic(n, -1)
        .unwrap()
        .table()
        .unwrap()
        .shuffled(n as u64)
}

#[test]
fn homology_is_that_of_the_chain_complex() {
    for (orders, highest) in [(1..=3, 4), (4..=4, 3), (5..=6, 2)] {
        for q in samples::all(orders) {
            for degree in 1..=highest {
                for theory in [Theory::Quandle, Theory::Rack] {
                    let expected = literal_homology(&literal::rows(&q), degree, theory);
                    assert_eq!(
                        homology(&q, degree, theory),
                        expected,
                        "{degree} {theory:?} {q:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn homology_does_not_depend_on_the_labels() {
    for q in samples::varied().into_iter().step_by(5) {
        let degree = if q.order() <= 8 { 3 } else { 2 };
        assert_eq!(
            homology(&q, degree, Theory::Quandle),
            homology(&q.shuffled(9), degree, Theory::Quandle)
        );
    }
}

/// |H^d(Z_m)| is the number of cocycles over that of coboundaries, and both can be read off diagonal forms.
#[test]
fn cohomology_has_the_order_that_the_cochains_give() {
    for q in samples::all(3..=4) {
        let rows = literal::rows(&q);
        for (degree, modulus, theory) in [
            (2, 4, Theory::Rack),
            (3, 12, Theory::Quandle),
            (1, 6, Theory::Quandle),
        ] {
            let image_order = |degree: usize| -> BigInt {
                let entries = diagonal(boundaries(&rows, degree, theory));
                entries
                    .iter()
                    .map(|entry| BigInt::from(modulus / entry.gcd(&modulus)))
                    .product()
            };
            let cochains = BigInt::from(modulus).pow(basis(q.order(), degree, theory).len() as u32);
            let group = q
                .cohomology(degree, &AbelianGroup::new([modulus]).unwrap(), theory)
                .unwrap();
            assert_eq!(
                group.order().unwrap(),
                Some(cochains / image_order(degree + 1) / image_order(degree))
            );
        }
    }
}

/// Clauwens; Nosaka.
#[test]
fn dihedral_quandles_have_the_delayed_fibonacci_numbers() {
    let mut ranks = vec![0, 0, 0, 1];
    for degree in 4..=8 {
        ranks.push(ranks[degree - 1] + ranks[degree - 3]);
    }
    for (p, highest) in [(3, 8), (5, 5), (7, 4), (13, 3)] {
        for (degree, &rank) in ranks.iter().enumerate().take(highest + 1).skip(2) {
            assert_eq!(
                homology(&dihedral(p), degree, Theory::Quandle),
                vec![BigInt::from(p); rank]
            );
        }
    }
}

#[test]
fn clauwens_formula_agrees_with_the_table() {
    let all = (1..=49)
        .chain([64, 81])
        .flat_map(|order| Aff::all_of_order(order).unwrap());
    for aff in all.filter(|aff| aff.connected().is_ok()) {
        let from_table = aff
            .table()
            .unwrap()
            .shuffled(1)
            .homology(2, Theory::Quandle);
        assert_eq!(aff.homology(2, Theory::Quandle), from_table, "{aff}");
    }
}

/// For t = −1 the formula is the exterior square. The second modulus is too large for machine words.
#[test]
fn takasaki_quandles_have_the_exterior_square() {
    for modulus in [BigInt::from(45), BigInt::from(15).pow(20)] {
        let group = AbelianGroup::new([3.into(), modulus.clone(), modulus.clone()]).unwrap();
        let minus_one = (0..3).map(|i| (0..3).map(|j| BigInt::from(-i32::from(i == j))).collect());
        let aff = Aff::new(&group, minus_one.collect()).unwrap();
        let invariants = aff
            .homology(2, Theory::Quandle)
            .unwrap()
            .invariants()
            .unwrap();
        assert_eq!(invariants, [3.into(), 3.into(), modulus]);
    }
}

fn is_literal_cocycle(
    q: &Quandle,
    group: &AbelianGroup,
    c: impl Fn(usize, usize) -> Vec<BigInt>,
) -> bool {
    literal::tuples(q.order(), 3).all(|triple| {
        let [x, y, z] = triple[..] else {
            unreachable!()
        };
        let left = group.add(&c(x, q.op(y, z)), &c(y, z));
        c(x, x).iter().all(Zero::is_zero) && left == group.add(&c(q.op(x, y), q.op(x, z)), &c(x, z))
    })
}

/// The classes are independent and have the orders of the invariant factors, so they generate.
#[test]
fn cocycles_are_a_basis_of_the_second_cohomology() {
    let connected = (6..=12).flat_map(connected_quandles).map(|q| q.shuffled(3));
    for (seed, q) in samples::all(1..=5).into_iter().chain(connected).enumerate() {
        let rng = &mut fastrand::Rng::with_seed(seed as u64);
        let group = AbelianGroup::new([[4, 10], [1, 8], [6, 9]][seed % 3]).unwrap();
        let orders = q
            .cohomology(2, &group, Theory::Quandle)
            .unwrap()
            .invariants()
            .unwrap();
        let cocycles = q.cocycles(&group).unwrap();
        assert_eq!(cocycles.len(), orders.len());
        for (c, order) in cocycles.iter().zip(&orders) {
            assert!(is_literal_cocycle(&q, &group, |x, y| c.value(x, y)));
            assert!(c.times(order).coboundary().is_ok());
        }
        for _ in 0..cocycles.len().min(1) * 30 {
            let p = BigInt::from(rng.choice([2, 3, 5]).unwrap());
            let of_order_p = cocycles
                .iter()
                .zip(&orders)
                .filter(|(_, order)| order.is_multiple_of(&p));
            let terms = of_order_p
                .filter(|_| rng.bool())
                .map(|(c, order)| c.times(&(order / &p)));
            let sum = terms.reduce(|sum, c| sum.plus(&c).unwrap());
            assert!(sum.is_none_or(|sum| sum.coboundary().is_err()));
        }
    }
}

#[test]
fn the_constructor_and_the_coboundary_test_follow_the_definitions() {
    let all = samples::all(2..=5);
    let group = AbelianGroup::new([2]).unwrap();
    for_seeds(400, |rng| {
        let q = rng.choice(&all).unwrap();
        let n = q.order();
        let g: Vec<usize> = (0..n).map(|_| rng.usize(..2)).collect();
        let mut values: Vec<usize> = (0..n * n)
            .map(|i| g[q.op(i / n, i % n)] ^ g[i % n])
            .collect();
        for _ in 0..rng.usize(..3) {
            values[rng.usize(..n * n)] ^= 1;
        }
        let value = |x: usize, y: usize| vec![BigInt::from(values[x * n + y])];
        match Cocycle::new(q, &group, value) {
            Ok(c) => {
                assert!(is_literal_cocycle(q, &group, value));
                let fits = |g: Vec<usize>| {
                    (0..n * n).all(|i| values[i] == g[q.op(i / n, i % n)] ^ g[i % n])
                };
                assert_eq!(c.coboundary().is_ok(), literal::tuples(2, n).any(fits));
                let extension = c.extension().unwrap();
                let projection: Vec<usize> = (0..2 * n).map(|pair| pair / 2).collect();
                assert!(literal::is_quandle(&literal::rows(&extension)));
                assert!(literal::is_hom(&extension, q, &projection));
            }
            Err(Error::Refuted(Witness::NotCocycle { x, y, z })) => {
                let c = |x: usize, y: usize| values[x * n + y];
                assert_ne!(
                    c(x, q.op(y, z)) ^ c(y, z),
                    c(q.op(x, y), q.op(x, z)) ^ c(x, z)
                );
            }
            Err(Error::Refuted(Witness::NotZeroOnDiagonal { x })) => {
                assert_eq!(values[x * n + x], 1)
            }
            Err(other) => panic!("{other}"),
        }
    });
}

/// Eisermann: H_2 is the abelianisation of the stabiliser of a point in the derived subgroup.
#[test]
fn the_enveloping_group_gives_the_fundamental_group() {
    for q in (1..=24).flat_map(connected_quandles).map(|q| q.shuffled(5)) {
        let group = q.enveloping_group().unwrap();
        let derived = group.derived();
        assert_eq!(group.order(), derived.order() * q.translation(0).order());
        let fundamental = derived.stabilizer(0).unwrap();
        let h2: BigInt = homology(&q, 2, Theory::Quandle).iter().product();
        assert_eq!(fundamental.order() / fundamental.derived().order(), h2);
        assert_eq!(
            q.simply_connected().unwrap().is_ok(),
            fundamental.order() == 1.into()
        );

        // The conjugates of a generator are the e_x.
        let class = Quandle::conjugacy_class(
            &group,
            &group
                .generators()
                .first()
                .cloned()
                .unwrap_or(q.translation(0)),
        );
        assert_eq!(
            q.embeds_into_conjugation().unwrap().is_ok(),
            class.unwrap().0.order() == q.order()
        );
    }
}

/// If Q is 2-reductive, its enveloping group is nilpotent of class 2, and the derived subgroup is generated by the
/// commutators [i, j] of orbits. Then e_(x*y) = [i, j] e_y, so the test is linear.
#[test]
fn conjugation_of_two_reductive_quandles_is_linear() {
    for q in samples::all(1..=7)
        .into_iter()
        .filter(|q| q.two_reductive().is_ok())
    {
        let (n, orbits) = (q.order(), q.orbits());
        let m = orbits.block_count();
        // The unknowns are e_y over the e of the first element of its orbit, and the commutators.
        let commutator = |x: usize, y: usize| n + orbits.block_of(x) * m + orbits.block_of(y);
        let vector = |terms: &[(usize, i32)]| {
            let mut vector = vec![BigInt::ZERO; n + m * m];
            terms
                .iter()
                .for_each(|&(unknown, sign)| vector[unknown] += sign);
            vector
        };
        let mut relations: Vec<_> = orbits.firsts().map(|x| vector(&[(x, 1)])).collect();
        for pair in literal::tuples(n, 2) {
            let (x, y) = (pair[0], pair[1]);
            relations.push(vector(&[(q.op(x, y), 1), (y, -1), (commutator(x, y), -1)]));
            relations.push(vector(&[(commutator(x, y), 1), (commutator(y, x), 1)]));
        }
        let derived = Presentation::new(n + m * m, &relations, &420.into());
        let image = |x: usize| {
            (
                orbits.block_of(x),
                small(&derived.group.position(&derived.project(&vector(&[(x, 1)])))),
            )
        };
        let images: Vec<_> = (0..n).map(image).collect();
        assert_eq!(
            q.embeds_into_conjugation().unwrap().is_ok(),
            literal::is_injective(&images),
            "{q:?}"
        );
    }
}
