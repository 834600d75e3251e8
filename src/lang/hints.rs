//! What the user probably meant by an unknown name: a near one, or the qsh spelling of a habit from GAP or Python.
//!
//! A hint is followed without a second thought, so it says where what it offers differs from what was typed.

/// Names in GAP (with Rig and RightQuasigroups) and elsewhere, with what to type instead if it means the same.
const SYNONYMS: &[(&str, &str)] = &[
    ("TrivialRack", "Trivial(n)"),
    ("DihedralRack", "Dihedral(n)"),
    ("CoreRack", "Core(G)"),
    ("InnerGroup", "lmlt Q"),
    ("DisplacementGroup", "dis Q"),
    ("TransvectionsGroup", "dis Q"),
    ("IsIndecomposable", "connected? Q"),
    ("IsConnectedQuandle", "connected? Q"),
    ("IsIsomorphic", "iso?(Q, R)"),
    ("isomorphic?", "iso?(Q, R)"),
    ("IsomorphismRacks", "iso(Q, R)"),
    ("IsomorphismQuandles", "iso(Q, R)"),
    ("IsomorphismRightQuasigroups", "iso(Q, R)"),
    ("Subquandle", "sub(Q, S)"),
    ("AllSubrightquasigroups", "subquandles Q"),
    ("AllRightQuasigroupCongruences", "congruences Q"),
    ("DirectProduct", "Q * R"),
    ("Display", "table Q"),
    ("Length", "len xs"),
    ("length", "len xs"),
    ("GeneratorsOfGroup", "gens G"),
    ("Read", "include \"file.qsh\""),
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
    ("quit", ":quit"),
    ("exit", ":quit"),
    ("function", "f(x) = …"),
];

const LEFT_ACTION: &str =
    "x * y is x acting on y, which RightQuasigroups and most knot theorists write y * x";
const AFF_RULE: &str = "x * y = (1 − k)x + ky; a source with x * y = kx + (1 − k)y writes the factors the other way round";
const RIGHT_FACTOR_FIRST: &str = "`p * q` applies q first, the opposite of GAP";
const OWN_NUMBERS: &str =
    "its numbers are qsh's own, and differ from those of Rig and RightQuasigroups";
const INVARIANT_FACTORS: &str =
    "it gives invariant factors, [6] for Z_6, where GAP gives prime powers, [2, 3]";

/// Names whose counterpart in qsh is not quite the same: the names, the counterpart, and the difference.
const COUNTERPARTS: &[(&[&str], &str, &str)] = &[
    (&["DihedralQuandle"], "Dihedral(n)", LEFT_ACTION),
    (
        &["TrivialQuandle", "ProjectionRightQuasigroup"],
        "Trivial(n)",
        LEFT_ACTION,
    ),
    (
        &[
            "AffineQuandle",
            "AffineRack",
            "AffineCyclicRack",
            "AlexanderQuandle",
            "AlexanderRack",
        ],
        "Aff(Z_n, k)",
        AFF_RULE,
    ),
    (&["ConjugationQuandle"], "Conj(G)", LEFT_ACTION),
    (&["CoreQuandle", "CoreOfGroup"], "Core(G)", LEFT_ACTION),
    (
        &["CosetQuandle", "HomogeneousRack"],
        "Coset(G, H, g)",
        "it takes left cosets, and its automorphism is conjugation by the permutation g",
    ),
    (&["Rack"], "quandle(rows)", "it takes quandles only"),
    (
        &["RightQuasigroupByCayleyTable"],
        "quandle(rows)",
        "its rows are the translations, so it needs the transposed table, or `load(path, \"right\")`",
    ),
    (&["CayleyTable"], "table Q", LEFT_ACTION),
    (
        &["MultiplicationTable"],
        "rows Q",
        "it counts from 0, and is the transpose of the table in RightQuasigroups",
    ),
    (
        &["ReadAsFunction"],
        "load(\"file.g\", side)",
        "the side is \"left\" for Rig and \"right\" for RightQuasigroups",
    ),
    (
        &["Size", "size"],
        "order Q",
        "lists, sets and partitions take `len`",
    ),
    (&["AutomorphismGroup"], "aut Q", "it is for quandles only"),
    (
        &["LeftMultiplicationGroup"],
        "lmlt Q",
        "it is the group that RightQuasigroups calls the right multiplication group",
    ),
    (&["RightMultiplicationGroup", "rmlt"], "lmlt Q", LEFT_ACTION),
    (&["RightDisplacementGroup"], "dis Q", LEFT_ACTION),
    (&["SmallQuandle"], "small_quandle(n, k)", OWN_NUMBERS),
    (&["IdQuandle", "IdSmallQuandle"], "id Q", OWN_NUMBERS),
    (
        &["NrSmallQuandles"],
        "len quandles(n)",
        "it counts all quandles, and Rig counts only the connected ones",
    ),
    (&["SymmetricGroup"], "Sym(n)", RIGHT_FACTOR_FIRST),
    (&["AlternatingGroup"], "Alt(n)", RIGHT_FACTOR_FIRST),
    (
        &["CyclicGroup"],
        "Z_n",
        "its elements are the integers mod n",
    ),
    (&["AbelianInvariants"], "invariants G", INVARIANT_FACTORS),
    (
        &["GF"],
        "Alexander(p, \"h\")",
        "it is a quandle: if h is irreducible of degree d mod p, the affine one on GF(p^d) in which f multiplies by a root of h",
    ),
    (
        &["range"],
        "a..b",
        "it includes b, so Python's `range(n)` is `0..n - 1`",
    ),
];

