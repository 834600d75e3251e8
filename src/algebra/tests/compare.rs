//! Isomorphism, homomorphisms and lattices.

use std::collections::BTreeSet;

use num_bigint::BigInt;

use super::literal::{self, tuples};
use super::samples::{self, for_seeds};
use crate::algebra::compare::Wanted;
use crate::algebra::quandle::MeshData;
use crate::algebra::{AbelianGroup, Aff, Partition, Perm, Quandle, Witness};

#[test]
fn automorphism_groups_match_brute_force() {
    let perms: Vec<Vec<Vec<usize>>> = (0..=6).map(literal::permutations).collect();
    for q in samples::all(1..=6) {
        let (aut, perms) = (q.aut(), &perms[q.order()]);
        assert!(
            perms
                .iter()
                .all(|images| aut.contains(&Perm::from_images(images.clone()))
                    == literal::is_hom(&q, &q, images))
        );
        assert_eq!(
            aut.order(),
            perms
                .iter()
                .filter(|images| literal::is_hom(&q, &q, images))
                .count()
                .into()
        );
    }
}

fn check_relabellings(q: &Quandle) {
    let r = q.shuffled(11);
    assert_eq!(
        (q.canonical(), q.aut().order()),
        (r.canonical(), r.aut().order())
    );
    let images = q.isomorphism(&r).unwrap();
    assert!(literal::is_injective(&images) && literal::is_hom(q, &r, &images));
    assert_eq!(
        crate::algebra::PermGroup::new(q.order(), q.aut().generators().to_vec()).order(),
        q.aut().order()
    );
}

/// A graph as a quandle with an orbit of two elements for each vertex.
fn of_graph(vertices: usize, joined: impl Fn(usize, usize) -> bool) -> Quandle {
    let mut data = MeshData::new(&vec![AbelianGroup::new([2]).unwrap(); vertices]).unwrap();
    tuples(vertices, 2)
        .filter(|t| t[0] != t[1] && joined(t[0], t[1]))
        .for_each(|t| data.set_constant(t[0], t[1], &1.into()));
    data.build().unwrap().sum().clone()
}

#[test]
fn canonical_forms_survive_relabelling() {
    samples::varied().iter().for_each(check_relabellings);
    for_seeds(60, |rng| {
        check_relabellings(samples::aff(rng, 64).table().unwrap())
    });
    for_seeds(60, |rng| {
        let (vertices, steps) = (rng.usize(4..14), rng.u16(..));
        check_relabellings(&of_graph(vertices, |i, j| {
            steps >> ((vertices + i - j) % vertices) & 1 == 1
        }));
    });
}

#[test]
fn graphs_that_refinement_cannot_separate_are_told_apart() {
    // The rook's graph and the Shrikhande graph are strongly regular with the same parameters.
    let step = |i: usize, j: usize| ((4 + i / 4 - j / 4) % 4, (4 + i % 4 - j % 4) % 4);
    let rook = of_graph(16, |i, j| matches!(step(i, j), (0, _) | (_, 0)));
    let shrikhande = of_graph(16, |i, j| {
        matches!(step(i, j), (0, 1 | 3) | (1 | 3, 0) | (1, 1) | (3, 3))
    });
    assert_eq!(rook.isomorphism(&shrikhande), None);
    assert_eq!(
        [rook.aut().order(), shrikhande.aut().order()],
        [1152, 192].map(|order| BigInt::from(order) << 16)
    );
    // |AGL(4, 3)|
    let group = AbelianGroup::new([3; 4]).unwrap();
    let dihedral =
        Aff::checked(crate::algebra::abelian::Hom::scalar(&group, &group, &2.into()).unwrap())
            .unwrap();
    assert_eq!(
        dihedral.table().unwrap().shuffled(1).aut().order(),
        (81_u64 * 80 * 78 * 72 * 54).into()
    );
}

