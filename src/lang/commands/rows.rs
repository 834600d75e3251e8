//! Tables that are typed as lists of rows.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::arguments::sequence;
use crate::algebra::{Partition, Point, Quandle, Witness};
use crate::control::checkpoint;
use crate::formats::{Label, Labelled, Labels, Side, axioms, counted};
use crate::lang::eval::Call;
use crate::lang::failure::{Failure, Result};
use crate::lang::value::{List, Value};
use crate::limits::TABLE_ORDER;
use crate::memory;

/// Why some rows are not a quandle. It is an error for `quandle`, and the reason of a false for `quandle?`.
#[derive(Debug)]
struct Refusal {
    reason: String,
    /// The transposed table is a quandle.
    columns_act: bool,
}

impl From<String> for Refusal {
    fn from(reason: String) -> Refusal {
        Refusal {
            reason,
            columns_act: false,
        }
    }
}

type Checked<T> = std::result::Result<T, Refusal>;

/// The rows in the first argument, each a list or a tuple.
fn rows(call: &mut Call<'_>) -> Result<Vec<Value>> {
    let rows = match &call.values[0] {
        Value::Lazy(_) => call.items(0)?,
        _ => call.read(0, |list| sequence(list, "a table as a list of rows"))?,
    };
    match rows
        .iter()
        .find(|row| !matches!(row, Value::List(_) | Value::Tuple(_)))
    {
        Some(other) => Err(call.blame(0, other.is_not("a row of the table"))),
        None => Ok(rows),
    }
}

fn diagonal(rows: &[Value]) -> Result<Checked<Vec<Label>>> {
    let order = TABLE_ORDER.check(&rows.len())?;
    if order == 0 {
        return Ok(Err("the list is empty, but a quandle needs an element"
            .to_string()
            .into()));
    }
    let mut diagonal = Vec::new();
    for (x, row) in rows.iter().enumerate() {
        if row.len()? != order.into() {
            let (entries, height) = (counted(row.len()?, "entry"), counted(order, "row"));
            return Ok(Err(format!(
                "row {x} has {entries}, but the table has {height}"
            )
            .into()));
        }
        diagonal.extend(
            row.item(&x.into())?
                .as_ref()
                .map(Value::to_label)
                .transpose()?,
        );
    }
    Ok(Ok(diagonal))
}

/// The elements of a table whose diagonal does not name them: numbers counted from 0 or 1, or else the diagonal sorted.
fn in_increasing_order(rows: &[Value], diagonal: &[Label]) -> Checked<Vec<Label>> {
    let order = rows.len();
    let is_position = |name: &Label| matches!(name, Label::Int(x) if usize::try_from(x).is_ok_and(|x| x <= order));
    if diagonal.iter().all(is_position) {
        let has_zero = rows
            .iter()
            .any(|row| row.contains(&Value::Int(0)).unwrap_or(false));
        return Ok((usize::from(!has_zero)..)
            .take(order)
            .map(Label::from)
            .collect());
    }
    let mut names = diagonal.to_vec();
    names.sort();
    names.dedup();
    if names.len() < order {
        return Err("it is not idempotent: its diagonal repeats a label"
            .to_string()
            .into());
    }
    Ok(names)
}

/// The entries as positions among the names.
fn positions(rows: &[Value], names: &[Label]) -> Result<Checked<Vec<Point>>> {
    let order = rows.len();
    let by_label: FxHashMap<&Label, Point> = names.iter().zip(0..).collect();
    let by_number: Vec<Option<Point>> = (0..=order)
        .map(|number| by_label.get(&Label::from(number)).copied())
        .collect();
    memory::require::<Point>(order * order);
    let mut cells = Vec::with_capacity(order * order);
    for (x, row) in rows.iter().enumerate() {
        checkpoint();
        // A row of small numbers needs no labels to be made.
        if let Value::List(list) = row
            && let List::Numbers(numbers) = &**list
        {
            cells.extend(
                numbers
                    .iter()
                    .map_while(|&number| *by_number.get(number as usize)?),
            );
        }
        let done = cells.len() - x * order;
        for entry in row.iter()?.skip(done).take(order - done) {
            let entry = entry?;
            let Some(&position) = by_label.get(&entry.to_label()?) else {
                let reason = format!(
                    "the entry {} in row {x} is not one of the table's elements",
                    entry.brief()
                );
                return Ok(Err(reason.into()));
            };
            cells.push(position);
        }
    }
    Ok(Ok(cells))
}

/// The diagonal names the elements if it can. But numbers out of order do so only if the table is not a rack as it
/// stands, since naming could turn a rack into some unrelated quandle.
fn elements(rows: &[Value], diagonal: Vec<Label>) -> Result<Checked<Vec<Label>>> {
    if Partition::from_keys(&diagonal).related_pair().is_some() {
        return Ok(in_increasing_order(rows, &diagonal));
    }
    if is_shuffled(&diagonal)
        && let Ok(increasing) = in_increasing_order(rows, &diagonal)
        && let Ok(cells) = positions(rows, &increasing)?
        && Quandle::is_rack(rows.len(), &cells)
    {
        return Ok(Ok(increasing));
    }
    Ok(Ok(diagonal))
}

