//! The kinds of thing that a file can hold.

use std::rc::Rc;

use super::{Labelled, LabelledCocycle};

#[derive(Clone, Debug)]
pub(crate) enum Stored {
    Quandle(Rc<Labelled>),
    Cocycle(Rc<LabelledCocycle>),
}

impl Stored {
    pub(crate) fn noun(&self) -> &'static str {
        match self {
            Stored::Quandle(_) => "quandle",
            Stored::Cocycle(_) => "cocycle",
        }
    }

    pub(crate) fn quandle(&self) -> Option<&Rc<Labelled>> {
        match self {
            Stored::Quandle(q) => Some(q),
            _ => None,
        }
    }
}
