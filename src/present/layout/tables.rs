//! Tables with rules between their columns.

use comfy_table::{ContentArrangement, ContentLineStyle, LineStyle, Table, TableStyle};
use unicode_width::UnicodeWidthStr;

use super::Painter;
use crate::formats::{counted, join};
use crate::present::document::{Columns, Multiplication, Room, Styled};

const BARS: ContentLineStyle = ContentLineStyle::none().junction('│');
const RULE: LineStyle = LineStyle::none().fill('─').junction('┼');
const STYLE: TableStyle = TableStyle::new()
    .header_lines(BARS)
    .content_lines(BARS)
    .header_separator(RULE);

/// The cells wrap to fit the room.
pub(super) fn columns(columns: &Columns, painter: &dyn Painter, room: Option<Room>) -> String {
    let mut table = Table::new();
    table.load_style(STYLE);
    for row in &columns.rows {
        table.add_row(row.iter().map(|cell| painter.paint(&cell.text, cell.role)));
    }
    if let Some(header) = &columns.header {
        table.set_header(header);
    }
    if let Some(room) = room {
        table.set_content_arrangement(ContentArrangement::Dynamic);
        table.set_width(u16::try_from(room.width).unwrap_or(u16::MAX));
    }
    table.trim_fmt()
}

/// The space that a table takes along one direction: for each element, and for the rule before each group.
#[derive(Clone, Copy)]
struct Spacing {
    element: usize,
    group: usize,
}

/// As many of the elements as fit in the space, and at least one.
fn fitting(groups: &[Vec<usize>], mut space: usize, spacing: Spacing) -> Vec<&[usize]> {
    let mut kept: Vec<&[usize]> = Vec::new();
    for group in groups {
        let least = usize::from(kept.is_empty());
        let count =
            (space.saturating_sub(spacing.group) / spacing.element).clamp(least, group.len());
        if count > 0 {
            kept.push(&group[..count]);
        }
        if count < group.len() {
            break;
        }
        space = space.saturating_sub(spacing.group + count * spacing.element);
    }
    kept
}

/// The multiplication table, and if it had to be cut, how much of it is shown.
pub(super) fn multiplication(
    shown: &Multiplication,
    painter: &dyn Painter,
    room: Option<Room>,
) -> (String, Option<String>) {
    /// The header, the rule under it, and the line that says what is left out.
    const OTHER_LINES: usize = 3;
    let Multiplication {
        table,
        names,
        groups,
        ..
    } = shown;
    let width = names
        .iter()
        .map(|name| name.text.width())
        .max()
        .unwrap_or(1);
    let padded = |name: &Styled| {
        " ".repeat(width - name.text.width()) + &painter.paint(&name.text, name.role)
    };
    let cells: Vec<String> = names.iter().map(padded).collect();

    let groups = match groups {
        Some(partition) => partition.blocks(),
        None => vec![(0..table.order()).collect()],
    };
    let room = room.unwrap_or(Room {
        width: usize::MAX,
        height: usize::MAX,
    });
    let rows = fitting(
        &groups,
        room.height - OTHER_LINES,
        Spacing {
            element: 1,
            group: 1,
        },
    );
    let columns = fitting(
        &groups,
        room.width.saturating_sub(width + 2),
        Spacing {
            element: width + 1,
            group: 2,
        },
    );

    // One cell of the grid holds a whole block, so that rules run between blocks only.
    let products = |x: usize, ys: &[usize]| join(ys.iter().map(|&y| &cells[table.op(x, y)]), " ");
    let headings = columns
        .iter()
        .map(|ys| join(ys.iter().map(|&y| &cells[y]), " "));
    let mut grid = Table::new();
    grid.load_style(STYLE.row_separator(RULE));
    grid.set_header([format!("{:>width$}", "*")].into_iter().chain(headings));
    for xs in &rows {
        let heading = join(xs.iter().map(|&x| &cells[x]), "\n");
        let blocks = columns
            .iter()
            .map(|ys| join(xs.iter().map(|&x| products(x, ys)), "\n"));
        grid.add_row([heading].into_iter().chain(blocks));
    }

    let [rows, columns] = [rows.concat().len(), columns.concat().len()];
    let is_cut = rows < table.order() || columns < table.order();
    let extent = format!(
        "{} and {} of {}",
        counted(rows, "row"),
        counted(columns, "column"),
        table.order()
    );
    (grid.trim_fmt(), is_cut.then_some(extent))
}
