//! What a command is, and what it is given when it runs.

use std::ops::ControlFlow;

use super::session::Session;
use crate::formats::join;
use crate::lang::failure::{Failure, Kind, Result};
use crate::lang::span::Span;
use crate::lang::syntax::Expr;
use crate::lang::value::{Scope, Value};

#[derive(Debug)]
pub(crate) struct Command {
    pub(crate) name: &'static str,
    /// The parameters of each way to call it.
    pub(crate) forms: &'static [&'static [&'static str]],
    /// What it gives, in a sentence or two.
    pub(crate) about: &'static str,
    /// Code, and the text of its last value. The tests run it.
    pub(crate) example: (&'static str, &'static str),
    /// It is called only with as many arguments as one of the forms has.
    pub(crate) run: fn(&mut Call<'_>) -> Result<Value>,
}

impl Command {
    pub(crate) fn takes(&self, count: usize) -> bool {
        self.forms
            .iter()
            .any(|parameters| parameters.len() == count)
    }

    /// Each way to call it, as `name(a, b)`.
    pub(crate) fn usages(&self) -> impl Iterator<Item = String> {
        self.forms
            .iter()
            .map(|parameters| format!("{}({})", self.name, parameters.join(", ")))
    }

    pub(crate) fn usage_hint(&self) -> String {
        let usages = join(self.usages().map(|usage| format!("`{usage}`")), " or ");
        let (code, _) = self.example;
        let example = code
            .lines()
            .rfind(|line| line.contains(self.name))
            .unwrap_or_default();
        format!("write {usages}, as in `{example}`")
    }
}

/// One call of a command.
pub(crate) struct Call<'a> {
    pub(crate) session: &'a mut Session,
    pub(crate) command: &'static Command,
    pub(crate) values: &'a [Value],
    /// The expressions that the values came from. It is empty if they did not come from separate ones.
    pub(super) arguments: &'a [Expr],
    pub(crate) span: Span,
}

impl<'a> Call<'a> {
    /// Places an error at an argument. If the argument itself is of the wrong kind, the help is the command's usage.
    pub(crate) fn blame(&self, index: usize, failure: Failure) -> Failure {
        let is_wrong_argument = failure.span.is_none() && failure.kind == Kind::WrongValue;
        let place = self
            .arguments
            .get(index)
            .map_or(self.span, |argument| argument.span);
        failure
            .at(place)
            .maybe_help(is_wrong_argument.then(|| self.command.usage_hint()))
    }

    /// Reads an argument, placing any error at it.
    pub(crate) fn read<T>(
        &self,
        index: usize,
        read: impl FnOnce(&'a Value) -> Result<T>,
    ) -> Result<T> {
        read(&self.values[index]).map_err(|failure| self.blame(index, failure))
    }

    pub(crate) fn mismatch(&self, index: usize, wanted: &str) -> Failure {
        self.blame(index, self.values[index].is_not(wanted))
    }

    /// Visits the items of the first argument, a collection or a comprehension, for as long as the visitor says true.
    pub(crate) fn each(
        &mut self,
        mut visit: impl FnMut(Value, &Scope) -> Result<bool>,
    ) -> Result<()> {
        let outcome = self.session.each(&self.values[0], &mut |_, item, scope| {
            let goes_on = visit(item, scope)?;
            Ok(if goes_on {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            })
        });
        outcome
            .map(|_| ())
            .map_err(|failure| self.blame(0, failure))
    }

    /// The items of a collection, or of a comprehension.
    pub(crate) fn items(&mut self, index: usize) -> Result<Vec<Value>> {
        self.session
            .collect(&self.values[index])
            .map_err(|failure| self.blame(index, failure))
    }
}
