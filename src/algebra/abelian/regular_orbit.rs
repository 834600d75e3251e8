//! The structure of the abelian group that commuting permutations induce on one orbit.
//!
//! A transitive abelian group is regular, so α ↦ α(base) identifies the group with the orbit. The orbit is listed one
//! generator at a time. That yields a polycyclic presentation of the group, and Smith's form gives its invariant
//! factors.

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::{ListedGroup, Presentation, Vector, small, unit_vector};
use crate::control::checkpoint;

/// An orbit, identified with the abelian group that acts regularly on it.
#[derive(Clone, Debug)]
pub(crate) struct RegularOrbit {
    /// The group, in invariant factors.
    pub(crate) group: ListedGroup,
    /// α(base), by the position of α in `group`.
    pub(crate) points: Vec<usize>,
    /// Each standard generator of `group` as a product of powers of the given generators: (generator, exponent).
    pub(crate) words: Vec<Vec<(usize, usize)>>,
}

/// The relation which says that the least power of a generator in the subgroup of those before it is a certain element.
struct PowerRelation {
    generator: usize,
    /// The exponent of that power.
    relative_order: usize,
    /// That element, as the index of its point in the order of discovery.
    power: usize,
}

impl RegularOrbit {
    /// The orbit of `base`. `act(g, point)` applies one of the commuting `generators`, and is called about once for
    /// each point.
    pub(crate) fn new(
        base: usize,
        generators: &[usize],
        act: impl FnMut(usize, usize) -> usize,
    ) -> RegularOrbit {
        let (discovered, relations) = list_orbit(base, generators, act);
        let rank = relations.len();
        // The digits of an index into `discovered` are the exponents of the generators that lead to its point.
        let exponents = ListedGroup::new(relations.iter().map(|r| r.relative_order).collect());

        let mut relation_vectors = Vec::with_capacity(rank);
        for (i, relation) in relations.iter().enumerate() {
            let mut vector = exponents.vector(relation.power);
            vector[i] -= relation.relative_order;
            relation_vectors.push(vector);
        }
        let order = BigInt::from(discovered.len());
        let presentation = Presentation::new(rank, &relation_vectors, &order);
        let group = ListedGroup::of(&presentation.group);

        let position_of_generator = |i: usize| {
            let element = presentation.project(&unit_vector(rank, i));
            small(&presentation.group.position(&element))
        };
        let generator_positions: Vec<usize> = (0..rank).map(position_of_generator).collect();
        let positions = exponents.extend(&group, &generator_positions);
        let mut points = vec![0; discovered.len()];
        for (position, point) in positions.into_iter().zip(discovered) {
            points[position] = point;
        }

        let word = |lift: &Vector| {
            let letters = relations.iter().map(|relation| relation.generator);
            letters.zip(lift.iter().map(small)).collect()
        };
        let words = presentation.lifts.iter().map(word).collect();
        RegularOrbit {
            group,
            points,
            words,
        }
    }
}

/// The points of the orbit in the order of discovery, and a relation for each generator that enlarges it, latest first.
///
/// If O is the orbit under the earlier generators, then g adds gO, g²O, … until a power of g takes the base back into O.
/// These relations define a group no larger than the orbit, so no others are needed.
fn list_orbit(
    base: usize,
    generators: &[usize],
    mut act: impl FnMut(usize, usize) -> usize,
) -> (Vec<usize>, Vec<PowerRelation>) {
    let mut points = vec![base];
    let mut index_of: FxHashMap<usize, usize> = FxHashMap::from_iter([(base, 0)]);
    let mut relations = Vec::new();
    for &generator in generators {
        checkpoint();
        let old_size = points.len();
        let mut image = act(generator, base);
        while !index_of.contains_key(&image) {
            checkpoint();
            index_of.insert(image, points.len());
            points.push(image);
            // Each new point is the image of the point that stands |O| places before it.
            image = act(generator, points[points.len() - old_size]);
        }
        if points.len() > old_size {
            relations.push(PowerRelation {
                generator,
                relative_order: points.len() / old_size,
                power: index_of[&image],
            });
        }
    }
    relations.reverse();
    (points, relations)
}
