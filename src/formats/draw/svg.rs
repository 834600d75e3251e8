//! The multiplication table as a self-contained SVG, grouped and coloured by orbits.

use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use super::colour;
use crate::algebra::LimitExceeded;
use crate::control::checkpoint;
use crate::formats::{Labelled, counted};
use crate::limits::PICTURE_SIZE;

/// Larger tables are drawn as colours alone.
const LARGEST_WITH_TEXT: usize = 64;
const MARGIN: usize = 12;

fn escaped(text: &str) -> String {
    let text: String = text.chars().filter(|&c| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}')).collect();
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

pub(crate) fn table(q: &Labelled) -> Result<String, LimitExceeded> {
    let n = PICTURE_SIZE.check(&q.form.order())?;
    let (table, names) = (q.table()?, q.all_labels()?.iter().map(ToString::to_string).collect::<Vec<String>>());
    let orbits = table.orbits().blocks();
    // A hue for each orbit, and within it a shade for each element.
    let mut fills = vec![String::new(); n];
    let spread = 200.0 / (orbits.len() * orbits.len()).max(1) as f64;
    for (kind, orbit) in orbits.iter().enumerate() {
        for (i, &x) in orbit.iter().enumerate() {
            let step = if orbit.len() > 1 { i as f64 / (orbit.len() - 1) as f64 } else { 0.5 };
            fills[x] = colour(kind, spread * (step - 0.5), 0.9 - 0.28 * step);
        }
    }
    let has_text = n <= LARGEST_WITH_TEXT;
    let height = if has_text { 28 } else { (1024 / n).max(2) };
    let width =
        if has_text { height.max(10 + 8 * names.iter().map(|name| name.width()).max().unwrap_or(1)) } else { height };
    let (left, top) = (MARGIN + width.max(12) + 4, MARGIN + height.max(12) + 4);
    let caption = format!("order {n}, {}; row x, column y holds x * y", counted(orbits.len(), "orbit"));
    let (right, bottom) = (left + n * width, top + n * height);
    let (full_width, full_height) = ((right + MARGIN).max(2 * MARGIN + 7 * caption.len()), bottom + 32);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{full_width}\" height=\"{full_height}\" viewBox=\"0 0 {full_width} {full_height}\" \
         font-family=\"sans-serif\" font-size=\"13\" text-anchor=\"middle\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
    );
    let mut cell = |(x, y): (usize, usize), (w, h): (usize, usize), element: usize, style: &str| {
        _ = write!(svg, "<rect x=\"{x}\" y=\"{y}\" width=\"{w}\" height=\"{h}\" fill=\"{}\"/>", fills[element]);
        if has_text {
            _ = write!(
                svg,
                "<text x=\"{}\" y=\"{}\"{style}>{}</text>",
                x + w / 2,
                y + h / 2 + 5,
                escaped(&names[element])
            );
        }
        svg.push('\n');
    };
    let order = orbits.concat();
    for (i, &x) in order.iter().enumerate() {
        checkpoint();
        cell((left + i * width, MARGIN), (width, height.max(12)), x, " font-weight=\"bold\"");
        cell((MARGIN, top + i * height), (width.max(12), height), x, " font-weight=\"bold\"");
        for (j, &y) in order.iter().enumerate() {
            cell((left + j * width, top + i * height), (width, height), table.op(x, y), "");
        }
    }
    let (mut lines, mut done) = (String::new(), 0);
    for size in [0].into_iter().chain(orbits.iter().map(Vec::len)) {
        done += size;
        _ = write!(lines, "M{} {MARGIN}V{bottom}M{MARGIN} {}H{right}", left + done * width, top + done * height);
    }
    let stroke = if has_text { 1.5 } else { 0.5 };
    _ = writeln!(svg, "<path d=\"{lines}\" fill=\"none\" stroke=\"#222\" stroke-width=\"{stroke}\"/>");
    _ = writeln!(
        svg,
        "<text x=\"{MARGIN}\" y=\"{}\" text-anchor=\"start\" font-size=\"12\" fill=\"#444\">{caption}</text>\n</svg>",
        bottom + 20
    );
    Ok(svg)
}
