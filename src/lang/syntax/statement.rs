//! Statements and whole programs.

use std::rc::Rc;

use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use nom::multi::{many0_count, separated_list0, separated_list1};
use nom::sequence::{delimited, preceded, terminated};

use super::expression::{atom, expression, name, pattern, required, starts_application};
use super::lexer::{self, Kind, Token};
use super::tokens::{Lexed, Parsed, Tokens, fatal, keyword, kind, mismatch, need};
use super::{Action, Expr, Function, Node, Statement};
use crate::control::checkpoint;
use crate::lang::failure::{Failure, Result};

fn parse<T>(
    source: u32,
    text: &str,
    parser: impl for<'a> Fn(Tokens<'a>) -> Parsed<'a, T>,
) -> Result<T> {
    let mut depth = 0_usize;
    let is_kept = |token: &Token| {
        checkpoint();
        match token.kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth = depth.saturating_sub(1),
            _ => {}
        }
        token.kind != Kind::Comment && (token.kind != Kind::LineBreak || depth == 0)
    };
    let lexed = Lexed {
        source,
        text,
        tokens: crate::memory::try_collect(
            lexer::tokens(text, true).filter(is_kept).map(Result::Ok),
        )?,
    };
    let start = Tokens::new(&lexed);
    match parser(start) {
        Ok((rest, value)) if rest.kind().is_none() => Ok(value),
        Ok((rest, _)) => Err(rest.unexpected("the end of the input")),
        Err(nom::Err::Failure(super::tokens::SyntaxError(Some(failure)))) => Err(failure),
        Err(_) => Err(start.unexpected("an expression")),
    }
}

pub(crate) fn parse_program(source: u32, text: &str) -> Result<Vec<Statement>> {
    parse(source, text, block)
}

pub(crate) fn parse_expression(source: u32, text: &str) -> Result<Expr> {
    parse(source, text, line)
}

/// Statements up to an `end` or the end of the input.
fn block(mut input: Tokens<'_>) -> Parsed<'_, Vec<Statement>> {
    let mut separators = many0_count(alt((kind(Kind::Semicolon), kind(Kind::LineBreak))));
    let is_over =
        |input: Tokens<'_>| input.kind().is_none() || ["end", "od"].contains(&input.text());
    let mut statements = Vec::new();
    loop {
        let (start, count) = separators.parse(input)?;
        if is_over(start) {
            return Ok((start, statements));
        }
        if count == 0 && !statements.is_empty() {
            return Err(fatal(start.unexpected("the end of the statement")));
        }
        let (rest, action) = need(
            "a statement",
            alt((
                directive,
                keyword_statement,
                assignment,
                help,
                line.map(Action::Show),
            )),
        )(start)?;
        statements.push(Statement {
            action,
            span: start.until(rest),
        });
        input = rest;
    }
}

/// An expression, or a command with several arguments and no brackets.
fn line(input: Tokens<'_>) -> Parsed<'_, Expr> {
    let (rest, expr) = expression(input)?;
    if rest.kind() != Some(Kind::Comma) || !starts_application(input) {
        return Ok((rest, expr));
    }
    let (rest, (callee, arguments)) =
        (atom, separated_list1(kind(Kind::Comma), required)).parse(input)?;
    Ok((
        rest,
        Expr {
            node: Node::Call {
                callee: Box::new(callee),
                arguments,
                bare: true,
            },
            span: input.until(rest),
        },
    ))
}

fn directive(input: Tokens<'_>) -> Parsed<'_, Action> {
    let (rest, text) = kind(Kind::Directive)(input)?;
    let (word, argument) = text[1..]
        .split_once(char::is_whitespace)
        .unwrap_or((&text[1..], ""));
    Ok((
        rest,
        Action::Directive(
            word.trim_end_matches(';').into(),
            argument.trim().trim_matches('"').into(),
        ),
    ))
}

fn help(input: Tokens<'_>) -> Parsed<'_, Action> {
    let (mut rest, ()) = keyword("help")(input)?;
    let mut topic = String::new();
    while !matches!(rest.kind(), None | Some(Kind::LineBreak | Kind::Semicolon))
        && rest.text() != "end"
    {
        topic += rest.text().trim_matches(['(', ')', '"']);
        rest = rest.skip();
    }
    Ok((rest, Action::Help((!topic.is_empty()).then_some(topic))))
}

fn keyword_statement(input: Tokens<'_>) -> Parsed<'_, Action> {
    let rest = input.skip();
    if rest.kind() == Some(Kind::Equals) && matches!(input.kind(), Some(Kind::Keyword)) {
        return Err(fatal(
            Failure::new(format!(
                "`{}` is a keyword, so it cannot be a variable",
                input.text()
            ))
            .at(input.span()),
        ));
    }
    match input.text() {
        "assert" => need("a condition", line).map(Action::Assert).parse(rest),
        "include" => need("a file name", expression)
            .map(Action::Include)
            .parse(rest),
        "print" => {
            let (rest, items) = opt((
                expression,
                nom::multi::many0(preceded(kind(Kind::Comma), required)),
            ))
            .parse(rest)?;
            let mut items: Vec<Expr> = items
                .into_iter()
                .flat_map(|(first, others)| [first].into_iter().chain(others))
                .collect();
            // `print(a, b)` means the two values, as it does elsewhere.
            if let [
                Expr {
                    node: Node::Collection(super::Brackets::Round, inner),
                    ..
                },
            ] = &mut items[..]
                && input.skip().is_glued()
            {
                items = std::mem::take(inner);
            }
            Ok((rest, Action::Print(items)))
        }
        "for" => {
            let body = delimited(
                need("`do`", keyword("do")),
                |input| Tokens::nested(input, block),
                need("`end`", keyword("end")),
            );
            (pattern, required, body)
                .map(|(pattern, source, body)| Action::For(pattern, source, body))
                .parse(rest)
        }
        _ => mismatch(),
    }
}

fn assignment(input: Tokens<'_>) -> Parsed<'_, Action> {
    let parameters = delimited(
        keyword("("),
        separated_list0(kind(Kind::Comma), name),
        keyword(")"),
    );
    let (rest, (target, parameters)) =
        terminated((name, opt(parameters)), kind(Kind::Equals)).parse(input)?;
    if let Some(repeated) = parameters.iter().find_map(|names| {
        (1..names.len())
            .find(|&i| names[..i].contains(&names[i]))
            .map(|i| names[i])
    }) {
        return Err(fatal(
            Failure::new(format!("the parameter `{repeated}` is named twice"))
                .at(input.until(rest)),
        ));
    }
    let (rest, body) = need("an expression", line)(rest)?;
    Ok(match parameters {
        Some(parameters) => (
            rest,
            Action::Define(Rc::new(Function {
                name: target,
                parameters,
                body,
            })),
        ),
        None => (rest, Action::Assign(target, body)),
    })
}
