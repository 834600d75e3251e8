//! Tuples as vectors of integers. Nothing is reduced here: that happens where a tuple enters a group.

use num_bigint::BigInt;

use crate::control::checkpoint;
use crate::lang::failure::{Failure, Result};
use crate::lang::value::Value;

/// a + factor · b, for two integers, or for two tuples of one shape.
pub(super) fn plus_multiple(a: &Value, factor: i8, b: &Value) -> Result<Value> {
    checkpoint();
    let (Value::Tuple(xs), Value::Tuple(ys)) = (a.plain(), b.plain()) else {
        return Value::integer(a.big()? + factor * b.big()?);
    };
    if xs.len() != ys.len() {
        let message = format!(
            "the tuples {} and {} differ in length",
            a.brief(),
            b.brief()
        );
        return Err(Failure::new(message).help("tuples are added entry by entry; `+` joins lists"));
    }
    let entries = xs
        .iter()
        .zip(ys.iter())
        .map(|(x, y)| plus_multiple(x, factor, y));
    Value::tuple(entries.collect::<Result<_>>()?)
}

/// factor · a, for an integer or a tuple.
pub(super) fn multiple(factor: &BigInt, a: &Value) -> Result<Value> {
    checkpoint();
    let Value::Tuple(xs) = a.plain() else {
        return Value::integer(factor * a.big()?);
    };
    let entries = xs.iter().map(|x| multiple(factor, x));
    Value::tuple(entries.collect::<Result<_>>()?)
}
