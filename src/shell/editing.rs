//! Connects the line editor to completion, highlighting, hints and continuation.

use std::borrow::Cow;
use std::cell::Cell;

use rustyline::completion::{Completer, Pair};
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::{Hint, Hinter};
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{Context, Helper};

use super::style::Palette;
use crate::lang::syntax::lexer;
use crate::present::assist::{self, Completions};
use crate::present::document::Role;
use crate::present::layout::Painter;

/// Longer input, such as a pasted table, is left plain, since it would be repainted at every key.
const LONGEST_HIGHLIGHTED: usize = 20_000;

pub(super) struct Assistant {
    pub(super) variables: Vec<String>,
    palette: Palette,
    /// The line is finished, so no bracket should stay marked.
    is_final: Cell<bool>,
}

impl Assistant {
    pub(super) fn new(palette: Palette) -> Assistant {
        Assistant {
            variables: Vec::new(),
            palette,
            is_final: Cell::new(false),
        }
    }
}

impl Helper for Assistant {}

impl Validator for Assistant {
    fn validate(&self, context: &mut ValidationContext<'_>) -> rustyline::Result<ValidationResult> {
        Ok(if lexer::is_open(context.input()) {
            ValidationResult::Incomplete
        } else {
            ValidationResult::Valid(None)
        })
    }
}

impl Completer for Assistant {
    type Candidate = Pair;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<Pair>)> {
        let Completions { start, options } = assist::complete(&line[..cursor], &self.variables);
        let pairs = options.into_iter().map(|option| Pair {
            display: option.display,
            replacement: option.replacement,
        });
        Ok((start, pairs.collect()))
    }
}

/// Shown after the cursor, but never inserted.
pub(super) struct Remark(String);

impl Hint for Remark {
    fn display(&self) -> &str {
        &self.0
    }

    fn completion(&self) -> Option<&str> {
        None
    }
}

impl Hinter for Assistant {
    type Hint = Remark;

    fn hint(&self, line: &str, cursor: usize, _: &Context<'_>) -> Option<Remark> {
        if cursor < line.len() || line.len() > LONGEST_HIGHLIGHTED {
            return None;
        }
        // The editor has no prompt for the later lines of a statement.
        if line.ends_with('\n') && lexer::is_open(line) {
            return Some(Remark("# a bracket or `do` is open; Ctrl-C cancels".into()));
        }
        Some(Remark(format!("   # {}", assist::usage(line)?)))
    }
}

impl Highlighter for Assistant {
    fn highlight<'l>(&self, line: &'l str, cursor: usize) -> Cow<'l, str> {
        if line.len() > LONGEST_HIGHLIGHTED {
            return line.into();
        }
        let cursor = (!self.is_final.get()).then_some(cursor);
        self.palette
            .paint_line(&assist::highlight(line, cursor))
            .into()
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        self.palette.paint(hint, Role::Faint).into()
    }

    fn highlight_char(&self, line: &str, _: usize, kind: CmdKind) -> bool {
        self.is_final.set(kind == CmdKind::ForcedRefresh);
        self.palette.has_colour && line.len() <= LONGEST_HIGHLIGHTED
    }
}
