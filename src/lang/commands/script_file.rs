//! Loading a .qsh file, which is code: its quandles are those that its statements give.

use std::path::Path;
use std::rc::Rc;

use crate::formats::Labelled;
use crate::lang::eval::{Session, Source};
use crate::lang::failure::{Failure, Result};
use crate::lang::value::Value;

/// What the statements of a file have given so far.
#[derive(Default)]
struct Found {
    quandles: Vec<Rc<Labelled>>,
    /// An empty list counts as a list of quandles, so a file that gives one is not an error.
    has_empty_list: bool,
}

impl Found {
    /// Keeps a quandle, or the quandles in a list that begins with one. Other values are passed over.
    fn add(&mut self, value: &Value) -> Result<()> {
        match value {
            Value::Quandle(q) => self.quandles.push(q.clone()),
            Value::List(_) if value.len()? == 0.into() => self.has_empty_list = true,
            Value::List(_) if begins_with_quandle(value)? => {
                for item in value.to_vec()? {
                    if let Value::Quandle(q) = &item {
                        self.quandles.push(q.clone());
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }
}

fn begins_with_quandle(list: &Value) -> Result<bool> {
    let first = list.item(&0.into())?;
    Ok(matches!(first, Some(Value::Quandle(_))))
}

/// Runs the file apart from the user's session, without access to files, and takes the quandles that it gives.
pub(super) fn quandles(outer: &Session, source: Source, path: &Path) -> Result<Vec<Rc<Labelled>>> {
    let mut session = outer.sealed_copy();
    let found = run(&mut session, source).map_err(|failure| with_line(failure, &session, path))?;
    if found.quandles.is_empty() && !found.has_empty_list {
        let path = path.display();
        let message = format!("{path}: no table was found: its statements give no quandle");
        return Err(Failure::new(message));
    }
    Ok(found.quandles)
}

fn run(session: &mut Session, source: Source) -> Result<Found> {
    let mut found = Found::default();
    for statement in &session.parse(source)? {
        if let Some(value) = session.execute(statement)? {
            found.add(&value)?;
        }
    }
    Ok(found)
}

/// Moves the place of a failure into its message, since a span means nothing outside the session that ran the file.
fn with_line(mut failure: Failure, session: &Session, path: &Path) -> Failure {
    let line = match failure.span {
        Some(span) => {
            let before = &session.source(span).text[..span.start as usize];
            1 + before.matches('\n').count()
        }
        None => 1,
    };
    failure.span = None;
    failure.via = None;
    failure.message = format!("{}, line {line}: {}", path.display(), failure.message);
    failure
}
