//! H_2 of a connected Aff(M, t) is M ⊗ M modulo x ⊗ y − ty ⊗ x (Clauwens, *The adjoint group of an Alexander quandle*).
//!
//! For the standard generators e_i of M, the e_i ⊗ e_j generate M ⊗ M, and have the numbers i · r + j.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

use super::elimination::System;
use super::group::Power;
use super::residues::{Residues, Term};
use crate::algebra::abelian::{Presentation, Vector, factorise, gcd, small};
use crate::algebra::{Aff, LimitExceeded};
use crate::control::Task;
use crate::limits::{COEFFICIENT_MODULUS, RANK};

/// Generators, each with its coefficient. One may occur twice.
type Relation = Vec<(usize, BigInt)>;

pub(super) fn second_homology(aff: &Aff) -> Result<Vec<Power>, LimitExceeded> {
    let exponent = aff.group().exponent();
    let orders = if COEFFICIENT_MODULUS.check(&exponent).is_ok() {
        by_sparse_elimination(aff, &exponent)?
    } else {
        by_smith_normal_form(aff, &exponent)?
    };
    let cyclic = |order: BigInt| Power {
        order,
        copies: 1.into(),
    };
    Ok(orders.into_iter().map(cyclic).collect())
}

/// For each e_i ⊗ e_j, its order and then Clauwens's relation.
fn relations(aff: &Aff) -> impl Iterator<Item = Relation> + '_ {
    let moduli = aff.group().moduli();
    let rank = moduli.len();
    (0..rank * rank).flat_map(move |generator| {
        let (i, j) = generator.div_rem(&rank);
        let mut twisted = vec![(generator, BigInt::from(1))];
        for (k, row) in aff.matrix().iter().enumerate() {
            if !row[j].is_zero() {
                twisted.push((k * rank + i, -&row[j]));
            }
        }
        [vec![(generator, gcd(&moduli[i], &moduli[j]))], twisted]
    })
}

fn by_sparse_elimination(aff: &Aff, exponent: &BigInt) -> Result<Vec<BigInt>, LimitExceeded> {
    let generator_count = aff.group().rank().pow(2);
    let mut orders = Vec::new();
    for (p, power) in factorise(exponent)? {
        let modulus = p.pow(power);
        let ring = Residues::new(small(&p) as u32, small(&modulus) as u32);
        let term = |(generator, coefficient): &(usize, BigInt)| Term {
            unknown: *generator as u32,
            factor: small(&coefficient.mod_floor(&modulus)) as u32,
        };
        let progress = Task::start(format!("H_2 at the prime {p}"), 2 * generator_count);
        let mut system = System::new(ring, generator_count);
        for (done, relation) in relations(aff).enumerate() {
            progress.reach(done);
            system.impose(&relation.iter().map(term).collect::<Vec<_>>());
        }
        orders.extend(
            system
                .finish()
                .summands()
                .map(|summand| summand.order.into()),
        );
    }
    Ok(orders)
}

/// The matrix is dense, but its entries may be of any size, and nothing is factored.
fn by_smith_normal_form(aff: &Aff, exponent: &BigInt) -> Result<Vec<BigInt>, LimitExceeded> {
    let generator_count = RANK.check(&aff.group().rank().pow(2))?;
    let dense = |relation: Relation| {
        let mut vector = vec![BigInt::ZERO; generator_count];
        for (generator, coefficient) in relation {
            vector[generator] += coefficient;
        }
        vector.iter().map(|x| x.mod_floor(exponent)).collect()
    };
    let relations: Vec<Vector> = relations(aff).map(dense).collect();
    let quotient = Presentation::new(generator_count, &relations, exponent);
    Ok(quotient.group.moduli().to_vec())
}
