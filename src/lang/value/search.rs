//! Lists of all the quandles of some orders, which are generated only as far as they are read.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Value;
use super::list::Iter;
use crate::algebra::catalogue::{self, Share, affine_quandles};
use crate::algebra::{Aff, Catalogue};
use crate::formats::{Labelled, Origin};
use crate::lang::failure::Result;

/// One quandle of each isomorphism type, for each of the `orders` in turn.
#[derive(Debug)]
pub(crate) enum Search {
    /// Every quandle, with its number in the catalogue.
    All {
        orders: Vec<usize>,
        catalogue: Rc<RefCell<Catalogue>>,
    },
    /// One of `parts` disjoint shares of the catalogue, so that several processes can divide a
    /// search.
    Share {
        orders: Vec<usize>,
        catalogue: Rc<RefCell<Catalogue>>,
        part: usize,
        parts: usize,
    },
    /// The affine quandles.
    Affine {
        orders: Vec<usize>,
        /// Those that have been found so far, by their order.
        known: RefCell<FxHashMap<usize, Vec<Aff>>>,
    },
}

impl Search {
    fn orders(&self) -> &[usize] {
        match self {
            Search::All { orders, .. }
            | Search::Share { orders, .. }
            | Search::Affine { orders, .. } => orders,
        }
    }

    /// The number of quandles. The catalogue can count itself, but the others must be gone through.
    pub(super) fn len(&self) -> Result<usize> {
        let mut count = 0;
        if let Search::All { orders, catalogue } = self {
            for &order in orders {
                count += catalogue.borrow_mut().count(order)?;
            }
        } else {
            for quandle in self.iter() {
                quandle?;
                count += 1;
            }
        }
        Ok(count)
    }

    pub(super) fn iter(&self) -> Iter<'_> {
        Box::new(self.orders().iter().flat_map(|&order| self.of_order(order)))
    }

    fn of_order(&self, order: usize) -> Iter<'_> {
        match self {
            Search::All { catalogue, .. } => all_of_order(catalogue, order),
            Search::Share {
                catalogue,
                part,
                parts,
                ..
            } => share_of_order(catalogue, order, *part, *parts),
            Search::Affine { known, .. } => affine_of_order(known, order),
        }
    }
}

/// The quandles numbered 1, 2, … in the catalogue of this order, until there is none.
///
/// The catalogue is borrowed for one quandle at a time, since the body of a loop over it may use it
/// too.
fn all_of_order(catalogue: &RefCell<Catalogue>, order: usize) -> Iter<'_> {
    let progress = catalogue::task(order, 1);
    Box::new((1..).map_while(move |number| {
        progress.reach(number);
        let found = catalogue.borrow_mut().get(order, number);
        match found {
            Ok(Some(q)) => {
                let labelled = Labelled::generated(q, Origin::Numbered(number));
                Some(Ok(Value::Quandle(labelled)))
            }
            Ok(None) => None,
            Err(error) => Some(Err(error.into())),
        }
    }))
}

/// The quandles of one share. Their numbers in the catalogue are not known, since the other shares
/// are skipped.
fn share_of_order(
    catalogue: &RefCell<Catalogue>,
    order: usize,
    part: usize,
    parts: usize,
) -> Iter<'_> {
    let progress = catalogue::task(order, parts);
    let mut share = Share::new(order, part, parts);
    Box::new((1..).map_while(move |count| {
        progress.reach(count);
        let q = share.next(&mut catalogue.borrow_mut())?;
        let labelled = Labelled::generated(q, Origin::Share);
        Some(Ok(Value::Quandle(labelled)))
    }))
}

/// The affine quandles of one order are found all at once, and kept in `known` for the next pass.
fn affine_of_order(known: &RefCell<FxHashMap<usize, Vec<Aff>>>, order: usize) -> Iter<'_> {
    let mut known = known.borrow_mut();
    let all = known.entry(order).or_insert_with(|| affine_quandles(order));
    let as_value = |aff| Ok(Value::Quandle(Labelled::aff(aff)));
    Box::new(all.clone().into_iter().map(as_value))
}
