//! Identities in `*` and `\`, such as `x * (x \ y) = y`.

use std::cell::RefCell;

use nom::branch::alt;
use nom::bytes::complete::{tag, take_while};
use nom::character::complete::{char, one_of, satisfy};
use nom::combinator::{cut, recognize};
use nom::multi::many0;
use nom::sequence::{delimited, separated_pair};
use nom::{IResult, Parser};

use super::parsing::{spaced, whole};
use crate::algebra::quandle::Term;
use crate::lang::failure::{Failure, Result};
use crate::lang::syntax::lexer::is_name_char;
use crate::limits::NESTING;

const OPERATIONS: &str = "*∗▷\\";

/// The names of the variables, in the order of their first appearance.
#[derive(Default)]
struct Variables(RefCell<Vec<String>>);

impl Variables {
    fn term(&self, name: &str) -> Term {
        let mut names = self.0.borrow_mut();
        let index = names
            .iter()
            .position(|known| known == name)
            .unwrap_or(names.len());
        if index == names.len() {
            names.push(name.into());
        }
        Term::Variable(index)
    }
}

fn factor<'a>(input: &'a str, variables: &Variables) -> IResult<&'a str, Term> {
    let name = recognize((satisfy(char::is_alphabetic), take_while(is_name_char)));
    let bracketed = delimited(char('('), |input| term(input, variables), cut(char(')')));
    spaced(alt((name.map(|name| variables.term(name)), bracketed))).parse(input)
}

/// Without brackets, `*` and `\` group to the left, as they do in the language.
fn term<'a>(input: &'a str, variables: &Variables) -> IResult<&'a str, Term> {
    let (rest, mut term) = factor(input, variables)?;
    let (rest, others) =
        many0((one_of(OPERATIONS), cut(|input| factor(input, variables)))).parse(rest)?;
    for (sign, right) in others {
        term = match sign {
            '\\' => Term::Division(term.into(), right.into()),
            _ => Term::Product(term.into(), right.into()),
        };
    }
    Ok((rest, term))
}

/// Papers write `xy` for x * y, so such a name has two readings.
fn may_be_product(name: &str) -> bool {
    match name.chars().count() {
        1 => false,
        2 => name.chars().all(char::is_alphabetic),
        _ => name.chars().all(|c| ('u'..='z').contains(&c)),
    }
}

/// The two sides, and the names of the variables.
pub(crate) fn identity(text: &str) -> Result<([Term; 2], Vec<String>)> {
    // In "s\t" the string has taken a division for an escape.
    let text = &text.replace('\t', "\\t").replace('\n', "\\n");
    NESTING.allow(text.matches('(').count())?;
    NESTING.allow(text.matches(|c| OPERATIONS.contains(c)).count())?;
    let variables = Variables::default();
    let side = |input| term(input, &variables);
    let equals = alt((tag("=="), tag("="), tag("≈")));
    let sides = whole(
        text,
        "an identity",
        r#""x * (x \ y) = y""#,
        separated_pair(side, equals, side),
    )?;
    let names = variables.0.into_inner();
    if let Some(name) = names.iter().find(|name| may_be_product(name)) {
        let failure = Failure::new(format!("`{name:.60}` could be one variable or a product"));
        return Err(failure
            .help("write `*` in every product, and give variables names such as `x` or `x1`"));
    }
    Ok((sides.into(), names))
}
