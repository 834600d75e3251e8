//! The subgroups of Dis that go with a congruence.

use crate::algebra::{Error, Partition, PermGroup, Rack};

impl Rack {
    /// Dis_α, which the L_x L_y⁻¹ with x α y generate. It is refused, with a witness, unless α is a congruence.
    ///
    /// ```
    /// let aff = qsh::algebra::Aff::cyclic(8, -1)?;
    /// let q = aff.table()?;
    /// assert_eq!(q.dis_relative_to(q.orbits())?.order(), 2.into());
    /// assert_eq!(q.dis_keeping_blocks(q.orbits())?.order(), 4.into());
    /// # Ok::<(), qsh::algebra::Error>(())
    /// ```
    pub fn dis_relative_to(&self, alpha: &Partition) -> Result<PermGroup, Error> {
        self.check_congruence(alpha)?;
        Ok(self.relative_dis(alpha))
    }

    /// Dis^α, the displacements that keep each block of α. It is refused, with a witness, unless α is a congruence.
    pub fn dis_keeping_blocks(&self, alpha: &Partition) -> Result<PermGroup, Error> {
        self.check_congruence(alpha)?;
        Ok(self.dis_kernel(alpha))
    }
}
