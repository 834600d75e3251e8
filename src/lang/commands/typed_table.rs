//! From a typed list of rows to a quandle: find its elements, turn the entries into positions, check the axioms.
//!
//! A list of rows does not say which element each row belongs to. But x * x = x, so the diagonal of a quandle lists
//! its elements in the order of the rows.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::candidate::{Checked, Fault, checked, given_labels};
use super::rows::{rows, small_numbers};
use crate::algebra::rack::Axioms;
use crate::algebra::{Partition, Point, Rack};
use crate::control::checkpoint;
use crate::formats::{Label, Labels, counted};
use crate::lang::eval::Call;
use crate::lang::failure::{Failure, Result};
use crate::lang::reasons;
use crate::lang::value::Value;
use crate::limits::TABLE_ORDER;
use crate::memory;

/// The table in the first argument, with its labels.
pub(super) fn table(call: &mut Call<'_>, wanted: Axioms) -> Checked<(Rack, Rc<Labels>)> {
    if let Value::Quandle(q) = &call.values[0] {
        if let (Axioms::Quandle, Err(witness)) = (wanted, q.form.idempotent()) {
            return Err(Fault::refuted(reasons::explain(q, &witness)));
        }
        let table = q.table().map_err(Failure::from)?;
        return Ok((table.clone(), q.labels.clone()));
    }
    let rows = rows(call)?;
    let place_at_argument = |fault| match fault {
        Fault::Undecided(failure) => Fault::Undecided(call.blame(0, failure)),
        Fault::Refuted { .. } => fault,
    };
    let elements = match wanted {
        Axioms::Quandle => elements(&rows),
        Axioms::Rack => elements_of_rack(call, &rows),
    };
    let elements = elements.map_err(place_at_argument)?;
    let cells = positions(&rows, &elements).map_err(place_at_argument)?;

    let are_words = !elements.iter().all(|label| matches!(label, Label::Int(_)));
    let note = match wanted {
        Axioms::Quandle if are_numbers_out_of_order(&elements) => {
            Some("the diagonal is out of order, and was taken to name the elements")
        }
        Axioms::Rack if are_words && !call.has_argument(1) => {
            Some("the rows were taken to be in the increasing order of their labels")
        }
        _ => None,
    };
    let labels = Labels::list(elements);
    let table = checked(rows.len(), cells, &labels, wanted)?;
    if let Some(note) = note {
        call.session.note(call.span, note.into());
    }
    Ok((table, Rc::new(labels)))
}

/// The element that each row belongs to.
///
/// These are the entries of the diagonal, if those are distinct. The exception is a rack whose diagonal is its numbers
/// out of order: to take them as names could turn the rack into some unrelated quandle.
fn elements(rows: &[Value]) -> Checked<Vec<Label>> {
    let diagonal = diagonal(rows)?;
    let has_repeat = Partition::from_keys(&diagonal).related_pair().is_some();
    if has_repeat {
        return in_increasing_order(rows, &diagonal)
            .ok_or_else(|| Fault::refuted("it is not idempotent: its diagonal repeats a label"));
    }
    if are_numbers_out_of_order(&diagonal)
        && let Some(increasing) = in_increasing_order(rows, &diagonal)
        && is_rack_on(rows, &increasing)?
    {
        return Ok(increasing);
    }
    Ok(diagonal)
}

/// The diagonal of a rack has each element once, but does not say whose row is whose. The rows follow the given labels if
/// the entries are those labels, and else are in increasing order. Entries 0, …, n − 1 are always positions.
fn elements_of_rack(call: &Call<'_>, rows: &[Value]) -> Checked<Vec<Label>> {
    let diagonal = diagonal(rows)?;
    let repeats = || {
        Fault::refuted("its diagonal repeats a label, but x ↦ x * x is a permutation in every rack")
    };
    let increasing = in_increasing_order(rows, &diagonal).ok_or_else(repeats)?;
    if call.has_argument(1) && increasing[0] != Label::from(0) {
        let labels = call.read(1, |list| given_labels(list, rows.len()))?;
        if increasing
            .iter()
            .all(|entry| labels.exact_position(entry).is_some())
        {
            return Ok((0..rows.len()).map(|x| labels.at(x)).collect());
        }
    }
    Ok(increasing)
}

