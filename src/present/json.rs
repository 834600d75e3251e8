//! Values as JSON. `docs/command-line.md` describes the objects; their keys are kept for good.
//!
//! The text is built directly, because integers must be exact at any size.

use std::fmt::Write;

use crate::algebra::quandle::Form;
use crate::formats::notation::{list, mesh_constant, quoted};
use crate::formats::{Label, Labelled, Origin, join};
use crate::lang::failure::Result;
use crate::lang::value::{Action, Value, View};
use crate::limits::{STRING_LENGTH, TABLE_ORDER};

fn object(kind: &str, fields: impl IntoIterator<Item = (impl AsRef<str>, String)>) -> String {
    let fields = fields
        .into_iter()
        .map(|(key, value)| format!(", {}: {value}", quoted(key.as_ref())));
    format!("{{\"type\": \"{kind}\"{}}}", join(fields, ""))
}

/// A permutation, as a label, is the string that spells it.
fn label(name: &Label) -> String {
    match name {
        Label::Int(x) => x.to_string(),
        Label::Tuple(items) => list(items.iter().map(label)),
        _ => quoted(&name.spelling()),
    }
}

fn quandle(q: &Labelled) -> Result<String> {
    let mut fields = vec![("order", q.form.order().to_string())];
    match (&q.form, q.origin) {
        (Form::Aff(aff), _) => {
            fields.extend([
                ("moduli", list(aff.group().moduli())),
                ("matrix", list(aff.matrix().iter().map(list))),
            ]);
            return Ok(object("Aff", fields));
        }
        (Form::Mesh(mesh), _) => {
            let count = mesh.fibres().len();
            let square = |entry: &dyn Fn(usize, usize) -> String| {
                list((0..count).map(|i| list((0..count).map(|j| entry(i, j)))))
            };
            fields.extend([
                (
                    "groups",
                    list(mesh.fibres().iter().map(|fibre| list(&fibre.moduli))),
                ),
                (
                    "phi",
                    square(&|i, j| list(mesh.phi_matrix(i, j).iter().map(list))),
                ),
                ("c", square(&|i, j| label(&mesh_constant(mesh, i, j)))),
            ]);
            return Ok(object("mesh", fields));
        }
        (_, Origin::Numbered(number)) => {
            fields.push(("id", format!("[{}, {number}]", q.form.order())))
        }
        _ => {}
    }
    Ok(object("quandle", fields.into_iter().chain(table(q)?)))
}

fn table(q: &Labelled) -> Result<[(&'static str, String); 3]> {
    let table = q.table()?;
    let rows = list((0..table.order()).map(|x| list(table.row(x))));
    Ok([
        ("side", quoted("left")),
        ("labels", list(q.all_labels()?.iter().map(label))),
        ("rows", rows),
    ])
}

/// Collections nest in one buffer, so that their text is not copied at each level.
fn append(value: &Value, text: &mut String) -> Result<()> {
    let (Value::Tuple(_) | Value::Set(_) | Value::List(_) | Value::Partition(_)) = value else {
        match value {
            Value::Int(x) => _ = write!(text, "{x}"),
            _ => *text += &encode(value)?,
        }
        return Ok(());
    };
    value.check_len()?;
    value.check_text_len()?;
    text.push('[');
    for (index, item) in value.iter()?.enumerate() {
        crate::control::checkpoint();
        crate::memory::require_copy(text);
        *text += if index == 0 { "" } else { ", " };
        append(&item?, text)?;
        STRING_LENGTH.allow(text.len())?;
    }
    text.push(']');
    Ok(())
}

pub(crate) fn encode(value: &Value) -> Result<String> {
    Ok(match value {
        Value::None | Value::Lazy(_) => "null".into(),
        Value::Bool(_) | Value::Refuted(_) | Value::Int(_) | Value::Big(_) => value.text()?,
        Value::Str(text) => quoted(text),
        Value::Element(element) => encode(&element.label)?,
        Value::Tuple(_) | Value::Set(_) | Value::List(_) | Value::Partition(_) => {
            let mut text = String::new();
            append(value, &mut text)?;
            text
        }
        Value::Abelian(group) => object(
            "abelian_group",
            [
                ("order", group.order().to_string()),
                ("moduli", list(group.moduli())),
            ],
        ),
        Value::Quandle(q) => quandle(q)?,
        Value::Perm(perm) => match &perm.action {
            Action::Listed(listed) => {
                let cycles = listed
                    .cycles()
                    .into_iter()
                    .map(|cycle| list(cycle.into_iter().map(|x| label(&perm.domain.labels.at(x)))));
                object("perm", [("cycles", list(cycles))])
            }
            Action::Affine(map) => object(
                "affine_perm",
                [
                    ("matrix", list(map.linear.matrix.iter().map(list))),
                    ("shift", list(&map.shift)),
                ],
            ),
        },
        Value::Group(group) => {
            let generators = encode(&Value::list_of(group.generators()?)?)?;
            object(
                "group",
                [
                    ("order", group.order()?.to_string()),
                    ("generators", generators),
                ],
            )
        }
        Value::Map(map) => {
            let images = if TABLE_ORDER.check(&map.source.form.order()).is_ok() {
                list(map.images()?)
            } else {
                "null".into()
            };
            object(
                "map",
                [
                    ("source", quandle(&map.source)?),
                    ("target", quandle(&map.target)?),
                    ("images", images),
                ],
            )
        }
        Value::Command(command) => object("function", [("name", quoted(&command.name.name()))]),
        Value::Function(function) => object("function", [("name", quoted(&function.name.name()))]),
        Value::View(view) => match &**view {
            View::Table(q, _) => object("table", table(q)?),
            View::Facts(facts) => object(
                "info",
                facts
                    .iter()
                    .map(|(key, value)| Ok((key, encode(value)?)))
                    .collect::<Result<Vec<_>>>()?,
            ),
            View::Done(_) => "null".into(),
        },
    })
}
