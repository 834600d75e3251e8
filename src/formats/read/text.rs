//! Free text and source code: comments are set aside, and the rest is scanned.

use std::ops::Range;

use super::comments::{self, Language};
use super::document::Document;
use super::scan::{self, Latex, Style};
use super::stated;
use crate::algebra::LimitExceeded;

/// LaTeX environments whose content is not LaTeX.
const LISTINGS: &[&str] = &[
    "verbatim",
    "verbatim*",
    "Verbatim",
    "lstlisting",
    "minted",
    "alltt",
    "sageblock",
];

/// A stretch of a text that is all in one language.
#[derive(Debug)]
pub(super) struct Piece {
    pub(super) bytes: Range<usize>,
    pub(super) language: Language,
    /// A listing is never LaTeX, whatever it holds.
    pub(super) is_listing: bool,
}

/// The content of the first listing that starts at or after `from`.
fn next_listing(text: &str, from: usize) -> Option<Range<usize>> {
    const BEGIN: &str = "\\begin{";
    memchr::memmem::find_iter(&text.as_bytes()[from..], BEGIN).find_map(|at| {
        let (line, rest) = text.split_at(from + at);
        let name = LISTINGS.iter().find(|&name| {
            rest[BEGIN.len()..]
                .strip_prefix(name)
                .is_some_and(|after| after.starts_with('}'))
        })?;
        if line.rsplit('\n').next()?.trim_start().starts_with('%') {
            return None;
        }
        let start = BEGIN.len() + name.len() + 1;
        let len = rest[start..]
            .find(&format!("\\end{{{name}}}"))
            .unwrap_or(rest.len() - start);
        Some(line.len() + start..line.len() + start + len)
    })
}

/// Cuts the listings out of a text.
fn pieces(text: &str, language: Language) -> Vec<Piece> {
    let mut pieces = Vec::new();
    let mut done = 0;
    while let Some(listing) = next_listing(text, done).filter(|_| !language.is_code()) {
        pieces.push(Piece {
            bytes: done..listing.start,
            language,
            is_listing: false,
        });
        done = listing.end;
        pieces.push(Piece {
            bytes: listing,
            language: comments::FREE_TEXT,
            is_listing: true,
        });
    }
    pieces.push(Piece {
        bytes: done..text.len(),
        language,
        is_listing: false,
    });
    pieces
}

/// Moves the comments to the margin. Spaces take their place, so that offsets and lines stay as they were.
fn without_comments(text: String, pieces: &[Piece], document: &mut Document) -> String {
    let mut comments: Vec<Range<usize>> = Vec::new();
    for Piece {
        bytes, language, ..
    } in pieces
    {
        let within = language.comments(&text[bytes.clone()]);
        comments.extend(
            within
                .iter()
                .map(|comment| bytes.start + comment.start..bytes.start + comment.end),
        );
    }
    if comments.is_empty() {
        return text;
    }
    let (mut line, mut counted) = (1, 0);
    for comment in &comments {
        line += memchr::memchr_iter(b'\n', &text.as_bytes()[counted..comment.start]).count();
        counted = comment.start;
        document.margin.push((line, text[comment.clone()].into()));
    }
    let mut bytes = text.into_bytes();
    for index in comments.into_iter().flatten() {
        if bytes[index] != b'\n' {
            bytes[index] = b' ';
        }
    }
    String::from_utf8(bytes).expect("whole characters were replaced")
}

/// A text in one language.
pub(super) fn parse(text: String, language: Language) -> Result<Document, LimitExceeded> {
    let pieces = pieces(&text, language);
    let mut document = Document {
        statements: stated::statements(&text),
        ..Document::default()
    };
    let text = without_comments(text, &pieces, &mut document);
    let latex = Latex::of(&text);
    for piece in pieces {
        let style = Style {
            latex: latex.filter(|_| !piece.is_listing),
            is_code: language.is_code() || piece.is_listing,
        };
        let partnerless = (document.unclosed, document.unopened);
        scan::scan(
            &text[piece.bytes.clone()],
            piece.bytes.start,
            style,
            &mut document,
        )?;
        // A listing is often an excerpt, whose brackets need not match.
        if piece.is_listing {
            (document.unclosed, document.unopened) = partnerless;
        }
    }
    document.is_latex = latex.is_some();
    Ok(document)
}

/// A text whose pieces have nothing to do with each other, as the cells of a notebook.
pub(super) fn parse_apart(text: String, pieces: &[Piece]) -> Result<Document, LimitExceeded> {
    let mut document = Document {
        statements: stated::statements(&text),
        ..Document::default()
    };
    let text = without_comments(text, pieces, &mut document);
    for piece in pieces {
        let content = &text[piece.bytes.clone()];
        let style = Style {
            latex: Latex::of(content),
            is_code: piece.language.is_code(),
        };
        scan::scan(content, piece.bytes.start, style, &mut document)?;
    }
    Ok(document)
}

/// The margin of a document as a document of its own, with the same line numbers.
pub(super) fn parse_margin(mut margin: Vec<(usize, String)>) -> Result<Document, LimitExceeded> {
    margin.sort_by_key(|(line, _)| *line);
    let (mut text, mut reached) = (String::new(), 1);
    for (line, remark) in margin {
        text += &"\n".repeat(line.saturating_sub(reached));
        text += remark.trim_start_matches(['#', '%', '/', '*', '-']);
        text.push(' ');
        reached = reached.max(line) + remark.matches('\n').count();
    }
    let mut document = Document::default();
    let latex = Latex::of(&text)
        .filter(|latex| *latex == Latex::Arrays)
        .map(|_| Latex::ArraysAmongLists);
    scan::scan(
        &text,
        0,
        Style {
            latex,
            is_code: true,
        },
        &mut document,
    )?;
    Ok(document)
}
