//! The connected quandles: their shares, their names and their refusals.

use super::Bench;

#[test]
fn a_share_of_the_connected_quandles_keeps_its_numbers() {
    assert_eq!(
        Bench::new().text("list connected_quandles(5..6, 1, 2)"),
        "[connected_quandle(5, 2), connected_quandle(6, 2)]"
    );
}

#[test]
fn what_has_no_connected_number_is_refused() {
    let mut bench = Bench::new();
    for (code, words) in [
        ("connected_quandle(14, 1)", "no connected quandle"),
        ("connected_quandle(12, 11)", "from 1 to 10"),
        ("connected_quandle(48, 1)", "is 47"),
        ("connected_quandles(40..48)", "is 47"),
        ("connected_id Dihedral(49)", "is 47"),
        ("connected_id Dihedral(4)", "not connected"),
    ] {
        let refusal = bench.refusal(code);
        assert!(refusal.contains(words), "{code}: {refusal}");
    }
}
