//! Which values are better seen typeset. Only small ones are, and only those without a user's words in them, since
//! browsers know little of LaTeX's text mode.

use super::latex::formula;
use crate::algebra::quandle::Form;
use crate::formats::{Labelled, latex};
use crate::lang::failure::Result;
use crate::lang::value::{Group, List, Value};

/// The most rows of a matrix, fibres of a mesh, or factors of a group.
const MOST_ROWS: usize = 16;
/// The most points of a permutation group.
const MOST_POINTS: usize = 40;
const LONGEST_FORMULA: usize = 4000;

/// LaTeX for math mode, for a mesh, an `Aff`, a matrix or a group.
pub(super) fn of(value: &Value) -> Result<Option<String>> {
    let typeset = match value {
        Value::Quandle(q) => of_quandle(q),
        Value::Abelian(_) | Value::Homology(_) => Some(formula(value)?),
        Value::List(_) if is_small_matrix(value)? => Some(formula(value)?),
        Value::Group(group) if has_few_numbered_points(group) => Some(format!(
            "{} \\quad \\text{{{}}}",
            formula(value)?,
            group.summary()?
        )),
        _ => None,
    };
    Ok(typeset.filter(|text| text.len() <= LONGEST_FORMULA))
}

fn of_quandle(q: &Labelled) -> Option<String> {
    match &q.form {
        Form::Mesh(mesh) if mesh.fibres().len() <= MOST_ROWS => Some(latex::mesh(mesh)),
        Form::Aff(aff) if aff.group().rank() <= MOST_ROWS => Some(latex::aff(aff)),
        _ => None,
    }
}

/// The items of a short list that is stored. One that is worked out on demand is not read a second time.
fn few_items(value: &Value) -> Result<Option<Vec<Value>>> {
    let is_stored =
        matches!(value, Value::List(list) if matches!(**list, List::Items(_) | List::Numbers(_)));
    if !is_stored || value.len()? > MOST_ROWS.into() {
        return Ok(None);
    }
    value.to_vec().map(Some)
}

fn is_small_matrix(value: &Value) -> Result<bool> {
    let mut widths = Vec::new();
    for row in few_items(value)?.unwrap_or_default() {
        match few_items(&row)? {
            Some(entries) if entries.iter().all(|entry| entry.big().is_ok()) => {
                widths.push(entries.len())
            }
            _ => return Ok(false),
        }
    }
    widths.dedup();
    Ok(matches!(widths[..], [width] if width > 0))
}

fn has_few_numbered_points(group: &Group) -> bool {
    let labels = group.domain().labels;
    let is_numeric = |x: usize| labels.at(x).coordinates().is_some();
    usize::try_from(labels.len())
        .is_ok_and(|count| count <= MOST_POINTS && (0..count).all(is_numeric))
}
