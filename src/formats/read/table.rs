//! What every reader delivers: tables whose elements are known, but whose axioms are not yet checked.

use crate::algebra::Point;
use crate::formats::{Label, Labels, Side, Stored};

/// Which translations of a table are the automorphisms, as far as its file tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Orientation {
    Unstated,
    Stated(Side),
    /// The file lists the translations themselves, as permutations, so there is no side to choose.
    Translations,
}

#[derive(Debug)]
pub(super) struct Table {
    /// Positions, row by row as in the file.
    pub(super) entries: Vec<Point>,
    pub(super) labels: Labels,
    /// The line on which each row starts. There is one row for each element.
    pub(super) lines: Vec<usize>,
    pub(super) orientation: Orientation,
    /// The labels were taken from a diagonal of numbers that are out of order.
    pub(super) has_shuffled_diagonal: bool,
    /// The entries were written as numbers that count from this one, and not as labels.
    pub(super) counted_from: Option<usize>,
}

/// One thing in a file.
#[derive(Debug)]
pub(super) enum Item {
    Table(Table),
    /// Something that is stored as more than a table, such as an `Aff` or a cocycle, with its line.
    Built(Stored, usize),
}

impl Item {
    pub(super) fn line(&self) -> usize {
        match self {
            Item::Table(table) => table.lines[0],
            Item::Built(_, line) => *line,
        }
    }
}

/// A square table with its entries as the file has them. It need not be a quandle.
#[derive(Debug)]
pub(crate) struct Square {
    /// The distinct entries.
    pub(crate) values: Vec<Label>,
    /// Each entry as an index into `values`.
    pub(crate) rows: Vec<Vec<u32>>,
    pub(super) line: usize,
}

impl Table {
    pub(super) fn order(&self) -> usize {
        self.lines.len()
    }

    pub(super) fn into_square(self) -> Square {
        let written = |x: usize| match self.counted_from {
            Some(first) => Label::from(first + x),
            None => self.labels.at(x),
        };
        let widened = |row: &[Point]| row.iter().map(|&x| u32::from(x)).collect();
        Square {
            values: (0..self.order()).map(written).collect(),
            rows: self.entries.chunks(self.order()).map(widened).collect(),
            line: self.lines[0],
        }
    }
}
