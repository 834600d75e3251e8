//! A session: its variables, its sources, and the running of statements.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::commands::{self, Command};
use super::eval::Scope;
use super::syntax::lexer::{self, Kind, Token};
use super::syntax::{self, Action, Expr, Span, Statement, Symbol};
use super::{Failure, Result, Value};
use crate::algebra::Catalogue;
use crate::control::{Control, checkpoint};
use crate::formats::decode::Doubt;
use crate::formats::input::Input;
use crate::formats::join;
use crate::limits::INCLUDES;

/// Where a session's output goes. Each method gets the session, to look up the names of values.
pub(crate) trait Console {
    fn show(&self, session: &Session, value: &Value) -> Result<()>;
    fn print(&self, session: &Session, values: &[Value]) -> Result<()>;
    fn help(&self, topic: Option<&str>) -> Result<()>;
    fn note(&self, text: &str);
}

/// Discards everything.
#[derive(Debug)]
pub(crate) struct Silent;

impl Console for Silent {
    fn show(&self, _: &Session, _: &Value) -> Result<()> {
        Ok(())
    }

    fn print(&self, _: &Session, _: &[Value]) -> Result<()> {
        Ok(())
    }

    fn help(&self, _: Option<&str>) -> Result<()> {
        Ok(())
    }

    fn note(&self, _: &str) {}
}

#[derive(Debug)]
pub(crate) struct Source {
    pub(crate) name: String,
    pub(crate) text: String,
    /// What relative paths in it start from; empty for the working directory.
    pub(crate) folder: PathBuf,
    pub(crate) doubt: Option<Doubt>,
}

impl Source {
    pub(crate) fn typed(name: &str, text: impl Into<String>) -> Source {
        Source {
            name: name.into(),
            text: text.into(),
            folder: PathBuf::new(),
            doubt: None,
        }
    }

    pub(crate) fn file(path: &Path) -> Result<Source> {
        let file = Input::open(path)
            .and_then(Input::decode)
            .map_err(|error| Failure::new(format!("cannot read {}: {error}", path.display())))?;
        let folder = path.parent().unwrap_or(path).into();
        Ok(Source {
            name: path.display().to_string(),
            text: file.text,
            folder,
            doubt: file.doubt,
        })
    }

    /// What the user should know about the encoding. Only comments may be garbled without a word.
    pub(crate) fn note(&self) -> Option<String> {
        let is_affected =
            |token: Token| token.kind != Kind::Comment && !token.text(&self.text).is_ascii();
        let doubt = self
            .doubt
            .filter(|_| lexer::tokens(&self.text, true).any(is_affected))?;
        Some(format!("{}: {doubt}", self.name))
    }
}

pub(crate) struct Session {
    control: Control,
    pub(super) console: Rc<dyn Console>,
    sources: Vec<Source>,
    /// Both indexed by symbol.
    variables: Vec<Option<(Symbol, Value)>>,
    commands: Vec<Option<&'static Command>>,
    /// The values that the running statement has overwritten.
    undo: FxHashMap<Symbol, Option<Value>>,
    last: Symbol,
    includes: usize,
    noted: FxHashMap<Span, FxHashSet<String>>,
    pub(super) catalogue: Rc<RefCell<Catalogue>>,
    pub(super) calls: usize,
    /// The address of the stack when the running statement began.
    pub(super) stack_base: usize,
    /// Within an `assert`, where comparisons too give reasons.
    pub(super) explaining: bool,
    /// Set while a file is run as data, which must not reach other files.
    pub(super) sealed: bool,
    pub(crate) used_files: bool,
}

/// Roughly the top of the stack.
#[inline(always)]
pub(super) fn stack_address() -> usize {
    let marker = 0_u8;
    std::ptr::from_ref(std::hint::black_box(&marker)).addr()
}

