//! Tables on screen.

use comfy_table::{ContentArrangement, ContentLineStyle, LineStyle, Table, TableStyle};
use unicode_width::UnicodeWidthStr;

use super::render::Room;
use super::style::{Palette, Role};
use crate::algebra::Partition;
use crate::formats::{Labelled, join};
use crate::lang::{Failure, Result};
use crate::limits::PICTURE_SIZE;

const BARS: ContentLineStyle = ContentLineStyle::none().junction('│');
const RULE: LineStyle = LineStyle::none().fill('─').junction('┼');
const STYLE: TableStyle = TableStyle::new()
    .header_lines(BARS)
    .content_lines(BARS)
    .header_separator(RULE);

/// With a width, the second column wraps to fit it.
pub(super) fn two_columns(
    header: Option<[String; 2]>,
    rows: Vec<[String; 2]>,
    width: Option<usize>,
) -> String {
    let mut table = Table::new();
    table.load_style(STYLE).add_rows(rows);
    if let Some(header) = header {
        table.set_header(header);
    }
    if let Some(width) = width {
        table
            .set_content_arrangement(ContentArrangement::Dynamic)
            .set_width(u16::try_from(width).unwrap_or(u16::MAX));
    }
    table.trim_fmt()
}

/// The elements in groups, as far as they fit when each takes `each` of the `room` and each group `extra` more.
fn fitting(groups: &[Vec<usize>], mut room: usize, each: usize, extra: usize) -> Vec<&[usize]> {
    let mut kept: Vec<&[usize]> = Vec::new();
    for group in groups {
        let count =
            (room.saturating_sub(extra) / each).clamp(usize::from(kept.is_empty()), group.len());
        kept.extend((count > 0).then(|| &group[..count]));
        if count < group.len() {
            break;
        }
        room = room.saturating_sub(extra + count * each);
    }
    kept
}

/// The multiplication table, and if it had to be cut, how many rows and columns are shown.
pub(super) fn multiplication(
    q: &Labelled,
    blocks: Option<&Partition>,
    palette: Palette,
    room: Option<Room>,
) -> Result<(String, Option<[usize; 2]>)> {
    let (table, names) = (
        q.table()?,
        q.all_labels()?
            .iter()
            .map(ToString::to_string)
            .collect::<Vec<String>>(),
    );
    if room.is_none() {
        PICTURE_SIZE.check(&table.order()).map_err(|limit| {
            Failure::from(limit).help("`save(Q, \"q.txt\")` writes a table of any order")
        })?;
    }
    let width = names.iter().map(|name| name.width()).max().unwrap_or(1);
    let colours = blocks.unwrap_or(table.orbits());
    let cell = |(x, name): (usize, &String)| {
        let role = Role::Block(colours.block_of(x));
        " ".repeat(width - name.width())
            + &if colours.block_count() > 1 {
                palette.paint(name, role)
            } else {
                name.clone()
            }
    };
    let cells: Vec<String> = names.iter().enumerate().map(cell).collect();
    let groups = blocks.map_or_else(|| vec![(0..table.order()).collect()], Partition::blocks);
    let room = room.unwrap_or(Room {
        width: usize::MAX,
        height: usize::MAX,
    });
    let (rows, columns) = (
        fitting(&groups, room.height - 3, 1, 1),
        fitting(&groups, room.width.saturating_sub(width + 2), width + 1, 2),
    );
    // One cell holds a whole block, so that rules run between blocks only.
    let line = |group: &[usize], entry: &dyn Fn(usize) -> usize| {
        join(group.iter().map(|&y| &cells[entry(y)]), " ")
    };
    let mut grid = Table::new();
    grid.load_style(STYLE.row_separator(RULE));
    grid.set_header(
        [format!("{:>width$}", "*")]
            .into_iter()
            .chain(columns.iter().map(|group| line(group, &|y| y))),
    );
    for group in &rows {
        let blocks = columns.iter().map(|columns| {
            join(
                group.iter().map(|&x| line(columns, &|y| table.op(x, y))),
                "\n",
            )
        });
        grid.add_row(
            [join(group.iter().map(|&x| &cells[x]), "\n")]
                .into_iter()
                .chain(blocks),
        );
    }
    let shown = [rows, columns].map(|groups| groups.iter().map(|group| group.len()).sum());
    Ok((
        grid.trim_fmt(),
        (shown != [table.order(); 2]).then_some(shown),
    ))
}
