//! Saved tables that are nested lists of positions: `.g` and `.json`.

use std::io::BufRead;

use super::Lines;
use crate::algebra::Point;
use crate::algebra::rack::Axioms;
use crate::formats::read::json::own;
use crate::formats::read::scan::numbers;
use crate::formats::read::table::{Orientation, Table};
use crate::formats::{Labels, Side};
use crate::limits::TABLE_ORDER;
use crate::memory;

/// Reads the numbers at the start of the text, and gives what follows their `]`.
fn row<'a>(text: &'a str, numbers: &mut Vec<u32>) -> Option<&'a str> {
    numbers.clear();
    let taken = numbers::take(text.as_bytes(), 0, numbers);
    let (last_few, after) = text[taken..].split_once(']')?;
    for number in last_few.split_terminator(',') {
        numbers.push(number.trim_start().parse().ok()?);
    }
    Some(after)
}

/// Reads the table that starts on the current line, whose entries count from `first`, and gives what follows it:
///
/// ```text
/// [[1, 3, 2],
///  [3, 2, 1],
///  [2, 1, 3]]
/// ```
fn table(
    lines: &mut Lines<impl BufRead>,
    labels: Option<Labels>,
    first: u32,
    side: Side,
) -> Option<(Table, String)> {
    let mut numbers = Vec::new();
    let mut after = row(lines.current.strip_prefix("[[")?, &mut numbers)?.to_string();
    let order = TABLE_ORDER.check(&numbers.len()).ok()?;
    memory::require::<Point>(order * order);
    let mut entries: Vec<Point> = Vec::with_capacity(order * order);
    let mut row_lines = Vec::new();
    loop {
        let greatest = numbers
            .iter()
            .map(|number| number.wrapping_sub(first))
            .max()?;
        if numbers.len() != order || greatest as usize >= order {
            return None;
        }
        entries.extend(numbers.iter().map(|number| (number - first) as Point));
        row_lines.push(lines.number);
        if row_lines.len() == order || after != "," {
            break;
        }
        after = row(lines.advance()?.strip_prefix(" [")?, &mut numbers)?.to_string();
    }
    let labels = labels.unwrap_or(Labels::Numbers {
        start: first as usize,
        len: order,
    });
    // A diagonal that is out of order names the elements, which is for the general reader to note.
    let is_idempotent = (0..row_lines.len()).all(|x| usize::from(entries[x * order + x]) == x);
    let has_positions = is_idempotent || lines.axioms == Axioms::Rack;
    if row_lines.len() != order || labels.len() != order.into() || !has_positions {
        return None;
    }
    let table = Table {
        entries,
        labels,
        lines: row_lines,
        orientation: Orientation::Stated(side),
        has_shuffled_diagonal: false,
        counted_from: Some(first as usize),
    };
    Some((table, after.strip_prefix(']')?.into()))
}

/// The current line is `return` for one table, or `return [` for a list.
pub(super) fn gap(lines: &mut Lines<impl BufRead>, side: Side) -> Option<Vec<Table>> {
    let is_list = lines.current == "return [";
    if !is_list && lines.current != "return" {
        return None;
    }
    let mut tables = Vec::new();
    loop {
        let mut labels = None;
        if let Some(list) = lines.advance()?.strip_prefix("# labels: ") {
            labels = Some(own::labels(&format!("[{list}]"))?);
            lines.advance()?;
        }
        let (table, after) = table(lines, labels, 1, side)?;
        tables.push(table);
        match (after.as_str(), is_list) {
            (",", true) => {}
            ("", true) if lines.advance()? == "];" => break,
            (";", false) => break,
            _ => return None,
        }
    }
    lines.finish().map(|()| tables)
}

/// The current line starts the first quandle.
pub(super) fn json(lines: &mut Lines<impl BufRead>, side: Side) -> Option<Vec<Table>> {
    let mut tables = Vec::new();
    loop {
        let labels = own::labels(
            lines
                .current
                .strip_prefix("{\"labels\": ")?
                .strip_suffix(", \"table\":")?,
        )?;
        lines.advance()?;
        let (table, after) = table(lines, Some(labels), 0, side)?;
        tables.push(table);
        match (after.as_str(), lines.advance()?) {
            ("},", _) => {}
            ("}", "]}") => return lines.finish().map(|()| tables),
            _ => return None,
        }
    }
}
