//! Writes quandles to files, in forms that the reader takes back unchanged.

mod atomic;
mod spreadsheet;

pub(crate) use atomic::write_atomically;

use std::io::{self, Write};
use std::rc::Rc;

use super::notation::{self, quoted};
use super::{Label, Labelled, Labels, Side, join, latex};
use crate::algebra::{LimitExceeded, Quandle};
use crate::control::checkpoint;

#[derive(Debug, thiserror::Error)]
pub(crate) enum WriteError {
    #[error("{}", super::decode::describe(.0))]
    Io(#[from] io::Error),
    #[error(transparent)]
    Limit(#[from] LimitExceeded),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Qsh,
    Text,
    Csv,
    Json,
    Gap,
    Latex,
}

impl Format {
    pub(crate) const BY_EXTENSION: [(&str, Format); 6] = [
        ("qsh", Format::Qsh),
        ("txt", Format::Text),
        ("csv", Format::Csv),
        ("json", Format::Json),
        ("g", Format::Gap),
        ("tex", Format::Latex),
    ];
}

/// One quandle, or a list of them.
#[derive(Debug)]
pub(crate) struct Saving<'a> {
    pub(crate) quandles: &'a [Rc<Labelled>],
    pub(crate) is_list: bool,
    pub(crate) side: Side,
}

impl Saving<'_> {
    pub(crate) fn write(&self, format: Format, out: &mut impl Write) -> Result<(), WriteError> {
        let side = self.side.name();
        let statement = format!(
            "side: {side} (the {} are the translations)",
            if self.side == Side::Left {
                "rows"
            } else {
                "columns"
            }
        );
        let (open, close) = if self.is_list {
            ("[\n", "\n]")
        } else {
            ("", "")
        };
        let (before, between, after) = match format {
            Format::Qsh => (
                format!("{} = {open}", if self.is_list { "Qs" } else { "Q" }),
                ",\n",
                format!("{close}\n"),
            ),
            Format::Text => (format!("# {statement}\n"), "\n\n", "\n".into()),
            // Without the byte-order mark, Excel takes UTF-8 for a code page.
            Format::Csv => (
                if self.is_ascii()? { "" } else { "\u{feff}" }.into(),
                "\n\n",
                "\n".into(),
            ),
            Format::Json => (
                format!(
                    "{{\"format\": \"qsh\", \"version\": 1, \"side\": \"{side}\", \"quandles\": [\n"
                ),
                ",\n",
                "\n]}\n".into(),
            ),
            Format::Gap => (
                format!(
                    "# {statement}\nreturn{}",
                    if self.is_list { " [\n" } else { "\n" }
                ),
                ",\n",
                format!("{close};\n"),
            ),
            Format::Latex => (format!("% {statement}\n"), "\n\n", "\n".into()),
        };
        out.write_all(before.as_bytes())?;
        for (index, q) in self.quandles.iter().enumerate() {
            out.write_all(if index == 0 { b"" } else { between.as_bytes() })?;
            match format {
                Format::Qsh => out.write_all(notation::quandle(q).as_bytes())?,
                Format::Text => self.text(q, out)?,
                Format::Csv => self.csv(q, out)?,
                Format::Json => self.json(q, out)?,
                Format::Gap => self.gap(q, out)?,
                Format::Latex => {
                    out.write_all(latex::anywhere(&latex::table(q, self.side)?).as_bytes())?
                }
            }
        }
        Ok(out.write_all(after.as_bytes())?)
    }

    fn is_ascii(&self) -> Result<bool, LimitExceeded> {
        self.quandles.iter().try_fold(true, |all, q| {
            Ok(all
                && q.all_labels()?
                    .iter()
                    .all(|label| label.spelling().is_ascii()))
        })
    }

    /// Writes each row as `start(x)` and then its entries, by the names of their positions.
    fn rows(
        &self,
        q: &Quandle,
        names: &[String],
        gap: &str,
        start: impl Fn(usize) -> String,
        out: &mut impl Write,
    ) -> io::Result<()> {
        for x in 0..q.order() {
            checkpoint();
            let mut line = start(x);
            for y in 0..q.order() {
                line.push_str(if y == 0 { "" } else { gap });
                line.push_str(
                    &names[if self.side == Side::Left {
                        q.op(x, y)
                    } else {
                        q.op(y, x)
                    }],
                );
            }
            out.write_all(line.as_bytes())?;
        }
        Ok(())
    }

    fn nested(&self, q: &Quandle, first: usize, out: &mut impl Write) -> io::Result<()> {
        let names: Vec<String> = (first..first + q.order())
            .map(|number| number.to_string())
            .collect();
        self.rows(
            q,
            &names,
            ", ",
            |x| if x == 0 { "[[" } else { "],\n [" }.into(),
            out,
        )?;
        out.write_all(b"]]")
    }

    fn text(&self, q: &Labelled, out: &mut impl Write) -> Result<(), WriteError> {
        let names: Vec<String> = q.all_labels()?.iter().map(bare_or_quoted).collect();
        let width = names
            .iter()
            .map(|name| name.chars().count())
            .max()
            .unwrap_or(1)
            .min(40);
        let names: Vec<String> = names.iter().map(|name| format!("{name:>width$}")).collect();
        let corner = corner(&names, "*");
        write!(
            out,
            "{corner:>width$} | {}\n{}-+{}",
            join(&names, " "),
            "-".repeat(width),
            "-".repeat((width + 1) * names.len())
        )?;
        Ok(self.rows(
            q.table()?,
            &names,
            " ",
            |x| format!("\n{} | ", names[x]),
            out,
        )?)
    }

    fn csv(&self, q: &Labelled, out: &mut impl Write) -> Result<(), WriteError> {
        let names: Vec<String> = q.all_labels()?.iter().map(spreadsheet::cell).collect();
        write!(out, "\"side: {}\",{}", self.side.name(), join(&names, ","))?;
        Ok(self.rows(q.table()?, &names, ",", |x| format!("\n{},", names[x]), out)?)
    }

    fn json(&self, q: &Labelled, out: &mut impl Write) -> Result<(), WriteError> {
        writeln!(
            out,
            "{{\"labels\": [{}], \"table\":",
            join(q.all_labels()?.iter().map(number_or_quoted), ", ")
        )?;
        self.nested(q.table()?, 0, out)?;
        Ok(out.write_all(b"}")?)
    }

    /// GAP counts from 1, so other labels go into a comment.
    fn gap(&self, q: &Labelled, out: &mut impl Write) -> Result<(), WriteError> {
        if !matches!(*q.labels, Labels::Numbers { start: 1, .. }) {
            writeln!(
                out,
                "# labels: {}",
                join(q.all_labels()?.iter().map(number_or_quoted), ", ")
            )?;
        }
        Ok(self.nested(q.table()?, 1, out)?)
    }
}

fn number_or_quoted(label: &Label) -> String {
    if let Label::Int(x) = label {
        x.to_string()
    } else {
        quoted(&label.spelling())
    }
}

fn bare_or_quoted(label: &Label) -> String {
    let text = label.spelling();
    let is_word = text.starts_with(char::is_alphabetic) && text.chars().all(char::is_alphanumeric);
    let is_flat_tuple = matches!(label, Label::Tuple(items) if items.iter().all(|item| matches!(item, Label::Int(_))));
    if is_word || is_flat_tuple {
        text
    } else {
        number_or_quoted(label)
    }
}

/// The usual sign, unless it is itself the only label.
fn corner<'a>(names: &[String], usual: &'a str) -> &'a str {
    if names == [quoted(usual)] {
        "op"
    } else {
        usual
    }
}
