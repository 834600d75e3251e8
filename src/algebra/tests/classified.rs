//! The images of affine quandles and the quasi-affine quandles: listing, counting and filtering must agree.

use std::collections::BTreeSet;

use super::literal;
use crate::algebra::catalogue::classified::{Family, count, list};
use crate::algebra::catalogue::{Part, affine_quandles};
use crate::algebra::{Catalogue, Point, Quandle};

const FAMILIES: [Family; 2] = [Family::AffineImages, Family::QuasiAffine];

fn belongs(family: Family, q: &Quandle) -> bool {
    match family {
        Family::AffineImages => q.cover().is_ok(),
        Family::QuasiAffine => q.embed().is_ok(),
    }
}

/// The certificates of the members, each of which is checked to be a new quandle of the family.
fn checked_types(family: Family, order: usize) -> BTreeSet<Vec<Point>> {
    let mut types = BTreeSet::new();
    for mesh in list(family, order, Part::WHOLE) {
        assert_eq!(mesh.indecomposable(), Ok(()));
        let q = Quandle::from_rows(&literal::rows(&mesh.sum().shuffled(1))).unwrap();
        assert_eq!(q.order(), order);
        assert!(belongs(family, &q));
        assert!(types.insert(q.certificate().to_vec()));
    }
    types
}

#[test]
fn the_lists_are_those_found_by_filtering_all_quandles() {
    let mut catalogue = Catalogue::default();
    for order in 1..=8 {
        for family in FAMILIES {
            let filtered: BTreeSet<Vec<Point>> = (1..)
                .map_while(|number| catalogue.get(order, number).unwrap())
                .filter(|q| belongs(family, q))
                .map(|q| q.certificate().to_vec())
                .collect();
            assert_eq!(checked_types(family, order), filtered);
            assert_eq!(count(family, order), filtered.len().into());
        }
    }
}

#[test]
fn as_many_images_are_listed_as_counted() {
    let family = Family::AffineImages;
    for order in 9..=12 {
        assert_eq!(
            count(family, order),
            checked_types(family, order).len().into()
        );
    }
    assert_eq!(
        count(family, 14),
        list(family, 14, Part::WHOLE).count().into()
    );
}

#[test]
fn as_many_quasi_affine_quandles_are_listed_as_counted_and_the_affine_are_among_them() {
    let family = Family::QuasiAffine;
    for order in (9..=27).chain([32, 36]) {
        let types = checked_types(family, order);
        assert_eq!(count(family, order), types.len().into());
        for aff in affine_quandles(order) {
            assert!(types.contains(aff.table().unwrap().certificate()));
        }
    }
}

#[test]
fn the_shares_hold_each_member_once() {
    for family in FAMILIES {
        let tables = |part| list(family, 9, part).map(|mesh| literal::rows(mesh.sum()));
        let mut whole: Vec<_> = tables(Part::WHOLE).collect();
        let mut shared: Vec<_> = (0..3)
            .flat_map(|index| tables(Part { index, count: 3 }))
            .collect();
        whole.sort();
        shared.sort();
        assert_eq!(shared, whole);
    }
}
