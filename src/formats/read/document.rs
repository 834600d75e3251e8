//! What is left of a file once its punctuation is gone.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::ReadError;
use crate::formats::{Label, Side};

/// A small natural number stands for itself; anything else is numbered from `FIRST_WORD`.
pub(super) type Cell = u32;

pub(super) const FIRST_WORD: Cell = 1 << 16;

/// A run of cells.
pub(super) type Span = Range<usize>;

/// A line of text, or a list among its siblings.
#[derive(Clone, Debug)]
pub(super) struct Row {
    pub(super) span: Span,
    /// A blank line or a comment comes before it.
    pub(super) after_gap: bool,
    pub(super) bracketed: bool,
}

impl Row {
    pub(super) fn new(span: Span) -> Row {
        Row { span, after_gap: false, bracketed: false }
    }

    pub(super) fn width(&self) -> usize {
        self.span.len()
    }
}

/// Lists that stand side by side in one bracket, or the rows of one LaTeX array.
#[derive(Debug)]
pub(super) struct Nest {
    pub(super) rows: Vec<Row>,
    /// The name that it, or a bracket around it, is assigned to.
    pub(super) field: Option<Cell>,
    /// A list of labels declared beside it.
    pub(super) labels: Option<Span>,
    /// Written as a list of sets, as orbits are.
    pub(super) of_sets: bool,
}

/// A list with no list inside.
#[derive(Debug)]
pub(super) struct List {
    pub(super) span: Span,
    pub(super) field: Option<Cell>,
}

#[derive(Debug, Default)]
pub(super) struct Document {
    pub(super) cells: Vec<Cell>,
    /// Each word as written, and as a label.
    words: Vec<(String, Label)>,
    cell_of: FxHashMap<Label, Cell>,
    /// For each line after the first, how many cells come before it.
    pub(super) line_starts: Vec<usize>,
    /// Runs of lines outside brackets.
    pub(super) passages: Vec<Vec<Row>>,
    pub(super) nests: Vec<Nest>,
    pub(super) lists: Vec<List>,
    /// The line of a square bracket or brace without a partner.
    pub(super) unmatched: Option<usize>,
    /// Statements such as `side: left`, by line.
    pub(super) sides: Vec<(usize, Side)>,
}

impl Document {
    pub(super) fn new(text: &str) -> Document {
        let (mut sides, mut line, mut counted) = (Vec::new(), 1, 0);
        for start in memchr::memmem::find_iter(text.as_bytes(), "side") {
            let rest = text[start + 4..].trim_start_matches(['"', '\'', ' ']);
            let value = rest.trim_start_matches([':', '=', '"', '\'', ' ']);
            let word = value.split(|c: char| !c.is_alphanumeric()).next().and_then(Side::named);
            if let Some(side) =
                word.filter(|_| rest.starts_with([':', '=']) && !text[..start].ends_with(char::is_alphanumeric))
            {
                line += memchr::memchr_iter(b'\n', &text.as_bytes()[counted..start]).count();
                counted = start;
                sides.push((line, side));
            }
        }
        Document { sides, ..Document::default() }
    }

    pub(super) fn push_word(&mut self, text: &str) {
        let label = Label::parse(text);
        let number = if let Label::Int(x) = &label { Cell::try_from(x).ok().filter(|&x| x < FIRST_WORD) } else { None };
        let cell = number.unwrap_or_else(|| {
            *self.cell_of.entry(label).or_insert_with_key(|label| {
                self.words.push((text.into(), label.clone()));
                FIRST_WORD + self.words.len() as Cell - 1
            })
        });
        self.cells.push(cell);
    }

    /// One more than the greatest cell.
    pub(super) fn cell_bound(&self) -> usize {
        FIRST_WORD as usize + self.words.len()
    }

    fn word(&self, cell: Cell) -> Option<&(String, Label)> {
        self.words.get(cell.checked_sub(FIRST_WORD)? as usize)
    }

    /// The text of a cell that is not a small number.
    pub(super) fn text(&self, cell: Cell) -> Option<&str> {
        self.word(cell).map(|word| word.0.as_str())
    }

    pub(super) fn label(&self, cell: Cell) -> Label {
        self.word(cell).map_or_else(|| (cell as usize).into(), |word| word.1.clone())
    }

    pub(super) fn is_number(&self, cell: Cell) -> bool {
        self.word(cell).is_none_or(|word| matches!(word.1, Label::Int(_)))
    }

    pub(super) fn row(&self, row: &Row) -> &[Cell] {
        &self.cells[row.span.clone()]
    }

    /// The line, counted from 1, of the cell with this index.
    pub(super) fn line(&self, index: usize) -> usize {
        1 + self.line_starts.partition_point(|&start| start <= index)
    }

    pub(super) fn damage(&self, index: usize, cause: String) -> ReadError {
        ReadError::Damaged { line: self.line(index), cause }
    }

    /// The last statement of the side up to this line, or else the first in the file.
    pub(super) fn stated_side(&self, line: usize) -> Option<Side> {
        self.sides.get(self.sides.partition_point(|stated| stated.0 <= line).saturating_sub(1)).map(|stated| stated.1)
    }
}
