//! Graphs in Graphviz's DOT language.

use std::fmt::Write;

use super::colour;
use crate::algebra::LimitExceeded;
use crate::control::checkpoint;
use crate::formats::{Label, Labelled};
use crate::limits::PICTURE_SIZE;

/// Longer names are broken into lines, since Graphviz refuses a very wide node.
const LINE_LENGTH: usize = 60;

/// Breaks a line at the first space past its length, or anywhere past twice that.
fn wrapped(text: &str) -> String {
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

fn quoted(text: impl ToString) -> String {
    let lines = wrapped(&text.to_string());
    let escaped = lines
        .replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
        .replace('\n', "\\n");
    format!("\"{escaped}\"")
}

fn start(settings: &str) -> String {
    let font = "fontname=\"Helvetica\"";
    format!(
        "digraph {{\n  graph [{font}, {settings}];\n  node [{font}, shape=box, style=\"rounded,filled\"];\n  edge [{font}];\n"
    )
}

/// An arrow y → g * y for each generator g that acts, in its own colour, with a box around each orbit.
pub(crate) fn action(q: &Labelled) -> Result<String, LimitExceeded> {
    PICTURE_SIZE.check(&q.form.order())?;
    let (table, names) = (q.table()?, q.all_labels()?);
    let mut dot = start("label=\"an arrow marked x leads from y to x * y, for generators x\"");
    for (kind, orbit) in table.orbits().blocks().iter().enumerate() {
        _ = writeln!(
            dot,
            "  subgraph cluster_{kind} {{\n    label=\"\"; color=\"#999999\"; style=rounded;"
        );
        for &x in orbit {
            _ = writeln!(
                dot,
                "    n{x} [label={}, fillcolor=\"{}\"];",
                quoted(&names[x]),
                colour(kind, 0.0, 0.85)
            );
        }
        dot.push_str("  }\n");
    }
    for (kind, x) in table.lmlt_generators().enumerate() {
        checkpoint();
        let ink = colour(kind, 0.0, 0.35);
        for (y, image) in (0..table.order())
            .map(|y| (y, table.op(x, y)))
            .filter(|(y, image)| y != image)
        {
            let is_swap = table.op(x, image) == y;
            if !is_swap || y < image {
                let heads = if is_swap { ", dir=both" } else { "" };
                _ = writeln!(
                    dot,
                    "  n{y} -> n{image} [label={}, color=\"{ink}\", fontcolor=\"{ink}\"{heads}];",
                    quoted(&names[x])
                );
            }
        }
    }
    Ok(dot + "}\n")
}

/// Each fibre of a map in a box, above its image.
pub(crate) fn fibres(fibres: &[(Label, Vec<Label>)]) -> String {
    let mut dot = start("compound=true, ranksep=0.15, nodesep=0.15");
    for (kind, (image, fibre)) in fibres.iter().enumerate() {
        let fill = colour(kind, 0.0, 0.85);
        _ = writeln!(
            dot,
            "  subgraph cluster_{kind} {{\n    color=\"#999999\"; style=rounded;"
        );
        for (i, x) in fibre.iter().enumerate() {
            _ = writeln!(
                dot,
                "    s{kind}_{i} [label={}, fillcolor=\"{fill}\"];",
                quoted(x)
            );
        }
        // Invisible edges stack the fibre in a column.
        (1..fibre.len())
            .for_each(|i| _ = writeln!(dot, "    s{kind}_{} -> s{kind}_{i} [style=invis];", i - 1));
        _ = writeln!(
            dot,
            "  }}\n  {{ rank=sink; t{kind} [label={}, shape=ellipse, fillcolor=\"{fill}\"]; }}",
            quoted(image)
        );
        _ = writeln!(
            dot,
            "  s{kind}_{} -> t{kind} [ltail=cluster_{kind}, minlen=2];",
            fibre.len() - 1
        );
    }
    dot + "}\n"
}

/// A member of an ordered set. Nodes of one size get one colour.
#[derive(Debug)]
pub(crate) struct Node {
    pub(crate) name: String,
    pub(crate) size: usize,
}

/// The Hasse diagram of distinct things under the order `below`, least at the bottom. The caption states that order
/// with the words of `relation`, such as "refines".
pub(crate) fn hasse(
    nodes: &[Node],
    relation: &str,
    below: impl Fn(usize, usize) -> bool,
) -> String {
    let mut dot = start(&format!(
        "rankdir=BT, label=\"a path leads up from A to B when A {relation} B\""
    ));
    let mut sizes: Vec<usize> = nodes.iter().map(|node| node.size).collect();
    sizes.sort_unstable();
    sizes.dedup();
    for (i, node) in nodes.iter().enumerate() {
        let kind = sizes.partition_point(|&size| size < node.size);
        _ = writeln!(
            dot,
            "  n{i} [label={}, fillcolor=\"{}\"];",
            quoted(&node.name),
            colour(kind, 0.0, 0.88)
        );
    }
    let all = 0..nodes.len();
    let under: Vec<Vec<bool>> = all
        .clone()
        .map(|i| {
            all.clone()
                .inspect(|_| checkpoint())
                .map(|j| i != j && below(i, j))
                .collect()
        })
        .collect();
    for i in all.clone() {
        checkpoint();
        let above: Vec<usize> = all.clone().filter(|&j| under[i][j]).collect();
        for &j in above
            .iter()
            .filter(|&&j| !above.iter().any(|&k| under[k][j]))
        {
            _ = writeln!(dot, "  n{i} -> n{j} [arrowhead=none];");
        }
    }
    dot + "}\n"
}
