//! Abelian groups given by generators and relations, and so quotients and cokernels.

use num_bigint::BigInt;
use num_traits::One;

use super::matrix::{Matrix, Vector, from_columns, times};
use super::smith::Smith;
use super::{AbelianGroup, Hom};
use crate::control::checkpoint;

/// A finite quotient of Z^r, written in invariant factors, with the projection onto it and a lift of each generator.
#[derive(Clone, Debug)]
pub(crate) struct Presentation {
    pub(crate) group: AbelianGroup,
    /// The matrix of the map from Z^r onto `group`.
    projection: Matrix,
    /// For each standard generator of `group`, a vector of Z^r that projects to it.
    pub(crate) lifts: Vec<Vector>,
}

impl Presentation {
    /// Z^rank modulo the span of the relations. `exponent` is any multiple N of the quotient's exponent.
    ///
    /// Let the relations be the columns of M, and let U M V be diagonal modulo N, with the entries p_k. Then x ↦ Ux
    /// identifies the quotient with the product of the cyclic groups of orders gcd(p_k, N). The trivial ones come
    /// first, and are dropped.
    pub(crate) fn new(rank: usize, relations: &[Vector], exponent: &BigInt) -> Presentation {
        let smith = Smith::new(from_columns(rank, relations), relations.len(), exponent);
        let trivial_factors = (0..rank).take_while(|&k| smith.divisor(k).is_one()).count();
        let moduli = (trivial_factors..rank).map(|k| smith.divisor(k)).collect();
        Presentation {
            group: AbelianGroup::of(moduli),
            projection: smith.u_rows[trivial_factors..].to_vec(),
            lifts: smith.u_inverse_columns[trivial_factors..].to_vec(),
        }
    }

    /// The element of `group` that a vector of Z^r represents.
    pub(crate) fn project(&self, x: &[BigInt]) -> Vector {
        checkpoint();
        self.group.reduce(times(&self.projection, x))
    }

    /// The endomorphism of `group` induced by an r × r matrix that maps the span of the relations into itself.
    pub(crate) fn induce(&self, matrix: &[Vector]) -> Hom {
        let image = |lift: &Vector| self.project(&times(matrix, lift));
        Hom::from_images(&self.group, &self.group, self.lifts.iter().map(image))
    }
}

impl AbelianGroup {
    /// The quotient by the subgroup that these elements generate.
    pub(crate) fn modulo(&self, generators: &[Vector]) -> Presentation {
        let relations = [generators, &self.relations(self.rank())].concat();
        Presentation::new(self.rank(), &relations, &self.exponent())
    }

    /// The map onto the quotient by the subgroup that these elements generate.
    pub(crate) fn projection_modulo(&self, generators: &[Vector]) -> Hom {
        let quotient = self.modulo(generators);
        let images = self.basis().map(|x| quotient.project(&x));
        Hom::from_images(self, &quotient.group, images)
    }
}

impl Hom {
    /// The target modulo the image.
    pub(crate) fn cokernel(&self) -> Presentation {
        self.target.modulo(&self.columns())
    }
}
