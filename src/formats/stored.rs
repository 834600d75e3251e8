//! The kinds of thing that a file can hold.

use std::rc::Rc;

use super::{Labelled, LabelledCocycle, NamedLink};

#[derive(Clone, Debug)]
pub(crate) enum Stored {
    Quandle(Rc<Labelled>),
    Cocycle(Rc<LabelledCocycle>),
    Knot(Rc<NamedLink>),
}

impl Stored {
    pub(crate) fn noun(&self) -> &'static str {
        match self {
            Stored::Quandle(q) => q.axioms().noun(),
            Stored::Cocycle(_) => "cocycle",
            Stored::Knot(_) => "knot",
        }
    }

    pub(crate) fn quandle(&self) -> Option<&Rc<Labelled>> {
        match self {
            Stored::Quandle(q) => Some(q),
            _ => None,
        }
    }
}
