//! Elements, and the translation between values, labels and positions.

use std::rc::Rc;

use num_bigint::BigInt;

use super::{Items, Permutation, Value};
use crate::algebra::AbelianGroup;
use crate::algebra::abelian::Vector;
use crate::formats::{Label, Labelled, Labels, group_position, join};
use crate::lang::failure::{Failure, Result};

#[derive(Debug)]
pub(crate) struct Element {
    pub(crate) owner: Rc<Labelled>,
    position: BigInt,
    pub(crate) label: Value,
}

impl Element {
    pub(crate) fn value(owner: &Rc<Labelled>, position: BigInt) -> Value {
        let label = Value::from_label(owner.labels.get(&position));
        Value::Element(Rc::new(Element {
            owner: owner.clone(),
            position,
            label,
        }))
    }
}

/// A labelled set: the elements of a quandle, or the points of a permutation group.
#[derive(Clone, Debug)]
pub(crate) struct Domain {
    pub(crate) labels: Rc<Labels>,
    pub(crate) owner: Option<Rc<Labelled>>,
}

impl Domain {
    pub(crate) fn of(q: &Rc<Labelled>) -> Domain {
        Domain {
            labels: q.labels.clone(),
            owner: Some(q.clone()),
        }
    }

    pub(crate) fn points(labels: Labels) -> Domain {
        Domain {
            labels: Rc::new(labels),
            owner: None,
        }
    }

    pub(crate) fn value(&self, position: impl Into<BigInt>) -> Value {
        match &self.owner {
            Some(owner) => Element::value(owner, position.into()),
            None => Value::from_label(self.labels.get(&position.into())),
        }
    }

    pub(crate) fn position(&self, value: &Value) -> Result<BigInt> {
        if let Value::Element(element) = value
            && Rc::ptr_eq(&element.owner.labels, &self.labels)
        {
            return Ok(element.position.clone());
        }
        let label = value.to_label()?;
        // From a file, the transposition (1,2) arrives as a pair.
        let as_printed = || {
            matches!(label, Label::Perm(_)).then(|| {
                self.labels
                    .exact_position(&Label::parse(&label.to_string()))
            })?
        };
        self.labels
            .position(&label)
            .or_else(as_printed)
            .ok_or_else(|| {
                let shown = usize::try_from(self.labels.len()).map_or(6, |len| len.min(6));
                let first = join(
                    (0..shown).map(|x| Value::from_label(self.labels.at(x)).brief()),
                    ", ",
                );
                let more = if self.labels.len() > shown.into() {
                    ", …"
                } else {
                    ""
                };
                Failure::new(format!("there is no element {}", value.brief()))
                    .help(format!("the elements are {first}{more}"))
            })
    }

    /// The positions of all the items of a collection, in a domain that is small enough to list.
    pub(crate) fn positions(&self, items: &Value) -> Result<Vec<usize>> {
        items
            .to_vec()?
            .iter()
            .map(|item| Ok(crate::algebra::abelian::small(&self.position(item)?)))
            .collect()
    }
}

/// An integer or a tuple, reduced. `0` is the zero of every group.
pub(crate) fn group_element(group: &AbelianGroup, value: &Value) -> Result<Vector> {
    if let Value::Int(0) = value {
        return Ok(group.zero());
    }
    let position = value
        .to_label()
        .ok()
        .and_then(|label| group_position(group, &label.coordinates()?));
    let shape = if group.rank() > 1 {
        format!("tuples of {} integers", group.rank())
    } else {
        "integers".into()
    };
    position
        .map(|position| group.element(&position))
        .ok_or_else(|| {
            Failure::new(format!("{} is not an element of {group}", value.brief()))
                .help(format!("its elements are {shape}"))
        })
}

impl Value {
    pub(crate) fn from_label(label: Label) -> Value {
        match label {
            Label::Int(x) => x.into(),
            Label::Text(text) => text.into(),
            Label::Tuple(items) => Value::Tuple(Rc::new(Items::shallow(
                items.into_iter().map(Value::from_label).collect(),
            ))),
            Label::Perm(cycles) => Permutation::from_cycles(cycles).into(),
        }
    }

    pub(crate) fn to_label(&self) -> Result<Label> {
        match self.plain() {
            Value::Int(_) | Value::Big(_) => Ok(Label::Int(self.big()?)),
            Value::Str(text) if text.trim().is_empty() || text.contains(char::is_control) => Err(
                Failure::new("a label cannot be blank, or hold a line break or a tab"),
            ),
            Value::Str(text) => Ok(Label::parse(text)),
            Value::Tuple(items) if items.len() == 1 => items[0].to_label(),
            Value::Tuple(items) if !items.is_empty() => Ok(Label::Tuple(
                items.iter().map(Value::to_label).collect::<Result<_>>()?,
            )),
            Value::Perm(perm) => perm.label().cloned(),
            _ => Err(self.is_not("an element or its label")),
        }
    }
}
