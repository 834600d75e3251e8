//! Hasse diagrams, and the fibres of maps, as SVG.

use std::fmt::Write;

use super::hasse::Hasse;
use super::layers::Layers;
use super::svg::{escaped, start, text_width};
use super::{colour, dot};
use crate::formats::Label;

// Lengths are in pixels.
const MARGIN: f64 = 16.0;
const PADDING: f64 = 6.0;
const LINE: f64 = 17.0;
const CAPTION_HEIGHT: f64 = 28.0;
/// The least room for the edges between two levels, which grows with the width so that they stay steep enough.
const LEVEL_GAP: f64 = 44.0;
const LEVEL_GAP_PER_WIDTH: f64 = 0.06;
/// The fibres go on in a new row past this width.
const WIDEST_ROW: f64 = 900.0;
const ARROW_LENGTH: f64 = 30.0;
const FIBRE_LIGHTNESS: f64 = 0.85;
const INK: &str = "#555";

/// Lines of text in a rounded box.
struct TextBox {
    lines: Vec<String>,
    width: f64,
    height: f64,
}

impl TextBox {
    fn new(lines: Vec<String>) -> TextBox {
        let widest = lines.iter().map(|line| text_width(line)).max().unwrap_or(0);
        TextBox {
            width: (widest as f64).max(LINE) + 2.0 * PADDING,
            height: LINE * lines.len() as f64 + 2.0 * PADDING,
            lines,
        }
    }

    /// With its centre at (x, y).
    fn draw(&self, x: f64, y: f64, fill: &str, svg: &mut String) {
        let TextBox { width, height, .. } = self;
        let (left, top) = (x - width / 2.0, y - height / 2.0);
        _ = writeln!(
            svg,
            "<rect x=\"{left:.1}\" y=\"{top:.1}\" width=\"{width}\" height=\"{height}\" rx=\"7\" fill=\"{fill}\" stroke=\"{INK}\"/>"
        );
        for (index, line) in self.lines.iter().enumerate() {
            let baseline = top + PADDING + LINE * (index as f64 + 0.75);
            _ = writeln!(
                svg,
                "<text x=\"{x:.1}\" y=\"{baseline:.1}\">{}</text>",
                escaped(line)
            );
        }
    }
}

pub(crate) fn hasse(diagram: &Hasse) -> String {
    let text_box =
        |name: &str| TextBox::new(dot::wrapped(name).lines().map(String::from).collect());
    let boxes: Vec<TextBox> = diagram
        .nodes
        .iter()
        .map(|node| text_box(&node.name))
        .collect();
    let widths: Vec<f64> = boxes.iter().map(|text| text.width).collect();
    let layers = Layers::new(&widths, &diagram.covers);

    let level_height = boxes.iter().map(|text| text.height).fold(0.0, f64::max);
    let step = level_height + LEVEL_GAP.max(LEVEL_GAP_PER_WIDTH * layers.width);
    let top_level = layers.levels.iter().copied().max().unwrap_or(0);
    let width = layers.width.max(text_width(&diagram.caption) as f64) + 2.0 * MARGIN;
    let bottom = MARGIN + step * top_level as f64 + level_height;
    let centre = |place: usize| {
        let y = bottom - level_height / 2.0 - step * layers.levels[place] as f64;
        (width / 2.0 + layers.centres[place], y)
    };

    let mut svg = start(
        width.ceil() as usize,
        (bottom + CAPTION_HEIGHT + PADDING).ceil() as usize,
    );
    for &(lower, upper) in &layers.links {
        // An edge is upright within a level, so that it cannot touch the neighbours there.
        let ((x, y), (other_x, other_y)) = (centre(lower), centre(upper));
        let (leaves, enters) = (y - level_height / 2.0, other_y + level_height / 2.0);
        _ = writeln!(
            svg,
            "<path d=\"M{x:.1} {y:.1}V{leaves:.1}L{other_x:.1} {enters:.1}V{other_y:.1}\" fill=\"none\" stroke=\"{INK}\"/>"
        );
    }
    for (node, text) in boxes.iter().enumerate() {
        let (x, y) = centre(node);
        text.draw(x, y, &diagram.fill(node), &mut svg);
    }
    let (x, y) = (width / 2.0, bottom + CAPTION_HEIGHT - PADDING);
    _ = writeln!(
        svg,
        "<text x=\"{x:.1}\" y=\"{y:.1}\" font-size=\"12\" fill=\"{INK}\">{}</text>\n</svg>",
        diagram.caption
    );
    svg
}

/// Each fibre of a map in a box, above its image.
pub(crate) fn fibres(fibres: &[(Label, Vec<Label>)]) -> String {
    let text_box = |labels: &[Label]| TextBox::new(labels.iter().map(Label::to_string).collect());
    let pair = |(image, fibre): &(Label, Vec<Label>)| {
        (text_box(fibre), text_box(std::slice::from_ref(image)))
    };
    let columns: Vec<(TextBox, TextBox)> = fibres.iter().map(pair).collect();
    let column_width = MARGIN
        + columns
            .iter()
            .map(|(fibre, image)| fibre.width.max(image.width))
            .fold(0.0, f64::max);
    let per_row = ((WIDEST_ROW / column_width) as usize).clamp(1, columns.len());

    let mut body = String::new();
    let mut top = MARGIN;
    for (row_number, row) in columns.chunks(per_row).enumerate() {
        let base = top
            + row
                .iter()
                .map(|(fibre, _)| fibre.height)
                .fold(0.0, f64::max);
        for (index, (fibre, image)) in row.iter().enumerate() {
            let x = MARGIN / 2.0 + column_width * (index as f64 + 0.5);
            let fill = colour(row_number * per_row + index, 0.0, FIBRE_LIGHTNESS);
            fibre.draw(x, base - fibre.height / 2.0, &fill, &mut body);
            _ = writeln!(
                body,
                "<path d=\"M{x:.1} {base:.1}v{ARROW_LENGTH}m-4 -8l4 8l4 -8\" fill=\"none\" stroke=\"{INK}\"/>"
            );
            image.draw(
                x,
                base + ARROW_LENGTH + image.height / 2.0,
                &fill,
                &mut body,
            );
        }
        top = base + ARROW_LENGTH + row[0].1.height + MARGIN;
    }
    let width = MARGIN + column_width * per_row as f64;
    start(width.ceil() as usize, top.ceil() as usize) + &body + "</svg>\n"
}
