//! Vectors and matrices of integers. Nothing here is reduced modulo anything.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::control::checkpoint;
use crate::memory;

/// The coordinates of a group element.
pub(crate) type Vector = Vec<BigInt>;

/// A list of rows. It acts on column vectors, from the left.
pub(crate) type Matrix = Vec<Vector>;

/// The vector with 1 at `index` and 0 elsewhere.
pub(crate) fn unit_vector(len: usize, index: usize) -> Vector {
    checkpoint();
    let mut x = vec![BigInt::ZERO; len];
    x[index] = BigInt::one();
    x
}

pub(super) fn identity_matrix(size: usize) -> Matrix {
    (0..size).map(|i| unit_vector(size, i)).collect()
}

/// The vector `factor` · x.
pub(crate) fn scaled(x: &[BigInt], factor: &BigInt) -> Vector {
    x.iter().map(|entry| entry * factor).collect()
}

/// The product of a matrix and a column. Zeros are skipped, because most matrices and vectors here are sparse.
pub(super) fn times(matrix: &[Vector], x: &[BigInt]) -> Vector {
    let support: Vec<usize> = (0..x.len()).filter(|&j| !x[j].is_zero()).collect();
    let dot_product = |row: &Vector| {
        let common_support = support.iter().filter(|&&j| !row[j].is_zero());
        common_support.map(|&j| &row[j] * &x[j]).sum()
    };
    matrix.iter().map(dot_product).collect()
}

/// The matrix with these columns; or, given the rows of a matrix, its columns. The height is passed because there may
/// be no column to read it from.
pub(crate) fn from_columns(height: usize, columns: &[Vector]) -> Matrix {
    memory::require::<BigInt>(height * columns.len());
    let mut rows = Vec::with_capacity(height);
    for i in 0..height {
        checkpoint();
        rows.push(columns.iter().map(|column| column[i].clone()).collect());
    }
    rows
}
