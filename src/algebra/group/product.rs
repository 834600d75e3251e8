//! Direct products.

use super::{Perm, PermGroup};
use crate::limits::{DEGREE, LimitExceeded};

impl PermGroup {
    /// The direct product, which acts on the positions of this group followed by those of the other.
    pub(crate) fn product(&self, other: &PermGroup) -> Result<PermGroup, LimitExceeded> {
        let offset = self.degree();
        let degree = DEGREE.check(&(offset + other.degree()))?;
        let mut generators = Vec::new();
        for g in self.generators() {
            let images = (0..offset).map(|x| g.apply(x));
            generators.push(Perm::from_images(images.chain(offset..degree)));
        }
        for h in other.generators() {
            let images = (0..other.degree()).map(|x| offset + h.apply(x));
            generators.push(Perm::from_images((0..offset).chain(images)));
        }
        Ok(PermGroup::new(degree, generators))
    }
}
