//! The multiplication table as a self-contained SVG, grouped and coloured by orbits.

use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use super::colour;
use crate::algebra::{LimitExceeded, Quandle};
use crate::control::checkpoint;
use crate::formats::{Labelled, counted};
use crate::limits::PICTURE_SIZE;

/// Larger tables are drawn as colours alone.
const LARGEST_WITH_TEXT: usize = 64;
const MARGIN: usize = 12;
const THINNEST_HEADER: usize = 12;
/// A wider picture is scaled down to this many pixels, since rsvg-convert refuses more than 32,767.
const WIDEST: usize = 16_384;

fn escaped(text: &str) -> String {
    let text: String = text
        .chars()
        .filter(|&c| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}'))
        .collect();
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

/// An estimate in pixels, since the viewer chooses the font.
fn text_width(text: &str) -> usize {
    let extra = |c: char| match c {
        'M' | 'W' | 'm' | 'w' => 6,
        _ if c.is_uppercase() => 3,
        _ => 0,
    };
    8 * text.width() + text.chars().map(extra).sum::<usize>()
}

/// Where the cells are, in pixels. The headers lie between the margin and the corner (`left`, `top`).
struct Grid {
    left: usize,
    top: usize,
    cell_width: usize,
    cell_height: usize,
}

struct Picture<'a> {
    table: &'a Quandle,
    /// The elements as the rows and the columns list them, orbit by orbit.
    elements: Vec<usize>,
    /// The name of each element, if the cells have room for text.
    names: Option<Vec<String>>,
    fills: Vec<String>,
    grid: Grid,
}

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

    let caption = format!(
        "order {n}, {}; row x, column y holds x * y",
        counted(orbits.len(), "orbit")
    );
    let (right, bottom) = (picture.grid.x(n), picture.grid.y(n));
    let width = (right + MARGIN).max(2 * MARGIN + 7 * caption.len());
    let mut svg = start(width, bottom + 32);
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
        bottom + 20
    );
    Ok(svg)
}

fn start(width: usize, height: usize) -> String {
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
    let mut fills = vec![String::new(); n];
    let spread = 200.0 / (orbits.len() * orbits.len()).max(1) as f64;
    for (kind, orbit) in orbits.iter().enumerate() {
        for (i, &x) in orbit.iter().enumerate() {
            let step = if orbit.len() > 1 {
                i as f64 / (orbit.len() - 1) as f64
            } else {
                0.5
            };
            fills[x] = colour(kind, spread * (step - 0.5), 0.9 - 0.28 * step);
        }
    }
    fills
}

impl Grid {
    fn new(n: usize, names: Option<&[String]>) -> Grid {
        let (cell_width, cell_height) = match names {
            Some(names) => {
                let longest = names.iter().map(|name| text_width(name)).max().unwrap_or(0);
                ((10 + longest).max(28), 28)
            }
            None => {
                let side = (1024 / n).max(2);
                (side, side)
            }
        };
        let after_header = |size: usize| MARGIN + size.max(THINNEST_HEADER) + 4;
        Grid {
            left: after_header(cell_width),
            top: after_header(cell_height),
            cell_width,
            cell_height,
        }
    }

    fn x(&self, column: usize) -> usize {
        self.left + column * self.cell_width
    }

    fn y(&self, row: usize) -> usize {
        self.top + row * self.cell_height
    }
}

impl Picture<'_> {
    fn cell(
        &self,
        (x, y): (usize, usize),
        (w, h): (usize, usize),
        element: usize,
        style: &str,
        svg: &mut String,
    ) {
        _ = write!(
            svg,
            "<rect x=\"{x}\" y=\"{y}\" width=\"{w}\" height=\"{h}\" fill=\"{}\"/>",
            self.fills[element]
        );
        if let Some(names) = &self.names {
            let name = escaped(&names[element]);
            _ = write!(
                svg,
                "<text x=\"{}\" y=\"{}\"{style}>{name}</text>",
                x + w / 2,
                y + h / 2 + 5
            );
        }
        svg.push('\n');
    }

    fn headers(&self, svg: &mut String) {
        let Grid {
            cell_width,
            cell_height,
            ..
        } = self.grid;
        let bold = " font-weight=\"bold\"";
        for (i, &x) in self.elements.iter().enumerate() {
            self.cell(
                (self.grid.x(i), MARGIN),
                (cell_width, cell_height.max(THINNEST_HEADER)),
                x,
                bold,
                svg,
            );
            self.cell(
                (MARGIN, self.grid.y(i)),
                (cell_width.max(THINNEST_HEADER), cell_height),
                x,
                bold,
                svg,
            );
        }
    }

    fn cells_with_text(&self, svg: &mut String) {
        let size = (self.grid.cell_width, self.grid.cell_height);
        for (row, &x) in self.elements.iter().enumerate() {
            checkpoint();
            for (column, &y) in self.elements.iter().enumerate() {
                self.cell(
                    (self.grid.x(column), self.grid.y(row)),
                    size,
                    self.table.op(x, y),
                    "",
                    svg,
                );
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

    fn orbit_borders(&self, orbits: &[Vec<usize>], svg: &mut String) {
        let n = self.elements.len();
        let (right, bottom) = (self.grid.x(n), self.grid.y(n));
        let mut lines = String::new();
        let mut done = 0;
        for size in [0].into_iter().chain(orbits.iter().map(Vec::len)) {
            done += size;
            _ = write!(
                lines,
                "M{} {MARGIN}V{bottom}M{MARGIN} {}H{right}",
                self.grid.x(done),
                self.grid.y(done)
            );
        }
        let stroke = if self.names.is_some() { 1.5 } else { 0.5 };
        _ = writeln!(
            svg,
            "<path d=\"{lines}\" fill=\"none\" stroke=\"#222\" stroke-width=\"{stroke}\"/>"
        );
    }
}
