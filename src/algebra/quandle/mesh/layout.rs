//! Where the fibres of a mesh lie among the positions of its sum.

use crate::algebra::abelian::ListedGroup;

/// The groups A_i, laid end to end: the element a of A_i has the position `start(i) + a` in the sum.
#[derive(Clone, Debug)]
pub(super) struct Layout {
    fibres: Vec<ListedGroup>,
    /// The position of each fibre's zero, and last the order of the sum.
    starts: Vec<usize>,
}

impl Layout {
    pub(super) fn new(fibres: Vec<ListedGroup>) -> Layout {
        let mut starts = vec![0];
        for (i, fibre) in fibres.iter().enumerate() {
            starts.push(starts[i] + fibre.order);
        }
        Layout { fibres, starts }
    }

    pub(super) fn fibres(&self) -> &[ListedGroup] {
        &self.fibres
    }

    pub(super) fn start(&self, fibre: usize) -> usize {
        self.starts[fibre]
    }

    /// The order of the sum.
    pub(super) fn order(&self) -> usize {
        self.starts[self.fibres.len()]
    }

    /// The (i, a) such that the position x of the sum is the element a of A_i.
    pub(super) fn locate(&self, x: usize) -> (usize, usize) {
        let fibre = self.starts.partition_point(|&start| start <= x) - 1;
        (fibre, x - self.starts[fibre])
    }
}
