//! Homomorphisms of finite abelian groups, with their images, kernels and cokernels.

use std::fmt::{self, Display};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::integers::{lcm, power};
use super::smith::Smith;
use super::{AbelianGroup, Matrix, Vector, from_columns, times};
use crate::algebra::Error;
use crate::control::checkpoint;
use crate::memory;

/// A homomorphism as a reduced matrix that acts on columns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Hom {
    pub(crate) source: AbelianGroup,
    pub(crate) target: AbelianGroup,
    pub(crate) matrix: Matrix,
}

impl Hom {
    pub(crate) fn new(
        source: &AbelianGroup,
        target: &AbelianGroup,
        matrix: Matrix,
    ) -> Result<Hom, Error> {
        let (height, width) = (target.rank(), source.rank());
        if matrix.len() != height || matrix.iter().any(|row| row.len() != width) {
            return Err(Error::Invalid(format!(
                "a homomorphism {source} → {target} needs a {height} × {width} matrix"
            )));
        }
        for (i, (row, to)) in matrix.iter().zip(target.moduli()).enumerate() {
            for (j, (entry, from)) in row.iter().zip(source.moduli()).enumerate() {
                if !(entry * from).is_multiple_of(to) {
                    return Err(Error::Invalid(format!(
                        "not a homomorphism {source} → {target}: the entry {entry} at [{i}][{j}] maps Z_{from} to \
                         Z_{to}, but {from}·{entry} is not 0 mod {to}"
                    )));
                }
            }
        }
        Ok(Hom::from_images(
            source,
            target,
            from_columns(width, &matrix),
        ))
    }

    /// Multiplication by an integer: coordinate by coordinate, unless it is zero.
    pub(crate) fn scalar(
        source: &AbelianGroup,
        target: &AbelianGroup,
        factor: &BigInt,
    ) -> Result<Hom, Error> {
        if source.rank() != target.rank() && !factor.is_zero() && source.rank() * target.rank() > 0
        {
            return Err(Error::Invalid(format!(
                "the integer {factor} is no homomorphism {source} → {target}: give a {} × {} matrix, or 0",
                target.rank(),
                source.rank()
            )));
        }
        memory::require::<BigInt>(source.rank() * target.rank());
        let entry = |i: usize, j: usize| if i == j { factor.clone() } else { BigInt::ZERO };
        Hom::new(
            source,
            target,
            (0..target.rank())
                .map(|i| (0..source.rank()).map(|j| entry(i, j)).collect())
                .collect(),
        )
    }

    /// The map with these images of the standard generators, which the caller knows to be well defined.
    pub(crate) fn from_images(
        source: &AbelianGroup,
        target: &AbelianGroup,
        images: impl IntoIterator<Item = Vector>,
    ) -> Hom {
        let columns: Vec<Vector> = images
            .into_iter()
            .map(|image| target.reduce(image))
            .collect();
        Hom {
            source: source.clone(),
            target: target.clone(),
            matrix: from_columns(target.rank(), &columns),
        }
    }

    pub(crate) fn identity(group: &AbelianGroup) -> Hom {
        Hom::from_images(group, group, group.basis())
    }

    /// Of an automorphism.
    pub(crate) fn inverse(&self) -> Hom {
        let image = self.image();
        Hom::from_images(
            &self.target,
            &self.source,
            self.target
                .basis()
                .map(|y| image.preimage(&y).expect("it is onto")),
        )
    }

    pub(crate) fn apply(&self, x: &[BigInt]) -> Vector {
        checkpoint();
        self.target.reduce(times(&self.matrix, x))
    }

    pub(crate) fn apply_to_position(&self, x: &BigInt) -> BigInt {
        self.target.position(&self.apply(&self.source.element(x)))
    }

    /// The images of the standard generators.
    pub(crate) fn columns(&self) -> Vec<Vector> {
        from_columns(self.source.rank(), &self.matrix)
    }

    pub(crate) fn after(&self, first: &Hom) -> Hom {
        Hom::from_images(
            &first.source,
            &self.target,
            first.columns().iter().map(|column| self.apply(column)),
        )
    }

    /// Of an endomorphism, for an exponent ≥ 0.
    pub(crate) fn pow(&self, exponent: &BigInt) -> Hom {
        power(Hom::identity(&self.source), self, exponent, Hom::after)
    }

    pub(crate) fn plus(&self, other: &Hom) -> Hom {
        self.pointwise(other, AbelianGroup::add)
    }

    pub(crate) fn minus(&self, other: &Hom) -> Hom {
        self.pointwise(other, AbelianGroup::subtract)
    }

    fn pointwise(
        &self,
        other: &Hom,
        operation: fn(&AbelianGroup, &[BigInt], &[BigInt]) -> Vector,
    ) -> Hom {
        let images = self
            .columns()
            .into_iter()
            .zip(other.columns())
            .map(|(x, y)| operation(&self.target, &x, &y));
        Hom::from_images(&self.source, &self.target, images)
    }

    /// 1 − f, for an endomorphism f.
    pub(crate) fn complement(&self) -> Hom {
        Hom::identity(&self.source).minus(self)
    }

