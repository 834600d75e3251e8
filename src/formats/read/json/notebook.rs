//! Jupyter notebooks: the source and the outputs of each cell are texts of their own.

use super::value::{Json, Object};
use crate::formats::read::comments::{self, Language};
use crate::formats::read::error::Places;
use crate::formats::read::text::Piece;

/// The texts of a notebook, one after another.
#[derive(Debug, Default)]
pub(in crate::formats::read) struct Notebook {
    pub(in crate::formats::read) text: String,
    pub(in crate::formats::read) pieces: Vec<Piece>,
    pub(in crate::formats::read) places: Places,
    lines: usize,
}

/// A notebook keeps a text as one string or as a list of lines.
fn text(value: Json<'_>) -> Option<String> {
    value
        .string()
        .or_else(|| Some(value.each(Json::string)?.concat()))
}

/// An output comes in several forms. The plain one is taken, unless it only names an object, as in `<Math object>`.
fn output_text(output: &Object<'_>) -> Option<String> {
    let Some(data) = output.get("data").and_then(Json::object) else {
        return text(output.get("text")?);
    };
    let form = |name: &str| text(data.get(name)?);
    let plain = form("text/plain").filter(|plain| !plain.starts_with('<'));
    let json = || {
        data.get("application/json")
            .map(|value| value.0.replace('\n', " "))
    };
    plain
        .or_else(|| form("text/latex"))
        .or_else(|| form("text/markdown"))
        .or_else(json)
}

/// The extension that the kernel's source files have. Python and Sage are the usual kernels.
fn extension(notebook: &Object<'_>) -> String {
    let stated = || {
        notebook
            .get("metadata")?
            .object()?
            .get("language_info")?
            .object()?
            .string("file_extension")
    };
    stated().map_or("py".into(), |extension| {
        extension.trim_start_matches('.').to_lowercase()
    })
}

impl Notebook {
    fn add(&mut self, text: &str, language: Language, name: String) {
        let start = self.text.len();
        self.places.parts.push((self.lines + 1, name));
        self.text += &text.replace("\r\n", "\n");
        self.text += "\n\n";
        self.lines += self.text[start..].matches('\n').count();
        self.pieces.push(Piece {
            bytes: start..self.text.len(),
            language,
            is_listing: false,
        });
    }

    /// `None` if the text is not a notebook.
    pub(in crate::formats::read) fn parse(json: &str) -> Option<Notebook> {
        memchr::memmem::find(json.as_bytes(), b"\"nbformat\"")?;
        let whole = Json::first(json)
            .ok()?
            .object()
            .filter(|whole| whole.has(&["nbformat"]))?;
        // Before version 4, cells were kept in worksheets and their source was called `input`.
        let worksheet = || {
            whole
                .get("worksheets")?
                .array()?
                .first()?
                .object()?
                .get("cells")
        };
        let cells = whole.get("cells").or_else(worksheet)?.each(Json::object)?;
        let extension = extension(&whole);
        let mut notebook = Notebook::default();
        for (cell, number) in cells.iter().zip(1..) {
            let source = cell
                .get("source")
                .or(cell.get("input"))
                .and_then(text)
                .unwrap_or_default();
            let is_code = cell.string("cell_type").as_deref() == Some("code");
            let language = if is_code {
                Language::of(&extension, &source)
            } else {
                comments::FREE_TEXT
            };
            notebook.add(&source, language, format!("cell {number}"));
            let outputs = cell
                .get("outputs")
                .and_then(|outputs| outputs.each(Json::object))
                .unwrap_or_default();
            // A stream can be cut into several outputs anywhere, even within a table.
            let mut printed = String::new();
            for output in &outputs {
                let gap = if output.has(&["data"]) { "\n\n" } else { "" };
                printed += &format!("{gap}{}{gap}", output_text(output).unwrap_or_default());
            }
            notebook.add(
                printed.trim_start_matches('\n'),
                comments::FREE_TEXT,
                format!("the output of cell {number}"),
            );
        }
        Some(notebook)
    }
}
