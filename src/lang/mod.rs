//! The language: text → syntax tree → values. It reaches the screen only through [`Console`].

mod call;
mod chain;
pub(crate) mod commands;
mod eval;
mod failure;
pub(crate) mod hints;
mod operators;
mod reasons;
mod relations;
mod session;
pub(crate) mod syntax;
#[cfg(test)]
mod tests;
pub(crate) mod value;

pub(crate) use failure::{Failure, Result};
pub(crate) use session::{Console, Session, Silent, Source};
pub(crate) use value::Value;
