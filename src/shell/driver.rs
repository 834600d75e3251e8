//! Runs sources statement by statement, reports their errors, and carries out directives.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::{Duration, Instant};

use super::interrupt::CONTROL;
use super::screen::Screen;
use super::tables;
use crate::control::Stop;
use crate::formats::write::{WriteError, write_atomically};
use crate::formats::{counted, join};
use crate::lang::syntax::{Action, Span, Statement};
use crate::lang::{Failure, Result, Session, Source, hints};

/// Each directive with its argument and what it does.
pub(super) const DIRECTIVES: &[(&str, &str, &str)] = &[
    ("vars", "", "list the variables"),
    ("time", " [CODE]", "time the last statement, or CODE"),
    ("save", " FILE.qsh", "write the session as a script"),
    ("reset", "", "forget every variable"),
    ("quit", "", "leave (or Ctrl-D)"),
];

/// Marks the scripts that `:save` may overwrite.
const HEADING: &str = "# A saved qsh session.";

/// Why a source did not run to its end. An error has been reported already.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Halt {
    Failed,
    Interrupted,
    Quit,
}

pub(super) struct Driver {
    pub(super) session: Session,
    pub(super) screen: Rc<Screen>,
    /// The successful statements, each with the folder that its paths start from, if it used any.
    transcript: Vec<(String, Option<PathBuf>)>,
    last_time: Option<Duration>,
}

impl Driver {
    pub(super) fn new(screen: Screen) -> Driver {
        let screen = Rc::new(screen);
        Driver {
            session: Session::new(screen.clone()).under(&CONTROL),
            screen,
            transcript: Vec::new(),
            last_time: None,
        }
    }

    /// An error that has no place of its own, such as running out of memory, is shown at `place`.
    fn attempt<T>(
        &mut self,
        place: Option<Span>,
        work: impl FnOnce(&mut Session) -> Result<T>,
    ) -> std::result::Result<T, Halt> {
        self.screen.progress.begin();
        let outcome = self.session.transaction(work);
        self.screen.progress.end();
        outcome.map_err(|mut failure| {
            failure.span = failure.span.or(place);
            self.screen.error(&self.session, &failure);
            if failure.stop == Some(Stop::Interrupt) {
                Halt::Interrupted
            } else {
                Halt::Failed
            }
        })
    }

    fn remember(&mut self, text: String, folder: &Path) {
        let folder = std::mem::take(&mut self.session.used_files).then(|| absolute(folder));
        self.transcript.push((text, folder));
    }

    pub(super) fn define(&mut self, name: &str, expr: &str) -> std::result::Result<(), Halt> {
        self.attempt(None, |session| {
            session.define(name, Source::typed(&format!("<-D {name}>"), expr))
        })?;
        self.remember(format!("{name} = {}", expr.trim()), Path::new(""));
        Ok(())
    }

    /// The source is parsed whole before any of it runs, and stops at its first error.
    pub(super) fn run(
        &mut self,
        source: impl FnOnce() -> Result<Source>,
    ) -> std::result::Result<(), Halt> {
        for statement in self.attempt(None, |session| session.parse(source()?))? {
            match &statement.action {
                Action::Directive(name, argument) if name != "folder" => {
                    self.directive(name, argument, &statement)?
                }
                _ => self.execute(&statement)?,
            }
        }
        Ok(())
    }

    fn execute(&mut self, statement: &Statement) -> std::result::Result<(), Halt> {
        let (start, screen) = (Instant::now(), self.screen.clone());
        let outcome = self.attempt(Some(statement.span), |session| {
            session.execute(statement)?;
            match &statement.action {
                Action::Assign(name, _) => screen.assigned(session, *name),
                Action::Define(function) => screen.assigned(session, function.name),
                _ => Ok(()),
            }
        });
        self.last_time = Some(start.elapsed());
        if outcome.is_ok() && !matches!(statement.action, Action::Help(_) | Action::Directive(..)) {
            let folder = self.session.source(statement.span).folder.clone();
            self.remember(self.session.text(statement.span).into(), &folder);
        }
        outcome
    }

    fn directive(
        &mut self,
        name: &str,
        argument: &str,
        statement: &Statement,
    ) -> std::result::Result<(), Halt> {
        let screen = self.screen.clone();
        let outcome = match name {
            "quit" | "q" | "exit" => return Err(Halt::Quit),
            "help" => crate::lang::Console::help(
                &*screen,
                Some(argument).filter(|topic| !topic.is_empty()),
            ),
            "vars" => return self.attempt(None, |session| screen.write(&variables(session)?)),
            "time" => {
                if !argument.is_empty() {
                    let start = Instant::now();
                    self.run(|| Ok(Source::typed("<:time>", argument)))?;
                    self.last_time = Some(start.elapsed());
                }
                screen.say(
                    &self
                        .last_time
                        .map_or("nothing has run yet".into(), |time| format!("{time:.2?}")),
                )
            }
            "reset" => {
                self.session.forget_variables();
                self.transcript.clear();
                screen.confirm("all variables are forgotten")
            }
            "save" => self
                .save(argument, statement)
                .and_then(|report| screen.confirm(&report)),
            _ => {
                let names = DIRECTIVES
                    .iter()
                    .map(|directive| format!(":{}", directive.0));
                let help = hints::nearest(name, names.clone()).map_or(
                    format!("the directives are {}", join(names, ", ")),
                    |near| format!("did you mean `{near}`?"),
                );
                Err(Failure::new(format!("unknown directive `:{name}`")).help(help))
            }
        };
        self.attempt(Some(statement.span), |_| outcome)
    }

    /// A `:folder` line keeps relative paths pointing where they did, if the script is saved elsewhere.
    fn save(&mut self, name: &str, statement: &Statement) -> Result<String> {
        if !name.ends_with(".qsh") {
            return Err(Failure::new("`:save` needs the name of a .qsh file")
                .help("write `:save session.qsh`; `save(Q, path)` saves a quandle"));
        }
        let path = self.session.resolve(name, statement.span)?;
        self.session.used_files = false;
        if path.is_file()
            && std::fs::read(&path)
                .is_ok_and(|old| !old.is_empty() && !old.starts_with(HEADING.as_bytes()))
        {
            let failure = Failure::new(format!(
                "{} exists, and was not written by `:save`",
                path.display()
            ));
            return Err(failure.help("choose another name, or delete the file first"));
        }
        let outcome = write_atomically(&path, |out| {
            let mut current = absolute(path.parent().unwrap_or(Path::new("")));
            writeln!(out, "{HEADING}")?;
            for (text, folder) in &self.transcript {
                if let Some(folder) = folder.as_ref().filter(|&folder| *folder != current) {
                    writeln!(out, ":folder {}", folder.display())?;
                    current.clone_from(folder);
                }
                writeln!(out, "{text}")?;
            }
            Ok::<(), WriteError>(())
        });
        outcome
            .map_err(|error| Failure::new(format!("cannot write {}: {error}", path.display())))?;
        Ok(format!(
            "wrote {} to {}",
            counted(self.transcript.len(), "statement"),
            path.display()
        ))
    }
}

fn absolute(folder: &Path) -> PathBuf {
    Path::new(".")
        .join(folder)
        .canonicalize()
        .unwrap_or_else(|_| folder.into())
}

fn variables(session: &Session) -> Result<String> {
    let mut rows = session
        .variables()
        .map(|(name, value)| Ok([name.to_string(), value.summary()?]))
        .collect::<Result<Vec<[String; 2]>>>()?;
    rows.sort();
    Ok(if rows.is_empty() {
        "no variables".into()
    } else {
        tables::two_columns(None, rows, None)
    })
}
