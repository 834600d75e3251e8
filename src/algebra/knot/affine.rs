//! Colourings by an `Aff` of any size.
//!
//! The operation is additive, so the colours of all arcs depend linearly on those of the s seeds. The colourings are the
//! kernel of the map from A^s that gives the error of each check.

use num_bigint::BigInt;

use super::Link;
use crate::algebra::abelian::{Hom, Image, Vector};
use crate::algebra::{AbelianGroup, Aff};
use crate::control::Task;
use crate::memory;

/// The group of the colourings of a link by an `Aff`.
#[derive(Debug)]
pub(crate) struct AffineColourings {
    link: Link,
    aff: Aff,
    dual: Aff,
    /// The colours of the seeds in all colourings, as a subgroup of A^s.
    on_seeds: Image,
}

fn direct_power(group: &AbelianGroup, copies: usize) -> AbelianGroup {
    AbelianGroup::of((0..copies).flat_map(|_| group.moduli().to_vec()).collect())
}

/// The colours of the arcs that those of the seeds force, and the errors of all checks in one vector.
fn follow_plan(link: &Link, aff: &Aff, dual: &Aff, on_seeds: &[BigInt]) -> (Vec<Vector>, Vector) {
    let (plan, rank) = (link.plan(), aff.group().rank());
    let mut colours = vec![Vector::new(); plan.arc_count];
    let mut errors = Vector::new();
    for (index, stage) in plan.stages.iter().enumerate() {
        colours[stage.seed] = on_seeds[index * rank..][..rank].to_vec();
        for step in &stage.steps {
            let operation = if step.divides { dual } else { aff };
            let forced = operation.multiply(&colours[step.over], &colours[step.from]);
            if step.is_check {
                errors.extend(aff.group().subtract(&forced, &colours[step.result]));
            } else {
                colours[step.result] = forced;
            }
        }
    }
    (colours, errors)
}

impl AffineColourings {
    pub(crate) fn new(link: &Link, aff: &Aff) -> AffineColourings {
        let stages = &link.plan().stages;
        let checks = stages
            .iter()
            .flat_map(|stage| &stage.steps)
            .filter(|step| step.is_check);
        let source = direct_power(aff.group(), stages.len());
        let target = direct_power(aff.group(), checks.count());
        // Smith's normal form keeps four such matrices, beside the map itself.
        memory::require::<[BigInt; 5]>(source.rank().pow(2));

        let dual = aff.dual();
        let progress = Task::start("equations of the crossings".into(), source.rank());
        let errors_of = |(done, generator): (usize, Vector)| {
            progress.reach(done);
            follow_plan(link, aff, &dual, &generator).1
        };
        let errors = Hom::from_images(&source, &target, source.basis().enumerate().map(errors_of));
        let solutions: Vec<Vector> = errors.image().kernel().collect();
        let free = AbelianGroup::of(vec![source.exponent(); solutions.len()]);
        AffineColourings {
            on_seeds: Hom::from_images(&free, &source, solutions).image(),
            link: link.clone(),
            aff: aff.clone(),
            dual,
        }
    }

    pub(crate) fn count(&self) -> &BigInt {
        self.on_seeds.group.order()
    }

    /// The positions of the colours in the colouring with this index.
    pub(crate) fn get(&self, index: &BigInt) -> Vec<BigInt> {
        let on_seeds = self.on_seeds.element(index);
        let (colours, _) = follow_plan(&self.link, &self.aff, &self.dual, &on_seeds);
        colours
            .iter()
            .map(|colour| self.aff.group().position(colour))
            .collect()
    }
}

impl Link {
    /// The number of colourings by an affine quandle of any size, by linear algebra.
    pub fn affine_coloring_count(&self, aff: &Aff) -> BigInt {
        AffineColourings::new(self, aff).count().clone()
    }
}
