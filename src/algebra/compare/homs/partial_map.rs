//! A homomorphism from a subrack, which grows one generator at a time and can be rolled back.

use crate::algebra::{NO_POINT, Partition, Point, Rack};

pub(super) struct PartialMap<'a> {
    source: &'a Rack,
    target: &'a Rack,
    target_orbits: &'a Partition,
    must_be_injective: bool,
    /// The image of each element of the source, or `NO_POINT`.
    images: Vec<Point>,
    /// The elements that have an image, in the order in which they got it.
    domain: Vec<usize>,
    /// How many elements go to each element of the target, and how many into each of its orbits.
    preimages: Vec<usize>,
    orbit_preimages: Vec<usize>,
}

impl<'a> PartialMap<'a> {
    /// The empty map.
    pub(super) fn new(
        source: &'a Rack,
        target: &'a Rack,
        must_be_injective: bool,
    ) -> PartialMap<'a> {
        PartialMap {
            source,
            target,
            target_orbits: target.orbits(),
            must_be_injective,
            images: vec![NO_POINT; source.order()],
            domain: Vec::new(),
            preimages: vec![0; target.order()],
            orbit_preimages: vec![0; target.orbits().block_count()],
        }
    }

    pub(super) fn images(&self) -> &[Point] {
        &self.images
    }

    pub(super) fn domain_size(&self) -> usize {
        self.domain.len()
    }

    pub(super) fn hits(&self, y: usize) -> bool {
        self.preimages[y] > 0
    }

    pub(super) fn hits_orbit(&self, orbit: usize) -> bool {
        self.orbit_preimages[orbit] > 0
    }

    pub(super) fn missed_elements(&self) -> usize {
        self.preimages.iter().filter(|&&count| count == 0).count()
    }

    pub(super) fn missed_orbits(&self) -> usize {
        let counts = self.orbit_preimages.iter();
        counts.filter(|&&count| count == 0).count()
    }

    /// Sends the last of the generators to y, where the others generate the present domain, and extends the map to the
    /// subrack that all of them generate. Says whether that can be done; if not, the caller must roll back.
    ///
    /// That subrack is the orbit of the generators under their translations, so h(g * x) = h(g) * h(x) gives every
    /// element an image. If this holds for each generator g and all x, it holds for all g, as L_(g*x) = L_g L_x L_g⁻¹.
    pub(super) fn extend(&mut self, generators: &[usize], y: usize) -> bool {
        let last = generators.len() - 1;
        let old_size = self.domain.len();
        if !self.assign(generators[last], y) {
            return false;
        }
        let mut next = 0;
        while let Some(&x) = self.domain.get(next) {
            // The old generators have been checked with the old elements.
            let first_unchecked = if next < old_size { last } else { 0 };
            for &g in &generators[first_unchecked..] {
                let product = self.source.op(g, x);
                let image = self
                    .target
                    .op(self.images[g] as usize, self.images[x] as usize);
                if !self.assign(product, image) {
                    return false;
                }
            }
            next += 1;
        }
        true
    }

    /// Sets h(x) = y, and says whether that agrees with the rest of the map.
    #[inline]
    fn assign(&mut self, x: usize, y: usize) -> bool {
        if self.images[x] != NO_POINT {
            return self.images[x] as usize == y;
        }
        self.images[x] = y as Point;
        self.domain.push(x);
        self.preimages[y] += 1;
        self.orbit_preimages[self.target_orbits.block_of(y)] += 1;
        !self.must_be_injective || self.preimages[y] == 1
    }

    /// Returns to the state in which the domain had this size.
    pub(super) fn roll_back(&mut self, size: usize) {
        for x in self.domain.drain(size..) {
            let y = self.images[x] as usize;
            self.images[x] = NO_POINT;
            self.preimages[y] -= 1;
            self.orbit_preimages[self.target_orbits.block_of(y)] -= 1;
        }
    }
}
