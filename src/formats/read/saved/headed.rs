//! Saved tables that are labels under and beside headers: `.txt`, `.csv` and `.tex`.

use std::io::BufRead;

use rustc_hash::FxHashMap;

use super::Lines;
use crate::algebra::Point;
use crate::algebra::rack::Axioms;
use crate::control::checkpoint;
use crate::formats::read::scan::{tex, words};
use crate::formats::read::spreadsheet;
use crate::formats::read::table::{Orientation, Table};
use crate::formats::write::RACKS_MARK;
use crate::formats::{Label, Labels, Side};
use crate::limits::TABLE_ORDER;
use crate::memory;

/// A table whose header has been read, and whose rows come one by one.
struct Builder {
    /// The position of each entry, by its spelling in the header.
    positions: FxHashMap<String, Point>,
    table: Table,
}

impl Builder {
    fn new<'a>(
        header: impl Iterator<Item = &'a str>,
        label: impl Fn(&str) -> Label,
        side: Side,
    ) -> Option<Builder> {
        let header: Vec<&str> = header.collect();
        let order = TABLE_ORDER
            .check(&header.len())
            .ok()
            .filter(|&order| order > 0)?;
        memory::require::<Point>(order * order);
        let table = Table {
            entries: Vec::with_capacity(order * order),
            labels: Labels::distinct(header.iter().map(|spelling| label(spelling)).collect())?,
            lines: Vec::new(),
            orientation: Orientation::Stated(side),
            has_shuffled_diagonal: false,
            counted_from: None,
        };
        Some(Builder {
            positions: header.into_iter().map(String::from).zip(0..).collect(),
            table,
        })
    }

    fn is_full(&self) -> bool {
        self.table.lines.len() == self.positions.len()
    }

    /// The row starts with its own label.
    fn add_row<'a>(&mut self, mut row: impl Iterator<Item = &'a str>, line: usize) -> Option<()> {
        let is_next = usize::from(*self.positions.get(row.next()?)?) == self.table.lines.len();
        for spelling in row {
            self.table.entries.push(*self.positions.get(spelling)?);
        }
        self.table.lines.push(line);
        let is_whole = self.table.entries.len() == self.table.lines.len() * self.positions.len();
        (is_next && is_whole).then_some(())
    }
}

/// The words and the strings of a line, without the bar after the first.
fn text_cells(mut line: &str) -> impl Iterator<Item = &str> {
    let cells = std::iter::from_fn(move || {
        line = line.trim_ascii_start();
        let len = match line.as_bytes().first()? {
            b'"' => words::quoted(line).map_or(line.len(), |(len, _)| len),
            _ => line.bytes().take_while(|&byte| byte != b' ').count(),
        };
        let (cell, rest) = line.split_at(len);
        line = rest;
        Some(cell)
    });
    cells.filter(|&cell| cell != "|")
}

/// The current line is the first header:
///
/// ```text
/// * | a b
/// --+----
/// a | a b
/// b | a b
/// ```
pub(super) fn text(lines: &mut Lines<impl BufRead>, side: Side) -> Option<Vec<Table>> {
    let label =
        |cell: &str| Label::parse(&serde_json::from_str(cell).unwrap_or_else(|_| cell.to_string()));
    let mut tables = Vec::new();
    while !lines.is_over {
        let (corner, header) = lines.current.trim_start().split_once(" | ")?;
        if corner != "*" && corner != "op" {
            return None;
        }
        let mut builder = Builder::new(text_cells(header), label, side)?;
        words::rule(lines.advance()?)?;
        while !builder.is_full() {
            lines.advance()?;
            builder.add_row(text_cells(&lines.current), lines.number)?;
        }
        tables.push(builder.table);
        lines.advance_past_blanks()?;
    }
    (!tables.is_empty()).then_some(tables)
}

fn latex_cells(line: &str) -> impl Iterator<Item = &str> {
    line.strip_suffix(" \\\\").unwrap_or(line).split(" & ")
}

/// The current line opens the first array.
pub(super) fn latex(lines: &mut Lines<impl BufRead>, side: Side) -> Option<Vec<Table>> {
    let mut tables = Vec::new();
    while !lines.is_over {
        lines
            .current
            .strip_prefix("\\ensuremath{\\begin{array}{c|")?;
        let header = latex_cells(lines.advance()?.strip_prefix("\\ast & ")?);
        let mut builder = Builder::new(header, |cell| Label::parse(&tex::plain_text(cell)), side)?;
        (lines.advance()? == "\\hline").then_some(())?;
        while !builder.is_full() {
            lines.advance()?;
            builder.add_row(latex_cells(&lines.current), lines.number)?;
        }
        (lines.advance()? == "\\end{array}}").then_some(())?;
        tables.push(builder.table);
        lines.advance_past_blanks()?;
    }
    (!tables.is_empty()).then_some(tables)
}

/// The character after the corner, if the file starts with one that states the side. A spreadsheet that saves the file
/// again may change the delimiter and the quotes.
pub(super) fn csv_delimiter(start: &[u8]) -> Option<(u8, Axioms)> {
    let unquoted = start.strip_prefix(b"\"").unwrap_or(start);
    let after = unquoted
        .strip_prefix(b"side: left")
        .or_else(|| unquoted.strip_prefix(b"side: right"))?;
    let (after, axioms) = match after.strip_prefix(RACKS_MARK.as_bytes()) {
        Some(rest) => (rest, Axioms::Rack),
        None => (after, Axioms::Quandle),
    };
    let delimiter = *after.strip_prefix(b"\"").unwrap_or(after).first()?;
    b",;\t".contains(&delimiter).then_some((delimiter, axioms))
}

pub(super) fn csv(stream: impl BufRead, delimiter: u8) -> Option<Vec<Table>> {
    let mut reader = spreadsheet::reader(stream, delimiter);
    let mut record = csv::StringRecord::new();
    let mut tables = Vec::new();
    let mut unfinished: Option<Builder> = None;
    while reader.read_record(&mut record).ok()? {
        checkpoint();
        // A spreadsheet pads the rows of the smaller tables with empty cells.
        let mut fields = record.iter().filter(|field| !field.is_empty());
        if let Some(builder) = &mut unfinished {
            builder.add_row(fields, record.position()?.line() as usize)?;
        } else if let Some(corner) = fields.next() {
            let side = Side::named(corner.trim_end_matches(RACKS_MARK).strip_prefix("side: ")?)?;
            unfinished = Some(Builder::new(
                fields,
                |field| Label::parse(spreadsheet::unguarded(field)),
                side,
            )?);
        }
        if let Some(builder) = unfinished.take_if(|builder| builder.is_full()) {
            tables.push(builder.table);
        }
    }
    unfinished.is_none().then_some(tables)
}
