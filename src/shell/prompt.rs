//! The interactive loop.

use std::path::PathBuf;

use directories::ProjectDirs;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{ColorMode, CompletionType, Config, Editor};

use super::editing::Assistant;
use super::interrupt::CONTROL;
use super::screen::Screen;
use crate::lang::eval::{Console, Source};
use crate::lang::syntax::lexer;
use crate::present::document::{Role, plain};
use crate::present::driver::{Driver, Halt};
use crate::present::layout::Painter;

const PROMPT: &str = "qsh> ";
const HISTORY_SIZE: usize = 10_000;

fn history_file() -> Option<PathBuf> {
    let folders = ProjectDirs::from("", "", "qsh")?;
    // A failure shows when the first line is saved.
    _ = std::fs::create_dir_all(folders.data_dir());
    Some(folders.data_dir().join("history"))
}

/// Reads and runs statements until the user leaves, and gives the exit status.
pub(super) fn converse(driver: &mut Driver, screen: &Screen, with_banner: bool) -> u8 {
    match read_and_run(driver, screen, with_banner) {
        Ok(()) => u8::from(screen.is_closed.get()),
        Err(error) => {
            driver.presenter.aside(vec![plain(format!(
                "error: cannot read from the terminal: {error}"
            ))]);
            1
        }
    }
}

fn read_and_run(driver: &mut Driver, screen: &Screen, with_banner: bool) -> rustyline::Result<()> {
    let presenter = driver.presenter.clone();
    let config = Config::builder()
        .max_history_size(HISTORY_SIZE)?
        .completion_type(CompletionType::List)
        .completion_show_all_if_ambiguous(true);
    // The palette decides on colour; the editor must only not hold it back.
    let mut editor: Editor<Assistant, FileHistory> =
        Editor::with_config(config.color_mode(ColorMode::Forced).build())?;
    editor.set_helper(Some(Assistant::new(screen.palette)));
    let mut history = history_file();
    if let Some(path) = &history {
        // There is none on the first run.
        _ = editor.load_history(path);
    }
    presenter.is_interactive.set(true);
    if with_banner {
        let version = env!("CARGO_PKG_VERSION");
        let banner =
            format!("qsh {version}, a shell for finite quandles. Type `help`, or Ctrl-D to leave.");
        _ = presenter.confirm(plain(banner));
    }
    while !screen.is_closed.get() {
        if let Some(assistant) = editor.helper_mut() {
            assistant.variables = driver
                .session
                .variables
                .iter()
                .map(|(name, _)| name.to_string())
                .collect();
        }
        let input = match editor.readline(&(PROMPT, screen.palette.paint(PROMPT, Role::Strong))) {
            Ok(input) => input.replace("\r\n", "\n").replace('\r', "\n"),
            Err(ReadlineError::Interrupted | ReadlineError::Signal(_)) => continue,
            Err(ReadlineError::Io(error)) if error.kind() == std::io::ErrorKind::InvalidData => {
                presenter.note("that input was not UTF-8, and was dropped");
                continue;
            }
            Err(ReadlineError::Eof) => break,
            Err(error) => return Err(error),
        };
        if lexer::tokens(&input, true).next().is_none() {
            continue;
        }
        editor.add_history_entry(&input)?;
        if let Some(path) = history.take_if(|path| editor.append_history(path).is_err()) {
            presenter.note(&format!(
                "the history cannot be saved in {}",
                path.display()
            ));
        }
        CONTROL.reset();
        if driver.run(|| Ok(Source::typed("<prompt>", input))) == Err(Halt::Quit) {
            break;
        }
    }
    Ok(())
}
