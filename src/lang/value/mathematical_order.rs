//! The order that `<`, `min` and `max` mean: integers by size; strings, tuples and lists lexicographically; sets,
//! partitions (as relations) and permutation groups by inclusion.

use std::cmp::Ordering;
use std::rc::Rc;

use super::{List, Sort, Value, equal, storage_order};
use crate::control::checkpoint;
use crate::lang::failure::Result;
use crate::limits::LIST_LENGTH;

/// Of tuples and lists, the values named are their first entries that differ.
#[derive(Debug)]
pub(crate) enum Comparison {
    Ordered(Ordering),
    /// Neither of these includes the other.
    Incomparable(Value, Value),
    /// No order is defined between these.
    Undefined(Value, Value),
}

#[inline]
pub(crate) fn mathematical_order(a: &Value, b: &Value) -> Result<Comparison> {
    checkpoint();
    match (a.plain(), b.plain()) {
        (Value::Int(x), Value::Int(y)) => Ok(Comparison::Ordered(x.cmp(y))),
        (a, b) => in_general(a, b),
    }
}

fn in_general(a: &Value, b: &Value) -> Result<Comparison> {
    Ok(match (a, b) {
        (Value::Tuple(xs), Value::Tuple(ys)) => {
            lexicographic(xs.iter().cloned().map(Ok), ys.iter().cloned().map(Ok))?
        }
        (Value::List(xs), Value::List(ys)) => match (&**xs, &**ys) {
            _ if Rc::ptr_eq(xs, ys) => Comparison::Ordered(Ordering::Equal),
            (List::Range { .. }, List::Range { .. }) => Comparison::Ordered(storage_order(a, b)?),
            _ => lexicographic(xs.iter(), ys.iter())?,
        },
        _ => match (a.sort(), b.sort()) {
            (first, second) if first != second => Comparison::Undefined(a.clone(), b.clone()),
            (Sort::Boolean | Sort::Integer | Sort::String, _) => {
                Comparison::Ordered(storage_order(a, b)?)
            }
            (Sort::Set | Sort::Group, _) => by_inclusion(a, b)?,
            _ if equal(a, b)? => Comparison::Ordered(Ordering::Equal),
            _ => Comparison::Undefined(a.clone(), b.clone()),
        },
    })
}

fn lexicographic(
    mut xs: impl Iterator<Item = Result<Value>>,
    mut ys: impl Iterator<Item = Result<Value>>,
) -> Result<Comparison> {
    for _ in 0..=LIST_LENGTH.max {
        let comparison = match (xs.next().transpose()?, ys.next().transpose()?) {
            (Some(x), Some(y)) => mathematical_order(&x, &y)?,
            (x, y) => return Ok(Comparison::Ordered(x.is_some().cmp(&y.is_some()))),
        };
        if !matches!(comparison, Comparison::Ordered(Ordering::Equal)) {
            return Ok(comparison);
        }
    }
    Err(LIST_LENGTH.exceeded().into())
}

fn by_inclusion(a: &Value, b: &Value) -> Result<Comparison> {
    let a_is_in_b = outside(a, b)?.is_none();
    let b_is_in_a = outside(b, a)?.is_none();
    Ok(match (a_is_in_b, b_is_in_a) {
        (true, true) => Comparison::Ordered(Ordering::Equal),
        (true, false) => Comparison::Ordered(Ordering::Less),
        (false, true) => Comparison::Ordered(Ordering::Greater),
        (false, false) => Comparison::Incomparable(a.clone(), b.clone()),
    })
}

/// Something that is in a but not in b: an item of a set, a pair that a partition relates, or a generator of a group.
/// Beside a partition, a set of sets is read as a partition too.
pub(crate) fn outside(a: &Value, b: &Value) -> Result<Option<Value>> {
    match (a, b) {
        (Value::Group(h), Value::Group(g)) => Ok(h.generator_outside(g)?.map(Value::from)),
        (Value::Partition(p), _) => p.pair_outside(&*p.on_same_elements(b)?),
        (_, Value::Partition(r)) => r.on_same_elements(a)?.pair_outside(r),
        _ => {
            for item in a.iter()? {
                let item = item?;
                if !b.contains(&item)? {
                    return Ok(Some(item));
                }
            }
            Ok(None)
        }
    }
}
