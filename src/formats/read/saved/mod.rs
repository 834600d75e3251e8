//! The layouts that `save` writes, read strictly and one line at a time, so that a file of any size comes back.
//!
//! Every function here gives `None` at the first thing that `save` would not have written. Such a file has been edited
//! or damaged, and goes to the reader for its format in general, which says what is wrong with it.

mod headed;
mod nested;

use std::io::BufRead;

use super::table::Table;
use crate::algebra::rack::Axioms;
use crate::control::checkpoint;
use crate::formats::Side;
use crate::formats::write::RACKS_MARK;

/// The lines of a stream.
struct Lines<R> {
    stream: R,
    /// The last line that was read, without its end, and its number.
    current: String,
    number: usize,
    is_over: bool,
    /// What the first line says that the file holds.
    axioms: Axioms,
}

impl<R: BufRead> Lines<R> {
    /// Moves to the next line, which is empty past the end. `None` if the stream fails or is not UTF-8.
    fn advance(&mut self) -> Option<&str> {
        checkpoint();
        self.current.clear();
        self.is_over = self.stream.read_line(&mut self.current).ok()? == 0;
        self.current
            .truncate(self.current.trim_end_matches(['\n', '\r']).len());
        self.number += 1;
        Some(&self.current)
    }

    /// Moves to the next line that is not blank, or to the end.
    fn advance_past_blanks(&mut self) -> Option<&str> {
        while self.advance()?.is_empty() && !self.is_over {}
        Some(&self.current)
    }

    fn finish(&mut self) -> Option<()> {
        self.advance_past_blanks()?;
        self.is_over.then_some(())
    }
}

/// The first line of a `.txt` or `.g` file, of a `.tex` file, and of a `.json` file. A file of quandles is in version 1
/// of the formats, and one with racks in version 2.
fn first_lines(side: Side, axioms: Axioms) -> [String; 3] {
    let (mark, version) = match axioms {
        Axioms::Quandle => ("", "1"),
        Axioms::Rack => (RACKS_MARK, r#"2, "holds": "racks""#),
    };
    let (name, translations) = (
        side.name(),
        if side == Side::Left {
            "rows"
        } else {
            "columns"
        },
    );
    [
        format!("# side: {name} (the {translations} are the translations){mark}"),
        format!("% side: {name} (the {translations} are the translations){mark}"),
        format!(r#"{{"format": "qsh", "version": {version}, "side": "{name}", "quandles": ["#),
    ]
}

/// The tables of a file and what it says that they are, if it is exactly as `save` writes one.
pub(super) fn read(mut stream: impl BufRead) -> Option<(Vec<Table>, Axioms)> {
    const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();
    if stream.fill_buf().ok()?.starts_with(BYTE_ORDER_MARK) {
        stream.consume(BYTE_ORDER_MARK.len());
    }
    let start = stream.fill_buf().ok()?;
    if let Some((delimiter, axioms)) = headed::csv_delimiter(start) {
        return Some((headed::csv(stream, delimiter)?, axioms));
    }
    let is_first = |line: &String| start.starts_with(line.as_bytes());
    let kinds =
        [Axioms::Rack, Axioms::Quandle].map(|axioms| [(Side::Left, axioms), (Side::Right, axioms)]);
    let mut kinds = kinds.into_iter().flatten();
    let (side, axioms) =
        kinds.find(|&(side, axioms)| first_lines(side, axioms).iter().any(is_first))?;
    let mut lines = Lines {
        stream,
        current: String::new(),
        number: 0,
        is_over: false,
        axioms,
    };
    let first = lines.advance()?.to_string();
    lines.advance()?;
    let [comment, latex_comment, json_opening] = first_lines(side, axioms);
    let tables = if first == comment && lines.current.starts_with("return") {
        nested::gap(&mut lines, side)
    } else if first == comment {
        headed::text(&mut lines, side)
    } else if first == latex_comment {
        headed::latex(&mut lines, side)
    } else if first == json_opening {
        nested::json(&mut lines, side)
    } else {
        None
    };
    Some((tables?, axioms))
}
