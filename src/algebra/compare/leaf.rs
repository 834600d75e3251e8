//! The leaves of the search tree, each of which is a labelling of the rack.

use super::automorphism::SparsePerm;
use crate::algebra::Point;

#[derive(Debug)]
pub(super) struct Leaf {
    /// The elements that were individualised on the way to it.
    pub(super) path: Vec<Point>,
    /// The trace of each node on the path.
    pub(super) traces: Vec<u64>,
    /// All elements, in the order in which the path generated them.
    pub(super) elements: Vec<Point>,
    /// Numbers that determine the table in that order.
    pub(super) certificate: Vec<Point>,
}

impl Leaf {
    /// Leaves are ranked by this, which no relabelling changes. One of the greatest rank is canonical.
    pub(super) fn rank(&self) -> (&[u64], &[Point]) {
        (&self.traces, &self.certificate)
    }

    /// The depth of the last node that this leaf's path shares with another.
    pub(super) fn common_depth(&self, path: &[Point]) -> usize {
        let steps = self.path.iter().zip(path);
        steps.take_while(|(x, y)| x == y).count()
    }

    /// The automorphism that takes this leaf to the one with the given parts, if there is one.
    ///
    /// Equal certificates mean equal tables, so pairing the two lists of elements is an automorphism. The search may
    /// skip a subtree only if it also takes the one path to the other.
    pub(super) fn automorphism_onto(
        &self,
        path: &[Point],
        elements: &[Point],
        certificate: &[Point],
    ) -> Option<SparsePerm> {
        if self.certificate != certificate || self.path.len() != path.len() {
            return None;
        }
        let pairs = self.elements.iter().copied().zip(elements.iter().copied());
        // A path occurs in its list of elements in order, so one pass over the pairs finds all the steps.
        let mut remaining_pairs = pairs.clone();
        for (&x, &y) in self.path.iter().zip(path) {
            remaining_pairs.find(|&pair| pair == (x, y))?;
        }
        Some(SparsePerm::from_pairs(pairs))
    }
}
