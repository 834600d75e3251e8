//! Rows that are written in round brackets: as tuples, or as translations in cycle notation.

use crate::formats::counted;
use crate::formats::read::ReadError;
use crate::formats::read::document::{Cell, Document, FIRST_WORD, Row, Span};
use crate::formats::read::layout::{Body, Grid};

/// A point of a cycle: a number, or `FIRST_WORD` plus the code of a letter.
pub(super) type CyclePoint = Cell;

pub(super) fn letter(point: CyclePoint) -> Option<char> {
    char::from_u32(point.checked_sub(FIRST_WORD)?)
}

fn point(text: &str) -> Option<CyclePoint> {
    let letter = || text.parse::<char>().ok().filter(|c| c.is_alphabetic()).map(|c| FIRST_WORD + c as CyclePoint);
    text.parse().ok().filter(|&number| number < FIRST_WORD).or_else(letter)
}

/// One translation or tuple.
#[derive(Debug)]
pub(super) struct Bracketed {
    /// The points in each bracket.
    pub(super) groups: Vec<Vec<CyclePoint>>,
    /// The index of its cell.
    pub(super) origin: usize,
    /// The subscript of its name: the 3 of `L_3 =`.
    pub(super) owner: Option<CyclePoint>,
    /// It stands among translations, but cannot be read as one.
    pub(super) is_damaged: bool,
}

impl Bracketed {
    fn new(groups: Vec<Vec<CyclePoint>>, origin: usize) -> Bracketed {
        Bracketed { groups, origin, owner: None, is_damaged: false }
    }

    fn damaged(origin: usize) -> Bracketed {
        Bracketed { is_damaged: true, ..Bracketed::new(Vec::new(), origin) }
    }

    fn of_cell(document: &Document, index: usize) -> Option<Bracketed> {
        let text = document.text(document.cells[index])?;
        if ["id", "Id", "e"].contains(&text) || text.starts_with("Id(") {
            return Some(Bracketed::new(Vec::new(), index));
        }
        let points = |group: &str| -> Option<Vec<CyclePoint>> {
            let entries = group
                .trim_start_matches([' ', '*'])
                .strip_prefix('(')?
                .split([',', ' ', '\t'])
                .filter(|entry| !entry.is_empty());
            // No number starts with 0, so (01) can only be short for (0,1).
            let is_short = |entry: &str| entry.starts_with('0') && !group.contains(',');
            entries.flat_map(|entry| entry.split_inclusive(move |_| is_short(entry))).map(point).collect()
        };
        Some(Bracketed::new(text.strip_suffix(')')?.split(')').map(points).collect::<Option<_>>()?, index))
    }

    /// A list that is mostly translations or tuples.
    pub(super) fn of_list(document: &Document, span: &Span) -> Option<Vec<Bracketed>> {
        // Magma starts a list with the group that its members belong to.
        let has_universe = document.text(document.cells[span.start]).is_some_and(|text| text.starts_with("Sym("));
        let indices = span.start + usize::from(has_universe)..span.end;
        indices.clone().take(3).find_map(|index| Bracketed::of_cell(document, index))?;
        let read = |index: usize| Bracketed::of_cell(document, index).unwrap_or_else(|| Bracketed::damaged(index));
        let rows: Vec<Bracketed> = indices.map(read).collect();
        let is_plain_letter = |row: &Bracketed| document.text(document.cells[row.origin]) == Some("e");
        let is_cycles = 2 * rows.iter().filter(|row| row.is_damaged).count() < rows.len()
            && rows.iter().any(|row| !row.is_damaged && !is_plain_letter(row));
        is_cycles.then_some(rows)
    }

    /// An identity or a product can only be a permutation.
    pub(super) fn is_surely_cycles(&self) -> bool {
        !self.is_damaged && !matches!(&self.groups[..], [group] if !group.is_empty())
    }
}

/// A line as one translation, and the stem of its name: the `L_` of `L_3 =`.
struct Line<'a> {
    stem: &'a str,
    value: Bracketed,
}

impl Line<'_> {
    fn of<'a>(document: &'a Document, row: &Row) -> Option<Line<'a>> {
        let mut parts: Vec<Bracketed> =
            row.values().rev().map_while(|index| Bracketed::of_cell(document, index)).collect();
        parts.reverse();
        let name_len = if row.name_len > 0 { row.name_len as usize } else { row.width() - parts.len() };
        let (name, value) = document.row(row).split_at(name_len);
        if name.len() > 2 || value.is_empty() || row.ends_in_list || is_list(document, row) {
            return None;
        }
        let (stem, owner) = split_name(document, name);
        if row.name_len == 0 && !name.is_empty() && owner.is_none() {
            // A title, such as "Example (2)".
            return None;
        }
        let origin = row.span.start + name_len;
        let value = match value {
            _ if parts.len() == value.len() => {
                Bracketed::new(parts.into_iter().flat_map(|part| part.groups).collect(), origin)
            }
            [1] if !stem.is_empty() => Bracketed::new(Vec::new(), origin),
            _ if !stem.is_empty() || value.iter().any(|&cell| document.starts_with_bracket(cell)) => {
                Bracketed::damaged(origin)
            }
            _ => return None,
        };
        Some(Line { stem, value: Bracketed { owner, ..value } })
    }
}