/// The diagonal, after a check that the table is square and not empty.
fn diagonal(rows: &[Value]) -> Checked<Vec<Label>> {
    let order = TABLE_ORDER.check(&rows.len()).map_err(Failure::from)?;
    if order == 0 {
        return Err(Fault::refuted(
            "the list is empty, but a table needs an element",
        ));
    }
    let mut diagonal = Vec::new();
    for (x, row) in rows.iter().enumerate() {
        if row.len()? != order.into() {
            let entries = counted(row.len()?, "entry");
            let height = counted(order, "row");
            let reason = format!("row {x} has {entries}, but the table has {height}");
            return Err(Fault::refuted(reason));
        }
        if let Some(entry) = row.item(&x.into())? {
            diagonal.push(entry.to_label()?);
        }
    }
    Ok(diagonal)
}

fn are_numbers_out_of_order(labels: &[Label]) -> bool {
    let are_numbers = labels.iter().all(|label| matches!(label, Label::Int(_)));
    are_numbers && !labels.is_sorted()
}

/// The elements of a table whose diagonal does not name them: numbers counted from 0 or 1, or else the diagonal
/// sorted. `None` if that leaves too few.
fn in_increasing_order(rows: &[Value], diagonal: &[Label]) -> Option<Vec<Label>> {
    let order = rows.len();
    let is_row_number = |label: &Label| match label {
        Label::Int(x) => usize::try_from(x).is_ok_and(|x| x <= order),
        _ => false,
    };
    if diagonal.iter().all(is_row_number) {
        let has_zero = |row: &Value| row.contains(&Value::Int(0)).unwrap_or(false);
        let first = if rows.iter().any(has_zero) { 0 } else { 1 };
        return Some((first..first + order).map(Label::from).collect());
    }
    let mut elements = diagonal.to_vec();
    elements.sort();
    elements.dedup();
    (elements.len() == order).then_some(elements)
}

/// Whether the table is a rack, when its rows belong to these elements.
fn is_rack_on(rows: &[Value], elements: &[Label]) -> Result<bool> {
    match positions(rows, elements) {
        Ok(cells) => Ok(Axioms::Rack.hold_for(rows.len(), &cells)),
        Err(Fault::Refuted { .. }) => Ok(false),
        Err(Fault::Undecided(failure)) => Err(failure),
    }
}

/// The position of each entry among the elements, row after row.
fn positions(rows: &[Value], elements: &[Label]) -> Checked<Vec<Point>> {
    let order = rows.len();
    let by_label: FxHashMap<&Label, Point> = elements.iter().zip(0..).collect();
    let by_number: Vec<Option<Point>> = (0..=order)
        .map(|number| by_label.get(&Label::from(number)).copied())
        .collect();
    let position_of_number = |&number: &Point| *by_number.get(usize::from(number))?;

    memory::require::<Point>(order * order);
    let mut cells = Vec::with_capacity(order * order);
    for (x, row) in rows.iter().enumerate() {
        checkpoint();
        // Small numbers are looked up without making labels, as far as that works. The loop below does the rest.
        if let Some(numbers) = small_numbers(row) {
            cells.extend(numbers.iter().map_while(position_of_number));
        }
        let done = cells.len() - x * order;
        for entry in row.iter()?.skip(done).take(order - done) {
            let entry = entry?;
            let Some(&position) = by_label.get(&entry.to_label()?) else {
                let entry = entry.brief();
                let reason =
                    format!("the entry {entry} in row {x} is not one of the table's elements");
                return Err(Fault::refuted(reason));
            };
            cells.push(position);
        }
    }
    Ok(cells)
}
