//! Building quandles from abelian groups and from tables.

use super::arguments::{abelian, homomorphism, sequence, sequence_within};
use super::forms::mesh_form;
use super::{rows, typed_table};
use crate::algebra::quandle::MeshData;
use crate::algebra::{AbelianGroup, Aff, Mesh};
use crate::control::checkpoint;
use crate::formats::{Labelled, counted};
use crate::lang::eval::{Call, Command};
use crate::lang::failure::{Failure, Result};
use crate::lang::reasons;
use crate::lang::value::{Value, group_element};
use crate::limits::TABLE_ORDER;

pub(crate) const COMMANDS: &[Command] = &[
    Command {
        name: "Aff",
        forms: &[&["A", "f"]],
        about: "The affine quandle x * y = (1 − f)(x) + f(y) on an abelian group of any size. The automorphism f is an \
                integer, or a matrix that acts on columns.",
        example: (
            "Aff(Z_2 x Z_4, [[1, 1], [2, 1]])",
            "Aff(Z_2 x Z_4, [[1, 1], [2, 1]])",
        ),
        run: |call| Ok(Labelled::aff(group_with_automorphism(call)?).into()),
    },
    Command {
        name: "mesh",
        forms: &[&["groups", "phi", "c"], &["Q"]],
        about: "The affine mesh with homomorphisms phi[i][j]: A_i → A_j (or 0 for all zero) and constants c[i][j] in A_j, \
                checked against (M1) to (M4). It stands for its sum, labelled (i, a). `mesh Q` is a medial quandle as an \
                indecomposable mesh (Theorem 2.3).",
        example: ("mesh Dihedral(4)", "mesh([Z_2, Z_2], 0, [[0, 1], [1, 0]])"),
        run: mesh,
    },
    Command {
        name: "Ext",
        forms: &[&["A", "psi", "ds"]],
        about: "The semiregular extension of Theorem 3.1 (3): the mesh with a copy of A for each d_i in the list, every \
                homomorphism 1 − psi, and constants d_i − d_j.",
        example: (
            "Ext(Z_4, -1, [1, 0])",
            "mesh([Z_4, Z_4], [[2, 2], [2, 2]], [[0, 1], [3, 0]])",
        ),
        run: extension,
    },
    Command {
        name: "quandle",
        forms: &[&["rows"], &["rows", "labels"]],
        about: "The quandle with rows[x][y] = x * y, after a check of the axioms. Its diagonal names the elements, unless \
                other labels are given.",
        example: (
            "quandle([[1, 3, 2], [3, 2, 1], [2, 1, 3]])",
            "<quandle on {1, 2, 3}>",
        ),
        run: typed_table::quandle,
    },
    Command {
        name: "quandle?",
        forms: &[&["rows"]],
        about: "Whether `quandle(rows)` would succeed. It does not stop a search, and a false says which axiom fails.",
        example: ("quandle? [[1, 0], [1, 0]]", "false"),
        run: typed_table::is_quandle,
    },
    Command {
        name: "transpose",
        forms: &[&["rows"]],
        about: "The columns of a table or a matrix, as rows.",
        example: ("transpose [[1, 2], [3, 4]]", "[[1, 3], [2, 4]]"),
        run: rows::transpose,
    },
    Command {
        name: "Dihedral",
        forms: &[&["n"]],
        about: "Aff(Z_n, −1): x * y = 2x − y.",
        example: ("Dihedral(6)", "Aff(Z_6, 5)"),
        run: |call| cyclic_aff(call, -1),
    },
    Command {
        name: "Trivial",
        forms: &[&["n"]],
        about: "Aff(Z_n, 1): x * y = y.",
        example: ("orbits Trivial(3)", "{{0}, {1}, {2}}"),
        run: |call| cyclic_aff(call, 1),
    },
    Command {
        name: "Z",
        forms: &[&["n"]],
        about: "The cyclic group Z_n. Products are written Z_2 x Z_4 or Z_2^3.",
        example: ("Z(2) x Z(2) x Z(4)", "Z_2^2 x Z_4"),
        run: cyclic_group,
    },
];

/// Aff(A, f) for the first two arguments, after a check that f is an automorphism of A.
fn group_with_automorphism(call: &Call<'_>) -> Result<Aff> {
    let group = call.abelian(0)?;
    call.read(1, |value| {
        let f = homomorphism(value, group, group)?;
        Ok(Aff::checked(f)?)
    })
}

