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
    /// Its last cell is in brackets.
    pub(super) ends_in_list: bool,
    /// It has a comma beside a cycle, so its cycles are a list and not a product.
    pub(super) lists_cycles: bool,
    /// How many of its cells come before `=` or `:`.
    pub(super) name_len: u32,
}

impl Row {
    pub(super) fn new(span: Span) -> Row {
        Row { span, after_gap: false, bracketed: false, ends_in_list: false, lists_cycles: false, name_len: 0 }
    }

    pub(super) fn width(&self) -> usize {
        self.span.len()
    }

    /// The cells after its name.
    pub(super) fn values(&self) -> Span {
        self.span.start + self.name_len as usize..self.span.end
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
    /// It is a subscript, as in `Q[1]`.
    pub(super) is_index: bool,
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
    /// The line of a bracket or an array that never closes, and so takes in what may be other tables.
    pub(super) runaway: Option<usize>,
    /// Its lines outside arrays are mostly scraps of prose.
    pub(super) is_latex: bool,
    /// The cells that each statement such as `side: left` covers, those in inner brackets first.
    pub(super) sides: Vec<(Span, Side)>,
}

impl Document {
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

    /// The cell for a word that has occurred.
    pub(super) fn known_word(&self, text: &str) -> Option<Cell> {
        self.cell_of.get(&Label::parse(text)).copied()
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

    /// Whether the cell is a tuple or a product of cycles, or is meant to be.
    pub(super) fn starts_with_bracket(&self, cell: Cell) -> bool {
        self.text(cell).is_some_and(|text| text.starts_with('('))
    }

    pub(super) fn is_numeric(&self, row: &Row) -> bool {
        self.row(row).iter().all(|&cell| self.is_number(cell))
    }

    pub(super) fn row(&self, row: &Row) -> &[Cell] {
        &self.cells[row.span.clone()]
    }

    /// The line, counted from 1, of the cell with this index.
    pub(super) fn line(&self, index: usize) -> usize {
        1 + self.line_starts.partition_point(|&start| start <= index)
    }

    /// The number of cells before a line that has been reached.
    pub(super) fn line_start(&self, line: usize) -> usize {
        line.checked_sub(2).map_or(0, |index| self.line_starts.get(index).copied().unwrap_or(self.cells.len()))
    }

    pub(super) fn damage(&self, index: usize, cause: String) -> ReadError {
        ReadError::Damaged { line: self.line(index), cause }
    }
}
