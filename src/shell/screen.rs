//! Standard output and standard error. No write panics, whatever has become of them.

use std::cell::Cell;
use std::io::{self, IsTerminal, Write};

use clap::ColorChoice;
use terminal_size::{Height, Width, terminal_size_of};

use super::progress::Progress;
use super::render::{Renderer, Room};
use super::style::{Palette, Role};
use super::{diagnostics, help};
use crate::control::checkpoint;
use crate::formats::{decode, join};
use crate::lang::syntax::Symbol;
use crate::lang::value::{View, json};
use crate::lang::{Console, Failure, Result, Session, Value};

pub(super) struct Screen {
    pub(super) palette: Palette,
    error_palette: Palette,
    json: bool,
    is_terminal: bool,
    /// At the prompt, assignments and saves are confirmed.
    pub(super) at_prompt: Cell<bool>,
    /// The reader of standard output has gone, which is not worth a message.
    pub(super) is_closed: Cell<bool>,
    pub(super) progress: Progress,
}

impl Screen {
    pub(super) fn new(choice: ColorChoice, json: bool) -> Screen {
        let variable = |name: &str| std::env::var_os(name).unwrap_or_default();
        let is_wanted = variable("NO_COLOR").is_empty() && variable("TERM") != "dumb";
        let palette = |is_terminal: bool| {
            Palette(
                choice == ColorChoice::Always
                    || (choice == ColorChoice::Auto && is_terminal && is_wanted),
            )
        };
        let is_terminal = io::stdout().is_terminal();
        Screen {
            palette: palette(is_terminal),
            error_palette: palette(io::stderr().is_terminal()),
            json,
            is_terminal,
            at_prompt: Cell::new(false),
            is_closed: Cell::new(false),
            progress: Progress::new(),
        }
    }

    /// Only a terminal limits what is shown.
    fn room(&self) -> Option<Room> {
        self.is_terminal.then(|| {
            let (Width(width), Height(height)) =
                terminal_size_of(io::stdout()).unwrap_or((Width(80), Height(24)));
            Room {
                width: usize::from(width).max(20),
                height: usize::from(height).max(12) - 2,
            }
        })
    }

    /// Writes a line to standard output, at once, so that a job that is killed keeps its results. Long
    /// text goes in pieces, so that it can be interrupted.
    pub(super) fn write(&self, text: &str) -> Result<()> {
        let _hidden = self.progress.hide();
        let mut out = io::stdout().lock();
        let pieces = text.as_bytes().chunks(1 << 16).inspect(|_| checkpoint());
        let written = pieces
            .chain([&b"\n"[..]])
            .try_for_each(|piece| out.write_all(piece));
        written.and_then(|()| out.flush()).map_err(|error| {
            self.is_closed
                .set(error.kind() == io::ErrorKind::BrokenPipe);
            Failure::new(format!(
                "cannot write the output: {}",
                decode::describe(&error)
            ))
        })
    }

    /// Writes a line to standard error.
    pub(super) fn say(&self, text: &str) -> Result<()> {
        let _hidden = self.progress.hide();
        _ = io::stderr().write_all(format!("{text}\n").as_bytes());
        Ok(())
    }

    pub(super) fn confirm(&self, text: &str) -> Result<()> {
        if self.at_prompt.get() && !self.json {
            self.write(text)
        } else {
            Ok(())
        }
    }

    pub(super) fn assigned(&self, session: &Session, name: Symbol) -> Result<()> {
        let Some(value) = session.variable(name).filter(|_| self.at_prompt.get()) else {
            return Ok(());
        };
        self.confirm(&format!(
            "{}: {}",
            self.palette.paint(name, Role::Strong),
            value.summary()?
        ))
    }

    pub(super) fn error(&self, session: &Session, failure: &Failure) {
        if !self.is_closed.get() {
            _ = self.say(diagnostics::report(session, failure, self.error_palette).trim_end());
        }
    }
}

impl Console for Screen {
    fn show(&self, session: &Session, value: &Value) -> Result<()> {
        match value {
            _ if self.json => {
                self.write(&json::encode(value)?)?;
                value.reason().map_or(Ok(()), |reason| {
                    self.say(&format!("  {}", reason.replace('\n', "\n  ")))
                })
            }
            Value::View(view) if let View::Done(report) = &**view => self.confirm(report),
            _ => self.write(
                &Renderer {
                    session,
                    palette: self.palette,
                    room: self.room(),
                }
                .value(value)?,
            ),
        }
    }

    /// One value is shown in full; several share a line.
    fn print(&self, session: &Session, values: &[Value]) -> Result<()> {
        let renderer = Renderer {
            session,
            palette: self.palette,
            room: None,
        };
        let text = |value: &Value| match value {
            Value::Quandle(_) | Value::Map(_) | Value::Group(_) if values.len() == 1 => {
                renderer.value(value)
            }
            Value::View(_) => renderer.value(value),
            _ => value.plain().text(),
        };
        self.write(&join(
            values.iter().map(text).collect::<Result<Vec<String>>>()?,
            " ",
        ))
    }

    fn help(&self, topic: Option<&str>) -> Result<()> {
        let page = help::page(
            topic,
            self.room().map_or(80, |room| room.width.min(100)),
            self.palette,
        )?;
        if self.json {
            self.say(&page)
        } else {
            self.write(&page)
        }
    }

    fn note(&self, text: &str) {
        _ = self.say(&format!(
            "{}: {text}",
            self.error_palette.paint("note", Role::Note)
        ));
    }
}
