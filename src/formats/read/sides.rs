//! Checks the axioms, and settles whether the rows or the columns of each table are its translations.

use std::rc::Rc;

use super::document::Document;
use super::layout::{Body, Grid, Tally};
use super::naming::Naming;
use super::{ReadError, stated};
use crate::algebra::{Point, Quandle, Witness};
use crate::control::Task;
use crate::formats::{Labelled, Labels, Side, axioms};

/// Tile by tile, to stay within the cache.
fn transposed(order: usize, cells: &[Point]) -> Vec<Point> {
    const TILE: usize = 32;
    let mut result = vec![0; cells.len()];
    for top in (0..order).step_by(TILE) {
        crate::control::checkpoint();
        for (y, row) in result.chunks_exact_mut(order).enumerate() {
            (top..order.min(top + TILE)).for_each(|x| row[x] = cells[x * order + y]);
        }
    }
    result
}

fn oriented(order: usize, cells: Vec<Point>, side: Side) -> Vec<Point> {
    if side == Side::Left { cells } else { transposed(order, &cells) }
}

/// Whether the row (left) or the column (right) with this index is a permutation.
fn is_permutation(order: usize, cells: &[Point], side: Side, index: usize) -> bool {
    let mut seen = vec![false; order];
    let (start, step) = if side == Side::Left { (index * order, 1) } else { (index, order) };
    cells[start..].iter().step_by(step).take(order).all(|&x| !std::mem::replace(&mut seen[x as usize], true))
}

/// The quandles that one table can be read as.
#[derive(Debug)]
enum Readings {
    /// The side was stated, or makes no difference.
    Settled(Quandle),
    Only(Side, Quandle),
    Both {
        left: Quandle,
        right: Quandle,
    },
}

struct Table<'a> {
    document: &'a Document,
    grid: &'a Grid,
    naming: Naming,
    sides: &'a [Side],
}

impl Table<'_> {
    fn readings(&self, tally: &mut Tally) -> Result<Readings, ReadError> {
        let order = self.grid.order;
        let cells = self.naming.positions(self.document, tally, self.grid)?;
        if self.naming.is_shuffled {
            self.refuse_rack(tally)?;
        }
        let plausible = |side: Side| self.sides.contains(&side) && is_permutation(order, &cells, side, 0);
        let try_left = plausible(Side::Left);
        let right = plausible(Side::Right).then(|| Quandle::checked(order, transposed(order, &cells)).ok()).flatten();
        let left = try_left.then(|| Quandle::checked(order, cells).ok()).flatten();
        Ok(match (left, right) {
            (None, None) => return Err(self.diagnose(&self.naming.positions(self.document, tally, self.grid)?)),
            (Some(left), Some(right)) if left != right => Readings::Both { left, right },
            (Some(q), Some(_)) => Readings::Settled(q),
            (Some(q), None) | (None, Some(q)) if self.sides.len() == 1 => Readings::Settled(q),
            (Some(q), None) => Readings::Only(Side::Left, q),
            (None, Some(q)) => Readings::Only(Side::Right, q),
        })
    }

    /// Renaming by the diagonal could turn a rack into some unrelated quandle.
    fn refuse_rack(&self, tally: &mut Tally) -> Result<(), ReadError> {
        let (order, as_it_stands) = (self.grid.order, self.naming.sorted(self.document));
        let cells = as_it_stands.positions(self.document, tally, self.grid)?;
        if !self.sides.iter().any(|&side| Quandle::is_rack(order, &oriented(order, cells.clone(), side))) {
            return Ok(());
        }
        let Err(witness @ Witness::NotIdempotent { x, .. }) = Quandle::checked(order, cells) else { return Ok(()) };
        let reason = axioms::explain(&witness, &as_it_stands.labels(self.document, self.grid), Side::Left);
        Err(self.document.damage(self.grid.origin(x, x), format!("the table is a rack but not a quandle: {reason}")))
    }

    /// Reports the fault on the side that comes closer to being a quandle.
    fn diagnose(&self, cells: &[Point]) -> ReadError {
        let order = self.grid.order;
        let permutations = |side: &Side| (0..order).filter(|&index| is_permutation(order, cells, *side, index)).count();
        let side = self.sides.iter().copied().rev().max_by_key(permutations).unwrap_or(Side::Left);
        let check = |side: Side| Quandle::checked(order, oriented(order, cells.to_vec(), side));
        let witness = check(side).expect_err("every allowed side has failed");
        let (x, y) = match witness {
            Witness::NotIdempotent { x, .. } => (x, x),
            Witness::NotBijective { x, z, .. } | Witness::NotDistributive { x, z, .. } => (x, z),
            _ => (0, 0),
        };
        let (row, column) = if side == Side::Left { (x, y) } else { (y, x) };
        let mut cause = format!(
            "the table is not a quandle: {}",
            axioms::explain(&witness, &self.naming.labels(self.document, self.grid), side)
        );
        let other = if side == Side::Left { Side::Right } else { Side::Left };
        if check(other).is_ok() {
            cause += &format!("; it is one with the side \"{}\"", other.name());
        }
        self.document.damage(self.naming.origin(self.grid, row, column), cause)
    }
}

