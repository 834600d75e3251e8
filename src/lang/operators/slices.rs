//! What `xs[a..b]` means.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use crate::formats::counted;
use crate::lang::failure::{Failure, Result};
use crate::lang::value::{List, Value};
use crate::limits::LIST_LENGTH;
use crate::memory;

/// The indices of the first and the last item of a slice.
pub(crate) struct Ends {
    pub(crate) first: BigInt,
    pub(crate) last: BigInt,
    /// `xs[0..-1]` is all of xs, but `xs[0..k - 1]` with k = 0 is empty. Only the way it is written tells them apart.
    pub(crate) last_has_minus: bool,
}

/// The items from one index to another. A tuple, a string or a range gives its own kind, and anything else a list.
pub(crate) fn slice(collection: &Value, ends: Ends) -> Result<Value> {
    let collection = collection.plain();
    if !matches!(
        collection,
        Value::List(_) | Value::Tuple(_) | Value::Set(_) | Value::Partition(_) | Value::Str(_)
    ) {
        let failure = Failure::new(format!("{} cannot be sliced", collection.kind()));
        return Err(
            failure.help("`elements(X)[a..b]` is a part of the elements of a quandle or a group")
        );
    }
    let (start, count) = start_and_count(collection, &ends)?;
    let last = &start + &count - 1;
    let is_inside = !start.is_negative()
        && !count.is_negative()
        && (last < BigInt::ZERO || collection.item(&last)?.is_some());
    if !is_inside {
        let items = counted(Value::from(collection.len()?).brief(), "item");
        let [first, last] = [ends.first, ends.last].map(|end| Value::from(end).brief());
        let failure = Failure::new(format!("there is no slice {first}..{last} of {items}"));
        return Err(failure
            .help("indices start at 0, a slice has both its ends, and `-1` is the last index"));
    }
    part(collection, start, count)
}

/// Where the slice starts, counted from the beginning, and how many items it has.
fn start_and_count(collection: &Value, ends: &Ends) -> Result<(BigInt, BigInt)> {
    let Ends {
        first,
        last,
        last_has_minus,
    } = ends;
    if first.is_negative() && !last.is_negative() {
        let failure = Failure::new("a slice that starts from the end must also stop from the end");
        return Err(failure.help("the last three items are `xs[-3..-1]`"));
    }
    let mut start = first.clone();
    let mut stop = last.clone();
    if first.is_negative() {
        start += collection.len()?;
    }
    if last.is_negative() && (*last_has_minus || first.is_negative()) {
        stop += collection.len()?;
    }
    let count = stop - &start + 1;
    Ok((start, count))
}

fn part(collection: &Value, start: BigInt, count: BigInt) -> Result<Value> {
    if let Value::List(list) = collection
        && let List::Range { start: least, .. } = &**list
    {
        return Ok(List::Range {
            start: least + start,
            len: count,
        }
        .into());
    }
    // A string and a search are read from their beginning. Any other collection finds an item from its index.
    let skipped = start.to_usize().unwrap_or(usize::MAX);
    if let Value::Str(text) = collection {
        let characters = text
            .chars()
            .skip(skipped)
            .take(count.to_usize().unwrap_or(0));
        return Ok(String::from_iter(characters).into());
    }
    let count = LIST_LENGTH.check(&count)?;
    let items = if collection.known_len()?.is_none() {
        memory::try_collect(collection.iter()?.skip(skipped).take(count))?
    } else {
        memory::try_collect((0..count).filter_map(|i| collection.item(&(&start + i)).transpose()))?
    };
    match collection {
        Value::Tuple(_) => Value::tuple(items),
        _ => Value::list(items),
    }
}
