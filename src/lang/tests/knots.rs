//! Knots as users write them.

use super::Bench;

#[test]
fn every_spelling_of_a_code_gives_the_same_diagram() {
    let mut bench = Bench::new();
    for code in [
        "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]",
        "[[1;5;2;4];[3;1;4;6];[5;3;6;2]]",
        "[(0, 4, 1, 3), (2, 0, 3, 5), (4, 2, 5, 1)]",
        "Link([[1, 5, 2, 4], [3, 1, 4, 6], [5, 3, 6, 2]])",
        "{{1, 5, 2, 4}, {3, 1, 4, 6}, {5, 3, 6, 2}}",
        "PD[X[1, 5, 2, 4], X[3, 1, 4, 6], X[5, 3, 6, 2]]",
        "X1524 X3146 X5362",
        "X_{1,5,2,4} X_{3,1,4,6} X_{5,3,6,2}",
        "U1+O3+U2+O1+U3+O2+",
        "U1+, O3+, U2+, O1+, U3+, O2+",
        "u10+ o30+ u20+ o10+ u30+ o20+",
    ] {
        assert_eq!(
            bench.text(&format!("knot(\"{code}\") == knot(\"3_1\")")),
            "true",
            "{code}"
        );
    }
    assert_eq!(bench.take_notes(), "");
    assert_eq!(bench.text("crossings knot(\"O1+O2+U1+U2+\")"), "2");
    assert!(bench.take_notes().contains("virtual"));
}

#[test]
fn knots_behave_as_documented() {
    let mut bench = Bench::new();
    bench
        .run("K = knot(\"3_1\"); T = quandle(rows Dihedral(3)); n(k) = len colourings(k, T)")
        .unwrap();
    for claim in [
        "[n knot c for c in [[], [[1, 1, 2, 2]], [[1, 2, 2, 1]], [[1, 3, 2, 4], [2, 3, 1, 4]]]] == [3, 3, 3, 9]",
        "n braid([1, 1, 1], 4) == 81 and n knot(\"(); ()\") == 9 and n(K + K) == 27 and n torus(0, 2) == 9",
        "components knot(\"O1+U2+,U1+O2+\") == 2 and crossings torus(603, 2) == 603 and mirror mirror K == K",
        "knot(\"K11n34\") == knot(\"11n34\") and knot(\"11n34\") == knots(11)[400] and len knots(0..4) == 3",
        "colorings(K, T)[0] == [0, 0, 0] and [0, 1, 2] in colorings(K, T) and not colourable?(K, Trivial(5))",
        "len colorings(torus(2, 1001), Aff(Z_(7 * 10^30), -1)) == 49 * 10^30",
    ] {
        assert_eq!(bench.text(claim), "true", "{claim}");
    }
    for (code, words) in [
        ("knot([4, 6, 2])", "chirality"),
        ("knot(\"DT[4, 6, 2]\")", "chirality"),
        ("knot(\"[4, 6, 8, 2]\")", "chirality"),
        ("knot(\"O1U2O3U1O2U3\")", "chirality"),
        ("knot([[1, -2, 3, -1, 2, -3]])", "chirality"),
        (
            "knot([[1, 5, 2, 4], [3, 1, 4, 6], [5, 3, 6, 7]])",
            "edge 2 of the crossing [1, 5, 2, 4] occurs only once",
        ),
        (
            "knot([[2, 4, 1, 5], [3, 1, 4, 6], [5, 3, 6, 2]])",
            "runs into the crossing",
        ),
        ("knot([[1, 2, 3]])", "four edges"),
        ("knot(\"O1+U1-\")", "crossing 1 has both signs"),
        ("knot(\"O1+U1+;\")", "component is empty"),
        ("knot(\"10_166\")", "10_1 to 10_165"),
        ("knot(\"K3a1\")", "3_1 to 3_1"),
        ("knot(\"L2a1{0}\")", "not built in"),
        ("braid([1, 0])", "letter 0 at index 1"),
        ("pd braid([1], 3)", "without crossings"),
        ("draw(K, [T[0], T[0], T[1]], \"k.svg\")", "not a colouring"),
        ("draw(knot(\"O1+O2+U1+U2+\"), \"k.svg\")", "virtual"),
    ] {
        assert!(bench.refusal(code).contains(words), "{code}");
    }
}

#[test]
fn knots_are_saved_and_loaded() {
    let mut bench = Bench::new();
    for extension in ["qsh", "json"] {
        let code = format!(
            "ks = list knots(0..5) + [braid([1, -1], 3), torus(3, 6), knot(\"O1+O2+U1+U2+\")]
            save(ks, \"k.{extension}\"); back = load_all(\"k.{extension}\")
            back == ks and string back == string ks"
        );
        assert_eq!(bench.text(&code), "true", "{extension}");
    }
}
