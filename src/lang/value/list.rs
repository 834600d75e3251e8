//! Lists: stored, or worked out as their items are asked for.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use rustc_hash::FxHashMap;

use super::{Deferred, Value};
use crate::algebra::catalogue::{self, Share, affine_quandles};
use crate::algebra::{Aff, Catalogue, Point};
use crate::formats::{Labelled, Origin};
use crate::lang::failure::Result;
use crate::limits::{LIST_LENGTH, NESTING, STRING_LENGTH};

pub(crate) type Iter<'a> = Box<dyn Iterator<Item = Result<Value>> + 'a>;

type ByIndex = dyn Fn(&BigInt) -> Result<Value>;

/// Stored values. Their depth is bounded, because showing, comparing and freeing them all recurse.
#[derive(Debug)]
pub(crate) struct Items {
    values: Vec<Value>,
    depth: usize,
    /// The number of values at any depth, without those in lists that are shared.
    size: usize,
    /// The same, with a shared list counted wherever it occurs. That can be exponentially more.
    unfolded: usize,
}

impl Value {
    /// The items stored in this value, and whether nothing else holds them.
    fn stored(&self) -> Option<(&Items, bool)> {
        match self {
            Value::Tuple(items) | Value::Set(items) => Some((items, Rc::strong_count(items) == 1)),
            Value::List(list) if let List::Items(items) = &**list => {
                Some((items, Rc::strong_count(list) == 1))
            }
            _ => None,
        }
    }

    /// How many values keeping this one would keep alive.
    #[inline]
    pub(crate) fn size(&self) -> usize {
        1 + self
            .stored()
            .filter(|stored| stored.1)
            .map_or(0, |stored| stored.0.size)
    }

    /// Refuses, before any of it is written, a text that is sure to be too long: each item adds at least two bytes.
    pub(crate) fn check_text_len(&self) -> Result<()> {
        Ok(STRING_LENGTH.allow(
            self.stored()
                .map_or(0, |stored| stored.0.unfolded.saturating_mul(2)),
        )?)
    }
}

impl Items {
    pub(crate) fn new(mut values: Vec<Value>) -> Result<Items> {
        LIST_LENGTH.allow(values.len())?;
        let (mut depth, mut size, mut unfolded) = (1, 0, values.len());
        for value in &mut values {
            if let Value::Refuted(_) = value {
                *value = false.into();
            }
            if let Some((inner, _)) = value.stored() {
                (depth, unfolded) = (
                    depth.max(inner.depth + 1),
                    unfolded.saturating_add(inner.unfolded),
                );
            }
            size += value.size();
        }
        NESTING.allow(depth)?;
        Ok(Items {
            values,
            depth,
            size,
            unfolded,
        })
    }

    /// For the parts of a label, whose depth is bounded already.
    pub(super) fn shallow(values: Vec<Value>) -> Items {
        Items {
            size: values.len(),
            unfolded: values.len(),
            values,
            depth: 1,
        }
    }
}

impl Deref for Items {
    type Target = [Value];

    fn deref(&self) -> &[Value] {
        &self.values
    }
}

#[derive(Debug)]
pub(crate) enum List {
    Items(Items),
    /// A row of a table, at two bytes an entry.
    Numbers(Rc<[Point]>),
    Range {
        start: BigInt,
        len: BigInt,
    },
    Computed {
        len: BigInt,
        item: Deferred<ByIndex>,
    },
    /// The elements of a quandle or a group.
    Members(Value),
    Search(Search),
}

impl List {
    pub(crate) fn computed(
        len: impl Into<BigInt>,
        item: impl Fn(&BigInt) -> Result<Value> + 'static,
    ) -> List {
        List::Computed {
            len: len.into(),
            item: Deferred(Rc::new(item)),
        }
    }

    pub(super) fn len(&self) -> Result<BigInt> {
        Ok(match self {
            List::Items(items) => items.len().into(),
            List::Numbers(numbers) => numbers.len().into(),
            List::Range { len, .. } | List::Computed { len, .. } => len.clone(),
            List::Members(set) => set.len()?,
            List::Search(search) => search.len()?.into(),
        })
    }

