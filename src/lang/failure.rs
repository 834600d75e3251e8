//! Errors of the language: what went wrong, where, why, and what would work.

use std::ops::{Deref, DerefMut};

use super::span::Span;
use crate::algebra::LimitExceeded;
use crate::control::Stop;

pub(crate) type Result<T> = std::result::Result<T, Failure>;

/// Boxed, to keep results small on the evaluator's hot path.
#[derive(Clone, Debug)]
pub(crate) struct Failure(Box<Details>);

/// What other code may need to know of a failure.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Kind {
    /// An operator was given kinds of value that it does not take.
    UndefinedOperation,
    /// A value is not of the kind that was needed.
    WrongValue,
    /// The computation was stopped from outside.
    Stopped(Stop),
    #[default]
    Other,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Details {
    pub(crate) kind: Kind,
    pub(crate) message: String,
    pub(crate) span: Option<Span>,
    /// The outermost call or `include` through which the place was reached.
    pub(crate) via: Option<Span>,
    /// The witness, in words.
    pub(crate) reason: Option<String>,
    /// The values of the variables of loops and comprehensions, innermost first.
    pub(crate) rounds: Vec<String>,
    pub(crate) help: Option<String>,
}

impl Deref for Failure {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

impl DerefMut for Failure {
    fn deref_mut(&mut self) -> &mut Details {
        &mut self.0
    }
}

impl Failure {
    pub(crate) fn new(message: impl Into<String>) -> Failure {
        Failure(Box::new(Details {
            message: message.into(),
            ..Details::default()
        }))
    }

    pub(crate) fn of_kind(mut self, kind: Kind) -> Failure {
        self.kind = kind;
        self
    }

    /// The innermost place wins, as do the first reason and the first help.
    pub(crate) fn at(mut self, span: Span) -> Failure {
        self.span.get_or_insert(span);
        self
    }

    pub(crate) fn via(mut self, span: Span) -> Failure {
        self.via = self.span.is_some().then_some(span);
        self.at(span)
    }

    pub(crate) fn because(mut self, reason: impl Into<String>) -> Failure {
        self.reason.get_or_insert_with(|| reason.into());
        self
    }

    pub(crate) fn help(mut self, help: impl Into<String>) -> Failure {
        self.help.get_or_insert_with(|| help.into());
        self
    }

    pub(crate) fn maybe_help(self, help: Option<impl Into<String>>) -> Failure {
        match help {
            Some(help) => self.help(help),
            None => self,
        }
    }
}

impl From<LimitExceeded> for Failure {
    fn from(limit: LimitExceeded) -> Failure {
        Failure::new(limit.to_string())
    }
}

/// For constructions that have no witness to give; [`super::reasons::refusal`] words the others.
impl From<crate::algebra::Error> for Failure {
    fn from(error: crate::algebra::Error) -> Failure {
        Failure::new(error.to_string())
    }
}

impl From<Stop> for Failure {
    fn from(stop: Stop) -> Failure {
        let message = match stop {
            Stop::Interrupt => "interrupted",
            Stop::Memory => "the limit on memory was reached",
        };
        Failure::new(message).of_kind(Kind::Stopped(stop))
    }
}
