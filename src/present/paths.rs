//! Completes a half-typed path, spelled so that qsh reads it back as the same path.

use std::path::{self, Path, PathBuf};

use crate::lang::syntax::{self, Literal, Node};

/// One way to go on from what has been typed.
#[derive(Debug)]
pub(crate) struct Completion {
    /// How it is listed.
    pub(crate) display: String,
    pub(crate) replacement: String,
}

/// Completions for the text of a string that is still open, given with its opening quote. Each replaces all that
/// follows the quote.
pub(super) fn in_string(open_string: &str) -> Vec<Completion> {
    let Some(typed) = content(open_string) else {
        return Vec::new();
    };
    let mut candidates = starting_with(&typed);
    for candidate in &mut candidates {
        candidate.replacement = escaped(&candidate.replacement);
    }
    candidates
}

/// Completions for the argument of a directive, which is the rest of its line and has no escapes.
pub(super) fn in_directive(typed: &str) -> Vec<Completion> {
    let mut candidates = starting_with(typed);
    candidates.retain(|candidate| !candidate.replacement.contains(char::is_control));
    candidates
}

/// What the string would hold if it were closed here.
fn content(open_string: &str) -> Option<String> {
    let expr = syntax::parse_expression(0, &format!("{open_string}\"")).ok()?;
    let Node::Literal(Literal::Str(text)) = &expr.node else {
        return None;
    };
    Some(text.to_string())
}

/// The text as it is written between the quotes of a string.
fn escaped(text: &str) -> String {
    let mut spelling = String::new();
    for c in text.chars() {
        // A string that opens with a curly quote would end at one.
        let needs_code = c.is_control() || c == '”';
        match c {
            '"' | '\\' => spelling.extend(['\\', c]),
            '\n' => spelling += "\\n",
            '\t' => spelling += "\\t",
            _ if needs_code => spelling += &format!("\\u{:04x}", u32::from(c)),
            _ => spelling.push(c),
        }
    }
    spelling
}

/// The folder on disk that a typed one means.
fn located(folder: &str) -> PathBuf {
    match (folder.strip_prefix("~/"), std::env::home_dir()) {
        (Some(rest), Some(home)) => home.join(rest),
        _ => Path::new(".").join(folder),
    }
}

/// The paths that go on from `typed` within its last folder, in order. A folder ends in a slash.
fn starting_with(typed: &str) -> Vec<Completion> {
    let name_start = typed
        .rfind(path::is_separator)
        .map_or(0, |separator| separator + 1);
    let (folder, prefix) = typed.split_at(name_start);
    let Ok(entries) = located(folder).read_dir() else {
        return Vec::new();
    };
    let mut candidates = Vec::new();
    for entry in entries.flatten() {
        // A name that is not Unicode cannot be written in a string.
        let Ok(mut name) = entry.file_name().into_string() else {
            continue;
        };
        if !name.starts_with(prefix) {
            continue;
        }
        if entry.path().is_dir() {
            name.push('/');
        }
        candidates.push(Completion {
            display: escaped(&name),
            replacement: format!("{folder}{name}"),
        });
    }
    candidates.sort_by(|a, b| a.replacement.cmp(&b.replacement));
    candidates
}
