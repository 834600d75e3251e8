//! Deciding commutativity orbit by orbit, in time that does not depend on the group's order.
//!
//! A transitive abelian group is regular, and is its own centraliser in the symmetric group. So once a few commuting
//! generators are transitive on an orbit, the others need commute only with those: they then act on the orbit as
//! members of that abelian group. Each chosen generator at least doubles the part of the orbit that is reached, so the
//! cost is O(n log n) for each generator, however many there are.

use std::borrow::Cow;

use super::Perm;
use crate::algebra::Partition;
use crate::control::checkpoint;

/// Two generators, by index, and a point on which they fail to commute.
pub(crate) type Clash = (usize, usize, usize);

/// Checks that `count` generators with the given orbits commute. If so, gives for each orbit the indices of at most
/// log₂ of its size generators that are transitive on it.
pub(crate) fn regular_generators<'a>(
    orbits: &Partition,
    count: usize,
    generator: impl Fn(usize) -> Cow<'a, Perm>,
) -> Result<Vec<Vec<usize>>, Clash> {
    let mut choice = Choice::new(orbits);
    for index in 0..count {
        checkpoint();
        choice.offer(index, &generator(index))?;
    }
    for index in 0..count {
        checkpoint();
        choice.check_commutes(index, &generator(index))?;
    }
    Ok(choice.chosen)
}

/// For each orbit, some generators that commute on it.
struct Choice<'a> {
    orbits: &'a Partition,
    points_of: Vec<Vec<usize>>,
    /// For each orbit, the indices of the generators chosen for it.
    chosen: Vec<Vec<usize>>,
    /// Entry k acts on each orbit as the k-th generator chosen for it, or as the identity if there are fewer.
    combined: Vec<Perm>,
    /// For each orbit, the points to which its chosen generators can take its first point.
    reached: Vec<Vec<usize>>,
    is_reached: Vec<bool>,
}

impl<'a> Choice<'a> {
    fn new(orbits: &'a Partition) -> Choice<'a> {
        Choice {
            orbits,
            points_of: orbits.blocks(),
            chosen: vec![Vec::new(); orbits.block_count()],
            combined: Vec::new(),
            reached: orbits.firsts().map(|first| vec![first]).collect(),
            is_reached: (0..orbits.size()).map(|x| orbits.leader(x) == x).collect(),
        }
    }

    /// Chooses the generator for each orbit in which it leads to a new point.
    fn offer(&mut self, index: usize, perm: &Perm) -> Result<(), Clash> {
        for (orbit, first) in self.orbits.firsts().enumerate() {
            if !self.is_reached[perm.apply(first)] {
                self.check_commutes_on(orbit, index, perm)?;
                self.choose(orbit, index, perm);
            }
        }
        Ok(())
    }

    fn choose(&mut self, orbit: usize, index: usize, perm: &Perm) {
        let k = self.chosen[orbit].len();
        self.chosen[orbit].push(index);
        if k == self.combined.len() {
            self.combined.push(Perm::identity(self.orbits.size()));
        }
        let images = self.combined[k].points_mut();
        for &x in &self.points_of[orbit] {
            images[x] = perm.points()[x];
        }

        // The new generator commutes with the earlier ones, so it is enough to close under it alone.
        let reached = &mut self.reached[orbit];
        let mut next = 0;
        while next < reached.len() {
            let image = perm.apply(reached[next]);
            if !self.is_reached[image] {
                self.is_reached[image] = true;
                reached.push(image);
            }
            next += 1;
        }
    }

    /// Checks that on one orbit a generator commutes with those chosen for it.
    fn check_commutes_on(&self, orbit: usize, index: usize, perm: &Perm) -> Result<(), Clash> {
        for (other, &other_index) in self.combined.iter().zip(&self.chosen[orbit]) {
            for &x in &self.points_of[orbit] {
                if !perm.commutes_at(other, x) {
                    return Err((other_index, index, x));
                }
            }
        }
        Ok(())
    }

    /// The same check on all orbits at once.
    fn check_commutes(&self, index: usize, perm: &Perm) -> Result<(), Clash> {
        for (k, other) in self.combined.iter().enumerate() {
            if let Some(x) = (0..self.orbits.size()).find(|&x| !perm.commutes_at(other, x)) {
                let other_index = self.chosen[self.orbits.block_of(x)][k];
                return Err((other_index, index, x));
            }
        }
        Ok(())
    }
}
