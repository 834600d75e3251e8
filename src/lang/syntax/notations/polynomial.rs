//! Polynomials in t, such as `t^2 - 3t + 1`.

use nom::branch::alt;
use nom::character::complete::{char, digit1, one_of, usize};
use nom::combinator::opt;
use nom::multi::many0;
use nom::sequence::preceded;
use nom::{IResult, Parser};
use num_bigint::BigInt;

use super::parsing::{spaced, whole};
use crate::lang::failure::Result;
use crate::limits::{INTEGER_BITS, RANK};

/// The exponent in `t` or `t^k`.
fn power(input: &str) -> IResult<&str, usize> {
    let (rest, exponent) =
        preceded(spaced(char('t')), opt(preceded(spaced(char('^')), usize))).parse(input)?;
    Ok((rest, exponent.unwrap_or(1)))
}

/// The coefficient and the exponent.
fn monomial(input: &str) -> IResult<&str, (BigInt, usize)> {
    let number = spaced(digit1.map_res(str::parse::<BigInt>));
    let exponent = opt(preceded(opt(char('*')), power)).map(Option::unwrap_or_default);
    alt((
        (number, exponent),
        power.map(|exponent| (BigInt::from(1), exponent)),
    ))
    .parse(input)
}

/// The coefficients, from the constant up.
pub(crate) fn polynomial(text: &str) -> Result<Vec<BigInt>> {
    // A digit is worth less than four bits.
    INTEGER_BITS.allow(text.len() * 4)?;
    let sign = || spaced(one_of("+-−"));
    let first = (opt(sign()).map(|sign| sign.unwrap_or('+')), monomial);
    let (first, others) = whole(
        text,
        "a polynomial in t",
        r#""t^2 - 3t + 1""#,
        (first, many0((sign(), monomial))),
    )?;
    let mut coefficients: Vec<BigInt> = Vec::new();
    for (sign, (coefficient, exponent)) in [first].into_iter().chain(others) {
        RANK.check(&exponent)?;
        coefficients.resize(coefficients.len().max(exponent + 1), BigInt::ZERO);
        coefficients[exponent] += if sign == '+' {
            coefficient
        } else {
            -coefficient
        };
    }
    Ok(coefficients)
}
