//! Graphs in Graphviz's DOT language.

use std::fmt::Write;

use super::colour;
use super::hasse::Hasse;
use crate::algebra::{LimitExceeded, Rack};
use crate::control::checkpoint;
use crate::formats::{Label, Labelled};
use crate::limits::PICTURE_SIZE;

/// Longer names are broken into lines, since Graphviz refuses a very wide node.
const LINE_LENGTH: usize = 60;

/// The lightness of an element's box and of an arrow.
const ELEMENT_LIGHTNESS: f64 = 0.85;
const ARROW_LIGHTNESS: f64 = 0.35;

/// Breaks a line at the first space past its length, or anywhere past twice that.
pub(super) fn wrapped(text: &str) -> String {
    let mut lines = String::new();
    let mut column = 0;
    for c in text.chars() {
        if c == '\n' || (c == ' ' && column >= LINE_LENGTH) {
            lines.push('\n');
            column = 0;
            continue;
        }
        if column >= 2 * LINE_LENGTH {
            lines.push('\n');
            column = 0;
        }
        lines.push(c);
        column += 1;
    }
    lines
}

/// The text as a DOT string. Graphviz reads HTML entities in it, so `&` is escaped too.
fn quoted(text: impl ToString) -> String {
    let lines = wrapped(&text.to_string());
    let escaped = lines
        .replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
        .replace('\n', "\\n");
    format!("\"{escaped}\"")
}

/// The first lines of a graph, with these settings for the whole of it.
fn start(settings: &str) -> String {
    let font = "fontname=\"Helvetica\"";
    format!(
        "digraph {{\n  graph [{font}, {settings}];\n  node [{font}, shape=box, style=\"rounded,filled\"];\n  edge [{font}];\n"
    )
}

/// An arrow y → g * y for each generator g that acts, in its own colour, with a box around each orbit.
pub(crate) fn action(q: &Labelled) -> Result<String, LimitExceeded> {
    PICTURE_SIZE.check(&q.form.order())?;
    let table = q.table()?;
    let names = q.all_labels()?;
    let mut dot = start("label=\"an arrow marked x leads from y to x * y, for generators x\"");
    for (kind, orbit) in table.orbits().blocks().iter().enumerate() {
        write_orbit(kind, orbit, &names, &mut dot);
    }
    for (kind, x) in table.lmlt_generators().enumerate() {
        checkpoint();
        let ink = colour(kind, 0.0, ARROW_LIGHTNESS);
        let name = quoted(&names[x]);
        let style = format!("label={name}, color=\"{ink}\", fontcolor=\"{ink}\"");
        write_translation(table, x, &style, &mut dot);
    }
    Ok(dot + "}\n")
}

/// A box around the nodes of an orbit. The node of x is `n{x}`.
fn write_orbit(kind: usize, orbit: &[usize], names: &[Label], dot: &mut String) {
    let fill = colour(kind, 0.0, ELEMENT_LIGHTNESS);
    _ = writeln!(dot, "  subgraph cluster_{kind} {{");
    dot.push_str("    label=\"\"; color=\"#999999\"; style=rounded;\n");
    for &x in orbit {
        let name = quoted(&names[x]);
        _ = writeln!(dot, "    n{x} [label={name}, fillcolor=\"{fill}\"];");
    }
    dot.push_str("  }\n");
}

/// The arrows of L_x. A fixed point gets none, and a transposition gets one with two heads.
fn write_translation(table: &Rack, x: usize, style: &str, dot: &mut String) {
    for y in 0..table.order() {
        let image = table.op(x, y);
        let comes_back = table.op(x, image) == y;
        if !comes_back {
            _ = writeln!(dot, "  n{y} -> n{image} [{style}];");
        } else if y < image {
            _ = writeln!(dot, "  n{y} -> n{image} [{style}, dir=both];");
        }
    }
}

/// Each fibre of a map in a box, above its image. No fibre is empty.
pub(crate) fn fibres(fibres: &[(Label, Vec<Label>)]) -> String {
    let mut dot = start("compound=true, ranksep=0.15, nodesep=0.15");
    for (kind, (image, fibre)) in fibres.iter().enumerate() {
        write_fibre(kind, image, fibre, &mut dot);
    }
    dot + "}\n"
}

/// The nodes of the fibre are `s{kind}_{i}`, for "source", and that of its image is `t{kind}`, for "target".
fn write_fibre(kind: usize, image: &Label, fibre: &[Label], dot: &mut String) {
    let fill = colour(kind, 0.0, ELEMENT_LIGHTNESS);
    _ = writeln!(dot, "  subgraph cluster_{kind} {{");
    dot.push_str("    color=\"#999999\"; style=rounded;\n");
    for (i, x) in fibre.iter().enumerate() {
        let name = quoted(x);
        _ = writeln!(dot, "    s{kind}_{i} [label={name}, fillcolor=\"{fill}\"];");
    }
    // Invisible edges stack the fibre in a column.
    let last = fibre.len() - 1;
    for i in 0..last {
        let next = i + 1;
        _ = writeln!(dot, "    s{kind}_{i} -> s{kind}_{next} [style=invis];");
    }
    dot.push_str("  }\n");

    let name = quoted(image);
    let style = format!("label={name}, shape=ellipse, fillcolor=\"{fill}\"");
    _ = writeln!(dot, "  {{ rank=sink; t{kind} [{style}]; }}");
    _ = writeln!(
        dot,
        "  s{kind}_{last} -> t{kind} [ltail=cluster_{kind}, minlen=2];"
    );
}

pub(crate) fn hasse(diagram: &Hasse) -> String {
    let mut dot = start(&format!("rankdir=BT, label=\"{}\"", diagram.caption));
    for (i, node) in diagram.nodes.iter().enumerate() {
        let (name, fill) = (quoted(&node.name), diagram.fill(i));
        _ = writeln!(dot, "  n{i} [label={name}, fillcolor=\"{fill}\"];");
    }
    for (i, j) in &diagram.covers {
        _ = writeln!(dot, "  n{i} -> n{j} [arrowhead=none];");
    }
    dot + "}\n"
}
