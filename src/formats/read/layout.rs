//! Recognises one table at the start of some rows.
//!
//! Whichever side a quandle is written on, its table is *balanced*: n values, each n times. That tells a table from
//! the titles, headers and other lists around it.

use super::document::{Cell, Document, Row, Span};
use crate::control::checkpoint;

/// Where a table's entries are.
#[derive(Debug)]
pub(super) enum Body {
    /// The index of the first cell of each row.
    Rows(Vec<usize>),
    /// Entries worked out from tuples or cycles, with the index of the cell that each row came from. Cycles are the
    /// translations themselves, so they have no side.
    Derived { cells: Vec<Cell>, origins: Vec<usize>, has_side: bool },
}

#[derive(Debug)]
pub(super) struct Grid {
    pub(super) order: usize,
    pub(super) body: Body,
    pub(super) top: Option<Vec<Cell>>,
    pub(super) left: Option<Vec<Cell>>,
    pub(super) declared: Option<Span>,
    /// The labels of the entries 1, 2, …, where these stand for letters.
    pub(super) letters: Option<Vec<char>>,
    /// Known to be balanced, which spares counting the entries again.
    pub(super) is_balanced: bool,
}

impl Grid {
    pub(super) fn new(order: usize, body: Body) -> Grid {
        Grid { order, body, top: None, left: None, declared: None, letters: None, is_balanced: false }
    }

    /// n² consecutive cells, wherever their lines break.
    pub(super) fn flat(start: usize, order: usize) -> Grid {
        Grid::new(order, Body::Rows((0..order).map(|x| start + x * order).collect()))
    }

    pub(super) fn row<'a>(&'a self, document: &'a Document, x: usize) -> &'a [Cell] {
        match &self.body {
            Body::Rows(starts) => &document.cells[starts[x]..][..self.order],
            Body::Derived { cells, .. } => &cells[x * self.order..][..self.order],
        }
    }

    pub(super) fn rows<'a>(&'a self, document: &'a Document) -> impl Iterator<Item = &'a [Cell]> {
        (0..self.order).map(|x| self.row(document, x))
    }

    pub(super) fn diagonal(&self, document: &Document) -> Vec<Cell> {
        (0..self.order).map(|x| self.row(document, x)[x]).collect()
    }

    /// The index of the cell that holds an entry.
    pub(super) fn origin(&self, x: usize, y: usize) -> usize {
        match &self.body {
            Body::Rows(starts) => starts[x] + y,
            Body::Derived { origins, .. } => origins[x],
        }
    }
}

/// A counter for every possible cell, all zero between uses.
#[derive(Debug)]
pub(super) struct Tally(pub(super) Vec<u32>);

impl Tally {
    pub(super) fn new(document: &Document) -> Tally {
        Tally(vec![0; document.cell_bound()])
    }

    /// Each distinct cell with its count, in order of appearance. Gives up after the row in which they pass `most`.
    pub(super) fn count<'a>(&mut self, rows: impl Iterator<Item = &'a [Cell]>, most: usize) -> Vec<(Cell, usize)> {
        let mut distinct = Vec::new();
        for row in rows {
            checkpoint();
            for &cell in row {
                let count = &mut self.0[cell as usize];
                if *count == 0 {
                    distinct.push(cell);
                }
                *count += 1;
            }
            if distinct.len() > most {
                break;
            }
        }
        distinct.into_iter().map(|cell| (cell, std::mem::take(&mut self.0[cell as usize]) as usize)).collect()
    }

    pub(super) fn distinct(&mut self, cells: &[Cell]) -> usize {
        self.count([cells].into_iter(), 0).len()
    }

    /// Whether two lists are arrangements of the same distinct cells.
    pub(super) fn same_set(&mut self, a: &[Cell], b: &[Cell]) -> bool {
        self.distinct(a) == a.len()
            && self.distinct(b) == b.len()
            && self.count([a, b].into_iter(), usize::MAX).iter().all(|entry| entry.1 == 2)
    }

    /// The values of a balanced grid.
    pub(super) fn alphabet(&mut self, document: &Document, grid: &Grid) -> Option<Vec<Cell>> {
        let counts = self.count(grid.rows(document), grid.order);
        let is_balanced = counts.len() == grid.order && counts.iter().all(|entry| entry.1 == grid.order);
        is_balanced.then(|| counts.iter().map(|entry| entry.0).collect())
    }
}

/// Whether the cells are 0, 1, 2, … or 1, 2, 3, ….
pub(super) fn counts_up(cells: &[Cell]) -> bool {
    cells[0] <= 1 && cells.iter().zip(cells[0]..).all(|(&cell, number)| cell == number)
}

/// Which headers a table has.
#[derive(Clone, Copy, Debug)]
pub(super) struct Layout {
    pub(super) top: bool,
    pub(super) left: bool,
    pub(super) order: usize,
}

