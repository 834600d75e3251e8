//! The small notations that commands take as strings: identities, polynomials and cycles.

use std::cell::RefCell;

use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::character::complete::{
    char, digit1, multispace0, multispace1, one_of, satisfy, usize as count,
};
use nom::combinator::{all_consuming, opt, recognize};
use nom::multi::{many0, many1, separated_list0};
use nom::sequence::{delimited, preceded, separated_pair, terminated};
use nom::{Finish, IResult, Parser};
use num_bigint::BigInt;

use crate::algebra::quandle::Term;
use crate::lang::failure::{Failure, Result};
use crate::limits::{INTEGER_BITS, NESTING, RANK};

type Error<'a> = nom::error::Error<&'a str>;

fn spaced<'a, T>(
    parser: impl Parser<&'a str, Output = T, Error = Error<'a>>,
) -> impl Parser<&'a str, Output = T, Error = Error<'a>> {
    delimited(multispace0, parser, multispace0)
}

fn whole<'a, T>(
    text: &'a str,
    what: &str,
    model: &str,
    parser: impl Parser<&'a str, Output = T, Error = Error<'a>>,
) -> Result<T> {
    all_consuming(spaced(parser))
        .parse(text)
        .finish()
        .map(|(_, value)| value)
        .map_err(|error| {
            let place = match error.input.chars().take(20).collect::<String>() {
                rest if rest.is_empty() => "it ends too early".into(),
                rest => format!("it goes wrong at `{rest}`"),
            };
            Failure::new(format!("this is not {what}: {place}"))
                .help(format!("write it like {model}"))
        })
}

/// Without brackets, `*` and `\` group to the left, as they do in the language.
fn term<'a>(input: &'a str, names: &RefCell<Vec<String>>) -> IResult<&'a str, Term> {
    let factor =
        |input: &'a str| {
            let name = recognize((
                satisfy(char::is_alphabetic),
                nom::bytes::complete::take_while(super::lexer::is_name_char),
            ));
            let variable =
                name.map(|name: &str| {
                    let mut names = names.borrow_mut();
                    Term::Variable(names.iter().position(|known| known == name).unwrap_or_else(
                        || {
                            names.push(name.into());
                            names.len() - 1
                        },
                    ))
                });
            spaced(alt((
                variable,
                delimited(
                    char('('),
                    |input| term(input, names),
                    nom::combinator::cut(char(')')),
                ),
            )))
            .parse(input)
        };
    let join = |left: Term, (sign, right): (char, Term)| {
        (if sign == '\\' {
            Term::Division
        } else {
            Term::Product
        })(left.into(), right.into())
    };
    (
        factor,
        many0((one_of("*∗▷\\"), nom::combinator::cut(factor))),
    )
        .map(|(first, others)| others.into_iter().fold(first, join))
        .parse(input)
}

/// The two sides, and the names of the variables.
pub(crate) fn identity(text: &str) -> Result<([Term; 2], Vec<String>)> {
    // In "s\t" the string has taken a division for an escape.
    let text = &text.replace('\t', "\\t").replace('\n', "\\n");
    NESTING.allow(
        text.matches('(')
            .count()
            .max(text.matches(['*', '∗', '▷', '\\']).count()),
    )?;
    let names = RefCell::new(Vec::new());
    let side = |input| term(input, &names);
    let sides = whole(
        text,
        "an identity",
        r#""x * (x \ y) = y""#,
        separated_pair(side, alt((tag("=="), tag("="), tag("≈"))), side),
    )?;
    let names = names.into_inner();
    let is_product = |name: &&String| match name.chars().count() {
        1 => false,
        2 => name.chars().all(char::is_alphabetic),
        _ => name.chars().all(|c| ('u'..='z').contains(&c)),
    };
    match names.iter().find(is_product) {
        Some(name) => Err(
            Failure::new(format!("`{name:.60}` could be one variable or a product"))
                .help("write `*` in every product, and give variables names such as `x` or `x1`"),
        ),
        None => Ok((sides.into(), names)),
    }
}

/// The coefficients of a polynomial in t, from the constant up.
pub(crate) fn polynomial(text: &str) -> Result<Vec<BigInt>> {
    INTEGER_BITS.allow(text.len() * 4)?;
    let monomial = |input| {
        let power = || {
            preceded(spaced(char('t')), opt(preceded(spaced(char('^')), count)))
                .map(|exponent| exponent.unwrap_or(1))
        };
        let number = spaced(digit1.map_res(str::parse::<BigInt>));
        let scaled = (
            number,
            opt(preceded(opt(char('*')), power())).map(Option::unwrap_or_default),
        );
        alt((scaled, power().map(|exponent| (BigInt::from(1), exponent)))).parse(input)
    };
    let sign = || spaced(one_of("+-−"));
    let sum = (
        opt(sign()).map(|sign| sign.unwrap_or('+')),
        monomial,
        many0((sign(), monomial)),
    );
    let (sign, first, others) = whole(text, "a polynomial in t", r#""t^2 - 3t + 1""#, sum)?;
    let mut coefficients: Vec<BigInt> = Vec::new();
    for (sign, (coefficient, exponent)) in [(sign, first)].into_iter().chain(others) {
        coefficients.resize(
            coefficients.len().max(RANK.check(&exponent)? + 1),
            BigInt::ZERO,
        );
        coefficients[exponent] += if sign == '+' {
            coefficient
        } else {
            -coefficient
        };
    }
    Ok(coefficients)
}

pub(crate) fn cycles(text: &str) -> Result<Vec<Vec<usize>>> {
    let points = separated_list0(alt((spaced(tag(",")), multispace1)), count);
    let cycles: Vec<Vec<usize>> = whole(
        text,
        "a permutation",
        r#""(1,2)(3,4,5)""#,
        many1(terminated(
            delimited(char('('), spaced(points), char(')')),
            multispace0,
        )),
    )?;
    if cycles.iter().all(|cycle| cycle.len() < 2)
        && text.split(['(', ')']).any(|point| point.trim().len() > 1)
    {
        return Err(Failure::new("every cycle here has one point")
            .help("put commas between the points, as in \"(1,2)(3,4)\""));
    }
    Ok(cycles)
}
