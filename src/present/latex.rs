//! Values as LaTeX formulas.

use crate::algebra::quandle::Form;
use crate::formats::{Label, Labelled, Side, join, latex};
use crate::lang::failure::Result;
use crate::lang::value::{Map, Value, View};
use crate::limits::PICTURE_SIZE;

/// The value as LaTeX that can be pasted into text or into a formula.
pub(super) fn typeset(value: &Value) -> Result<String> {
    Ok(latex::anywhere(&latex::with_symbols_as_commands(&formula(
        value,
    )?)))
}

fn formula(value: &Value) -> Result<String> {
    match value.plain() {
        Value::Int(_) | Value::Big(_) | Value::Perm(_) => Ok(latex::label(&value.to_label()?)),
        Value::Str(text) => Ok(latex::text(&text.replace(char::is_control, " "))),
        Value::None | Value::Bool(_) | Value::Refuted(_) => Ok(latex::text(&value.text()?)),
        Value::Tuple(items) if items.len() == 1 => {
            Ok(latex::enclosed("(", &(formula(&items[0])? + ","), ")"))
        }
        Value::Tuple(_) => sequence("(", &value.to_vec()?, ")"),
        Value::Set(_) | Value::Partition(_) => sequence("\\{", &value.to_vec()?, "\\}"),
        Value::List(_) => list(&value.to_vec()?),
        Value::Abelian(group) => Ok(latex::group(group)),
        Value::Group(group) => {
            let generators: Vec<Value> = group.generators()?.into_iter().map(Value::from).collect();
            Ok(format!(
                "\\langle {} \\rangle",
                join(formulas(&generators)?, ", ")
            ))
        }
        Value::Quandle(q) => match &q.form {
            Form::Mesh(mesh) => Ok(latex::mesh(mesh)),
            Form::Aff(aff) if PICTURE_SIZE.check(aff.order()).is_err() => Ok(latex::aff(aff)),
            _ => table(q),
        },
        Value::View(view) if let View::Table(q, blocks) = &**view => match blocks {
            Some(blocks) => table(&*q.restricted(&blocks.blocks().concat())?),
            None => table(q),
        },
        Value::Map(map) => map_formula(map),
        _ => Err(value.is_not("a quandle, a mesh, a matrix, a partition or a map")),
    }
}

fn formulas(items: &[Value]) -> Result<Vec<String>> {
    items.iter().map(formula).collect()
}

fn sequence(open: &str, items: &[Value], close: &str) -> Result<String> {
    Ok(latex::enclosed(open, &join(formulas(items)?, ", "), close))
}

fn list(items: &[Value]) -> Result<String> {
    match matrix_rows(items)? {
        Some(rows) => Ok(latex::matrix(
            &rows
                .iter()
                .map(|row| formulas(row))
                .collect::<Result<Vec<_>>>()?,
        )),
        None => sequence("[", items, "]"),
    }
}

/// The rows, if the items are those of a matrix: lists of one length, not empty, with no lists in them. So a list of
/// matrices stays a list.
fn matrix_rows(items: &[Value]) -> Result<Option<Vec<Vec<Value>>>> {
    let is_list = |value: &Value| matches!(value, Value::List(_));
    if items.is_empty() || !items.iter().all(is_list) {
        return Ok(None);
    }
    let rows = items
        .iter()
        .map(Value::to_vec)
        .collect::<Result<Vec<Vec<Value>>>>()?;
    let width = rows[0].len();
    let is_rectangle = width > 0 && rows.iter().all(|row| row.len() == width);
    let is_flat = !rows.iter().flatten().any(is_list);
    Ok((is_rectangle && is_flat).then_some(rows))
}

fn table(q: &Labelled) -> Result<String> {
    PICTURE_SIZE.check(&q.form.order())?;
    Ok(latex::table(q, Side::Left)?)
}

fn map_formula(map: &Map) -> Result<String> {
    PICTURE_SIZE.check(&map.source.form.order())?;
    let end = |q: &Labelled, name: &str| q.form.aff().map_or(name.into(), latex::aff);
    let arrow = map.kind().latex_arrow();
    let line = |(image, fibre): &(Label, Vec<Label>)| {
        format!(
            "{} & \\mapsto & {}",
            join(fibre.iter().map(latex::label), ", "),
            latex::label(image)
        )
    };
    let heading = format!(
        "{} & {arrow} & {}",
        end(&map.source, "Q"),
        end(
            &map.target,
            if map.source.form.aff().is_some() {
                "Q"
            } else {
                "R"
            }
        )
    );
    Ok(latex::array(
        "rcl",
        [heading].into_iter().chain(map.fibres()?.iter().map(line)),
    ))
}
