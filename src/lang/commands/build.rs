//! Building quandles from groups and tables.

use super::arguments::{abelian, homomorphism, sequence};
use super::rows;
use crate::algebra::quandle::MeshData;
use crate::algebra::{AbelianGroup, Aff};
use crate::control::checkpoint;
use crate::formats::{Labelled, counted};
use crate::lang::eval::{Call, Command};
use crate::lang::failure::{Failure, Result};
use crate::lang::reasons;
use crate::lang::value::Value;
use crate::lang::value::group_element;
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
        run: |call| {
            let group = call.abelian(0)?;
            Ok(
                Labelled::aff(call.read(1, |f| Ok(Aff::checked(homomorphism(f, group, group)?)?))?)
                    .into(),
            )
        },
    },
    Command {
        name: "mesh",
        forms: &[&["groups", "phi", "c"], &["Q"]],
        about: "The affine mesh with homomorphisms phi[i][j]: A_i → A_j (or 0 for all zero) and constants c[i][j] in A_j, \
                checked against (M1) to (M4). It stands for its sum, labelled (i, a). `mesh Q` is a medial quandle as an \
                indecomposable mesh (Theorem 2.3).",
        example: ("mesh Dihedral(4)", "mesh([Z_2, Z_2], 0, [[0, 1], [1, 0]])"),
        run: |call| {
            if call.values.len() == 1 {
                Ok(super::forms::mesh_form(call)?.source.into())
            } else {
                mesh(call)
            }
        },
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
        run: rows::quandle,
    },
    Command {
        name: "quandle?",
        forms: &[&["rows"]],
        about: "Whether `quandle(rows)` would succeed. It does not stop a search, and a false says which axiom fails.",
        example: ("quandle? [[1, 0], [1, 0]]", "false"),
        run: rows::is_quandle,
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
        run: |call| Ok(Labelled::aff(Aff::cyclic(call.at_least(0, 1)?, -1)?).into()),
    },
    Command {
        name: "Trivial",
        forms: &[&["n"]],
        about: "Aff(Z_n, 1): x * y = y.",
        example: ("orbits Trivial(3)", "{{0}, {1}, {2}}"),
        run: |call| Ok(Labelled::aff(Aff::cyclic(call.at_least(0, 1)?, 1)?).into()),
    },
    Command {
        name: "Z",
        forms: &[&["n"]],
        about: "The cyclic group Z_n. Products are written Z_2 x Z_4 or Z_2^3.",
        example: ("Z(2) x Z(2) x Z(4)", "Z_2^2 x Z_4"),
        run: |call| Ok(AbelianGroup::new([call.at_least(0, 1)?])?.into()),
    },
];

/// Visits the entries of a square matrix that are not the integer 0. The whole matrix may be given as 0.
fn each_entry(
    matrix: &Value,
    name: &str,
    size: usize,
    mut visit: impl FnMut(usize, usize, &Value) -> Result<()>,
) -> Result<()> {
    if let Value::Int(0) = matrix {
        return Ok(());
    }
    let line = |value: &Value, what: String, noun: &str| match sequence(
        value,
        "a matrix as a list of rows, or 0",
    )? {
        items if items.len() == size => Ok(items),
        items => Err(Failure::new(format!(
            "{what} has {}, but there are {}",
            counted(items.len(), noun),
            counted(size, "group")
        ))),
    };
    for (i, row) in line(matrix, name.into(), "row")?.iter().enumerate() {
        for (j, entry) in line(row, format!("{name}[{i}]"), "entry")?
            .iter()
            .enumerate()
            .filter(|(_, entry)| !matches!(entry, Value::Int(0)))
        {
            checkpoint();
            visit(i, j, entry).map_err(|mut failure| {
                failure.message = format!("in {name}[{i}][{j}]: {}", failure.message);
                failure
            })?;
        }
    }
    Ok(())
}

fn non_empty(value: &Value, wanted: &str) -> Result<Vec<Value>> {
    value.len().map_or(Ok(0), |len| TABLE_ORDER.check(&len))?;
    Some(sequence(value, wanted)?)
        .filter(|items| !items.is_empty())
        .ok_or_else(|| Failure::new("the list is empty, but a quandle needs an element"))
}

fn mesh(call: &mut Call<'_>) -> Result<Value> {
    let groups: Vec<AbelianGroup> = call.read(0, |list| {
        non_empty(list, "a list of groups")?
            .iter()
            .map(|group| abelian(group).cloned())
            .collect()
    })?;
    let mut data = MeshData::new(&groups)?;
    call.read(1, |phi| {
        each_entry(phi, "phi", groups.len(), |i, j, hom| {
            homomorphism(hom, &groups[i], &groups[j]).map(|hom| data.set_phi(i, j, &hom))
        })
    })?;
    call.read(2, |c| {
        each_entry(c, "c", groups.len(), |i, j, c| {
            group_element(&groups[j], c).map(|c| data.set_constant(i, j, &groups[j].position(&c)))
        })
    })?;
    Ok(Labelled::mesh(
        data.build()
            .map_err(|fault| reasons::mesh_fault(&groups, &fault))?,
    )
    .into())
}

fn extension(call: &mut Call<'_>) -> Result<Value> {
    let group = call.abelian(0)?;
    let aff = call.read(1, |psi| Ok(Aff::checked(homomorphism(psi, group, group)?)?))?;
    let shifts = call.read(2, |list| {
        non_empty(list, "a list of elements")?
            .iter()
            .map(|d| group_element(group, d))
            .collect::<Result<Vec<_>>>()
    })?;
    Ok(Labelled::mesh(crate::algebra::Mesh::extension(&aff, &shifts)?).into())
}
