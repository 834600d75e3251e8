//! Statements such as `side: left`, and the tables that each one covers.

use super::cells::{Cells, Span};
use super::document::Bracket;
use crate::formats::Side;

#[derive(Clone, Debug)]
pub(super) struct Statement {
    /// In bytes.
    offset: usize,
    line: usize,
    side: Side,
    /// As it is written, from `side` to `left` or `right`.
    pub(super) text: String,
}

/// The side that the text starts by naming, after the word `side`, and the length up to its end.
fn side_after_sign(text: &str) -> Option<(Side, usize)> {
    let sign = text.trim_start_matches(['"', '\'', ' ']);
    if !sign.starts_with([':', '=']) {
        return None;
    }
    let value = sign.trim_start_matches([':', '=', '"', '\'', ' ']);
    let word = value.split(|c: char| !c.is_alphanumeric()).next()?;
    let side = Side::named(&word.to_lowercase())?;
    Some((side, text.len() - value.len() + word.len()))
}

/// They are sought in the raw text, since they often stand in comments.
pub(super) fn statements(text: &str) -> Vec<Statement> {
    const TAIL: &str = "ide";
    let mut found: Vec<Statement> = Vec::new();
    for tail in memchr::memmem::find_iter(text.as_bytes(), TAIL) {
        let Some(before) = text[..tail].strip_suffix(['s', 'S']) else {
            continue;
        };
        let Some((side, len)) = side_after_sign(&text[tail + TAIL.len()..]) else {
            continue;
        };
        if before.ends_with(char::is_alphanumeric) {
            continue;
        }
        let offset = before.len();
        let (last_offset, last_line) = found.last().map_or((0, 1), |last| (last.offset, last.line));
        let line =
            last_line + memchr::memchr_iter(b'\n', &text.as_bytes()[last_offset..offset]).count();
        found.push(Statement {
            offset,
            line,
            side,
            text: text[offset..tail + TAIL.len() + len].into(),
        });
    }
    found
}

/// The cells that each statement covers, those in inner records first. A statement holds within its record, or the
/// file, from its line on; the first one there holds from the start.
pub(super) fn coverage(
    cells: &Cells,
    statements: &[Statement],
    span: Span,
    brackets: &[Bracket],
) -> Vec<(Span, Side)> {
    let mut covered = Vec::new();
    let mut own: Vec<&Statement> = Vec::new();
    let mut rest = statements;
    while let Some(statement) = rest.first() {
        let ended = brackets.partition_point(|bracket| bracket.bytes.end <= statement.offset);
        let record = brackets
            .get(ended)
            .filter(|next| next.bytes.contains(&statement.offset) && !next.is_list());
        let Some(record) = record else {
            own.push(statement);
            rest = &rest[1..];
            continue;
        };
        let (inside, after) =
            rest.split_at(rest.partition_point(|next| next.offset < record.bytes.end));
        covered.extend(coverage(
            cells,
            inside,
            record.span.clone(),
            &record.children,
        ));
        rest = after;
    }
    let mut end = span.end;
    for (index, statement) in own.iter().enumerate().rev() {
        let start = if index == 0 {
            span.start
        } else {
            cells.line_start(statement.line).clamp(span.start, end)
        };
        covered.push((start..end, statement.side));
        end = start;
    }
    covered
}

/// The side that is stated for each table, given the increasing indices of their first cells.
pub(super) fn sides(coverage: &[(Span, Side)], starts: &[usize]) -> Vec<Option<Side>> {
    let mut sides = vec![None; starts.len()];
    let count_before = |index: usize| starts.partition_point(|&start| start < index);
    for (span, side) in coverage {
        for stated in &mut sides[count_before(span.start)..count_before(span.end)] {
            stated.get_or_insert(*side);
        }
    }
    sides
}

/// Whether the text says that it holds racks, as a saved file or the JSON of a rack does.
pub(super) fn holds_racks(text: &str) -> bool {
    const STATEMENTS: [&str; 3] = ["holds: racks", r#""holds": "racks""#, r#""type": "rack""#];
    let compact = STATEMENTS.map(|statement| statement.replace(' ', ""));
    let mut spellings = STATEMENTS
        .into_iter()
        .chain(compact.iter().map(String::as_str));
    let occurs = |words: &str| memchr::memmem::find(text.as_bytes(), words.as_bytes()).is_some();
    occurs("rack") && spellings.any(occurs)
}
