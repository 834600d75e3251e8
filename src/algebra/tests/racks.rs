//! What racks share with quandles, against the literal definitions, on every small rack.

use std::collections::BTreeSet;

use super::homology::literal_homology;
use super::{literal, samples};
use crate::algebra::compare::Wanted;
use crate::algebra::{Partition, Perm, Rack, Theory};

/// Every rack of these orders, relabelled.
fn all(orders: std::ops::RangeInclusive<usize>) -> Vec<Rack> {
    let racks = samples::all(orders)
        .into_iter()
        .flat_map(|q| q.racks().unwrap());
    racks
        .zip(0..)
        .map(|(rack, seed)| rack.shuffled(seed))
        .collect()
}

fn is_rack(rows: &[Vec<usize>]) -> bool {
    let distributes =
        |v: Vec<usize>| rows[v[0]][rows[v[1]][v[2]]] == rows[rows[v[0]][v[1]]][rows[v[0]][v[2]]];
    rows.iter().all(|row| literal::is_injective(row))
        && literal::tuples(rows.len(), 3).all(distributes)
}

#[test]
fn the_catalogue_has_each_rack_once() {
    for (order, count) in (1..).zip([1, 2, 6, 19, 74, 353, 2080]) {
        let racks = all(order..=order);
        assert!(racks.iter().all(|rack| is_rack(&literal::rows(rack))));
        let classes: BTreeSet<_> = racks
            .iter()
            .map(|rack| literal::rows(&rack.canonical()))
            .collect();
        assert_eq!((racks.len(), classes.len()), (count, count));
        assert!(
            racks
                .iter()
                .all(|rack| rack.shuffled(1).canonical() == rack.canonical())
        );
    }
}

#[test]
fn the_check_of_the_axioms_is_the_definition() {
    let perms = literal::permutations(4);
    for choice in literal::tuples(perms.len(), 4).step_by(7) {
        let rows: Vec<Vec<usize>> = choice.iter().map(|&index| perms[index].clone()).collect();
        assert_eq!(Rack::from_rows(&rows).is_ok(), is_rack(&rows));
    }
}

#[test]
fn groups_and_properties_follow_the_definitions() {
    for r in all(1..=6) {
        let n = r.order();
        let translations: Vec<Perm> = (0..n).map(|x| r.translation(x)).collect();
        let (lmlt, dis) = (
            literal::generated(n, &translations),
            literal::generated(n, &literal::deltas(&r)),
        );
        assert_eq!(
            (r.lmlt().order(), r.dis().order()),
            (lmlt.len().into(), dis.len().into())
        );
        let orbits = |group: &BTreeSet<Perm>| {
            Partition::from_keys((0..n).map(|x| group.iter().map(|g| g.apply(x)).min()))
        };
        assert_eq!(
            (r.orbits(), &*r.dis_orbits()),
            (&orbits(&lmlt), &orbits(&dis))
        );
        let automorphisms = literal::permutations(n)
            .into_iter()
            .filter(|h| literal::is_hom(&r, &r, h));
        assert_eq!(r.aut().order(), automorphisms.count().into());

        let holds = |variables: usize, law: &dyn Fn(&[usize]) -> bool| {
            literal::tuples(n, variables).all(|v| law(&v))
        };
        let op = |x: usize, y: usize| r.op(x, y);
        assert_eq!(
            r.medial().is_ok(),
            holds(4, &|v| op(op(v[0], v[1]), op(v[2], v[3]))
                == op(op(v[0], v[2]), op(v[1], v[3])))
        );
        assert_eq!(
            r.latin().is_ok(),
            holds(3, &|v| v[0] == v[1] || op(v[0], v[2]) != op(v[1], v[2]))
        );
        assert_eq!(
            r.involutory().is_ok(),
            holds(2, &|v| op(v[0], op(v[0], v[1])) == v[1])
        );
        assert_eq!(
            r.two_reductive().is_ok(),
            holds(3, &|v| op(op(v[0], v[1]), v[2]) == op(v[1], v[2]))
        );
        assert_eq!(
            r.tiny().is_ok(),
            dis.len() == r.cayley_kernel().block_count()
        );
        assert_eq!(r.semiregular().is_ok(), literal::is_semiregular(&dis));
    }
}

#[test]
fn lattices_and_commutators_follow_the_definitions() {
    for r in all(1..=5) {
        let n = r.order();
        let mut congruences = literal::partitions(n);
        congruences.retain(|partition| literal::is_congruence(&r, partition));
        let found: Vec<Partition> = r.all_congruences().unwrap().collect();
        assert!(
            found.len() == congruences.len()
                && congruences.iter().all(|alpha| found.contains(alpha))
        );
        assert_eq!(r.proper_congruence().is_some(), congruences.len() > 2);

        let is_closed = |set: &usize| {
            literal::tuples(n, 2)
                .all(|v| (set >> v[0]) & (set >> v[1]) & 1 <= (set >> r.op(v[0], v[1])) & 1)
        };
        assert_eq!(
            r.all_subracks().unwrap().len(),
            (1..1 << n).filter(is_closed).count()
        );

        let step = congruences.len().div_ceil(6);
        for alpha in congruences.iter().step_by(step) {
            for beta in congruences.iter().rev().step_by(step) {
                assert_eq!(
                    r.commutator(alpha, beta).unwrap(),
                    super::commutators::literal_commutator(&r, alpha, beta),
                    "{r:?}"
                );
            }
        }
    }
}

#[test]
fn homomorphisms_follow_the_definition() {
    let racks = all(1..=4);
    for source in &racks {
        for target in &racks {
            let maps = literal::tuples(target.order(), source.order());
            let homs: BTreeSet<Vec<usize>> = maps
                .filter(|h| literal::is_hom(source, target, h))
                .collect();
            assert_eq!(homs, source.all_homomorphisms(target).unwrap().collect());
            let is_onto = |h: &Vec<usize>| (0..target.order()).all(|y| h.contains(&y));
            assert_eq!(
                source.occurs_in(target, Wanted::Injective).is_ok(),
                homs.iter().any(|h| literal::is_injective(h))
            );
            assert_eq!(
                target.occurs_in(source, Wanted::Surjective).is_ok(),
                homs.iter().any(is_onto)
            );
        }
    }
}

#[test]
fn rack_homology_is_that_of_the_chain_complex() {
    for (orders, degree) in [(1..=5, 2), (1..=4, 3)] {
        for r in all(orders) {
            let expected = literal_homology(&literal::rows(&r), degree, Theory::Rack);
            assert_eq!(
                r.rack_homology(degree).unwrap().invariants().unwrap(),
                expected,
                "{r:?}"
            );
        }
    }
}
