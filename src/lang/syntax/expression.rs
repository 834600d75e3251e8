//! Expressions, from loose to tight.

use std::rc::Rc;

use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use nom::multi::{many0, separated_list0};
use nom::sequence::preceded;
use num_bigint::BigInt;

use super::lexer::{Kind, SUBSCRIPTS};
use super::tokens::{Parsed, Tokens, fatal, keyword, kind, mismatch, need};
use super::{Brackets, Clause, Expr, Generator, Literal, Node, Operator, Pattern, Symbol};
use crate::lang::failure::{Failure, Result};
use crate::limits::INTEGER_BITS;

type Level = for<'a> fn(Tokens<'a>) -> Parsed<'a, Expr>;

fn spanned<'a>(input: Tokens<'a>, (rest, node): (Tokens<'a>, Node)) -> Parsed<'a, Expr> {
    Ok((
        rest,
        Expr {
            node,
            span: input.until(rest),
        },
    ))
}

/// An operand that must come, one level deeper.
fn operand<'a>(level: Level) -> impl FnMut(Tokens<'a>) -> Parsed<'a, Expr> {
    move |input| input.nested(need("an expression", level))
}

pub(super) fn required(input: Tokens<'_>) -> Parsed<'_, Expr> {
    need("an expression", expression)(input)
}

pub(super) fn expression(input: Tokens<'_>) -> Parsed<'_, Expr> {
    let branch = |word: &'static str, wanted: &'static str| {
        preceded(need(wanted, keyword(word)), operand(expression))
    };
    let Ok((rest, ())) = keyword("if")(input) else {
        return disjunction(input);
    };
    let (rest, parts) = (
        operand(expression),
        branch("then", "`then`"),
        branch("else", "`else`"),
    )
        .parse(rest)?;
    spanned(input, (rest, Node::If(Box::new(parts.into()))))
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
    input.text() == "x" && starts_operand(input.skip()) && !input.skip().is_glued()
}

fn operator(input: Tokens<'_>) -> Parsed<'_, Operator> {
    match input.kind() {
        Some(Kind::Operator(operator)) => Ok((input.skip(), operator)),
        Some(Kind::Keyword) if input.text() == "not" && input.skip().text() == "in" => {
            Ok((input.skip().skip(), Operator::NotIn))
        }
        Some(Kind::Name) if is_times(input) => Ok((input.skip(), Operator::Multiply)),
        _ => mismatch(),
    }
}

fn chain(input: Tokens<'_>, level: Level, joins: fn(Operator) -> bool) -> Parsed<'_, Expr> {
    let (rest, first) = level(input)?;
    let (rest, links) = many0((
        nom::combinator::verify(operator, |&operator| joins(operator)),
        need("an expression", level),
    ))
    .parse(rest)?;
    if links.is_empty() {
        Ok((rest, first))
    } else {
        spanned(input, (rest, Node::Chain(Box::new(first), links)))
    }
}

/// A level whose operator may come only once.
fn single<'a>(
    input: Tokens<'a>,
    level: Level,
    joins: fn(Operator) -> bool,
    help: &str,
) -> Parsed<'a, Expr> {
    let (rest, expr) = chain(input, level, joins)?;
    match &expr.node {
        Node::Chain(_, links) if links.len() > 1 && joins(links[0].0) => Err(fatal(
            Failure::new(format!("`{}` cannot be chained", links[1].0.spelling()))
                .at(expr.span)
                .help(help),
        )),
        _ => Ok((rest, expr)),
    }
}

fn disjunction(input: Tokens<'_>) -> Parsed<'_, Expr> {
    chain(
        input,
        |input| chain(input, negation, |operator| operator == Operator::And),
        |operator| operator == Operator::Or,
    )
}

fn negation(input: Tokens<'_>) -> Parsed<'_, Expr> {
    match keyword("not")(input) {
        Ok((rest, ())) => spanned(
            input,
            operand(negation)
                .map(|inner| Node::Not(Box::new(inner)))
                .parse(rest)?,
        ),
        Err(_) => single(
            input,
            range,
            Operator::is_relation,
            "write `a < b and b < c`",
        ),
    }
}

fn range(input: Tokens<'_>) -> Parsed<'_, Expr> {
    single(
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
    chain(input, unary, |operator| {
        matches!(
            operator,
            Operator::Multiply | Operator::Divide | Operator::LeftDivide | Operator::Modulo
        )
    })
}

fn unary(input: Tokens<'_>) -> Parsed<'_, Expr> {
    match kind(Kind::Operator(Operator::Subtract))(input) {
        Ok((rest, _)) => spanned(
            input,
            operand(unary)
                .map(|inner| Node::Negate(Box::new(inner)))
                .parse(rest)?,
        ),
        Err(_) => application(input),
    }
}

/// Whether the input starts with the form `name arg`.
pub(super) fn starts_application(input: Tokens<'_>) -> bool {
    let argument = input.skip();
    let is_postfix = argument.is_glued()
        && matches!(
            argument.kind(),
            Some(Kind::Open(Brackets::Round | Brackets::Square))
        );
    let is_operator = is_times(argument) && !is_times(argument.skip());
    input.kind() == Some(Kind::Name) && starts_operand(argument) && !is_postfix && !is_operator
}

fn application(input: Tokens<'_>) -> Parsed<'_, Expr> {
    if !starts_application(input) {
        return power(input);
    }
    let (rest, (callee, argument)) = (atom, operand(application)).parse(input)?;
    spanned(
        input,
        (
            rest,
            Node::Call {
                callee: Box::new(callee),
                arguments: vec![argument],
                bare: true,
            },
        ),
    )
}

fn power(input: Tokens<'_>) -> Parsed<'_, Expr> {
    match (
        postfix,
        opt(preceded(
            kind(Kind::Operator(Operator::Power)),
            operand(unary),
        )),
    )
        .parse(input)?
    {
        (rest, (base, Some(exponent))) => spanned(
            input,
            (
                rest,
                Node::Chain(Box::new(base), vec![(Operator::Power, exponent)]),
            ),
        ),
        (rest, (base, None)) => Ok((rest, base)),
    }
}

fn postfix(input: Tokens<'_>) -> Parsed<'_, Expr> {
    let (mut rest, mut expr) = atom(input)?;
    while let Some(Kind::Open(brackets @ (Brackets::Round | Brackets::Square))) =
        rest.kind().filter(|_| rest.is_glued())
    {
        let (after, (inside, _)) = bracketed(rest, brackets)?;
        let span = rest.until(after);
        let node = match (brackets, inside) {
            (Brackets::Round, Node::Collection(_, arguments)) => Node::Call {
                callee: Box::new(expr),
                arguments,
                bare: false,
            },
            (Brackets::Round, node) => Node::Call {
                callee: Box::new(expr),
                arguments: vec![Expr { node, span }],
                bare: false,
            },
            (_, Node::Collection(_, mut items)) if items.len() == 1 => {
                Node::Index(Box::new([expr, items.remove(0)]))
            }
            (_, Node::Collection(_, items)) if !items.is_empty() => Node::Index(Box::new([
                expr,
                Expr {
                    node: Node::Collection(Brackets::Round, items),
                    span,
                },
            ])),
            _ => {
                return Err(fatal(
                    Failure::new("expected an index")
                        .at(span)
                        .help("to pass a list, put a space before the `[`"),
                ));
            }
        };
        (rest, expr) = spanned(input, (after.deeper()?, node))?;
    }
    Ok((rest.level_of(input), expr))
}

pub(super) fn name(input: Tokens<'_>) -> Parsed<'_, Symbol> {
    kind(Kind::Name).map(Symbol::new).parse(input)
}

pub(super) fn pattern(input: Tokens<'_>) -> Parsed<'_, Pattern> {
    let others = nom::multi::many1(preceded(kind(Kind::Comma), name));
    let tuple = nom::sequence::delimited(keyword("("), (name, others), keyword(")"))
        .map(|(first, others)| [vec![first], others].concat());
    let (rest, names) = need(
        "a name, or names in brackets",
        alt((name.map(|name| vec![name]), tuple)),
    )(input)?;
    need("`in`", kind(Kind::Operator(Operator::In)))
        .map(|_| Pattern {
            names: names.clone(),
            span: input.until(rest),
        })
        .parse(rest)
}

/// Each `for` nests the evaluation of those after it, and so counts as a level.
fn clauses(mut input: Tokens<'_>) -> Parsed<'_, Vec<Clause>> {
    let for_clause = preceded(keyword("for"), (pattern, operand(disjunction)))
        .map(|(pattern, source)| Clause::For(pattern, source));
    let mut clause = opt(alt((
        for_clause,
        preceded(keyword("if"), operand(disjunction)).map(Clause::If),
    )));
    let mut clauses = Vec::new();
    while let (rest, Some(next)) = clause.parse(input)? {
        clauses.push(next);
        input = rest.deeper()?;
    }
    Ok((input, clauses))
}

/// A collection or a comprehension, and whether it has a final comma.
fn bracketed(input: Tokens<'_>, brackets: Brackets) -> Parsed<'_, (Node, bool)> {
    let (rest, mut items) =
        separated_list0(kind(Kind::Comma), expression).parse(input.skip().deeper()?)?;
    let (rest, node, has_comma) = if items.len() == 1 && rest.text() == "for" {
        let (rest, clauses) = clauses(rest)?;
        (
            rest,
            Node::Comprehension(
                brackets,
                Rc::new(Generator {
                    item: items.remove(0),
                    clauses,
                }),
            ),
            false,
        )
    } else {
        let has_comma = !items.is_empty() && rest.kind() == Some(Kind::Comma);
        (
            if has_comma { rest.skip() } else { rest },
            Node::Collection(brackets, items),
            has_comma,
        )
    };
    let closing = ["`)`", "`]`", "`}`"][brackets as usize];
    match rest.kind() {
        Some(Kind::Close(found)) if found == brackets => {
            Ok((rest.skip().level_of(input), (node, has_comma)))
        }
        None => Err(fatal(
            Failure::new(format!(
                "this bracket is never closed: {closing} is missing"
            ))
            .at(input.span()),
        )),
        _ if has_comma || matches!(&node, Node::Collection(_, items) if items.is_empty()) => {
            Err(fatal(rest.unexpected("an expression")))
        }
        _ => Err(fatal(rest.unexpected(&format!("`,` or {closing}")))),
    }
}

fn integer(text: &str) -> Result<Literal> {
    if let Ok(small) = text.parse::<i64>() {
        return Ok(Literal::Int(small));
    }
    // A digit is worth more than three bits, so this spares converting a number that is far too long.
    INTEGER_BITS.allow(text.chars().count() * 3)?;
    let digits: Vec<u8> = text
        .chars()
        .map(|c| {
            SUBSCRIPTS
                .chars()
                .position(|digit| digit == c)
                .map_or(c as u8, |i| b'0' + i as u8)
        })
        .collect();
    let value = BigInt::parse_bytes(&digits, 10).unwrap_or_default();
    INTEGER_BITS.check(&value.bits())?;
    Ok(i64::try_from(&value).map_or_else(|_| Literal::Big(value.into()), Literal::Int))
}

/// A backslash that starts no escape stands for itself, as in `"x \ y"` and in Windows paths.
fn string(text: &str) -> Literal {
    let mut chars = text.chars();
    chars.next();
    chars.next_back();
    let mut content = String::new();
    while let Some(c) = chars.next() {
        let rest = chars.as_str();
        let code = || {
            u32::from_str_radix(rest.get(1..5)?, 16)
                .ok()
                .and_then(char::from_u32)
        };
        let (c, len) = match rest.chars().next().filter(|_| c == '\\') {
            Some(escaped @ ('"' | '\\')) => (escaped, 1),
            Some('n') => ('\n', 1),
            Some('t') => ('\t', 1),
            Some('u') if let Some(c) = code() => (c, 5),
            _ => (c, 0),
        };
        content.push(c);
        chars = rest[len..].chars();
    }
    Literal::Str(content.into())
}

fn cyclic(input: Tokens<'_>) -> Parsed<'_, Node> {
    let subscript = input.skip();
    let (rest, order) = match subscript.kind().filter(|_| subscript.is_glued()) {
        Some(Kind::Integer | Kind::Name) => atom(subscript)?,
        Some(Kind::Open(brackets @ (Brackets::Round | Brackets::Curly))) => {
            let closing = need("a closing bracket", kind(Kind::Close(brackets)));
            nom::sequence::terminated(operand(expression), closing).parse(subscript.skip())?
        }
        _ => {
            return Err(fatal(
                subscript
                    .unexpected("the order of the group")
                    .help("write `Z_8`, `Z_n` or `Z_(p^2)`"),
            ));
        }
    };
    Ok((rest, Node::Cyclic(Box::new(order))))
}

pub(super) fn atom(input: Tokens<'_>) -> Parsed<'_, Expr> {
    let (text, literal) = (input.text(), |value: Literal| {
        (input.skip(), Node::Literal(value))
    });
    let parsed = match input.kind() {
        Some(Kind::Name) => (input.skip(), Node::Name(Symbol::new(text))),
        Some(Kind::Integer) => {
            literal(integer(text).map_err(|failure| fatal(failure.at(input.span())))?)
        }
        Some(Kind::String) => literal(string(text)),
        Some(Kind::Numbers) => {
            let numbers = text[1..text.len() - 1]
                .split(',')
                .filter_map(|number| number.trim().parse().ok());
            literal(Literal::Numbers(numbers.collect()))
        }
        Some(Kind::Keyword) if text == "true" || text == "false" => {
            literal(Literal::Bool(text == "true"))
        }
        Some(Kind::Keyword) if text == "none" => literal(Literal::None),
        Some(Kind::Cyclic) => cyclic(input)?,
        Some(Kind::Open(brackets)) => match bracketed(input, brackets)? {
            (rest, (Node::Collection(Brackets::Round, mut items), false)) if items.len() == 1 => {
                (rest, Node::Grouped(Box::new(items.remove(0))))
            }
            (rest, (node, _)) => (rest, node),
        },
        _ => return mismatch(),
    };
    spanned(input, parsed)
}
