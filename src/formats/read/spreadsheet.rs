//! CSV and its relatives with semicolons or tabs.

use super::cells::Cells;
use super::document::{Document, Row};
use super::scan::{self, words};
use super::stated;
use crate::algebra::LimitExceeded;
use crate::control::checkpoint;
use crate::memory;

/// A comma is also a decimal sign and part of a tuple, so it comes last.
const DELIMITERS: [u8; 3] = [b'\t', b';', b','];

pub(super) fn reader<R: std::io::Read>(input: R, delimiter: u8) -> csv::Reader<R> {
    csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(input)
}

/// The delimiter that splits the most records near the start of the text.
fn delimiter(text: &str) -> u8 {
    const SAMPLE_BYTES: usize = 1 << 20;
    let sample = &text.as_bytes()[..text.len().min(SAMPLE_BYTES)];
    let split_records = |delimiter: &u8| {
        let records = reader(sample, *delimiter).into_byte_records().flatten();
        records.filter(|record| record.len() > 1).count()
    };
    DELIMITERS
        .into_iter()
        .rev()
        .max_by_key(split_records)
        .unwrap_or(b',')
}

/// The label in a field. A leading apostrophe is how a spreadsheet is told that a cell is text.
pub(super) fn unguarded(field: &str) -> &str {
    field.strip_prefix('\'').unwrap_or(field)
}

/// A field without the quotes that are not CSV's own: single ones, or double ones after a space.
fn unquoted(field: &str) -> &str {
    let inside = |quote: char| {
        field
            .strip_prefix(quote)?
            .strip_suffix(quote)
            .filter(|inside| !inside.is_empty())
    };
    inside('"')
        .or_else(|| inside('\'').filter(|_| !field.starts_with("''")))
        .unwrap_or_else(|| unguarded(field))
}

fn push_field(cells: &mut Cells, field: &str) {
    if let Ok(number) = field.parse::<u16>() {
        return cells.all.push(number.into());
    }
    let field = unquoted(field);
    let without_fraction = field
        .trim_end_matches('0')
        .strip_suffix(',')
        .filter(|whole| whole.parse::<i64>().is_ok());
    let number = words::number(field);
    cells.push_word(without_fraction.or(number.as_deref()).unwrap_or(field));
}

fn is_comment(first_field: &str) -> bool {
    let has_mark = ["#", "%", "//"]
        .iter()
        .any(|mark| first_field.starts_with(mark));
    has_mark && words::spreadsheet_error(first_field).is_none()
}

/// Whether a field holds more than a label, such as a whole table.
fn holds_text(field: &str) -> bool {
    words::is_nested_list(field)
        || (field.contains('\n') && field.contains(|c: char| c.is_ascii_digit()))
}

/// Each record becomes a line of its fields that are not empty.
pub(super) fn parse(text: &str) -> Result<Document, LimitExceeded> {
    let mut document = Document {
        statements: stated::statements(text),
        ..Document::default()
    };
    let delimiter = delimiter(text);
    let mut reader = reader(text.as_bytes(), delimiter);
    let mut record = csv::StringRecord::new();
    let mut passage: Vec<Row> = Vec::new();
    let (mut after_gap, mut offset, mut line) = (true, 0, 1);
    // The text is valid UTF-8 and records may differ in length, so reading cannot fail.
    while reader.read_record(&mut record).unwrap_or(false) {
        checkpoint();
        // The parser passes over blank lines, which separate tables.
        let blank_lines = text[offset..]
            .bytes()
            .take_while(|&byte| byte == b'\n')
            .count();
        after_gap |= blank_lines > 0;
        document.cells.go_to_line(line + blank_lines);
        let fields: Vec<&str> = record
            .iter()
            .map(str::trim)
            .filter(|field| !field.is_empty())
            .collect();
        memory::require_growth(&document.cells.all, fields.len());
        let start = document.cells.len();
        match fields[..] {
            [] => after_gap = true,
            [first, ..] if is_comment(first) => {
                let whole_line = text[offset + blank_lines..]
                    .lines()
                    .next()
                    .unwrap_or_default();
                document
                    .margin
                    .push((line + blank_lines, whole_line.into()));
                after_gap = true;
            }
            _ if fields.iter().all(|field| words::rule(field).is_some()) => {}
            _ if fields.iter().any(|field| holds_text(field)) => {
                for field in fields.iter().filter(|field| holds_text(field)) {
                    scan::embed(field, offset, &mut document)?;
                }
                document.passages.push(std::mem::take(&mut passage));
                after_gap = true;
            }
            // A record of one field is a title, or a row with another delimiter.
            [only] => {
                let cells = scan::cells_of(only, &mut document)?;
                document.cells.all.extend(cells);
            }
            _ => fields
                .iter()
                .for_each(|field| push_field(&mut document.cells, field)),
        }
        let is_row = document.cells.len() > start && !fields.iter().any(|field| holds_text(field));
        if is_row {
            passage.push(Row {
                after_gap,
                ..Row::new(start..document.cells.len())
            });
            after_gap = false;
        }
        (offset, line) = (
            reader.position().byte() as usize,
            reader.position().line() as usize,
        );
    }
    document.passages.push(passage);
    Ok(document)
}
