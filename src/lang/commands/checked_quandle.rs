//! The commands `quandle` and `quandle?`, on a table or on a formula.

use std::rc::Rc;

use super::candidate::{Checked, Fault, given_labels};
use super::{formula, typed_table};
use crate::algebra::Quandle;
use crate::formats::{Labelled, Labels};
use crate::lang::eval::Call;
use crate::lang::failure::{Failure, Result};
use crate::lang::value::Value;

fn has_formula(call: &Call<'_>) -> bool {
    call.has_argument(1) && call.values[1].is_callable()
}

/// What to do if the transposed table is a quandle.
fn advice(call: &Call<'_>) -> &'static str {
    if has_formula(call) {
        "in this formula y acts on x, but in qsh x acts on y: swap them"
    } else {
        "its columns are the translations, but qsh takes rows: `transpose` it"
    }
}

fn from_arguments(call: &mut Call<'_>) -> Checked<(Quandle, Rc<Labels>)> {
    if has_formula(call) {
        return formula::quandle(call);
    }
    let (table, labels) = typed_table::quandle(call)?;
    if !call.has_argument(1) {
        return Ok((table, labels));
    }
    let given = call.read(1, |list| given_labels(list, table.order()))?;
    Ok((table, Rc::new(given)))
}

pub(super) fn quandle(call: &mut Call<'_>) -> Result<Value> {
    match from_arguments(call) {
        Ok((table, labels)) => Ok(Labelled::new(table, labels).into()),
        Err(Fault::Undecided(failure)) => Err(failure),
        Err(Fault::NotAQuandle {
            reason,
            transpose_is_quandle,
        }) => {
            let failure = Failure::new("this is not a quandle").because(reason);
            Err(failure.maybe_help(transpose_is_quandle.then_some(advice(call))))
        }
    }
}

pub(super) fn is_quandle(call: &mut Call<'_>) -> Result<Value> {
    if let [Value::Quandle(_)] = call.values {
        return Ok(true.into());
    }
    match from_arguments(call) {
        Ok(_) => Ok(true.into()),
        Err(Fault::Undecided(failure)) => Err(failure),
        Err(Fault::NotAQuandle {
            mut reason,
            transpose_is_quandle,
        }) => {
            if transpose_is_quandle {
                reason = format!("{reason}\n{}", advice(call));
            }
            Ok(Value::refuted_by(reason))
        }
    }
}
