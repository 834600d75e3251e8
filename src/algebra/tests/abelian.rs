//! Linear algebra over finite abelian groups.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_integer::Integer;

use super::samples::{self, for_seeds};
use crate::algebra::abelian::{Hom, ListedGroup, Vector, small};
use crate::algebra::{AbelianGroup, Aff};

fn elements(group: &AbelianGroup) -> Vec<Vector> {
    (0..small(group.order()))
        .map(|position| group.element(&position.into()))
        .collect()
}

fn span(group: &AbelianGroup, generators: &[Vector]) -> BTreeSet<Vector> {
    let (mut members, mut pending) = (BTreeSet::new(), vec![group.zero()]);
    while let Some(member) = pending.pop() {
        if members.insert(member.clone()) {
            pending.extend(
                generators
                    .iter()
                    .map(|generator| group.add(generator, &member)),
            );
        }
    }
    members
}

fn is_in_invariant_factors(group: &AbelianGroup) -> bool {
    !group.moduli().contains(&1.into())
        && group
            .moduli()
            .windows(2)
            .all(|pair| pair[1].is_multiple_of(&pair[0]))
}

#[test]
fn images_kernels_and_cokernels_match_enumeration() {
    for_seeds(400, |rng| {
        let (source, target) = (samples::group(rng, 100), samples::group(rng, 100));
        let hom = samples::hom(rng, &source, &target);
        let values: Vec<Vector> = elements(&source).iter().map(|x| hom.apply(x)).collect();
        let (image, cokernel, reached) = (
            hom.image(),
            hom.cokernel(),
            values.iter().cloned().collect::<BTreeSet<_>>(),
        );
        assert!(is_in_invariant_factors(&image.group) && is_in_invariant_factors(&cokernel.group));
        assert_eq!(
            ListedGroup::tabulate(&hom),
            values
                .iter()
                .map(|y| small(&target.position(y)))
                .collect::<Vec<_>>()
        );

        // The basis is independent and has the stated orders exactly if it defines an isomorphism onto the image.
        let inclusion = Hom::new(
            &image.group,
            &target,
            crate::algebra::abelian::from_columns(target.rank(), &image.basis()),
        )
        .unwrap();
        assert_eq!(
            elements(&image.group)
                .iter()
                .map(|x| inclusion.apply(x))
                .collect::<BTreeSet<_>>(),
            reached
        );
        assert_eq!(*image.group.order(), reached.len().into());

        let kernel: BTreeSet<Vector> = elements(&source)
            .into_iter()
            .filter(|x| hom.apply(x) == target.zero())
            .collect();
        assert_eq!(span(&source, &image.kernel().collect::<Vec<_>>()), kernel);
        assert_eq!(cokernel.group.order() * reached.len(), *target.order());
        for y in elements(&target) {
            assert_eq!(
                image.preimage(&y).map(|x| hom.apply(&x)),
                reached.get(&y).cloned()
            );
            assert_eq!(
                cokernel.project(&y) == cokernel.group.zero(),
                reached.contains(&y)
            );
        }
        assert!(
            cokernel
                .lifts
                .iter()
                .map(|lift| cokernel.project(lift))
                .eq(cokernel.group.basis())
        );
    });
}

#[test]
fn arithmetic_is_exact_at_any_size() {
    let n = BigInt::from(10).pow(40);
    let aff = Aff::cyclic(n.clone(), &n - 999).unwrap();
    assert_eq!(
        (aff.orbit_count(), aff.dis().group.moduli()),
        (1000.into(), &[&n / 1000][..])
    );
    let (x, y) = (&n - 1, &n / 7);
    assert_eq!(aff.left_divide(&x, &aff.op(&x, &y)), y);
    assert!(aff.table().unwrap_err().to_string().contains("table order"));
}

#[test]
fn only_automorphisms_make_affine_quandles() {
    for_seeds(300, |rng| {
        let group = samples::group(rng, 64);
        let hom = samples::hom(rng, &group, &group);
        assert_eq!(
            Aff::checked(hom.clone()).is_ok(),
            super::literal::is_injective(&ListedGroup::tabulate(&hom))
        );
    });
    let mixed = AbelianGroup::new([2, 4]).unwrap();
    assert!(
        Aff::new(
            &mixed,
            vec![vec![1.into(), 0.into()], vec![1.into(), 1.into()]]
        )
        .is_err()
    );
}
