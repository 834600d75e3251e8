//! Hasse diagrams.

use super::colour;
use crate::control::checkpoint;

const LIGHTNESS: f64 = 0.88;

/// A member of an ordered set. Nodes of one size get one colour.
#[derive(Debug)]
pub(crate) struct Node {
    pub(crate) name: String,
    pub(crate) size: usize,
}

#[derive(Debug)]
pub(crate) struct Hasse {
    pub(super) nodes: Vec<Node>,
    /// The pairs of a lower and an upper node with nothing between them.
    pub(super) covers: Vec<(usize, usize)>,
    pub(super) caption: String,
    /// The different sizes, in increasing order.
    sizes: Vec<usize>,
}

impl Hasse {
    /// The diagram of distinct things under the order `below`, least at the bottom. The caption states that order with
    /// the words of `relation`, such as "refines".
    pub(crate) fn new(
        nodes: Vec<Node>,
        relation: &str,
        below: impl Fn(usize, usize) -> bool,
    ) -> Hasse {
        let mut sizes: Vec<usize> = nodes.iter().map(|node| node.size).collect();
        sizes.sort_unstable();
        sizes.dedup();
        Hasse {
            covers: covering_pairs(nodes.len(), below),
            caption: format!("a path leads up from A to B when A {relation} B"),
            nodes,
            sizes,
        }
    }

    pub(super) fn fill(&self, node: usize) -> String {
        let kind = self
            .sizes
            .partition_point(|&size| size < self.nodes[node].size);
        colour(kind, 0.0, LIGHTNESS)
    }
}

/// The pairs i < j with nothing strictly between them, in a partial order on 0..count.
fn covering_pairs(count: usize, below: impl Fn(usize, usize) -> bool) -> Vec<(usize, usize)> {
    // A comparison may be a search, so each is made once.
    let mut is_less = vec![vec![false; count]; count];
    for (i, row) in is_less.iter_mut().enumerate() {
        for (j, entry) in row.iter_mut().enumerate() {
            checkpoint();
            *entry = i != j && below(i, j);
        }
    }
    let mut pairs = Vec::new();
    for i in 0..count {
        checkpoint();
        let above: Vec<usize> = (0..count).filter(|&j| is_less[i][j]).collect();
        for &j in &above {
            let has_one_between = above.iter().any(|&k| is_less[k][j]);
            if !has_one_between {
                pairs.push((i, j));
            }
        }
    }
    pairs
}