/// How many tables of one kind there are, and the line of the first.
#[derive(Clone, Copy, Debug, Default)]
struct Count {
    tables: usize,
    line: usize,
}

impl Count {
    fn add(&mut self, line: usize) {
        *self = Count { tables: self.tables + 1, line: if self.tables == 0 { line } else { self.line } };
    }

    fn subject(self, total: usize) -> String {
        match self.tables {
            _ if total == 1 => "the table".into(),
            1 => format!("the table on line {}", self.line),
            tables => format!("{tables} tables (the first on line {})", self.line),
        }
    }
}

/// The quandles, and remarks on whatever had to be assumed.
pub(super) fn settle(
    document: &Document,
    grids: &[Grid],
    tally: &mut Tally,
    given: Option<Side>,
) -> Result<(Vec<Rc<Labelled>>, Vec<String>), ReadError> {
    let [mut left, mut right, mut both, mut shuffled] = [Count::default(); 4];
    let mut tables: Vec<(Readings, Labels)> = Vec::with_capacity(grids.len());
    let task = Task::start("checking tables".into(), grids.len());
    for (grid, stated) in grids.iter().zip(stated::sides(document, grids)) {
        task.reach(tables.len());
        let line = document.line(grid.origin(0, 0));
        let has_side = !matches!(grid.body, Body::Derived { has_side: false, .. });
        let sides: &[Side] = match if has_side { given.or(stated) } else { Some(Side::Left) } {
            Some(Side::Left) => &[Side::Left],
            Some(Side::Right) => &[Side::Right],
            None => &[Side::Left, Side::Right],
        };
        let table = Table { document, grid, naming: Naming::of(document, tally, grid)?, sides };
        let readings = table.readings(tally)?;
        match readings {
            Readings::Only(Side::Left, _) => left.add(line),
            Readings::Only(Side::Right, _) => right.add(line),
            Readings::Both { .. } => both.add(line),
            Readings::Settled(_) => {}
        }
        if table.naming.is_shuffled {
            shuffled.add(line);
        }
        tables.push((readings, table.naming.labels(document, grid)));
    }
    let side = if right.tables > 0 && left.tables == 0 { Side::Right } else { Side::Left };
    let quandles = tables.into_iter().map(|(readings, labels)| match readings {
        Readings::Both { right, .. } if side == Side::Right => Labelled::new(right, labels),
        Readings::Both { left: q, .. } | Readings::Only(_, q) | Readings::Settled(q) => Labelled::new(q, labels),
    });
    Ok((quandles.collect(), remarks([left, right, both, shuffled], grids.len())))
}

fn remarks([left, right, both, shuffled]: [Count; 4], total: usize) -> Vec<String> {
    let mut remarks = Vec::new();
    if right.tables > 0 && left.tables > 0 {
        let (rows, columns) = (left.subject(total), right.subject(total));
        remarks.push(format!(
            "the file mixes sides: the rows act in {rows}, and the columns in {columns}, which qsh transposed"
        ));
    } else if right.tables > 0 {
        remarks.push(format!(
            "the columns act, not the rows, in {}, so qsh transposed to its left convention",
            right.subject(total)
        ));
    }
    if both.tables > 0 {
        let choice = match (left.tables > 0, right.tables > 0) {
            (false, true) => "took the columns, as in the file's other tables; pass \"left\" for the rows",
            (true, false) => "took the rows, as in the file's other tables; pass \"right\" for the columns",
            _ => "took the rows (left); pass \"right\" as a second argument for the columns",
        };
        remarks.push(format!(
            "rows and columns both work in {}, usually as different quandles, and qsh {choice}",
            both.subject(total)
        ));
    }
    if shuffled.tables > 0 {
        remarks.push(format!(
            "the diagonal of {} is out of order, and was taken to name the elements",
            shuffled.subject(total)
        ));
    }
    remarks
}
