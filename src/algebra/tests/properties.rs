//! The axioms and the properties, with their witnesses.

use super::literal::{self, delta, tuples};
use super::samples::{self, for_seeds};
use crate::algebra::abelian::small;
use crate::algebra::quandle::{Form, Property};
use crate::algebra::{Aff, Error, Perm, Quandle, Verdict, Witness};

/// Checks the verdict against the truth, and a witness against its meaning.
fn assert_verdict(q: &Quandle, verdict: Verdict, truth: bool) {
    assert_eq!(
        verdict.is_ok(),
        truth,
        "{verdict:?} for {:?}",
        literal::rows(q)
    );
    let op = |x: &_, y: usize| q.op(small(x), y);
    let Err(witness) = verdict else { return };
    let is_true = match &witness {
        &Witness::NotMedial { x, y, at } => {
            delta(q, x).after(&delta(q, y)).apply(at) != delta(q, y).after(&delta(q, x)).apply(at)
        }
        &Witness::NotTiny { x, y } => {
            !literal::deltas(q).contains(&delta(q, x).after(&delta(q, y)))
        }
        Witness::NotSemiregular { perm, fixed } => {
            !perm.is_identity()
                && perm.apply(*fixed) == *fixed
                && literal::generated(q.order(), &literal::deltas(q)).contains(perm)
        }
        Witness::NotConnected { x, y } => !q.orbits().related(small(x), small(y)),
        Witness::NotLatin { x, y, z } => x != y && op(x, small(z)) == op(y, small(z)),
        Witness::NotFaithful { x, y } => x != y && q.row(small(x)) == q.row(small(y)),
        Witness::NotInvolutory { x, y } => op(x, op(x, small(y))) != small(y),
        Witness::NotTwoReductive { x, y, z } => q.op(op(x, small(y)), small(z)) != op(y, small(z)),
        other => panic!("unexpected {other:?}"),
    };
    assert!(is_true, "{witness:?} for {:?}", literal::rows(q));
}

fn assert_properties_match_definitions(form: &Form) {
    let q = form.quandle().unwrap();
    let n = q.order();
    let dis = literal::generated(n, &literal::deltas(q));
    let medial = tuples(n, 4).all(|t| {
        q.op(q.op(t[0], t[1]), q.op(t[2], t[3])) == q.op(q.op(t[0], t[2]), q.op(t[1], t[3]))
    });
    let (tiny, semiregular) = (
        dis.len() == literal::deltas(q).len(),
        literal::is_semiregular(&dis),
    );
    let rows = literal::rows(q);
    for (property, truth) in [
        (Property::MEDIAL, medial),
        (Property::TINY, tiny),
        (Property::SEMIREGULAR, semiregular),
        (Property::AFFINE_IMAGE, medial && tiny),
        (Property::QUASI_AFFINE, medial && semiregular),
        (
            Property::CONNECTED,
            (0..n).all(|x| dis.iter().any(|alpha| alpha.apply(0) == x)),
        ),
        (
            Property::LATIN,
            (0..n)
                .all(|y| literal::is_injective(&rows.iter().map(|row| row[y]).collect::<Vec<_>>())),
        ),
        (Property::FAITHFUL, literal::is_injective(&rows)),
        (
            Property::INVOLUTORY,
            tuples(n, 2).all(|t| q.op(t[0], q.op(t[0], t[1])) == t[1]),
        ),
        (
            Property::TWO_REDUCTIVE,
            tuples(n, 2).all(|t| rows[q.op(t[0], t[1])] == rows[t[1]]),
        ),
    ] {
        assert_verdict(q, form.has(property), truth);
    }
    assert_eq!(q.dis().order(), dis.len().into());
    assert_eq!(
        q.lmlt().order(),
        literal::generated(n, &(0..n).map(|x| q.translation(x)).collect::<Vec<Perm>>())
            .len()
            .into()
    );
    assert_eq!(
        form.orbit_count(),
        (0..n)
            .filter(|&x| dis.iter().all(|alpha| alpha.apply(x) >= x))
            .count()
            .into()
    );
    assert_eq!(form.kernel_block_count(), literal::deltas(q).len().into());
}

