//! Homology groups and cocycles as values.

use super::Bench;

#[test]
fn homology_groups_and_cocycles_behave_as_documented() {
    let mut bench = Bench::new();
    bench.run("T = connected_quandle(4, 1); c = cocycles(T, Z_2 x Z_4)[1]; H = homology(Dihedral(4), 2)").unwrap();
    for claim in [
        "homology(T, 2) == Z_2 and H != Z_2^2 and H == homology(shuffle(Dihedral(4), 1), 2) and len {H, H, Z_2} == 2",
        "invariants H == [2, 2, 0, 0] and invariants homology(T, 0) == [0] and invariants homology(T, 1) == [0]",
        "order cohomology(Trivial(40), 2, Z_2) == 2^1560 and string homology(Trivial(11), 31) == \"Z^\" + string(11 * 10^30)",
        "cohomology(Dihedral(4), 2, Z_(10^30) x Z_3) == Z_2^2 x Z_(3 * 10^30)^2",
        "c + c == 2 * c and c - c == 0 * c and -c == c * 3 and sum([c, c]) == c + c and c != c + c",
        "c == cocycle(T, Z_2 x Z_4, rows c) and c == cocycle(T, Z_2 x Z_4, c) and c(1, 1) == (0, 0)",
        "source projection c == extension c and target projection c == T and order extension c == 32",
    ] {
        assert_eq!(bench.text(claim), "true", "{claim}");
    }
    for (code, words) in [
        ("order H", "is infinite"),
        ("homology(T, 2, \"Rack\")", "\"quandle\" or \"rack\""),
        ("homology(T, 30)", "tuples of a chain complex"),
        ("cocycle(T, Z_2, (x, y) -> 1)", "c(0, 0) is not 0"),
        (
            "cocycle(T, Z_2, (x, y) -> if (x, y) == (0, 1) then 1 else 0)",
            "for x = ",
        ),
        ("cocycle(T, Z_2, [[0]])", "1 row for 4 elements"),
        ("c + cocycles(T, Z_2)[0]", "different groups"),
        ("cocycles(T, Z_(2^40))", "coefficient modulus"),
        ("enveloping_group Dihedral(4)", "not connected"),
    ] {
        assert!(bench.refusal(code).contains(words), "{code}");
    }
}

#[test]
fn cocycles_are_saved_and_loaded() {
    let mut bench = Bench::new();
    for q in [
        "Dihedral(4)",
        "Conj(Sym(3))",
        "mesh([Z_2, Z_1], 0, [[0, 0], [1, 0]])",
    ] {
        for extension in ["qsh", "json"] {
            let code = format!(
                "cs = list cocycles({q}, Z_2 x Z_6); path = \"c.{extension}\"
                save(cs, path); all_of_them = load_all(path)
                save(cs[0], path)
                all_of_them == cs and load(path) == cs[0]"
            );
            assert_eq!(bench.text(&code), "true", "{code}");
        }
    }
    assert!(
        bench
            .refusal("save(cs, \"c.csv\")")
            .contains(".qsh or .json")
    );
    assert!(
        bench
            .refusal("save([cs[0], Trivial(1)], \"c.qsh\")")
            .contains("like the first")
    );
}
