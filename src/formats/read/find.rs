//! Finds the tables of a document among its other content.

use rustc_hash::FxHashMap;

use super::ReadError;
use super::cycles::{self, Bracketed};
use super::document::{Cell, Document, List, Nest, Row};
use super::layout::{self, Grid, Tally};
use crate::formats::counted;

struct Finder<'a> {
    document: &'a Document,
    tally: &'a mut Tally,
    grids: Vec<Grid>,
    /// Lines of cycles, which count only if there is no grid.
    cycle_runs: Vec<Vec<Bracketed>>,
}

/// Grids come first. Flat lists and lists of cycles count only in a file without grids, since beside a grid they are
/// its orbits, generators and the like.
pub(super) fn grids(document: &Document, tally: &mut Tally) -> Result<Vec<Grid>, ReadError> {
    let mut finder = Finder { document, tally, grids: Vec::new(), cycle_runs: Vec::new() };
    let singles = finder.nests()?;
    let in_brackets = finder.grids.len();
    for passage in &document.passages {
        finder.passage(passage)?;
    }
    let in_lines = finder.grids.len() - in_brackets;
    finder.lists()?;
    if let Some(line) =
        document.unmatched.filter(|_| finder.grids.len() > in_lines || in_lines == 0 && !document.nests.is_empty())
    {
        return Err(ReadError::Damaged { line, cause: "a bracket has no partner, so a table may be cut short".into() });
    }
    // Above tables in lines of text, `[[1]]` is a heading, as R prints one.
    let is_element = |grid: &Grid| document.cells[grid.origin(0, 0)] <= 1 || document.cells.len() <= 2;
    let has_lines = in_lines > 0
        || document.passages.iter().flatten().filter(|row| row.width() > 2 && finder.is_numeric(row)).count() > 1;
    finder.grids.extend(singles.into_iter().filter(|grid| !has_lines && is_element(grid)));
    finder.single_entries();
    finder.grids.sort_by_key(|grid| grid.origin(0, 0));
    if finder.grids.is_empty() { Err(ReadError::NoTable) } else { Ok(finder.grids) }
}

