//! Quandles as qsh expressions that can be typed back in.

use super::{Label, Labelled, Labels, join};
use crate::algebra::abelian::Matrix;
use crate::algebra::quandle::Form;
use crate::algebra::{Mesh, Quandle};

pub(crate) fn list(items: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
    format!("[{}]", join(items, ", "))
}

pub(crate) fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

/// A label as an expression. A permutation is given as the string that spells it.
pub(crate) fn label(name: &Label) -> String {
    match name {
        Label::Int(x) => x.to_string(),
        Label::Tuple(items) => format!("({})", join(items.iter().map(label), ", ")),
        _ => quoted(&name.spelling()),
    }
}

/// One entry of a mesh's matrix of homomorphisms.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum MeshHom {
    Zero,
    Scalar(num_bigint::BigInt),
    Matrix(Matrix),
}

pub(crate) fn mesh_hom(mesh: &Mesh, i: usize, j: usize) -> MeshHom {
    if mesh.phi(i, j).all(|image| image == 0) {
        return MeshHom::Zero;
    }
    let matrix = mesh.phi_matrix(i, j);
    match &matrix[..] {
        [row] if row.len() == 1 => MeshHom::Scalar(row[0].clone()),
        _ => MeshHom::Matrix(matrix),
    }
}

pub(crate) fn mesh_constant(mesh: &Mesh, i: usize, j: usize) -> Label {
    Label::vector(mesh.fibres()[j].vector(mesh.constant(i, j)))
}

pub(crate) fn has_zero_phi(mesh: &Mesh) -> bool {
    let count = mesh.fibres().len();
    (0..count)
        .inspect(|_| crate::control::checkpoint())
        .all(|i| (0..count).all(|j| mesh.phi(i, j).all(|image| image == 0)))
}

/// A square matrix with its rows aligned under each other, for a place `indent` columns from the margin.
fn square(size: usize, indent: usize, entry: impl Fn(usize, usize) -> String) -> String {
    let rows = (0..size).map(|i| list((0..size).map(|j| entry(i, j))));
    format!(
        "[{}]",
        join(rows, &format!(",\n{}", " ".repeat(indent + 1)))
    )
}

pub(crate) fn mesh(mesh: &Mesh) -> String {
    let count = mesh.fibres().len();
    let hom = |i: usize, j: usize| match mesh_hom(mesh, i, j) {
        MeshHom::Zero => "0".into(),
        MeshHom::Scalar(factor) => factor.to_string(),
        MeshHom::Matrix(matrix) => list(matrix.iter().map(list)),
    };
    let phi = if has_zero_phi(mesh) {
        " 0".into()
    } else {
        format!("\n     {}", square(count, 5, hom))
    };
    format!(
        "mesh({},{phi},\n     {})",
        list(mesh.groups()),
        square(count, 5, |i, j| label(&mesh_constant(mesh, i, j)))
    )
}

/// The text is built in one block, since it can fill much of the memory. Running it takes the text, its rows and the
/// table, so it is made only if those fit.
fn table(q: &Quandle, labels: &Labels) -> String {
    const NEXT_ROW: &str = "],\n         [";
    let entries: Vec<String> = (0..q.order()).map(|x| x.to_string()).collect();
    let row_len = entries
        .iter()
        .map(|entry| entry.len() + ", ".len())
        .sum::<usize>()
        + NEXT_ROW.len();
    let ending = match labels {
        Labels::Numbers { start: 0, .. } => "]])".into(),
        _ => format!(
            "]],\n        {})",
            list((0..q.order()).map(|x| label(&labels.at(x))))
        ),
    };
    let len = q.order() * row_len + ending.len();
    crate::memory::require::<u8>(len + size_of_val(q.cells()));
    let mut text = String::with_capacity(len);
    for x in 0..q.order() {
        text += if x == 0 { "quandle([[" } else { NEXT_ROW };
        text += &join(q.row(x).iter().map(|&z| &entries[usize::from(z)]), ", ");
    }
    text + &ending
}

/// An `Aff` or a mesh stays one.
pub(crate) fn quandle(q: &Labelled) -> String {
    match &q.form {
        Form::Table(rows) => table(rows, &q.labels),
        Form::Mesh(data) => mesh(data),
        Form::Aff(aff) => aff.to_string(),
    }
}
