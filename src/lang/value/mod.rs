//! The values of the language.

mod blocks;
mod collection;
mod compare;
mod element;
mod group;
mod list;
mod map;
mod mathematical_order;
mod mismatch;
mod permutation;
mod scope;
mod show;

pub(crate) use blocks::Blocks;
pub(crate) use compare::{equal, sort_distinct, storage_order};
pub(crate) use element::{Domain, Element, group_element};
pub(crate) use group::Group;
pub(crate) use list::{Items, List, Search};
pub(crate) use map::Map;
pub(crate) use mathematical_order::{Comparison, mathematical_order, outside};
pub(crate) use mismatch::{Mismatch, Sort, mismatch, mismatch_among};
pub(crate) use permutation::{Action, Permutation};
pub(crate) use scope::{Lazy, Scope};

use std::fmt;
use std::rc::Rc;

use num_bigint::BigInt;

use crate::algebra::{AbelianGroup, Partition};
use crate::formats::Labelled;
use crate::lang::failure::{Failure, Kind, Result};
use crate::lang::syntax::{Function, Literal, Symbol};
use crate::limits::INTEGER_BITS;

/// Two words wide, and cheap to clone. The word-sized tag keeps every move a pair of whole words.
#[derive(Clone, Debug)]
#[repr(u64)]
pub(crate) enum Value {
    None,
    Bool(bool),
    /// `false`, with the reason.
    Refuted(Rc<Reason>),
    Int(i64),
    /// Only integers that do not fit `Int`.
    Big(Rc<BigInt>),
    Str(Rc<String>),
    Tuple(Rc<Items>),
    List(Rc<List>),
    /// Sorted and distinct.
    Set(Rc<Items>),
    Lazy(Rc<Lazy>),
    Abelian(Rc<AbelianGroup>),
    Quandle(Rc<Labelled>),
    Element(Rc<Element>),
    Partition(Rc<Blocks>),
    Perm(Rc<Permutation>),
    Group(Rc<Group>),
    Map(Rc<Map>),
    Command(Rc<CommandName>),
    Function(Rc<Function>),
    View(Rc<View>),
}

/// A command that is passed around as a value.
#[derive(Debug)]
pub(crate) struct CommandName {
    pub(crate) name: Symbol,
    /// How to call it, for the error when it is used without arguments.
    pub(crate) usage_hint: String,
}

/// Something made to be looked at.
#[derive(Debug)]
pub(crate) enum View {
    /// A multiplication table, grouped by these blocks if there are any.
    Table(Rc<Labelled>, Option<Partition>),
    Facts(Vec<(&'static str, Value)>),
    /// What a command has done, which only the prompt reports.
    Done(String),
}

/// A function that a value holds, to work something out only when it is asked for.
pub(crate) struct Deferred<F: ?Sized>(pub(crate) Rc<F>);

impl<F: ?Sized> fmt::Debug for Deferred<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("…")
    }
}

/// Why something is false. Most reasons are never shown, so the words come late.
#[derive(Debug)]
pub(crate) struct Reason {
    words: Deferred<dyn Fn() -> String>,
    depth: usize,
}

macro_rules! wrap {
    ($($type:ty => $variant:ident),*) => {$(
        impl From<$type> for Value {
            fn from(inner: $type) -> Value {
                Value::$variant(inner.into())
            }
        }
    )*};
}

wrap!(bool => Bool, i64 => Int, String => Str, List => List, AbelianGroup => Abelian, Rc<Labelled> => Quandle, Blocks => Partition);
wrap!(Permutation => Perm, Group => Group, Map => Map, View => View);

impl From<&Literal> for Value {
    #[inline]
    fn from(literal: &Literal) -> Value {
        match literal {
            Literal::None => Value::None,
            Literal::Bool(truth) => Value::Bool(*truth),
            Literal::Int(x) => Value::Int(*x),
            Literal::Big(x) => Value::Big(x.clone()),
            Literal::Str(text) => Value::Str(text.clone()),
            Literal::Numbers(numbers) => List::Numbers(numbers.clone()).into(),
        }
    }
}

impl From<BigInt> for Value {
    fn from(x: BigInt) -> Value {
        i64::try_from(&x).map_or_else(|_| Value::Big(Rc::new(x)), Value::Int)
    }
}

impl From<usize> for Value {
    fn from(x: usize) -> Value {
        i64::try_from(x).map_or_else(|_| BigInt::from(x).into(), Value::Int)
    }
}

impl Value {
    /// An integer that arithmetic has made, and that may be too large.
    pub(crate) fn integer(x: BigInt) -> Result<Value> {
        INTEGER_BITS.check(&x.bits())?;
        Ok(x.into())
    }

