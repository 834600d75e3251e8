//! The table of a list of translations.

use super::cycles::{Bracketed, CyclePoint, letter, refuse};
use crate::control::checkpoint;
use crate::formats::counted;
use crate::formats::read::ReadError;
use crate::formats::read::document::{Cell, Document};
use crate::formats::read::layout::{Body, Grid};
use crate::limits::TABLE_ORDER;

type Cycles = Vec<Vec<CyclePoint>>;

fn spelled(point: CyclePoint) -> String {
    letter(point).map_or_else(|| point.to_string(), String::from)
}

/// The element that each translation belongs to. Subscripts say it. Without them, letters go in alphabetical order, and
/// numbers count from 1, unless 0 occurs or only counting from 0 is idempotent.
fn owners(rows: &[Bracketed], cycles: &[Cycles]) -> Vec<CyclePoint> {
    let points = || cycles.iter().flatten().flatten().copied();
    let first_letter = points().min().filter(|&point| letter(point).is_some());
    let is_like_points =
        |owner: &CyclePoint| points().next().is_none() || letter(*owner).is_some() == first_letter.is_some();
    if let Some(subscripts) = rows.iter().map(|row| row.owner.filter(is_like_points)).collect() {
        return subscripts;
    }
    let fits = |first: CyclePoint| {
        let fixes_itself =
            |(cycles, x): (&Cycles, CyclePoint)| cycles.iter().all(|cycle| cycle.len() < 2 || !cycle.contains(&x));
        cycles.iter().zip(first..).all(fixes_itself) && points().all(|x| x < first + rows.len() as CyclePoint)
    };
    let first = first_letter.unwrap_or_else(|| CyclePoint::from(!(points().any(|x| x == 0) || (!fits(1) && fits(0)))));
    (first..).take(rows.len()).collect()
}

pub(super) fn table(document: &Document, rows: &[Bracketed]) -> Result<Grid, ReadError> {
    let order = TABLE_ORDER.check(&rows.len())?;
    refuse(document, rows.iter().find(|row| row.is_damaged))?;
    // Below ten points, (123) is short for (1,2,3).
    let spelled_out = |cycle: &Vec<CyclePoint>| match cycle[..] {
        [digits] if order < 10 && letter(digits).is_none() => {
            digits.to_string().bytes().map(|digit| CyclePoint::from(digit - b'0')).collect()
        }
        _ => cycle.clone(),
    };
    let cycles: Vec<Cycles> = rows.iter().map(|row| row.groups.iter().map(spelled_out).collect()).collect();
    let mut sorted: Vec<(CyclePoint, usize)> = owners(rows, &cycles).into_iter().zip(0..).collect();
    sorted.sort_unstable();
    let letters: Option<Vec<char>> = sorted.iter().map(|&(owner, _)| letter(owner)).collect();
    let first = if letters.is_some() { 1 } else { sorted[0].0.min(1) };
    for (index, &(owner, row)) in sorted.iter().enumerate() {
        let cause = match first + index as CyclePoint {
            _ if index > 0 && sorted[index - 1].0 == owner => format!("{} has two translations", spelled(owner)),
            expected if letters.is_none() && owner != expected => format!("the translation of {expected} is missing"),
            _ => continue,
        };
        return Err(document.damage(rows[row].origin, cause));
    }
    let mut cells = Vec::with_capacity(order * order);
    for &(_, row) in &sorted {
        checkpoint();
        let damage = |cause: String| document.damage(rows[row].origin, cause);
        let position = |x: CyclePoint| {
            sorted.binary_search_by_key(&x, |entry| entry.0).map_err(|_| {
                damage(format!(
                    "a cycle moves {}, but the table has only {}",
                    spelled(x),
                    counted(order, "translation")
                ))
            })
        };
        let mut images: Vec<Option<usize>> = vec![None; order];
        for (&x, &image) in cycles[row].iter().flat_map(|cycle| cycle.iter().zip(cycle.iter().cycle().skip(1))) {
            if images[position(x)?].replace(position(image)?).is_some() {
                return Err(damage(format!("{} occurs twice in one translation", spelled(x))));
            }
        }
        cells.extend(images.iter().zip(0..).map(|(image, x)| first + image.unwrap_or(x) as Cell));
    }
    let origins = sorted.iter().map(|&(_, row)| rows[row].origin).collect();
    Ok(Grid {
        top: Some((first..).take(order).collect()),
        letters,
        ..Grid::new(order, Body::Derived { cells, origins, has_side: false })
    })
}
