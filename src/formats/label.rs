//! The name of one element.
//!
//! Text that spells an integer, a tuple or a permutation *is* that label. So every label can be written as text and
//! read back equal, whatever quoting a file format adds.

use std::fmt::{self, Display};

use nom::branch::alt;
use nom::bytes::complete::take_while1;
use nom::character::complete::{char, space0};
use nom::combinator::{fail, opt};
use nom::error::ErrorKind;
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

/// Whether a character may stand in a word that has no quotes around it.
fn is_plain(c: char) -> bool {
    !c.is_whitespace() && !"(),\"\\".contains(c)
}

/// The ASCII form of a typographic minus or a full-width digit. Other characters stay as they are.
fn to_ascii(c: char) -> char {
    match c {
        '−' => '-',
        '０'..='９' => {
            let digit = c as u32 - '０' as u32;
            char::from(b'0' + digit as u8)
        }
        _ => c,
    }
}

/// The integer that a text spells. It may end in a point and zeros, since some programs write 3 as `3.0`.
fn integer(text: &str) -> Option<BigInt> {
    let text: String = text.chars().map(to_ascii).collect();
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    let digits = whole.strip_prefix(['-', '+']).unwrap_or(whole);
    let is_integer = digits.len() < LABEL_DIGITS
        && digits.bytes().all(|b| b.is_ascii_digit())
        && fraction.bytes().all(|b| b == b'0');
    if !is_integer {
        return None;
    }
    whole.parse().ok()
}

/// Reads one label inside brackets that are `depth` deep. Like the parsers below, it gives the rest of the input too.
fn item(input: &str, depth: usize) -> IResult<&str, Label> {
    let nested = |input| bracketed(input, depth + 1);
    alt((word, nested, quoted)).parse(input)
}

/// Reads an integer, or a name without quotes.
fn word(input: &str) -> IResult<&str, Label> {
    let (rest, word) = take_while1(is_plain).parse(input)?;
    let label = match integer(word) {
        Some(number) => Label::Int(number),
        None => Label::Text(word.into()),
    };
    Ok((rest, label))
}

/// Reads a JSON string, as the label that its text spells.
fn quoted(input: &str) -> IResult<&str, Label> {
    let mut strings = serde_json::Deserializer::from_str(input).into_iter::<String>();
    let Some(Ok(text)) = strings.next() else {
        return fail().parse(input);
    };
    let rest = &input[strings.byte_offset()..];
    Ok((rest, Label::parse(&text)))
}

/// An item in a bracket, and the comma after it if there is one.
type Entry = (Label, Option<char>);

/// Reads a run of brackets, such as `(0, 1)` or `(1 2)(3 4)`.
fn bracketed(input: &str, depth: usize) -> IResult<&str, Label> {
    if depth > NESTING.max {
        let too_deep = nom::error::Error::new(input, ErrorKind::TooLarge);
        return Err(nom::Err::Failure(too_deep));
    }
    let entry = (
        preceded(space0, |input| item(input, depth)),
        preceded(space0, opt(char(','))),
    );
    let bracket = delimited(char('('), many0(entry), (space0, char(')')));
    many1(bracket).map_opt(tuple_or_cycles).parse(input)
}

/// One bracket with a comma after its first item is a tuple. Anything else in brackets is a product of cycles.
fn tuple_or_cycles(brackets: Vec<Vec<Entry>>) -> Option<Label> {
    let is_tuple = match &brackets[..] {
        [only] => matches!(only[..], [(_, Some(_comma)), _, ..]),
        _ => false,
    };
    let without_commas = |bracket: Vec<Entry>| bracket.into_iter().map(|(item, _)| item).collect();
    let mut lists: Vec<Vec<Label>> = brackets.into_iter().map(without_commas).collect();
    if is_tuple {
        return lists.pop().map(Label::Tuple);
    }
    // "(a)" is more likely a name than the identity.
    if lists.iter().any(|cycle| cycle.len() == 1) {
        return None;
    }
    Label::perm(lists)
}

impl Label {
    /// The integer, tuple or permutation that the text spells, or else the text itself, on one line.
    pub(crate) fn parse(text: &str) -> Label {
        let text = text.trim();
        if let Some(number) = integer(text) {
            return Label::Int(number);
        }
        if let Ok(("", label)) = bracketed(text, 0) {
            return label;
        }
        let one_line = text.replace(['\n', '\r', '\0'], " ");
        Label::Text(one_line.trim().into())
    }

    /// The permutation with these cycles, unless they overlap or are too long.
    ///
    /// Equal permutations get equal labels: fixed points are dropped, each cycle starts at its least point, and the
    /// cycles are sorted.
    pub(crate) fn perm(mut cycles: Vec<Vec<Label>>) -> Option<Label> {
        let mut points: Vec<&Label> = cycles.iter().flatten().collect();
        points.sort();
        let has_repeat = points.windows(2).any(|pair| pair[0] == pair[1]);
        if has_repeat || points.len() > DEGREE.max {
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
            Label::Tuple(items) => {
                let mut coordinates = Vec::new();
                for item in items {
                    coordinates.extend(item.coordinates()?);
                }
                Some(coordinates)
            }
            _ => None,
        }
    }

    /// How deeply its brackets are nested.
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
            _ => self.written(CycleStyle::Spaces),
        }
    }

    /// The label as it is written inside brackets, where text that is not one plain word needs quotes.
    fn written(&self, style: CycleStyle) -> String {
        let in_brackets = |items: &[Label], separator: &str| {
            let items = items.iter().map(|item| item.written(style));
            format!("({})", join(items, separator))
        };
        match self {
            Label::Int(x) => x.to_string(),
            Label::Text(text) if !text.is_empty() && text.chars().all(is_plain) => text.clone(),
            Label::Text(text) => serde_json::Value::from(text.as_str()).to_string(),
            Label::Tuple(items) => in_brackets(items, ","),
            Label::Perm(cycles) if cycles.is_empty() => "()".into(),
            Label::Perm(cycles) => {
                let separator = style.separator(cycles);
                cycles
                    .iter()
                    .map(|cycle| in_brackets(cycle, separator))
                    .collect()
            }
        }
    }
}

/// What stands between the points of a cycle.
#[derive(Clone, Copy)]
enum CycleStyle {
    Spaces,
    /// Commas if every point is an integer, and otherwise spaces.
    Commas,
}

impl CycleStyle {
    fn separator(self, cycles: &[Vec<Label>]) -> &'static str {
        let is_integer = |point: &Label| matches!(point, Label::Int(_));
        match self {
            CycleStyle::Commas if cycles.iter().flatten().all(is_integer) => ",",
            _ => " ",
        }
    }
}

/// As on screen, where cycles of integers have commas, as in GAP.
impl Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Label::Text(text) => f.pad(text),
            _ => f.pad(&self.written(CycleStyle::Commas)),
        }
    }
}

impl From<usize> for Label {
    fn from(number: usize) -> Label {
        Label::Int(number.into())
    }
}
