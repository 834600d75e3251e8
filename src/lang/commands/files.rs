//! Loading, saving and drawing.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::{Call, Command, arguments, graphs, typesetting};
use crate::formats::input::{self, Input};
use crate::formats::read::{self, ReadError, Reading, Square};
use crate::formats::write::{Format, Saving, WriteError, write_atomically};
use crate::formats::{Label, Labelled, Side, counted, join};
use crate::lang::value::{List, View};
use crate::lang::{Failure, Result, Session, Silent, Source, Value};

pub(super) const COMMANDS: &[Command] = &[
    Command {
        usage: &["load(path)", "load(path, side)"],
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
        usage: &["load_all(path)", "load_all(path, side)"],
        about: "Every quandle in a file, as a list. A damaged table is an error, and a note counts whatever else looks like a table.",
        example: (
            "save(quandles(4), \"four.g\")\nlen load_all(\"four.g\")",
            "7",
        ),
        run: |call| Value::list_of(load(call)?),
    },
    Command {
        usage: &["tables(path)"],
        about: "Every square table in a file, as rows of its entries as they are written, whether or not it is a quandle.",
        example: (
            "save(Dihedral(3), \"d3.g\")\ntables(\"d3.g\")",
            "[[[1, 3, 2], [3, 2, 1], [2, 1, 3]]]",
        ),
        run: tables,
    },
    Command {
        usage: &["save(x, path)", "save(x, path, side)"],
        about: "Writes a quandle or a list of them as .qsh, .txt, .csv, .json, .g or .tex, so that `load` gives it back. With \
                \"right\", the columns are the translations. The old file stays whole if this fails.",
        example: (
            "save(Aff(Z_8, 5), \"a.qsh\")\nload(\"a.qsh\")",
            "Aff(Z_8, 5)",
        ),
        run: save,
    },
    Command {
        usage: &["latex(x)"],
        about: "LaTeX for a quandle's table, a mesh, a matrix, a partition, a map, a permutation or a group. It works in text and in \
                math mode, and needs amssymb.",
        example: (
            "latex orbits Dihedral(4)",
            "\\ensuremath{\\{\\{0, 2\\}, \\{1, 3\\}\\}}",
        ),
        run: |call| Ok(call.read(0, typesetting::typeset)?.into()),
    },
    Command {
        usage: &["draw(x, path)"],
        about: "Draws a quandle's table (.svg), or writes a Graphviz graph (.dot): a quandle's action, a map's fibres, or the Hasse \
                diagram of a list such as `congruences Q`, `subquandles Q` or `quotients Q`, which states its order.",
        example: ("draw(congruences Dihedral(6), \"lattice.dot\")", "none"),
        run: draw,
    },
];

fn path(call: &mut Call<'_>, index: usize) -> Result<(PathBuf, String)> {
    let path = call.session.resolve(call.string(index)?, call.span)?;
    let extension = path
        .extension()
        .map(|extension| extension.to_string_lossy().to_lowercase());
    Ok((path, extension.unwrap_or_default()))
}

fn side(call: &Call<'_>, index: usize) -> Result<Option<Side>> {
    let read = |value: &Value| {
        Side::named(value.string()?).ok_or_else(|| {
            Failure::new(format!(
                "the side is \"left\" or \"right\", not {}",
                value.brief()
            ))
        })
    };
    (index < call.values.len())
        .then(|| call.read(index, read))
        .transpose()
}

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
    let ((path, _), side) = (path(call, 0)?, side(call, 1)?);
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
    let (path, _) = path(call, 0)?;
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
    let mut session = Session::new(Rc::new(Silent));
    (session.sealed, session.stack_base) = (true, outer.stack_base);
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

fn written(path: &Path, what: &str, outcome: std::result::Result<(), WriteError>) -> Result<Value> {
    outcome.map_err(|error| Failure::new(format!("cannot write {}: {error}", path.display())))?;
    Ok(View::Done(format!("wrote {what} to {}", path.display())).into())
}

fn save(call: &mut Call<'_>) -> Result<Value> {
    if let Value::Str(_) = call.values[0] {
        return Err(call.mismatch(0, "a quandle or a list, and then the path"));
    }
    let is_list = matches!(
        call.values[0],
        Value::List(_) | Value::Set(_) | Value::Tuple(_)
    );
    let items = if is_list {
        call.items(0)?
    } else {
        vec![call.values[0].clone()]
    };
    let quandles = call.read(0, |_| {
        items
            .iter()
            .map(|item| arguments::quandle(item).cloned())
            .collect::<Result<Vec<Rc<Labelled>>>>()
    })?;
    let ((path, extension), side) = (path(call, 1)?, side(call, 2)?.unwrap_or(Side::Left));
    let Some(&(_, format)) = Format::BY_EXTENSION
        .iter()
        .find(|known| known.0 == extension)
    else {
        let known = join(
            Format::BY_EXTENSION.map(|known| format!(".{}", known.0)),
            ", ",
        );
        return Err(call.blame(
            1,
            Failure::new("the extension does not name a format")
                .help(format!("the formats are {known}")),
        ));
    };
    if quandles.is_empty() {
        return Err(call.blame(
            0,
            Failure::new("the list is empty, so there is nothing to save"),
        ));
    }
    if format == Format::Qsh && side == Side::Right {
        return Err(call.blame(
            2,
            Failure::new("a .qsh file is qsh code, which always uses the left convention"),
        ));
    }
    let saving = Saving {
        quandles: &quandles,
        is_list,
        side,
    };
    written(
        &path,
        &counted(quandles.len(), "quandle"),
        write_atomically(&path, |out| saving.write(format, out)),
    )
}

fn draw(call: &mut Call<'_>) -> Result<Value> {
    let (path, extension) = path(call, 1)?;
    let (what, picture) = match (extension.as_str(), &call.values[0]) {
        ("svg", Value::Quandle(q)) => (
            "the table",
            call.read(0, |_| Ok(crate::formats::draw::svg::table(q)?))?,
        ),
        ("dot" | "gv", _) => ("a graph", call.read(0, graphs::graph)?),
        _ => {
            let help = "a quandle's table goes to .svg, and graphs go to .dot, which `dot -Tsvg` turns into a picture";
            return Err(call.blame(
                1,
                Failure::new(format!(
                    "cannot draw {} in this format",
                    call.values[0].kind()
                ))
                .help(help),
            ));
        }
    };
    written(
        &path,
        what,
        write_atomically(&path, |out| Ok(out.write_all(picture.as_bytes())?)),
    )
}
