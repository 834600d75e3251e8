//! Cuts text into cells, lines and bracketed lists, in one pass.

use super::document::{Cell, Document, FIRST_WORD, List, Nest, Row, Span};
use super::{ReadError, words};
use crate::control::checkpoint;
use crate::limits::{NESTING, TABLE_ORDER};

/// An open bracket.
#[derive(Debug)]
struct Frame {
    opening: u8,
    start: usize,
    line: usize,
    /// The name assigned to this very bracket, and the nearest one around it.
    own_field: Option<Cell>,
    field: Option<Cell>,
    /// The unnamed lists directly inside.
    rows: Vec<Row>,
    is_leaf: bool,
    /// It follows a name directly, as in `data[[1]]`.
    is_index: bool,
    of_sets: bool,
    labels: Option<Span>,
    first_nest: usize,
}

struct Scanner<'a> {
    text: &'a str,
    at: usize,
    spreadsheet: bool,
    document: Document,
    frames: Vec<Frame>,
    /// The current line outside brackets, which brackets can prolong.
    line: Row,
    line_has_nest: bool,
    passage: Vec<Row>,
    /// The number of cells when `=` or `:` was last met.
    assigned_at: Option<usize>,
    /// Where a `# labels:` comment on this line starts, and the last complete one.
    declaring: Option<usize>,
    declared: Option<Span>,
    /// The number of cells when `..` was last met.
    range_at: Option<usize>,
}

pub(super) fn scan(text: &str, spreadsheet: bool) -> Result<Document, ReadError> {
    let mut scanner = Scanner {
        text,
        at: 0,
        spreadsheet,
        document: Document::new(text),
        frames: Vec::new(),
        line: Row { after_gap: true, ..Row::new(0..0) },
        line_has_nest: false,
        passage: Vec::new(),
        assigned_at: None,
        declaring: None,
        declared: None,
        range_at: None,
    };
    while let Some(byte) = scanner.numbers() {
        scanner.step(byte)?;
    }
    while let Some(frame) = scanner.frames.last() {
        scanner.document.unmatched = scanner.document.unmatched.or((frame.opening != b'(').then_some(frame.line));
        scanner.close();
    }
    scanner.end_line();
    scanner.document.passages.push(scanner.passage);
    Ok(scanner.document)
}

