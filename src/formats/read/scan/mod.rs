//! Cuts text into cells, lines and bracketed lists, in one pass.

mod brackets;
mod records;
mod tex;
mod words;

use super::ReadError;
use super::document::{Cell, Document, FIRST_WORD, Row, Span};
use super::stated::{self, Statement};
use crate::control::checkpoint;
use brackets::Frame;
use tex::Latex;

struct Scanner<'a> {
    text: &'a str,
    at: usize,
    spreadsheet: bool,
    latex: Option<Latex>,
    document: Document,
    frames: Vec<Frame>,
    /// The current line outside brackets, which brackets can prolong.
    line: Row,
    line_has_nest: bool,
    line_is_rule: bool,
    /// How many cells of the line are followed by `=` or `:`.
    signs: usize,
    /// The number of cells when the last list outside other brackets closed.
    list_end: usize,
    /// The statements of the side that stand outside brackets.
    statements: Vec<Statement>,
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
        latex: Latex::of(text),
        document: Document::default(),
        frames: Vec::new(),
        line: Row { after_gap: true, ..Row::new(0..0) },
        line_has_nest: false,
        line_is_rule: false,
        signs: 0,
        list_end: 0,
        statements: Vec::new(),
        passage: Vec::new(),
        assigned_at: None,
        declaring: None,
        declared: None,
        range_at: None,
    };
    let mut statements = stated::statements(text).into_iter().peekable();
    scanner.start_line();
    loop {
        while let Some(statement) = statements.next_if(|statement| statement.offset < scanner.at) {
            scanner.open_statements().push(statement);
        }
        let Some(byte) = scanner.numbers() else { break };
        scanner.step(byte)?;
    }
    scanner.close_all();
    scanner.end_line();
    scanner.document.is_latex = scanner.latex.is_some();
    stated::cover(&mut scanner.document, &scanner.statements, 0..usize::MAX);
    scanner.document.passages.push(scanner.passage);
    Ok(scanner.document)
}

impl Scanner<'_> {
    fn count(&self) -> usize {
        self.document.cells.len()
    }

    fn follows_name(&self) -> bool {
        self.text[..self.at].ends_with(|c: char| c.is_alphanumeric() || c == '_')
    }

    /// Those in the innermost open bracket.
    fn open_statements(&mut self) -> &mut Vec<Statement> {
        self.frames.last_mut().map_or(&mut self.statements, |frame| &mut frame.statements)
    }

    /// Passes over a line that is a rule, and hands over one that is LaTeX.
    fn start_line(&mut self) {
        let rest = &self.text[self.at..];
        if let Some(len) = words::rule(rest) {
            (self.at, self.line_is_rule) = (self.at + len, true);
        } else if let Some(latex) = self.latex.filter(|latex| latex.claims(rest)) {
            self.close_all();
            self.end_line();
            self.at += latex.read(rest, &mut self.document);
            (self.line, self.line_has_nest) = (Row::new(self.count()..self.count()), true);
        }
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
        let mut len = 1;
        match byte {
            b'\n' => {
                self.end_line();
                self.document.line_starts.push(self.count());
                self.at += 1;
                self.start_line();
                return Ok(());
            }
            b':' | b'=' => {
                let count = self.count();
                if self.assigned_at.replace(count) != Some(count) && self.frames.is_empty() {
                    self.signs += 1;
                    if self.signs == 1 {
                        self.line.name_len = (count - self.line.span.start) as u32;
                    }
                }
            }
            b';' | b'|' | b'&' | b'\t' => {}
            b']' | b'}' | b')' | b'>' => self.close_matching(byte),
            b'#' if rest.starts_with("# labels:") && self.declaring.is_none() => {
                self.declaring = Some(self.count());
                len = "# labels:".len();
            }
            b'#' if let Some(error) = words::spreadsheet_error(rest) => {
                self.document.push_word(error);
                len = error.len();
            }
            _ if let Some(comment) = words::comment(rest) => len = self.passing(comment),
            b'(' if let Some(end) = words::cycles(rest, !self.frames.is_empty()).filter(|_| !self.follows_name()) => {
                self.line.lists_cycles |=
                    rest[end..].starts_with(',') || self.text[..self.at].trim_end().ends_with(',');
                self.document.push_word(&rest[..end].replace("\\\n", "").replace('\n', " "));
                len = self.passing(end);
            }
            b'[' | b'{' | b'(' => self.open(byte)?,
            b'<' if rest[1..].trim_start().starts_with('<')
                || self.frames.last().is_some_and(|frame| frame.opening == b'<') =>
            {
                self.open(byte)?;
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
        if let Some((len, content)) = words::marked_up(rest) {
            self.document.push_word(&content);
            return len;
        }
        let mut len = words::bare(rest);
        if len > 0 {
            let is_field = self.spreadsheet && self.frames.is_empty();
            let field = is_field.then(|| words::field(&self.text[..self.at], rest)).flatten();
            len = field.unwrap_or_else(|| words::formula(rest, len, !self.frames.is_empty()));
        }
        let word = &rest[..len];
        let starts_line = self.document.line_start(self.document.line_starts.len() + 1) == self.count();
        if word == ".." && !self.frames.is_empty() {
            self.range_at = Some(self.count());
        } else if let Some(head) =
            word.strip_suffix('\\').filter(|head| !head.is_empty() && rest[len..].starts_with('\n'))
        {
            // GAP breaks a long line anywhere, with a backslash.
            let tail = words::bare(&rest[len + 1..]);
            self.document.push_word(&[head, &rest[len + 1..][..tail]].concat());
            len += 1 + tail;
        } else if len > 0 && !words::is_mark(word, starts_line, &rest[len..]) {
            self.document.push_word(words::number(word).as_deref().unwrap_or(word));
            len += decimal_comma(before, &rest[len..]);
        }
        self.passing(len.max(first.len_utf8()))
    }

    fn end_line(&mut self) {
        checkpoint();
        let count = self.count();
        if let Some(start) = self.declaring.take() {
            self.declared = Some(start..count);
            (self.line.span.start, self.line.name_len) = (count, 0);
        }
        let is_rule = std::mem::take(&mut self.line_is_rule);
        if !self.frames.is_empty() {
            return;
        }
        // Between all the cells, colons are separators.
        if std::mem::take(&mut self.signs) + 1 >= (count - self.line.span.start).max(3) {
            self.line.name_len = 0;
        }
        let line = Row { span: self.line.span.start..count, ends_in_list: self.list_end == count, ..self.line.clone() };
        self.line = Row { after_gap: line.span.is_empty() && (line.after_gap || !is_rule), ..Row::new(count..count) };
        if std::mem::take(&mut self.line_has_nest) {
            self.document.passages.push(std::mem::take(&mut self.passage));
        } else if !line.span.is_empty() {
            self.passage.push(line);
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
