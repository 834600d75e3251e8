//! LaTeX arrays, where `&` and `\\` give the shape and line breaks mean nothing.

use super::document::{Document, Nest, Row};
use crate::control::checkpoint;
use crate::formats::latex::{ESCAPES, GREEK};

/// Commands that only change how their argument looks, or add a rule or space.
const DECORATION: &[&str] = &[
    "mbox",
    "hbox",
    "text",
    "textrm",
    "textit",
    "textbf",
    "texttt",
    "textsf",
    "mathrm",
    "mathit",
    "mathbf",
    "mathtt",
    "mathsf",
    "boldsymbol",
    "emph",
    "bf",
    "it",
    "rm",
    "bfseries",
    "small",
    "hline",
    "toprule",
    "midrule",
    "bottomrule",
    "left",
    "right",
    "quad",
    "qquad",
    "ensuremath",
    "strut",
];

/// Commands whose first arguments are not content, with the number of those.
const WITH_SETTINGS: &[(&str, usize)] = &[
    ("cline", 1),
    ("cmidrule", 1),
    ("hhline", 1),
    ("noalign", 1),
    ("cellcolor", 1),
    ("rowcolor", 1),
    ("color", 1),
    ("textcolor", 1),
    ("hspace", 1),
    ("vspace", 1),
    ("phantom", 1),
    ("caption", 1),
    ("label", 1),
    ("multicolumn", 2),
    ("rule", 2),
];

struct Scanner<'a> {
    rest: &'a str,
    document: Document,
    cell: String,
    row_start: usize,
    rows: Vec<Row>,
    /// Line breaks within the current cell, which take effect once it is placed.
    late_breaks: usize,
    /// The number of arrays open; a file without any is taken as the inside of one.
    depth: usize,
}

/// `None` unless the text has LaTeX arrays.
pub(super) fn scan(text: &str) -> Option<Document> {
    let has = |needle: &str| memchr::memmem::find(text.as_bytes(), needle.as_bytes()).is_some();
    memchr::memchr(b'\\', text.as_bytes())?;
    let starts_environment = |line: &str| line.split('"').next().is_some_and(|code| code.contains("\\begin{"));
    let is_fragment =
        !has("\\begin{") && text.lines().any(|line| line.contains('&') && line.trim_end().ends_with("\\\\"));
    if !is_fragment && !text.lines().any(starts_environment) {
        return None;
    }
    let document = Document::new(text);
    let depth = usize::from(is_fragment);
    let mut scanner =
        Scanner { rest: text, document, cell: String::new(), row_start: 0, rows: Vec::new(), late_breaks: 0, depth };
    while let Some(c) = scanner.next() {
        match c {
            '%' => scanner.rest = &scanner.rest[scanner.rest.find('\n').unwrap_or(scanner.rest.len())..],
            '\\' => scanner.command(),
            '&' => scanner.end_cell(),
            '$' | '{' | '}' => {}
            '~' | '\n' | '\t' => scanner.cell.push(' '),
            _ => scanner.cell.push(c),
        }
    }
    scanner.end_array();
    (!scanner.document.nests.is_empty()).then_some(scanner.document)
}

impl Scanner<'_> {
    fn next(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        if c == '\n' {
            self.late_breaks += 1;
            if self.cell.trim_start().is_empty() || self.depth == 0 {
                self.cell.clear();
                self.end_cell();
            }
        }
        Some(c)
    }

    /// The argument in these brackets, if one comes next.
    fn argument(&mut self, opening: char, closing: char) -> Option<String> {
        self.rest = self.rest.trim_start_matches(' ').strip_prefix(opening)?;
        let (mut text, mut depth) = (String::new(), 1);
        loop {
            let c = self.next()?;
            depth += i32::from(c == opening) - i32::from(c == closing);
            if depth == 0 {
                return Some(text);
            }
            text.push(c);
        }
    }

    fn command(&mut self) {
        let (name, rest) =
            self.rest.split_at(self.rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(self.rest.len()));
        self.rest = rest;
        let spells = |command: &str| command.trim_start_matches('\\').trim_end_matches("{}") == name;
        match name {
            "" => match self.next() {
                Some('\\') => {
                    self.end_row();
                    if self.rest.starts_with('[') {
                        self.argument('[', ']');
                    }
                }
                Some(',' | ';' | ':' | ' ') => self.cell.push(' '),
                Some(c) if "&%$#_{}".contains(c) => self.cell.push(c),
                _ => {}
            },
            "cr" | "tabularnewline" => self.end_row(),
            "begin" | "end" => self.environment(name == "begin"),
            _ if DECORATION.contains(&name) => {}
            _ if let Some(&(_, count)) = WITH_SETTINGS.iter().find(|(command, _)| *command == name) => {
                self.argument('[', ']').or_else(|| self.argument('(', ')'));
                (0..count).for_each(|_| _ = self.argument('{', '}'));
            }
            _ => match GREEK.iter().chain(ESCAPES).find(|(_, command)| spells(command)) {
                Some(&(c, _)) => self.cell.push(c),
                // Kept, since \bar{1} is not 1.
                None => self.cell.extend(["\\", name]),
            },
        }
    }

    fn environment(&mut self, begins: bool) {
        let name = self.argument('{', '}').unwrap_or_default();
        let has_columns =
            ["array", "tabular", "longtable", "tblr"].iter().any(|kind| name.to_lowercase().contains(kind))
                && !name.contains("eqn");
        if !has_columns && !name.to_lowercase().contains("matrix") {
            return;
        }
        self.end_array();
        self.depth = if begins { self.depth + 1 } else { self.depth.saturating_sub(1) };
        if begins {
            self.argument('[', ']');
            while has_columns && self.argument('{', '}').is_some() && (name.ends_with(['*', 'x'])) {}
        }
    }

    fn end_cell(&mut self) {
        checkpoint();
        let cell = std::mem::take(&mut self.cell);
        if self.depth > 0 && !cell.trim().is_empty() {
            self.document.push_word(&cell);
        }
        self.document
            .line_starts
            .extend(std::iter::repeat_n(self.document.cells.len(), std::mem::take(&mut self.late_breaks)));
    }

    fn end_row(&mut self) {
        self.end_cell();
        let end = self.document.cells.len();
        let span = std::mem::replace(&mut self.row_start, end)..end;
        self.rows.extend((!span.is_empty()).then(|| Row::new(span)));
    }

    fn end_array(&mut self) {
        self.end_row();
        if !self.rows.is_empty() {
            self.document.nests.push(Nest {
                rows: std::mem::take(&mut self.rows),
                field: None,
                labels: None,
                of_sets: false,
            });
        }
    }
}
