//! Coordinates for a set on which an abelian group acts transitively.

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::{ListedGroup, Presentation, Vector, small, unit_vector};
use crate::control::checkpoint;

/// An identification of an orbit with the group that acts regularly on it, in invariant factors.
#[derive(Clone, Debug)]
pub(crate) struct Chart {
    pub(crate) group: ListedGroup,
    /// The image of the base point under each element of `group`.
    pub(crate) points: Vec<usize>,
    /// Each standard generator of `group` as a product of (given generator, exponent).
    pub(crate) words: Vec<Vec<(usize, usize)>>,
}

impl Chart {
    /// `act(g, point)` applies one of the commuting `generators`. It is called about once for each point: a generator
    /// adds cosets until a power of it falls back into what is known, and those powers are a full set of relations.
    pub(crate) fn new(
        base: usize,
        generators: &[usize],
        mut act: impl FnMut(usize, usize) -> usize,
    ) -> Chart {
        let mut found = vec![base];
        let mut index: FxHashMap<usize, usize> = FxHashMap::from_iter([(base, 0)]);
        // (generator, its order over the earlier ones, the index at which that power lands), latest first, so that an
        // index is a mixed-radix number of exponents.
        let mut steps: Vec<(usize, usize, usize)> = Vec::new();
        for &generator in generators {
            let known = found.len();
            let landing = loop {
                checkpoint();
                let image = act(generator, found[found.len() - known]);
                if let Some(&landing) = index.get(&image) {
                    break landing;
                }
                index.insert(image, found.len());
                found.push(image);
            };
            if found.len() > known {
                steps.insert(0, (generator, found.len() / known, landing));
            }
        }
        let exponents = ListedGroup::new(steps.iter().map(|step| step.1).collect());
        let relation = |(i, &(_, order, landing)): (usize, &(usize, usize, usize))| {
            let mut relation = exponents.vector(landing);
            relation[i] -= order;
            relation
        };
        let relations: Vec<Vector> = steps.iter().enumerate().map(relation).collect();
        let presentation = Presentation::new(steps.len(), &relations, &BigInt::from(found.len()));
        let group = ListedGroup::of(&presentation.group);
        let position = |i: usize| {
            presentation
                .group
                .position(&presentation.project(&unit_vector(steps.len(), i)))
        };
        let images: Vec<usize> = (0..steps.len()).map(|i| small(&position(i))).collect();
        let mut points = vec![0; found.len()];
        for (position, point) in exponents.extend(&group, &images).into_iter().zip(found) {
            points[position] = point;
        }
        let word = |lift: &Vector| {
            steps
                .iter()
                .zip(lift)
                .map(|(step, exponent)| (step.0, small(exponent)))
                .collect()
        };
        Chart {
            group,
            points,
            words: presentation.lifts.iter().map(word).collect(),
        }
    }
}
