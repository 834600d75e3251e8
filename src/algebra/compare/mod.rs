//! Comparing quandles: isomorphism, automorphisms, canonical forms and homomorphisms.

mod colouring;
mod homs;
mod invariants;
mod search;

pub(crate) use homs::Wanted;
pub(crate) use invariants::Obstacle;
pub(crate) use search::Symmetry;

use super::{PermGroup, Point, Quandle};

impl Quandle {
    /// The automorphism group.
    pub fn aut(&self) -> PermGroup {
        self.symmetry().group()
    }

    /// The same table for isomorphic quandles. Which table that is may differ between releases.
    pub fn canonical(&self) -> Quandle {
        self.restricted(
            &self
                .canonical_order()
                .iter()
                .map(|&x| x as usize)
                .collect::<Vec<usize>>(),
        )
    }

    pub(crate) fn canonical_order(&self) -> &[Point] {
        &self.symmetry().order
    }

    /// Equal for two quandles of one order exactly when they are isomorphic, and shorter than a table.
    pub(crate) fn certificate(&self) -> &[Point] {
        &self.symmetry().certificate
    }

    /// An isomorphism onto `other`, as the image of each position.
    pub fn isomorphism(&self, other: &Quandle) -> Option<Vec<usize>> {
        self.compare(other).ok()
    }

    pub(crate) fn compare(&self, other: &Quandle) -> Result<Vec<usize>, Obstacle> {
        invariants::isomorphism(self, other)?;
        if self.certificate() != other.certificate() {
            return Err(invariants::after_search(self, other));
        }
        let mut images = vec![0; self.order()];
        for (&x, &y) in self.symmetry().order.iter().zip(&other.symmetry().order) {
            images[x as usize] = y as usize;
        }
        Ok(images)
    }
}
