//! The affine hull: one affine quandle that is the smallest cover of Q if Dis is tiny, and the smallest to contain Q if
//! Dis is semiregular. It is this project's own construction; `docs/mathematics.md` proves it.

use num_bigint::BigInt;

use super::module::DisModule;
use super::{Cover, Embedding, machine_words};
use crate::algebra::abelian::{
    Hom, ListedGroup, Presentation, Vector, from_columns, small, unit_vector,
};
use crate::algebra::{Aff, Quandle, Verdict, Witness};

/// Aff(E × Z_K, f × 1), where E extends the module D so that φE = D, with φ = 1 − t.
#[derive(Debug)]
pub(crate) struct Hull {
    /// C = D/φD = ⊕ ⟨c_j⟩, of orders n_j, with lifts d_j.
    classes: Presentation,
    /// a_j, with φ(a_j) = n_j d_j.
    carries: Vec<Vector>,
    /// From the coordinates of D, C and Z_K to invariant factors.
    presentation: Presentation,
    pub(crate) aff: Aff,
}

impl Hull {
    /// `classes` is the cokernel of 1 − `twist`, and K is `multiplicity`.
    pub(crate) fn new(twist: &Hom, classes: Presentation, multiplicity: usize) -> Hull {
        let (dis, phi) = (&twist.source, twist.complement().image());
        let rank = dis.rank() + classes.group.rank() + 1;
        let padded = |mut x: Vector| {
            x.resize(rank, BigInt::ZERO);
            x
        };
        let mut relations = dis.relations(rank);
        let mut images: Vec<Vector> = twist.columns().into_iter().map(padded).collect();
        let mut carries = Vec::new();
        for (j, (lift, order)) in classes.lifts.iter().zip(classes.group.moduli()).enumerate() {
            let carry = phi
                .preimage(&lift.iter().map(|x| x * order).collect::<Vector>())
                .expect("n_j d_j is in φD");
            // The new generator e_j has n_j e_j = a_j and f(e_j) = e_j − d_j.
            for (list, part, coefficient) in [
                (&mut relations, &carry, order.clone()),
                (&mut images, lift, 1.into()),
            ] {
                let mut column = padded(part.iter().map(|x| -x).collect());
                column[dis.rank() + j] = coefficient;
                list.push(column);
            }
            carries.push(carry);
        }
        relations.push(
            unit_vector(rank, rank - 1)
                .iter()
                .map(|x| x * multiplicity)
                .collect(),
        );
        images.push(unit_vector(rank, rank - 1));
        let presentation = Presentation::new(
            rank,
            &relations,
            &(dis.exponent() * classes.group.exponent() * multiplicity),
        );
        let aff = Aff::trusted(presentation.induce(&from_columns(rank, &images)));
        Hull {
            classes,
            carries,
            presentation,
            aff,
        }
    }

    /// The hull of a quandle, and for each class c the seats: from every orbit over c, an element r with δ(r) = Σ c_j d_j.
    fn of(q: &Quandle, module: &DisModule) -> (Hull, Vec<Vec<usize>>) {
        let classes = module.twist.complement().cokernel();
        let (dis, radix) = (&module.twist.source, ListedGroup::of(&classes.group));
        let lifts: Vec<usize> = classes
            .lifts
            .iter()
            .map(|lift| small(&dis.position(lift)))
            .collect();
        let mut class_lifted_to = vec![None; module.group().order];
        for (class, lift) in radix.extend(module.group(), &lifts).into_iter().enumerate() {
            class_lifted_to[lift] = Some(class);
        }
        let (mut seats, mut seated) = (
            vec![Vec::new(); radix.order],
            vec![false; q.orbits().block_count()],
        );
        for x in 0..q.order() {
            if let Some(class) = class_lifted_to[module.delta[x]]
                && !std::mem::replace(&mut seated[q.orbits().block_of(x)], true)
            {
                seats[class].push(x);
            }
        }
        (Hull::new(&module.twist, classes, busiest(&seats)), seats)
    }
}

fn busiest(seats: &[Vec<usize>]) -> usize {
    seats.iter().map(Vec::len).max().unwrap_or(1)
}

impl Quandle {
    /// An affine quandle of least order that maps onto this one, with the map. O(n²).
    pub fn cover(&self) -> Result<Cover, Witness> {
        let module = DisModule::tiny(self)?;
        let (hull, seats) = Hull::of(self, &module);
        Ok(Cover {
            source: hull.aff,
            target: self.clone(),
            generators: machine_words(hull.presentation.lifts),
            classes: ListedGroup::of(&hull.classes.group),
            multiplicity: busiest(&seats),
            carries: hull
                .carries
                .iter()
                .map(|carry| carry.iter().map(small).collect())
                .collect(),
            seats,
            dis: module.chart.group,
            displacers: module.chart.points,
            back: self.translation(0).inverse(),
        })
    }

    /// An affine quandle of least order that contains this one, with the map. O(n² log n).
    pub fn embed(&self) -> Result<Embedding, Witness> {
        let module = DisModule::semiregular(self)?;
        let (hull, seats) = Hull::of(self, &module);
        let (basis, classes) = (module.basis(self), ListedGroup::of(&hull.classes.group));
        let mut images = vec![BigInt::ZERO; self.order()];
        for (class, seats) in seats.iter().enumerate() {
            for (k, &seat) in seats.iter().enumerate() {
                for (alpha, x) in module
                    .group()
                    .sweep(seat, |i, x| basis[i].apply(x))
                    .into_iter()
                    .enumerate()
                {
                    let coordinates = [
                        module.group().vector(alpha),
                        classes.vector(class),
                        vec![k.into()],
                    ]
                    .concat();
                    images[x] = hull
                        .aff
                        .group()
                        .position(&hull.presentation.project(&coordinates));
                }
            }
        }
        Ok(Embedding {
            target: hull.aff,
            images,
        })
    }

    /// The order of the hull, if there is one.
    pub(crate) fn hull_order(&self) -> Option<BigInt> {
        let module = DisModule::tiny(self)
            .or_else(|_| DisModule::semiregular(self))
            .ok()?;
        Some(Hull::of(self, &module).0.aff.order().clone())
    }

    /// Whether the quandle is isomorphic to an affine one; [`cover`](Quandle::cover) is then an isomorphism.
    ///
    /// If Dis is abelian, tiny and semiregular, the hull has order n exactly when the same number of orbits lies over
    /// each class, that is, when the blocks of the Cayley kernel have one size.
    pub fn affine(&self) -> Verdict {
        self.affine_image()?;
        self.semiregular()?;
        let sizes = self.cayley_kernel().block_sizes();
        let uneven = sizes.iter().position(|&size| size != sizes[0]);
        uneven.map_or(Ok(()), |block| {
            Err(Witness::UnevenKernel {
                x: 0,
                y: self.cayley_kernel().first(block),
            })
        })
    }
}
