//! Functions, control flow, slices, and the commands that sort and combine.

use super::Bench;
use crate::algebra::tests::samples::for_seeds;

fn all_hold(setup: &str, claims: &[&str]) {
    let mut bench = Bench::new();
    bench.run(setup).unwrap();
    for claim in claims {
        assert_eq!(bench.text(claim), "true", "{claim}");
    }
}

fn all_refused(cases: &[(&str, &str)]) {
    for (code, words) in cases {
        let refusal = Bench::new().refusal(code);
        assert!(refusal.contains(words), "{code}: {refusal}");
    }
}

#[test]
fn functions_keep_their_locals_and_leak_none() {
    let setup = "
        k = 7
        adder(n) = x -> x + n
        later() = do n = 1; f = x -> x + n; n = 100; f(0) + n end
        bump() = do k = k + 1; k end
        factorial(n) = do go(i) = if i == 0 then 1 else i * go(i - 1); go(n) end
        root(n) = do r = 0; for i in 0..n do if i * i > n do break else r = i end end; r end
        sign(n) = do if n < 0 do -1 else 1 end end
        pairs = 0
        for a in 1..3 do for b in 1..3 do if b > a do break end; pairs = pairs + 1 end end";
    all_hold(
        setup,
        &[
            "adder(2)(3) == 5 and later() == 101 and bump() == 8 and k == 7",
            "factorial(20) == order Sym(20) and root(50) == 7 and sign(-4) == -1 and pairs == 6",
            "[f(0) for f in [x -> x + k for k in 1..3]] == [1, 2, 3]",
            "max(zip([1, 2], [9, 3]), (a, b) -> a + b) == (1, 9)",
            "while = 3; break = 4; while + break == 7",
        ],
    );
}

#[test]
fn the_limits_cover_functions_and_blocks() {
    let arrows = format!("{}1", "x -> ".repeat(2000));
    let blocks = format!("{}{}", "if true do ".repeat(2000), " end".repeat(2000));
    let loops = format!("{}{}", "while false do ".repeat(2000), " end".repeat(2000));
    let work = move || {
        all_refused(&[
            (&arrows, "nesting"),
            (&blocks, "nesting"),
            (&loops, "nesting"),
            ("f(n) = do f(n + 1) end; f(0)", "recursion"),
            ("f(n) = sort([n], f); f(0)", "recursion"),
            ("(f -> f(f))(f -> f(f))", "recursion"),
            (
                "wrap(f) = x -> f; g = 0; for i in 1..5000 do g = wrap([g]) end",
                "nesting",
            ),
            (
                "xs = 1..3; for i in 1..5000 do xs = reverse xs end",
                "nesting",
            ),
            (
                "xs = [1]; for i in 1..5000 do xs = tuples(xs, 1) end",
                "nesting",
            ),
            ("f() = do break end; for i in 1..3 do f() end", "no loop"),
        ])
    };
    let thread = std::thread::Builder::new().stack_size(crate::limits::STACK_BYTES);
    thread.spawn(work).unwrap().join().unwrap();
}

#[test]
fn slices_have_both_ends() {
    all_hold(
        "xs = [5, 6, 7, 8]; k = 0",
        &[
            "xs[1..-1] == [6, 7, 8] and xs[-2..-1] == [7, 8] and xs[0..k - 1] == [] and xs[4..3] == [] and xs[-4] == 5",
            "\"quandle\"[1..3] == \"uan\" and (1, 2, 3)[0..1] == (1, 2) and (1..10^30)[5..-2] == 6..10^30 - 1",
            "quandles(5)[2..3] == [small_quandle(5, 3), small_quandle(5, 4)] and Dihedral(5)[-1] == 4",
            "tuples(0..9, 30)[-1][0..1] == (9, 9) and reverse(1..10^30)[1] == 10^30 - 1",
        ],
    );
    all_refused(&[
        ("[1, 2][0..2]", "no slice"),
        ("[1, 2][-3..-1]", "no slice"),
        ("[1, 2][2..0]", "no slice"),
        ("[1, 2][-3]", "no index"),
        ("[1, 2][-1..1]", "from the end"),
        ("r = 1..-1; [1, 2][r]", "empty"),
    ]);
}

