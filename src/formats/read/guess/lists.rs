//! Tables in one list: of all the entries, of tuples, or of translations.

use super::cycles::{self, Bracketed};
use super::grid::Grid;
use super::{Candidate, Search, Standing, Writing, resemblance, translations};
use crate::algebra::rack::Axioms;
use crate::formats::read::cells::Span;
use crate::formats::read::document::Row;

impl Search<'_> {
    /// A list of about n² entries with about n values, as Mace4, Magma and MATLAB write a table.
    pub(super) fn flat_list(&mut self, span: Span) {
        if span.len() < 4 {
            return;
        }
        let counts = self.cells.tally([self.cells.of(&span)]);
        let order = counts.iter().filter(|&&(_, count)| count > 1).count();
        let is_balanced =
            span.len() == order * order && counts.iter().all(|&(_, count)| count == order);
        let repeats_only_numbers = counts
            .iter()
            .all(|&(cell, count)| count == 1 || self.cells.is_number(cell));
        let is_damaged_at = |order: usize| {
            let surplus = span.len().abs_diff(order * order);
            let is_off_by_little = surplus <= 1 || (surplus == order && order > 3);
            order > 2 && is_off_by_little && resemblance::is_nearly_balanced(&counts, order)
        };
        // A value that comes once is a stray entry, or what is left of an element whose row is missing.
        let is_damaged = repeats_only_numbers && (is_damaged_at(order) || is_damaged_at(order + 1));
        if is_balanced || is_damaged {
            self.candidates.push(self.flat_table(span));
        }
    }

    pub(super) fn flat_table(&self, span: Span) -> Candidate {
        let order = span.len().isqrt();
        let grid = if order * order == span.len() {
            let grid = || Grid::flat(span.start, order);
            Ok(grid().if_balanced(self.cells).unwrap_or_else(grid))
        } else {
            Err(self.cells.fault(
                span.start,
                format!(
                    "the table has {} entries, which is not a square",
                    span.len()
                ),
            ))
        };
        Candidate {
            span,
            standing: Standing::Table,
            grid,
            writing: Writing::FlatList,
            field: None,
        }
    }

    /// Things in round brackets are rows if they may be and look it, and otherwise translations.
    pub(super) fn round_brackets(&mut self, list: &[Bracketed], span: Span, may_be_rows: bool) {
        // Only a rack can have translations that move everything in one cycle, and they are then all the same.
        let may_be_full_cycles = self.axioms == Axioms::Rack
            && list.iter().all(|member| member.cycles == list[0].cycles);
        let have_subscripts = list.iter().all(|member| member.owner.is_some());
        if may_be_rows && cycles::are_rows(list) && !(may_be_full_cycles && have_subscripts) {
            return self.tuples(list, span, may_be_full_cycles);
        }
        let grid = translations::table(self.cells, list, self.axioms);
        let standing = if cycles::are_generators(list) {
            Standing::Other
        } else {
            Standing::Table
        };
        self.candidates.push(Candidate {
            span,
            standing,
            grid,
            writing: Writing::Cycles,
            field: None,
        });
    }

    /// Rows written as tuples: `[(1, 3, 2), (3, 2, 1), (2, 1, 3)]`.
    fn tuples(&mut self, list: &[Bracketed], span: Span, may_be_cycles: bool) {
        let mut rows = Vec::new();
        for tuple in list {
            let mut entries = tuple.cells(self.cells);
            if entries.is_empty() {
                // What cannot be read stays as one stray entry.
                entries.push(self.cells.all[tuple.origin]);
            }
            rows.push(Row::new(self.cells.derive(entries, tuple.origin)));
        }
        let first = self.candidates.len();
        self.nested_rows(&rows);
        for (offset, candidate) in self.candidates[first..].iter_mut().enumerate() {
            candidate.span = span.start + offset..span.end;
            if let Ok(grid) = &mut candidate.grid {
                grid.may_be_cycles = may_be_cycles;
            }
        }
    }
}
