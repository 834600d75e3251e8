//! Which values it makes sense to test for equality, and so to look for in a collection.
//!
//! Two values *match* if one is `none`, if both can be labels, or if they are of one sort. Tuples must also match entry
//! by entry, and lists and sets must have some items that match, unless one is empty.

use std::borrow::Cow;

use num_traits::Zero;

use super::{List, Value};
use crate::control::checkpoint;
use crate::formats::Label;
use crate::lang::failure::Result;

/// Kinds of value that differ only in how they are stored, as a range does from a list, are of one sort.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sort {
    None,
    Boolean,
    Integer,
    String,
    Tuple,
    Permutation,
    List,
    Set,
    AbelianGroup,
    Quandle,
    Map,
    Group,
    Function,
    Display,
}

/// Why two values could not be equal, whatever their contents.
#[derive(Debug)]
pub(crate) enum Mismatch {
    /// They are written alike, so the answer needs this warning.
    Lookalike(&'static str),
    /// The question makes no sense, because of these parts of the two.
    Senseless(Value, Value),
}

impl Value {
    pub(crate) fn sort(&self) -> Sort {
        match self {
            Value::None => Sort::None,
            Value::Bool(_) | Value::Refuted(_) => Sort::Boolean,
            Value::Int(_) | Value::Big(_) => Sort::Integer,
            Value::Str(_) => Sort::String,
            Value::Tuple(_) => Sort::Tuple,
            Value::Perm(_) => Sort::Permutation,
            Value::List(_) | Value::Lazy(_) => Sort::List,
            Value::Set(_) | Value::Partition(_) => Sort::Set,
            Value::Abelian(_) => Sort::AbelianGroup,
            Value::Quandle(_) => Sort::Quandle,
            Value::Element(element) => element.label.sort(),
            Value::Map(_) => Sort::Map,
            Value::Group(_) => Sort::Group,
            Value::Command(_) | Value::Function(_) => Sort::Function,
            Value::View(_) => Sort::Display,
        }
    }

    fn can_be_label(&self) -> bool {
        checkpoint();
        match self.plain() {
            Value::Tuple(entries) => entries.iter().all(Value::can_be_label),
            other => matches!(
                other.sort(),
                Sort::Integer | Sort::String | Sort::Permutation
            ),
        }
    }

    /// A quick proof that an integer may be looked for in this collection.
    #[inline]
    pub(crate) fn begins_with_an_integer(&self) -> bool {
        match self {
            Value::Set(items) => matches!(items.first(), Some(Value::Int(_))),
            Value::List(list) => match &**list {
                List::Items(items) => matches!(items.first(), Some(Value::Int(_))),
                other => matches!(other, List::Range { .. } | List::Numbers(_)),
            },
            _ => false,
        }
    }

    /// Items that show what a collection holds. One is enough unless the user has put it together.
    fn samples(&self) -> Result<Cow<'_, [Value]>> {
        Ok(match self.plain() {
            Value::Tuple(items) | Value::Set(items) => Cow::Borrowed(items),
            Value::List(list) if let List::Items(items) = &**list => Cow::Borrowed(items),
            // A real block may be too large to list.
            Value::Partition(blocks) if !blocks.count().is_zero() => {
                Cow::Owned(vec![Value::set(vec![blocks.domain.value(0)])?])
            }
            other => Cow::Owned(other.iter()?.take(1).collect::<Result<_>>()?),
        })
    }
}

/// `None` if the two match.
pub(crate) fn mismatch(a: &Value, b: &Value) -> Result<Option<Mismatch>> {
    checkpoint();
    let (a, b) = (a.plain(), b.plain());
    match (a, b) {
        (Value::Int(_), Value::Int(_)) => return Ok(None),
        (Value::Tuple(xs), Value::Tuple(ys)) => return of_entries(xs, ys),
        _ => {}
    }
    Ok(match (a.sort(), b.sort()) {
        (Sort::None, _) | (_, Sort::None) => None,
        (Sort::List, Sort::List) | (Sort::Set, Sort::Set) => {
            of_items(&a.samples()?, &b.samples()?)?
        }
        (first, second) if first == second && first != Sort::Display => None,
        _ if let Some(warning) = lookalike(a, b).or_else(|| lookalike(b, a)) => {
            Some(Mismatch::Lookalike(warning))
        }
        _ if a.can_be_label() && b.can_be_label() => None,
        _ => Some(Mismatch::Senseless(a.clone(), b.clone())),
    })
}

/// `None` if the collection is empty, or has an item that matches this one.
pub(crate) fn mismatch_among(item: &Value, collection: &Value) -> Result<Option<Mismatch>> {
    with_every(item, &collection.samples()?)
}

fn lookalike(a: &Value, b: &Value) -> Option<&'static str> {
    let spells_a_label = |text: &str| !matches!(Label::parse(text), Label::Text(_));
    match (a, b) {
        (Value::Tuple(_), Value::List(_)) => {
            Some("a tuple is never equal to a list; `list t` has the entries of a tuple t")
        }
        (Value::Tuple(_), Value::Perm(_)) if a.can_be_label() => {
            Some("a tuple is never equal to a permutation, which is written `perm(\"(1,2)\")`")
        }
        (Value::Str(text), _) if b.can_be_label() && spells_a_label(text) => {
            Some("a string is never equal to the number, tuple or permutation that it spells")
        }
        _ => None,
    }
}

fn of_entries(xs: &[Value], ys: &[Value]) -> Result<Option<Mismatch>> {
    if xs.len() != ys.len() {
        return Ok(None);
    }
    let mut worst = None;
    for (x, y) in xs.iter().zip(ys) {
        match mismatch(x, y)? {
            senseless @ Some(Mismatch::Senseless(..)) => return Ok(senseless),
            found => worst = worst.or(found),
        }
    }
    Ok(worst)
}

/// Each first item is tried against the other collection, which is enough to let mixed collections pass.
fn of_items(xs: &[Value], ys: &[Value]) -> Result<Option<Mismatch>> {
    let ([x, other_xs @ ..], [y, ..]) = (xs, ys) else {
        return Ok(None);
    };
    let Some(found) = with_every(x, ys)? else {
        return Ok(None);
    };
    let another_matches = !other_xs.is_empty() && with_every(y, other_xs)?.is_none();
    Ok(if another_matches { None } else { Some(found) })
}

/// The mildest mismatch, if there is one with each of the items.
fn with_every(value: &Value, items: &[Value]) -> Result<Option<Mismatch>> {
    let mut mildest = None;
    for item in items {
        match mismatch(value, item)? {
            None => return Ok(None),
            lookalike @ Some(Mismatch::Lookalike(_)) => mildest = lookalike,
            senseless => mildest = mildest.or(senseless),
        }
    }
    Ok(mildest)
}