    pub(crate) fn tuple(items: Vec<Value>) -> Result<Value> {
        Ok(Value::Tuple(Rc::new(Items::new(items)?)))
    }

    pub(crate) fn list(items: Vec<Value>) -> Result<Value> {
        Ok(List::Items(Items::new(items)?).into())
    }

    pub(crate) fn list_of(items: impl IntoIterator<Item = impl Into<Value>>) -> Result<Value> {
        Value::list(items.into_iter().map(Into::into).collect())
    }

    pub(crate) fn set(mut items: Vec<Value>) -> Result<Value> {
        sort_distinct(&mut items)?;
        Ok(Value::Set(Rc::new(Items::new(items)?)))
    }

    pub(crate) fn refuted(words: impl Fn() -> String + 'static) -> Value {
        Value::Refuted(Rc::new(Reason {
            words: Deferred(Rc::new(words)),
            depth: 0,
        }))
    }

    pub(crate) fn refuted_by(words: String) -> Value {
        Value::refuted(move || words.clone())
    }

    /// A reason made from the reasons of other values. Only the outer layers are kept, so that a loop cannot pile them up.
    pub(crate) fn refuted_with(
        mut causes: Vec<Value>,
        words: impl Fn(Vec<String>) -> String + 'static,
    ) -> Value {
        let depth = |cause: &Value| {
            if let Value::Refuted(reason) = cause {
                reason.depth + 1
            } else {
                0
            }
        };
        causes.retain(|cause| depth(cause) <= 8);
        let depth = causes.iter().map(depth).max().unwrap_or(0);
        let words = move || words(causes.iter().filter_map(Value::reason).collect());
        Value::Refuted(Rc::new(Reason {
            words: Deferred(Rc::new(words)),
            depth,
        }))
    }

    pub(crate) fn reason(&self) -> Option<String> {
        if let Value::Refuted(reason) = self {
            Some(reason.words.0()).filter(|words| !words.is_empty())
        } else {
            None
        }
    }

    #[inline]
    pub(crate) fn without_reason(self) -> Value {
        if let Value::Refuted(_) = self {
            false.into()
        } else {
            self
        }
    }

    /// An element stands for its label.
    #[inline]
    pub(crate) fn plain(&self) -> &Value {
        if let Value::Element(element) = self {
            &element.label
        } else {
            self
        }
    }

    /// The kind of value, with its article.
    pub(crate) fn kind(&self) -> &'static str {
        match self {
            Value::None => "none",
            Value::Bool(_) | Value::Refuted(_) => "a boolean",
            Value::Int(_) | Value::Big(_) => "an integer",
            Value::Str(_) => "a string",
            Value::Tuple(_) => "a tuple",
            Value::List(list) if matches!(**list, List::Range { .. }) => "a range",
            Value::List(_) => "a list",
            Value::Set(_) => "a set",
            Value::Lazy(_) => "a comprehension",
            Value::Abelian(_) => "an abelian group",
            Value::Quandle(_) => "a quandle",
            Value::Element(_) => "an element",
            Value::Partition(_) => "a partition",
            Value::Perm(_) => "a permutation",
            Value::Group(_) => "a permutation group",
            Value::Map(_) => "a map",
            Value::Command(_) => "a command",
            Value::Function(_) => "a function",
            Value::View(_) => "a display",
        }
    }

    /// The error for a value of the wrong kind.
    pub(crate) fn is_not(&self, wanted: &str) -> Failure {
        let help = match self {
            Value::Command(command) => Some(format!(
                "`{}` needs arguments: {}",
                command.name, command.usage_hint
            )),
            Value::None => Some("`first` gives none when it finds nothing".into()),
            _ => None,
        };
        Failure::new(format!("expected {wanted}, found {}", self.kind()))
            .of_kind(Kind::WrongValue)
            .maybe_help(help)
    }

    #[inline]
    pub(crate) fn truth(&self) -> Result<bool> {
        match self {
            Value::Bool(truth) => Ok(*truth),
            Value::Refuted(_) => Ok(false),
            Value::Map(_) => Err(self
                .is_not("true or false")
                .help("questions end in `?`, as `iso?` and `embeds?` do")),
            _ => Err(self.is_not("true or false")),
        }
    }

    pub(crate) fn big(&self) -> Result<BigInt> {
        match self.plain() {
            Value::Int(x) => Ok((*x).into()),
            Value::Big(x) => Ok((**x).clone()),
            _ => Err(self.is_not("an integer")),
        }
    }

    pub(crate) fn string(&self) -> Result<&str> {
        if let Value::Str(text) = self.plain() {
            Ok(text)
        } else {
            Err(self.is_not("a string"))
        }
    }
}
