//! Operators, from loose to tight. Each function parses one rule of the grammar, and has its name.

use nom::Parser;
use nom::combinator::verify;
use nom::multi::many0;

use super::atom::{atom, postfix};
use super::function;
use super::lexer::Kind;
use super::operator::Operator;
use super::tokens::{Parsed, Tokens, fatal, keyword, mismatch, need};
use super::tree::{Brackets, Expr, Node};
use crate::lang::failure::Failure;

/// The parser for one level of precedence.
pub(super) type Level = for<'a> fn(Tokens<'a>) -> Parsed<'a, Expr>;

/// Ends an expression that began at `start`.
pub(super) fn finish<'a>(start: Tokens<'a>, rest: Tokens<'a>, node: Node) -> Parsed<'a, Expr> {
    Ok((
        rest,
        Expr {
            node,
            span: start.until(rest),
        },
    ))
}

/// An operand that must come, one level of nesting deeper.
pub(super) fn operand(input: Tokens<'_>, level: Level) -> Parsed<'_, Expr> {
    input.nested(need("an expression", level))
}

pub(super) fn required(input: Tokens<'_>) -> Parsed<'_, Expr> {
    need("an expression", expression)(input)
}

pub(super) fn expression(input: Tokens<'_>) -> Parsed<'_, Expr> {
    if function::starts_anonymous(input) {
        return function::anonymous(input);
    }
    if input.text() != "if" {
        return disjunction(input);
    }
    let (rest, condition) = operand(input.skip(), expression)?;
    choice(input, condition, rest)
}

/// The rest of `if … then … else …`, which began at `start`, after its condition.
pub(super) fn choice<'a>(start: Tokens<'a>, condition: Expr, rest: Tokens<'a>) -> Parsed<'a, Expr> {
    let (rest, ()) = need("`then`", keyword("then"))(rest)?;
    let (rest, if_true) = operand(rest, expression)?;
    let (rest, ()) = need("`else`", keyword("else"))(rest)?;
    let (rest, if_false) = operand(rest, expression)?;
    finish(
        start,
        rest,
        Node::If(Box::new([condition, if_true, if_false])),
    )
}

fn starts_operand(input: Tokens<'_>) -> bool {
    match input.kind() {
        Some(
            Kind::Name
            | Kind::Integer
            | Kind::String
            | Kind::Cyclic
            | Kind::Open(_)
            | Kind::Numbers,
        ) => true,
        _ => ["true", "false", "none"].contains(&input.text()),
    }
}

/// After an operand, the name `x` is the product sign if another operand follows it.
fn is_times(input: Tokens<'_>) -> bool {
    let next = input.skip();
    input.text() == "x" && starts_operand(next) && !next.is_glued()
}

fn operator(input: Tokens<'_>) -> Parsed<'_, Operator> {
    let next = input.skip();
    match input.kind() {
        Some(Kind::Operator(operator)) => Ok((next, operator)),
        Some(Kind::Keyword) if input.text() == "not" && next.text() == "in" => {
            Ok((next.skip(), Operator::NotIn))
        }
        Some(Kind::Name) if is_times(input) => Ok((next, Operator::Multiply)),
        _ => mismatch(),
    }
}

/// Operands of the next level, with the operators of this one between them.
fn chain(
    input: Tokens<'_>,
    next_level: Level,
    is_of_level: fn(Operator) -> bool,
) -> Parsed<'_, Expr> {
    let (rest, first) = next_level(input)?;
    let link = (
        verify(operator, |&operator| is_of_level(operator)),
        need("an expression", next_level),
    );
    let (rest, links) = many0(link).parse(rest)?;
    if links.is_empty() {
        return Ok((rest, first));
    }
    finish(input, rest, Node::Chain(Box::new(first), links))
}

/// A level whose operator may come only once. `help` says what to write instead.
fn unchained<'a>(
    input: Tokens<'a>,
    next_level: Level,
    is_of_level: fn(Operator) -> bool,
    help: &str,
) -> Parsed<'a, Expr> {
    let (rest, expr) = chain(input, next_level, is_of_level)?;
    if let Node::Chain(_, links) = &expr.node
        && let [_, (second, _), ..] = links[..]
        && is_of_level(second)
    {
        let failure = Failure::new(format!("`{}` cannot be chained", second.spelling()));
        return Err(fatal(failure.at(expr.span).help(help)));
    }
    Ok((rest, expr))
}

pub(super) fn disjunction(input: Tokens<'_>) -> Parsed<'_, Expr> {
    chain(input, conjunction, |operator| operator == Operator::Or)
}

fn conjunction(input: Tokens<'_>) -> Parsed<'_, Expr> {
    chain(input, negation, |operator| operator == Operator::And)
}

fn negation(input: Tokens<'_>) -> Parsed<'_, Expr> {
    if input.text() != "not" {
        return comparison(input);
    }
    let (rest, inner) = operand(input.skip(), negation)?;
    finish(input, rest, Node::Not(Box::new(inner)))
}

fn comparison(input: Tokens<'_>) -> Parsed<'_, Expr> {
    unchained(
        input,
        range,
        Operator::is_relation,
        "write `a < b and b < c`",
    )
}

fn range(input: Tokens<'_>) -> Parsed<'_, Expr> {
    unchained(
        input,
        sum,
        |operator| operator == Operator::Range,
        "a range is `first..last`",
    )
}

fn sum(input: Tokens<'_>) -> Parsed<'_, Expr> {
    chain(input, product, |operator| {
        matches!(operator, Operator::Add | Operator::Subtract)
    })
}

fn product(input: Tokens<'_>) -> Parsed<'_, Expr> {
    use Operator::{Divide, LeftDivide, Modulo, Multiply};
    chain(input, unary, |operator| {
        matches!(operator, Multiply | Divide | LeftDivide | Modulo)
    })
}

fn unary(input: Tokens<'_>) -> Parsed<'_, Expr> {
    if input.kind() != Some(Kind::Operator(Operator::Subtract)) {
        return application(input);
    }
    let (rest, inner) = operand(input.skip(), unary)?;
    finish(input, rest, Node::Negate(Box::new(inner)))
}

/// Whether the input starts with the form `name arg`.
pub(super) fn starts_application(input: Tokens<'_>) -> bool {
    let argument = input.skip();
    let is_bracket = matches!(
        argument.kind(),
        Some(Kind::Open(Brackets::Round | Brackets::Square))
    );
    let is_call_or_index = is_bracket && argument.is_glued();
    // In `A x B` the x is a product sign, but in `order x x B` the first x is an argument.
    let is_product = is_times(argument) && !is_times(argument.skip());
    input.kind() == Some(Kind::Name) && starts_operand(argument) && !is_call_or_index && !is_product
}

fn application(input: Tokens<'_>) -> Parsed<'_, Expr> {
    if !starts_application(input) {
        return power(input);
    }
    let (rest, callee) = atom(input)?;
    let (rest, argument) = operand(rest, application)?;
    finish(
        input,
        rest,
        Node::Call {
            callee: Box::new(callee),
            arguments: vec![argument],
            bare: true,
        },
    )
}

fn power(input: Tokens<'_>) -> Parsed<'_, Expr> {
    let (rest, base) = postfix(input)?;
    if rest.kind() != Some(Kind::Operator(Operator::Power)) {
        return Ok((rest, base));
    }
    let (rest, exponent) = operand(rest.skip(), unary)?;
    finish(
        input,
        rest,
        Node::Chain(Box::new(base), vec![(Operator::Power, exponent)]),
    )
}
