//! Dis as a module over Z[t, t⁻¹], when it is abelian and has at most n elements.
//!
//! Its structure is read from a regular action on some of the elements of the quandle. There is one such action if Dis
//! is tiny, and another if it is semiregular.

use crate::algebra::abelian::{Hom, ListedGroup, RegularOrbit};
use crate::algebra::{Perm, Quandle, Witness};

/// The abstract group D, its automorphism t, and the map δ from the quandle into it.
#[derive(Debug)]
pub(super) struct DisModule {
    /// D, with the element of the quandle that stands for each of its members.
    pub(super) orbit: RegularOrbit,
    /// Conjugation by L_e.
    pub(super) t: Hom,
    /// δ(x) for each x, as a position in D.
    pub(super) delta: Vec<usize>,
}

impl DisModule {
    /// For abelian and tiny Dis, which acts on itself. The first x with δ(x) = α stands for α.
    ///
    /// Then t(α) = L_e L_x L_e⁻¹ L_e⁻¹ = δ(e * x).
    pub(super) fn tiny(q: &Quandle) -> Result<DisModule, Witness> {
        q.affine_image()?;
        let mut product = q.displacement_product();
        let act = |x: usize, y: usize| product(x, y).expect("Dis is tiny");
        let orbit = RegularOrbit::new(0, &q.dis_generators(), act);
        let delta = |x: usize| q.cayley_kernel().leader(x);
        let t = |x: usize| delta(q.op(0, x));
        Ok(DisModule::new(q, orbit, t, delta))
    }

    /// For abelian and semiregular Dis, which acts on the orbit of e. The point α(e) stands for α.
    ///
    /// As L_e fixes e, the point for t(α) is e * α(e), and the point for δ(x) is x * e.
    pub(super) fn semiregular(q: &Quandle) -> Result<DisModule, Witness> {
        q.quasi_affine()?;
        let orbit = RegularOrbit::new(0, &q.dis_generators(), q.displacement_action());
        let delta = |x: usize| q.op(x, 0);
        let t = |point: usize| q.op(0, point);
        Ok(DisModule::new(q, orbit, t, delta))
    }

    /// Turns t and δ, which are given with points of the orbit in place of members of D, into coordinates.
    fn new(
        q: &Quandle,
        orbit: RegularOrbit,
        t: impl Fn(usize) -> usize,
        delta: impl Fn(usize) -> usize,
    ) -> DisModule {
        let mut position_of = vec![0; q.order()];
        for (alpha, &point) in orbit.points.iter().enumerate() {
            position_of[point] = alpha;
        }
        let image_under_t = |alpha: usize| {
            let point = t(orbit.points[alpha]);
            orbit.group.vector(position_of[point])
        };
        let dis = orbit.group.group();
        DisModule {
            t: Hom::from_images(&dis, &dis, orbit.group.basis().map(image_under_t)),
            delta: (0..q.order()).map(|x| position_of[delta(x)]).collect(),
            orbit,
        }
    }

    /// D.
    pub(super) fn group(&self) -> &ListedGroup {
        &self.orbit.group
    }

    /// The standard generators of D, as permutations of the quandle.
    pub(super) fn generators_as_permutations(&self, q: &Quandle) -> Vec<Perm> {
        let delta = q.displacements();
        let mut generators = Vec::new();
        for word in &self.orbit.words {
            let mut product = Perm::identity(q.order());
            for &(x, exponent) in word {
                product = product.after(&delta(x).pow(&exponent.into()));
            }
            generators.push(product);
        }
        generators
    }
}
