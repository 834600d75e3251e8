//! Recognising the *giants*, Sym(n) and Alt(n), whose stabiliser chains would be the costliest of all.
//!
//! A transitive group of degree n that has an element with a cycle of prime length p > n/2 contains a p-cycle, as a
//! power of that element, and is therefore primitive. If also p < n − 2, it contains Alt(n) by Jordan's theorem.
//! About one element in log₂ n of a giant has such a cycle.

use super::{Perm, cycle_type};
use crate::algebra::{Partition, mix};
use crate::control::checkpoint;

/// Below this degree no prime lies strictly between n/2 and n − 2.
const LEAST_DEGREE: usize = 8;
/// Product replacement mixes poorly with fewer elements than this.
const LEAST_POOL_SIZE: usize = 8;
/// How many elements are tried before the search gives up.
const ATTEMPTS: u64 = 500;

/// Looks for a proof that the generated group contains Alt. A true is certain, and a false says nothing.
pub(super) fn proves_giant(degree: usize, generators: &[Perm]) -> bool {
    if degree < LEAST_DEGREE {
        return false;
    }
    let orbits = Partition::orbits(degree, generators.iter().map(Perm::points));
    if orbits.block_count() > 1 {
        return false;
    }

    // Product replacement, with a fixed seed: each step multiplies one member of a pool by another.
    let size = generators.len().max(LEAST_POOL_SIZE);
    let mut pool: Vec<Perm> = generators.iter().cycle().take(size).cloned().collect();
    for attempt in 0..ATTEMPTS {
        checkpoint();
        let i = (mix(attempt, 0) % size as u64) as usize;
        let j = (mix(attempt, 1) % size as u64) as usize;
        if i != j {
            pool[i] = pool[i].after(&pool[j]);
        }
        if has_jordan_cycle(&pool[i]) {
            return true;
        }
    }
    false
}

/// Whether some cycle has prime length p with n/2 < p < n − 2.
fn has_jordan_cycle(perm: &Perm) -> bool {
    let n = perm.degree();
    let lengths = cycle_type(perm.points());
    lengths
        .iter()
        .any(|&p| n < 2 * p && p + 2 < n && is_prime(p))
}

fn is_prime(n: usize) -> bool {
    n > 1 && (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor))
}
