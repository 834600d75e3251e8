//! Tables of order 1, which only their surroundings tell from a size, a count or an index.

use rustc_hash::FxHashSet;

use super::brackets::SmallLists;
use super::grid::Grid;
use super::{Candidate, Standing, Writing};
use crate::formats::read::cells::Cells;
use crate::formats::read::document::{Document, Row};

impl Candidate {
    pub(super) fn lone_entry(index: usize) -> Candidate {
        let grid = Grid {
            is_balanced: true,
            ..Grid::flat(index, 1)
        };
        Candidate {
            writing: Writing::LoneEntry,
            ..Candidate::table(index..index + 1, grid)
        }
    }
}

fn is_lone_number(cells: &Cells, row: &Row) -> bool {
    row.width() == 1 && cells.are_numbers(&row.span)
}

fn is_zero_or_one(cells: &Cells, index: usize) -> bool {
    cells.all[index] <= 1
}

/// The word that introduces a cell, without its digits, and how far back it is: `Q` in `Q1 = [1]`.
fn introduction(cells: &Cells, index: usize) -> Option<(usize, &str)> {
    let mut before = cells.all[..index].iter().rev().take(4).enumerate();
    before.find_map(|(distance, &cell)| {
        Some((
            distance,
            cells
                .text(cell)?
                .trim_end_matches(|c: char| c.is_ascii_digit()),
        ))
    })
}

/// The lone entries that have the same title or name as the other tables of the file.
fn introduced_like(tables: &[&Candidate], document: &Document, small: &SmallLists) -> Vec<usize> {
    let cells = &document.cells;
    let has_no_header =
        |grid: &Grid| grid.is_of_translations || (grid.top.is_none() && grid.left.is_none());
    let bare = tables
        .iter()
        .filter(|table| table.grid.as_ref().is_ok_and(has_no_header));
    let introductions: FxHashSet<(usize, &str)> = bare
        .filter_map(|table| introduction(cells, table.span.start))
        .collect();
    let lines = document
        .passages
        .iter()
        .flatten()
        .filter(|row| row.width() == 1)
        .map(|row| row.span.start);
    let is_alike = |&index: &usize| {
        introduction(cells, index).is_some_and(|words| introductions.contains(&words))
    };
    lines
        .chain(small.of_one_cell.iter().copied())
        .filter(|&index| is_zero_or_one(cells, index))
        .filter(is_alike)
        .collect()
}

/// The lines with just `0` or `1` that cannot be a size, a count or a heading.
fn lone_lines(document: &Document, other_tables: usize) -> Vec<usize> {
    let cells = &document.cells;
    let lone = || {
        document
            .passages
            .iter()
            .flatten()
            .filter(|row| is_lone_number(cells, row))
    };
    let is_only_number = lone().filter(|row| !row.has_list).count() == 1;
    // R numbers the items of a list as `[1]`, `[2]`, ….
    let has_headings = lone().any(|row| row.has_list && !is_zero_or_one(cells, row.span.start));
    let mut found = Vec::new();
    for rows in &document.passages {
        for (index, row) in rows.iter().enumerate() {
            if row.width() != 1 || !is_zero_or_one(cells, row.span.start) {
                continue;
            }
            let next = rows.get(index + 1).filter(|next| !next.after_gap);
            let heads_table =
                next.is_some_and(|next| next.width() > 1 && cells.are_numbers(&next.span));
            let is_matrix = row.has_list && !has_headings && !heads_table;
            // Beside one table, a `1` counts the tables.
            let stands_alone =
                row.after_gap && next.is_none() && is_only_number && other_tables != 1;
            let follows_size = !row.after_gap
                && index > 0
                && cells.of(&rows[index - 1].span) == [1]
                && next.is_none_or(|next| is_lone_number(cells, next));
            if is_matrix || stands_alone || follows_size {
                found.push(row.span.start);
            }
        }
    }
    found
}

/// Drops the entries in double brackets that are no tables, and adds the lone entries that are.
pub(super) fn settle(
    document: &Document,
    candidates: &mut Vec<Candidate>,
    small: &SmallLists,
    has_line_tables: bool,
) {
    let cells = &document.cells;
    let is_larger_table = |candidate: &&Candidate| {
        candidate.standing == Standing::Table && candidate.writing != Writing::LoneEntry
    };
    let larger: Vec<&Candidate> = candidates.iter().filter(is_larger_table).collect();
    let table_fields: FxHashSet<_> = larger.iter().filter_map(|table| table.field).collect();
    let mut lone = introduced_like(&larger, document, small);

    // Above tables in lines of text, `[[1]]` is a heading, as R prints one.
    let is_row = |row: &&Row| row.width() > 2 && cells.are_numbers(&row.span);
    let has_headings =
        has_line_tables || document.passages.iter().flatten().filter(is_row).count() > 1;
    for candidate in candidates
        .iter_mut()
        .filter(|candidate| candidate.writing == Writing::LoneEntry)
    {
        let is_element = is_zero_or_one(cells, candidate.span.start) || cells.len() <= 2;
        let is_other_field = candidate.field.is_some_and(|field| {
            !table_fields.is_empty()
                && !table_fields.contains(&field)
                && small.other_fields.contains(&field)
        });
        if has_headings || !is_element || is_other_field {
            candidate.pass_over();
        }
    }
    if !document.is_latex {
        let tables = candidates
            .iter()
            .filter(|candidate| candidate.standing == Standing::Table)
            .count();
        lone.extend(lone_lines(document, tables));
    }
    candidates.extend(lone.into_iter().map(Candidate::lone_entry));
}
