//! Maps between a quandle and affine quandles: the paper's cover, and the smallest cover and embedding.
//!
//! `docs/mathematics.md` has the proofs. All of them see Dis as an abstract group D with the automorphism t,
//! conjugation by L_e.

mod hull;
mod module;
mod transversal;

pub(crate) use hull::Hull;

use num_bigint::BigInt;

use super::abelian::{ListedGroup, Vector, small};
use super::{Aff, Perm, Quandle};

/// A homomorphism from an affine quandle onto a quandle. It is a rule, not a list: the source can have about n³
/// elements.
#[derive(Clone, Debug)]
pub struct Cover {
    source: Aff,
    target: Quandle,
    /// Each standard generator of the source, in the coordinates (α, c, k) of D × C × Z_κ.
    generators: Vec<Vec<u128>>,
    dis: ListedGroup,
    classes: ListedGroup,
    multiplicity: usize,
    /// The group need not split: n_j times the j-th generator of C is this element of D.
    carries: Vec<Vec<usize>>,
    /// The element (α, c, k) goes to α(`seats[c][k]`), with k taken round the list as often as needed.
    seats: Vec<Vec<usize>>,
    /// For each α in D, an x with δ(x) = α.
    displacers: Vec<usize>,
    /// L_e⁻¹.
    back: Perm,
}

fn machine_words(vectors: impl IntoIterator<Item = Vector>) -> Vec<Vec<u128>> {
    let word = |x: &BigInt| u128::try_from(x).expect("coordinates are below n³");
    vectors
        .into_iter()
        .map(|vector| vector.iter().map(word).collect())
        .collect()
}

impl Cover {
    /// The affine quandle that is mapped.
    pub fn source(&self) -> &Aff {
        &self.source
    }

    /// The position in the target of the image of the source's element at `position`.
    pub fn apply(&self, position: &BigInt) -> usize {
        let (dis_rank, class_rank) = (self.dis.moduli.len(), self.classes.moduli.len());
        let mut sum = vec![0_u128; dis_rank + class_rank + 1];
        for (coordinate, generator) in self
            .source
            .group()
            .element(position)
            .iter()
            .zip(&self.generators)
        {
            let coordinate = small(coordinate) as u128;
            sum.iter_mut()
                .zip(generator)
                .for_each(|(sum, entry)| *sum += coordinate * entry);
        }
        let (alpha, rest) = sum.split_at_mut(dis_rank);
        for ((&value, &modulus), carry) in rest.iter().zip(&self.classes.moduli).zip(&self.carries)
        {
            let laps = value / modulus as u128;
            alpha
                .iter_mut()
                .zip(carry)
                .for_each(|(alpha, &carry)| *alpha += laps * carry as u128);
        }
        let position = |group: &ListedGroup, digits: &[u128]| {
            group
                .moduli
                .iter()
                .zip(digits)
                .fold(0, |sum, (&modulus, digit)| {
                    sum * modulus + (digit % modulus as u128) as usize
                })
        };
        let seats = &self.seats[position(&self.classes, rest)];
        let seat = seats[(rest[class_rank] % self.multiplicity as u128) as usize % seats.len()];
        self.target.op(
            self.displacers[position(&self.dis, alpha)],
            self.back.apply(seat),
        )
    }
}

/// An injective homomorphism from a quandle into an affine quandle.
#[derive(Clone, Debug)]
pub struct Embedding {
    target: Aff,
    images: Vec<BigInt>,
}

impl Embedding {
    /// The affine quandle that contains the image.
    pub fn target(&self) -> &Aff {
        &self.target
    }

    /// The position in the target of each element of the source.
    pub fn images(&self) -> &[BigInt] {
        &self.images
    }
}
