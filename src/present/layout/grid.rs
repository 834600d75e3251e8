//! Tables of results, with one line for each row.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::control::checkpoint;
use crate::formats::{counted, join};
use crate::present::document::{Grid, Room};

/// No column is narrowed below this to fit the room.
const NARROWEST: usize = 8;
/// The rule between two columns, with a space on each side.
const GAP: usize = 3;

/// The text, ending in `…` if it is wider than this.
fn clipped(text: &str, width: usize) -> String {
    if text.width() <= width {
        return text.into();
    }
    let mut kept = String::new();
    let mut used = 0;
    for c in text.chars() {
        used += c.width().unwrap_or(0);
        if used >= width {
            break;
        }
        kept.push(c);
    }
    kept + "…"
}

fn natural_widths(grid: &Grid) -> Vec<usize> {
    let mut widths = vec![0; grid.is_numeric.len()];
    for row in grid.header.iter().chain(&grid.rows) {
        checkpoint();
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.width().max(*width);
        }
    }
    widths
}

/// Narrows the widest columns until all fit in the space, or none can be narrowed further.
fn narrowed(widths: &[usize], space: usize) -> Vec<usize> {
    let capped = |cap: usize| widths.iter().map(move |&width| width.min(cap));
    let fits = |&cap: &usize| capped(cap).map(|width| width + GAP).sum::<usize>() <= space;
    let cap = (NARROWEST..space).rfind(fits).unwrap_or(NARROWEST);
    capped(cap).collect()
}

fn line(cells: &[String], widths: &[usize], is_numeric: &[bool]) -> String {
    let padded = |column: usize| {
        let text = clipped(&cells[column], widths[column]);
        let padding = " ".repeat(widths[column].saturating_sub(text.width()));
        if is_numeric[column] {
            format!(" {padding}{text} ")
        } else {
            format!(" {text}{padding} ")
        }
    };
    join((0..cells.len()).map(padded), "│").trim_end().into()
}

/// The table, and if it had to be cut, how much there is in all.
pub(in crate::present) fn text(grid: &Grid, room: Option<Room>) -> (String, Option<String>) {
    let natural = natural_widths(grid);
    let widths = match room {
        Some(room) => narrowed(&natural, room.width),
        None => natural.clone(),
    };
    let mut lines = Vec::new();
    if let Some(header) = &grid.header {
        lines.push(line(header, &widths, &grid.is_numeric));
        lines.push(join(widths.iter().map(|width| "─".repeat(width + 2)), "┼"));
    }
    for row in &grid.rows {
        lines.push(line(row, &widths, &grid.is_numeric));
    }
    if lines.is_empty() {
        lines.push("(no rows)".into());
    }
    let Some(room) = room else {
        return (join(lines, "\n"), None);
    };
    let is_too_wide = widths != natural || lines.iter().any(|line| line.width() > room.width);
    let is_too_long = grid.rows.len() < grid.row_count || lines.len() > room.height;
    if !is_too_wide && !is_too_long {
        return (join(lines, "\n"), None);
    }
    // The last line is left for the notice.
    lines.truncate(room.height.saturating_sub(1));
    let shown = join(lines.iter().map(|line| clipped(line, room.width)), "\n");
    let rows = counted(grid.row_count, "row");
    let columns = counted(widths.len(), "column");
    (shown, Some(format!("{rows} and {columns} in all")))
}

#[test]
fn a_grid_is_cut_to_the_room() {
    let grid = Grid {
        header: None,
        rows: vec![vec!["x".repeat(50), "7".into()]; 3],
        row_count: 90,
        is_numeric: vec![false, true],
    };
    let room = Room {
        width: 20,
        height: 3,
    };
    let (shown, total) = text(&grid, Some(room));
    assert_eq!(shown, " xxxxxxxxxxxx… │ 7\n xxxxxxxxxxxx… │ 7");
    assert_eq!(total.as_deref(), Some("90 rows and 2 columns in all"));
}