#[test]
fn homomorphism_searches_match_brute_force() {
    let (small, larger) = (samples::all(1..=4), samples::all(1..=5));
    for (q, r) in small
        .iter()
        .flat_map(|q| larger.iter().map(move |r| (q, r)))
    {
        let homs = |q: &Quandle, r: &Quandle| {
            tuples(r.order(), q.order())
                .filter(|h| literal::is_hom(q, r, h))
                .collect::<Vec<_>>()
        };
        let mut found: Vec<Vec<usize>> = q
            .homomorphisms(r)
            .unwrap()
            .chunks(q.order())
            .map(|h| h.iter().map(|&y| y.into()).collect())
            .collect();
        found.sort();
        assert_eq!(found, homs(q, r));
        assert_eq!(
            q.occurs_in(r, Wanted::Injective).is_ok(),
            found.iter().any(|h| literal::is_injective(h))
        );
        assert_eq!(
            q.occurs_in(r, Wanted::Surjective).is_ok(),
            homs(r, q)
                .iter()
                .any(|h| Partition::from_keys(h).block_count() == q.order())
        );
    }
}

#[test]
fn lattices_match_brute_force() {
    let partitions: Vec<Vec<Partition>> = (0..=6).map(literal::partitions).collect();
    for q in samples::all(1..=6) {
        let n = q.order();
        let congruences: Vec<&Partition> = partitions[n]
            .iter()
            .filter(|partition| literal::is_congruence(&q, partition))
            .collect();
        let family = q.congruences().unwrap();
        let found: Vec<Partition> = (0..family.len())
            .map(|index| Partition::from_links(family.get(index)))
            .collect();
        assert!(
            found.len() == congruences.len()
                && congruences
                    .iter()
                    .all(|congruence| found.contains(congruence))
        );
        assert_eq!(q.proper_congruence().is_some(), congruences.len() > 2);
        let least = congruences
            .iter()
            .filter(|congruence| congruence.related(0, n - 1))
            .max_by_key(|congruence| congruence.block_count());
        assert_eq!(q.congruence_generated_by(&[(0, n - 1)]), **least.unwrap());
        for partition in &partitions[n] {
            match q.congruence(partition) {
                Err(Witness::NotCongruence { a, b, c, d }) => {
                    assert!(
                        partition.related(a, b)
                            && partition.related(c, d)
                            && !partition.related(q.op(a, c), q.op(b, d))
                    );
                }
                _ => assert!(congruences.contains(&partition)),
            }
        }
        let class =
            |congruence: &Partition| literal::rows(&q.trusted_quotient(congruence).canonical());
        let mut classes: Vec<_> = q.quotient_classes().unwrap().iter().map(class).collect();
        classes.sort();
        assert!(
            classes
                .into_iter()
                .eq(found.iter().map(class).collect::<BTreeSet<_>>())
        );

        let subsets = (1..1 << n).map(|bits: usize| {
            (0..n)
                .filter(|x| bits >> x & 1 == 1)
                .collect::<BTreeSet<usize>>()
        });
        let closed: BTreeSet<_> = subsets
            .filter(|set| {
                set.iter()
                    .all(|&x| set.iter().all(|&y| set.contains(&q.op(x, y))))
            })
            .collect();
        let family = q.subquandles().unwrap();
        assert_eq!(
            (
                family.len(),
                (0..family.len())
                    .map(|index| family.get(index).collect())
                    .collect()
            ),
            (closed.len(), closed)
        );

        let generators = q.small_generating_set();
        assert_eq!(q.generated_by(&generators).len(), n);
        assert!((0..generators.len()).all(|i| {
            q.generated_by(&[&generators[..i], &generators[i + 1..]].concat())
                .len()
                < n
        }));
    }
}

#[test]
fn subquandles_of_a_bare_operation_match_those_of_the_table() {
    for_seeds(100, |rng| {
        let q = samples::aff(rng, 64).table().unwrap().clone();
        let seeds: Vec<usize> = (0..3).map(|_| rng.usize(..q.order())).collect();
        let members = q.generated_by(&seeds);
        assert_eq!(
            crate::algebra::quandle::generated(&seeds, |x, y| q.op(*x, *y), |x| q.row(*x)).unwrap(),
            (members.clone(), q.restricted(&members))
        );
    });
}
