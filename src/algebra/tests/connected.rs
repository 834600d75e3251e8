//! The stored connected quandles, against the axioms and against the catalogues that are generated.

use super::{literal, samples};
use crate::algebra::catalogue::affine_quandles;
use crate::algebra::{Error, Quandle, mix};

fn stored(order: usize) -> Vec<Quandle> {
    Quandle::connected_of_order(order).unwrap()
}

/// The number is that of the first isomorphic entry, so an entry that repeated an earlier one would get a wrong one.
#[test]
fn the_stored_quandles_are_connected_and_distinct() {
    let mut count = 0;
    for order in 1..=47 {
        for (index, q) in stored(order).iter().enumerate() {
            let rows = literal::rows(&q.shuffled(count));
            let rechecked = Quandle::from_rows(&rows).unwrap();
            assert_eq!(rechecked.orbits().block_count(), 1);
            assert_eq!(rechecked.connected_number().unwrap(), index + 1);
            count += 1;
        }
    }
    assert_eq!(count, 791);
}

#[test]
fn the_stored_quandles_include_all_that_are_generated() {
    let mut generated = samples::all(1..=8);
    for aff in (9..=47).flat_map(affine_quandles) {
        generated.push(aff.table().unwrap().clone());
    }
    for q in generated {
        if q.connected().is_err() {
            assert!(matches!(q.connected_number(), Err(Error::Refuted(_))));
            continue;
        }
        let entry = &stored(q.order())[q.connected_number().unwrap() - 1];
        assert!(literal::is_hom(&q, entry, &q.isomorphism(entry).unwrap()));
    }
}

/// People cite these numbers. If this test fails, the change is wrong, not the fingerprint.
#[test]
fn the_stored_tables_never_change() {
    let mut fingerprint = 0;
    for q in (1..=47).flat_map(stored) {
        for &cell in q.cells() {
            fingerprint = mix(fingerprint, cell.into());
        }
    }
    assert_eq!(fingerprint, 0x175_b8fa_8533_271c);
}
