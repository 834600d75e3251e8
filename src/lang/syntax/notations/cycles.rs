//! Permutations in cycle notation, such as `(1,2)(3,4,5)`.

use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::character::complete::{char, multispace0, multispace1, usize};
use nom::multi::{many1, separated_list0};
use nom::sequence::{delimited, terminated};

use super::parsing::{spaced, whole};
use crate::lang::failure::{Failure, Result};

pub(crate) fn cycles(text: &str) -> Result<Vec<Vec<usize>>> {
    let separator = alt((spaced(tag(",")), multispace1));
    let cycle = delimited(
        char('('),
        spaced(separated_list0(separator, usize)),
        char(')'),
    );
    let cycles: Vec<Vec<usize>> = whole(
        text,
        "a permutation",
        r#""(1,2)(3,4,5)""#,
        many1(terminated(cycle, multispace0)),
    )?;
    // Read as written, (12)(34) would be the identity, which nobody means by it.
    let moves_nothing = cycles.iter().all(|cycle| cycle.len() < 2);
    let has_long_point = text.split(['(', ')']).any(|point| point.trim().len() > 1);
    if moves_nothing && has_long_point {
        let failure = Failure::new("every cycle here has one point");
        return Err(failure.help("put commas between the points, as in \"(1,2)(3,4)\""));
    }
    Ok(cycles)
}