    pub(super) fn item(&self, index: &BigInt) -> Result<Option<Value>> {
        match self {
            List::Items(items) => Ok(index.to_usize().and_then(|i| items.get(i).cloned())),
            List::Numbers(numbers) => Ok(index
                .to_usize()
                .and_then(|i| numbers.get(i))
                .map(|&x| Value::Int(x.into()))),
            List::Range { len, .. } | List::Computed { len, .. }
                if index.is_negative() || index >= len =>
            {
                Ok(None)
            }
            List::Range { start, .. } => Ok(Some((start + index).into())),
            List::Computed { item, .. } => item.0(index).map(Some),
            List::Members(set) => set.item(index),
            List::Search(search) => index
                .to_usize()
                .and_then(|i| search.iter().nth(i))
                .transpose(),
        }
    }

    pub(super) fn iter(&self) -> Iter<'_> {
        match self {
            List::Items(items) => Box::new(items.iter().cloned().map(Ok)),
            List::Numbers(numbers) => Box::new(numbers.iter().map(|&x| Ok(Value::Int(x.into())))),
            List::Range { start, len } => match (start.to_i64(), (start + len).to_i64()) {
                (Some(start), Some(end)) => Box::new((start..end).map(|x| Ok(Value::Int(x)))),
                _ => Box::new(indices(len.clone()).map(move |i| Ok((start + i).into()))),
            },
            List::Computed { len, item } => Box::new(indices(len.clone()).map(|i| item.0(&i))),
            List::Members(set) => set
                .iter()
                .unwrap_or_else(|failure| Box::new([Err(failure)].into_iter())),
            List::Search(search) => search.iter(),
        }
    }
}

/// 0, 1, … up to a length of any size.
pub(super) fn indices(len: BigInt) -> impl Iterator<Item = BigInt> {
    (0..len.to_u64().unwrap_or(u64::MAX)).map(BigInt::from)
}

/// The quandles of some orders, generated only as far as they are read.
#[derive(Debug)]
pub(crate) enum Search {
    All {
        orders: Vec<usize>,
        catalogue: Rc<RefCell<Catalogue>>,
    },
    Share {
        orders: Vec<usize>,
        catalogue: Rc<RefCell<Catalogue>>,
        part: usize,
        parts: usize,
    },
    Affine {
        orders: Vec<usize>,
        known: RefCell<FxHashMap<usize, Vec<Aff>>>,
    },
}

impl Search {
    fn len(&self) -> Result<usize> {
        match self {
            Search::All { orders, catalogue } => orders
                .iter()
                .map(|&order| Ok(catalogue.borrow_mut().count(order)?))
                .sum(),
            _ => self
                .iter()
                .try_fold(0, |count, item| item.map(|_| count + 1)),
        }
    }

    fn iter(&self) -> Iter<'_> {
        let (Search::All { orders, .. }
        | Search::Share { orders, .. }
        | Search::Affine { orders, .. }) = self;
        Box::new(orders.iter().flat_map(|&order| self.of_order(order)))
    }

    fn of_order(&self, order: usize) -> Iter<'_> {
        match self {
            Search::All { catalogue, .. } => {
                let task = catalogue::task(order, 1);
                Box::new((1..).map_while(move |number| {
                    task.reach(number);
                    let found = catalogue.borrow_mut().get(order, number).transpose()?;
                    Some(
                        found
                            .map(|q| Labelled::generated(q, Origin::Numbered(number)).into())
                            .map_err(Into::into),
                    )
                }))
            }
            Search::Share {
                catalogue,
                part,
                parts,
                ..
            } => {
                let (task, mut share) = (
                    catalogue::task(order, *parts),
                    Share::new(order, *part, *parts),
                );
                Box::new((1..).map_while(move |count| {
                    task.reach(count);
                    Some(Ok(Labelled::generated(
                        share.next(&mut catalogue.borrow_mut())?,
                        Origin::Share,
                    )
                    .into()))
                }))
            }
            Search::Affine { known, .. } => {
                let all = known
                    .borrow_mut()
                    .entry(order)
                    .or_insert_with(|| affine_quandles(order))
                    .clone();
                Box::new(all.into_iter().map(|aff| Ok(Labelled::aff(aff).into())))
            }
        }
    }
}
