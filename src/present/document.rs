//! The small structured document that a front end paints.

use std::fmt::Display;
use std::ops::Range;

use crate::algebra::{Partition, Rack};

/// What a piece of text is. A front end chooses a colour for each, and no role carries meaning alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Plain,
    Strong,
    Faint,
    Yes,
    No,
    Note,
    Error,
    /// The line numbers and the border beside an excerpt of code.
    Gutter,
    Keyword,
    Command,
    Number,
    Text,
    /// The bracket that matches the one at the cursor.
    Partner,
    /// An element of the block with this number, in some partition.
    Block(usize),
}

/// Text with one role.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Styled {
    pub(crate) text: String,
    pub(crate) role: Role,
}

impl Role {
    pub(crate) fn of(self, text: impl Display) -> Styled {
        Styled {
            text: text.to_string(),
            role: self,
        }
    }
}

impl From<String> for Styled {
    fn from(text: String) -> Styled {
        Styled {
            text,
            role: Role::Plain,
        }
    }
}

/// The space that one answer may fill, in characters.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Room {
    pub(crate) width: usize,
    pub(crate) height: usize,
}

/// How much of the room's height a block may take before it is cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Height {
    Unlimited,
    All,
    Half,
    /// For what nobody reads through, such as a huge number or matrix.
    FewLines,
    /// What the blocks before it have left.
    Rest,
}

impl Height {
    /// The number of lines, when `used` of the room's are taken.
    pub(crate) fn lines(self, room: Room, used: usize) -> usize {
        const FEW: usize = 8;
        const LEAST: usize = 4;
        match self {
            Height::Unlimited => usize::MAX,
            Height::All => room.height,
            Height::Half => room.height / 2,
            Height::FewLines => room.height.min(FEW),
            Height::Rest => room.height.saturating_sub(used).max(LEAST),
        }
    }
}

/// Where a line that is too wide is broken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Breaks {
    Nowhere,
    AtSpaces,
    /// After each row of a matrix, and then at spaces.
    BetweenRows,
}

/// Text of any length, which is broken and cut to fit the room.
#[derive(Debug)]
pub(crate) struct Passage {
    pub(crate) text: String,
    pub(crate) breaks: Breaks,
    pub(crate) height: Height,
    /// How much there is in all, such as "70 items in all", to say if it is cut.
    pub(crate) total: Option<String>,
}

impl Passage {
    pub(crate) fn new(text: String, height: Height) -> Passage {
        Passage {
            text,
            breaks: Breaks::AtSpaces,
            height,
            total: None,
        }
    }
}

/// A table of text.
#[derive(Debug)]
pub(crate) struct Columns {
    pub(crate) header: Option<Vec<String>>,
    pub(crate) rows: Vec<Vec<Styled>>,
    pub(crate) height: Height,
}

/// A table of results, as text without line breaks.
#[derive(Debug)]
pub(crate) struct Grid {
    pub(crate) header: Option<Vec<String>>,
    /// The first rows: all, or enough to fill the room.
    pub(crate) rows: Vec<Vec<String>>,
    /// How many rows there are in all.
    pub(crate) row_count: usize,
    /// For each column, whether it is aligned to the right.
    pub(crate) is_numeric: Vec<bool>,
}

/// The multiplication table of a quandle.
#[derive(Debug)]
pub(crate) struct Multiplication {
    pub(crate) table: Rack,
    /// The name of each position.
    pub(crate) names: Vec<Styled>,
    /// The elements that stand together, with rules between the blocks.
    pub(crate) groups: Option<Partition>,
    /// What to type to get all of it, if it is cut.
    pub(crate) remedy: &'static str,
}

/// A line of code with a place in it.
#[derive(Debug)]
pub(crate) struct Excerpt {
    pub(crate) file: String,
    /// The line, cut short if it is long.
    pub(crate) text: String,
    /// The place, in bytes of `text`.
    pub(crate) place: Range<usize>,
    /// Where the place starts in the file, counted from 1.
    pub(crate) line: usize,
    pub(crate) column: usize,
}

/// An error.
#[derive(Debug)]
pub(crate) struct Report {
    pub(crate) message: String,
    pub(crate) excerpt: Option<Excerpt>,
    pub(crate) notes: Vec<String>,
}

/// What a front end may show in place of some text.
#[derive(Debug)]
#[cfg_attr(not(feature = "kernel"), allow(dead_code))]
pub(crate) enum Illustration {
    /// For math mode.
    Latex(String),
    Svg(String),
}

#[derive(Debug)]
pub(crate) enum Block {
    /// It is shown as it is.
    Line(Vec<Styled>),
    /// Prose after a lead, whose later lines are indented. It is broken even where there is no limit to the room.
    Paragraph {
        lead: Styled,
        text: String,
        indent: usize,
    },
    Passage(Passage),
    Columns(Columns),
    Grid(Grid),
    Multiplication(Multiplication),
    Report(Report),
    Illustrated {
        illustration: Illustration,
        text: Document,
    },
    /// Documents that follow each other on one line, with spaces between.
    Beside(Vec<Document>),
}

/// Blocks, one under another.
pub(crate) type Document = Vec<Block>;

/// A line without roles.
pub(crate) fn plain(text: impl Into<String>) -> Block {
    Block::Line(vec![text.into().into()])
}
