//! LaTeX arrays, where `&` and `\\` give the shape and line breaks mean nothing.

use crate::control::checkpoint;
use crate::formats::latex::{ESCAPES, GREEK};
use crate::formats::read::document::{Document, Nest, Row};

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
    document: &'a mut Document,
    cell: String,
    row_start: usize,
    rows: Vec<Row>,
    /// Line breaks within the current cell, which take effect once it is placed.
    late_breaks: usize,
    /// The number of arrays open.
    depth: usize,
    /// For each open brace, whether it began an array, as that of plain TeX's `\pmatrix{` does.
    braces: Vec<bool>,
}

/// How a file uses LaTeX.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Latex {
    /// It has arrays, and perhaps tables in other forms between them.
    Arrays,
    /// It is the inside of one array.
    Fragment,
}

fn has_columns(environment: &str) -> bool {
    ["array", "tabular", "longtable", "tblr"].iter().any(|kind| environment.contains(kind))
        && !environment.contains("eqn")
}

fn is_array(environment: &str) -> bool {
    has_columns(environment) || environment.contains("matrix")
}

impl Latex {
    pub(super) fn of(text: &str) -> Option<Latex> {
        memchr::memchr(b'\\', text.as_bytes())?;
        let opens_array = |command: &str| match command.split_once('{') {
            Some(("begin", rest)) => rest.split('}').next().is_some_and(|name| is_array(&name.to_lowercase())),
            other => other.is_some_and(|(name, _)| name.ends_with("matrix")),
        };
        let mut outside_strings = text.lines().filter_map(|line| line.split(['"', '#']).next());
        if outside_strings.any(|code| code.split('\\').skip(1).any(opens_array)) {
            return Some(Latex::Arrays);
        }
        let is_row = |line: &str| line.contains('&') && line.trim_end().ends_with("\\\\");
        (!text.contains("\\begin{") && text.lines().any(is_row)).then_some(Latex::Fragment)
    }

    /// Whether the line at the start of the text is LaTeX. A row of a Markdown table is not.
    pub(super) fn claims(self, text: &str) -> bool {
        let line = text.lines().next().unwrap_or_default();
        self == Latex::Fragment || line.contains(['\\', '$', '{', '}']) && !line.starts_with(['|', '#'])
    }

    /// Reads to the first line break outside an array, and gives the length of what it read.
    pub(super) fn read(self, text: &str, document: &mut Document) -> usize {
        let (row_start, depth) = (document.cells.len(), usize::from(self == Latex::Fragment));
        let (cell, rows, braces) = (String::new(), Vec::new(), Vec::new());
        let mut scanner = Scanner { rest: text, document, cell, row_start, rows, late_breaks: 0, depth, braces };
        while (scanner.depth > 0 || !scanner.rest.starts_with('\n'))
            && let Some(c) = scanner.next()
        {
            match c {
                '%' => scanner.rest = &scanner.rest[scanner.rest.find('\n').unwrap_or(scanner.rest.len())..],
                '\\' => scanner.command(),
                '&' => scanner.end_cell(),
                '{' => scanner.braces.push(false),
                '}' if scanner.braces.pop() == Some(true) => scanner.cross_array(false),
                '$' | '}' => {}
                '~' | '\n' | '\t' => scanner.cell.push(' '),
                _ => scanner.cell.push(c),
            }
        }
        if self == Latex::Arrays && scanner.depth > 0 {
            let open = scanner.rows.first().map(|row| scanner.document.line(row.span.start));
            scanner.document.runaway = open;
        }
        scanner.end_array();
        text.len() - scanner.rest.len()
    }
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
            _ if let Some(inside) = self.rest.strip_prefix('{').filter(|_| name.ends_with("matrix")) => {
                self.rest = inside;
                self.braces.push(true);
                self.cross_array(true);
            }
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
        let name = self.argument('{', '}').unwrap_or_default().to_lowercase();
        if !is_array(&name) {
            return;
        }
        self.cross_array(begins);
        if begins {
            self.argument('[', ']');
            while has_columns(&name) && self.argument('{', '}').is_some() && (name.ends_with(['*', 'x'])) {}
        }
    }

    fn cross_array(&mut self, inwards: bool) {
        self.end_array();
        self.depth = if inwards { self.depth + 1 } else { self.depth.saturating_sub(1) };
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
        // The sentence around a displayed table often ends in its last cell.
        if let Some(word) = self.cell.trim_end().strip_suffix(['.', ','])
            && self.document.known_word(&self.cell).is_none()
        {
            self.cell.truncate(word.len());
        }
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
