//! The multiplication table as a self-contained SVG, grouped and coloured by orbits.

use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use super::colour;
use crate::algebra::{LimitExceeded, Rack};
use crate::control::checkpoint;
use crate::formats::{Labelled, counted};
use crate::limits::PICTURE_SIZE;

/// Larger tables are drawn as colours alone.
const LARGEST_WITH_TEXT: usize = 64;

// All lengths are in pixels.
const MARGIN: usize = 12;
const THINNEST_HEADER: usize = 12;
/// The space between a header and the cells.
const HEADER_GAP: usize = 4;
/// The height of a cell with text, and its least width.
const TEXT_CELL_SIDE: usize = 28;
/// How much wider a cell is than the longest name.
const TEXT_PADDING: usize = 10;
/// How far the baseline of a name lies below the middle of its cell.
const BASELINE_DROP: usize = 5;
/// Cells without text together fill a square of about this side, unless that would make them too small.
const COLOURS_SIDE: usize = 1024;
const SMALLEST_CELL_SIDE: usize = 2;
/// The strip under the table that holds the caption, and the caption's baseline within it.
const CAPTION_HEIGHT: usize = 32;
const CAPTION_BASELINE: usize = 20;
const CAPTION_CHARACTER_WIDTH: usize = 7;
/// A wider picture is scaled down to this many pixels, since rsvg-convert refuses more than 32,767.
const WIDEST: usize = 16_384;

/// The text as XML, without the characters that XML cannot hold.
pub(crate) fn escaped(text: &str) -> String {
    let is_allowed = |c: &char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    let text: String = text.chars().filter(is_allowed).collect();
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

/// An estimate in pixels, since the viewer chooses the font.
pub(super) fn text_width(text: &str) -> usize {
    const USUAL_CHARACTER_WIDTH: usize = 8;
    let extra_width = |c: char| match c {
        'M' | 'W' | 'm' | 'w' => 6,
        _ if c.is_uppercase() => 3,
        _ => 0,
    };
    USUAL_CHARACTER_WIDTH * text.width() + text.chars().map(extra_width).sum::<usize>()
}

/// Where the cells are, in pixels. The headers lie between the margin and the corner (`left`, `top`).
struct Grid {
    left: usize,
    top: usize,
    cell_width: usize,
    cell_height: usize,
}

/// A rectangle, by its top left corner and its size.
#[derive(Clone, Copy)]
struct Rectangle {
    x: usize,
    y: usize,
    width: usize,
    height: usize,
}

/// All that is needed to draw the cells and the headers.
struct Picture<'a> {
    table: &'a Rack,
    /// The elements as the rows and the columns list them, orbit by orbit.
    elements: Vec<usize>,
    /// The name of each element, if the cells have room for text.
    names: Option<Vec<String>>,
    /// The colour of each element.
    fills: Vec<String>,
    grid: Grid,
}

/// The text of the SVG file.
pub(crate) fn table(q: &Labelled) -> Result<String, LimitExceeded> {
    let n = PICTURE_SIZE.check(&q.form.order())?;
    let table = q.table()?;
    let orbits = table.orbits().blocks();
    let names: Vec<String> = q.all_labels()?.iter().map(ToString::to_string).collect();
    let names = (n <= LARGEST_WITH_TEXT).then_some(names);
    let grid = Grid::new(n, names.as_deref());
    let picture = Picture {
        table,
        elements: orbits.concat(),
        names,
        fills: fills(n, &orbits),
        grid,
    };

    let orbit_count = counted(orbits.len(), "orbit");
    let caption = format!("order {n}, {orbit_count}; row x, column y holds x * y");
    let table_width = picture.grid.x(n) + MARGIN;
    let caption_width = 2 * MARGIN + CAPTION_CHARACTER_WIDTH * caption.len();
    let bottom = picture.grid.y(n);

    let mut svg = start(table_width.max(caption_width), bottom + CAPTION_HEIGHT);
    picture.headers(&mut svg);
    if picture.names.is_some() {
        picture.cells_with_text(&mut svg);
    } else {
        picture.cells_by_colour(&mut svg);
    }
    picture.orbit_borders(&orbits, &mut svg);
    _ = writeln!(
        svg,
        "<text x=\"{MARGIN}\" y=\"{}\" text-anchor=\"start\" font-size=\"12\" fill=\"#444\">{caption}</text>\n</svg>",
        bottom + CAPTION_BASELINE
    );
    Ok(svg)
}

/// The opening tag and a white background, for a picture of this size.
pub(super) fn start(width: usize, height: usize) -> String {
    let shown_width = width.min(WIDEST);
    let shown_height = (height * shown_width).div_ceil(width);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{shown_width}\" height=\"{shown_height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" font-size=\"13\" text-anchor=\"middle\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
    )
}

/// A hue for each orbit, and within it a shade for each element.
fn fills(n: usize, orbits: &[Vec<usize>]) -> Vec<String> {
    const WIDEST_HUE_RANGE: f64 = 200.0;
    const LIGHTEST: f64 = 0.9;
    const LIGHTNESS_RANGE: f64 = 0.28;
    // The more orbits there are, the less the hue may vary within one, so that they stay apart.
    let hue_range = WIDEST_HUE_RANGE / orbits.len().pow(2).max(1) as f64;
    let mut fills = vec![String::new(); n];
    for (kind, orbit) in orbits.iter().enumerate() {
        for (i, &x) in orbit.iter().enumerate() {
            // This runs from 0 to 1 along the orbit.
            let fraction = if orbit.len() > 1 {
                i as f64 / (orbit.len() - 1) as f64
            } else {
                0.5
            };
            let shift = hue_range * (fraction - 0.5);
            let lightness = LIGHTEST - LIGHTNESS_RANGE * fraction;
            fills[x] = colour(kind, shift, lightness);
        }
    }
    fills
}

