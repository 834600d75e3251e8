//! The graph of the action of generators on a quandle, with a spanning forest.

use crate::algebra::{Perm, Rack};
use crate::memory;

/// The step from y to s * y, where s is the generator with this number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Edge {
    pub(super) generator: usize,
    pub(super) from: usize,
}

/// A shortest path from the generators to every other element.
#[derive(Debug)]
pub(super) struct Forest {
    pub(super) generators: Vec<usize>,
    /// L_s⁻¹ for each generator s.
    pub(super) inverses: Vec<Perm>,
    /// All elements, each after the one that it is reached from. The generators come first.
    pub(super) elements: Vec<usize>,
    /// The edge by which each element is reached. A generator has none.
    pub(super) arrivals: Vec<Option<Edge>>,
    pub(super) depths: Vec<usize>,
}

impl Forest {
    pub(super) fn new(q: &Rack, generators: Vec<usize>) -> Forest {
        const UNREACHED: usize = usize::MAX;
        let mut arrivals = vec![None; q.order()];
        let mut depths = vec![UNREACHED; q.order()];
        let mut elements = generators.clone();
        for &s in &generators {
            depths[s] = 0;
        }
        let mut next = 0;
        while elements.len() < q.order() {
            let from = elements[next];
            for (generator, &s) in generators.iter().enumerate() {
                let to = q.op(s, from);
                if depths[to] == UNREACHED {
                    depths[to] = depths[from] + 1;
                    arrivals[to] = Some(Edge { generator, from });
                    elements.push(to);
                }
            }
            next += 1;
        }
        memory::require::<u16>(generators.len() * q.order());
        Forest {
            inverses: generators
                .iter()
                .map(|&s| q.translation(s).inverse())
                .collect(),
            generators,
            elements,
            arrivals,
            depths,
        }
    }

    /// The number of the generator s.
    pub(super) fn number_of(&self, s: usize) -> usize {
        self.generators
            .binary_search(&s)
            .expect("the generators are sorted")
    }
}
