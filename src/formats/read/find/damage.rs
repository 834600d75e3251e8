//! Rows that come close to being a table without being one, and what is wrong with them.

use crate::formats::counted;
use crate::formats::read::ReadError;
use crate::formats::read::document::{Cell, Document, Row};
use crate::formats::read::layout::{Grid, Layout, Tally};

/// The commonest width among the rows, the greater on a tie.
fn usual_width(rows: &[Row]) -> usize {
    let mut widths: Vec<usize> = rows.iter().map(Row::width).collect();
    widths.sort_unstable();
    widths.chunk_by(|a, b| a == b).max_by_key(|run| run.len()).map_or(0, |run| run[0])
}

/// Whether the rows are numbers with their middle left out, as numpy and pandas print a large table.
fn is_abbreviated(document: &Document, rows: &[Row]) -> bool {
    let has_dots = |row: &&Row| match *document.row(row) {
        [_, _, ref middle @ .., last] if document.is_number(last) => {
            middle.iter().any(|&cell| document.text(cell) == Some("..."))
        }
        _ => false,
    };
    rows.len() > 5 && rows[..6].iter().filter(has_dots).count() > 4
}

/// Whether the rows could be a small table with two rows joined, or the start of one that was cut short.
pub(super) fn resembles_fragment(document: &Document, tally: &mut Tally, rows: &[Row]) -> bool {
    let counts = tally.count(rows.iter().map(|row| document.row(row)), usize::MAX);
    rows.len() > 1
        && rows[0].width() > 2
        && rows.iter().all(|row| row.name_len == 0)
        && rows.iter().any(|row| row.width() >= counts.len())
        && counts.iter().filter(|entry| entry.1 > 1).count() > 1
}

/// Whether the rows repeat a few values about as often as a table would.
pub(super) fn resembles_table(document: &Document, tally: &mut Tally, rows: &[Row]) -> bool {
    let counts = tally.count(rows.iter().map(|row| document.row(row)), usize::MAX);
    let (width, values, total) = (usual_width(rows), counts.len(), counts.iter().map(|entry| entry.1).sum::<usize>());
    let repeated = counts.iter().filter(|entry| entry.1 > 1).count();
    let words: usize = counts.iter().filter(|entry| !document.is_number(entry.0)).map(|entry| entry.1).sum();
    let is_dense = 20 * total >= 11 * values * values;
    let is_square = rows.len() == width && width == 2 && values <= 3 && words == 0;
    is_square
        || is_abbreviated(document, rows)
        || rows.len() > 1
            && width > 1
            && repeated > 2
            && 3 * repeated >= 2 * width
            && 10 * total >= 17 * values
            && if words <= 2 { values <= width + 3 || is_dense } else { values > 2 && is_dense }
}

/// Finds what is wrong with the shape of a damaged table. If nothing is, the grid goes on to the check of its entries.
pub(super) fn diagnose(document: &Document, tally: &mut Tally, rows: &[Row]) -> Result<(Grid, usize), ReadError> {
    if is_abbreviated(document, rows) {
        let cause = "the table is abbreviated with `...`; write it out in full".into();
        return Err(document.damage(rows[0].span.start, cause));
    }
    let width = usual_width(rows);
    let first = document.row(&rows[0]);
    let column: Vec<Cell> = rows[1..].iter().map(|row| document.cells[row.span.start]).collect();

    let values = tally.count(rows[1..].iter().map(|row| &document.row(row)[1..]), usize::MAX);
    let is_corner = first.len() == width
        && !values.iter().any(|entry| entry.0 == first[0])
        && (!document.is_number(first[0]) || tally.same_set(&first[1..], &column));
    let has_headers = width > 2
        && (is_corner || first.len() + 1 == width)
        && values.iter().filter(|entry| entry.1 > 1).count() < width
        && tally.distinct(first) == first.len()
        && tally.distinct(&column) + 1 >= column.len();
    let layout = Layout { top: has_headers, left: has_headers, order: width - usize::from(has_headers) };
    let body = &rows[usize::from(has_headers)..];
    if let Some((index, row)) = body.iter().enumerate().find(|(_, row)| row.width() != width) {
        let entries = counted(row.width() - usize::from(has_headers), "entry");
        return Err(document
            .damage(row.span.start, format!("row {} has {entries}, but the others have {}", index + 1, layout.order)));
    }
    match layout.cut(document, rows) {
        Some(_) if has_headers && tally.distinct(&column) < column.len() => {
            Err(document.damage(body[0].span.start, "two rows of the table have the same name".into()))
        }
        Some(grid) if body.len().is_multiple_of(layout.order) => Ok((grid, layout.height())),
        _ => {
            let cause = format!(
                "the table has {} of {}; it must be square",
                counted(body.len(), "row"),
                counted(layout.order, "entry")
            );
            Err(document.damage(rows[0].span.start, cause))
        }
    }
}
