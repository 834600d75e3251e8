//! Tables in one list: of all the entries, of tuples, or of translations.

use rustc_hash::FxHashMap;

use super::cycles::{self, Bracketed};
use super::{Finder, translations};
use crate::formats::read::ReadError;
use crate::formats::read::document::{Cell, Row, Span};
use crate::formats::read::layout::Grid;

/// Translations, with the field that holds them.
type Cycles = (Option<Cell>, Vec<Bracketed>);

impl Finder<'_> {
    /// Flat lists and lists of cycles count only in a file without grids, since beside a grid they are mostly its
    /// orbits, generators and the like. Gives a remark if one of them looks like a table all the same.
    pub(super) fn lists(&mut self) -> Result<Option<String>, ReadError> {
        let document = self.document;
        let mut cycle_lists: Vec<Cycles> = self.cycle_runs.drain(..).map(|run| (None, run)).collect();
        let named_lines = document.passages.iter().flatten().filter(|row| row.name_len > 0 && !row.bracketed);
        let mut others: Vec<Span> = named_lines.map(Row::values).filter(|values| values.len() >= 9).collect();
        let parsed: Vec<Option<Vec<Bracketed>>> =
            document.lists.iter().map(|list| Bracketed::of_list(document, &list.span)).collect();
        // Among lists of cycles, [(1,2), (1,2)] is a rack, not the rows of a table.
        let uses_cycles = parsed.iter().flatten().flatten().any(Bracketed::is_surely_cycles);
        for (list, rows) in document.lists.iter().zip(parsed) {
            match rows {
                Some(rows) if !uses_cycles && cycles::are_tuples(&rows) => {
                    self.grids.push(cycles::tuples(document, &rows)?)
                }
                Some(rows) => cycle_lists.push((list.field, rows)),
                None => others.push(list.span.clone()),
            }
        }
        if self.grids.is_empty() {
            others.iter().try_for_each(|list| self.flat_list(list))?;
        }
        if self.grids.is_empty() {
            return self.cycle_lists(&cycle_lists).map(|()| None);
        }
        Ok(self.passed_over(&others, &cycle_lists).map(|index| {
            format!("the list on line {} was not read, since the file has tables in another form", document.line(index))
        }))
    }

    fn passed_over(&mut self, flat: &[Span], cycle_lists: &[Cycles]) -> Option<usize> {
        self.sort();
        let document = self.document;
        let cycles = cycle_lists.iter().map(|(_, rows)| rows).find(|rows| {
            rows.len() > 2 && !self.is_in_table(rows[0].origin) && translations::table(document, rows).is_ok()
        });
        cycles.map(|rows| rows[0].origin).or_else(|| {
            flat.iter().find_map(|span| {
                let grid = Some(span.len().isqrt()).filter(|order| *order > 2 && order * order == span.len());
                let grid = Grid::flat(span.start, grid.filter(|_| !self.is_in_table(span.start))?);
                self.tally.alphabet(document, &grid).map(|_| span.start)
            })
        })
    }

    fn cycle_lists(&mut self, lists: &[Cycles]) -> Result<(), ReadError> {
        let read: Vec<(Option<Cell>, Result<Grid, ReadError>)> =
            lists.iter().map(|(field, rows)| (*field, translations::table(self.document, rows))).collect();
        // A field that never holds as many permutations as points, in several records, holds generators.
        let mut uses: FxHashMap<Cell, (usize, usize)> = FxHashMap::default();
        for (field, grid) in &read {
            if let Some(field) = field {
                let uses = uses.entry(*field).or_default();
                *(if grid.is_ok() { &mut uses.0 } else { &mut uses.1 }) += 1;
            }
        }
        let has_tables = read.iter().any(|(_, grid)| grid.is_ok());
        for (field, grid) in read {
            if !(has_tables && field.is_some_and(|field| uses[&field].0 == 0 && uses[&field].1 > 1)) {
                self.grids.push(grid?);
            }
        }
        Ok(())
    }

    /// A list of about n² entries with about n values, as Mace4, Magma and MATLAB write a table.
    fn flat_list(&mut self, span: &Span) -> Result<(), ReadError> {
        let cells = &self.document.cells[span.clone()];
        let counts = self.tally.count([cells].into_iter(), 0);
        let order = counts.iter().filter(|entry| entry.1 > 1).count();
        let is_numeric = counts.iter().all(|entry| entry.1 == 1 || self.document.is_number(entry.0));
        let is_close = order > 2
            && counts.len() <= order + 2
            && 2 * cells.len() > order * order
            && cells.len() < 2 * order * order;
        if (order > 1 && cells.len() == order * order && counts.iter().all(|entry| entry.1 == order))
            || (is_close && is_numeric)
        {
            self.flat(span.clone())?;
        }
        Ok(())
    }

    pub(super) fn flat(&mut self, span: Span) -> Result<(), ReadError> {
        let order = span.len().isqrt();
        if order * order != span.len() {
            return Err(self
                .document
                .damage(span.start, format!("the table has {} entries, which is not a square", span.len())));
        }
        self.grids.push(Grid::flat(span.start, order));
        Ok(())
    }
}