impl Finder<'_> {
    /// Takes the tables in nested brackets, and gives back those of one entry.
    fn nests(&mut self) -> Result<Vec<Grid>, ReadError> {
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
            } else if has_cycles {
                uses.1 += 1;
            } else if rows.len() == 1 && rows[0].width() == 1 {
                singles.push(nest);
            } else {
                suspects.extend(layout::resembles_table(document, self.tally, rows).then_some(nest));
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
                let (grid, used) = layout::damaged(document, self.tally, &nest.rows)?;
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

    fn is_numeric(&self, row: &Row) -> bool {
        self.document.row(row).iter().all(|&cell| self.document.is_number(cell))
    }

    /// Goes down lines of text, taking tables, stopping at a damaged one, and passing over the rest.
    fn passage(&mut self, rows: &[Row]) -> Result<(), ReadError> {
        let (mut at, mut run_end, mut tried_until) = (0, 0, 0);
        while let Some(row) = rows.get(at) {
            let rest = &rows[at..];
            if at >= run_end {
                run_end =
                    at + 1 + rest[1..].iter().take_while(|next| !next.after_gap && next.width() == row.width()).count();
            }
            if let Some((grid, used)) = layout::intact(self.document, self.tally, rest, run_end - at) {
                self.refuse_extra_row(&grid, &rest[used..])?;
                self.grids.push(grid);
                at += used;
                continue;
            }
            let mut used = self.bracketed_lines(rest)?;
            if used == 0 && at >= tried_until && row.width() > 2 && !row.bracketed && self.is_numeric(row) {
                let block = 1 + rest[1..].iter().take_while(|next| !next.after_gap && self.is_numeric(next)).count();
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

    fn refuse_extra_row(&mut self, grid: &Grid, after: &[Row]) -> Result<(), ReadError> {
        let is_row = |row: &Row| !row.after_gap && row.width() == grid.order && self.is_numeric(row);
        match after {
            [extra, rest @ ..]
                if grid.order > 2
                    && grid.left.is_none()
                    && is_row(extra)
                    && rest.first().is_none_or(|row| row.after_gap) =>
            {
                let cause = format!(
                    "the table has {} of {} entries; it must be square",
                    counted(grid.order + 1, "row"),
                    grid.order
                );
                Err(self.document.damage(extra.span.start, cause))
            }
            _ => Ok(()),
        }
    }

    /// Lines that each hold a tuple or a translation. Gives how many.
    fn bracketed_lines(&mut self, rows: &[Row]) -> Result<usize, ReadError> {
        let block = rows.iter().enumerate().take_while(|(index, row)| *index == 0 || !row.after_gap);
        let run: Vec<Bracketed> = block.map_while(|(_, row)| Bracketed::of_line(self.document, row)).collect();
        let len = run.len();
        if len < 2 || !run.iter().any(Bracketed::has_brackets) {
            return Ok(0);
        }
        if cycles::are_tuples(&run) {
            self.grids.push(cycles::tuples(self.document, &run)?);
        } else {
            self.cycle_runs.push(run);
        }
        Ok(len)
    }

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
    fn wrapped(&mut self, block: &[Row]) -> Result<bool, ReadError> {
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

    fn flat(&mut self, span: std::ops::Range<usize>) -> Result<(), ReadError> {
        let order = span.len().isqrt();
        if order * order != span.len() {
            return Err(self
                .document
                .damage(span.start, format!("the table has {} entries, which is not a square", span.len())));
        }
        self.grids.push(Grid::flat(span.start, order));
        Ok(())
    }

    /// Gives the number of lines that the damaged table at the start takes, or 0 if there is none.
    fn damaged(&mut self, rows: &[Row]) -> Result<usize, ReadError> {
        let document = self.document;
        // Whether a line is mostly numbers, and whether it is mostly numbers or letters, sets a table apart from prose.
        let mostly = |row: &Row, test: &dyn Fn(Cell) -> bool| {
            2 * document.row(row).iter().filter(|&&cell| test(cell)).count() > row.width()
        };
        let is_short =
            |cell: Cell| document.is_number(cell) || document.text(cell).is_some_and(|text| text.chars().count() < 3);
        let kind = |row: &Row| (mostly(row, &|cell| document.is_number(cell)), mostly(row, &is_short));
        let width = rows[0].width().max(rows.get(1).map_or(0, Row::width));
        // Brackets of very different lengths are whole tables, not rows.
        let is_flat =
            |row: &Row| row.bracketed && 2 * row.width().min(rows[0].width()) < row.width().max(rows[0].width());
        let belongs = |row: &Row| !row.after_gap && kind(row) == kind(&rows[0]) && row.width() > 1 && !is_flat(row);
        let block = &rows[..1 + rows[1..].iter().take(width).take_while(|row| belongs(row)).count()];
        // A title or a size can stand right above a table, which the next line then starts.
        let is_title = |tally: &mut Tally| {
            let run = block[1..].iter().take_while(|row| row.width() == block[1].width()).count();
            layout::intact(document, tally, &rows[1..], run).is_some_and(|(grid, used)| {
                used + 1 >= block.len()
                    && (grid.left.is_none() || tally.distinct(document.row(&rows[0])) == rows[0].width())
            })
        };
        if rows[0].width() < 2 || !layout::resembles_table(document, self.tally, block) || is_title(self.tally) {
            return Ok(0);
        }
        let (grid, used) = layout::damaged(document, self.tally, block)?;
        self.grids.push(grid);
        Ok(used)
    }

    fn lists(&mut self) -> Result<(), ReadError> {
        let document = self.document;
        let mut cycle_lists: Vec<(Option<Cell>, Vec<Bracketed>)> = Vec::new();
        let mut others = Vec::new();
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
                None => others.push(list),
            }
        }
        if self.grids.is_empty() {
            others.into_iter().try_for_each(|list| self.flat_list(list))?;
        }
        if !self.grids.is_empty() {
            return Ok(());
        }
        cycle_lists.extend(self.cycle_runs.drain(..).map(|run| (None, run)));
        let read: Vec<(Option<Cell>, Result<Grid, ReadError>)> =
            cycle_lists.iter().map(|(field, rows)| (*field, cycles::translations(document, rows))).collect();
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
    fn flat_list(&mut self, list: &List) -> Result<(), ReadError> {
        let cells = &self.document.cells[list.span.clone()];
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
            self.flat(list.span.clone())?;
        }
        Ok(())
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
                if (row.bracketed && !has_headings && next.is_none_or(|next| !self.is_numeric(next) || is_lone(next)))
                    || stands_alone
                    || follows_size
                {
                    self.grids.push(Grid::flat(row.span.start, 1));
                }
            }
        }
    }
}
