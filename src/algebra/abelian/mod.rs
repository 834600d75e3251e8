//! Finite abelian groups and their linear algebra.

mod affine_map;
mod chart;
mod group;
mod hom;
pub(crate) mod integers;
mod listed;
mod smith;

pub(crate) use affine_map::AffineMap;
pub(crate) use chart::Chart;
pub use group::AbelianGroup;
pub(crate) use hom::{Hom, Image, Presentation};
pub(crate) use listed::ListedGroup;

use num_bigint::BigInt;
use num_traits::Zero;

use crate::control::checkpoint;
use crate::memory;

/// The coordinates of a group element.
pub(crate) type Vector = Vec<BigInt>;

/// Rows of integers, acting on columns.
pub(crate) type Matrix = Vec<Vector>;

pub(crate) fn unit_vector(len: usize, index: usize) -> Vector {
    checkpoint();
    (0..len)
        .map(|i| BigInt::from(u8::from(i == index)))
        .collect()
}

/// The product of a matrix and a column, not reduced.
pub(crate) fn times(matrix: &[Vector], x: &[BigInt]) -> Vector {
    let support: Vec<usize> = (0..x.len()).filter(|&j| !x[j].is_zero()).collect();
    matrix
        .iter()
        .map(|row| {
            support
                .iter()
                .filter(|&&j| !row[j].is_zero())
                .map(|&j| &row[j] * &x[j])
                .sum()
        })
        .collect()
}

/// The matrix of the given height with these columns.
pub(crate) fn from_columns(height: usize, columns: &[Vector]) -> Matrix {
    memory::require::<BigInt>(height * columns.len());
    (0..height)
        .inspect(|_| checkpoint())
        .map(|i| columns.iter().map(|column| column[i].clone()).collect())
        .collect()
}

/// A value that is known to be small: a coordinate or a position in a group that has been listed.
pub(crate) fn small(x: &BigInt) -> usize {
    usize::try_from(x).expect("a listed group has small coordinates")
}