fn is_shuffled(names: &[Label]) -> bool {
    names.iter().all(|name| matches!(name, Label::Int(_))) && !names.is_sorted()
}

fn refusal(order: usize, cells: Vec<Point>, labels: &Labels) -> Refusal {
    memory::require::<Point>(order * order);
    let transposed = (0..order * order)
        .map(|i| cells[i % order * order + i / order])
        .collect();
    let witness = Quandle::checked(order, cells).expect_err("the table has failed the check");
    Refusal {
        columns_act: !matches!(witness, Witness::NotIdempotent { .. })
            && Quandle::checked(order, transposed).is_ok(),
        reason: axioms::explain(&witness, labels, Side::Left),
    }
}

/// The quandle in the first argument, with its labels.
fn checked(call: &mut Call<'_>) -> Result<Checked<(Quandle, Rc<Labels>)>> {
    if let Value::Quandle(q) = &call.values[0] {
        return Ok(Ok((q.table()?.clone(), q.labels.clone())));
    }
    let rows = rows(call)?;
    let named = call.read(0, |_| match diagonal(&rows)? {
        Ok(diagonal) => elements(&rows, diagonal),
        Err(refusal) => Ok(Err(refusal)),
    })?;
    let names = match named {
        Ok(names) => names,
        Err(refusal) => return Ok(Err(refusal)),
    };
    let cells = match call.read(0, |_| positions(&rows, &names))? {
        Ok(cells) => cells,
        Err(refusal) => return Ok(Err(refusal)),
    };
    let (has_shuffled_diagonal, labels) = (is_shuffled(&names), Labels::list(names));
    let table = match Quandle::checked_or_returned(rows.len(), cells) {
        Ok(table) => table,
        Err(cells) => return Ok(Err(refusal(rows.len(), cells, &labels))),
    };
    if has_shuffled_diagonal {
        call.session.note(
            call.span,
            "the diagonal is out of order, and was taken to name the elements".into(),
        );
    }
    Ok(Ok((table, Rc::new(labels))))
}

const TRANSPOSE: &str = "its columns are the translations, but qsh takes rows: `transpose` it";

pub(super) fn quandle(call: &mut Call<'_>) -> Result<Value> {
    let (table, mut labels) = checked(call)?.map_err(
        |Refusal {
             reason,
             columns_act,
         }| {
            Failure::new("this is not a quandle")
                .because(reason)
                .maybe_help(columns_act.then_some(TRANSPOSE))
        },
    )?;
    if call.values.len() > 1 {
        labels = Rc::new(call.read(1, |list| given_labels(list, table.order()))?);
    }
    Ok(Labelled::new(table, labels).into())
}

pub(super) fn is_quandle(call: &mut Call<'_>) -> Result<Value> {
    if let Value::Quandle(_) = call.values[0] {
        return Ok(true.into());
    }
    Ok(match checked(call)? {
        Ok(_) => true.into(),
        Err(Refusal {
            reason,
            columns_act: true,
        }) => Value::refuted_by(format!("{reason}\n{TRANSPOSE}")),
        Err(Refusal { reason, .. }) => Value::refuted_by(reason),
    })
}

fn given_labels(list: &Value, order: usize) -> Result<Labels> {
    if list.len()? != order.into() {
        return Err(Failure::new(format!(
            "there are {} for {}",
            counted(list.len()?, "label"),
            counted(order, "row")
        )));
    }
    let labels = list
        .to_vec()?
        .iter()
        .map(Value::to_label)
        .collect::<Result<Vec<Label>>>()?;
    match Partition::from_keys(&labels).related_pair() {
        Some((x, _)) => Err(Failure::new(format!(
            "the label {} is used twice",
            labels[x]
        ))),
        None => Ok(Labels::list(labels)),
    }
}

fn small_numbers(row: &Value) -> Option<&[Point]> {
    match row {
        Value::List(list) if let List::Numbers(numbers) = &**list => Some(numbers),
        _ => None,
    }
}

pub(super) fn transpose(call: &mut Call<'_>) -> Result<Value> {
    let rows = rows(call)?;
    let Some(first) = rows.first() else {
        return Value::list(Vec::new());
    };
    let width = first.len()?;
    for (x, row) in rows.iter().enumerate() {
        if row.len()? != width {
            let message = format!(
                "row {x} has {}, but row 0 has {width}",
                counted(row.len()?, "entry")
            );
            return Err(call.blame(0, Failure::new(message)));
        }
    }
    if let Some(rows) = rows
        .iter()
        .map(small_numbers)
        .collect::<Option<Vec<&[Point]>>>()
    {
        let column = |y: usize| List::Numbers(rows.iter().map(|row| row[y]).collect());
        return Value::list_of((0..rows[0].len()).inspect(|_| checkpoint()).map(column));
    }
    let rows = rows
        .iter()
        .map(Value::to_vec)
        .collect::<Result<Vec<Vec<Value>>>>()?;
    let column = |y: usize| Value::list_of(rows.iter().map(|row| row[y].clone()));
    Value::list(
        (0..rows[0].len())
            .inspect(|_| checkpoint())
            .map(column)
            .collect::<Result<_>>()?,
    )
}
