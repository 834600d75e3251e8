//! The language: text → syntax tree → values. It reaches the screen only through [`eval::Console`].
//!
//! Each part knows only those above it.

pub(crate) mod span;

pub(crate) mod failure;

pub(crate) mod hints;

pub(crate) mod syntax;

pub(crate) mod value;

mod reasons;

mod operators;

pub(crate) mod eval;

pub(crate) mod commands;

#[cfg(test)]
mod tests;
