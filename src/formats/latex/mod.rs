//! LaTeX for math mode. Only `amssymb` is needed, for ℤ and the arrows.

mod symbols;

pub(crate) use symbols::with_symbols_as_commands;

use super::notation::{MeshHom, has_zero_phi, mesh_constant, mesh_hom};
use super::{Label, Labelled, Side, join};
use crate::algebra::{AbelianGroup, Aff, LimitExceeded, Mesh};

/// Characters that text mode would misread or print as something else.
pub(super) const ESCAPES: &[(char, &str)] = &[
    ('\\', "\\textbackslash{}"),
    ('^', "\\textasciicircum{}"),
    ('~', "\\textasciitilde{}"),
    ('<', "\\textless{}"),
    ('>', "\\textgreater{}"),
    ('|', "\\textbar{}"),
];

/// pdfLaTeX has these only as commands of math mode.
pub(super) const GREEK: &[(char, &str)] = &[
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

pub(crate) fn text(text: &str) -> String {
    let command = |table: &[(char, &'static str)], c: char| {
        table.iter().find(|entry| entry.0 == c).map(|entry| entry.1)
    };
    let escaped = text
        .chars()
        .map(|c| match (command(ESCAPES, c), command(GREEK, c)) {
            (Some(escape), _) => escape.to_string(),
            (_, Some(name)) => format!("$\\{name}$"),
            _ if "&%$#_{}".contains(c) => format!("\\{c}"),
            _ => c.to_string(),
        });
    format!("\\mbox{{{}}}", escaped.collect::<String>())
}

pub(crate) fn label(label: &Label) -> String {
    let spelling = label.spelling();
    let is_numeric = spelling
        .chars()
        .all(|c| c.is_ascii_digit() || "(), -".contains(c));
    if is_numeric || (spelling.len() == 1 && spelling.chars().all(char::is_alphabetic)) {
        spelling.replace(' ', "\\ ")
    } else {
        text(&spelling)
    }
}

pub(crate) fn array(columns: &str, rows: impl IntoIterator<Item = String>) -> String {
    // LaTeX takes a `[` or a `*` after the end of a row for an option of that `\\`.
    let rows = rows.into_iter().map(|row| {
        if row.starts_with(['[', '*']) {
            format!("{{}}{row}")
        } else {
            row
        }
    });
    format!(
        "\\begin{{array}}{{{columns}}}\n{}\n\\end{{array}}",
        join(rows, " \\\\\n")
    )
}

/// Puts brackets around a formula, as tall as any array in it.
pub(crate) fn enclosed(open: &str, formula: &str, close: &str) -> String {
    let is_tall = formula.contains("\\begin{array}");
    if is_tall {
        format!("\\left{open}{formula}\\right{close}")
    } else {
        format!("{open}{formula}{close}")
    }
}

pub(crate) fn matrix(rows: &[Vec<String>]) -> String {
    let columns = "c".repeat(rows.iter().map(Vec::len).max().unwrap_or(0).max(1));
    format!(
        "\\left({}\\right)",
        array(&columns, rows.iter().map(|row| join(row, " & ")))
    )
}

fn numbers(rows: &[Vec<num_bigint::BigInt>]) -> String {
    matrix(
        &rows
            .iter()
            .map(|row| row.iter().map(ToString::to_string).collect())
            .collect::<Vec<Vec<String>>>(),
    )
}

pub(crate) fn table(q: &Labelled, side: Side) -> Result<String, LimitExceeded> {
    let (table, names) = (
        q.table()?,
        q.all_labels()?.iter().map(label).collect::<Vec<String>>(),
    );
    let entry = |x: usize, y: usize| {
        &names[if side == Side::Left {
            table.op(x, y)
        } else {
            table.op(y, x)
        }]
    };
    let row = |x: usize| {
        let rule = if x == 0 { "\\hline\n" } else { "" };
        format!(
            "{rule}{} & {}",
            names[x],
            join((0..names.len()).map(|y| entry(x, y)), " & ")
        )
    };
    let header = format!("\\ast & {}", join(&names, " & "));
    Ok(array(
        &format!("c|{}", "c".repeat(names.len())),
        [header].into_iter().chain((0..names.len()).map(row)),
    ))
}

pub(crate) fn group(group: &AbelianGroup) -> String {
    let power = |run: &[num_bigint::BigInt]| match run.len() {
        1 => format!("\\mathbb{{Z}}_{{{}}}", run[0]),
        len => format!("\\mathbb{{Z}}_{{{}}}^{{{len}}}", run[0]),
    };
    if group.rank() == 0 {
        power(&[1.into()])
    } else {
        join(
            group.moduli().chunk_by(|a, b| a == b).map(power),
            " \\times ",
        )
    }
}

pub(crate) fn aff(aff: &Aff) -> String {
    let map = aff
        .f()
        .as_scalar()
        .map_or_else(|| numbers(aff.matrix()), |factor| factor.to_string());
    format!(
        "\\mathrm{{Aff}}\\left({}, {map}\\right)",
        group(aff.group())
    )
}

/// As in the paper: (groups; homomorphisms; constants).
pub(crate) fn mesh(mesh: &Mesh) -> String {
    let count = mesh.fibres().len();
    let square = |entry: &dyn Fn(usize, usize) -> String| {
        matrix(
            &(0..count)
                .map(|i| (0..count).map(|j| entry(i, j)).collect())
                .collect::<Vec<Vec<String>>>(),
        )
    };
    let hom = |i: usize, j: usize| match mesh_hom(mesh, i, j) {
        MeshHom::Zero => "0".into(),
        MeshHom::Scalar(factor) => factor.to_string(),
        MeshHom::Matrix(rows) => numbers(&rows),
    };
    let phi = if has_zero_phi(mesh) {
        "0".into()
    } else {
        square(&hom)
    };
    let constants = square(&|i, j| label(&mesh_constant(mesh, i, j)));
    format!(
        "\\left(({});\\ {phi};\\ {constants}\\right)",
        join(mesh.groups().iter().map(group), ", ")
    )
}

/// Makes a formula work both in text and in math mode.
pub(crate) fn anywhere(formula: &str) -> String {
    format!("\\ensuremath{{{formula}}}")
}

#[test]
fn a_row_never_looks_like_an_option() {
    let rows = ["1", "[2]", "*"].map(String::from);
    assert_eq!(
        array("c", rows),
        "\\begin{array}{c}\n1 \\\\\n{}[2] \\\\\n{}*\n\\end{array}"
    );
}
