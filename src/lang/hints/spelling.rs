//! The known name that a misspelt one was probably meant to be.

/// A name with this many bytes is no slip of the fingers, and would be slow to compare.
const TOO_LONG: usize = 100;

/// A slip may have one edit for this many letters, up to [`MOST_EDITS`].
const LETTERS_PER_EDIT: usize = 3;
const MOST_EDITS: usize = 2;

/// A shorter name must have its first letter right.
const SHORTEST_WITH_WRONG_INITIAL: usize = 5;

/// The known name that is closest, if any is close enough to be a slip. Between equally close
/// names, a question is preferred for a question and any other name otherwise, and then the first.
pub(crate) fn nearest<S: AsRef<str>>(name: &str, known: impl IntoIterator<Item = S>) -> Option<S> {
    if name.len() >= TOO_LONG {
        return None;
    }
    let typed = normalised(name);
    let is_question = name.starts_with("Is") || name.starts_with("is_") || name.ends_with('?');
    let mut close = Vec::new();
    for candidate in known {
        let spelling = normalised(candidate.as_ref());
        let edits = edits_between(&typed, &spelling);
        if edits <= edits_allowed(&typed, &spelling) {
            let only_one_is_question = candidate.as_ref().ends_with('?') != is_question;
            let distance = (edits, only_one_is_question);
            close.push((distance, candidate));
        }
    }
    let (_, closest) = close.into_iter().min_by_key(|&(distance, _)| distance)?;
    Some(closest)
}

/// The letters and digits of a name in lower case, without a leading `Is` or `is_`. Both
/// `IsTwoReductive` and `two_reductive?` become `tworeductive`.
fn normalised(name: &str) -> String {
    let stem = name
        .strip_prefix("Is")
        .or(name.strip_prefix("is_"))
        .unwrap_or(name);
    stem.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// The Damerau–Levenshtein distance between two normalised names. GAP ends many names with
/// `Quandle`, so that ending alone counts for nothing.
fn edits_between(typed: &str, known: &str) -> usize {
    if typed.strip_suffix("quandle") == Some(known) {
        return 0;
    }
    strsim::damerau_levenshtein(typed, known)
}

/// How many edits still count as a slip. More edits, or another first letter, tend to make another
/// notion: `bijective` is no slip for `injective`.
fn edits_allowed(typed: &str, known: &str) -> usize {
    let length = typed.chars().count();
    let begin_alike = typed.chars().next() == known.chars().next();
    if begin_alike {
        (length / LETTERS_PER_EDIT).min(MOST_EDITS)
    } else if length >= SHORTEST_WITH_WRONG_INITIAL {
        1
    } else {
        0
    }
}
