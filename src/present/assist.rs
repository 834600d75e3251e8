//! Help while one types: completions, the usage of the command at hand, and the roles of tokens.

use super::directives::DIRECTIVES;
use super::document::{Document, Role, Styled, plain};
use super::paths::{self, Completion};
use super::{help, library};
use crate::formats::join;
use crate::lang::eval::{Command, Variables};
use crate::lang::syntax::lexer::{self, KEYWORDS, Kind, Token, UNRESERVED};

/// What may replace the end of a text, from the byte `start` on.
#[derive(Debug)]
pub(crate) struct Completions {
    pub(crate) start: usize,
    pub(crate) options: Vec<Completion>,
}

/// `None` unless the text ends within a path.
fn complete_path(text: &str) -> Option<Completions> {
    // Paths that differ in an escape share its backslash, so an earlier completion may have left half an escape.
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
            Some(Completions {
                start: last.start as usize + quote.len_utf8(),
                options: paths::in_string(typed),
            })
        }
        Kind::Directive => {
            let path = typed
                .strip_prefix(":save ")?
                .trim_start()
                .trim_start_matches('"');
            Some(Completions {
                start: text.len() - path.len(),
                options: paths::in_directive(path),
            })
        }
        _ => None,
    }
}

/// The ways to go on from the text before the cursor.
pub(crate) fn complete(text: &str, variables: &[String]) -> Completions {
    if let Some(completions) = complete_path(text) {
        return completions;
    }
    let Some(last) = lexer::tokens(text, false)
        .last()
        .filter(|token| token.end as usize == text.len())
    else {
        return Completions {
            start: text.len(),
            options: Vec::new(),
        };
    };
    let mut names: Vec<&str> = Vec::new();
    match last.kind {
        Kind::Directive => names.extend(DIRECTIVES.iter().map(|directive| directive.name)),
        Kind::Name | Kind::Keyword | Kind::Operator(_) => {
            names.extend(library::all().map(|command| command.name));
            names.extend(KEYWORDS);
            names.extend(UNRESERVED);
            names.extend(variables.iter().map(String::as_str));
        }
        _ => {}
    }
    names.retain(|name| name.starts_with(last.text(text)));
    names.sort_unstable();
    names.dedup();
    let option = |name: &str| Completion {
        display: name.into(),
        replacement: name.into(),
    };
    Completions {
        start: last.start as usize,
        options: names.into_iter().map(option).collect(),
    }
}

/// The command whose name was just typed, or else the innermost one whose brackets are open.
fn command_at_end(text: &str) -> Option<&'static Command> {
    // For each open bracket, the command before it.
    let mut open: Vec<Option<&Command>> = Vec::new();
    let mut last = None;
    for token in lexer::tokens(text, false) {
        match token.kind {
            Kind::Open(_) => open.push(last),
            Kind::Close(_) => _ = open.pop(),
            _ => {}
        }
        last = library::named(token.text(text));
    }
    last.or(open.into_iter().flatten().last())
}

/// How to call the command that is being typed at the end of the text.
pub(crate) fn usage(text: &str) -> Option<String> {
    Some(join(command_at_end(text)?.usages(), " or "))
}

/// What there is to say of the variable or the command at the cursor, or else of the command whose brackets are open.
#[cfg_attr(not(feature = "kernel"), allow(dead_code))]
pub(crate) fn help_at(text: &str, cursor: usize, variables: &Variables) -> Option<Document> {
    let touches_cursor =
        |token: &Token| (token.start as usize..=token.end as usize).contains(&cursor);
    let word =
        lexer::tokens(text, false).find(|token| token.kind == Kind::Name && touches_cursor(token));
    let name = word.as_ref().map(|token| token.text(text));
    if let Some((name, value)) = variables.iter().find(|(own, _)| Some(&*own.name()) == name) {
        return Some(vec![plain(format!("{name}: {}", value.summary().ok()?))]);
    }
    let end = word.map_or(cursor, |token| token.end as usize);
    help::page(Some(command_at_end(&text[..end])?.name)).ok()
}

/// The start of the bracket that matches the one at the cursor, or else the one just before it.
fn partner(tokens: &[Token], cursor: usize) -> Option<u32> {
    let mut open: Vec<&Token> = Vec::new();
    // Each matched bracket with its partner, both ways round.
    let mut pairs: Vec<(&Token, &Token)> = Vec::new();
    for token in tokens {
        match token.kind {
            Kind::Open(_) => open.push(token),
            Kind::Close(brackets) => {
                if let Some(opening) = open
                    .pop()
                    .filter(|opening| opening.kind == Kind::Open(brackets))
                {
                    pairs.extend([(opening, token), (token, opening)]);
                }
            }
            _ => {}
        }
    }
    let at_cursor = pairs
        .iter()
        .find(|(bracket, _)| bracket.start as usize == cursor);
    let before_cursor = pairs
        .iter()
        .find(|(bracket, _)| bracket.end as usize == cursor);
    at_cursor
        .or(before_cursor)
        .map(|(_, partner)| partner.start)
}

fn role(kind: Kind, text: &str) -> Role {
    let is_word = text.starts_with(|c: char| c.is_ascii_alphabetic());
    match kind {
        Kind::Keyword | Kind::Directive => Role::Keyword,
        Kind::Operator(_) if is_word => Role::Keyword,
        Kind::Name if UNRESERVED.contains(&text) => Role::Keyword,
        Kind::Name if library::named(text).is_some() => Role::Command,
        Kind::Integer | Kind::Cyclic => Role::Number,
        Kind::String | Kind::UnclosedString => Role::Text,
        Kind::Comment => Role::Faint,
        Kind::Unknown => Role::No,
        _ => Role::Plain,
    }
}

/// The whole text in pieces with roles. With a cursor, the partner of the bracket there is marked.
pub(crate) fn highlight(text: &str, cursor: Option<usize>) -> Vec<Styled> {
    let tokens: Vec<Token> = lexer::tokens(text, false).collect();
    let partner = cursor.and_then(|cursor| partner(&tokens, cursor));
    let mut pieces = Vec::new();
    let mut done = 0;
    for token in &tokens {
        let role = if partner == Some(token.start) {
            Role::Partner
        } else {
            role(token.kind, token.text(text))
        };
        pieces.push(Role::Plain.of(&text[done..token.start as usize]));
        pieces.push(role.of(token.text(text)));
        done = token.end as usize;
    }
    pieces.push(Role::Plain.of(&text[done..]));
    pieces
}
