//! The catalogues that come from the classification of medial quandles.

use num_bigint::BigInt;

use super::census::{FORMS, listing};
use crate::algebra::catalogue::Part;
use crate::algebra::catalogue::classified::{Family, count, list};
use crate::formats::Labelled;
use crate::lang::eval::Command;
use crate::lang::failure::Result;
use crate::lang::value::{Census, Iter};
use crate::limits::CLASSIFIED_ORDER;

pub(crate) const COMMANDS: &[Command] = &[
    Command {
        name: "affine_images",
        forms: FORMS,
        about: "Every homomorphic image of an affine quandle that has order n ≤ 47, or a range of orders, once up to \
                isomorphism, each as a mesh. `len` counts them without listing them.",
        example: ("len affine_images(16)", "708345"),
        run: |call| listing(call, CLASSIFIED_ORDER, Family::AffineImages),
    },
    Command {
        name: "quasi_affine_quandles",
        forms: FORMS,
        about: "Every subquandle of an affine quandle that has order n ≤ 47, or a range of orders, once up to \
                isomorphism, each as a mesh. `len` counts them without listing them.",
        example: ("len quasi_affine_quandles(16)", "36"),
        run: |call| listing(call, CLASSIFIED_ORDER, Family::QuasiAffine),
    },
];

impl Census for Family {
    fn of_order(&self, order: usize, part: Part) -> Iter<'_> {
        Box::new(list(*self, order, part).map(|mesh| Ok(Labelled::mesh(mesh).into())))
    }

    fn count(&self, order: usize) -> Result<Option<BigInt>> {
        Ok(Some(count(*self, order)))
    }
}
