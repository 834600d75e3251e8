//! Why a file was refused, and where.

use crate::algebra::LimitExceeded;
use crate::formats::decode::DecodeError;

#[derive(Debug, thiserror::Error)]
pub(crate) enum ReadError {
    #[error(transparent)]
    Unreadable(#[from] DecodeError),
    #[error("{place}: {cause}")]
    Damaged {
        place: String,
        cause: String,
        /// The file has other tables, which the user may want without this one.
        is_one_of_many: bool,
    },
    #[error(
        "no table was found: expected a square grid, nested lists, or translations in cycle notation"
    )]
    NoTable,
    #[error("no table was found; the nearest thing is on {place}, where {cause}")]
    OnlyLookalike { place: String, cause: String },
    #[error("no table was found, except in a comment or a sentence on {place}")]
    OnlyInMargin { place: String },
    #[error(transparent)]
    Limit(#[from] LimitExceeded),
}

/// Something wrong on a line, which is counted from 1.
#[derive(Clone, Debug)]
pub(super) struct Fault {
    pub(super) line: usize,
    pub(super) cause: String,
}

/// Names for lines. A notebook is read as one text, but its user sees cells.
#[derive(Debug, Default)]
pub(super) struct Places {
    /// The first line and the name of each part, in order.
    pub(super) parts: Vec<(usize, String)>,
}

impl Places {
    pub(super) fn name(&self, line: usize) -> String {
        let started = self.parts.partition_point(|(first, _)| *first <= line);
        match self.parts[..started].last() {
            Some((first, part)) => format!("line {} of {part}", line + 1 - first),
            None => format!("line {line}"),
        }
    }

    pub(super) fn error(&self, fault: Fault, is_one_of_many: bool) -> ReadError {
        ReadError::Damaged {
            place: self.name(fault.line),
            cause: fault.cause,
            is_one_of_many,
        }
    }
}

impl From<Fault> for ReadError {
    fn from(fault: Fault) -> ReadError {
        Places::default().error(fault, false)
    }
}
