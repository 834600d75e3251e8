//! The affine hull of a module (D, t). It is this project's own construction; `docs/mathematics.md` has the proofs.
//!
//! Write C = D/φD as a sum of cyclic groups ⟨c_j⟩ of orders n_j, and lift each c_j to d_j in D. Then n_j d_j = φ(a_j)
//! for some a_j in D. The group E is D with new generators e_j such that n_j e_j = a_j. Its automorphism f extends t by
//! f(e_j) = e_j − d_j, so that (1 − f)E = D.

use num_bigint::BigInt;
use num_traits::One;

use crate::algebra::Aff;
use crate::algebra::abelian::{Hom, Presentation, Vector, from_columns, scaled, unit_vector};

/// Aff(E × Z_K, f × 1): an affine quandle whose Dis is (D, t), with K orbits over each class of C.
#[derive(Debug)]
pub(crate) struct Hull {
    /// C, with the lifts d_j.
    pub(super) classes: Presentation,
    /// The a_j, which are the right sides of the relations n_j e_j = a_j.
    pub(super) power_relations: Vec<Vector>,
    /// E × Z_K, presented on the generators of D, then the e_j, and then the generator of Z_K.
    pub(super) presentation: Presentation,
    pub(crate) aff: Aff,
}

impl Hull {
    /// `classes` is C, the cokernel of 1 − t, and `multiplicity` is K.
    pub(crate) fn new(t: &Hom, classes: Presentation, multiplicity: usize) -> Hull {
        let dis = &t.source;
        let phi_image = t.complement().image();
        let multiplicity = BigInt::from(multiplicity);
        let rank = dis.rank() + classes.group.rank() + 1;
        // An element of D, in the generators of E × Z_K.
        let included = |mut alpha: Vector| {
            alpha.resize(rank, BigInt::ZERO);
            alpha
        };
        // The vector coefficient · e_j − α, for α in D.
        let new_generator_minus = |coefficient: BigInt, j: usize, alpha: &Vector| {
            let mut vector = included(alpha.iter().map(|x| -x).collect());
            vector[dis.rank() + j] = coefficient;
            vector
        };

        // Each generator brings one relation, and its image under f × 1. Those of D come first.
        let mut relations = dis.relations(rank);
        let mut images: Vec<Vector> = t.columns().into_iter().map(included).collect();

        let mut power_relations = Vec::new();
        for (j, d) in classes.lifts.iter().enumerate() {
            let n = &classes.group.moduli()[j];
            let a = phi_image.preimage(&scaled(d, n)).expect("n_j d_j is in φD");
            relations.push(new_generator_minus(n.clone(), j, &a));
            images.push(new_generator_minus(BigInt::one(), j, d));
            power_relations.push(a);
        }

        let generator_of_z_k = unit_vector(rank, rank - 1);
        relations.push(scaled(&generator_of_z_k, &multiplicity));
        images.push(generator_of_z_k);

        // As E/D is C, the exponent of E divides the product of those of D and C.
        let exponent = dis.exponent() * classes.group.exponent() * multiplicity;
        let presentation = Presentation::new(rank, &relations, &exponent);
        let f = presentation.induce(&from_columns(rank, &images));
        Hull {
            classes,
            power_relations,
            presentation,
            aff: Aff::trusted(f),
        }
    }

    /// The position in `aff` of (α + Σ z_j e_j, k), for α in D.
    pub(super) fn position(&self, alpha: Vector, z: Vector, k: usize) -> BigInt {
        let coordinates = [alpha, z, vec![k.into()]].concat();
        let element = self.presentation.project(&coordinates);
        self.aff.group().position(&element)
    }
}
