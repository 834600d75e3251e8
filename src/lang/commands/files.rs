//! Loading quandles and tables.

use std::path::Path;
use std::rc::Rc;

use super::arguments;
use crate::formats::input::{self, Input};
use crate::formats::read::{self, ReadError, Reading, Square};
use crate::formats::{Label, Labelled, counted};
use crate::lang::eval::{Call, Command, Session, Source};
use crate::lang::failure::{Failure, Result};
use crate::lang::value::{List, Value};

pub(crate) const COMMANDS: &[Command] = &[
    Command {
        name: "load",
        forms: &[&["path"], &["path", "side"]],
        about: "The one quandle in a file, in almost any layout. The side is \"left\" if the rows are the translations, \"right\" if \
                the columns are; without it, qsh works it out and says what it assumed.",
        example: (
            "save(Dihedral(3), \"d3.csv\")\nload(\"d3.csv\") == Dihedral(3)",
            "true",
        ),
        run: |call| match &load(call)?[..] {
            [q] => Ok(q.clone().into()),
            [] => Err(Failure::new("the file's list of tables is empty")),
            all => {
                let path = call.values[0].brief();
                let failure = Failure::new(format!(
                    "the file has {}, and `load` takes one",
                    counted(all.len(), "table")
                ));
                Err(failure
                    .help(format!("`load_all({path})` reads them as a list, and `load_all({path})[0]` is the first")))
            }
        },
    },
    Command {
        name: "load_all",
        forms: &[&["path"], &["path", "side"]],
        about: "Every quandle in a file, as a list. A damaged table is an error, and a note counts whatever else looks like a table.",
        example: (
            "save(quandles(4), \"four.g\")\nlen load_all(\"four.g\")",
            "7",
        ),
        run: |call| Value::list_of(load(call)?),
    },
    Command {
        name: "tables",
        forms: &[&["path"]],
        about: "Every square table in a file, as rows of its entries as they are written, whether or not it is a quandle.",
        example: (
            "save(Dihedral(3), \"d3.g\")\ntables(\"d3.g\")",
            "[[[1, 3, 2], [3, 2, 1], [2, 1, 3]]]",
        ),
        run: tables,
    },
];

/// How to take what one wants from a file that `load_all` refuses.
fn how_to_pick(call: &Call<'_>) -> String {
    let path = call.values[0].brief();
    format!(
        "`[quandle t for t in tables({path}) if quandle? t]` takes the quandles and leaves the other tables; if their \
         columns act, write `transpose t` for the first and the last t"
    )
}

/// Runs a reader on the file that the first argument names, and passes on its note.
fn read_file<T>(
    call: &mut Call<'_>,
    path: &Path,
    reader: impl FnOnce(Input) -> std::result::Result<Reading<T>, ReadError>,
) -> Result<Vec<T>> {
    let outcome = Input::open(path).map_err(ReadError::from).and_then(reader);
    let path = path.display();
    let reading = outcome.map_err(|error| match error {
        ReadError::Unreadable(_) => {
            call.blame(0, Failure::new(format!("cannot read {path}: {error}")))
        }
        ReadError::Damaged { is_one_of_many, .. } => Failure::new(format!("{path}, {error}"))
            .maybe_help(is_one_of_many.then(|| how_to_pick(call))),
        _ => Failure::new(format!("{path}: {error}")),
    })?;
    if let Some(note) = reading.note {
        call.session.note(call.span, format!("{path}: {note}"));
    }
    Ok(reading.found)
}

fn load(call: &mut Call<'_>) -> Result<Vec<Rc<Labelled>>> {
    let ((path, _), side) = (call.path(0)?, call.side(1)?);
    if input::extension(&path) != "qsh" {
        return read_file(call, &path, |input| read::quandles(input, side));
    }
    let source = Source::file(&path)?;
    if let Some(note) = source.note() {
        call.session.note(call.span, note);
    }
    load_script(call.session, source, &path)
}

fn tables(call: &mut Call<'_>) -> Result<Value> {
    let (path, _) = call.path(0)?;
    let squares = read_file(call, &path, read::squares)?;
    Value::list(squares.into_iter().map(rows_of).collect::<Result<_>>()?)
}

fn rows_of(square: Square) -> Result<Value> {
    let small_number = |label: &Label| {
        if let Label::Int(x) = label {
            u16::try_from(x).ok()
        } else {
            None
        }
    };
    if let Some(numbers) = square
        .values
        .iter()
        .map(small_number)
        .collect::<Option<Vec<u16>>>()
    {
        let row = |row: Vec<u32>| {
            List::Numbers(row.iter().map(|&index| numbers[index as usize]).collect())
        };
        return Value::list_of(square.rows.into_iter().map(row));
    }
    let values: Vec<Value> = square.values.into_iter().map(Value::from_label).collect();
    let row =
        |row: Vec<u32>| Value::list_of(row.iter().map(|&index| values[index as usize].clone()));
    Value::list(square.rows.into_iter().map(row).collect::<Result<_>>()?)
}

/// Runs the file apart from the session, without access to files, and takes the quandles that its statements give.
fn load_script(outer: &Session, source: Source, path: &Path) -> Result<Vec<Rc<Labelled>>> {
    let mut session = outer.sealed_copy();
    let (mut quandles, mut has_empty_list) = (Vec::new(), false);
    let outcome = session.parse(source).and_then(|statements| {
        for statement in &statements {
            let items = match session.execute(statement)? {
                Some(list @ Value::List(_))
                    if list.len()? == 0.into()
                        || matches!(list.item(&0.into())?, Some(Value::Quandle(_))) =>
                {
                    has_empty_list |= list.len()? == 0.into();
                    list.to_vec()?
                }
                value => value.into_iter().collect(),
            };
            quandles.extend(
                items
                    .iter()
                    .filter_map(|item| arguments::quandle(item).ok().cloned()),
            );
        }
        Ok(())
    });
    outcome.map_err(|mut failure| {
        let line = failure.span.take().map_or(1, |span| {
            1 + session.source(span).text[..span.start as usize]
                .matches('\n')
                .count()
        });
        (failure.via, failure.message) = (
            None,
            format!("{}, line {line}: {}", path.display(), failure.message),
        );
        failure
    })?;
    if quandles.is_empty() && !has_empty_list {
        Err(Failure::new(format!(
            "{}: no table was found: its statements give no quandle",
            path.display()
        )))
    } else {
        Ok(quandles)
    }
}
