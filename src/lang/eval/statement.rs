//! Runs statements.

use std::ops::ControlFlow;

use super::comprehension::take_apart;
use super::session::Session;
use super::source::Source;
use super::variables::LAST;
use crate::formats::join;
use crate::lang::failure::{Failure, Result};
use crate::lang::syntax::{Action, Expr, Pattern, Statement, Symbol};
use crate::lang::value::{Scope, Value};
use crate::limits::INCLUDES;

impl Session {
    /// Gives a variable the value of an expression, as `-D` does.
    pub(crate) fn define(&mut self, name: &str, source: Source) -> Result<()> {
        let expr = self.parse_expression(source)?;
        let value = self.eval(&expr, &Scope::default())?;
        self.variables.assign(Symbol::new(name), value);
        Ok(())
    }

    /// Runs a statement, and gives the value that it shows or assigns.
    pub(crate) fn execute(&mut self, statement: &Statement) -> Result<Option<Value>> {
        let top = Scope::default();
        let here = |failure: Failure| failure.at(statement.span);
        match &statement.action {
            Action::Show(expr) => {
                let value = self.eval(expr, &top)?;
                self.console.show(&self.variables, &value).map_err(here)?;
                self.variables.assign(Symbol::new(LAST), value.clone());
                return Ok(Some(value));
            }
            Action::Assign(name, expr) => {
                let value = self.eval(expr, &top)?;
                self.variables.assign(*name, value.clone());
                return Ok(Some(value));
            }
            Action::Define(function) => self
                .variables
                .assign(function.name, Value::Function(function.clone())),
            Action::Assert(condition) => self.assert(condition)?,
            Action::Print(items) => {
                let values = self.eval_all(items, &top)?;
                self.console.print(&self.variables, &values).map_err(here)?;
            }
            Action::For(pattern, source, body) => self.for_loop(pattern, source, body)?,
            Action::Include(path) => self
                .include(path)
                .map_err(|failure| failure.via(statement.span))?,
            Action::Help(topic) => self.console.help(topic.as_deref()).map_err(here)?,
            Action::Directive(name, folder) if name == "folder" => {
                let source = &mut self.sources[statement.span.source as usize];
                source.folder = source.folder.join(folder);
            }
            Action::Directive(name, _) => {
                return Err(here(Failure::new(format!(
                    "`:{name}` cannot be used in a loop or an included file"
                ))));
            }
        }
        Ok(None)
    }

    fn execute_all(&mut self, statements: &[Statement]) -> Result<()> {
        for statement in statements {
            self.execute(statement)?;
        }
        Ok(())
    }

    fn for_loop(&mut self, pattern: &Pattern, source: &Expr, body: &[Statement]) -> Result<()> {
        let items = self.eval_lazily(source, &Scope::default())?;
        let outcome = self.each(&items, &mut |session, item, _| {
            take_apart(pattern, item.clone(), |name, value| {
                session.variables.assign(name, value)
            })?;
            if let Err(mut failure) = session.execute_all(body) {
                failure
                    .rounds
                    .push(format!("{} = {}", join(&pattern.names, ", "), item.brief()));
                return Err(failure);
            }
            Ok(ControlFlow::Continue(()))
        });
        outcome
            .map(|_| ())
            .map_err(|failure| failure.at(source.span))
    }

    fn assert(&mut self, condition: &Expr) -> Result<()> {
        self.running.is_explaining = true;
        let outcome = self.eval(condition, &Scope::default());
        self.running.is_explaining = false;
        let value = outcome?;
        if value
            .truth()
            .map_err(|failure| failure.at(condition.span))?
        {
            return Ok(());
        }
        let mut failure = Failure::new("assertion failed").at(condition.span);
        failure.reason = value.reason();
        Err(failure)
    }

    fn include(&mut self, path: &Expr) -> Result<()> {
        let name = self.eval(path, &Scope::default())?;
        let path = self.resolve(name.string()?, path.span)?;
        if let Err(limit) = INCLUDES.allow(self.running.includes + 1) {
            return Err(Failure::from(limit).help("does the file include itself?"));
        }
        let statements = self.parse(Source::file(&path)?)?;
        self.running.includes += 1;
        self.execute_all(&statements)?;
        self.running.includes -= 1;
        Ok(())
    }
}
