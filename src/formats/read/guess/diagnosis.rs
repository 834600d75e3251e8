//! What is wrong with the shape of rows that are not an intact table.

use super::grid::{Grid, Layout};
use super::resemblance::usual_width;
use crate::formats::counted;
use crate::formats::read::cells::{Cell, Cells};
use crate::formats::read::document::Row;
use crate::formats::read::error::Fault;

/// Whether the rows are numbers with their middle left out, as numpy and pandas print a large table.
pub(super) fn is_abbreviated(cells: &Cells, rows: &[Row]) -> bool {
    let has_dots = |row: &&Row| match *cells.of(&row.span) {
        [_, _, ref middle @ .., last] => {
            cells.is_number(last) && middle.iter().any(|&cell| cells.text(cell) == Some("..."))
        }
        _ => false,
    };
    rows.len() > 5 && rows[..6].iter().filter(has_dots).count() > 4
}

fn first_column(cells: &Cells, rows: &[Row]) -> Vec<Cell> {
    rows.iter().map(|row| cells.all[row.span.start]).collect()
}

/// Whether the first row and the first column are headers. They are if they have no repeats, and the corner is empty
/// or is no entry of the table.
fn has_headers(cells: &Cells, rows: &[Row], width: usize) -> bool {
    let (top, left) = (cells.of(&rows[0].span), first_column(cells, &rows[1..]));
    let values = cells.tally(rows[1..].iter().map(|row| &cells.of(&row.span)[1..]));
    let has_sign = top.len() == width
        && values.iter().all(|&(value, _)| value != top[0])
        && (!cells.is_number(top[0]) || cells.same_set(&top[1..], &left));
    let has_empty_corner = top.len() + 1 == width;
    let repeated_values = values.iter().filter(|&&(_, count)| count > 1).count();
    let has_at_most_one_repeat = cells.tally([&left[..]]).len() + 1 >= left.len();
    width > 2
        && (has_sign || has_empty_corner)
        && repeated_values < width
        && cells.are_distinct(top)
        && has_at_most_one_repeat
}

/// The square that the rows form, whatever its entries, or the reason why they form none.
pub(super) fn square(cells: &Cells, rows: &[Row]) -> Result<Grid, Fault> {
    let start = rows[0].span.start;
    if is_abbreviated(cells, rows) {
        return Err(cells.fault(
            start,
            "the table is abbreviated with `...`; write it out in full",
        ));
    }
    let width = usual_width(rows);
    let headers = usize::from(has_headers(cells, rows, width));
    let (order, body) = (width - headers, &rows[headers..]);
    if let Some((index, row)) = body
        .iter()
        .enumerate()
        .find(|(_, row)| row.width() != width)
    {
        let entries = counted(row.width() - headers, "entry");
        let cause = format!(
            "row {} has {entries}, but the others have {order}",
            index + 1
        );
        return Err(cells.fault(row.span.start, cause));
    }
    let layout = Layout {
        top: headers == 1,
        left: headers == 1,
        order,
    };
    let Some(grid) = layout.cut(cells, rows).filter(|_| body.len() == order) else {
        let shape = format!(
            "{} of {}",
            counted(body.len(), "row"),
            counted(order, "entry")
        );
        return Err(cells.fault(start, format!("the table has {shape}; it must be square")));
    };
    if grid
        .left
        .as_ref()
        .is_some_and(|left| !cells.are_distinct(left))
    {
        return Err(cells.fault(
            body[0].span.start,
            "two rows of the table have the same name",
        ));
    }
    Ok(grid)
}