/// Whether the line is a list without its brackets, rather than a product.
pub(super) fn is_list(document: &Document, row: &Row) -> bool {
    let is_identity = |&cell: &Cell| document.text(cell) == Some("id");
    !row.ends_in_list
        && row.values().len() > 1
        && (row.lists_cycles || document.cells[row.values()].iter().all(is_identity))
}

fn split_name<'a>(document: &'a Document, name: &[Cell]) -> (&'a str, Option<CyclePoint>) {
    let Some((&last, rest)) = name.split_last() else { return ("", None) };
    let before = rest.first().and_then(|&cell| document.text(cell)).unwrap_or_default();
    let Some(text) = document.text(last) else { return (before, Some(last)) };
    let stem_len = text.rfind('_').map_or(text.trim_end_matches(|c: char| c.is_ascii_digit()).len(), |at| at + 1);
    match (point(text), point(&text[stem_len..])) {
        (None, Some(owner)) => (&text[..stem_len], Some(owner)),
        (owner, _) => (before, owner),
    }
}

/// The translations or tuples at the start of the rows: one to a line, or all on the first.
pub(super) fn of_lines(document: &Document, rows: &[Row]) -> Vec<Bracketed> {
    if is_list(document, &rows[0]) {
        return Bracketed::of_list(document, &rows[0].values()).unwrap_or_default();
    }
    let Some(Line { stem, value }) = Line::of(document, &rows[0]).filter(|line| !line.value.is_damaged) else {
        return Vec::new();
    };
    let is_spelled = |row: &Bracketed| !row.is_damaged && !document.is_number(document.cells[row.origin]);
    let mut run = vec![value];
    for row in &rows[1..] {
        let Some(line) = Line::of(document, row).filter(|line| line.stem == stem) else { break };
        // Numbered lines show by themselves where a table ends.
        let goes_on = match (line.value.owner, run[0].owner, run[run.len() - 1].owner) {
            (Some(owner), _, Some(previous)) if row.after_gap => owner == previous + 1,
            (Some(owner), Some(first), _) => owner != first,
            _ => !row.after_gap,
        };
        if !goes_on {
            break;
        }
        run.push(line.value);
        // A long list of `x1 = 1`, `x2 = 1`, … must not be read to its end from each of its lines.
        if run.len() == 32 && !run.iter().any(is_spelled) {
            break;
        }
    }
    let is_table = match &run[..] {
        [only] => {
            is_spelled(only)
                && only.groups.iter().all(|group| group.len() < 2)
                && only.owner.map_or(rows[0].width() == 1 && only.groups == [Vec::<CyclePoint>::new()], |owner| {
                    owner <= 1 || letter(owner) == Some('a')
                })
        }
        _ => run.iter().any(is_spelled),
    };
    if is_table { run } else { Vec::new() }
}

/// Whether these are rows written as tuples. No cycle of a translation is as long as the order.
pub(super) fn are_tuples(rows: &[Bracketed]) -> bool {
    let full = rows.iter().filter(|row| row.groups.len() == 1 && row.groups[0].len() >= rows.len()).count();
    let mut values: Vec<Cell> = rows.iter().flat_map(|row| row.groups.concat()).collect();
    let total = values.len();
    values.sort_unstable();
    values.dedup();
    rows.len() > 1
        && values.first().is_some_and(|&value| value < FIRST_WORD)
        && 2 * full > rows.len()
        && 2 * values.len() <= total
}

pub(super) fn refuse(document: &Document, unreadable: Option<&Bracketed>) -> Result<(), ReadError> {
    unreadable.map_or(Ok(()), |row| {
        let cause = format!("cannot read `{:.60}` as a cycle or a row", document.label(document.cells[row.origin]));
        Err(document.damage(row.origin, cause))
    })
}

pub(super) fn tuples(document: &Document, rows: &[Bracketed]) -> Result<Grid, ReadError> {
    let order = rows.len();
    refuse(
        document,
        rows.iter().find(|row| row.is_damaged || row.groups.concat().into_iter().any(|x| letter(x).is_some())),
    )?;
    if let Some((index, row)) = rows.iter().enumerate().find(|(_, row)| row.groups.concat().len() != order) {
        let entries = counted(row.groups.concat().len(), "entry");
        return Err(document.damage(row.origin, format!("row {} has {entries}, but there are {order} rows", index + 1)));
    }
    let cells = rows.iter().flat_map(|row| row.groups.concat()).collect();
    Ok(Grid::new(order, Body::Derived { cells, origins: rows.iter().map(|row| row.origin).collect(), has_side: true }))
}
