//! Knots and links, their colourings by quandles, and cocycle invariants. `docs/knots.md` has the conventions.

mod affine;
mod braid;
mod colouring;
mod faces;
mod link;
mod orbit_tree;
mod pd;
mod plan;
mod prime;

pub(crate) use affine::AffineColourings;
pub(crate) use colouring::Palette;
pub(crate) use faces::Darts;
pub use link::Link;
pub(crate) use link::Passage;
pub(crate) use prime::{Family, KnotName, prime_knot, prime_knots};
