//! Sums and multiples of cocycles.

use num_bigint::BigInt;

use crate::formats::LabelledCocycle;
use crate::lang::failure::{Failure, Result};
use crate::lang::value::Value;

/// c + factor · d. The quandles must have the same labels too, since the values are added position by position.
pub(super) fn plus_multiple(c: &LabelledCocycle, factor: i8, d: &LabelledCocycle) -> Result<Value> {
    if c.quandle != d.quandle {
        return Err(Failure::new("the cocycles are on different quandles"));
    }
    let sum = c.cocycle.plus(&d.cocycle.times(&factor.into()))?;
    Ok(c.with(sum).into())
}

pub(super) fn multiple(factor: &BigInt, c: &LabelledCocycle) -> Value {
    c.with(c.cocycle.times(factor)).into()
}
