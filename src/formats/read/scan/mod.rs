//! Cuts text without comments into cells, lines and brackets, in one pass and whatever the punctuation.

mod brackets;
pub(super) mod numbers;
pub(super) mod tex;
pub(super) mod words;

pub(super) use tex::Latex;

use super::cells::Cell;
use super::document::{Document, Row};
use crate::algebra::LimitExceeded;
use crate::control::checkpoint;
use brackets::Open;

/// What is known about a text before it is scanned.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Style {
    pub(super) latex: Option<Latex>,
    pub(super) is_code: bool,
}

struct Scanner<'a> {
    text: &'a str,
    /// Where the text starts in its file, and how far into the text the scanner is.
    offset: usize,
    at: usize,
    style: Style,
    document: &'a mut Document,
    /// The open brackets, outermost first.
    open: Vec<Open>,
    passage: Vec<Row>,
    /// The current line. A line break within brackets does not end it.
    line: Row,
    line_has_nested_brackets: bool,
    line_is_rule: bool,
    /// How many cells of the line are followed by `=` or `:`.
    signs: usize,
    /// The number of cells when the last list closed, when `=` or `:` was last met, and when `..` was.
    list_end: usize,
    assigned_at: Option<usize>,
    range_at: Option<usize>,
    /// Where the quote is that closes a string whose content is being scanned as ordinary text.
    closing_quote: Option<usize>,
}

/// Adds a text, which starts at `offset` in its file, to the document.
pub(super) fn scan(
    text: &str,
    offset: usize,
    style: Style,
    document: &mut Document,
) -> Result<(), LimitExceeded> {
    document.has_code |= style.is_code;
    let start = document.cells.len();
    let mut scanner = Scanner {
        text,
        offset,
        at: 0,
        style,
        document,
        open: Vec::new(),
        passage: Vec::new(),
        line: Row {
            after_gap: true,
            ..Row::new(start..start)
        },
        line_has_nested_brackets: false,
        line_is_rule: false,
        signs: 0,
        list_end: start,
        assigned_at: None,
        range_at: None,
        closing_quote: None,
    };
    scanner.start_line();
    loop {
        // A shortcut: it takes only numbers that `step` would take in the same way.
        scanner.at = numbers::take(text.as_bytes(), scanner.at, &mut scanner.document.cells.all);
        let Some(&byte) = text.as_bytes().get(scanner.at) else {
            break;
        };
        scanner.step(byte)?;
    }
    scanner.close_all();
    scanner.end_line();
    scanner.end_passage();
    Ok(())
}

/// Adds a text that is the content of one string or one spreadsheet cell. It may hold several rows, but all its
/// cells get the current line number.
pub(super) fn embed(
    text: &str,
    offset: usize,
    document: &mut Document,
) -> Result<(), LimitExceeded> {
    let line = document.cells.current_line();
    // A bracket without a partner in a remark says nothing about the tables around it.
    let partnerless = (document.unclosed, document.unopened);
    scan(
        text,
        offset,
        Style {
            latex: Latex::of(text),
            is_code: false,
        },
        document,
    )?;
    (document.unclosed, document.unopened) = partnerless;
    document.cells.go_to_line(line);
    Ok(())
}

/// The cells of a short text, which are not added to the document.
pub(super) fn cells_of(text: &str, document: &mut Document) -> Result<Vec<Cell>, LimitExceeded> {
    let mut apart = Document {
        cells: std::mem::take(&mut document.cells),
        ..Document::default()
    };
    let start = apart.cells.len();
    let outcome = scan(&text.replace('\n', " "), 0, Style::default(), &mut apart);
    document.cells = apart.cells;
    let cells = document.cells.all.split_off(start);
    outcome.map(|()| cells)
}

