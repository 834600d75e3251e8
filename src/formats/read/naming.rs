//! Finds the labels of a grid, and rewrites its entries as positions.

use super::ReadError;
use super::document::{Cell, Document};
use super::layout::{Grid, Tally, counts_up};
use crate::algebra::Point;
use crate::control::checkpoint;
use crate::formats::{Label, Labels, counted, join};
use crate::limits::TABLE_ORDER;

/// How the elements of a grid are named and ordered.
#[derive(Debug)]
pub(super) struct Naming {
    /// The cell that stands for each position.
    names: Vec<Cell>,
    /// The grid's row for each position, and its column.
    rows: Vec<usize>,
    /// Labels that replace the names.
    declared: Option<Vec<Cell>>,
    /// The names come from the diagonal, and are numbers out of order.
    pub(super) is_shuffled: bool,
}

impl Naming {
    /// Headers name the elements if they list them; else a declared list does; else the diagonal.
    pub(super) fn of(document: &Document, tally: &mut Tally, grid: &Grid) -> Result<Naming, ReadError> {
        let order = TABLE_ORDER.check(&grid.order)?;
        let diagonal = grid.diagonal(document);
        let mut alphabet = diagonal.clone();
        if !grid.is_balanced || tally.distinct(&diagonal) < order {
            // The commonest values, so that a stray entry is reported as such.
            let mut counts = tally.count(grid.rows(document).chain(grid.top.as_deref()), usize::MAX);
            counts.sort_by_key(|entry| std::cmp::Reverse(entry.1));
            alphabet = counts.iter().take(order).map(|entry| entry.0).collect();
            if alphabet.len() < order {
                let cause = format!(
                    "the table has {order} rows but only {}, so it is not idempotent",
                    counted(alphabet.len(), "different entry")
                );
                return Err(document.damage(grid.origin(0, 0), cause));
            }
        }
        let declared = grid.declared.clone().map(|span| document.cells[span].to_vec());
        let declared = declared.filter(|labels| labels.len() == order && tally.distinct(labels) == order);
        let counts_up = counts_up(&diagonal);
        let mut listing =
            |header: Option<&Vec<Cell>>| header.filter(|header| tally.same_set(header, &alphabet)).cloned();
        let (top, left) = (listing(grid.top.as_ref()), listing(grid.left.as_ref()));
        let mut naming = Naming { names: diagonal, rows: (0..order).collect(), declared: None, is_shuffled: false };
        if let Some(names) = top.or(left.clone()).or_else(|| listing(declared.as_ref().filter(|_| !counts_up))) {
            if let Some(left) = left {
                naming.rows = with_positions(tally, &left, |position| {
                    names.iter().map(|&name| position[name as usize] as usize - 1).collect()
                });
            }
            naming.names = names;
        } else if tally.same_set(&naming.names, &alphabet) {
            let is_numeric = naming.names.iter().all(|&cell| document.is_number(cell));
            naming.is_shuffled =
                is_numeric && !counts_up && !naming.names.iter().map(|&cell| document.label(cell)).is_sorted();
            naming.declared = declared.filter(|_| counts_up);
        } else {
            naming.names = alphabet;
            naming = naming.sorted(document);
        }
        Ok(naming)
    }

    /// The table as it stands: the same names in increasing order.
    pub(super) fn sorted(&self, document: &Document) -> Naming {
        let mut names = self.names.clone();
        names.sort_by_cached_key(|&cell| document.label(cell));
        Naming { names, rows: self.rows.clone(), declared: None, is_shuffled: false }
    }

    pub(super) fn labels(&self, document: &Document, grid: &Grid) -> Labels {
        if let Some(letters) = &grid.letters {
            return Labels::list(letters.iter().map(|letter| Label::Text(letter.to_string())).collect());
        }
        Labels::list(self.declared.as_ref().unwrap_or(&self.names).iter().map(|&cell| document.label(cell)).collect())
    }

    /// The index of the cell that holds the entry at positions (x, y).
    pub(super) fn origin(&self, grid: &Grid, x: usize, y: usize) -> usize {
        grid.origin(self.rows[x], y)
    }

    /// The table in positions, row by row.
    pub(super) fn positions(
        &self,
        document: &Document,
        tally: &mut Tally,
        grid: &Grid,
    ) -> Result<Vec<Point>, ReadError> {
        with_positions(tally, &self.names, |position| {
            let mut cells = Vec::with_capacity(grid.order * grid.order);
            for &x in &self.rows {
                checkpoint();
                let (row, start) = (grid.row(document, x), cells.len());
                cells.extend(row.iter().map(|&cell| (position[cell as usize] as Point).wrapping_sub(1)));
                if let Some(y) = cells[start..]
                    .contains(&Point::MAX)
                    .then(|| row.iter().position(|&cell| position[cell as usize] == 0))
                    .flatten()
                {
                    return Err(document.damage(grid.origin(x, y), self.stray(document, row[y], x)));
                }
            }
            Ok(cells)
        })
    }

    fn stray(&self, document: &Document, cell: Cell, row: usize) -> String {
        let mut names: Vec<Label> = self.names.iter().map(|&name| document.label(name)).collect();
        names.sort();
        let list = match &names[..] {
            [first, second, .., last] if names.len() > 8 => format!("{first}, {second}, …, {last}"),
            all => join(all, ", "),
        };
        format!(
            "the entry {} in row {} of the table is not one of its elements ({list})",
            document.label(cell),
            row + 1
        )
    }
}

/// Lends a lookup from a cell to one more than its index in `names`, or 0.
fn with_positions<T>(tally: &mut Tally, names: &[Cell], work: impl FnOnce(&[u32]) -> T) -> T {
    names.iter().zip(1..).for_each(|(&name, number)| tally.0[name as usize] = number);
    let result = work(&tally.0);
    names.iter().for_each(|&name| tally.0[name as usize] = 0);
    result
}
