//! The table of a list of translations.

use super::cycles::{Bracketed, Point};
use super::grid::Grid;
use crate::algebra::rack::Axioms;
use crate::control::checkpoint;
use crate::formats::counted;
use crate::formats::read::cells::{Cell, Cells};
use crate::formats::read::error::Fault;
use crate::limits::TABLE_ORDER;

type Cycles = Vec<Vec<Point>>;

/// Below ten points, (123) is short for (1,2,3).
fn spelled_out(cycle: &[Point], order: usize) -> Vec<Point> {
    match *cycle {
        [Point::Number(digits)] if order < 10 => digits
            .to_string()
            .bytes()
            .map(|digit| Point::Number(Cell::from(digit - b'0')))
            .collect(),
        _ => cycle.to_vec(),
    }
}

/// The element that each translation belongs to. Subscripts say it. Without them, letters go in alphabetical order, and
/// numbers count from 1, unless 0 occurs or a quandle is wanted and only counting from 0 is idempotent.
fn owners(list: &[Bracketed], translations: &[Cycles], axioms: Axioms) -> Vec<Point> {
    let points = || translations.iter().flatten().flatten().copied();
    let least = points().min();
    let is_like_points =
        |owner: &Point| least.is_none_or(|least| least.is_letter() == owner.is_letter());
    if let Some(subscripts) = list
        .iter()
        .map(|member| member.owner.filter(is_like_points))
        .collect()
    {
        return subscripts;
    }
    let counted_from = |first: Point| -> Vec<Point> {
        std::iter::successors(Some(first), |point| Some(point.next()))
            .take(list.len())
            .collect()
    };
    let is_idempotent_from = |first: Cell| {
        let owners = counted_from(Point::Number(first));
        let moves = |cycles: &Cycles, x: &Point| {
            cycles
                .iter()
                .any(|cycle| cycle.len() > 1 && cycle.contains(x))
        };
        points().all(|x| x <= owners[owners.len() - 1])
            && !translations
                .iter()
                .zip(&owners)
                .any(|(cycles, x)| moves(cycles, x))
    };
    counted_from(match least {
        Some(first @ (Point::Letter(_) | Point::Number(0))) => first,
        _ if axioms == Axioms::Quandle && !is_idempotent_from(1) && is_idempotent_from(0) => {
            Point::Number(0)
        }
        _ => Point::Number(1),
    })
}

/// Why the sorted owners are not each element once, with the index at which that shows.
fn missing_or_repeated(owners: &[Point]) -> Option<(usize, String)> {
    let mut expected = owners[0].min(Point::Number(1));
    for (index, &owner) in owners.iter().enumerate() {
        if index > 0 && owners[index - 1] == owner {
            return Some((index, format!("{owner} has two translations")));
        }
        if !owners[0].is_letter() && owner != expected {
            return Some((index, format!("the translation of {expected} is missing")));
        }
        expected = expected.next();
    }
    None
}

/// The position of the image of each of the sorted elements.
fn images(cycles: &Cycles, elements: &[Point]) -> Result<Vec<usize>, String> {
    let position = |x: &Point| {
        let stray = |_| {
            format!(
                "a cycle moves {x}, but the table has only {}",
                counted(elements.len(), "translation")
            )
        };
        elements.binary_search(x).map_err(stray)
    };
    let mut images: Vec<Option<usize>> = vec![None; elements.len()];
    for cycle in cycles {
        for (x, image) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
            if images[position(x)?].replace(position(image)?).is_some() {
                return Err(format!("{x} occurs twice in one translation"));
            }
        }
    }
    Ok(images
        .iter()
        .enumerate()
        .map(|(x, image)| image.unwrap_or(x))
        .collect())
}

pub(super) fn table(cells: &mut Cells, list: &[Bracketed], axioms: Axioms) -> Result<Grid, Fault> {
    let order = TABLE_ORDER
        .check(&list.len())
        .map_err(|limit| cells.fault(list[0].origin, limit.to_string()))?;
    if let Some(member) = list.iter().find(|member| member.is_damaged) {
        let text = cells.label(cells.all[member.origin]);
        return Err(cells.fault(
            member.origin,
            format!("cannot read `{text:.60}` as a cycle or a row"),
        ));
    }
    let translations: Vec<Cycles> = list
        .iter()
        .map(|member| {
            member
                .cycles
                .iter()
                .map(|cycle| spelled_out(cycle, order))
                .collect()
        })
        .collect();
    let mut by_owner: Vec<(Point, usize)> = owners(list, &translations, axioms)
        .into_iter()
        .zip(0..)
        .collect();
    by_owner.sort_unstable();
    let elements: Vec<Point> = by_owner.iter().map(|&(owner, _)| owner).collect();
    if let Some((index, cause)) = missing_or_repeated(&elements) {
        return Err(cells.fault(list[by_owner[index].1].origin, cause));
    }
    let names: Vec<Cell> = elements.iter().map(|element| element.cell(cells)).collect();
    let mut starts = Vec::new();
    for (_, index) in by_owner {
        checkpoint();
        let origin = list[index].origin;
        let images =
            images(&translations[index], &elements).map_err(|cause| cells.fault(origin, cause))?;
        starts.push(
            cells
                .derive(images.iter().map(|&image| names[image]).collect(), origin)
                .start,
        );
    }
    Ok(Grid {
        top: Some(names),
        is_of_translations: true,
        is_balanced: true,
        ..Grid::new(starts)
    })
}
