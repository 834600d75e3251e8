//! The two conventions for writing a table.

use crate::algebra::Rack;

/// Which translations of a table are the automorphisms: its rows (left, as in the paper) or its columns (right).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Left,
    Right,
}

impl Side {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Side::Left => "left",
            Side::Right => "right",
        }
    }

    /// The entry in this row and column, when the table of q is written for this side.
    pub(super) fn entry(self, q: &Rack, row: usize, column: usize) -> usize {
        match self {
            Side::Left => q.op(row, column),
            Side::Right => q.op(column, row),
        }
    }

    /// The kind of line that holds a translation.
    pub(super) fn line(self) -> &'static str {
        match self {
            Side::Left => "row",
            Side::Right => "column",
        }
    }

    pub(crate) fn other(self) -> Side {
        match self {
            Side::Left => Side::Right,
            Side::Right => Side::Left,
        }
    }

    pub(crate) fn named(name: &str) -> Option<Side> {
        [Side::Left, Side::Right]
            .into_iter()
            .find(|side| side.name() == name)
    }
}
