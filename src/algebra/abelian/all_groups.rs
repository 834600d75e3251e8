//! The abelian groups of given orders, counted and found by their index.

use num_bigint::BigInt;
use num_traits::One;

use super::digits::Digits;
use super::factors::{Factorisation, factorise};
use super::{AbelianGroup, Partitions};
use crate::control::checkpoint;
use crate::limits::{LimitExceeded, RANK};

/// Every abelian group of some orders, once up to isomorphism, in invariant factors. Each order starts with its cyclic
/// group.
///
/// A group of order Π p^e is a choice of a partition of each e: its parts k give the factors Z_(p^k).
pub(crate) struct AbelianGroups {
    orders: Vec<Factorisation>,
    /// The index of the first group of each order.
    starts: Vec<BigInt>,
    count: BigInt,
    partitions: Partitions,
}

impl AbelianGroups {
    /// The orders must be positive.
    pub(crate) fn of_orders(orders: &[BigInt]) -> Result<AbelianGroups, LimitExceeded> {
        let orders: Vec<Factorisation> = orders.iter().map(factorise).collect::<Result<_, _>>()?;
        let exponents = orders.iter().flatten().map(|&(_, exponent)| exponent);
        let largest_rank = exponents.max().unwrap_or(0);
        RANK.check(&largest_rank)?;
        let partitions = Partitions::up_to(largest_rank);

        let mut starts = Vec::new();
        let mut count = BigInt::ZERO;
        for order in &orders {
            checkpoint();
            starts.push(count.clone());
            let choices = order.iter().map(|&(_, e)| partitions.count(e));
            count += choices.product::<BigInt>();
        }
        Ok(AbelianGroups {
            orders,
            starts,
            count,
            partitions,
        })
    }

    pub(crate) fn count(&self) -> BigInt {
        self.count.clone()
    }

    /// The group at an index below the count.
    pub(crate) fn get(&self, index: &BigInt) -> AbelianGroup {
        let place = self.starts.partition_point(|start| start <= index) - 1;
        let mut digits = Digits(index - &self.starts[place]);

        // The i-th largest invariant factor is the product of the i-th largest powers of the primes.
        let mut largest_first: Vec<BigInt> = Vec::new();
        for (p, exponent) in &self.orders[place] {
            let count = self.partitions.count(*exponent);
            let digit = u128::try_from(digits.take(&count.into())).expect("it is below the count");
            // The partition with one part is the last.
            let parts = self.partitions.get(*exponent, count - 1 - digit);
            if largest_first.len() < parts.len() {
                largest_first.resize(parts.len(), BigInt::one());
            }
            for (modulus, &part) in largest_first.iter_mut().zip(parts.iter().rev()) {
                *modulus *= p.pow(part);
            }
        }
        AbelianGroup::of(largest_first.into_iter().rev().collect())
    }
}
