//! Any text as LaTeX. The reader of saved files undoes these escapes, from the same tables.

/// Characters that text mode would misread or print as something else.
pub(in crate::formats) const ESCAPES: &[(char, &str)] = &[
    ('\\', "\\textbackslash{}"),
    ('^', "\\textasciicircum{}"),
    ('~', "\\textasciitilde{}"),
    ('<', "\\textless{}"),
    ('>', "\\textgreater{}"),
    ('|', "\\textbar{}"),
];

/// pdfLaTeX has these only as commands of math mode.
pub(in crate::formats) const GREEK: &[(char, &str)] = &[
    ('α', "alpha"),
    ('β', "beta"),
    ('γ', "gamma"),
    ('δ', "delta"),
    ('ε', "varepsilon"),
    ('ϵ', "epsilon"),
    ('ζ', "zeta"),
    ('η', "eta"),
    ('θ', "theta"),
    ('ϑ', "vartheta"),
    ('ι', "iota"),
    ('κ', "kappa"),
    ('ϰ', "varkappa"),
    ('λ', "lambda"),
    ('μ', "mu"),
    ('ν', "nu"),
    ('ξ', "xi"),
    ('π', "pi"),
    ('ϖ', "varpi"),
    ('ρ', "rho"),
    ('ϱ', "varrho"),
    ('σ', "sigma"),
    ('ς', "varsigma"),
    ('τ', "tau"),
    ('υ', "upsilon"),
    ('φ', "varphi"),
    ('ϕ', "phi"),
    ('χ', "chi"),
    ('ψ', "psi"),
    ('ω', "omega"),
    ('Γ', "Gamma"),
    ('Δ', "Delta"),
    ('Θ', "Theta"),
    ('Λ', "Lambda"),
    ('Ξ', "Xi"),
    ('Π', "Pi"),
    ('Σ', "Sigma"),
    ('Υ', "Upsilon"),
    ('Φ', "Phi"),
    ('Ψ', "Psi"),
    ('Ω', "Omega"),
    ('∞', "infty"),
];

/// Characters that a backslash before them makes ordinary.
const SPECIAL: &str = "&%$#_{}";

fn look_up(table: &[(char, &'static str)], c: char) -> Option<&'static str> {
    let (_, command) = table.iter().find(|(known, _)| *known == c)?;
    Some(command)
}

/// The text in an upright box, for use in a formula.
pub(crate) fn text(text: &str) -> String {
    format!("\\mbox{{{}}}", escaped(text))
}

/// The text, for text mode.
pub(crate) fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        if let Some(command) = look_up(ESCAPES, c) {
            escaped += command;
        } else if let Some(name) = look_up(GREEK, c) {
            escaped += &format!("$\\{name}$");
        } else if SPECIAL.contains(c) {
            escaped += &format!("\\{c}");
        } else {
            escaped.push(c);
        }
    }
    escaped
}
