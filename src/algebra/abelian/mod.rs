//! Finite abelian groups and their linear algebra.
//!
//! A group is a product of cyclic groups. An element is a [`Vector`] of coordinates, or a *position*: its place in the
//! lexicographic order of those vectors. [`AbelianGroup`] computes on vectors, at any size, and [`ListedGroup`] on
//! positions, when there are few enough to list.
//!
//! A group is *in invariant factors* if each modulus divides the next and none is 1.

mod affine_map;
mod group;
mod hom;
mod image;
mod integers;
mod listed;
mod matrix;
mod presentation;
mod primes;
mod regular_orbit;
mod smith;

pub(crate) use affine_map::AffineMap;
pub use group::AbelianGroup;
pub(crate) use hom::Hom;
pub(crate) use image::Image;
pub(crate) use integers::{bezout, small};
pub(crate) use listed::ListedGroup;
pub(crate) use matrix::{Matrix, Vector, from_columns, scaled, unit_vector};
pub(crate) use presentation::Presentation;
pub(crate) use primes::least_prime_factor;
pub(crate) use regular_orbit::RegularOrbit;
