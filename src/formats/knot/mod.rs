//! Knots and links as users write them: by name, or in a code.

mod gauss;
mod name;
mod pd;

pub(crate) use gauss::code as gauss_code;
pub(crate) use pd::crossing as pd_crossing;

use super::counted;
use crate::algebra::knot::KnotName;
use crate::algebra::{Error, LimitExceeded, Link};

/// A diagram, with its name if it is from the table.
#[derive(Clone, Debug)]
pub(crate) struct NamedLink {
    pub(crate) link: Link,
    pub(crate) name: Option<KnotName>,
}

/// Why a text or a list is not a knot.
#[derive(Debug, thiserror::Error)]
pub(crate) enum CodeFault {
    #[error(
        "a DT code or an unsigned Gauss code does not fix chirality, so it does not tell a knot from its mirror"
    )]
    NoChirality,
    #[error("{0}")]
    Malformed(String),
}

impl From<Error> for CodeFault {
    fn from(error: Error) -> CodeFault {
        CodeFault::Malformed(error.to_string())
    }
}

impl From<LimitExceeded> for CodeFault {
    fn from(limit: LimitExceeded) -> CodeFault {
        CodeFault::Malformed(limit.to_string())
    }
}

impl From<Link> for NamedLink {
    fn from(link: Link) -> NamedLink {
        NamedLink { link, name: None }
    }
}

impl NamedLink {
    /// A name, a signed Gauss code, or a PD code in any of the usual spellings.
    pub(crate) fn parse(text: &str) -> Result<NamedLink, CodeFault> {
        let text = text.trim().replace('−', "-");
        if let Some(named) = name::parse(&text) {
            return named;
        }
        let link = if gauss::is_one(&text) {
            gauss::parse(&text)?
        } else {
            pd::parse(&text)?
        };
        Ok(link.into())
    }

    /// The text that [`NamedLink::parse`] takes back.
    pub(crate) fn code(&self) -> String {
        match self.name {
            Some(name) => name.to_string(),
            None => gauss::code(&self.link),
        }
    }

    /// Such as "knot 3_1, with 3 crossings".
    pub(crate) fn summary(&self) -> String {
        let crossings = counted(self.link.crossing_count(), "crossing");
        let kind = if self.name.is_some() || self.link.is_planar() {
            ""
        } else {
            "virtual "
        };
        match (self.name, self.link.component_count()) {
            (Some(name), _) => format!("knot {name}, with {crossings}"),
            (None, 1) => format!("{kind}knot with {crossings}"),
            (None, count) => format!("{kind}link with {count} components and {crossings}"),
        }
    }
}
