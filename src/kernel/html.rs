//! Documents with tables, as HTML.
//!
//! Text keeps the colour of the theme, and a block of a partition shows as a translucent background, so that the tables
//! can be read on light and on dark themes.

use crate::formats::draw::svg::escaped;
use crate::formats::{counted, join};
use crate::present::document::{Block, Columns, Grid, Multiplication, Role, Styled};
use crate::present::layout::cut_notice;

/// The most rows of a table, and the most columns.
const MOST_ROWS: usize = 60;
const MOST_COLUMNS: usize = 40;
/// The most characters in a cell.
const LONGEST_CELL: usize = 400;

/// The red, green and blue of the blocks, in turn.
const TINTS: [&str; 8] = [
    "0, 135, 255",
    "255, 120, 0",
    "0, 175, 95",
    "215, 0, 175",
    "200, 170, 0",
    "135, 95, 255",
    "0, 175, 175",
    "225, 70, 70",
];
const RULE: &str = "1px solid #888";
const LEFT: &str = "text-align: left;";
const RIGHT: &str = "text-align: right;";

/// `None` if there is no table, since plain text is then as good.
pub(super) fn of(document: &[Block]) -> Option<String> {
    let is_table = |block: &Block| {
        matches!(
            block,
            Block::Columns(_) | Block::Grid(_) | Block::Multiplication(_)
        )
    };
    if !document.iter().any(is_table) {
        return None;
    }
    let parts: Vec<String> = document.iter().map(block).collect::<Option<_>>()?;
    // MathJax would otherwise typeset whatever stands between two dollar signs in the labels.
    Some(format!(
        "<div class=\"tex2jax_ignore mathjax_ignore\">{}</div>",
        parts.concat()
    ))
}

fn block(block: &Block) -> Option<String> {
    Some(match block {
        Block::Line(pieces) => paragraph(&join(pieces.iter().map(|piece| &piece.text), "")),
        Block::Passage(passage) => paragraph(&passage.text),
        Block::Columns(table) => columns(table),
        Block::Grid(table) => grid(table),
        Block::Multiplication(table) => multiplication(table),
        _ => return None,
    })
}

/// Text as text. JupyterLab looks for formulas in all of an output, but not within `code`.
fn text(text: &str) -> String {
    let (shown, more) = match text.char_indices().nth(LONGEST_CELL) {
        Some((end, _)) => (&text[..end], " …"),
        None => (text, ""),
    };
    let html = escaped(&shown.replace('\n', " ")) + more;
    if shown.contains(['$', '\\']) {
        format!("<code>{html}</code>")
    } else {
        html
    }
}

fn paragraph(content: &str) -> String {
    format!("<p>{}</p>", text(content))
}

fn cell(tag: &str, content: &str, style: &str) -> String {
    format!("<{tag} style=\"{style}\">{}</{tag}>", text(content))
}

fn role_style(role: Role) -> String {
    match role {
        Role::Block(number) => format!(
            "background-color: rgba({}, 0.28);",
            TINTS[number % TINTS.len()]
        ),
        Role::Yes => "color: #1a9c55;".into(),
        Role::No => "color: #d9534f;".into(),
        _ => String::new(),
    }
}

fn row(cells: impl IntoIterator<Item = String>) -> String {
    format!("<tr>{}</tr>", join(cells, ""))
}

/// `left_out` says what is cut, and how to get it.
fn table(
    header: Option<String>,
    rows: impl Iterator<Item = String>,
    left_out: Option<(String, &str)>,
) -> String {
    let header = header
        .map(|header| format!("<thead>{header}</thead>"))
        .unwrap_or_default();
    let notice = left_out.map(|(extent, remedy)| paragraph(&cut_notice(&extent, remedy)));
    let rows = join(rows, "");
    format!(
        "<table style=\"margin-left: 0;\">{header}<tbody>{rows}</tbody></table>{}",
        notice.unwrap_or_default()
    )
}

fn columns(columns: &Columns) -> String {
    let header = columns
        .header
        .as_ref()
        .map(|names| row(names.iter().map(|name| cell("th", name, LEFT))));
    let entry = |piece: &Styled| cell("td", &piece.text, &(role_style(piece.role) + LEFT));
    let rows = columns
        .rows
        .iter()
        .take(MOST_ROWS)
        .map(|pieces| row(pieces.iter().map(entry)));
    let is_cut = columns.rows.len() > MOST_ROWS;
    table(
        header,
        rows,
        is_cut.then(|| (format!("{} rows in all", columns.rows.len()), "print _")),
    )
}

fn grid(grid: &Grid) -> String {
    let line = |tag: &str, texts: &[String]| {
        let aligned = |(content, &is_numeric): (&String, &bool)| {
            cell(tag, content, if is_numeric { RIGHT } else { LEFT })
        };
        row(texts
            .iter()
            .zip(&grid.is_numeric)
            .take(MOST_COLUMNS)
            .map(aligned))
    };
    let header = grid.header.as_ref().map(|names| line("th", names));
    let shown = grid.rows.len().min(MOST_ROWS);
    let is_cut = shown < grid.row_count || grid.is_numeric.len() > MOST_COLUMNS;
    let extent = format!(
        "{} and {} in all",
        counted(grid.row_count, "row"),
        counted(grid.is_numeric.len(), "column")
    );
    table(
        header,
        grid.rows[..shown].iter().map(|texts| line("td", texts)),
        is_cut.then_some((extent, "print _")),
    )
}

fn multiplication(shown: &Multiplication) -> String {
    let Multiplication {
        table: rack,
        names,
        groups,
        remedy,
    } = shown;
    let blocks = match groups {
        Some(partition) => partition.blocks(),
        None => vec![(0..rack.order()).collect()],
    };
    // Each element, with whether a rule comes before it.
    let with_rules = blocks
        .iter()
        .flat_map(|block| block.iter().map(|&x| (x, x == block[0])));
    let elements: Vec<(usize, bool)> = with_rules.take(MOST_COLUMNS).collect();
    let entry = |tag: &str, z: usize, has_top_rule: bool, has_left_rule: bool| {
        let mut style = role_style(names[z].role) + "text-align: center; padding: 0.25em 0.55em;";
        if has_top_rule {
            style += &format!("border-top: {RULE};");
        }
        if has_left_rule {
            style += &format!("border-left: {RULE};");
        }
        cell(tag, &names[z].text, &style)
    };
    let headings = elements
        .iter()
        .map(|&(y, has_rule)| entry("th", y, false, has_rule));
    let header = row([cell("th", "*", "text-align: center;")]
        .into_iter()
        .chain(headings));
    let line = |&(x, has_top_rule): &(usize, bool)| {
        let products = elements
            .iter()
            .map(|&(y, has_rule)| entry("td", rack.op(x, y), has_top_rule, has_rule));
        // Jupyter's stripes would pass for different blocks.
        let cells = join(
            [entry("th", x, has_top_rule, false)]
                .into_iter()
                .chain(products),
            "",
        );
        format!("<tr style=\"background: none;\">{cells}</tr>")
    };
    let extent = format!("{} rows and columns of {}", elements.len(), rack.order());
    table(
        Some(header),
        elements.iter().map(line),
        (elements.len() < rack.order()).then_some((extent, remedy)),
    )
}
