//! What the line editor does while one types: completion, highlighting, hints and continuation.

use std::borrow::Cow;

use rustyline::completion::{Completer, Pair};
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::{Hint, Hinter};
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{Context, Helper};

use super::driver::DIRECTIVES;
use super::paths;
use super::style::{Palette, Role};
use crate::formats::join;
use crate::lang::commands::{self, Command};
use crate::lang::syntax::lexer::{self, KEYWORDS, Kind, Token};

/// Longer input, such as a pasted table, is left plain, since it would be repainted at every key.
const LONGEST_HIGHLIGHTED: usize = 20_000;

pub(super) struct Assistant {
    pub(super) variables: Vec<String>,
    pub(super) palette: Palette,
    /// The line is finished, so no bracket should stay marked.
    is_final: std::cell::Cell<bool>,
}

impl Assistant {
    pub(super) fn new(palette: Palette) -> Assistant {
        Assistant {
            variables: Vec::new(),
            palette,
            is_final: false.into(),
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

/// If the text ends within a path: where the path starts, and what may replace it.
fn complete_path(text: &str) -> Option<(usize, Vec<Pair>)> {
    // Candidates that differ in an escape share its backslash, so an earlier Tab may have left half an escape.
    let is_half_escape = |token: &Token| token.text(text) == "\\";
    let last = lexer::tokens(text, false)
        .filter(|token| !is_half_escape(token))
        .last()?;
    if text[last.end as usize..].contains('\n') {
        return None;
    }
    let typed = last.text(text);
    match last.kind {
        Kind::UnclosedString => {
            let quote = typed.chars().next()?;
            Some((
                last.start as usize + quote.len_utf8(),
                paths::in_string(typed),
            ))
        }
        Kind::Directive => {
            let path = typed
                .strip_prefix(":save ")?
                .trim_start()
                .trim_start_matches('"');
            Some((text.len() - path.len(), paths::in_directive(path)))
        }
        _ => None,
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
        let before = &line[..cursor];
        if let Some(completions) = complete_path(before) {
            return Ok(completions);
        }
        let last = lexer::tokens(before, false)
            .last()
            .filter(|token| token.end as usize == cursor);
        let (start, names): (usize, Vec<String>) =
            match last.map(|token| (token.kind, token.start as usize)) {
                Some((Kind::Directive, start)) => (
                    start,
                    DIRECTIVES
                        .iter()
                        .map(|directive| format!(":{}", directive.0))
                        .collect(),
                ),
                Some((Kind::Name | Kind::Keyword | Kind::Operator(_), start)) => {
                    let fixed = commands::all()
                        .map(Command::name)
                        .chain(KEYWORDS.iter().copied())
                        .chain(["help"]);
                    (
                        start,
                        fixed
                            .map(String::from)
                            .chain(self.variables.iter().cloned())
                            .collect(),
                    )
                }
                _ => (cursor, Vec::new()),
            };
        let mut names: Vec<String> = names
            .into_iter()
            .filter(|name| name.starts_with(&before[start..]))
            .collect();
        names.sort();
        names.dedup();
        Ok((
            start,
            names
                .into_iter()
                .map(|name| Pair {
                    display: name.clone(),
                    replacement: name,
                })
                .collect(),
        ))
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

/// The command whose name was just typed, or else the one whose brackets are open.
fn command_at_end(line: &str) -> Option<&'static Command> {
    let (mut open, mut last): (Vec<Option<&Command>>, Option<&Command>) = (Vec::new(), None);
    for token in lexer::tokens(line, false) {
        match token.kind {
            Kind::Open(_) => open.push(last),
            Kind::Close(_) => _ = open.pop(),
            _ => {}
        }
        last = commands::named(token.text(line));
    }
    last.or(open.into_iter().flatten().last())
}

impl Hinter for Assistant {
    type Hint = Remark;

    fn hint(&self, line: &str, cursor: usize, _: &Context<'_>) -> Option<Remark> {
        if cursor < line.len() || line.len() > LONGEST_HIGHLIGHTED {
            return None;
        }
        if line.ends_with('\n') && lexer::is_open(line) {
            return Some(Remark("# a bracket or `do` is open; Ctrl-C cancels".into()));
        }
        Some(Remark(format!(
            "   # {}",
            join(command_at_end(line)?.usage, " or ")
        )))
    }
}

/// The start of the bracket that matches the one at or before the cursor.
fn partner(tokens: &[Token], cursor: usize) -> Option<u32> {
    let (mut open, mut found): (Vec<&Token>, Option<u32>) = (Vec::new(), None);
    for token in tokens {
        match token.kind {
            Kind::Open(_) => open.push(token),
            Kind::Close(brackets)
                if let Some(opening) = open
                    .pop()
                    .filter(|opening| opening.kind == Kind::Open(brackets)) =>
            {
                for (here, there) in [(opening, token), (token, opening)] {
                    if here.start as usize == cursor
                        || (here.end as usize == cursor && found.is_none())
                    {
                        found = Some(there.start);
                    }
                }
            }
            _ => {}
        }
    }
    found
}

impl Highlighter for Assistant {
    fn highlight<'l>(&self, line: &'l str, cursor: usize) -> Cow<'l, str> {
        if line.len() > LONGEST_HIGHLIGHTED {
            return line.into();
        }
        let tokens: Vec<Token> = lexer::tokens(line, false).collect();
        let partner = partner(&tokens, cursor).filter(|_| !self.is_final.get());
        let (mut painted, mut done) = (String::new(), 0);
        for token in &tokens {
            let text = token.text(line);
            let role = match token.kind {
                _ if partner == Some(token.start) => Role::Partner,
                Kind::Keyword | Kind::Directive => Role::Keyword,
                Kind::Operator(_) if text.is_ascii() && text.starts_with(char::is_alphabetic) => {
                    Role::Keyword
                }
                Kind::Name if commands::named(text).is_some() => Role::Command,
                Kind::Integer | Kind::Cyclic => Role::Number,
                Kind::String | Kind::UnclosedString => Role::Text,
                Kind::Comment => Role::Faint,
                Kind::Unknown => Role::No,
                _ => continue,
            };
            painted += &line[done..token.start as usize];
            painted += &self.palette.paint(text, role);
            done = token.end as usize;
        }
        (painted + &line[done..]).into()
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        self.palette.paint(hint, Role::Faint).into()
    }

    fn highlight_char(&self, line: &str, _: usize, kind: CmdKind) -> bool {
        self.is_final.set(kind == CmdKind::ForcedRefresh);
        self.palette.0 && line.len() <= LONGEST_HIGHLIGHTED
    }
}