impl Session {
    pub(crate) fn new(console: Rc<dyn Console>) -> Session {
        let mut by_symbol: Vec<Option<&'static Command>> = Vec::new();
        for command in commands::all() {
            let index = Symbol::new(command.name()).index();
            by_symbol.resize(by_symbol.len().max(index + 1), None);
            by_symbol[index] = Some(command);
        }
        Session {
            console,
            control: Control::new(),
            sources: Vec::new(),
            variables: Vec::new(),
            commands: by_symbol,
            undo: FxHashMap::default(),
            last: Symbol::new("_"),
            includes: 0,
            noted: FxHashMap::default(),
            catalogue: Rc::default(),
            calls: 0,
            stack_base: 0,
            explaining: false,
            sealed: false,
            used_files: false,
        }
    }

    /// Runs the statements under a control that the front end keeps, to stop and watch them.
    pub(crate) fn under(mut self, control: &Control) -> Session {
        self.control = control.clone();
        self
    }

    pub(crate) fn source(&self, span: Span) -> &Source {
        &self.sources[span.source as usize]
    }

    pub(crate) fn text(&self, span: Span) -> &str {
        &self.source(span).text[span.range()]
    }

    #[inline]
    pub(crate) fn variable(&self, name: Symbol) -> Option<&Value> {
        self.variables
            .get(name.index())?
            .as_ref()
            .map(|entry| &entry.1)
    }

