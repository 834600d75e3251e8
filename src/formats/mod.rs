//! Quandles with their users' labels, and the files and pictures that hold them.

pub(crate) mod axioms;
pub(crate) mod decode;
pub(crate) mod draw;
pub(crate) mod input;
mod label;
mod labelled;
pub(crate) mod latex;
pub(crate) mod notation;
pub(crate) mod read;
pub(crate) mod write;

pub(crate) use label::Label;
pub(crate) use labelled::{Labelled, Labels, Origin, group_position};

/// Which translations of a table are the automorphisms: its rows (left, as in the paper) or its columns (right).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Left,
    Right,
}

impl Side {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Side::Left => "left",
            Side::Right => "right",
        }
    }

    pub(crate) fn other(self) -> Side {
        match self {
            Side::Left => Side::Right,
            Side::Right => Side::Left,
        }
    }

    pub(crate) fn named(name: &str) -> Option<Side> {
        [Side::Left, Side::Right]
            .into_iter()
            .find(|side| side.name() == name)
    }
}

/// The items as text, with a separator between them.
pub(crate) fn join(
    items: impl IntoIterator<Item = impl std::fmt::Display>,
    separator: &str,
) -> String {
    use std::fmt::Write;
    let mut text = String::new();
    for (i, item) in items.into_iter().enumerate() {
        crate::control::checkpoint();
        crate::memory::require_copy(&text);
        _ = write!(text, "{}{item}", if i == 0 { "" } else { separator });
    }
    text
}

/// "1 orbit", "2 orbits".
pub(crate) fn counted(count: impl std::fmt::Display, noun: &str) -> String {
    let count = count.to_string();
    match (count.as_str(), noun.strip_suffix("ry")) {
        ("1", _) => format!("1 {noun}"),
        (_, Some(stem)) => format!("{count} {stem}ries"),
        _ => format!("{count} {noun}s"),
    }
}
