//! The commands, a file for each topic. One entry gives a command its name, arity, help, reference page and test.

mod arguments;
mod ask;
mod build;
mod collections;
mod compare;
mod cover;
mod derive;
mod extremes;
mod files;
mod from_groups;
mod graphs;
mod groups;
mod lattices;
mod look;
mod maps;
mod rows;
mod search;
mod typesetting;

pub(crate) use arguments::Call;

use super::{Result, Value};
use crate::formats::join;

#[derive(Debug)]
pub(crate) struct Command {
    /// Each way to call it, as `name(a, b)`. The number of arguments is read from these.
    pub(crate) usage: &'static [&'static str],
    /// What it gives, in a sentence or two.
    pub(crate) about: &'static str,
    /// Code, and the text of its last value. The tests run it.
    pub(crate) example: (&'static str, &'static str),
    pub(super) run: fn(&mut Call<'_>) -> Result<Value>,
}

#[derive(Debug)]
pub(crate) struct Topic {
    pub(crate) name: &'static str,
    pub(crate) commands: &'static [Command],
}

pub(crate) const TOPICS: &[Topic] = &[
    Topic {
        name: "Build",
        commands: build::COMMANDS,
    },
    Topic {
        name: "Derive",
        commands: derive::COMMANDS,
    },
    Topic {
        name: "Look",
        commands: look::COMMANDS,
    },
    Topic {
        name: "Groups",
        commands: groups::COMMANDS,
    },
    Topic {
        name: "Ask",
        commands: ask::COMMANDS,
    },
    Topic {
        name: "Maps",
        commands: maps::COMMANDS,
    },
    Topic {
        name: "Covers",
        commands: cover::COMMANDS,
    },
    Topic {
        name: "Compare",
        commands: compare::COMMANDS,
    },
    Topic {
        name: "Lattices",
        commands: lattices::COMMANDS,
    },
    Topic {
        name: "From groups",
        commands: from_groups::COMMANDS,
    },
    Topic {
        name: "Files",
        commands: files::COMMANDS,
    },
    Topic {
        name: "Search",
        commands: search::COMMANDS,
    },
    Topic {
        name: "Lists",
        commands: collections::COMMANDS,
    },
];

pub(crate) fn all() -> impl Iterator<Item = &'static Command> {
    TOPICS.iter().flat_map(|topic| topic.commands)
}

pub(crate) fn named(name: &str) -> Option<&'static Command> {
    all().find(|command| command.name() == name)
}

impl Command {
    pub(crate) fn name(&self) -> &'static str {
        self.usage[0].split('(').next().unwrap_or_default()
    }

    pub(crate) fn takes(&self, count: usize) -> bool {
        self.usage
            .iter()
            .any(|usage| usage.bytes().filter(|&byte| byte == b',').count() + 1 == count)
    }

    pub(crate) fn usage_hint(&self) -> String {
        let example = self
            .example
            .0
            .lines()
            .rfind(|line| line.contains(self.name()))
            .unwrap_or_default();
        format!(
            "write {}, as in `{example}`",
            join(self.usage.iter().map(|usage| format!("`{usage}`")), " or ")
        )
    }
}
