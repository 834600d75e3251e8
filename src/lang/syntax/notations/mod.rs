//! The small notations that commands take as strings.

mod cycles;
mod identity;
mod parsing;
mod polynomial;

pub(crate) use cycles::cycles;
pub(crate) use identity::{WrittenLaw, identity};
pub(crate) use polynomial::polynomial;
