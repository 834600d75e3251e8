//! All small medial quandles.

use num_bigint::BigInt;

use super::census::{FORMS, listing};
use crate::algebra::catalogue::{Part, medial};
use crate::formats::Labelled;
use crate::lang::eval::Command;
use crate::lang::failure::Result;
use crate::lang::value::{Census, Iter, Value};
use crate::limits::MEDIAL_CATALOGUE_ORDER;

pub(crate) const COMMANDS: &[Command] = &[Command {
    name: "medial_quandles",
    forms: FORMS,
    about: "Every medial quandle of order n ≤ 13, or of a range of orders, once up to isomorphism, each as a mesh. Those that are \
            not 2-reductive come first. `len` counts them without listing them.",
    example: ("len medial_quandles(8)", "1410"),
    run: |call| listing(call, MEDIAL_CATALOGUE_ORDER, MedialQuandles),
}];

#[derive(Debug)]
struct MedialQuandles;

impl Census for MedialQuandles {
    fn of_order(&self, order: usize, part: Part) -> Iter<'_> {
        Box::new(medial::list(order, part).map(|mesh| Ok(Labelled::mesh(mesh).into())))
    }

    fn count(&self, order: usize) -> Result<Option<BigInt>> {
        Ok(Some(medial::count(order).into()))
    }

    /// The count refuses an index that is too large without generating the whole order.
    fn get(&self, order: usize, index: usize) -> Result<Option<Value>> {
        if index >= medial::count(order) {
            return Ok(None);
        }
        self.of_order(order, Part::WHOLE).nth(index).transpose()
    }
}
