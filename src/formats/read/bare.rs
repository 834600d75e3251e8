//! A file that is one large table of positions and nothing else, read one row at a time.
//!
//! The general reader keeps the text and its cells, which take five times the memory of the table. Here there is nothing
//! to guess, so only the table is kept. The layouts are a row to a line, and nested lists, perhaps after `return` or
//! `name :=`. At anything else the answer is `None`, and the general reader starts afresh.

use std::io::{BufRead, Read};

use super::cells::Cell;
use super::scan::numbers;
use super::table::{Orientation, Table};
use crate::algebra::Point;
use crate::formats::Labels;
use crate::limits::TABLE_ORDER;
use crate::memory;

/// A smaller table costs the general reader little, and may be other things too, such as a list of cycles.
const LEAST_ORDER: usize = 32;

/// No row of a table within the limit is longer, unless it is padded beyond reason.
const MOST_ROW_BYTES: u64 = 32 * TABLE_ORDER.max as u64;

/// A stream that is read in pieces, each up to a given byte.
struct Pieces<R> {
    stream: R,
    /// The last piece, and the line on which it ends.
    piece: Vec<u8>,
    line: usize,
}

impl<R: BufRead> Pieces<R> {
    /// The text before the next `end`, or before the end of the stream if that is `\n`.
    fn before(&mut self, end: u8) -> Option<&[u8]> {
        self.piece.clear();
        let mut limited = self.stream.by_ref().take(MOST_ROW_BYTES);
        limited.read_until(end, &mut self.piece).ok()?;
        self.line += memchr::memchr_iter(b'\n', &self.piece).count();
        let is_last_line = end == b'\n' && limited.limit() > 0;
        let last_line = is_last_line.then_some(&self.piece[..]);
        self.piece.strip_suffix(&[end]).or(last_line)
    }

    /// Passes the next `end`, before which there must be only white space and this text.
    fn expect(&mut self, text: &[u8], end: u8) -> Option<()> {
        (self.before(end)?.trim_ascii() == text).then_some(())
    }

    /// Whether what is left is white space, perhaps around semicolons.
    fn finish(&mut self) -> Option<()> {
        let is_idle = |byte: u8| byte.is_ascii_whitespace() || byte == b';';
        let mut rest = self.stream.by_ref().bytes();
        rest.all(|byte| byte.is_ok_and(is_idle)).then_some(())
    }
}

/// The numbers of a text that has only separators besides.
fn read_numbers(text: &[u8], row: &mut Vec<Cell>) -> Option<()> {
    row.clear();
    let mut at = numbers::take(text, 0, row);
    while at < text.len() {
        let rest = &text[at..];
        let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
        if digits > 0 {
            row.push(str::from_utf8(&rest[..digits]).ok()?.parse().ok()?);
        } else if !rest[0].is_ascii_whitespace() && !b",;".contains(&rest[0]) {
            return None;
        }
        at = numbers::take(text, at + digits.max(1), row);
    }
    Some(())
}

/// The rows so far, as positions.
#[derive(Default)]
struct Rows {
    order: usize,
    /// The number that stands for position 0.
    first: Cell,
    entries: Vec<Point>,
    lines: Vec<usize>,
    /// How often each position has occurred.
    counts: Vec<usize>,
    numbers: Vec<Cell>,
}

impl Rows {
    fn push(&mut self, text: &[u8], line: usize) -> Option<()> {
        read_numbers(text, &mut self.numbers)?;
        if self.lines.is_empty() {
            self.order = self.numbers.len();
            self.first = *self.numbers.first()?;
            if self.first > 1 || !(LEAST_ORDER..=TABLE_ORDER.max).contains(&self.order) {
                return None;
            }
            self.counts = vec![0; self.order];
        }
        let x = self.lines.len();
        let is_idempotent = self.numbers.get(x) == Some(&(self.first + x as Cell));
        if self.numbers.len() != self.order || !is_idempotent {
            return None;
        }
        // One row may be a list of anything. A second makes it worth asking for the memory.
        if x == 1 {
            let missing = self.order * (self.order - 1);
            memory::require::<Point>(missing);
            self.entries.reserve_exact(missing);
        }
        for number in &mut self.numbers {
            *number = number.wrapping_sub(self.first);
            *self.counts.get_mut(*number as usize)? += 1;
        }
        self.entries
            .extend(self.numbers.iter().map(|&position| position as Point));
        self.lines.push(line);
        Some(())
    }

    fn is_full(&self) -> bool {
        self.order > 0 && self.lines.len() == self.order
    }

    /// A smaller table under headers from 1, with a 0 in the corner, has passed so far. But it has too few zeros.
    fn into_table(self) -> Option<Table> {
        let is_balanced = self.counts.iter().all(|&count| count == self.order);
        is_balanced.then_some(Table {
            entries: self.entries,
            labels: Labels::Numbers {
                start: self.first as usize,
                len: self.order,
            },
            lines: self.lines,
            orientation: Orientation::Unstated,
            has_shuffled_diagonal: false,
            counted_from: Some(self.first as usize),
        })
    }
}

/// Whether this may come before the lists: `return`, or a name with `=` or `:=`.
fn is_introduction(text: &[u8]) -> bool {
    let Some(name) = text.strip_suffix(b"=") else {
        return text == b"return";
    };
    let name = name.strip_suffix(b":").unwrap_or(name).trim_ascii();
    let starts_with_letter = name.first().is_some_and(u8::is_ascii_alphabetic);
    starts_with_letter
        && name
            .iter()
            .all(|&byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

/// The table, if the stream is nothing else. A file that is named as JSON must be lists alone.
pub(super) fn read(mut stream: impl BufRead, is_named_json: bool) -> Option<Table> {
    let starts_with_number = stream
        .fill_buf()
        .ok()?
        .trim_ascii_start()
        .first()?
        .is_ascii_digit();
    let mut pieces = Pieces {
        stream,
        piece: Vec::new(),
        line: 1,
    };
    let mut rows = Rows::default();
    if starts_with_number && !is_named_json {
        while !rows.is_full() {
            let line = pieces.line;
            rows.push(pieces.before(b'\n')?, line)?;
        }
    } else {
        let start = pieces.before(b'[')?.trim_ascii();
        let is_allowed = start.is_empty() || (is_introduction(start) && !is_named_json);
        if !is_allowed {
            return None;
        }
        while !rows.is_full() {
            let separator: &[u8] = if rows.lines.is_empty() { b"" } else { b"," };
            pieces.expect(separator, b'[')?;
            let line = pieces.line;
            rows.push(pieces.before(b']')?, line)?;
        }
        pieces.expect(b"", b']')?;
    }
    pieces.finish()?;
    rows.into_table()
}
