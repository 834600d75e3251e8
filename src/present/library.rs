//! All the commands, by the topics that `help` and the manual show.

use crate::lang::commands::{
    abelian, ask, build, collections, combining, commutators, compare, conjugacy, cover, derive,
    files, from_groups, groups, integers, lattices, look, maps, mesh_parts, search, sorting,
    structure, subgroups,
};
use crate::lang::eval::Command;

#[derive(Debug)]
pub(super) struct Topic {
    pub(super) name: &'static str,
    /// The entries of each file that contributes.
    parts: &'static [&'static [Command]],
}

pub(super) const TOPICS: &[Topic] = &[
    Topic {
        name: "Build",
        parts: &[build::COMMANDS],
    },
    Topic {
        name: "Derive",
        parts: &[derive::COMMANDS],
    },
    Topic {
        name: "Look",
        parts: &[look::COMMANDS, mesh_parts::COMMANDS],
    },
    Topic {
        name: "Groups",
        parts: &[groups::COMMANDS, conjugacy::COMMANDS],
    },
    Topic {
        name: "Subgroups",
        parts: &[subgroups::COMMANDS],
    },
    Topic {
        name: "Ask",
        parts: &[ask::COMMANDS],
    },
    Topic {
        name: "Maps",
        parts: &[maps::COMMANDS],
    },
    Topic {
        name: "Covers",
        parts: &[cover::COMMANDS],
    },
    Topic {
        name: "Compare",
        parts: &[compare::COMMANDS],
    },
    Topic {
        name: "Lattices",
        parts: &[lattices::COMMANDS],
    },
    Topic {
        name: "Commutators",
        parts: &[structure::COMMANDS, commutators::COMMANDS],
    },
    Topic {
        name: "From groups",
        parts: &[from_groups::COMMANDS],
    },
    Topic {
        name: "Files",
        parts: &[files::COMMANDS, super::commands::COMMANDS],
    },
    Topic {
        name: "Search",
        parts: &[search::COMMANDS, abelian::COMMANDS],
    },
    Topic {
        name: "Integers",
        parts: &[integers::COMMANDS],
    },
    Topic {
        name: "Lists",
        parts: &[
            collections::COMMANDS,
            sorting::COMMANDS,
            combining::COMMANDS,
        ],
    },
];

impl Topic {
    pub(super) fn commands(&self) -> impl Iterator<Item = &'static Command> + use<> {
        self.parts.iter().copied().flatten()
    }
}

pub(crate) fn all() -> impl Iterator<Item = &'static Command> {
    TOPICS.iter().flat_map(Topic::commands)
}

pub(super) fn named(name: &str) -> Option<&'static Command> {
    all().find(|command| command.name == name)
}
