//! Tables whose rows are written in round brackets: as tuples, or as translations in cycle notation.

use super::ReadError;
use super::document::{Cell, Document, FIRST_WORD, Row, Span};
use super::layout::{Body, Grid};
use crate::formats::counted;
use crate::limits::TABLE_ORDER;

/// The numbers in each bracket of one translation or tuple, and the index of its cell.
#[derive(Debug)]
pub(super) struct Bracketed {
    groups: Vec<Vec<Cell>>,
    origin: usize,
}

impl Bracketed {
    fn of_cell(document: &Document, index: usize) -> Option<Bracketed> {
        let text = document.text(document.cells[index])?;
        if ["id", "Id", "e"].contains(&text) {
            return Some(Bracketed { groups: Vec::new(), origin: index });
        }
        let numbers = |group: &str| -> Option<Vec<Cell>> {
            let entries = group
                .trim_start_matches([' ', '*'])
                .strip_prefix('(')?
                .split([',', ' ', '\t'])
                .filter(|entry| !entry.is_empty());
            // No number starts with 0, so (01) can only be short for (0,1).
            let is_short = |entry: &str| entry.starts_with('0') && !group.contains(',');
            let entries = entries.flat_map(|entry| entry.split_inclusive(move |_| is_short(entry)));
            entries.map(|entry| entry.parse().ok().filter(|&number| number < FIRST_WORD)).collect()
        };
        let groups = text.strip_suffix(')')?.split(')').map(numbers).collect::<Option<Vec<Vec<Cell>>>>()?;
        Some(Bracketed { groups, origin: index })
    }

    /// A list of nothing but translations or tuples.
    pub(super) fn of_list(document: &Document, span: &Span) -> Option<Vec<Bracketed>> {
        let rows: Vec<Bracketed> =
            span.clone().map(|index| Bracketed::of_cell(document, index)).collect::<Option<_>>()?;
        rows.iter().any(Bracketed::has_brackets).then_some(rows)
    }

    /// A line that ends in brackets, after at most a name such as `L_1 =`.
    pub(super) fn of_line(document: &Document, row: &Row) -> Option<Bracketed> {
        let mut parts: Vec<Bracketed> =
            row.span.clone().rev().map_while(|index| Bracketed::of_cell(document, index)).collect();
        parts.reverse();
        let origin = parts.first().filter(|_| row.width() <= parts.len() + 2)?.origin;
        Some(Bracketed { groups: parts.into_iter().flat_map(|part| part.groups).collect(), origin })
    }

    /// An identity or a product can only be a permutation.
    pub(super) fn is_surely_cycles(&self) -> bool {
        !matches!(&self.groups[..], [group] if !group.is_empty())
    }

    pub(super) fn has_brackets(&self) -> bool {
        !self.groups.is_empty()
    }
}

/// Whether these are rows written as tuples. No cycle of a translation is as long as the order.
pub(super) fn are_tuples(rows: &[Bracketed]) -> bool {
    let full = rows.iter().filter(|row| row.groups.len() == 1 && row.groups[0].len() >= rows.len()).count();
    let mut values: Vec<Cell> = rows.iter().flat_map(|row| row.groups.concat()).collect();
    let total = values.len();
    values.sort_unstable();
    values.dedup();
    rows.len() > 1 && 2 * full > rows.len() && 2 * values.len() <= total
}

pub(super) fn tuples(document: &Document, rows: &[Bracketed]) -> Result<Grid, ReadError> {
    let order = rows.len();
    if let Some((index, row)) = rows.iter().enumerate().find(|(_, row)| row.groups.concat().len() != order) {
        let entries = counted(row.groups.concat().len(), "entry");
        return Err(document.damage(row.origin, format!("row {} has {entries}, but there are {order} rows", index + 1)));
    }
    let cells = rows.iter().flat_map(|row| row.groups.concat()).collect();
    Ok(Grid::new(order, Body::Derived { cells, origins: rows.iter().map(|row| row.origin).collect(), has_side: true }))
}

/// The table of a list of translations. Points count from 1, unless 0 occurs or only counting from 0 is idempotent.
pub(super) fn translations(document: &Document, rows: &[Bracketed]) -> Result<Grid, ReadError> {
    let order = TABLE_ORDER.check(&rows.len())?;
    // Below ten points, (123) is short for (1,2,3).
    let spelled_out = |cycle: &Vec<Cell>| match cycle[..] {
        [digits] if order < 10 => digits.to_string().bytes().map(|digit| Cell::from(digit - b'0')).collect(),
        _ => cycle.clone(),
    };
    let cycles: Vec<Vec<Vec<Cell>>> = rows.iter().map(|row| row.groups.iter().map(spelled_out).collect()).collect();
    let fits = |first: Cell| {
        let fixes_itself =
            |(cycles, x): (&Vec<Vec<Cell>>, Cell)| cycles.iter().all(|cycle| cycle.len() < 2 || !cycle.contains(&x));
        cycles.iter().zip(first..).all(fixes_itself)
            && cycles.iter().flatten().flatten().all(|&x| x < first + order as Cell)
    };
    let first = Cell::from(!(cycles.iter().flatten().flatten().any(|&x| x == 0) || (!fits(1) && fits(0))));
    let mut cells = Vec::with_capacity(order * order);
    for (row, cycles) in rows.iter().zip(&cycles) {
        crate::control::checkpoint();
        let mut images: Vec<Option<Cell>> = vec![None; order];
        for (&x, &image) in cycles.iter().flat_map(|cycle| cycle.iter().zip(cycle.iter().cycle().skip(1))) {
            let cause = match images.get_mut((x - first) as usize).map(|slot| slot.replace(image)) {
                Some(None) => continue,
                Some(Some(_)) => format!("{x} occurs twice in one translation"),
                None => format!("a cycle moves {x}, but the table has only {}", counted(order, "translation")),
            };
            return Err(document.damage(row.origin, cause));
        }
        cells.extend(images.iter().zip(first..).map(|(image, x)| image.unwrap_or(x)));
    }
    let origins = rows.iter().map(|row| row.origin).collect();
    Ok(Grid {
        top: Some((first..).take(order).collect()),
        ..Grid::new(order, Body::Derived { cells, origins, has_side: false })
    })
}