    #[inline]
    pub(super) fn command(&self, name: Symbol) -> Option<&'static Command> {
        *self.commands.get(name.index())?
    }

    /// Every variable but `_`.
    pub(crate) fn variables(&self) -> impl Iterator<Item = &(Symbol, Value)> {
        self.variables
            .iter()
            .flatten()
            .filter(|entry| entry.0 != self.last)
    }

    pub(crate) fn forget_variables(&mut self) {
        self.variables.clear();
    }

    fn replace(&mut self, name: Symbol, value: Option<Value>) -> Option<Value> {
        self.variables
            .resize(self.variables.len().max(name.index() + 1), None);
        std::mem::replace(
            &mut self.variables[name.index()],
            value.map(|value| (name, value)),
        )
        .map(|entry| entry.1)
    }

    fn assign(&mut self, name: Symbol, value: Value) {
        let old = self.replace(name, Some(value));
        self.undo.entry(name).or_insert(old);
    }

    /// Says something once for each place in a statement.
    pub(super) fn note(&mut self, span: Span, text: String) {
        if self.noted.entry(span).or_default().insert(text.clone()) {
            self.console.note(&text);
        }
    }

    pub(super) fn has_noted(&self, span: Span) -> bool {
        self.noted.contains_key(&span)
    }

    /// A path as the script at `span` means it.
    pub(crate) fn resolve(&mut self, path: &str, span: Span) -> Result<PathBuf> {
        if self.sealed {
            return Err(
                Failure::new("a file that is loaded as data cannot use other files")
                    .help("run it with `include` instead"),
            );
        }
        self.used_files = true;
        let home = path
            .strip_prefix("~/")
            .and_then(|rest| Some(std::env::home_dir()?.join(rest)));
        Ok(home.unwrap_or_else(|| self.source(span).folder.join(path)))
    }

    /// Runs the work so that an error or an interruption leaves every variable as it was.
    pub(crate) fn transaction<T>(
        &mut self,
        work: impl FnOnce(&mut Session) -> Result<T>,
    ) -> Result<T> {
        (self.calls, self.includes, self.explaining, self.stack_base) =
            (0, 0, false, stack_address());
        let control = self.control.clone();
        let whole_work = || {
            let result = work(self)?;
            // A stop that was asked for after the work's last checkpoint must not fall on the next statement.
            checkpoint();
            Ok(result)
        };
        let outcome = control.run(whole_work).unwrap_or_else(|stop| {
            control.reset();
            Err(stop.into())
        });
        self.noted.clear();
        for (name, old) in std::mem::take(&mut self.undo)
            .into_iter()
            .filter(|_| outcome.is_err())
        {
            self.replace(name, old);
        }
        outcome
    }

    fn add(&mut self, source: Source) -> (u32, &str) {
        self.sources.push(source);
        (
            self.sources.len() as u32 - 1,
            self.sources.last().map_or("", |source| &source.text),
        )
    }

    pub(crate) fn parse(&mut self, source: Source) -> Result<Vec<Statement>> {
        if let Some(note) = source.note() {
            self.console.note(&note);
        }
        let (id, text) = self.add(source);
        syntax::parse_program(id, text)
    }

    /// Gives a variable the value of an expression, as `-D` does.
    pub(crate) fn define(&mut self, name: &str, source: Source) -> Result<()> {
        let (id, text) = self.add(source);
        let expr = syntax::parse_expression(id, text)?;
        let value = self.eval(&expr, &Scope::default())?;
        self.assign(Symbol::new(name), value);
        Ok(())
    }

    /// Runs a statement, and gives the value that it shows or assigns.
    pub(crate) fn execute(&mut self, statement: &Statement) -> Result<Option<Value>> {
        let top = Scope::default();
        match &statement.action {
            Action::Show(expr) => {
                let value = self.eval(expr, &top)?;
                self.console
                    .show(self, &value)
                    .map_err(|failure| failure.at(expr.span))?;
                self.assign(self.last, value.clone());
                return Ok(Some(value));
            }
            Action::Assign(name, expr) => {
                let value = self.eval(expr, &top)?;
                self.assign(*name, value.clone());
                return Ok(Some(value));
            }
            Action::Define(function) => {
                self.assign(function.name, Value::Function(function.clone()))
            }
            Action::Assert(condition) => self.assert(condition)?,
            Action::Print(items) => {
                let values = items
                    .iter()
                    .map(|item| self.eval(item, &top))
                    .collect::<Result<Vec<Value>>>()?;
                self.console
                    .print(self, &values)
                    .map_err(|failure| failure.at(statement.span))?;
            }
            Action::For(pattern, source, body) => {
                let items = self.eval_lazily(source, &top)?;
                let outcome = self.each(&items, &mut |session, item, _| {
                    pattern.bind(item.clone(), |name, value| session.assign(name, value))?;
                    session
                        .execute_all(body)
                        .map(ControlFlow::Continue)
                        .map_err(|mut failure| {
                            let names = join(&pattern.names, ", ");
                            failure.rounds.push(format!("{names} = {}", item.brief()));
                            failure
                        })
                });
                _ = outcome.map_err(|failure| failure.at(source.span))?;
            }
            Action::Include(path) => self
                .include(path)
                .map_err(|failure| failure.via(statement.span))?,
            Action::Help(topic) => self
                .console
                .help(topic.as_deref())
                .map_err(|failure| failure.at(statement.span))?,
            Action::Directive(name, folder) if name == "folder" => {
                let source = &mut self.sources[statement.span.source as usize];
                source.folder = source.folder.join(folder);
            }
            Action::Directive(name, _) => {
                return Err(Failure::new(format!(
                    "`:{name}` cannot be used in a loop or an included file"
                ))
                .at(statement.span));
            }
        }
        Ok(None)
    }

    fn execute_all(&mut self, statements: &[Statement]) -> Result<()> {
        statements
            .iter()
            .try_for_each(|statement| self.execute(statement).map(|_| ()))
    }

    fn assert(&mut self, condition: &Expr) -> Result<()> {
        self.explaining = true;
        let value = self.eval(condition, &Scope::default());
        self.explaining = false;
        let value = value?;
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
        INCLUDES
            .allow(self.includes + 1)
            .map_err(|limit| Failure::from(limit).help("does the file include itself?"))?;
        let statements = self.parse(Source::file(&path)?)?;
        self.includes += 1;
        self.execute_all(&statements)?;
        self.includes -= 1;
        Ok(())
    }
}
