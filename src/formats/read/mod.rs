//! One reader for tables in any layout, in four steps. `docs/files.md` gives the rules.
//!
//! 1. `scan` cuts the text into cells, rows and lists, whatever the punctuation.
//! 2. `find`, with `layout`, picks out the square grids and their headers.
//! 3. `naming` finds the labels and turns cells into positions.
//! 4. `sides` checks the axioms, and settles whether rows or columns are the translations.

mod document;
mod find;
mod layout;
mod naming;
mod scan;
mod sides;
mod stated;
#[cfg(test)]
mod tests;
use std::rc::Rc;

use super::decode::Decoded;
use super::{Labelled, Side};
use crate::algebra::LimitExceeded;

#[derive(Debug, thiserror::Error)]
pub(crate) enum ReadError {
    #[error("line {line}: {cause}")]
    Damaged { line: usize, cause: String },
    #[error("no table was found: expected a square grid, nested lists, or translations in cycle notation")]
    NoTable,
    #[error(transparent)]
    Limit(#[from] LimitExceeded),
}

#[derive(Debug)]
pub(crate) struct Reading {
    pub(crate) quandles: Vec<Rc<Labelled>>,
    /// Whatever had to be assumed.
    pub(crate) note: Option<String>,
}

/// Every table in the text. `spreadsheet` selects the quoting of CSV, where a backslash is an ordinary character.
pub(crate) fn tables(file: Decoded, spreadsheet: bool, side: Option<Side>) -> Result<Reading, ReadError> {
    let document = scan::scan(&file.text, spreadsheet)?;
    drop(file.text);
    let mut finder = layout::Tally::new(&document);
    let (grids, passed_over) = find::grids(&document, &mut finder)?;
    let (quandles, mut remarks) = sides::settle(&document, &grids, &mut finder, side)?;
    remarks.extend(passed_over);
    let is_foreign =
        |q: &Rc<Labelled>| q.all_labels().is_ok_and(|labels| labels.iter().any(|label| !label.spelling().is_ascii()));
    if file.guessed && quandles.iter().any(is_foreign) {
        remarks.push(
            "the file is not Unicode, so its labels were read as Windows-1252; save it as UTF-8 if they look wrong"
                .into(),
        );
    }
    Ok(Reading { quandles, note: (side.is_none() && !remarks.is_empty()).then(|| remarks.join("; ")) })
}
