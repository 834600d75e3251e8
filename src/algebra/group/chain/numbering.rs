//! Numbering the elements of a group, so that a list of them needs a few bytes for each, whatever the degree.

use super::tree::{Label, map_through};
use super::{Chain, Level};
use crate::algebra::Point;

/// A level's representatives are written out if they have at most this many entries. One step then replaces a walk
/// through the tree.
const MAX_WRITTEN_ENTRIES: usize = 1 << 20;

/// Translates between the numbers that [`Chain::element`] gives the members, and their images of the base. The order
/// of the group must fit a machine integer.
pub(crate) struct Numbering {
    chain: Chain,
    /// For each level, where each point stands in its orbit.
    places: Vec<Vec<Point>>,
    /// For each level, its representatives in the order of the orbit, or none if they are too large.
    written: Vec<Vec<Label>>,
}

impl Numbering {
    pub(crate) fn new(chain: Chain) -> Numbering {
        let mut places = Vec::new();
        let mut written = Vec::new();
        for level in &chain.levels {
            let orbit = level.tree.orbit();
            let is_small = orbit.len() * chain.degree() <= MAX_WRITTEN_ENTRIES;
            let mut place_of = vec![0; chain.degree()];
            let mut representatives = Vec::new();
            for (place, &x) in orbit.iter().enumerate() {
                place_of[x as usize] = place as Point;
                if is_small {
                    let perm = chain.representative(level, x);
                    let inverse = perm.inverse();
                    representatives.push(Label { perm, inverse });
                }
            }
            places.push(place_of);
            written.push(representatives);
        }
        Numbering {
            chain,
            places,
            written,
        }
    }

    /// Replaces each of the points by its image under the member with this number.
    #[inline]
    pub(crate) fn apply(&self, mut number: usize, points: &mut [Point]) {
        for (i, Level { tree, .. }) in self.chain.levels.iter().enumerate().rev() {
            let orbit = tree.orbit();
            let digit = number % orbit.len();
            number /= orbit.len();
            match self.written[i].get(digit) {
                Some(representative) => map_through(&representative.perm, points),
                None => tree.multiply(&self.chain.labels, orbit[digit], points),
            }
        }
    }

    /// The number of the member with these images of the base. The sift overwrites them.
    #[inline]
    pub(crate) fn number(&self, base_images: &mut [Point]) -> usize {
        let mut number = 0;
        for (i, Level { tree, .. }) in self.chain.levels.iter().enumerate() {
            let digit = self.places[i][base_images[i] as usize] as usize;
            number = number * tree.orbit().len() + digit;
            match self.written[i].get(digit) {
                Some(representative) => {
                    map_through(&representative.inverse, &mut base_images[i + 1..])
                }
                None => tree.divide(&self.chain.labels, 0, &mut base_images[i..]),
            }
        }
        number
    }
}
