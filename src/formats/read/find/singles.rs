//! Tables of order 1, which only their surroundings tell from a size, a count or a number.

use rustc_hash::FxHashSet;

use super::Finder;
use crate::formats::read::document::{Document, Row, Span};
use crate::formats::read::layout::Grid;

/// What leads up to a cell: the nearest word, without its digits, and how far back that is.
fn lead(document: &Document, index: usize) -> Option<(usize, &str)> {
    let mut before = document.cells[..index].iter().rev().take(4).enumerate();
    before.find_map(|(distance, &cell)| {
        Some((distance, document.text(cell)?.trim_end_matches(|c: char| c.is_ascii_digit())))
    })
}

impl Finder<'_> {
    /// `nested` are those in double brackets.
    pub(super) fn singles(&mut self, nested: Vec<Grid>, has_tables_in_lines: bool) {
        let document = self.document;
        // Above tables in lines of text, `[[1]]` is a heading, as R prints one.
        let is_element = |grid: &Grid| document.cells[grid.origin(0, 0)] <= 1 || document.cells.len() <= 2;
        let has_lines = has_tables_in_lines
            || document.passages.iter().flatten().filter(|row| row.width() > 2 && document.is_numeric(row)).count() > 1;
        let alike = self.introduced_like_the_others();
        self.grids.extend(nested.into_iter().filter(|grid| !has_lines && is_element(grid)));
        if !document.is_latex {
            self.single_entries();
        }
        self.grids.extend(alike);
    }

    /// A lone `0` or `1` with the same title or name as the tables of the file.
    fn introduced_like_the_others(&mut self) -> Vec<Grid> {
        let document = self.document;
        let lists = document.lists.iter().filter(|list| !list.is_index).map(|list| &list.span);
        let spans = document.passages.iter().flatten().map(|row| &row.span).chain(lists);
        let is_lone = |span: &&Span| span.len() == 1 && document.cells[span.start] <= 1;
        let mut lone: Vec<usize> = spans.filter(is_lone).map(|span| span.start).collect();
        if lone.is_empty() {
            return Vec::new();
        }
        self.sort();
        let bare = self.grids.iter().filter(|grid| grid.top.is_none() && grid.left.is_none());
        let leads: FxHashSet<(usize, &str)> = bare.filter_map(|grid| lead(document, grid.origin(0, 0))).collect();
        lone.retain(|&index| {
            !self.is_in_table(index) && lead(document, index).is_some_and(|lead| leads.contains(&lead))
        });
        lone.into_iter().map(|index| Grid::flat(index, 1)).collect()
    }

    /// A line with just `0` or `1` is the quandle of order 1 only where it cannot be a size, a count or a number.
    fn single_entries(&mut self) {
        let document = self.document;
        let is_lone = |row: &Row| row.width() == 1 && document.is_number(document.cells[row.span.start]);
        let lone_lines = document.passages.iter().flatten().filter(|row| is_lone(row) && !row.bracketed).count();
        let others = self.grids.len();
        let is_heading = |row: &Row| row.bracketed && is_lone(row) && document.cells[row.span.start] > 1;
        let has_headings = document.passages.iter().flatten().any(is_heading);
        for rows in &document.passages {
            for (index, row) in
                rows.iter().enumerate().filter(|(_, row)| is_lone(row) && document.cells[row.span.start] <= 1)
            {
                let next = rows.get(index + 1).filter(|next| !next.after_gap);
                let stands_alone = row.after_gap && next.is_none() && lone_lines == 1 && others != 1;
                let follows_size =
                    !row.after_gap && index > 0 && document.row(&rows[index - 1]) == [1] && next.is_none_or(is_lone);
                if (row.bracketed
                    && !has_headings
                    && next.is_none_or(|next| !self.document.is_numeric(next) || is_lone(next)))
                    || stands_alone
                    || follows_size
                {
                    self.grids.push(Grid::flat(row.span.start, 1));
                }
            }
        }
    }
}