impl Scanner<'_> {
    fn count(&self) -> usize {
        self.document.cells.len()
    }

    fn before(&self) -> &str {
        &self.text[..self.at]
    }

    fn follows_name(&self) -> bool {
        self.before()
            .ends_with(|c: char| c.is_alphanumeric() || c == '_')
    }

    fn in_brackets(&self) -> bool {
        !self.open.is_empty()
    }

    /// Moves past `len` bytes, counting their line breaks.
    fn advance(&mut self, len: usize) {
        let passed = &self.text.as_bytes()[self.at..self.at + len];
        self.document
            .cells
            .break_lines(memchr::memchr_iter(b'\n', passed).count());
        self.at += len;
    }

    /// Takes the sign or the word that starts with this byte.
    fn step(&mut self, byte: u8) -> Result<(), LimitExceeded> {
        if self.closing_quote.take_if(|place| *place <= self.at) == Some(self.at) {
            self.at += self.text[self.at..]
                .chars()
                .next()
                .map_or(0, char::len_utf8);
            return Ok(());
        }
        let rest = &self.text[self.at..self.closing_quote.unwrap_or(self.text.len())];
        match byte {
            b'\n' => {
                self.end_line();
                self.advance(1);
                self.start_line();
                return Ok(());
            }
            b'(' if let Some(len) =
                words::cycles(rest, self.in_brackets()).filter(|_| !self.follows_name()) =>
            {
                self.cycles(len);
                return Ok(());
            }
            b':' | b'=' => self.sign(),
            b';' | b'|' | b'&' | b'\t' => {}
            b'[' | b'{' | b'(' => self.open(byte)?,
            b'<' if self.opens_maple_matrix() => self.open(byte)?,
            b']' | b'}' | b')' | b'>' => self.close_matching(byte),
            _ => {
                let len = self.word(rest);
                self.advance(len);
                return Ok(());
            }
        }
        self.at += 1;
        Ok(())
    }

    /// What comes before the first `=` or `:` of a line is the line's name.
    fn sign(&mut self) {
        let is_same_sign = self.assigned_at == Some(self.count());
        self.assigned_at = Some(self.count());
        if is_same_sign || self.in_brackets() {
            return;
        }
        self.signs += 1;
        if self.signs == 1 {
            self.line.name_len = self.count() - self.line.span.start;
        }
    }

    /// Takes a tuple or a product of cycles as one cell.
    fn cycles(&mut self, len: usize) {
        let (cycles, after) = self.text[self.at..].split_at(len);
        self.line.lists_cycles |= after.starts_with(',') || self.before().trim_end().ends_with(',');
        self.document
            .cells
            .push_word(&cycles.replace("\\\n", "").replace('\n', " "));
        self.advance(len);
    }

    /// Takes a word, and gives its length.
    fn word(&mut self, rest: &str) -> usize {
        checkpoint();
        let first = rest.chars().next().unwrap_or(' ');
        if let Some(len) = words::colour_code(rest) {
            return len;
        }
        if words::is_quote(first) {
            return self.string(rest, first);
        }
        if let Some((len, content)) =
            words::spreadsheet_error(rest).or_else(|| words::marked_up(rest))
        {
            self.document.cells.push_word(&content);
            return len;
        }
        match words::formula(rest, self.in_brackets()) {
            0 => first.len_utf8(),
            len => self.bare_word(rest, len),
        }
    }

    /// Takes a string as one cell, and gives its length. Quotes around a whole table or line are only packaging: of
    /// such a string, as of one that is never closed, it takes just the opening quote.
    fn string(&mut self, rest: &str, quote: char) -> usize {
        let Some((len, content)) = words::quoted(rest) else {
            return quote.len_utf8();
        };
        let starts_line = self.before().is_empty() || self.before().ends_with('\n');
        let ends_line = rest[len..].is_empty() || rest[len..].starts_with('\n');
        let is_row =
            starts_line && ends_line && !self.in_brackets() && content.contains([',', ';', '\t']);
        if is_row || words::is_nested_list(&content) {
            let closing_quote = rest.floor_char_boundary(len - 1);
            self.closing_quote.get_or_insert(self.at + closing_quote);
            return quote.len_utf8();
        }
        if !content.trim().is_empty() {
            self.document.cells.push_string(&content);
        }
        len
    }

    /// Takes the word of `len` bytes, and gives its length with whatever belongs to it.
    fn bare_word(&mut self, rest: &str, len: usize) -> usize {
        let (word, after) = rest.split_at(len);
        if word == ".." && self.in_brackets() {
            self.range_at = Some(self.count());
            return len;
        }
        // GAP breaks a long line anywhere, with a backslash.
        if let (Some(head), Some(next_line)) = (word.strip_suffix('\\'), after.strip_prefix('\n'))
            && !head.is_empty()
        {
            let tail = &next_line[..words::bare(next_line)];
            self.document.cells.push_word(&[head, tail].concat());
            return len + 1 + tail.len();
        }
        let cells = &self.document.cells;
        let starts_line = cells.line_start(cells.current_line()) == self.count();
        if words::is_mark(word, starts_line, after) {
            return len;
        }
        self.document
            .cells
            .push_word(words::number(word).as_deref().unwrap_or(word));
        len + words::decimal_comma(self.before(), after)
    }

    /// Passes over a line that is a rule, and hands over one that is LaTeX.
    fn start_line(&mut self) {
        let rest = &self.text[self.at..];
        if let Some(len) = words::rule(rest) {
            self.at += len;
            self.line_is_rule = true;
        } else if let Some(latex) = self.style.latex.filter(|latex| latex.claims(rest)) {
            self.close_all();
            self.end_line();
            self.end_passage();
            self.at += latex.read(rest, self.document);
            self.line = Row::new(self.count()..self.count());
        } else if rest.starts_with('\n') {
            self.close_aside();
        }
    }

    fn end_line(&mut self) {
        checkpoint();
        let is_rule = std::mem::take(&mut self.line_is_rule);
        if self.in_brackets() {
            return;
        }
        let end = self.count();
        let mut line = std::mem::take(&mut self.line);
        line.span.end = end;
        line.ends_in_list = self.list_end == end;
        line.is_code = self.style.is_code;
        // Between all the cells, as in `1:3:2`, colons are separators. With two cells, as in `a: 1`, the first is still
        // a name.
        let signs = std::mem::take(&mut self.signs);
        let signs_are_separators = signs >= 2 && signs + 1 >= line.width();
        if signs_are_separators {
            line.name_len = 0;
        }
        // A blank line makes a gap before the next row. A rule only passes on an earlier gap.
        let leaves_gap = line.span.is_empty() && (line.after_gap || !is_rule);
        self.line = Row {
            after_gap: leaves_gap,
            ..Row::new(end..end)
        };
        if std::mem::take(&mut self.line_has_nested_brackets) {
            self.end_passage();
        } else if !line.span.is_empty() {
            self.passage.push(line);
        }
    }

    fn end_passage(&mut self) {
        if !self.passage.is_empty() {
            self.document
                .passages
                .push(std::mem::take(&mut self.passage));
        }
    }
}