#[test]
fn properties_of_tables_match_their_definitions() {
    samples::varied()
        .into_iter()
        .for_each(|q| assert_properties_match_definitions(&Form::Table(q)));
}

#[test]
fn linear_algebra_agrees_with_the_table() {
    for_seeds(150, |rng| {
        let aff = samples::aff(rng, 18);
        let q = aff.table().unwrap();
        assert!(literal::is_quandle(&literal::rows(q)));
        assert_properties_match_definitions(&Form::Aff(aff.clone()));
        for t in tuples(q.order(), 2) {
            assert_eq!(aff.op(&t[0].into(), &t[1].into()), q.op(t[0], t[1]).into());
            assert_eq!(
                aff.left_divide(&t[0].into(), &t[1].into()),
                q.left_divide(t[0], t[1]).into()
            );
        }
        assert_eq!(aff.dis().group.moduli(), q.dis().invariants().unwrap());
        assert_eq!(*aff.dual().table().unwrap(), q.dual());
        assert_eq!(
            aff.translation(&(q.order() - 1).into())
                .pow(&(-5).into())
                .listed()
                .unwrap(),
            q.translation(q.order() - 1).pow(&(-5).into())
        );
    });
}

#[test]
fn simplicity_by_linear_algebra_agrees_with_the_search() {
    let affs = (2..=32).flat_map(crate::algebra::catalogue::affine_quandles);
    // The last three are products of irreducible polynomials of one degree.
    let polynomials = [
        (2, vec![1, 1, 0, 0, 0, 0, 1]),
        (2, vec![1; 7]),
        (3, vec![1, 0, 0, 0, 1]),
        (11, vec![1; 5]),
    ];
    let alexander = |(p, h): (u8, Vec<u8>)| {
        Aff::alexander(
            &p.into(),
            &h.into_iter().map(Into::into).collect::<Vec<_>>(),
        )
    };
    for aff in affs
        .chain(polynomials.map(|h| alexander(h).unwrap()))
        .filter(|aff| aff.dis().group.rank() > 0)
    {
        match aff.simple().unwrap() {
            Ok(()) => assert!(aff.table().unwrap().proper_congruence().is_none(), "{aff}"),
            Err(subgroup) => {
                let cosets = aff.group().modulo(&subgroup);
                assert!(
                    *cosets.group.order() > 1.into() && cosets.group.order() < aff.order(),
                    "{aff}"
                );
                assert!(
                    subgroup
                        .iter()
                        .all(|x| cosets.project(&aff.f().apply(x)) == cosets.group.zero()),
                    "{aff}"
                );
            }
        }
    }
}

#[test]
fn the_check_through_generators_finds_every_fault() {
    let quandles: Vec<Quandle> = samples::varied()
        .into_iter()
        .filter(|q| q.order() > 2)
        .collect();
    for_seeds(4000, |rng| {
        let mut rows = literal::rows(rng.choice(&quandles).unwrap());
        let [x, y, z] = [(); 3].map(|()| rng.usize(..rows.len()));
        match rng.u8(..4) {
            0 => rows[x][y] = z,
            1 => rows[x] = rows[y].clone(),
            _ => rows[x].swap(y, z),
        }
        let witness = match Quandle::from_rows(&rows) {
            Ok(_) => return assert!(literal::is_quandle(&rows)),
            Err(Error::Refuted(witness)) => witness,
            Err(other) => panic!("{other}"),
        };
        assert!(match witness {
            Witness::NotIdempotent { x, product } => rows[x][x] == product && product != x,
            Witness::NotBijective { x, y, z, product } =>
                y != z && [rows[x][y], rows[x][z]] == [product; 2],
            Witness::NotDistributive {
                x,
                y,
                z,
                left,
                right,
            } =>
                left != right
                    && (left, right) == (rows[x][rows[y][z]], rows[rows[x][y]][rows[x][z]]),
            _ => false,
        });
    });
}
