//! Number theory that can be interrupted, as a library's cannot on numbers of a million bits.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use crate::control::checkpoint;

/// For a, b ≥ 0: their greatest common divisor g, and an x with ax ≡ g modulo b.
pub(crate) fn bezout(a: &BigInt, b: &BigInt) -> (BigInt, BigInt) {
    let (mut current, mut next) = ((a.clone(), BigInt::one()), (b.clone(), BigInt::ZERO));
    while !next.0.is_zero() {
        checkpoint();
        let (quotient, remainder) = current.0.div_rem(&next.0);
        let following = (remainder, current.1 - quotient * &next.1);
        (current, next) = (next, following);
    }
    current
}

pub(super) fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (mut a, mut b) = (a.clone(), b.clone());
    while !b.is_zero() {
        checkpoint();
        (b, a) = (a % &b, b);
    }
    a
}

pub(super) fn lcm(a: &BigInt, b: &BigInt) -> BigInt {
    a / gcd(a, b) * b
}

/// base^exponent by squaring, for an exponent ≥ 0.
pub(super) fn power<T>(one: T, base: &T, exponent: &BigInt, times: impl Fn(&T, &T) -> T) -> T {
    (0..exponent.bits()).rev().fold(one, |power, bit| {
        let square = times(&power, &power);
        if exponent.bit(bit) {
            times(&square, base)
        } else {
            square
        }
    })
}

/// The least prime factor of n > 1, if it is small or n can be proved prime.
pub(crate) fn least_prime_factor(n: &BigInt) -> Option<BigInt> {
    let small_factor = (2..1_u32 << 20)
        .inspect(|_| checkpoint())
        .find(|&p| (n % p).is_zero());
    small_factor
        .map(BigInt::from)
        .or_else(|| is_provably_prime(n).then(|| n.clone()))
}

/// For n without small factors. Below 2⁸¹, Miller's test with these bases never errs (Sorenson and Webster).
fn is_provably_prime(n: &BigInt) -> bool {
    let last: BigInt = n - 1;
    let twos = last.trailing_zeros().unwrap_or(0);
    let passes = |base: u8| {
        let start = BigInt::from(base).modpow(&(&last >> twos), n);
        start.is_one()
            || std::iter::successors(Some(start), |x| Some(x * x % n))
                .take(twos as usize)
                .any(|x| x == last)
    };
    n.bits() <= 81
        && [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41]
            .into_iter()
            .all(passes)
}

#[test]
fn primes_are_told_from_strong_pseudoprimes() {
    let factor = |n: u128| least_prime_factor(&n.into());
    assert_eq!(
        [91, 97, (1 << 61) - 1].map(factor),
        [7, 97, (1_u128 << 61) - 1].map(|p| Some(p.into()))
    );
    // This passes Miller's test for every prime base up to 37.
    assert_eq!(factor(399_165_290_221 * 798_330_580_441), None);
}
