//! The statements of a session so far, which `:save` writes as a script.

use std::io::Write;
use std::path::{Path, PathBuf};

use crate::formats::counted;
use crate::formats::write::{WriteError, write_atomically};
use crate::lang::failure::{Failure, Result};

/// Marks the scripts that `:save` may overwrite.
const HEADING: &str = "# A saved qsh session.";

#[derive(Debug)]
struct Entry {
    statement: String,
    /// The folder that its paths start from, if it used any.
    folder: Option<PathBuf>,
}

#[derive(Debug, Default)]
pub(super) struct Transcript(Vec<Entry>);

fn absolute(folder: &Path) -> PathBuf {
    Path::new(".")
        .join(folder)
        .canonicalize()
        .unwrap_or_else(|_| folder.into())
}

fn holds_other_work(path: &Path) -> bool {
    path.is_file()
        && std::fs::read(path)
            .is_ok_and(|old| !old.is_empty() && !old.starts_with(HEADING.as_bytes()))
}

impl Transcript {
    pub(super) fn add(&mut self, statement: String, folder: Option<&Path>) {
        self.0.push(Entry {
            statement,
            folder: folder.map(absolute),
        });
    }

    /// A `:folder` line keeps relative paths pointing where they did, if the script is saved elsewhere.
    fn write(
        &self,
        mut current_folder: PathBuf,
        out: &mut impl Write,
    ) -> std::result::Result<(), WriteError> {
        writeln!(out, "{HEADING}")?;
        for Entry { statement, folder } in &self.0 {
            if let Some(folder) = folder.as_ref().filter(|&folder| *folder != current_folder) {
                writeln!(out, ":folder {}", folder.display())?;
                current_folder.clone_from(folder);
            }
            writeln!(out, "{statement}")?;
        }
        Ok(())
    }

    /// Gives the line that confirms it.
    pub(super) fn save(&self, path: &Path) -> Result<String> {
        let name = path.display();
        if holds_other_work(path) {
            let failure = Failure::new(format!("{name} exists, and was not written by `:save`"));
            return Err(failure.help("choose another name, or delete the file first"));
        }
        let folder = absolute(path.parent().unwrap_or(Path::new("")));
        let outcome = write_atomically(path, |out| self.write(folder, out));
        outcome.map_err(|error| Failure::new(format!("cannot write {name}: {error}")))?;
        Ok(format!(
            "wrote {} to {name}",
            counted(self.0.len(), "statement")
        ))
    }
}
