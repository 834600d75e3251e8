//! Backtracking over the images of generators, which determine a homomorphism.
//!
//! At *level* k of the search, the first k generators have images, and so has the subrack that they generate.

use std::cmp::Reverse;
use std::ops::ControlFlow;

use super::partial_map::PartialMap;
use super::pruning::{Pruning, Wanted};
use crate::algebra::{Point, Rack};
use crate::control::checkpoint;

/// Visits the images under homomorphisms until `visit` breaks. With [`Wanted::All`] it meets each homomorphism once.
/// Otherwise it meets only wanted ones, and at least one if there is any.
pub(super) fn for_each_homomorphism<B>(
    source: &Rack,
    target: &Rack,
    wanted: Wanted,
    mut visit: impl FnMut(&[Point]) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let generators = most_active_first(source, source.small_generating_set());
    let mut search = Search {
        source,
        target,
        must_be_onto: wanted == Wanted::Surjective,
        pruning: Pruning::new(source, target, &generators, wanted),
        generators,
        map: PartialMap::new(source, target, wanted == Wanted::Injective),
    };
    search.descend(0, &mut visit)
}

/// The generators that move most, or are moved most, constrain the others most.
fn most_active_first(q: &Rack, mut generators: Vec<usize>) -> Vec<usize> {
    let interact = |x: usize, y: usize| q.op(x, y) != y || q.op(y, x) != x;
    let activity = |x: usize| (0..q.order()).filter(|&y| interact(x, y)).count();
    generators.sort_by_cached_key(|&x| Reverse(activity(x)));
    generators
}

struct Search<'a> {
    source: &'a Rack,
    target: &'a Rack,
    must_be_onto: bool,
    pruning: Option<Pruning>,
    generators: Vec<usize>,
    map: PartialMap<'a>,
}

impl Search<'_> {
    /// Tries every image for generator number `level`, and so on for the later ones.
    fn descend<B>(
        &mut self,
        level: usize,
        visit: &mut impl FnMut(&[Point]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if self.must_be_onto && !self.can_become_onto(level) {
            return ControlFlow::Continue(());
        }
        if level == self.generators.len() {
            return visit(self.map.images());
        }
        let old_size = self.map.domain_size();
        let preferred_order = self.must_be_onto.then(|| self.missed_first());
        for index in 0..self.target.order() {
            let y = match &preferred_order {
                Some(elements) => elements[index],
                None => index,
            };
            if !self.can_be_least(level, y) {
                continue;
            }
            let is_consistent = self.send(level, y);
            if is_consistent {
                self.descend(level + 1, visit)?;
            }
            self.map.roll_back(old_size);
        }
        ControlFlow::Continue(())
    }

    fn can_be_least(&self, level: usize, y: usize) -> bool {
        match &self.pruning {
            Some(pruning) => pruning.can_be_least(level, y, self.map.images()),
            None => true,
        }
    }

    /// Sends generator number `level` to y, and says whether what follows from that is consistent. Either way the
    /// caller must roll back.
    fn send(&mut self, level: usize, y: usize) -> bool {
        checkpoint();
        if let Some(pruning) = &self.pruning
            && !pruning.allows(self.generators[level], y)
        {
            return false;
        }
        self.map.extend(&self.generators[..=level], y)
    }

    /// Conditions that are necessary for the map to extend to a surjection. At the last level they are sufficient.
    fn can_become_onto(&mut self, level: usize) -> bool {
        let elements_left = self.source.order() - self.map.domain_size();
        if self.map.missed_elements() > elements_left {
            return false;
        }
        // A homomorphism takes an orbit into an orbit.
        if let Some(pruning) = &self.pruning
            && self.map.missed_orbits() > pruning.orbits_left(level)
        {
            return false;
        }
        self.can_reach_every_orbit(level)
    }

    /// Whether some later generator can go to each orbit that is still missed, as one must: every orbit of the source
    /// holds a generator. Without this look ahead, an early choice that shuts out an orbit would show only after all
    /// the choices for the others.
    fn can_reach_every_orbit(&mut self, level: usize) -> bool {
        let orbits = self.target.orbits();
        let old_size = self.map.domain_size();
        let mut is_reachable: Vec<bool> = (0..orbits.block_count())
            .map(|orbit| self.map.hits_orbit(orbit))
            .collect();
        for later in level..self.generators.len() {
            // The later generator is tried as if it came next.
            self.generators.swap(level, later);
            for y in 0..self.target.order() {
                let orbit = orbits.block_of(y);
                if !is_reachable[orbit] {
                    is_reachable[orbit] = self.send(level, y);
                    self.map.roll_back(old_size);
                }
            }
            self.generators.swap(level, later);
        }
        !is_reachable.contains(&false)
    }

    /// The elements of the target: those in missed orbits, then the other missed ones, then the rest.
    fn missed_first(&self) -> Vec<usize> {
        let orbits = self.target.orbits();
        let mut elements: Vec<usize> = (0..self.target.order()).collect();
        elements.sort_by_key(|&y| (self.map.hits_orbit(orbits.block_of(y)), self.map.hits(y)));
        elements
    }
}
