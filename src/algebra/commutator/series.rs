//! The derived and the lower central series of a rack.

use crate::algebra::{Partition, Rack};

impl Rack {
    /// The congruences 1, [1, 1], …, where [γ, γ] follows γ, each once. The rack is solvable if the last is 0.
    ///
    /// ```
    /// let aff = qsh::algebra::Aff::cyclic(5, 2)?;
    /// assert_eq!(aff.table()?.derived_series().len(), 2);
    /// # Ok::<(), qsh::algebra::Error>(())
    /// ```
    pub fn derived_series(&self) -> Vec<Partition> {
        self.descend(|gamma| self.trusted_commutator(gamma, gamma))
    }

    /// The congruences 1, [1, 1], …, where [γ, 1] follows γ, each once. The rack is nilpotent if the last is 0.
    ///
    /// ```
    /// let aff = qsh::algebra::Aff::cyclic(5, 2)?;
    /// assert_eq!(aff.table()?.lower_central_series().len(), 2);
    /// # Ok::<(), qsh::algebra::Error>(())
    /// ```
    pub fn lower_central_series(&self) -> Vec<Partition> {
        let whole = Partition::whole(self.order());
        self.descend(|gamma| self.trusted_commutator(gamma, &whole))
    }

    fn descend(&self, next: impl Fn(&Partition) -> Partition) -> Vec<Partition> {
        let mut series = Vec::new();
        let mut term = Partition::whole(self.order());
        while series.last() != Some(&term) {
            let below = next(&term);
            series.push(term);
            term = below;
        }
        series
    }
}
