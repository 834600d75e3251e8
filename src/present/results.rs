//! Tables of results for the screen and for files.

use super::document::{Grid, Room};
use super::layout::grid;
use super::{json, latex};
use crate::control::checkpoint;
use crate::formats::join;
use crate::formats::write::{RESULTS_TITLE, integer_cell, text_cell};
use crate::lang::failure::{Failure, Result};
use crate::lang::value::{Results, Value};

/// Makes the content of a file.
type Writer = fn(&Results) -> Result<String>;

/// The writer for files with this extension.
pub(super) fn writer(extension: &str) -> Result<Writer> {
    match extension {
        "csv" => Ok(csv_file),
        "tex" => Ok(latex_file),
        "json" => Ok(json_file),
        "txt" => Ok(text_file),
        _ => Err(
            Failure::new("the extension does not name a format for a table of results")
                .help("the formats are .csv, .tex, .json, .txt"),
        ),
    }
}

fn on_one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// The text of a cell. If it is too wide for the room, it may be cut anywhere beyond it.
fn cell_text(cell: &Value, room: Option<Room>) -> Result<String> {
    /// No character takes more in UTF-8.
    const BYTES_PER_CHARACTER: usize = 4;
    match (cell.plain(), room) {
        (Value::Str(text), _) => Ok(on_one_line(text)),
        (_, Some(room)) => Ok(cell.text_within(BYTES_PER_CHARACTER * room.width)?.text),
        (_, None) => cell.text(),
    }
}

/// The cells as text, for no more rows than there is room for.
pub(super) fn grid(results: &Results, room: Option<Room>) -> Result<Grid> {
    let most_rows = room.map_or(usize::MAX, |room| room.height);
    let mut rows = Vec::new();
    for row in results.rows.iter().take(most_rows) {
        checkpoint();
        let cells = row.iter()?.map(|cell| cell_text(&cell?, room));
        rows.push(cells.collect::<Result<_>>()?);
    }
    let header = |headers: &Vec<String>| headers.iter().map(|text| on_one_line(text)).collect();
    Ok(Grid {
        header: results.headers.as_ref().map(header),
        rows,
        row_count: results.rows.len(),
        is_numeric: results.numeric_columns()?,
    })
}

fn text_file(results: &Results) -> Result<String> {
    let (text, _) = grid::text(&grid(results, None)?, None);
    Ok(format!("# {RESULTS_TITLE}\n{text}\n"))
}

fn latex_file(results: &Results) -> Result<String> {
    Ok(format!("% {RESULTS_TITLE}\n{}\n", latex::tabular(results)?))
}

fn json_file(results: &Results) -> Result<String> {
    Ok(json::results(results)? + "\n")
}

fn csv_cell(cell: &Value) -> Result<String> {
    match cell.plain() {
        Value::Int(_) | Value::Big(_) => Ok(integer_cell(cell.big()?)),
        Value::Bool(truth) => Ok(truth.to_string()),
        other => Ok(text_cell(&other.text()?)),
    }
}

/// It has no title, which a spreadsheet would take for a row.
fn csv_file(results: &Results) -> Result<String> {
    let mut lines = Vec::new();
    if let Some(headers) = &results.headers {
        lines.push(join(headers.iter().map(|text| text_cell(text)), ",") + "\n");
    }
    for row in results.rows.iter() {
        let cells = row.iter()?.map(|cell| csv_cell(&cell?));
        let cells: Vec<String> = cells.collect::<Result<_>>()?;
        lines.push(join(cells, ",") + "\n");
    }
    let mut text = join(lines, "");
    // Without the byte-order mark, Excel takes UTF-8 for a code page.
    if !text.is_ascii() {
        text.insert(0, '\u{feff}');
    }
    Ok(text)
}
