//! Maps between a quandle and affine quandles: the paper's cover, and the smallest cover and embedding.
//!
//! The notation is that of `docs/mathematics.md`, which has the proofs. D is Dis, written additively, and t is its
//! automorphism α ↦ L_e α L_e⁻¹. Further, φ = 1 − t and C = D/φD. The map δ takes each orbit onto one coset c in C, and
//! the orbit is said to lie *over* c.

mod hull;
mod maps;
mod module;
mod smallest;
mod transversal;

pub(crate) use hull::Hull;
pub use maps::{Cover, Embedding};
