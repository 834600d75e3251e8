//! Tables in lines of text, among titles, sizes and prose.

use super::cycles::{self, Bracketed};
use super::{Finder, damage};
use crate::formats::counted;
use crate::formats::read::ReadError;
use crate::formats::read::document::{Cell, Document, Row};
use crate::formats::read::layout::{self, Grid};

/// Whether a line starts mostly with numbers, and whether mostly with numbers or letters. That sets a table apart from
/// prose.
fn kind(document: &Document, row: &Row) -> (bool, bool) {
    let cells = &document.row(row)[..row.width().min(16)];
    let mostly = |test: &dyn Fn(Cell) -> bool| 2 * cells.iter().filter(|&&cell| test(cell)).count() > cells.len();
    let is_short =
        |cell: Cell| document.is_number(cell) || document.text(cell).is_some_and(|text| text.chars().count() < 3);
    (mostly(&|cell| document.is_number(cell)), mostly(&is_short))
}

impl<'a> Finder<'a> {
    /// Goes down lines of text, taking tables, stopping at a damaged one, and passing over the rest.
    pub(super) fn passage(&mut self, rows: &'a [Row]) -> Result<(), ReadError> {
        let document = self.document;
        let (mut at, mut run_end, mut tried_until) = (0, 0, 0);
        while let Some(row) = rows.get(at) {
            let (rest, starts_run) = (&rows[at..], at >= run_end);
            if starts_run {
                let shape = (row.width(), kind(document, row));
                let is_alike = |next: &&Row| !next.after_gap && (next.width(), kind(document, next)) == shape;
                run_end = at + 1 + rest[1..].iter().take_while(is_alike).count();
            }
            let run = run_end - at;
            if let Some((grid, used)) =
                layout::intact(document, self.tally, rest, run).or_else(|| self.after_name(rest))
            {
                self.refuse_extra_row(&grid, &rest[used..])?;
                self.grids.push(grid);
                at += used;
                continue;
            }
            let mut used = self.bracketed_lines(rest)?;
            if used == 0 && starts_run && run > 2 {
                used = if self.side_by_side(&rest[..run]) { run } else { self.in_columns(rest, run) };
            }
            if used == 0 && at >= tried_until && row.width() > 2 && !row.bracketed && document.is_numeric(row) {
                let block =
                    1 + rest[1..].iter().take_while(|next| !next.after_gap && document.is_numeric(next)).count();
                used = if self.wrapped(&rest[..block])? { block } else { 0 };
                tried_until = at + block;
            }
            if used == 0 {
                used = self.damaged(rest)?;
            }
            at += used.max(1);
        }
        Ok(())
    }

    /// An intact table whose first row shares its line with a name, as in `Q = 1 3 2`.
    fn after_name(&mut self, rows: &[Row]) -> Option<(Grid, usize)> {
        let first = Row::new(rows[0].values());
        let order = Some(first.width()).filter(|&order| order > 1 && rows[0].name_len > 0)?;
        let is_row = |row: &&Row| !row.after_gap && row.width() == order && row.name_len == 0;
        let table: Vec<Row> =
            [&first].into_iter().chain(rows[1..].iter().take(order).take_while(is_row)).cloned().collect();
        layout::intact(self.document, self.tally, &table, order).filter(|_| table.len() == order)
    }

    /// A last row that is left over means that the table is not square, or that a header was taken for its first row.
    fn refuse_extra_row(&mut self, grid: &Grid, after: &[Row]) -> Result<(), ReadError> {
        let (document, order) = (self.document, grid.order);
        let Some(extra) = after.first().filter(|row| !row.after_gap && order > 2 && grid.left.is_none()) else {
            return Ok(());
        };
        let names = grid.diagonal(document);
        let may_be_header = grid.top.is_none() && grid.row(document, 0) == names;
        let is_row = |row: &Row| {
            let is_near = !row.after_gap && row.width().abs_diff(order) <= usize::from(may_be_header);
            is_near && 2 * document.row(row).iter().filter(|cell| names.contains(cell)).count() > row.width()
        };
        let is_last = after.get(1).is_none_or(|next| next.after_gap || kind(document, next) != kind(document, extra));
        if !is_last || !is_row(extra) {
            return Ok(());
        }
        let cause = match extra.width() {
            width if width != order => {
                format!("the last row has {}, but the others have {order}", counted(width, "entry"))
            }
            _ => format!("the table has {} rows of {order} entries; it must be square", order + 1),
        };
        Err(document.damage(extra.span.start, cause))
    }

