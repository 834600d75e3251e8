//! The name of one element.
//!
//! Text that spells an integer, a tuple or a permutation *is* that label. So every label can be written as text and
//! read back equal, whatever quoting a file format adds.

use std::fmt::{self, Display};

use nom::branch::alt;
use nom::bytes::complete::take_while1;
use nom::character::complete::{char, space0};
use nom::combinator::{all_consuming, opt};
use nom::multi::{many0, many1};
use nom::sequence::{delimited, preceded};
use nom::{IResult, Parser};
use num_bigint::BigInt;

use super::join;
use crate::limits::{DEGREE, LABEL_DIGITS, NESTING};

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Label {
    Int(BigInt),
    /// Made only by [`Label::parse`].
    Text(String),
    /// At least two labels.
    Tuple(Vec<Label>),
    /// Disjoint cycles, made only by [`Label::perm`].
    Perm(Vec<Vec<Label>>),
}

fn is_plain(c: char) -> bool {
    !c.is_whitespace() && !"(),\"\\".contains(c)
}

fn integer(text: &str) -> Option<BigInt> {
    let narrow = |c: char| match c {
        '−' => '-',
        '０'..='９' => char::from(b'0' + (c as u32 - '０' as u32) as u8),
        _ => c,
    };
    let text: String = text.chars().map(narrow).collect();
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    let digits = whole.strip_prefix(['-', '+']).unwrap_or(whole);
    let is_integer = digits.len() < LABEL_DIGITS
        && digits.bytes().all(|b| b.is_ascii_digit())
        && fraction.bytes().all(|b| b == b'0');
    is_integer.then(|| whole.parse().ok())?
}

fn item(input: &str, depth: usize) -> IResult<&str, Label> {
    let quoted = |input| {
        let mut strings = serde_json::Deserializer::from_str(input).into_iter::<String>();
        match strings.next() {
            Some(Ok(text)) => Ok((&input[strings.byte_offset()..], Label::parse(&text))),
            _ => nom::combinator::fail().parse(input),
        }
    };
    let word = take_while1(is_plain)
        .map(|word: &str| integer(word).map_or_else(|| Label::Text(word.into()), Label::Int));
    alt((word, |input| bracketed(input, depth + 1), quoted)).parse(input)
}

/// One bracket with commas is a tuple; anything else in brackets is a product of cycles.
fn bracketed(input: &str, depth: usize) -> IResult<&str, Label> {
    if depth > NESTING.max {
        return Err(nom::Err::Failure(nom::error::Error::new(
            input,
            nom::error::ErrorKind::TooLarge,
        )));
    }
    let entry = (
        preceded(space0, |input| item(input, depth)),
        preceded(space0, opt(char(','))),
    );
    many1(delimited(char('('), many0(entry), (space0, char(')'))))
        .map_opt(|groups: Vec<Vec<(Label, Option<char>)>>| {
            let is_tuple = groups.len() == 1 && groups[0].len() > 1 && groups[0][0].1.is_some();
            let mut lists: Vec<Vec<Label>> = groups
                .into_iter()
                .map(|group| group.into_iter().map(|entry| entry.0).collect())
                .collect();
            if is_tuple {
                return lists.pop().map(Label::Tuple);
            }
            // "(a)" is more likely a name than the identity.
            lists
                .iter()
                .all(|cycle| cycle.len() != 1)
                .then(|| Label::perm(lists))?
        })
        .parse(input)
}

impl Label {
    pub(crate) fn parse(text: &str) -> Label {
        let text = text.trim();
        let structured = || {
            all_consuming(|input| bracketed(input, 0))
                .parse(text)
                .ok()
                .map(|(_, label)| label)
        };
        integer(text)
            .map(Label::Int)
            .or_else(structured)
            .unwrap_or_else(|| Label::Text(text.replace(['\n', '\r', '\0'], " ").trim().into()))
    }

    /// The permutation with these cycles in its standard form, unless they overlap or are too long.
    pub(crate) fn perm(mut cycles: Vec<Vec<Label>>) -> Option<Label> {
        let mut points: Vec<&Label> = cycles.iter().flatten().collect();
        points.sort();
        if points.len() > DEGREE.max || points.windows(2).any(|pair| pair[0] == pair[1]) {
            return None;
        }
        cycles.retain(|cycle| cycle.len() > 1);
        for cycle in &mut cycles {
            let least = (0..cycle.len()).min_by_key(|&i| &cycle[i]).unwrap_or(0);
            cycle.rotate_left(least);
        }
        cycles.sort();
        Some(Label::Perm(cycles))
    }

    /// The label of a group element: an integer if the group is cyclic, else a tuple.
    pub(crate) fn vector(mut coordinates: Vec<BigInt>) -> Label {
        match coordinates.len() {
            0 | 1 => Label::Int(coordinates.pop().unwrap_or_default()),
            _ => Label::Tuple(coordinates.into_iter().map(Label::Int).collect()),
        }
    }

    /// The integers in a label made of integers and tuples, in order.
    pub(crate) fn coordinates(&self) -> Option<Vec<BigInt>> {
        match self {
            Label::Int(x) => Some(vec![x.clone()]),
            Label::Tuple(items) => Some(
                items
                    .iter()
                    .map(Label::coordinates)
                    .collect::<Option<Vec<Vec<BigInt>>>>()?
                    .concat(),
            ),
            _ => None,
        }
    }

    pub(crate) fn depth(&self) -> usize {
        match self {
            Label::Tuple(items) => 1 + items.iter().map(Label::depth).max().unwrap_or(0),
            Label::Perm(cycles) => 1 + cycles.iter().flatten().map(Label::depth).max().unwrap_or(0),
            _ => 0,
        }
    }

    /// The text that [`Label::parse`] turns back into this label. Its cycles have no commas, so that a transposition
    /// differs from a pair.
    pub(crate) fn spelling(&self) -> String {
        match self {
            Label::Text(text) => text.clone(),
            _ => self.written(false),
        }
    }

    fn written(&self, commas_in_cycles: bool) -> String {
        let list = |items: &[Label], gap: &str| {
            format!(
                "({})",
                join(items.iter().map(|item| item.written(commas_in_cycles)), gap)
            )
        };
        match self {
            Label::Int(x) => x.to_string(),
            Label::Text(text) if !text.is_empty() && text.chars().all(is_plain) => text.clone(),
            Label::Text(text) => serde_json::Value::from(text.as_str()).to_string(),
            Label::Tuple(items) => list(items, ","),
            Label::Perm(cycles) if cycles.is_empty() => "()".into(),
            Label::Perm(cycles) => {
                let commas = commas_in_cycles
                    && cycles
                        .iter()
                        .flatten()
                        .all(|point| matches!(point, Label::Int(_)));
                cycles
                    .iter()
                    .map(|cycle| list(cycle, if commas { "," } else { " " }))
                    .collect()
            }
        }
    }
}

/// As on screen, where cycles of integers have commas, as in GAP.
impl Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Label::Text(text) => f.pad(text),
            _ => f.pad(&self.written(true)),
        }
    }
}

impl From<usize> for Label {
    fn from(number: usize) -> Label {
        Label::Int(number.into())
    }
}
