//! The layouts that `save` writes, read strictly and one line at a time, so that a file of any size comes back.
//!
//! Every function here gives `None` at the first thing that `save` would not have written. Such a file has been edited
//! or damaged, and goes to the reader for its format in general, which says what is wrong with it.

mod headed;
mod nested;

use std::io::BufRead;

use super::table::Table;
use crate::control::checkpoint;
use crate::formats::Side;

/// The lines of a stream.
struct Lines<R> {
    stream: R,
    /// The last line that was read, without its end, and its number.
    current: String,
    number: usize,
    is_over: bool,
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

/// The first line of a `.txt` or `.g` file, of a `.tex` file, and of a `.json` file, in version 1 of the formats.
fn first_lines(side: Side) -> [String; 3] {
    let (name, translations) = (
        side.name(),
        if side == Side::Left {
            "rows"
        } else {
            "columns"
        },
    );
    [
        format!("# side: {name} (the {translations} are the translations)"),
        format!("% side: {name} (the {translations} are the translations)"),
        format!(r#"{{"format": "qsh", "version": 1, "side": "{name}", "quandles": ["#),
    ]
}

/// The tables of a file, if it is exactly as `save` writes one.
pub(super) fn read(mut stream: impl BufRead) -> Option<Vec<Table>> {
    const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();
    if stream.fill_buf().ok()?.starts_with(BYTE_ORDER_MARK) {
        stream.consume(BYTE_ORDER_MARK.len());
    }
    let start = stream.fill_buf().ok()?;
    if let Some(delimiter) = headed::csv_delimiter(start) {
        return headed::csv(stream, delimiter);
    }
    let is_first = |line: &String| start.starts_with(line.as_bytes());
    let side = [Side::Left, Side::Right]
        .into_iter()
        .find(|&side| first_lines(side).iter().any(is_first))?;
    let mut lines = Lines {
        stream,
        current: String::new(),
        number: 0,
        is_over: false,
    };
    let first = lines.advance()?.to_string();
    lines.advance()?;
    let [comment, latex_comment, json_opening] = first_lines(side);
    if first == comment && lines.current.starts_with("return") {
        nested::gap(&mut lines, side)
    } else if first == comment {
        headed::text(&mut lines, side)
    } else if first == latex_comment {
        headed::latex(&mut lines, side)
    } else if first == json_opening {
        nested::json(&mut lines, side)
    } else {
        None
    }
}
