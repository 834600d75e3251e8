//! Integers, abelian groups, and the parts of meshes and maps.

use super::Bench;

#[test]
fn the_commands_on_integers_match_their_definitions() {
    let mut bench = Bench::new();
    for claim in [
        "all(gcd(a, b) == max(d for d in 1..12 if a mod d == 0 and b mod d == 0) for a in -12..12 for b in -12..12 if a != 0)",
        "all(lcm(a, b) == first(m for m in 1..144 if m mod a == 0 and m mod b == 0) for a in -12..12 for b in -12..12 if a * b != 0)",
        "all(div(a, b) == max(q for q in -9..9 if q * b * b <= a * b) for a in -9..9 for b in -4..4 if b != 0)",
        "gcd(0, 0) == 0 and gcd([]) == 0 and lcm([]) == 1 and lcm(0, 0) == 0 and lcm(3, 0) == 0 and gcd([-4]) == 4",
        "gcd(n for n in 2..10^30) == 1 and lcm(0..10^30) == 0 and abs(-2^63) == 2^63",
        "[n for n in -9..12 if prime?(n)] == [2, 3, 5, 7, 11] and not prime?(2^128 + 1)",
    ] {
        assert_eq!(bench.text(claim), "true", "{claim}");
    }
    let reason = bench.run("prime?(91)").unwrap().reason();
    assert_eq!(reason.unwrap(), "91 is divisible by 7");
    assert!(bench.refusal("prime?(2^89 - 1)").contains("no proof"));
    assert!(bench.refusal("div(1, 0)").contains("zero"));
    assert!(bench.refusal("divisors(0)").contains("at least 1"));
}

#[test]
fn listed_matrices_and_the_parts_of_meshes_are_accepted_back() {
    let mut bench = Bench::new();
    let setup = "As = [Z_2^0, Z_1, Z_1 x Z_2, Z_6, Z_4 x Z_2]
        Ms = [mesh q for q in quandles(1..6) if medial? q] + [Ext(A, f, [0, 0]) for A in As for f in automorphisms(A)]";
    bench.run(setup).unwrap();
    for claim in [
        "all(mesh(fibres M, phi M, constants M) == M and mesh?(fibres M, phi M, constants M) for M in Ms)",
        "all(matrix Aff(A, f) == f for A in As for f in automorphisms(A))",
        "all((phi mesh([A, B], [[0, f], [0, 0]], 0))[0][1] == f for A in As for B in As for f in homs(A, B))",
        "len up_to_iso([Aff(A, f) for A in abelian_groups(8) for f in automorphisms(A)]) == len affine_quandles(8)",
        "len abelian_groups(2^100) == 190569292 and len homs(Z_2^10, Z_4^10) == 2^100",
        "order abelian_groups(2^1024)[10^30] == 2^1024 and order Aff(Z_6^9, automorphisms(Z_6^9)[10^50]) == 6^9",
    ] {
        assert_eq!(bench.text(claim), "true", "{claim}");
    }
}

#[test]
fn a_failed_axiom_is_false_and_a_wrong_shape_is_an_error() {
    let mut bench = Bench::new();
    for (code, witness) in [
        ("mesh?([Z_2, Z_2], 0, [[1, 1], [1, 0]])", "(M2)"),
        ("mesh?([Z_2], [[1]], 0)", "(M1)"),
        ("mesh?([Z_2, Z_3], [[0, 1], [0, 0]], 0)", "phi[0][1]"),
        ("hom?(Dihedral(3), Dihedral(3), [0, 0, 1])", "but h("),
    ] {
        let reason = bench.run(code).unwrap().reason().unwrap();
        assert!(reason.contains(witness), "{code}: {reason}");
        assert!(bench.refusal(&code.replace('?', "")).contains(witness));
    }
    for code in [
        "mesh?([Z_2, Z_3], [[0, 1], [0, 0]], [[0]])",
        "mesh?([Z_2, Z_3], [[0, 1], [[[1, 1]], 0]], 0)",
        "mesh?([Z_2, Z_2^2], [[0, 1], [0, 0]], 0)",
        "mesh?([2], 0, 0)",
        "hom?(Dihedral(3), Dihedral(3), [0, 1])",
        "hom?(Dihedral(3), Dihedral(3), [0, 1, \"a\"])",
    ] {
        assert!(bench.run(code).is_err(), "{code}");
    }
    let maps = "count(1 for a in 0..5 for b in 0..5 for c in 0..5 if hom?(Dihedral(3), Dihedral(6), [a, b, c]))";
    assert_eq!(bench.text(maps), "18");
}