/// Aff(Z_n, factor), where n is the argument.
fn cyclic_aff(call: &Call<'_>, factor: i64) -> Result<Value> {
    let n = call.at_least(0, 1)?;
    let aff = Aff::cyclic(n, factor)?;
    Ok(Labelled::aff(aff).into())
}

fn cyclic_group(call: &mut Call<'_>) -> Result<Value> {
    let n = call.at_least(0, 1)?;
    Ok(AbelianGroup::new([n])?.into())
}

fn mesh(call: &mut Call<'_>) -> Result<Value> {
    if call.has_argument(1) {
        return mesh_from_matrices(call);
    }
    let isomorphism = mesh_form(call)?;
    Ok(isomorphism.source.into())
}

/// `mesh(groups, phi, c)`. The data start at zero, so only the other entries are set.
fn mesh_from_matrices(call: &Call<'_>) -> Result<Value> {
    let groups: Vec<AbelianGroup> = call.read(0, |list| {
        let items = one_for_each_fibre(list, "a list of groups")?;
        items.iter().map(|item| abelian(item).cloned()).collect()
    })?;
    let mut data = MeshData::new(&groups)?;
    call.read(1, |matrix| {
        each_nonzero_entry(matrix, "phi", groups.len(), |i, j, entry| {
            let phi = homomorphism(entry, &groups[i], &groups[j])?;
            data.set_phi(i, j, &phi);
            Ok(())
        })
    })?;
    call.read(2, |matrix| {
        each_nonzero_entry(matrix, "c", groups.len(), |i, j, entry| {
            let constant = group_element(&groups[j], entry)?;
            data.set_constant(i, j, &groups[j].position(&constant));
            Ok(())
        })
    })?;
    let mesh = data
        .build()
        .map_err(|fault| reasons::mesh_fault(&groups, &fault))?;
    Ok(Labelled::mesh(mesh).into())
}

fn extension(call: &mut Call<'_>) -> Result<Value> {
    let aff = group_with_automorphism(call)?;
    let shifts: Vec<_> = call.read(2, |list| {
        let items = one_for_each_fibre(list, "a list of elements")?;
        items
            .iter()
            .map(|d| group_element(aff.group(), d))
            .collect()
    })?;
    let mesh = Mesh::extension(&aff, &shifts)?;
    Ok(Labelled::mesh(mesh).into())
}

/// The items of a list that has one for each fibre of a mesh: at least one, and no more than a table has rows.
fn one_for_each_fibre(list: &Value, wanted: &str) -> Result<Vec<Value>> {
    let items = sequence_within(TABLE_ORDER, list, wanted)?;
    if items.is_empty() {
        return Err(Failure::new(
            "the list is empty, but a quandle needs an element",
        ));
    }
    Ok(items)
}

/// Visits the entries of a square matrix that are not the integer 0. The whole matrix may be given as 0. An error
/// says where it arose, as `name[i][j]`.
fn each_nonzero_entry(
    matrix: &Value,
    name: &str,
    size: usize,
    mut visit: impl FnMut(usize, usize, &Value) -> Result<()>,
) -> Result<()> {
    let is_zero = |value: &Value| matches!(value, Value::Int(0));
    if is_zero(matrix) {
        return Ok(());
    }
    let rows = one_for_each_group(matrix, name, "row", size)?;
    for (i, row) in rows.iter().enumerate() {
        let entries = one_for_each_group(row, &format!("{name}[{i}]"), "entry", size)?;
        for (j, entry) in entries.iter().enumerate() {
            if is_zero(entry) {
                continue;
            }
            checkpoint();
            if let Err(mut failure) = visit(i, j, entry) {
                failure.message = format!("in {name}[{i}][{j}]: {}", failure.message);
                return Err(failure);
            }
        }
    }
    Ok(())
}

/// The rows of a matrix of a mesh, or the entries of one row. An error calls the list `name`, and an item `noun`.
fn one_for_each_group(
    list: &Value,
    name: &str,
    noun: &str,
    group_count: usize,
) -> Result<Vec<Value>> {
    let items = sequence(list, "a matrix as a list of rows, or 0")?;
    if items.len() != group_count {
        let found = counted(items.len(), noun);
        let groups = counted(group_count, "group");
        return Err(Failure::new(format!(
            "{name} has {found}, but there are {groups}"
        )));
    }
    Ok(items)
}
