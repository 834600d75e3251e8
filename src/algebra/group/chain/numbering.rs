//! Numbering the elements of a group, so that a list of them needs a few bytes for each, whatever the degree.

use super::{Chain, Level};
use crate::algebra::Point;

/// Translates between the numbers that [`Chain::element`] gives the members, and their images of the base. The order
/// of the group must fit a machine integer.
pub(crate) struct Numbering<'a> {
    chain: &'a Chain,
    /// For each level, where each point stands in its orbit.
    places: Vec<Vec<Point>>,
}

impl<'a> Numbering<'a> {
    pub(crate) fn new(chain: &'a Chain) -> Numbering<'a> {
        let mut places = Vec::new();
        for Level { tree, .. } in &chain.levels {
            let mut place_of = vec![0; chain.identity.degree()];
            for (place, &x) in tree.orbit().iter().enumerate() {
                place_of[x as usize] = place as Point;
            }
            places.push(place_of);
        }
        Numbering { chain, places }
    }

    /// Replaces each of the points by its image under the member with this number.
    pub(crate) fn apply(&self, mut number: usize, points: &mut [Point]) {
        for Level { tree, .. } in self.chain.levels.iter().rev() {
            let orbit = tree.orbit();
            tree.multiply(&self.chain.labels, orbit[number % orbit.len()], points);
            number /= orbit.len();
        }
    }

    /// The number of the member with these images of the base. The sift overwrites them.
    pub(crate) fn number(&self, base_images: &mut [Point]) -> usize {
        let mut number = 0;
        for (i, Level { tree, .. }) in self.chain.levels.iter().enumerate() {
            let digit = self.places[i][base_images[i] as usize];
            number = number * tree.orbit().len() + digit as usize;
            tree.divide(&self.chain.labels, 0, &mut base_images[i..]);
        }
        number
    }
}