impl Layout {
    /// The layouts that can start with a row of this width: both headers with and without a corner, then the others.
    fn starting_with(width: usize) -> [Layout; 5] {
        let with = |top: bool, left: bool, order: usize| Layout { top, left, order };
        [
            with(true, true, width - 1),
            with(true, true, width),
            with(true, false, width),
            with(false, false, width),
            with(false, true, width - 1),
        ]
    }

    pub(super) fn height(self) -> usize {
        self.order + usize::from(self.top)
    }

    fn width(self) -> usize {
        self.order + usize::from(self.left)
    }

    fn corner(self, document: &Document, rows: &[Row]) -> Option<Cell> {
        (self.top && rows[0].width() > self.order).then(|| document.cells[rows[0].span.start])
    }

    pub(super) fn cut(self, document: &Document, rows: &[Row]) -> Option<Grid> {
        let body = rows.get(usize::from(self.top)..self.height()).filter(|body| !body.is_empty())?;
        // What stands before `=` or `:` is a name, and no entry.
        let has_other_name = |row: &Row| !row.values().is_empty() && row.name_len > u32::from(self.left);
        if body.iter().any(|row| row.width() != self.width() || has_other_name(row)) {
            return None;
        }
        let starts = body.iter().map(|row| row.span.end - self.order).collect();
        Some(Grid {
            top: self.top.then(|| document.row(&rows[0]).iter().rev().take(self.order).rev().copied().collect()),
            left: self.left.then(|| body.iter().map(|row| document.cells[row.span.start]).collect()),
            ..Grid::new(self.order, Body::Rows(starts))
        })
    }
}

/// The intact table at the start of the rows, and how many of them it takes. `run` of the rows are known to come
/// without a gap or a change of width.
pub(super) fn intact(document: &Document, tally: &mut Tally, rows: &[Row], run: usize) -> Option<(Grid, usize)> {
    let layouts = Layout::starting_with(rows[0].width());
    [false, true].into_iter().flat_map(|has_gap| layouts.map(|layout| (has_gap, layout))).find_map(
        |(has_gap, layout)| {
            let grid = layout.cut(document, rows)?;
            let (used, next) = (&rows[..layout.height()], rows.get(layout.height()));
            // A table may have blank lines in it, if nothing fits without, but may not borrow rows from the next table.
            let goes_on = next.is_some_and(|next| !next.after_gap && next.width() == layout.width());
            let borrows = || {
                next.is_some_and(|next| {
                    !next.after_gap && next.width().abs_diff(layout.width()) <= usize::from(layout.order == 2)
                })
            };
            if has_gap != used[1..].iter().any(|row| row.after_gap) || (has_gap && borrows()) {
                return None;
            }
            // A top header alone looks like one more row, so only the number of rows can tell.
            let header_fits = run.is_multiple_of(layout.height()) && !run.is_multiple_of(layout.order);
            if (layout.top && !layout.left && !header_fits) || (layout.order == 1 && !(layout.top && layout.left)) {
                return None;
            }
            // A damaged table less its last row can look like a smaller one with a left header.
            let is_last_row = |next: &&Row| {
                !next.after_gap
                    && next.width().abs_diff(layout.width()) <= 1
                    && (tally.distinct(document.row(next)) < next.width() || goes_on && document.is_numeric(next))
            };
            if layout.left
                && !layout.top
                && !(goes_on && run.is_multiple_of(layout.order))
                && next.filter(is_last_row).is_some()
            {
                return None;
            }
            let alphabet = tally.alphabet(document, &grid)?;
            let top_fits = grid.top.as_ref().is_none_or(|top| tally.same_set(top, &alphabet));
            // A left header need not be the elements: it may only number the rows, or name rows of numbers. But below
            // a number in the corner it is the first column of a damaged table.
            let corner = layout.corner(document, rows);
            let may_differ = layout.order > 1 && !corner.is_some_and(|corner| document.is_number(corner));
            let left_fits = grid.left.as_ref().is_none_or(|left| {
                let is_words = || {
                    left.iter().all(|&cell| !document.is_number(cell))
                        && alphabet.iter().all(|&cell| document.is_number(cell))
                };
                tally.same_set(left, &alphabet)
                    || (may_differ && (counts_up(left) || is_words()) && tally.distinct(left) == left.len())
            });
            // For order 1, only the corner and the end of the rows tell the headers from a title such as "Quandle 1".
            let is_sign = |corner: Cell| corner != alphabet[0] && !document.is_number(corner);
            let corner_fits = layout.order > 1 || (!goes_on && corner.map_or(alphabet == [0], is_sign));
            // A title such as "Quandle 2" that comes twice is balanced too.
            let is_title =
                layout.order == 2 && !layout.top && document.is_number(alphabet[0]) != document.is_number(alphabet[1]);
            (top_fits && left_fits && corner_fits && !is_title)
                .then_some((Grid { is_balanced: true, ..grid }, layout.height()))
        },
    )
}
