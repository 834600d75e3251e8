//! One multiplication table as plain text, CSV, JSON or GAP. Each is written a row at a time, since it may be large.

use std::io::{self, Write};

use super::spreadsheet;
use crate::algebra::{LimitExceeded, Rack};
use crate::control::checkpoint;
use crate::formats::notation::quoted;
use crate::formats::{Label, Labelled, Labels, Side, join};

/// Columns of text are padded to the longest name, but not past this many characters.
const WIDEST_COLUMN: usize = 40;

/// A quandle that is about to be written for one side.
pub(super) struct Table<'a> {
    quandle: &'a Rack,
    labels: &'a Labels,
    side: Side,
}

impl<'a> Table<'a> {
    pub(super) fn of(q: &'a Labelled, side: Side) -> Result<Table<'a>, LimitExceeded> {
        Ok(Table {
            quandle: q.table()?,
            labels: &q.labels,
            side,
        })
    }

    /// Aligned columns with headers:
    ///
    /// ```text
    /// * | a b
    /// --+----
    /// a | a b
    /// b | a b
    /// ```
    pub(super) fn write_text(&self, out: &mut impl Write) -> io::Result<()> {
        let names = self.names(bare_or_quoted);
        let longest = names.iter().map(|name| name.chars().count()).max();
        let width = longest.unwrap_or(1).min(WIDEST_COLUMN);
        let names: Vec<String> = names.iter().map(|name| format!("{name:>width$}")).collect();

        let corner = corner(&names);
        writeln!(out, "{corner:>width$} | {}", join(&names, " "))?;
        let under_corner = "-".repeat(width);
        let under_names = "-".repeat((width + 1) * names.len());
        write!(out, "{under_corner}-+{under_names}")?;
        self.write_rows(&names, " ", |x| format!("\n{} | ", names[x]), out)
    }

    /// Cells with headers. The corner states the side, followed by the mark.
    pub(super) fn write_csv(&self, mark: &str, out: &mut impl Write) -> io::Result<()> {
        let names = self.names(spreadsheet::cell);
        write!(
            out,
            "\"side: {}{mark}\",{}",
            self.side.name(),
            join(&names, ",")
        )?;
        self.write_rows(&names, ",", |x| format!("\n{},", names[x]), out)
    }

    /// An object with the labels, and a table of positions.
    pub(super) fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        let labels = join(self.names(number_or_quoted), ", ");
        writeln!(out, "{{\"labels\": [{labels}], \"table\":")?;
        self.write_nested_lists(0, out)?;
        out.write_all(b"}")
    }

    /// A list of rows. GAP counts from 1, so other labels go into a comment.
    pub(super) fn write_gap(&self, out: &mut impl Write) -> io::Result<()> {
        let counts_from_one = matches!(self.labels, Labels::Numbers { start: 1, .. });
        if !counts_from_one {
            let labels = join(self.names(number_or_quoted), ", ");
            writeln!(out, "# labels: {labels}")?;
        }
        self.write_nested_lists(1, out)
    }

    /// The label of each position, as `spell` writes it.
    fn names(&self, spell: fn(&Label) -> String) -> Vec<String> {
        let positions = 0..self.quandle.order();
        positions.map(|x| spell(&self.labels.at(x))).collect()
    }

    /// A list of lists of numbers, which count the elements from `first`.
    fn write_nested_lists(&self, first: usize, out: &mut impl Write) -> io::Result<()> {
        let numbers = first..first + self.quandle.order();
        let names: Vec<String> = numbers.map(|number| number.to_string()).collect();
        let start = |x: usize| String::from(if x == 0 { "[[" } else { "],\n [" });
        self.write_rows(&names, ", ", start, out)?;
        out.write_all(b"]]")
    }

    /// Writes each row x as `start(x)`, and then the names of its entries with the separator between them.
    fn write_rows(
        &self,
        names: &[String],
        separator: &str,
        start: impl Fn(usize) -> String,
        out: &mut impl Write,
    ) -> io::Result<()> {
        let order = self.quandle.order();
        for x in 0..order {
            checkpoint();
            let mut line = start(x);
            for y in 0..order {
                if y > 0 {
                    line.push_str(separator);
                }
                let entry = self.side.entry(self.quandle, x, y);
                line.push_str(&names[entry]);
            }
            out.write_all(line.as_bytes())?;
        }
        Ok(())
    }
}

fn number_or_quoted(label: &Label) -> String {
    match label {
        Label::Int(x) => x.to_string(),
        _ => quoted(&label.spelling()),
    }
}

/// In plain text, a word or a tuple of integers reads back as one entry without quotes.
fn bare_or_quoted(label: &Label) -> String {
    let text = label.spelling();
    let is_word = text.starts_with(char::is_alphabetic) && text.chars().all(char::is_alphanumeric);
    let is_tuple_of_integers = match label {
        Label::Tuple(items) => items.iter().all(|item| matches!(item, Label::Int(_))),
        _ => false,
    };
    if is_word || is_tuple_of_integers {
        text
    } else {
        number_or_quoted(label)
    }
}

/// The sign in the corner of a text table: `*`, unless that is itself the only label.
fn corner(names: &[String]) -> &'static str {
    if names == [quoted("*")] { "op" } else { "*" }
}