    pub(crate) fn image(&self) -> Image {
        // Scaling embeds the target in a power of Z_N, where Smith's form applies.
        let exponent = lcm(&self.source.exponent(), &self.target.exponent());
        let scales: Vector = self
            .target
            .moduli()
            .iter()
            .map(|modulus| &exponent / modulus)
            .collect();
        let scaled = self
            .matrix
            .iter()
            .zip(&scales)
            .map(|(row, scale)| row.iter().map(|x| x * scale).collect());
        let smith = Smith::new(scaled.collect(), self.source.rank(), &exponent);
        let orders: Vector = (0..self.source.rank())
            .map(|k| &exponent / smith.divisor(k))
            .collect();
        let group = AbelianGroup::of(
            orders
                .iter()
                .rev()
                .filter(|order| !order.is_one())
                .cloned()
                .collect(),
        );
        Image {
            hom: self.clone(),
            group,
            scales,
            orders,
            smith,
        }
    }

    /// The target modulo the image.
    pub(crate) fn cokernel(&self) -> Presentation {
        self.target.modulo(&self.columns())
    }

    /// The integer that an endomorphism multiplies by, if there is one.
    pub(crate) fn as_scalar(&self) -> Option<BigInt> {
        let largest = self
            .source
            .moduli()
            .iter()
            .enumerate()
            .max_by_key(|(_, modulus)| *modulus);
        let factor = largest
            .filter(|(_, modulus)| !modulus.is_one())
            .map_or(BigInt::one(), |(i, _)| self.matrix[i][i].clone());
        Hom::scalar(&self.source, &self.target, &factor)
            .is_ok_and(|hom| hom == *self)
            .then_some(factor)
    }
}

/// An integer if it is one, else the matrix by rows.
impl Display for Hom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.as_scalar() {
            Some(factor) => write!(f, "{factor}"),
            None => write!(f, "{:?}", self.matrix),
        }
    }
}

/// The image of a homomorphism, with what is needed to solve equations in it.
#[derive(Clone, Debug)]
pub(crate) struct Image {
    hom: Hom,
    /// The image as an abstract group, in invariant factors.
    pub(crate) group: AbelianGroup,
    scales: Vector,
    /// The order of the image of each column of V.
    orders: Vector,
    smith: Smith,
}

impl Image {
    /// Independent generators, matching the factors of `group`.
    pub(crate) fn basis(&self) -> Vec<Vector> {
        match (self.hom.target.moduli(), self.group.moduli()) {
            // In a cyclic group, the generator that one would expect.
            ([modulus], [order]) => vec![vec![modulus / order]],
            _ => self.smith.right[..self.group.rank()]
                .iter()
                .rev()
                .map(|column| self.hom.apply(column))
                .collect(),
        }
    }

    /// The element at a position of `group`.
    pub(crate) fn element(&self, position: &BigInt) -> Vector {
        let basis = from_columns(self.hom.target.rank(), &self.basis());
        self.hom
            .target
            .reduce(times(&basis, &self.group.element(position)))
    }

    pub(crate) fn preimage(&self, y: &[BigInt]) -> Option<Vector> {
        checkpoint();
        let scaled: Vector = y
            .iter()
            .zip(&self.scales)
            .map(|(y, scale)| y * scale)
            .collect();
        let mut x = self.hom.source.zero();
        for (k, coordinate) in times(&self.smith.left, &scaled).iter().enumerate() {
            let quotient = self.smith.divide(coordinate, k)?;
            if let Some(column) = self.smith.right.get(k).filter(|_| !quotient.is_zero()) {
                x.iter_mut()
                    .zip(column)
                    .for_each(|(x, entry)| *x += entry * &quotient);
            }
        }
        Some(self.hom.source.reduce(x))
    }

    /// Non-zero elements that generate the kernel.
    pub(crate) fn kernel(&self) -> impl Iterator<Item = Vector> + '_ {
        let multiples = self.smith.right.iter().zip(&self.orders);
        multiples
            .map(|(column, order)| {
                self.hom
                    .source
                    .reduce(column.iter().map(|x| x * order).collect())
            })
            .filter(|x| !x.iter().all(Zero::is_zero))
    }

    /// A standard generator of the target that lies outside the image.
    pub(crate) fn missed(&self) -> Option<Vector> {
        let onto = self.group.order() == self.hom.target.order();
        if onto {
            None
        } else {
            self.hom.target.basis().find(|y| self.preimage(y).is_none())
        }
    }
}

/// Z^r modulo relations, in invariant factors, with the translation both ways.
#[derive(Clone, Debug)]
pub(crate) struct Presentation {
    pub(crate) group: AbelianGroup,
    projection: Matrix,
    /// For each standard generator of `group`, a vector of Z^r that represents it.
    pub(crate) lifts: Vec<Vector>,
}

impl Presentation {
    /// `exponent` is any multiple of the quotient's exponent.
    pub(crate) fn new(rank: usize, relations: &[Vector], exponent: &BigInt) -> Presentation {
        let smith = Smith::new(from_columns(rank, relations), relations.len(), exponent);
        let trivial = (0..rank).take_while(|&k| smith.divisor(k).is_one()).count();
        Presentation {
            group: AbelianGroup::of((trivial..rank).map(|k| smith.divisor(k)).collect()),
            projection: smith.left[trivial..].to_vec(),
            lifts: smith.left_inverse[trivial..].to_vec(),
        }
    }

    pub(crate) fn project(&self, x: &[BigInt]) -> Vector {
        checkpoint();
        self.group.reduce(times(&self.projection, x))
    }

    /// The endomorphism induced by a matrix on Z^r that respects the relations.
    pub(crate) fn induce(&self, matrix: &[Vector]) -> Hom {
        Hom::from_images(
            &self.group,
            &self.group,
            self.lifts
                .iter()
                .map(|lift| self.project(&times(matrix, lift))),
        )
    }
}
