//! Mathematical characters that pdfLaTeX refuses in text, and the formulas that print them.
//!
//! The reader does not turn these formulas back into characters, so a saved file cannot use them.

const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const SYMBOLS: &[(char, &str)] = &[
    ('Α', "\\mathrm{A}"),
    ('Β', "\\mathrm{B}"),
    ('Ε', "\\mathrm{E}"),
    ('Ζ', "\\mathrm{Z}"),
    ('Η', "\\mathrm{H}"),
    ('Ι', "\\mathrm{I}"),
    ('Κ', "\\mathrm{K}"),
    ('Μ', "\\mathrm{M}"),
    ('Ν', "\\mathrm{N}"),
    ('Ο', "\\mathrm{O}"),
    ('Ρ', "\\mathrm{P}"),
    ('Τ', "\\mathrm{T}"),
    ('Χ', "\\mathrm{X}"),
    ('ο', "o"),
    ('ℕ', "\\mathbb{N}"),
    ('ℤ', "\\mathbb{Z}"),
    ('ℚ', "\\mathbb{Q}"),
    ('ℝ', "\\mathbb{R}"),
    ('ℂ', "\\mathbb{C}"),
    ('𝔽', "\\mathbb{F}"),
    ('−', "-"),
    ('′', "{}'"),
    ('″', "{}''"),
    ('₊', "{}_+"),
    ('₋', "{}_-"),
    ('⁺', "{}^+"),
    ('⁻', "{}^-"),
    ('ℓ', "\\ell"),
    ('ℵ', "\\aleph"),
    ('∂', "\\partial"),
    ('∇', "\\nabla"),
    ('∅', "\\emptyset"),
    ('⊤', "\\top"),
    ('⊥', "\\bot"),
    ('∗', "\\ast"),
    ('⋆', "\\star"),
    ('∘', "\\circ"),
    ('⋅', "\\cdot"),
    ('⊕', "\\oplus"),
    ('⊗', "\\otimes"),
    ('◁', "\\triangleleft"),
    ('▷', "\\triangleright"),
    ('∧', "\\wedge"),
    ('∨', "\\vee"),
    ('∩', "\\cap"),
    ('∪', "\\cup"),
    ('∈', "\\in"),
    ('⊂', "\\subset"),
    ('⊆', "\\subseteq"),
    ('≤', "\\leq"),
    ('≥', "\\geq"),
    ('≠', "\\neq"),
    ('≅', "\\cong"),
    ('↦', "\\mapsto"),
    ('♠', "\\spadesuit"),
    ('♡', "\\heartsuit"),
    ('♢', "\\diamondsuit"),
    ('♣', "\\clubsuit"),
];

/// The formula that prints a character, if it needs one.
fn formula(c: char) -> Option<String> {
    if c.is_ascii() {
        return None;
    }
    let digit_among = |digits: &str| digits.chars().position(|digit| digit == c);
    if let Some(digit) = digit_among(SUBSCRIPTS) {
        return Some(format!("{{}}_{digit}"));
    }
    if let Some(digit) = digit_among(SUPERSCRIPTS) {
        return Some(format!("{{}}^{digit}"));
    }
    let (_, formula) = SYMBOLS.iter().find(|(symbol, _)| *symbol == c)?;
    Some(formula.to_string())
}

/// Replaces each such character by its formula between dollar signs. The characters come only from labels and strings,
/// so they are always in the text mode of an `\mbox`.
pub(crate) fn with_symbols_as_commands(latex: &str) -> String {
    let mut result = String::with_capacity(latex.len());
    for c in latex.chars() {
        match formula(c) {
            Some(formula) => result += &format!("${formula}$"),
            None => result.push(c),
        }
    }
    result
}
