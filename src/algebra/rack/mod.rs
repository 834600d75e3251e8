//! Racks as tables, and all that holds for them: closure, groups, properties and constructions.
//!
//! Nothing here, nor in `compare`, `lattice` and `commutator`, assumes x * x = x. A [`Quandle`](super::Quandle) is a rack
//! that is known to be idempotent, and so has all of it. The *row* of x in a table is the left translation L_x: y ↦ x * y.

mod axioms;
mod closure;
mod derive;
pub(crate) mod dimino;
mod displacement;
mod generators;
mod groups;
mod kernel;
mod properties;
mod table;

pub(crate) use axioms::Axioms;
pub(crate) use closure::Closure;
pub use table::Rack;