#[test]
fn sorting_and_sets_agree_with_their_definitions() {
    for_seeds(40, |rng| {
        let mut numbers = |len| Vec::from_iter((0..rng.usize(1..len)).map(|_| rng.i32(-20..20)));
        let (xs, ys) = (numbers(700), numbers(20));
        let mut by_residue = xs.clone();
        by_residue.sort_by_key(|x| x.rem_euclid(5));
        all_hold(
            &format!("xs = {xs:?}; ys = {ys:?}; key = x -> x mod 5"),
            &[
                &format!(
                    "sort(xs, key) == {by_residue:?} and min(xs, key) == {}",
                    by_residue[0]
                ),
                "tally xs == [(v, count(x for x in xs if x == v)) for v in {x for x in xs}]",
                "group_by(xs, key) == [(v, [x for x in xs if key x == v]) for v in {key x for x in xs}]",
                "max(x for x in xs, key) == first(x for x in xs if key x == max(key y for y in xs))",
                "union(xs, ys) == {x for x in xs + ys} and union([y] for y in ys) == {y for y in ys}",
                "intersection(xs, ys) == {x for x in xs if x in ys} and difference(xs, ys) == {x for x in xs if x not in ys}",
                "tuples(ys, 2) == [(a, b) for a in ys for b in ys] and sum(zip(ys, reverse ys)) == sum ys * (1, 1)",
            ],
        );
    });
}

#[test]
fn sorting_extends_every_order() {
    let setup = "rises(xs) = all(not (xs[j] < xs[i]) for j in 0..len xs - 1 for i in 0..j)";
    all_hold(
        setup,
        &[
            "rises sort reverse congruences Dihedral(12) and rises sort [{1, 2}, {2}, {0, 1, 2}, {}]",
            "rises sort [Sym(4), Alt(4), Sym(3)] and rises sort [(1, {1, 2}), (1, {2}), (0, {3})]",
            "tally [2, none, 2] == [(none, 1), (2, 2)]",
        ],
    );
    all_refused(&[
        ("sort [1, [2]]", "a list"),
        ("sort([1], 2)", "a function"),
        ("zip([1], [1, 2])", "2 items"),
        ("(1, 2) + (1, 2, 3)", "differ in length"),
        ("intersection(orbits Dihedral(4), {1})", "meet"),
    ]);
}

#[test]
fn a_formula_gives_a_checked_quandle() {
    all_hold(
        "",
        &[
            "quandle(Z_2 x Z_4, (x, y) -> 2 * x - y) == Aff(Z_2 x Z_4, -1)",
            "quandle(Sym(3), (g, h) -> g * h * g^-1) == Conj(Sym(3))",
            "quandle(Dihedral(5), (x, y) -> x * (x * y)) == Trivial(5)",
            "quandle([{1}, {2}], (x, y) -> y) == Trivial(2)",
            "not quandle?(0..4, (x, y) -> 2 * x - y) and not quandle?(Z_4, (x, y) -> y + 1)",
        ],
    );
    all_refused(&[
        (
            "quandle(0..4, (x, y) -> 2 * x - y)",
            "not closed: 0 * 1 = -1",
        ),
        ("quandle(Z_4, (x, y) -> 2 * y - x)", "swap them"),
        ("quandle?(0..4, (x, y) -> x < y)", "found a boolean"),
        ("quandle?([1, 1], (x, y) -> y)", "twice"),
    ]);
}

#[test]
fn habits_from_gap_and_python_get_hints() {
    all_refused(&[
        ("f(x) = do return x end; f(1)", "last statement"),
        ("sort([1], lambda x: x)", "x -> e"),
        ("[1, 2][0:1]", "xs[a..b]"),
        ("Collected([1])", "tally"),
        ("if true then print 1 fi", "if c do"),
        ("if true do 1; elif false do 2 end", "else if"),
    ]);
}