    /// Lines that each hold a tuple, a translation or a list of translations. Gives how many.
    fn bracketed_lines(&mut self, rows: &'a [Row]) -> Result<usize, ReadError> {
        let run = cycles::of_lines(self.document, rows);
        // A row of a table whose labels are tuples looks like a product or a list of cycles.
        if !run.is_empty() && self.has_tuple_labels(self.block(rows)) {
            return Ok(0);
        }
        let used = if cycles::is_list(self.document, &rows[0]) { run.len().min(1) } else { run.len() };
        if cycles::are_tuples(&run) {
            self.grids.push(cycles::tuples(self.document, &run)?);
        } else if !run.is_empty() {
            self.cycle_runs.push(run);
        }
        Ok(used)
    }

    /// The lines at the start that could be rows of one table.
    fn block(&self, rows: &'a [Row]) -> &'a [Row] {
        let width = rows[0].width().max(rows.get(1).map_or(0, Row::width));
        // Brackets of very different lengths are whole tables, not rows.
        let is_flat =
            |row: &Row| row.bracketed && 2 * row.width().min(rows[0].width()) < row.width().max(rows[0].width());
        let first = kind(self.document, &rows[0]);
        let belongs = |row: &&Row| {
            !row.after_gap
                && kind(self.document, row) == first
                && row.width() > 1
                && !is_flat(row)
                && (row.name_len == 0 || rows[1].name_len > 0)
        };
        &rows[..1 + rows[1..].iter().take(width).take_while(belongs).count()]
    }

    /// Gives the number of lines that the damaged table at the start takes, or 0 if there is none.
    fn damaged(&mut self, rows: &'a [Row]) -> Result<usize, ReadError> {
        let (document, block) = (self.document, self.block(rows));
        if rows[0].ends_in_list
            && Bracketed::of_list(document, &rows[0].span).is_some()
            && !self.has_tuple_labels(block)
        {
            return Ok(0);
        }
        let is_table = rows[0].width() > 1 && damage::resembles_table(document, self.tally, block);
        let is_fragment =
            !is_table && kind(document, &rows[0]).1 && damage::resembles_fragment(document, self.tally, block);
        if !is_table && !is_fragment {
            return Ok(0);
        }
        // A title or a size can stand right above a table, which the next line then starts.
        let run = block[1..].iter().take_while(|row| row.width() == block[1].width()).count();
        let is_title = layout::intact(document, self.tally, &rows[1..], run).is_some_and(|(grid, used)| {
            let is_first_row = self.tally.distinct(document.row(&rows[0])) < rows[0].width()
                || rows[0].width() == rows[1].width() && document.is_numeric(&rows[0]);
            used + 1 >= block.len() && (grid.left.is_none() || !is_first_row)
        });
        if is_title {
            return Ok(0);
        }
        if is_fragment {
            let is_new = self.fragments.last().is_none_or(|last| last[last.len() - 1].span.end <= rows[0].span.start);
            self.fragments.extend(is_new.then_some(block));
            return Ok(0);
        }
        let (grid, used) = damage::diagnose(document, self.tally, block)?;
        self.grids.push(grid);
        Ok(used)
    }

    /// Lines that come with most tables are their data. Where they are the exception, they are damage.
    pub(super) fn refuse_fragments(&mut self, tables: usize) -> Result<(), ReadError> {
        self.sort();
        let mut fragments = std::mem::take(&mut self.fragments);
        fragments.retain(|rows| !rows.iter().any(|row| self.is_in_table(row.span.end - 1)));
        if fragments.len() <= tables.div_ceil(2) {
            for rows in fragments {
                self.grids.push(damage::diagnose(self.document, self.tally, rows)?.0);
            }
        }
        Ok(())
    }
}
