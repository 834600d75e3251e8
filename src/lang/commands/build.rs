//! Building quandles from groups and tables.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::arguments::{abelian, homomorphism, sequence};
use super::{Call, Command};
use crate::algebra::quandle::MeshData;
use crate::algebra::{AbelianGroup, Aff, Point, Quandle};
use crate::control::checkpoint;
use crate::formats::{Label, Labelled, Labels, Side, axioms, counted};
use crate::lang::value::{List, group_element};
use crate::lang::{Failure, Result, Value, reasons};
use crate::limits::TABLE_ORDER;

pub(super) const COMMANDS: &[Command] = &[
    Command {
        usage: &["Aff(A, f)"],
        about: "The affine quandle x * y = (1 − f)(x) + f(y) on an abelian group of any size. The automorphism f is an \
                integer, or a matrix that acts on columns.",
        example: ("Aff(Z_2 x Z_4, [[1, 1], [2, 1]])", "Aff(Z_2 x Z_4, [[1, 1], [2, 1]])"),
        run: |call| {
            let group = call.abelian(0)?;
            Ok(Labelled::aff(call.read(1, |f| Ok(Aff::checked(homomorphism(f, group, group)?)?))?).into())
        },
    },
    Command {
        usage: &["mesh(groups, phi, c)", "mesh(Q)"],
        about: "The affine mesh with homomorphisms phi[i][j]: A_i → A_j (or 0 for all zero) and constants c[i][j] in A_j, \
                checked against (M1) to (M4). It stands for its sum, labelled (i, a). `mesh Q` is a medial quandle as an \
                indecomposable mesh (Theorem 2.3).",
        example: ("mesh Dihedral(4)", "mesh([Z_2, Z_2], 0, [[0, 1], [1, 0]])"),
        run: |call| if call.values.len() == 1 { Ok(super::cover::mesh_form(call)?.source.into()) } else { mesh(call) },
    },
    Command {
        usage: &["Ext(A, psi, ds)"],
        about: "The semiregular extension of Theorem 3.1 (3): the mesh with a copy of A for each d_i in the list, every \
                homomorphism 1 − psi, and constants d_i − d_j.",
        example: ("Ext(Z_4, -1, [1, 0])", "mesh([Z_4, Z_4], [[2, 2], [2, 2]], [[0, 1], [3, 0]])"),
        run: extension,
    },
    Command {
        usage: &["quandle(rows)", "quandle(rows, labels)"],
        about: "The quandle with rows[x][y] = x * y, after a check of the axioms. Its diagonal names the elements, unless \
                other labels are given.",
        example: ("quandle([[1, 3, 2], [3, 2, 1], [2, 1, 3]])", "<quandle on {1, 2, 3}>"),
        run: table,
    },
    Command {
        usage: &["Dihedral(n)"],
        about: "Aff(Z_n, −1): x * y = 2x − y.",
        example: ("Dihedral(6)", "Aff(Z_6, 5)"),
        run: |call| Ok(Labelled::aff(Aff::cyclic(call.at_least(0, 1)?, -1)?).into()),
    },
    Command {
        usage: &["Trivial(n)"],
        about: "Aff(Z_n, 1): x * y = y.",
        example: ("orbits Trivial(3)", "{{0}, {1}, {2}}"),
        run: |call| Ok(Labelled::aff(Aff::cyclic(call.at_least(0, 1)?, 1)?).into()),
    },
    Command {
        usage: &["Z(n)"],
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
    let line = |value: &Value, what: String, noun: &str| match sequence(value, "a matrix as a list of rows, or 0")? {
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
    let groups: Vec<AbelianGroup> = call
        .read(0, |list| non_empty(list, "a list of groups")?.iter().map(|group| abelian(group).cloned()).collect())?;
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
    Ok(Labelled::mesh(data.build().map_err(|fault| reasons::mesh_fault(&groups, &fault))?).into())
}

fn extension(call: &mut Call<'_>) -> Result<Value> {
    let group = call.abelian(0)?;
    let aff = call.read(1, |psi| Ok(Aff::checked(homomorphism(psi, group, group)?)?))?;
    let shifts = call.read(2, |list| {
        non_empty(list, "a list of elements")?.iter().map(|d| group_element(group, d)).collect::<Result<Vec<_>>>()
    })?;
    Ok(Labelled::mesh(crate::algebra::Mesh::extension(&aff, &shifts)?).into())
}

/// Rows of labels as rows of positions, with the labels that the diagonal gives.
fn positions(rows: &[Value], is_positional: bool) -> Result<(Vec<Point>, Labels)> {
    let order = rows.len();
    let mut diagonal = Vec::new();
    for (x, row) in rows.iter().enumerate() {
        if !matches!(row, Value::List(_) | Value::Tuple(_)) {
            return Err(row.is_not("a row of the table"));
        }
        if row.len()? != order.into() {
            return Err(Failure::new(format!(
                "row {x} has {}, but the table has {}",
                counted(row.len()?, "entry"),
                counted(order, "row")
            )));
        }
        diagonal.extend(row.item(&x.into())?.as_ref().map(Value::to_label).transpose()?);
    }
    let mut names = diagonal.clone();
    names.sort();
    names.dedup();
    if names.len() == order && !is_positional {
        names = diagonal;
    } else if names.iter().all(|name| matches!(name, Label::Int(x) if usize::try_from(x).is_ok_and(|x| x <= order))) {
        // The diagonal cannot name the elements, so they are counted from 0 or 1.
        let start = usize::from(!rows.iter().any(|row| row.contains(&Value::Int(0)).unwrap_or(false)));
        names = (start..start + order).map(Label::from).collect();
    } else if names.len() < order {
        return Err(Failure::new("this is not a quandle").because("it is not idempotent: its diagonal repeats a label"));
    }
    let index: FxHashMap<&Label, Point> = names.iter().zip(0..).collect();
    let by_number: Vec<Option<Point>> = (0..=order).map(|number| index.get(&Label::from(number)).copied()).collect();
    crate::memory::require::<Point>(order * order);
    let mut cells = Vec::with_capacity(order * order);
    for (x, row) in rows.iter().enumerate() {
        checkpoint();
        if let Value::List(list) = row
            && let List::Numbers(numbers) = &**list
        {
            cells.extend(numbers.iter().map_while(|&number| *by_number.get(number as usize)?));
        }
        for entry in row.iter()?.skip(cells.len() - x * order).take((x + 1) * order - cells.len()) {
            let entry = entry?;
            let stray =
                || Failure::new(format!("the entry {} in row {x} is not one of the table's elements", entry.brief()));
            cells.push(*index.get(&entry.to_label()?).ok_or_else(stray)?);
        }
    }
    Ok((cells, Labels::list(names)))
}

fn table(call: &mut Call<'_>) -> Result<Value> {
    if let [Value::Quandle(q)] = call.values {
        return Ok(Labelled::new(q.table()?.clone(), q.labels.clone()).into());
    }
    let source =
        if let Value::Lazy(_) = call.values[0] { Value::list(call.items(0)?)? } else { call.values[0].clone() };
    let rows = non_empty(&source, "a table as a list of rows").map_err(|failure| call.blame(0, failure))?;
    let order = rows.len();
    let (mut cells, mut labels) = positions(&rows, false).map_err(|failure| call.blame(0, failure))?;
    // As for files: numbers out of order on the diagonal are labels, unless the table is a rack as it stands.
    let diagonal: Vec<Label> = (0..order).map(|x| labels.at(x)).collect();
    if diagonal.iter().all(|label| matches!(label, Label::Int(_))) && !diagonal.is_sorted() {
        match positions(&rows, true) {
            Ok(plain) if Quandle::is_rack(order, &plain.0) => (cells, labels) = plain,
            _ => {
                call.session.note(call.span, "the diagonal is out of order, and was taken to name the elements".into())
            }
        }
    }
    let checked = Quandle::checked(order, cells).map_err(|witness| {
        let transposed = positions(&rows, false)
            .map(|(cells, _)| (0..order * order).map(|i| cells[i % order * order + i / order]).collect());
        let help = "its columns are the translations, but qsh takes rows: transpose it, or `load` it from a file";
        let is_right = transposed.is_ok_and(|cells| {
            !matches!(witness, crate::algebra::Witness::NotIdempotent { .. }) && Quandle::checked(order, cells).is_ok()
        });
        Failure::new("this is not a quandle")
            .because(axioms::explain(&witness, &labels, Side::Left))
            .maybe_help(is_right.then_some(help))
    })?;
    let labels = if call.values.len() > 1 { call.read(1, |list| given_labels(list, order))? } else { labels };
    Ok(Labelled::new(checked, Rc::new(labels)).into())
}

fn given_labels(list: &Value, order: usize) -> Result<Labels> {
    if list.len()? != order.into() {
        return Err(Failure::new(format!("there are {} for {}", counted(list.len()?, "label"), counted(order, "row"))));
    }
    let labels = list.to_vec()?.iter().map(Value::to_label).collect::<Result<Vec<Label>>>()?;
    match crate::algebra::Partition::from_keys(&labels).related_pair() {
        Some((x, _)) => Err(Failure::new(format!("the label {} is used twice", labels[x]))),
        None => Ok(Labels::list(labels)),
    }
}
