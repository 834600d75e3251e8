//! A medial quandle as the sum of an indecomposable mesh (Theorem 2.3).

use super::{Mesh, Quandle};
use crate::algebra::Witness;
use crate::algebra::abelian::Chart;

impl Quandle {
    /// An indecomposable mesh, and for each position of its sum the element of this quandle that it stands for.
    ///
    /// A_i is the group that Dis induces on the i-th orbit. It is regular there, so Dis itself, which may be
    /// exponentially large, is never needed: O(n² log n).
    pub fn mesh_form(&self) -> Result<(Mesh, Vec<usize>), Witness> {
        let back = self.translation(0).inverse();
        let (mut fibres, mut elements) = (Vec::new(), Vec::with_capacity(self.order()));
        for (base, generators) in self.orbits().firsts().zip(self.orbit_generators()?) {
            let chart = Chart::new(base, &generators, |x, y| self.op(x, back.apply(y)));
            fibres.push(chart.group);
            elements.extend(chart.points);
        }
        Ok((Mesh::trusted(fibres, self.restricted(&elements)), elements))
    }
}
