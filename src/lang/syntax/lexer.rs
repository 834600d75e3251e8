//! Text to tokens. It never fails, so that the prompt can highlight half-typed input with it.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_till, take_while, take_while1};
use nom::character::complete::{anychar, char, digit1, multispace0, none_of, one_of, satisfy};
use nom::combinator::{not, opt, peek, recognize, value};
use nom::multi::many0_count;
use nom::sequence::{delimited, preceded, terminated};
use nom::{IResult, Parser};

use super::{Brackets, Operator};

pub(crate) const KEYWORDS: &[&str] = &[
    "assert", "print", "include", "for", "do", "end", "if", "then", "else", "not", "true", "false",
    "none",
];

pub(super) const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

/// Punctuation from other languages, which is an error with a hint.
const FOREIGN: &[&str] = &[":=", ";;", "<>", "**", "&&", "||", "->", "=>"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Name,
    Keyword,
    Integer,
    String,
    UnclosedString,
    /// `Z_`, or ℤ before its subscript.
    Cyclic,
    Operator(Operator),
    Open(Brackets),
    Close(Brackets),
    /// A whole list of small numbers, such as a row of a table, which would be costly as separate tokens.
    Numbers,
    Comma,
    Equals,
    Semicolon,
    LineBreak,
    Directive,
    Comment,
    Unknown,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) kind: Kind,
    pub(crate) start: u32,
    pub(crate) end: u32,
}

impl Token {
    pub(crate) fn text<'a>(&self, source: &'a str) -> &'a str {
        &source[self.start as usize..self.end as usize]
    }
}

pub(crate) fn is_name_char(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn word(input: &str) -> IResult<&str, Kind> {
    let name = (
        satisfy(|c| c.is_alphabetic() || c == '_'),
        take_while(is_name_char),
        opt(char('?')),
    );
    let classify = |word: &str| match Operator::SPELLINGS[..5]
        .iter()
        .find(|entry| entry.0 == word)
    {
        Some(&(_, operator)) => Kind::Operator(operator),
        None if KEYWORDS.contains(&word) => Kind::Keyword,
        None => Kind::Name,
    };
    recognize(name).map(classify).parse(input)
}

fn cyclic(input: &str) -> IResult<&str, &str> {
    // Copied from a PDF, a subscript often arrives as plain digits.
    let subscripted = |letters: &'static str, digits: &'static str| {
        recognize(terminated(one_of(letters), peek(one_of(digits))))
    };
    alt((
        tag("Z_"),
        tag("ℤ_"),
        subscripted("Zℤ", SUBSCRIPTS),
        subscripted("ℤ", "0123456789"),
    ))
    .parse(input)
}

fn string(input: &str) -> IResult<&str, Kind> {
    let piece = alt((
        take_while1(|c| !"\"”\\\n".contains(c)),
        recognize((char('\\'), none_of("\n"))),
    ));
    let straight = alt((
        take_while1(|c| !"\"\\\n".contains(c)),
        recognize((char('\\'), none_of("\n"))),
    ));
    let closed = alt((
        (char('"'), many0_count(straight), opt(char('"'))),
        (char('“'), many0_count(piece), opt(one_of("”\""))),
    ));
    closed
        .map(|(_, _, end)| {
            if end.is_some() {
                Kind::String
            } else {
                Kind::UnclosedString
            }
        })
        .parse(input)
}

fn numbers(input: &str) -> IResult<&str, usize> {
    let number = || delimited(multispace0, nom::character::complete::u16, multispace0);
    let list = delimited(
        (char('['), number()),
        many0_count(preceded(char(','), number())),
        char(']'),
    );
    nom::combinator::verify(list, |more: &usize| *more >= 4).parse(input)
}

fn punctuation(input: &str) -> IResult<&str, Kind> {
    let starts = |text: &str| input.strip_prefix(text);
    if let Some(rest) = FOREIGN.iter().find_map(|text| starts(text)) {
        return Ok((rest, Kind::Unknown));
    }
    if let Some(found) = Operator::SPELLINGS
        .iter()
        .find_map(|&(text, operator)| Some((starts(text)?, Kind::Operator(operator))))
    {
        return Ok(found);
    }
    let single = |c: char| match c {
        '(' => Kind::Open(Brackets::Round),
        '[' => Kind::Open(Brackets::Square),
        '{' => Kind::Open(Brackets::Curly),
        ')' => Kind::Close(Brackets::Round),
        ']' => Kind::Close(Brackets::Square),
        '}' => Kind::Close(Brackets::Curly),
        '=' => Kind::Equals,
        ';' => Kind::Semicolon,
        '\n' => Kind::LineBreak,
        _ => Kind::Unknown,
    };
    anychar.map(single).parse(input)
}

fn token(
    input: &str,
    previous: Option<Kind>,
    is_glued: bool,
    whole_lists: bool,
) -> IResult<&str, Kind> {
    let rest_of_line = || take_till(|c| c == '\n');
    let starts_line = matches!(previous, None | Some(Kind::LineBreak));
    let is_index = is_glued
        && !matches!(
            previous,
            None | Some(Kind::Open(_) | Kind::Comma | Kind::Equals | Kind::LineBreak)
        );
    match input.chars().next() {
        Some(',') => value(Kind::Comma, anychar).parse(input),
        Some(':') if starts_line => alt((
            value(Kind::Directive, (char(':'), not(char('=')), rest_of_line())),
            punctuation,
        ))
        .parse(input),
        Some('[') if whole_lists && !is_index => {
            alt((value(Kind::Numbers, numbers), punctuation)).parse(input)
        }
        // Z_2xZ_4
        Some('x') if is_glued && previous == Some(Kind::Integer) && cyclic(&input[1..]).is_ok() => {
            Ok((&input[1..], Kind::Operator(Operator::Multiply)))
        }
        _ => alt((
            value(
                Kind::Integer,
                alt((digit1, take_while1(|c| SUBSCRIPTS.contains(c)))),
            ),
            value(Kind::Cyclic, cyclic),
            word,
            string,
            value(Kind::Comment, (char('#'), rest_of_line())),
            punctuation,
        ))
        .parse(input),
    }
}

/// With `whole_lists`, rows of numbers come as single tokens.
pub(crate) fn tokens(source: &str, whole_lists: bool) -> impl Iterator<Item = Token> + '_ {
    let (mut rest, mut previous) = (source, None);
    std::iter::from_fn(move || {
        let start = rest.trim_start_matches(|c: char| {
            (c.is_whitespace() && c != '\n') || matches!(c, '\u{feff}' | '\u{200b}')
        });
        let (after, kind) = token(start, previous, start.len() == rest.len(), whole_lists).ok()?;
        (rest, previous) = (after, Some(kind));
        Some(Token {
            kind,
            start: (source.len() - start.len()) as u32,
            end: (source.len() - after.len()) as u32,
        })
    })
}

/// Whether a bracket or a `do` is still open, so that the statement goes on on the next line.
pub(crate) fn is_open(source: &str) -> bool {
    let mut open: Vec<Option<Brackets>> = Vec::new();
    for token in tokens(source, true) {
        let closes = match (token.kind, token.text(source)) {
            (Kind::Open(brackets), _) => {
                open.push(Some(brackets));
                continue;
            }
            (Kind::Keyword, "do") => {
                open.push(None);
                continue;
            }
            (Kind::Close(brackets), _) => Some(brackets),
            (Kind::Keyword, "end") | (Kind::Name, "od") => None,
            (Kind::UnclosedString, _) => return false,
            _ => continue,
        };
        if open.pop() != Some(closes) {
            return false;
        }
    }
    !open.is_empty()
}
