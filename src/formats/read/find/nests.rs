//! Tables in nested brackets and in LaTeX arrays.

use rustc_hash::FxHashMap;

use super::cycles::{self, Bracketed};
use super::{Finder, damage};
use crate::formats::read::ReadError;
use crate::formats::read::document::{Cell, Nest, Row};
use crate::formats::read::layout::{self, Grid};

impl Finder<'_> {
    /// Takes the tables in nested brackets, and gives back those of one entry.
    pub(super) fn nests(&mut self) -> Result<Vec<Grid>, ReadError> {
        let document = self.document;
        // For each field name, how many tables and how many other things it names.
        let mut uses: FxHashMap<Option<Cell>, (usize, usize)> = FxHashMap::default();
        let (mut singles, mut suspects): (Vec<&Nest>, Vec<&Nest>) = (Vec::new(), Vec::new());
        for nest in &document.nests {
            let rows = &nest.rows[..];
            // A LaTeX array may open with a title across its columns.
            let rows = &rows[rows
                .iter()
                .take_while(|row| !row.bracketed && row.width() == 1)
                .count()
                .min(rows.len().saturating_sub(2))..];
            let uses = uses.entry(nest.field).or_default();
            let found = layout::intact(document, self.tally, rows, rows.len()).filter(|found| found.1 == rows.len());
            // Lists of permutations side by side are a table only if the permutations are its labels.
            let has_cycles = rows[0].bracketed && Bracketed::of_list(document, &rows[0].span).is_some();
            let mut is_labelled = |grid: &Grid| self.tally.distinct(&grid.diagonal(document)) == grid.order;
            if let Some((grid, _)) = found.filter(|(grid, _)| !has_cycles || is_labelled(grid)) {
                self.grids.push(Grid { declared: nest.labels.clone(), ..grid });
                uses.0 += 1;
            } else if has_cycles && !self.has_tuple_labels(rows) {
                uses.1 += 1;
            } else if self.side_by_side(rows) {
                uses.0 += 1;
            } else if rows.len() == 1 && rows[0].width() == 1 {
                singles.push(nest);
            } else {
                suspects.extend(damage::resembles_table(document, self.tally, rows).then_some(nest));
                uses.1 += 1;
            }
        }
        let has_named_tables = uses.iter().any(|(field, uses)| field.is_some() && uses.0 > 0);
        let is_other_field = |nest: &Nest, least: usize| {
            has_named_tables && nest.field.is_some() && uses[&nest.field].0 == 0 && uses[&nest.field].1 >= least
        };
        for nest in suspects {
            let is_far_from_square = nest.rows.iter().all(|row| row.width().abs_diff(nest.rows.len()) > 1);
            if !is_other_field(nest, if is_far_from_square { 1 } else { 2 }) {
                let (grid, used) = damage::diagnose(document, self.tally, &nest.rows)?;
                self.grids.push(grid);
                self.passage(&nest.rows[used..])?;
            }
        }
        singles.retain(|nest| !nest.of_sets && !is_other_field(nest, 1));
        Ok(singles
            .into_iter()
            .map(|nest| Grid { declared: nest.labels.clone(), ..Grid::flat(nest.rows[0].span.start, 1) })
            .collect())
    }

    /// Whether lists of round brackets are a table whose labels are tuples, rather than a table each.
    pub(super) fn has_tuple_labels(&mut self, rows: &[Row]) -> bool {
        let document = self.document;
        let is_tuples = |row: &Row| {
            Bracketed::of_list(document, &row.span)
                .is_none_or(|row| !row.iter().any(Bracketed::is_surely_cycles) && !cycles::are_tuples(&row))
        };
        rows.len() > 3
            && rows.len().abs_diff(rows[0].width()) <= 1
            && self.tally.count(rows.iter().map(|row| document.row(row)), usize::MAX).len() <= rows.len() + 2
            && rows.iter().all(is_tuples)
    }
}
