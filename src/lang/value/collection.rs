//! What all values with items have in common: length, indexing, iteration and membership.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::list::{Iter, indices};
use super::{Element, List, Value, equal, group_element, storage_order};
use crate::formats::Label;
use crate::lang::failure::Result;
use crate::limits::LIST_LENGTH;

const ITERABLE: &str = "something with items, such as a list, a range, a quandle or a group";

impl Value {
    /// The number of items that iteration gives.
    pub(crate) fn len(&self) -> Result<BigInt> {
        match self.plain() {
            Value::Str(text) => Ok(text.chars().count().into()),
            Value::Tuple(items) | Value::Set(items) => Ok(items.len().into()),
            Value::List(list) => list.len(),
            Value::Partition(blocks) => Ok(blocks.count()),
            Value::Quandle(q) => Ok(q.form.order()),
            Value::Abelian(group) => Ok(group.order().clone()),
            Value::Group(group) => group.order(),
            _ => Err(self.is_not(ITERABLE)),
        }
    }

    /// The item that iteration gives at this index.
    pub(crate) fn item(&self, index: &BigInt) -> Result<Option<Value>> {
        let small = index.to_usize();
        Ok(match self.plain() {
            Value::List(list) => list.item(index)?,
            Value::Str(text) => small
                .and_then(|i| text.chars().nth(i))
                .map(|c| c.to_string().into()),
            Value::Tuple(items) | Value::Set(items) => small.and_then(|i| items.get(i).cloned()),
            _ if index.is_negative() || *index >= self.len()? => None,
            _ => Some(self.member(index)?),
        })
    }

    /// The index is in range.
    fn member(&self, index: &BigInt) -> Result<Value> {
        match self {
            Value::Partition(blocks) => blocks.block(index),
            Value::Quandle(q) => Ok(Element::value(q, index.clone())),
            Value::Abelian(group) => Ok(Value::from_label(Label::vector(group.element(index)))),
            Value::Group(group) => Ok(group.element(index)?.into()),
            _ => Err(self.is_not(ITERABLE)),
        }
    }

    /// The number of items, unless only going through them can tell.
    pub(crate) fn known_len(&self) -> Result<Option<BigInt>> {
        match self {
            Value::Lazy(_) => Ok(None),
            Value::List(list) if matches!(**list, List::Search(_)) => Ok(None),
            _ => self.len().map(Some),
        }
    }

    /// Refuses a collection that is known to be too long for a list.
    pub(crate) fn check_len(&self) -> Result<()> {
        self.known_len()?
            .map(|len| LIST_LENGTH.check(&len))
            .transpose()?;
        Ok(())
    }

    pub(crate) fn iter(&self) -> Result<Iter<'_>> {
        Ok(match self.plain() {
            Value::Str(text) => Box::new(text.chars().map(|c| Ok(c.to_string().into()))),
            Value::Tuple(items) | Value::Set(items) => Box::new(items.iter().cloned().map(Ok)),
            Value::List(list) => list.iter(),
            other => Box::new(indices(self.len()?).map(|index| other.member(&index))),
        })
    }

    /// All the items, if they are within the limit.
    pub(crate) fn to_vec(&self) -> Result<Vec<Value>> {
        self.check_len()?;
        crate::memory::try_collect(self.iter()?)
    }

    pub(crate) fn contains(&self, item: &Value) -> Result<bool> {
        match (self.plain(), item.plain()) {
            (Value::Str(text), _) => Ok(text.contains(item.string()?)),
            (Value::Set(items), _) if let Ok(found) = search(items, item) => Ok(found),
            (Value::List(list), _) if let List::Range { start, len } = &**list => {
                Ok(is_in_range(item, start, len))
            }
            (Value::Quandle(q), _) => Ok(item
                .to_label()
                .is_ok_and(|label| q.labels.exact_position(&label).is_some())),
            (Value::List(list), _) if let List::Members(set @ Value::Quandle(_)) = &**list => {
                set.contains(item)
            }
            (Value::Abelian(group), _) => Ok(group_element(group, item).is_ok()),
            (Value::Group(group), Value::Perm(perm)) => group.contains(perm),
            (Value::Group(_), Value::Group(_)) => Err(item
                .is_not("a permutation")
                .help("`H <= G` asks whether H is a subgroup of G")),
            (Value::Group(_), _) => Err(item.is_not("a permutation")),
            _ => {
                for member in self.iter()? {
                    if equal(&member?, item)? {
                        return Ok(true);
                    }
                }
                Ok(false)
            }
        }
    }
}

fn is_in_range(item: &Value, start: &BigInt, len: &BigInt) -> bool {
    if let (&Value::Int(x), Some(start), Some(len)) = (item.plain(), start.to_i64(), len.to_i64()) {
        let offset = i128::from(x) - i128::from(start);
        return (0..i128::from(len)).contains(&offset);
    }
    item.big().is_ok_and(|x| x >= *start && x < start + len)
}

fn search(sorted: &[Value], item: &Value) -> Result<bool> {
    let mut failure = None;
    let found = sorted.binary_search_by(|member| {
        storage_order(member, item)
            .unwrap_or_else(|error| (failure = Some(error), std::cmp::Ordering::Equal).1)
    });
    failure.map_or(Ok(found.is_ok()), Err)
}
