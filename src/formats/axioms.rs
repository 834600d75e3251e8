//! Why a table is not a quandle, in words. Files and typed tables share them.

use super::{Labels, Side};
use crate::algebra::Witness;

/// The witness refers to the left table; for `Side::Right` the products are mirrored to match what the user wrote.
pub(crate) fn explain(witness: &Witness, labels: &Labels, side: Side) -> String {
    let name = |x: usize| labels.at(x).to_string();
    let times = |x: String, y: String| {
        if side == Side::Left {
            format!("{x} * {y}")
        } else {
            format!("{y} * {x}")
        }
    };
    let product = |x: usize, y: usize| times(name(x), name(y));
    let inner = |x: usize, y: usize| format!("({})", product(x, y));
    match *witness {
        Witness::NotIdempotent { x, product: square } => {
            format!("it is not idempotent: {} = {}", product(x, x), name(square))
        }
        Witness::NotBijective {
            x,
            y,
            z,
            product: both,
        } => format!(
            "the {} of {} is not a permutation: {} = {} = {}",
            if side == Side::Left { "row" } else { "column" },
            name(x),
            product(x, y),
            product(x, z),
            name(both)
        ),
        Witness::NotDistributive {
            x,
            y,
            z,
            left,
            right,
        } => format!(
            "it is not {} distributive: {} = {}, but {} = {}",
            side.name(),
            times(name(x), inner(y, z)),
            name(left),
            times(inner(x, y), inner(x, z)),
            name(right)
        ),
        _ => unreachable!("only the axioms are checked on a table"),
    }
}
