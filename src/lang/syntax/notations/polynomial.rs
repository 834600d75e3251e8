//! Polynomials in t, such as `t^2 - 3t + 1` or `(t + 1)(t - 1)^2`.

use nom::branch::alt;
use nom::character::complete::{char, digit1, one_of, usize};
use nom::combinator::{cut, opt, peek};
use nom::multi::many0;
use nom::sequence::{preceded, terminated};
use nom::{IResult, Parser};
use num_bigint::BigInt;
use num_traits::Zero;

use super::parsing::{spaced, whole};
use crate::control::checkpoint;
use crate::lang::failure::Result;
use crate::limits::{INTEGER_BITS, NESTING, RANK};

/// A polynomial as it is written.
enum Formula {
    Number(BigInt),
    T,
    /// Each summand with its sign.
    Sum(Vec<(char, Formula)>),
    Product(Vec<Formula>),
    Power(Box<Formula>, usize),
}

/// From the constant up. The last is not zero, so the zero polynomial has none.
type Coefficients = Vec<BigInt>;

/// A number, t or a bracket, perhaps with an exponent.
fn factor(input: &str) -> IResult<&str, Formula> {
    let number = digit1.map_res(str::parse).map(Formula::Number);
    let t = char('t').map(|_| Formula::T);
    let bracketed = preceded(char('('), cut(terminated(sum, char(')'))));
    let (rest, base) = spaced(alt((number, t, bracketed))).parse(input)?;
    let (rest, exponent) = opt(preceded(char('^'), cut(spaced(usize)))).parse(rest)?;
    match exponent {
        Some(exponent) => Ok((rest, Formula::Power(base.into(), exponent))),
        None => Ok((rest, base)),
    }
}

/// The `*` may be left out, except before a number: `t2` is more likely a slip for `t^2`.
fn product(input: &str) -> IResult<&str, Formula> {
    let times = alt((char('*'), peek(one_of("t("))));
    let (rest, first) = factor(input)?;
    let (rest, mut factors) = many0(preceded(times, cut(factor))).parse(rest)?;
    factors.insert(0, first);
    Ok((rest, Formula::Product(factors)))
}

fn sum(input: &str) -> IResult<&str, Formula> {
    let sign = || spaced(one_of("+-−"));
    let first_sign = opt(sign()).map(|sign| sign.unwrap_or('+'));
    let (rest, first) = (first_sign, product).parse(input)?;
    let (rest, mut summands) = many0((sign(), cut(product))).parse(rest)?;
    summands.insert(0, first);
    Ok((rest, Formula::Sum(summands)))
}

/// The greatest number of brackets that are open at once.
fn bracket_depth(text: &str) -> usize {
    let (mut open, mut depth) = (0_usize, 0);
    for c in text.chars() {
        match c {
            '(' => open += 1,
            ')' => open = open.saturating_sub(1),
            _ => {}
        }
        depth = depth.max(open);
    }
    depth
}

/// Multiplies the formula out in Z_n\[t\].
fn expand(formula: &Formula, n: &BigInt) -> Result<Coefficients> {
    match formula {
        Formula::Number(number) => reduced(vec![number.clone()], n),
        Formula::T => Ok(vec![0.into(), 1.into()]),
        Formula::Sum(summands) => {
            let mut total = Coefficients::new();
            for (sign, summand) in summands {
                let summand = expand(summand, n)?;
                total.resize(total.len().max(summand.len()), BigInt::ZERO);
                for (i, c) in summand.into_iter().enumerate() {
                    total[i] += if *sign == '+' { c } else { -c };
                }
            }
            reduced(total, n)
        }
        Formula::Product(factors) => {
            let mut total = vec![1.into()];
            for factor in factors {
                total = multiply(&total, &expand(factor, n)?, n)?;
            }
            Ok(total)
        }
        Formula::Power(base, exponent) => power(&expand(base, n)?, *exponent, n),
    }
}

/// Reduces modulo n, and applies the limits. Signs are kept, so that −1 stays small however large n is.
fn reduced(mut coefficients: Vec<BigInt>, n: &BigInt) -> Result<Coefficients> {
    for c in &mut coefficients {
        checkpoint();
        *c %= n;
    }
    while coefficients.last().is_some_and(Zero::is_zero) {
        coefficients.pop();
    }
    let degree = coefficients.len().saturating_sub(1);
    RANK.allow(degree)?;
    // A polynomial of degree d has d + 1 ≤ 2d coefficients, so this refuses none whose group Z_n^d is within the limit.
    let bits: u64 = coefficients
        .iter()
        .map(|c| c.bits().saturating_sub(1))
        .sum();
    INTEGER_BITS.check(&(bits / 2))?;
    Ok(coefficients)
}

fn multiply(f: &[BigInt], g: &[BigInt], n: &BigInt) -> Result<Coefficients> {
    let mut product = vec![BigInt::ZERO; f.len() + g.len()];
    for (i, a) in f.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
        checkpoint();
        for (j, b) in g.iter().enumerate() {
            product[i + j] += a * b;
        }
    }
    reduced(product, n)
}

/// By repeated squaring, so that a huge exponent meets the limit on the degree within a few steps.
fn power(base: &[BigInt], exponent: usize, n: &BigInt) -> Result<Coefficients> {
    if exponent == 0 {
        return Ok(vec![1.into()]);
    }
    let root = power(base, exponent / 2, n)?;
    let square = multiply(&root, &root, n)?;
    if exponent.is_multiple_of(2) {
        Ok(square)
    } else {
        multiply(&square, base, n)
    }
}

/// The coefficients modulo n ≥ 2, from the constant up. There is at least one.
pub(crate) fn polynomial(text: &str, n: &BigInt) -> Result<Vec<BigInt>> {
    // A digit is worth less than four bits.
    INTEGER_BITS.allow(text.len() * 4)?;
    NESTING.allow(bracket_depth(text))?;
    let models = r#""t^2 - 3t + 1" or "(t + 1)(t - 1)^2""#;
    let formula = whole(text, "a polynomial in t", models, sum)?;
    let mut coefficients = expand(&formula, n)?;
    if coefficients.is_empty() {
        coefficients.push(BigInt::ZERO);
    }
    Ok(coefficients)
}