impl Scanner<'_> {
    fn count(&self) -> usize {
        self.document.cells.len()
    }

    /// The hot loop: takes small numbers with commas and spaces between them, and gives the first byte that is
    /// anything else.
    fn numbers(&mut self) -> Option<u8> {
        let (bytes, cells) = (self.text.as_bytes(), &mut self.document.cells);
        let mut at = self.at;
        let next = loop {
            let Some(&first) = bytes.get(at) else { break None };
            if first == b' ' || first == b',' {
                at += 1;
                continue;
            }
            // Eight bytes at once: the digits' count comes from a mask, and their value from three multiplications.
            let Some(chunk) = bytes.get(at..).and_then(<[u8]>::first_chunk::<8>) else { break Some(first) };
            let word = u64::from_le_bytes(*chunk) ^ 0x3030_3030_3030_3030;
            let len = ((word | word.wrapping_add(0x0606_0606_0606_0606)) & 0xf0f0_f0f0_f0f0_f0f0).trailing_zeros()
                as usize
                / 8;
            if !(1..=5).contains(&len) {
                break Some(first);
            }
            let digits = word << (64 - 8 * len);
            let pairs = (digits.wrapping_mul(0x0a01) >> 8) & 0x00ff_00ff_00ff_00ff;
            let fours = (pairs.wrapping_mul(0x0064_0001) >> 16) & 0x0000_ffff_0000_ffff;
            let value = (fours.wrapping_mul(0x2710_0000_0001) >> 32) as Cell;
            let skip = match (chunk[len], chunk[len + 1]) {
                (b',', b' ') => 2,
                (b',', b'0') if matches!(chunk[len + 2], b'0' | b';' | b'\t' | b'\n') => break Some(first),
                (b',' | b' ' | b'\t' | b';', _) => 1,
                (b']' | b'\n', _) => 0,
                _ => break Some(first),
            };
            if value >= FIRST_WORD {
                break Some(first);
            }
            cells.push(value);
            at += len + skip;
        };
        self.at = at;
        next
    }

    fn step(&mut self, byte: u8) -> Result<(), ReadError> {
        let rest = &self.text[self.at..];
        let follows_name = self.text[..self.at].ends_with(|c: char| c.is_alphanumeric() || c == '_');
        let mut len = 1;
        match byte {
            b'\n' => {
                self.end_line();
                self.document.line_starts.push(self.count());
            }
            b':' | b'=' => self.assigned_at = Some(self.count()),
            b';' | b'|' | b'&' | b'\t' => {}
            b']' | b'}' | b')' | b'>' => self.close_matching(byte),
            b'#' if rest.starts_with("# labels:") && self.declaring.is_none() => {
                self.declaring = Some(self.count());
                len = "# labels:".len();
            }
            _ if let Some(comment) = words::comment(rest) => len = self.passing(comment),
            b'(' if let Some(end) = words::cycles(rest, !self.frames.is_empty()).filter(|_| !follows_name) => {
                self.document.push_word(&rest[..end].replace("\\\n", "").replace('\n', " "));
                len = self.passing(end);
            }
            b'[' | b'{' | b'(' => self.open(byte, follows_name)?,
            b'<' if rest[1..].trim_start().starts_with('<')
                || self.frames.last().is_some_and(|frame| frame.opening == b'<') =>
            {
                self.open(byte, false)?;
            }
            _ => len = self.word(rest),
        }
        self.at += len;
        Ok(())
    }

    /// Counts the line breaks in the next `len` bytes, and gives `len` back.
    fn passing(&mut self, len: usize) -> usize {
        let breaks = memchr::memchr_iter(b'\n', &self.text.as_bytes()[self.at..self.at + len]).count();
        self.document.line_starts.extend(std::iter::repeat_n(self.count(), breaks));
        len
    }

    /// Takes a word, and gives its length.
    fn word(&mut self, rest: &str) -> usize {
        checkpoint();
        let first = rest.chars().next().unwrap_or(' ');
        let before = self.text[..self.at].chars().next_back().unwrap_or('\n');
        if "\"'“„‘".contains(first) {
            return match words::quoted(rest, self.spreadsheet) {
                // Quotes around a whole table or a whole line are only packaging.
                Some((len, content)) if !(self.frames.is_empty() && is_packaging(&content, before, &rest[len..])) => {
                    if !content.trim().is_empty() {
                        self.document.push_word(&content);
                    }
                    len
                }
                _ => first.len_utf8(),
            };
        }
        let mut len = words::bare(rest);
        let word = &rest[..len];
        if word == ".." && !self.frames.is_empty() {
            self.range_at = Some(self.count());
        } else if let Some(head) =
            word.strip_suffix('\\').filter(|head| !head.is_empty() && rest[len..].starts_with('\n'))
        {
            // GAP breaks a long line anywhere, with a backslash.
            let tail = words::bare(&rest[len + 1..]);
            self.document.push_word(&[head, &rest[len + 1..][..tail]].concat());
            len += 1 + tail;
        } else if len > 0 && !words::is_rule(word) {
            self.document.push_word(words::scientific(word).as_deref().unwrap_or(word));
            len += decimal_comma(before, &rest[len..]);
        }
        self.passing(len.max(first.len_utf8()))
    }

    fn end_line(&mut self) {
        checkpoint();
        let count = self.count();
        if let Some(start) = self.declaring.take() {
            self.declared = Some(start..count);
            self.line.span.start = count;
        }
        if !self.frames.is_empty() {
            return;
        }
        let line = Row { span: self.line.span.start..count, ..self.line.clone() };
        let is_rule =
            || self.text[..self.at].rsplit('\n').next().is_some_and(|text| text.contains("--") || text.contains('─'));
        self.line = Row { after_gap: line.span.is_empty() && (line.after_gap || !is_rule()), ..Row::new(count..count) };
        if std::mem::take(&mut self.line_has_nest) {
            self.document.passages.push(std::mem::take(&mut self.passage));
        } else if !line.span.is_empty() {
            self.passage.push(line);
        }
    }

    fn open(&mut self, opening: u8, follows_name: bool) -> Result<(), ReadError> {
        NESTING.allow(self.frames.len() + 1)?;
        let start = self.count();
        // The name may be followed by that of a function, as in `m := Matrix(`.
        let named = self.assigned_at.take().filter(|&at| at == start || (at + 1 == start && opening == b'('));
        let own_field = named.and_then(|at| self.document.cells.get(at.checked_sub(1)?).copied());
        self.frames.push(Frame {
            opening,
            start,
            line: self.document.line_starts.len() + 1,
            own_field,
            field: own_field.or(self.frames.last().and_then(|frame| frame.field)),
            rows: Vec::new(),
            is_leaf: true,
            is_index: follows_name && opening == b'[',
            of_sets: false,
            labels: None,
            first_nest: self.document.nests.len(),
        });
        Ok(())
    }

    fn close_matching(&mut self, closing: u8) {
        let opening = if closing == b')' { b'(' } else { closing - 2 };
        let is_strict = |bracket: u8| bracket == b'[' || bracket == b'{';
        // Round and angle brackets also occur alone in prose, so they give way to the others.
        let blocking = self.frames.iter().rposition(|frame| frame.opening == opening || is_strict(frame.opening));
        match blocking.filter(|&depth| self.frames[depth].opening == opening) {
            Some(depth) => (depth..self.frames.len()).for_each(|_| self.close()),
            None if is_strict(opening) => {
                _ = self.document.unmatched.get_or_insert(self.document.line_starts.len() + 1)
            }
            None => {}
        }
    }

    fn close(&mut self) {
        checkpoint();
        let Some(frame) = self.frames.pop() else { return };
        if let Some(at) = self.range_at.take().filter(|&at| frame.is_leaf && at + 1 == self.count()) {
            self.expand_range(frame.start, at);
        }
        let span = frame.start..self.count();
        let name = frame.own_field.and_then(|cell| self.document.text(cell));
        let names_labels = name.is_some_and(|name| ["labels", "elements"].contains(&name));
        match self.frames.last_mut() {
            Some(parent) => {
                parent.is_leaf = false;
                if frame.is_leaf && names_labels {
                    parent.labels = Some(span.clone());
                } else if frame.is_leaf && frame.own_field.is_none() && !span.is_empty() {
                    parent.of_sets = frame.opening == b'{' && parent.opening == b'[';
                    parent.rows.push(Row { bracketed: true, ..Row::new(span.clone()) });
                }
            }
            None if frame.is_leaf => self.line.bracketed = true,
            None => self.line_has_nest = true,
        }
        if frame.is_leaf {
            self.document
                .lists
                .extend((!span.is_empty() && !names_labels).then_some(List { span, field: frame.field }));
            return;
        }
        if frame.rows.len() > 1
            || frame.rows.first().is_some_and(|row| row.span == span && frame.opening != b'(' && !frame.is_index)
        {
            let labels = self.declared.take();
            self.document.nests.push(Nest { rows: frame.rows, field: frame.field, labels, of_sets: frame.of_sets });
        }
        if let Some(labels) = frame.labels {
            self.document.nests[frame.first_nest..]
                .iter_mut()
                .for_each(|nest| _ = nest.labels.get_or_insert(labels.clone()));
        }
    }

    /// Spells out GAP's `[a .. b]` and `[a, next .. b]`, in which it prints the rows of a trivial quandle.
    fn expand_range(&mut self, start: usize, dots: usize) {
        let cells = &mut self.document.cells;
        let (first, step, last) = match cells[start..] {
            [first, last] if dots == start + 1 => (i64::from(first), 1, i64::from(last)),
            [first, next, last] if next != first => {
                (i64::from(first), i64::from(next) - i64::from(first), i64::from(last))
            }
            _ => return,
        };
        let steps = (last - first) / step;
        if cells[start..].iter().all(|&cell| cell < FIRST_WORD) && (1..TABLE_ORDER.max as i64).contains(&steps) {
            cells.truncate(start);
            cells.extend((0..=steps).map(|i| (first + i * step) as Cell));
        }
    }
}

fn is_packaging(content: &str, before: char, after: &str) -> bool {
    let fills_line = before == '\n' && after.chars().next().is_none_or(|c| c == '\n');
    let is_table =
        content.replace(' ', "").starts_with("[[") && content.ends_with(']') && content.matches('[').count() > 2;
    is_table || (fills_line && content.contains([',', ';', '\t']))
}

/// The length of the `,0` that follows a number between semicolons or tabs.
fn decimal_comma(before: char, after: &str) -> usize {
    let Some(rest) = after.strip_prefix(",0").map(|rest| rest.trim_start_matches('0')) else { return 0 };
    let around = [before, rest.chars().next().unwrap_or('\n')];
    if around.iter().all(|c| ";\t\n".contains(*c)) && around != ['\n'; 2] { after.len() - rest.len() } else { 0 }
}
