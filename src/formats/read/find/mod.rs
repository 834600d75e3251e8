//! Finds the tables of a document among its other content.

mod blocks;
mod cycles;
mod damage;
mod lines;
mod lists;
mod nests;
mod singles;
mod translations;

use super::ReadError;
use super::document::{Document, Row};
use super::layout::{Grid, Tally};
use cycles::Bracketed;

struct Finder<'a> {
    document: &'a Document,
    tally: &'a mut Tally,
    grids: Vec<Grid>,
    /// Lines of cycles, which count only if there is no grid.
    cycle_runs: Vec<Vec<Bracketed>>,
    /// Lines that may be the remains of a table, or some other data.
    fragments: Vec<&'a [Row]>,
}

/// The tables in the order of the file, and a remark on any list that might have been one more.
pub(super) fn grids(document: &Document, tally: &mut Tally) -> Result<(Vec<Grid>, Option<String>), ReadError> {
    let mut finder = Finder { document, tally, grids: Vec::new(), cycle_runs: Vec::new(), fragments: Vec::new() };
    let singles = finder.nests()?;
    let in_brackets = finder.grids.len();
    for passage in &document.passages {
        finder.passage(passage)?;
    }
    let in_lines = finder.grids.len() - in_brackets;
    finder.refuse_fragments(in_lines)?;
    let remark = finder.lists()?;
    let uses_brackets = finder.grids.len() > in_lines || in_lines == 0 && !document.nests.is_empty();
    if let Some(line) = document.unmatched.filter(|_| uses_brackets && !document.is_latex).or(document.runaway) {
        return Err(ReadError::Damaged { line, cause: "a bracket has no partner, so a table may be cut short".into() });
    }
    finder.singles(singles, in_lines > 0);
    finder.sort();
    if finder.grids.is_empty() { Err(ReadError::NoTable) } else { Ok((finder.grids, remark)) }
}

impl Finder<'_> {
    fn sort(&mut self) {
        self.grids.sort_by_key(|grid| grid.origin(0, 0));
        self.grids.dedup_by_key(|grid| grid.origin(0, 0));
    }

    /// Whether a cell belongs to one of the tables, which must be sorted.
    fn is_in_table(&self, index: usize) -> bool {
        let before = self.grids.partition_point(|grid| grid.origin(0, 0) <= index);
        self.grids[..before].last().is_some_and(|grid| index <= grid.origin(grid.order - 1, grid.order - 1))
    }
}
