//! Tables whose lines are not their rows: wrapped, cut into columns, or side by side.

use super::Finder;
use crate::formats::read::ReadError;
use crate::formats::read::document::{Cell, Row};
use crate::formats::read::layout::{self, Body, Grid};

impl Finder<'_> {
    /// The balanced tables of one order that fill a run of cells.
    fn tiling(&mut self, span: std::ops::Range<usize>) -> Option<Vec<Grid>> {
        let order = self.tally.distinct(&self.document.cells[span.clone()]);
        if order < 2 || !span.len().is_multiple_of(order * order) {
            return None;
        }
        let grids: Vec<Grid> = span.step_by(order * order).map(|start| Grid::flat(start, order)).collect();
        grids.iter().all(|grid| self.tally.alphabet(self.document, grid).is_some()).then_some(grids)
    }

    /// Lines of numbers that are not rows: either rows are wrapped, or each line is a whole table.
    pub(super) fn wrapped(&mut self, block: &[Row]) -> Result<bool, ReadError> {
        let span = block[0].span.start..block[block.len() - 1].span.end;
        // Rows of the right width that make no table are damage, even if their cells could be cut another way.
        if let Some(grids) = self.tiling(span).filter(|grids| grids[0].order != block[0].width()) {
            self.grids.extend(grids);
            return Ok(true);
        }
        let is_whole = |finder: &mut Self, row: &Row| {
            row.width() >= 9 && finder.tiling(row.span.clone()).is_some_and(|grids| grids.len() == 1)
        };
        let is_square = block.iter().filter(|row| row.width().abs_diff(block.len()) <= 1).count() > block.len() / 2;
        if is_square || !block.iter().take(8).any(|row| is_whole(self, row)) {
            return Ok(false);
        }
        for row in block.iter().filter(|row| row.width() > 1) {
            self.flat(row.span.clone())?;
        }
        Ok(true)
    }

    /// Takes the rows if they are several tables of one order, next to each other.
    pub(super) fn side_by_side(&mut self, rows: &[Row]) -> bool {
        let (height, width) = (rows.len(), rows[0].width());
        if height < 3 || width <= height || !width.is_multiple_of(height) || rows.iter().any(|row| row.width() != width)
        {
            return false;
        }
        let mut table = |offset: usize| {
            let part = |row: &Row| Row::new(row.span.start + offset..row.span.start + offset + height);
            let parts: Vec<Row> = rows.iter().map(part).collect();
            layout::intact(self.document, self.tally, &parts, height).filter(|found| found.1 == height)
        };
        let grids: Option<Vec<Grid>> = (0..width).step_by(height).map(|offset| Some(table(offset)?.0)).collect();
        // The first rows of a larger table can fall into squares too, but those are equal or have different elements.
        let document = self.document;
        let are_tables = |grids: &Vec<Grid>| {
            self.tally.same_set(&grids[0].diagonal(document), &grids[1].diagonal(document))
                && grids.iter().any(|grid| !grid.rows(document).eq(grids[0].rows(document)))
        };
        grids.filter(are_tables).map(|grids| self.grids.extend(grids)).is_some()
    }

    /// A table printed some columns at a time, each part under a heading, as MATLAB and Octave print a wide one. Its
    /// first `order` rows are alike. Gives the number of lines it takes, or 0.
    pub(super) fn in_columns(&mut self, rows: &[Row], order: usize) -> usize {
        let document = self.document;
        let (mut parts, mut width): (Vec<&[Row]>, usize) = (Vec::new(), 0);
        for chunk in rows.chunks(order + 1) {
            let (part, heading) = chunk.split_at(order.min(chunk.len()));
            width += part[0].width();
            if part.len() < order || part.iter().any(|row| row.width() != part[0].width() || !document.is_numeric(row))
            {
                return 0;
            }
            parts.push(part);
            if width >= order || heading.iter().all(|row| document.is_numeric(row)) {
                break;
            }
        }
        if width != order || parts.len() < 2 {
            return 0;
        }
        let row = |x: usize| parts.iter().flat_map(move |part| document.row(&part[x]));
        let cells: Vec<Cell> = (0..order).flat_map(row).copied().collect();
        let origins = parts[0].iter().map(|row| row.span.start).collect();
        self.grids.push(Grid::new(order, Body::Derived { cells, origins, has_side: true }));
        parts.len() * (order + 1) - 1
    }
}