impl Grid {
    /// The grid for a table of order n, whose cells fit the names if those are shown.
    fn new(n: usize, names: Option<&[String]>) -> Grid {
        let (cell_width, cell_height) = match names {
            Some(names) => {
                let longest = names.iter().map(|name| text_width(name)).max().unwrap_or(0);
                let width = (longest + TEXT_PADDING).max(TEXT_CELL_SIDE);
                (width, TEXT_CELL_SIDE)
            }
            None => {
                let side = (COLOURS_SIDE / n).max(SMALLEST_CELL_SIDE);
                (side, side)
            }
        };
        let after_header = |size: usize| MARGIN + size.max(THINNEST_HEADER) + HEADER_GAP;
        Grid {
            left: after_header(cell_width),
            top: after_header(cell_height),
            cell_width,
            cell_height,
        }
    }

    fn cell(&self, row: usize, column: usize) -> Rectangle {
        Rectangle {
            x: self.x(column),
            y: self.y(row),
            width: self.cell_width,
            height: self.cell_height,
        }
    }

    fn column_header(&self, column: usize) -> Rectangle {
        Rectangle {
            y: MARGIN,
            height: self.cell_height.max(THINNEST_HEADER),
            ..self.cell(0, column)
        }
    }

    fn row_header(&self, row: usize) -> Rectangle {
        Rectangle {
            x: MARGIN,
            width: self.cell_width.max(THINNEST_HEADER),
            ..self.cell(row, 0)
        }
    }

    /// The left edge of a column.
    fn x(&self, column: usize) -> usize {
        self.left + column * self.cell_width
    }

    /// The top edge of a row.
    fn y(&self, row: usize) -> usize {
        self.top + row * self.cell_height
    }
}

impl Picture<'_> {
    /// Fills a rectangle with the colour of an element, and writes its name there if names are shown.
    fn cell(&self, place: Rectangle, element: usize, text_style: &str, svg: &mut String) {
        let Rectangle {
            x,
            y,
            width,
            height,
        } = place;
        let fill = &self.fills[element];
        _ = write!(
            svg,
            "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"{fill}\"/>"
        );
        if let Some(names) = &self.names {
            let name = escaped(&names[element]);
            let middle = x + width / 2;
            let baseline = y + height / 2 + BASELINE_DROP;
            _ = write!(
                svg,
                "<text x=\"{middle}\" y=\"{baseline}\"{text_style}>{name}</text>"
            );
        }
        svg.push('\n');
    }

    fn headers(&self, svg: &mut String) {
        let bold = " font-weight=\"bold\"";
        for (i, &x) in self.elements.iter().enumerate() {
            self.cell(self.grid.column_header(i), x, bold, svg);
            self.cell(self.grid.row_header(i), x, bold, svg);
        }
    }

    fn cells_with_text(&self, svg: &mut String) {
        for (row, &x) in self.elements.iter().enumerate() {
            checkpoint();
            for (column, &y) in self.elements.iter().enumerate() {
                let product = self.table.op(x, y);
                self.cell(self.grid.cell(row, column), product, "", svg);
            }
        }
    }

    /// One path for each element z, since renderers refuse a million separate shapes. Row x holds z once, in the
    /// column of x \ z. The unit is a cell, and each cell is a stroke `v1` down its middle, which ends on the next row.
    fn cells_by_colour(&self, svg: &mut String) {
        let Grid {
            left,
            top,
            cell_width,
            cell_height,
        } = self.grid;
        let mut column_of = vec![0; self.elements.len()];
        for (column, &y) in self.elements.iter().enumerate() {
            column_of[y] = column as isize;
        }
        let transform = format!("translate({left} {top}) scale({cell_width} {cell_height})");
        _ = writeln!(
            svg,
            "<g transform=\"{transform}\" fill=\"none\" shape-rendering=\"crispEdges\">"
        );
        for &z in &self.elements {
            checkpoint();
            _ = write!(svg, "<path stroke=\"{}\" d=\"M.5 0", self.fills[z]);
            let mut previous = 0;
            for &x in &self.elements {
                let column = column_of[self.table.left_divide(x, z)];
                _ = write!(svg, "m{} 0v1", column - previous);
                previous = column;
            }
            svg.push_str("\"/>\n");
        }
        svg.push_str("</g>\n");
    }

    /// A vertical and a horizontal line before the first orbit, and after each orbit.
    fn orbit_borders(&self, orbits: &[Vec<usize>], svg: &mut String) {
        let n = self.elements.len();
        let (right, bottom) = (self.grid.x(n), self.grid.y(n));
        let border_before = |index: usize| {
            let (x, y) = (self.grid.x(index), self.grid.y(index));
            format!("M{x} {MARGIN}V{bottom}M{MARGIN} {y}H{right}")
        };
        let mut lines = border_before(0);
        let mut end = 0;
        for orbit in orbits {
            end += orbit.len();
            lines += &border_before(end);
        }
        let stroke = if self.names.is_some() { 1.5 } else { 0.5 };
        _ = writeln!(
            svg,
            "<path d=\"{lines}\" fill=\"none\" stroke=\"#222\" stroke-width=\"{stroke}\"/>"
        );
    }
}