/// What to know of a command before taking it for a similar name from elsewhere.
const CAUTIONS: &[(&str, &str)] = &[
    ("small_quandle", OWN_NUMBERS),
    ("id", OWN_NUMBERS),
    ("invariants", INVARIANT_FACTORS),
    (
        "indecomposable?",
        "it is about meshes; a quandle with one orbit is `connected?`",
    ),
];

/// `IsTwoReductive` becomes `two_reductive`.
fn normalised(name: &str) -> String {
    let name = name
        .strip_prefix("Is")
        .or(name.strip_prefix("is_"))
        .unwrap_or(name);
    name.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// The known name that is closest, if any is close.
pub(crate) fn nearest<S: AsRef<str>>(name: &str, known: impl IntoIterator<Item = S>) -> Option<S> {
    let (wanted, is_question) = (
        normalised(name),
        name.starts_with("Is") || name.starts_with("is_") || name.ends_with('?'),
    );
    let shorter = wanted.strip_suffix("quandle").unwrap_or(&wanted);
    let score = |candidate: &S| {
        let (text, asks) = (
            normalised(candidate.as_ref()),
            candidate.as_ref().ends_with('?'),
        );
        let distance = if text == shorter {
            0
        } else {
            strsim::damerau_levenshtein(&wanted, &text)
        };
        (distance, asks != is_question)
    };
    // More edits, or another beginning, tend to make another notion: `bijective` is no slip for `injective`.
    let length = wanted.chars().count();
    let is_slip = |candidate: &S| {
        let begins_alike = normalised(candidate.as_ref()).chars().next() == wanted.chars().next();
        let most_edits = if begins_alike {
            (length / 3).min(2)
        } else {
            usize::from(length > 4)
        };
        score(candidate).0 <= most_edits
    };
    known
        .into_iter()
        .filter(|_| name.len() < 100)
        .filter(is_slip)
        .min_by_key(score)
}

pub(crate) fn for_name<S: AsRef<str>>(
    name: &str,
    known: impl IntoIterator<Item = S>,
) -> Option<String> {
    if let Some((_, spelling)) = SYNONYMS.iter().find(|synonym| synonym.0 == name) {
        return Some(format!("in qsh this is `{spelling}`"));
    }
    if let Some((_, spelling, difference)) = COUNTERPARTS
        .iter()
        .find(|counterpart| counterpart.0.contains(&name))
    {
        return Some(format!(
            "the nearest in qsh is `{spelling}`\nbut {difference}"
        ));
    }
    if name == "qsh" {
        return Some("leave out the prompt `qsh>`".into());
    }
    if let Some(order) = name
        .strip_prefix('Z')
        .filter(|order| order.parse::<u64>().is_ok())
    {
        return Some(format!("the cyclic group is `Z_{order}`"));
    }
    let near = nearest(name, known)?;
    let question = format!("did you mean `{}`?", near.as_ref());
    Some(
        match CAUTIONS.iter().find(|caution| caution.0 == near.as_ref()) {
            Some((_, caution)) => format!("{question}\nbut {caution}"),
            None => question,
        },
    )
}
