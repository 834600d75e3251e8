//! Equality of values, and the order that keeps sets sorted.

use std::cmp::Ordering;
use std::rc::Rc;

use super::{List, Value};
use crate::control::checkpoint;
use crate::formats::Labelled;
use crate::lang::failure::{Failure, Result};
use crate::limits::LIST_LENGTH;

/// Values of different ranks are never equal.
fn rank(value: &Value) -> u8 {
    match value {
        Value::None => 0,
        Value::Bool(_) | Value::Refuted(_) => 1,
        Value::Int(_) | Value::Big(_) => 2,
        Value::Str(_) => 3,
        Value::Tuple(_) => 4,
        Value::Perm(_) => 5,
        Value::List(_) => 6,
        Value::Set(_) | Value::Partition(_) => 7,
        Value::Abelian(_) => 8,
        Value::Quandle(_) => 9,
        Value::Map(_) => 10,
        Value::Group(_) => 11,
        _ => 12,
    }
}

pub(crate) fn equal(a: &Value, b: &Value) -> Result<bool> {
    checkpoint();
    Ok(match (a.plain(), b.plain()) {
        (Value::Int(x), Value::Int(y)) => x == y,
        (a, b) if rank(a) != rank(b) => false,
        (Value::List(x), Value::List(y)) if Rc::ptr_eq(x, y) => true,
        (Value::List(x), Value::List(y))
            if let (List::Members(Value::Quandle(q)), List::Members(Value::Quandle(r))) =
                (&**x, &**y) =>
        {
            q.labels == r.labels
        }
        (Value::List(x), Value::List(y))
            if let (List::Numbers(x), List::Numbers(y)) = (&**x, &**y) =>
        {
            x == y
        }
        (Value::List(x), Value::List(y))
            if let (List::Range { .. }, List::Range { .. }) = (&**x, &**y) =>
        {
            storage_order(a, b)?.is_eq()
        }
        (a @ (Value::List(_) | Value::Tuple(_)), b) => {
            let differs = |(x, y): (Result<Value>, Result<Value>)| {
                x.and_then(|x| equal(&x, &y?))
                    .map(|same| (!same).then_some(()))
                    .transpose()
            };
            a.len()? == b.len()?
                && a.iter()?
                    .zip(b.iter()?)
                    .find_map(differs)
                    .transpose()?
                    .is_none()
        }
        (Value::Partition(x), Value::Partition(y)) if let Some(same) = x.same_as(y)? => same,
        (a @ (Value::Set(_) | Value::Partition(_)), b) if a.len()? != b.len()? => false,
        (Value::Quandle(q), Value::Quandle(r)) => q == r,
        (Value::Perm(p), Value::Perm(q)) => p.same_as(q),
        (Value::Group(g), Value::Group(h)) => g.same_as(h)?,
        (Value::Map(g), Value::Map(h)) => {
            g.source == h.source && g.target == h.target && g.images()? == h.images()?
        }
        (Value::Command(x), Value::Command(y)) => x.name == y.name,
        (Value::Function(x), Value::Function(y)) => Rc::ptr_eq(x, y),
        (Value::View(x), Value::View(y)) => Rc::ptr_eq(x, y),
        (a, _) if rank(a) == 12 => false,
        (a, b) => storage_order(a, b)?.is_eq(),
    })
}

fn lexicographic(
    mut xs: impl Iterator<Item = Result<Value>>,
    mut ys: impl Iterator<Item = Result<Value>>,
) -> Result<Ordering> {
    for _ in 0..=LIST_LENGTH.max {
        let ordering = match (xs.next().transpose()?, ys.next().transpose()?) {
            (Some(x), Some(y)) => storage_order(&x, &y)?,
            (x, y) => return Ok(x.is_some().cmp(&y.is_some())),
        };
        if ordering.is_ne() {
            return Ok(ordering);
        }
    }
    Err(LIST_LENGTH.exceeded().into())
}

fn of_quandles(q: &Labelled, r: &Labelled) -> Result<Ordering> {
    if q == r || q.form.order() != r.form.order() {
        return Ok(q.form.order().cmp(&r.form.order()));
    }
    Ok((q.all_labels()?, q.table()?.cells()).cmp(&(r.all_labels()?, r.table()?.cells())))
}

/// A total order that agrees with [`equal`]. Groups and functions have none. It has no mathematical meaning: what the
/// user asks goes to [`mathematical_order`](super::mathematical_order()).
pub(crate) fn storage_order(a: &Value, b: &Value) -> Result<Ordering> {
    checkpoint();
    let as_set = |value: &Value| {
        if let Value::Partition(_) = value {
            Value::set(value.to_vec()?)
        } else {
            Ok(value.clone())
        }
    };
    Ok(match (a.plain(), b.plain()) {
        (Value::Int(x), Value::Int(y)) => x.cmp(y),
        (a, b) if rank(a) != rank(b) => rank(a).cmp(&rank(b)),
        (Value::None, _) => Ordering::Equal,
        (a @ (Value::Bool(_) | Value::Refuted(_)), b) => a.truth()?.cmp(&b.truth()?),
        (a @ (Value::Int(_) | Value::Big(_)), b) => a.big()?.cmp(&b.big()?),
        (Value::Str(x), Value::Str(y)) => x.cmp(y),
        (Value::List(x), Value::List(y)) if Rc::ptr_eq(x, y) => Ordering::Equal,
        (Value::List(x), Value::List(y))
            if let (List::Range { .. }, List::Range { .. }) = (&**x, &**y) =>
        {
            lexicographic(x.iter().take(1), y.iter().take(1))?.then(x.len()?.cmp(&y.len()?))
        }
        (a @ (Value::Tuple(_) | Value::List(_)), b) => lexicographic(a.iter()?, b.iter()?)?,
        (a @ (Value::Set(_) | Value::Partition(_)), b) => {
            let (a, b) = (as_set(a)?, as_set(b)?);
            lexicographic(a.iter()?, b.iter()?)?
        }
        (Value::Perm(p), Value::Perm(q)) => p.label()?.cmp(q.label()?),
        (Value::Abelian(x), Value::Abelian(y)) => x.moduli().cmp(y.moduli()),
        (Value::Quandle(q), Value::Quandle(r)) => of_quandles(q, r)?,
        (Value::Map(g), Value::Map(h)) => of_quandles(&g.source, &h.source)?
            .then(of_quandles(&g.target, &h.target)?)
            .then(g.images()?.cmp(&h.images()?)),
        (a, _) => {
            return Err(
                Failure::new(format!("{} cannot be sorted, or kept in a set", a.kind()))
                    .help("use a list"),
            );
        }
    })
}

pub(crate) fn sort_distinct(items: &mut Vec<Value>) -> Result<()> {
    crate::memory::require::<Value>(items.len() / 2);
    // A comparison that fails leaves through the sort by unwinding, since a sort cannot be told to stop.
    struct Abandoned;
    let mut failure = None;
    let mut compare = |a: &Value, b: &Value| {
        storage_order(a, b).unwrap_or_else(|error| {
            failure = Some(error);
            std::panic::resume_unwind(Box::new(Abandoned))
        })
    };
    let sorting = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
        items.sort_by(&mut compare);
        items.dedup_by(|a, b| compare(a, b).is_eq());
    }));
    match (sorting, failure) {
        (_, Some(failure)) => Err(failure),
        (Err(stop), None) => std::panic::resume_unwind(stop),
        (Ok(()), None) => Ok(()),
    }
}
