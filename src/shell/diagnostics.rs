//! Errors as text, with their place underlined.

use std::ops::Range;

use codespan_reporting::diagnostic::{Diagnostic, Label};
use codespan_reporting::files::{Error, Files, SimpleFile};
use codespan_reporting::term::termcolor::Buffer;
use codespan_reporting::term::{self, Config, Styles, StylesWriter};

use super::budget;
use super::style::Palette;
use crate::control::Stop;
use crate::formats::join;
use crate::lang::syntax::Span;
use crate::lang::{Failure, Session};

/// How much of a long line is quoted before and after the start of the place, in bytes.
const BEFORE: usize = 80;
const AFTER: usize = 120;

/// The line on which a place starts, cut short if it is long.
struct Excerpt {
    file: SimpleFile<String, String>,
    line: usize,
    /// What to add to a column in the excerpt to get the column in the source.
    shift: isize,
    place: Range<usize>,
}

impl Excerpt {
    fn new(session: &Session, span: Span) -> Excerpt {
        let (source, place) = (session.source(span), span.range());
        let text = &source.text;
        let line_start = text[..place.start].rfind('\n').map_or(0, |end| end + 1);
        let line_end = text[place.start..]
            .find('\n')
            .map_or(text.len(), |len| place.start + len);
        let start = text
            .floor_char_boundary(place.start.saturating_sub(BEFORE))
            .max(line_start);
        let end = text.floor_char_boundary(place.start + AFTER).min(line_end);
        let [lead, trail] =
            [start > line_start, end < line_end].map(|is_cut| if is_cut { "…" } else { "" });
        let shown = text[start..end].replace(|c: char| c.is_ascii_control() && c != '\t', " ");
        let offset = |index: usize| index.clamp(place.start, end) - start + lead.len();
        Excerpt {
            file: SimpleFile::new(source.name.clone(), format!("{lead}{shown}{trail}")),
            line: 1 + text[..line_start].matches('\n').count(),
            shift: text[line_start..start].chars().count() as isize - lead.chars().count() as isize,
            place: offset(place.start)..offset(place.end),
        }
    }
}

impl<'a> Files<'a> for Excerpt {
    type FileId = ();
    type Name = String;
    type Source = &'a str;

    fn name(&'a self, (): ()) -> Result<String, Error> {
        Files::name(&self.file, ())
    }

    fn source(&'a self, (): ()) -> Result<&'a str, Error> {
        Files::source(&self.file, ())
    }

    fn line_index(&'a self, (): (), byte: usize) -> Result<usize, Error> {
        self.file.line_index((), byte)
    }

    fn line_range(&'a self, (): (), line: usize) -> Result<Range<usize>, Error> {
        self.file.line_range((), line)
    }

    fn line_number(&'a self, (): (), line: usize) -> Result<usize, Error> {
        Ok(self.line + line)
    }

    fn column_number(&'a self, (): (), line: usize, byte: usize) -> Result<usize, Error> {
        Ok(self
            .file
            .column_number((), line, byte)?
            .saturating_add_signed(self.shift))
    }
}

fn notes(session: &Session, failure: &Failure) -> Vec<String> {
    let via = failure.via.map(|span| {
        let call: String = session
            .text(span)
            .lines()
            .next()
            .unwrap_or_default()
            .chars()
            .take(60)
            .collect();
        format!(
            "reached from `{call}` at {}:{}",
            session.source(span).name,
            Excerpt::new(session, span).line
        )
    });
    let memory = (failure.stop == Some(Stop::Memory)).then(budget::advice);
    let help = failure
        .help
        .as_ref()
        .or(memory.as_ref())
        .map(|help| format!("help: {help}"));
    let rounds = (!failure.rounds.is_empty())
        .then(|| format!("for {}", join(failure.rounds.iter().take(8).rev(), ", ")));
    [rounds, failure.reason.clone(), via, help]
        .into_iter()
        .flatten()
        .collect()
}

pub(super) fn report(session: &Session, failure: &Failure, palette: Palette) -> String {
    if failure.stop == Some(Stop::Interrupt) {
        return failure.message.clone();
    }
    let excerpt = failure.span.map(|span| Excerpt::new(session, span));
    let labels = excerpt
        .iter()
        .map(|excerpt| Label::primary((), excerpt.place.clone()))
        .collect();
    let diagnostic = Diagnostic::error()
        .with_message(&failure.message)
        .with_labels(labels)
        .with_notes(notes(session, failure));
    let mut buffer = if palette.0 {
        Buffer::ansi()
    } else {
        Buffer::no_color()
    };
    let mut styles = Styles::default();
    // The default is bright white, which a light background hides.
    styles.header_message.set_intense(false);
    let (config, mut writer) = (Config::default(), StylesWriter::new(&mut buffer, &styles));
    let written = match &excerpt {
        Some(excerpt) => term::emit_to_write_style(&mut writer, &config, excerpt, &diagnostic),
        None => {
            term::emit_to_write_style(&mut writer, &config, &SimpleFile::new("", ""), &diagnostic)
        }
    };
    written.map_or_else(
        |_| format!("error: {}", failure.message),
        |()| String::from_utf8_lossy(buffer.as_slice()).into_owned(),
    )
}
