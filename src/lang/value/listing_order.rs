//! The order in which `sort`, `tally` and `group_by` list values.
//!
//! It agrees with `<` wherever that is defined, and is total: a < b puts a first, and values that `<` cannot compare
//! still get a fixed place.

use std::cmp::Ordering;

use super::storage_order::{Rank, lexicographic};
use super::{Value, storage_order};
use crate::lang::failure::Result;

/// Sets and groups go by their size, and partitions from fine to coarse. Groups of one order tie.
pub(crate) fn listing_order(a: &Value, b: &Value) -> Result<Ordering> {
    let (a, b) = (a.plain(), b.plain());
    let by_size = match (a, b) {
        _ if Rank::of(a) != Rank::of(b) => Ordering::Equal,
        (Value::Tuple(_) | Value::List(_), _) => {
            return lexicographic(a.iter()?, b.iter()?, listing_order);
        }
        (Value::Group(_), _) => return Ok(a.len()?.cmp(&b.len()?)),
        (Value::Set(_) | Value::Abelian(_), Value::Set(_) | Value::Abelian(_)) => {
            a.len()?.cmp(&b.len()?)
        }
        (Value::Partition(_), Value::Partition(_)) => b.len()?.cmp(&a.len()?),
        (Value::Set(_), Value::Partition(_)) => Ordering::Less,
        (Value::Partition(_), Value::Set(_)) => Ordering::Greater,
        _ => Ordering::Equal,
    };
    if by_size.is_ne() {
        return Ok(by_size);
    }
    storage_order(a, b)
}
