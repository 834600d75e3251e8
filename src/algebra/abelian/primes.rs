//! Prime factors, by methods that are proofs.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::control::checkpoint;

/// Trial division looks for factors below this.
const TRIAL_DIVISION_BOUND: u32 = 1 << 20;

/// No composite of at most [`MILLER_BITS`] bits is a strong probable prime to all these bases (Sorenson and Webster).
const MILLER_BASES: [u8; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
const MILLER_BITS: u64 = 81;

/// The least prime factor of n > 1, if it is small or n can be proved prime.
pub(crate) fn least_prime_factor(n: &BigInt) -> Option<BigInt> {
    for divisor in 2..TRIAL_DIVISION_BOUND {
        checkpoint();
        if (n % divisor).is_zero() {
            return Some(divisor.into());
        }
    }
    is_provably_prime(n).then(|| n.clone())
}

/// Miller's test, for an n that has no small factor.
fn is_provably_prime(n: &BigInt) -> bool {
    let passes = |&base: &u8| is_strong_probable_prime(n, base);
    n.bits() <= MILLER_BITS && MILLER_BASES.iter().all(passes)
}

/// With n − 1 = 2^s d and d odd: whether, modulo n, base^d = 1 or base^(2^i d) = −1 for some i < s.
fn is_strong_probable_prime(n: &BigInt, base: u8) -> bool {
    let minus_one: BigInt = n - 1;
    let s = minus_one.trailing_zeros().unwrap_or(0);
    let d = &minus_one >> s;
    let mut power = BigInt::from(base).modpow(&d, n);
    if power.is_one() {
        return true;
    }
    for _ in 0..s {
        if power == minus_one {
            return true;
        }
        power = &power * &power % n;
    }
    false
}

#[test]
fn primes_are_told_from_strong_pseudoprimes() {
    let factor = |n: u128| least_prime_factor(&n.into());
    let mersenne_prime = (1 << 61) - 1;
    assert_eq!(factor(91), Some(7.into()));
    assert_eq!(factor(97), Some(97.into()));
    assert_eq!(factor(mersenne_prime), Some(mersenne_prime.into()));
    // This passes Miller's test for every prime base up to 37.
    assert_eq!(factor(399_165_290_221 * 798_330_580_441), None);
}
