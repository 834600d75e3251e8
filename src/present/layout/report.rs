//! Errors with their place underlined, as codespan-reporting draws them.

use std::io;
use std::ops::Range;

use codespan_reporting::diagnostic::{Diagnostic, Label, LabelStyle, Severity};
use codespan_reporting::files::{Error, Files, SimpleFile};
use codespan_reporting::term::{self, Config, WriteStyle};

use crate::present::document::{Excerpt, Report, Role, Styled};

/// An excerpt is a file of one line, which keeps the numbers that it has in its source.
impl<'a> Files<'a> for Excerpt {
    type FileId = ();
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, (): ()) -> Result<&'a str, Error> {
        Ok(&self.file)
    }

    fn source(&'a self, (): ()) -> Result<&'a str, Error> {
        Ok(&self.text)
    }

    fn line_index(&'a self, (): (), _: usize) -> Result<usize, Error> {
        Ok(0)
    }

    fn line_range(&'a self, (): (), index: usize) -> Result<Range<usize>, Error> {
        if index == 0 {
            Ok(0..self.text.len())
        } else {
            Err(Error::LineTooLarge {
                given: index,
                max: 0,
            })
        }
    }

    fn line_number(&'a self, (): (), index: usize) -> Result<usize, Error> {
        Ok(self.line + index)
    }

    fn column_number(&'a self, (): (), _: usize, _: usize) -> Result<usize, Error> {
        Ok(self.column)
    }
}

/// Collects what is written, in pieces with a role each.
struct Pieces(Vec<Styled>);

impl Pieces {
    fn start(&mut self, role: Role) -> io::Result<()> {
        self.0.push(role.of(""));
        Ok(())
    }
}

impl io::Write for Pieces {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if let Some(last) = self.0.last_mut() {
            last.text += &String::from_utf8_lossy(bytes);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl WriteStyle for Pieces {
    fn set_header(&mut self, _: Severity) -> io::Result<()> {
        self.start(Role::Error)
    }

    fn set_header_message(&mut self) -> io::Result<()> {
        self.start(Role::Strong)
    }

    fn set_line_number(&mut self) -> io::Result<()> {
        self.start(Role::Gutter)
    }

    fn set_note_bullet(&mut self) -> io::Result<()> {
        self.start(Role::Gutter)
    }

    fn set_source_border(&mut self) -> io::Result<()> {
        self.start(Role::Gutter)
    }

    fn set_label(&mut self, _: Severity, _: LabelStyle) -> io::Result<()> {
        self.start(Role::No)
    }

    fn reset(&mut self) -> io::Result<()> {
        self.start(Role::Plain)
    }
}

/// The lines of the report, with the line breaks among the pieces.
pub(super) fn lines(report: &Report) -> Vec<Styled> {
    let diagnostic = Diagnostic::error()
        .with_message(&report.message)
        .with_notes(report.notes.clone());
    let mut pieces = Pieces(vec![Role::Plain.of("")]);
    let config = Config::default();
    let written = match &report.excerpt {
        Some(excerpt) => {
            let underlined = diagnostic.with_label(Label::primary((), excerpt.place.clone()));
            term::emit_to_write_style(&mut pieces, &config, excerpt, &underlined)
        }
        None => {
            term::emit_to_write_style(&mut pieces, &config, &SimpleFile::new("", ""), &diagnostic)
        }
    };
    if written.is_err() {
        return vec![format!("error: {}", report.message).into()];
    }
    let Pieces(mut pieces) = pieces;
    while pieces
        .pop_if(|last| last.text.trim_end().is_empty())
        .is_some()
    {}
    if let Some(last) = pieces.last_mut() {
        last.text.truncate(last.text.trim_end().len());
    }
    pieces
}
