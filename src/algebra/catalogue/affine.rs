//! Every affine quandle of a small order, once up to isomorphism.
//!
//! An affine quandle is its own hull, so it is determined by its order and the module D = Dis. A module occurs for
//! the order n exactly if |D| · |D : φD| divides n. Modules split by primes, and so do the quandles.

use rustc_hash::FxHashSet;

use crate::algebra::abelian::{Hom, ListedGroup};
use crate::algebra::cover::Hull;
use crate::algebra::{AbelianGroup, Aff, Point};
use crate::control::{checkpoint, in_parallel};

/// The ways to write `total` as a sum of non-decreasing parts, each at least `least`.
fn partitions(total: u32, least: u32) -> Vec<Vec<u32>> {
    if total == 0 {
        return vec![Vec::new()];
    }
    let starting_with = |first: u32| {
        partitions(total - first, first)
            .into_iter()
            .map(move |rest| [vec![first], rest].concat())
    };
    (least..=total).flat_map(starting_with).collect()
}

/// Every way to pick one item from each list.
fn choices(lists: Vec<Vec<usize>>) -> impl Iterator<Item = Vec<usize>> {
    let radix = ListedGroup::new(lists.iter().map(Vec::len).collect());
    (0..radix.order)
        .inspect(|_| checkpoint())
        .map(move |index| {
            radix
                .digits(index)
                .iter()
                .zip(&lists)
                .map(|(&i, list)| list[i])
                .collect()
        })
}

/// Endomorphisms, by the images of the generators, among which is one from every conjugacy class.
fn endomorphisms(group: &ListedGroup, p: usize) -> Vec<Vec<usize>> {
    let basis: Vec<usize> = group.basis().collect();
    if group.moduli.iter().any(|&modulus| modulus != p) {
        let killed_by = |modulus: usize| {
            let kills = |x: &usize| {
                group
                    .digits(*x)
                    .iter()
                    .zip(&group.moduli)
                    .all(|(digit, m)| (digit * modulus).is_multiple_of(*m))
            };
            (0..group.order).filter(kills).collect()
        };
        return choices(
            group
                .moduli
                .iter()
                .map(|&modulus| killed_by(modulus))
                .collect(),
        )
        .collect();
    }
    // Over a field, block-diagonal companion matrices are enough.
    let with_blocks = |sizes: Vec<u32>| {
        let mut columns: Vec<Vec<usize>> = Vec::new();
        for size in sizes {
            let last = columns.len() + size as usize - 1;
            columns.extend(
                basis[columns.len() + 1..=last]
                    .iter()
                    .map(|&next| vec![next]),
            );
            columns.push((0..p.pow(size)).map(|x| x * basis[last]).collect());
        }
        choices(columns)
    };
    partitions(basis.len() as u32, 1)
        .into_iter()
        .flat_map(with_blocks)
        .collect()
}

/// The affine quandle of the given order whose Dis is this module, if there is one.
fn hull(group: &ListedGroup, images: &[usize], order: usize) -> Option<(Vec<Point>, Aff)> {
    checkpoint();
    let values = group.extend(group, images);
    let fixed = values
        .iter()
        .enumerate()
        .filter(|(x, value)| x == *value)
        .count();
    if values[1..].contains(&0) || group.order * fixed > order {
        return None;
    }
    let twist = Hom::from_images(
        &group.group(),
        &group.group(),
        images.iter().map(|&image| group.vector(image)),
    );
    let aff = Hull::new(
        &twist,
        twist.complement().cokernel(),
        order / (group.order * fixed),
    )
    .aff;
    // The table is built on a copy, so that the result does not keep it.
    Some((
        Aff::trusted(aff.f().clone())
            .table()
            .ok()?
            .certificate()
            .to_vec(),
        aff,
    ))
}

fn of_prime_power(p: usize, exponent: u32) -> Vec<Aff> {
    let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
    for shape in (0..=exponent).flat_map(|total| partitions(total, 1)) {
        // A factor that occurs once in a 2-group gives a characteristic section Z_2, where φ = 0; so |D : φD| > 1.
        let is_whole = shape.iter().sum::<u32>() == exponent;
        if p == 2 && is_whole && shape.chunk_by(|a, b| a == b).any(|run| run.len() == 1) {
            continue;
        }
        let group = ListedGroup::new(shape.iter().map(|&k| p.pow(k)).collect());
        let candidates = endomorphisms(&group, p);
        let hulls = in_parallel(&candidates, |images| hull(&group, images, p.pow(exponent)));
        found.extend(
            hulls
                .into_iter()
                .flatten()
                .filter_map(|(certificate, aff)| seen.insert(certificate).then_some(aff)),
        );
    }
    found
}

/// Sorted by the number of factors, the moduli and the matrix. The order is within the limit.
pub(crate) fn affine_quandles(order: usize) -> Vec<Aff> {
    let (mut all, mut rest) = (
        vec![Aff::trusted(Hom::identity(&AbelianGroup::of(Vec::new())))],
        order,
    );
    for p in 2..=order {
        let exponent = (1..)
            .take_while(|&k| rest.is_multiple_of(p.pow(k)))
            .last()
            .unwrap_or(0);
        if exponent > 0 {
            rest /= p.pow(exponent);
            let factors = of_prime_power(p, exponent);
            let product = |aff: &Aff, factor: &Aff| {
                aff.product(factor)
                    .expect("the order is small")
                    .normalised()
                    .0
            };
            all = all
                .iter()
                .flat_map(|aff| factors.iter().map(move |factor| product(aff, factor)))
                .collect();
        }
    }
    all.sort_by_cached_key(|aff| {
        (
            aff.group().rank(),
            aff.group().moduli().to_vec(),
            aff.matrix().to_vec(),
        )
    });
    all
}
