//! Statements such as `side: left`, and the tables that each one covers.

use super::document::{Document, Span};
use super::layout::Grid;
use crate::formats::Side;

#[derive(Clone, Copy, Debug)]
pub(super) struct Statement {
    /// In bytes.
    pub(super) offset: usize,
    line: usize,
    side: Side,
}

/// They are sought in the raw text, since they often stand in comments.
pub(super) fn statements(text: &str) -> Vec<Statement> {
    let (mut found, mut line, mut counted) = (Vec::new(), 1, 0);
    for offset in memchr::memmem::find_iter(text.as_bytes(), "ide") {
        let Some(before) = text[..offset].strip_suffix(['s', 'S']) else { continue };
        let rest = text[offset + 3..].trim_start_matches(['"', '\'', ' ']);
        if before.ends_with(char::is_alphanumeric) || !rest.starts_with([':', '=']) {
            continue;
        }
        let word = rest.trim_start_matches([':', '=', '"', '\'', ' ']).split(|c: char| !c.is_alphanumeric()).next();
        if let Some(side) = word.and_then(|word| Side::named(&word.to_lowercase())) {
            line += memchr::memchr_iter(b'\n', &text.as_bytes()[counted..offset]).count();
            counted = offset;
            found.push(Statement { offset, line, side });
        }
    }
    found
}

/// Shares out the cells of one bracket, or of the file. A statement holds from its line on, and the first one from
/// the start.
pub(super) fn cover(document: &mut Document, statements: &[Statement], span: Span) {
    let mut end = span.end;
    for (index, statement) in statements.iter().enumerate().rev() {
        let start = if index == 0 { span.start } else { document.line_start(statement.line).max(span.start).min(end) };
        document.sides.push((start..end, statement.side));
        end = start;
    }
}

/// The side that is stated for each of the grids, which come in the order of the file.
pub(super) fn sides(document: &Document, grids: &[Grid]) -> Vec<Option<Side>> {
    let mut sides = vec![None; grids.len()];
    let count_before = |index: usize| grids.partition_point(|grid| grid.origin(0, 0) < index);
    for (span, side) in &document.sides {
        sides[count_before(span.start)..count_before(span.end)]
            .iter_mut()
            .for_each(|slot| _ = slot.get_or_insert(*side));
    }
    sides
}
