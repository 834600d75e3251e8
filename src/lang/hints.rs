//! What the user probably meant: near names, and the qsh spelling of habits from GAP and Python.

/// Names in GAP (with Rig and RightQuasigroups) and elsewhere, with what to type instead.
const HABITS: &[(&str, &str)] = &[
    ("DihedralQuandle", "Dihedral(n)"),
    ("DihedralRack", "Dihedral(n)"),
    ("TrivialQuandle", "Trivial(n)"),
    ("TrivialRack", "Trivial(n)"),
    ("AffineQuandle", "Aff(Z_n, k)"),
    ("AffineRack", "Aff(Z_n, k)"),
    ("AffineCyclicRack", "Aff(Z_n, k)"),
    ("AlexanderQuandle", "Aff(Z_n, k)"),
    ("AlexanderRack", "Aff(Z_n, k)"),
    ("ConjugationQuandle", "Conj(G)"),
    ("CoreQuandle", "Core(G)"),
    ("CoreOfGroup", "Core(G)"),
    ("CoreRack", "Core(G)"),
    ("CosetQuandle", "Coset(G, H, g)"),
    ("HomogeneousRack", "Coset(G, H, g)"),
    ("Rack", "quandle(rows)"),
    ("RightQuasigroupByCayleyTable", "quandle(rows)"),
    ("CayleyTable", "table Q"),
    ("MultiplicationTable", "rows Q"),
    ("Display", "table Q"),
    ("Size", "order Q"),
    ("size", "order Q"),
    ("Length", "len xs"),
    ("length", "len xs"),
    ("AutomorphismGroup", "aut Q"),
    ("InnerGroup", "lmlt Q"),
    ("LeftMultiplicationGroup", "lmlt Q"),
    ("RightMultiplicationGroup", "lmlt Q"),
    ("DisplacementGroup", "dis Q"),
    ("RightDisplacementGroup", "dis Q"),
    ("TransvectionsGroup", "dis Q"),
    ("IsIndecomposable", "connected? Q"),
    ("IsIsomorphic", "iso?(Q, R)"),
    ("isomorphic?", "iso?(Q, R)"),
    ("IsomorphismRacks", "iso(Q, R)"),
    ("IsomorphismQuandles", "iso(Q, R)"),
    ("IsomorphismRightQuasigroups", "iso(Q, R)"),
    ("Subquandle", "sub(Q, S)"),
    ("AllSubrightquasigroups", "subquandles Q"),
    ("AllRightQuasigroupCongruences", "congruences Q"),
    ("DirectProduct", "Q * R"),
    ("NrSmallQuandles", "len quandles(n)"),
    ("SymmetricGroup", "Sym(n)"),
    ("AlternatingGroup", "Alt(n)"),
    ("CyclicGroup", "Z_n"),
    ("GF", "Alexander(p, \"t^2+t+1\")"),
    ("GeneratorsOfGroup", "gens G"),
    ("AbelianInvariants", "invariants G"),
    ("Read", "include \"file.qsh\""),
    ("ReadAsFunction", "load(\"file.g\")"),
    ("Print", "print x"),
    ("Filtered", "[x for x in xs if c]"),
    ("Number", "count(x for x in xs if c)"),
    ("ForAll", "all(c for x in xs)"),
    ("ForAny", "any(c for x in xs)"),
    ("fail", "none"),
    ("None", "none"),
    ("True", "true"),
    ("False", "false"),
    ("last", "_"),
    ("range", "first..last"),
    ("quit", ":quit"),
    ("exit", ":quit"),
    ("function", "f(x) = …"),
];

pub(crate) fn for_token(text: &str) -> Option<&'static str> {
    Some(match text {
        ":=" => "qsh assigns with `=`",
        ";;" => "qsh needs no `;;`: a statement ends with its line, and in a script an assignment prints nothing",
        "=" => "to compare, write `==`; only a name can be assigned to",
        "<>" => "`not equal` is `!=`",
        "**" => "a power is `^`",
        "&&" | "&" => "write `and`",
        "||" | "|" => "write `or`",
        "!" => "write `not`",
        "²" | "³" | "⁴" | "⁻" => "a power is written `^2`",
        "print" | "assert" => {
            "`if` chooses between values; to act on some items only, write `for x in (x for x in xs if …) do`"
        }
        "▷" | "◁" | "⊳" | "·" => "the operation is `*`",
        "%" => "a remainder is `mod`",
        "->" | "=>" => "define a function by name: `f(x) = …`",
        "od" => "a loop ends with `end`",
        "fi" => "`if … then … else …` is an expression, and needs no `fi`",
        "'" => "strings take double quotes",
        "." => "qsh has no decimals and no methods (write `order Q`), and the name of a file takes double quotes",
        "?" => "a `?` ends a name with no space before it, as in `tiny? Q`; for help, type `help`",
        ":" => "a directive such as `:vars` takes a line of its own",
        _ => return None,
    })
}

/// `IsTwoReductive` becomes `two_reductive`.
fn normalised(name: &str) -> String {
    let name = name.strip_prefix("Is").or(name.strip_prefix("is_")).unwrap_or(name);
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The known name that is closest, if any is close.
pub(crate) fn nearest<S: AsRef<str>>(name: &str, known: impl IntoIterator<Item = S>) -> Option<S> {
    let (wanted, is_question) =
        (normalised(name), name.starts_with("Is") || name.starts_with("is_") || name.ends_with('?'));
    let shorter = wanted.strip_suffix("quandle").unwrap_or(&wanted);
    let score = |candidate: &S| {
        let (text, asks) = (normalised(candidate.as_ref()), candidate.as_ref().ends_with('?'));
        let distance = if text == shorter { 0 } else { strsim::damerau_levenshtein(&wanted, &text) };
        (distance, asks != is_question)
    };
    let best = known.into_iter().filter(|_| name.len() < 100).min_by_key(score)?;
    (score(&best).0 <= wanted.chars().count() / 3).then_some(best)
}

pub(crate) fn for_name<S: AsRef<str>>(name: &str, known: impl IntoIterator<Item = S>) -> Option<String> {
    if let Some((_, spelling)) = HABITS.iter().find(|habit| habit.0 == name) {
        return Some(format!("in qsh this is `{spelling}`"));
    }
    if name == "qsh" {
        return Some("leave out the prompt `qsh>`".into());
    }
    if let Some(order) = name.strip_prefix('Z').filter(|order| order.parse::<u64>().is_ok()) {
        return Some(format!("the cyclic group is `Z_{order}`"));
    }
    nearest(name, known).map(|near| format!("did you mean `{}`?", near.as_ref()))
}
