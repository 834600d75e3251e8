//! The name of one share of a catalogue.

/// Share number `index` of `count`, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Part {
    pub(crate) index: usize,
    pub(crate) count: usize,
}

impl Part {
    pub(crate) const WHOLE: Part = Part { index: 0, count: 1 };

    /// Pieces of work are numbered from 0, and dealt to the shares in turn.
    pub(crate) fn has(self, piece: usize) -> bool {
        piece % self.count == self.index
    }
}
