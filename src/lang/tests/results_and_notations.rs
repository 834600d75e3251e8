//! Tables of results, quasi-identities and polynomials, as a user types them.

use super::Bench;

#[test]
fn quasi_identities_are_read_in_every_spelling() {
    let mut bench = Bench::new();
    for (q, law, answer) in [
        ("Dihedral(10^18)", "x*y = y => y*x = x", "true"),
        ("Dihedral(10^18)", "x*z = y*z ⇒ x = y", "false"),
        ("Dihedral(10^18 + 1)", "x*z == y*z -> x == y", "true"),
        ("Dihedral(4) / {{1, 3}}", "x*y = y => y*x = x", "false"),
        (
            "Dihedral(5)",
            "x = y and y = z => x = z & z = x ∧ x*y = z",
            "true",
        ),
        ("Dihedral(5)", "x*x = x & x*y = y", "false"),
        ("Dihedral(5)", "and*and = and", "true"),
        ("Aff(Z_2^0, 1)", "x*y = y => x = y", "true"),
    ] {
        assert_eq!(
            bench.text(&format!("holds?({q}, \"{law}\")")),
            answer,
            "{law}"
        );
    }
    let refuted = bench.run(r#"holds?(Dihedral(4), "x*y = y => y*x = x & x = y")"#);
    let reason = refuted.unwrap().reason().unwrap().to_string();
    assert!(reason.contains("`x = y` fails"), "{reason}");
    for law in [
        "x = y =>",
        "x = y => y = x => x = x",
        "x = y andy = x",
        "x => y",
    ] {
        let refusal = bench.refusal(&format!("holds?(Dihedral(3), \"{law}\")"));
        assert!(refusal.contains("not an identity"), "{refusal}");
    }
}

#[test]
fn polynomials_are_multiplied_out() {
    let mut bench = Bench::new();
    for (written, expanded) in [
        ("(t-1)^2", "t^2 - 2t + 1"),
        ("(t+1)(t^2+1)", "t^3 + t^2 + t + 1"),
        ("2*(t+1)*t - 1", "2t^2 + 2t - 1"),
        ("-(t + 2)^2 + 3 t ^ 3", "3t^3 - t^2 - 4t - 4"),
        ("(t+1)^49", "t^49 + 1"),
        ("t + 2^99999999", "t + 1"),
    ] {
        let claim = format!("Alexander(7, \"{written}\") == Alexander(7, \"{expanded}\")");
        assert_eq!(bench.text(&claim), "true", "{written}");
    }
    let deep = format!("{}t{}", "(".repeat(1001), ")".repeat(1001));
    for (written, cause) in [
        ("(t+1)^99999999", "limit on cyclic factors"),
        (&deep, "limit on nesting"),
        ("(t+1", "ends too early"),
        ("t2 + 1", "goes wrong"),
        ("t^2^3 + 1", "goes wrong"),
        ("t - t", "coefficient"),
    ] {
        let refusal = bench.refusal(&format!("Alexander(7, \"{written}\")"));
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn tables_of_results_are_saved() {
    let mut bench = Bench::new();
    let table = r#"T = table([(-1, "=a&b", true), (10, Z_2, false)], ["n", "|G|", "ok"])"#;
    bench.run(table).unwrap();
    for (name, line) in [
        ("t.csv", r#"-1,"'=a&b",true"#),
        ("t.csv", r#"10,"Z_2",false"#),
        ("t.tex", r"$-1$ & =a\&b & true \\"),
        ("t.txt", " 10 │ Z_2  │ false"),
        (
            "t.json",
            r#""headers": ["n", "|G|", "ok"], "rows": [[-1, "=a&b", true], "#,
        ),
    ] {
        bench.run(&format!("save(T, \"{name}\")")).unwrap();
        let text = std::fs::read_to_string(bench.folder.path().join(name)).unwrap();
        assert!(text.contains(line), "{text}");
    }
    for name in ["q.txt", "q.tex", "q.json"] {
        let code = format!("save(table(rows Dihedral(3)), \"{name}\")\nload(\"{name}\")");
        bench.run(&code).unwrap();
        assert!(bench.take_notes().contains("table of results"), "{name}");
    }
}

#[test]
fn bad_tables_of_results_are_refused() {
    for (code, cause) in [
        (
            "table([[1, 2], [3]])",
            "rows[1] has 1 entry, but rows[0] has 2",
        ),
        ("table([[1, 2]], [\"a\"])", "the table has 1 header"),
        ("table([[1], 2])", "rows[1] is an integer"),
        ("save(table([[1]]), \"t.g\")", ".csv, .tex, .json, .txt"),
        ("save(table([[1]]), \"t.csv\", \"right\")", "no side"),
        (
            "T = 0\nfor i in 1..600 do T = table([[T]]) end",
            "limit on nesting",
        ),
    ] {
        let refusal = Bench::new().refusal(code);
        assert!(refusal.contains(cause), "{refusal}");
    }
}
