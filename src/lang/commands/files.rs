//! Loading, saving and drawing.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::{Call, Command, arguments, graphs, typesetting};
use crate::formats::write::{Format, Saving, WriteError, write_atomically};
use crate::formats::{Labelled, Side, counted, decode, join, read};
use crate::lang::value::View;
use crate::lang::{Failure, Result, Session, Silent, Source, Value};

pub(super) const COMMANDS: &[Command] = &[
    Command {
        usage: &["load(path)", "load(path, side)"],
        about: "The one quandle in a file, in almost any layout. The side is \"left\" if the rows are the translations, \"right\" if \
                the columns are; without it, qsh works it out and says what it assumed.",
        example: ("save(Dihedral(3), \"d3.csv\")\nload(\"d3.csv\") == Dihedral(3)", "true"),
        run: |call| match &load(call)?[..] {
            [q] => Ok(q.clone().into()),
            all => {
                let path = call.values[0].brief();
                let failure =
                    Failure::new(format!("the file has {}, and `load` takes one", counted(all.len(), "table")));
                Err(failure
                    .help(format!("`load_all({path})` reads them as a list, and `load_all({path})[0]` is the first")))
            }
        },
    },
    Command {
        usage: &["load_all(path)", "load_all(path, side)"],
        about: "Every quandle in a file, as a list. A damaged table is an error; none is skipped.",
        example: ("save(quandles(4), \"four.g\")\nlen load_all(\"four.g\")", "7"),
        run: |call| Value::list_of(load(call)?),
    },
    Command {
        usage: &["save(x, path)", "save(x, path, side)"],
        about: "Writes a quandle or a list of them as .qsh, .txt, .csv, .json, .g or .tex, so that `load` gives it back. With \
                \"right\", the columns are the translations. The old file stays whole if this fails.",
        example: ("save(Aff(Z_8, 5), \"a.qsh\")\nload(\"a.qsh\")", "Aff(Z_8, 5)"),
        run: save,
    },
    Command {
        usage: &["latex(x)"],
        about: "LaTeX for a quandle's table, a mesh, a matrix, a partition, a map, a permutation or a group. It works in text and in \
                math mode, and needs amssymb.",
        example: ("latex orbits Dihedral(4)", "\\ensuremath{\\{\\{0, 2\\}, \\{1, 3\\}\\}}"),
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
    let extension = path.extension().map(|extension| extension.to_string_lossy().to_lowercase());
    Ok((path, extension.unwrap_or_default()))
}

fn side(call: &Call<'_>, index: usize) -> Result<Option<Side>> {
    let read = |value: &Value| {
        Side::named(value.string()?)
            .ok_or_else(|| Failure::new(format!("the side is \"left\" or \"right\", not {}", value.brief())))
    };
    (index < call.values.len()).then(|| call.read(index, read)).transpose()
}

fn load(call: &mut Call<'_>) -> Result<Vec<Rc<Labelled>>> {
    let ((path, extension), side) = (path(call, 0)?, side(call, 1)?);
    if extension == "qsh" {
        return load_script(call.session, &path);
    }
    let file = decode::read_file(&path)
        .map_err(|error| call.blame(0, Failure::new(format!("cannot read {}: {error}", path.display()))))?;
    let reading = read::tables(file, ["csv", "tsv"].contains(&extension.as_str()), side).map_err(|error| {
        let separator = if let read::ReadError::Damaged { .. } = error { "," } else { ":" };
        Failure::new(format!("{}{separator} {error}", path.display()))
    })?;
    if let Some(note) = reading.note {
        call.session.note(call.span, format!("{}: {note}", path.display()));
    }
    Ok(reading.quandles)
}

/// Runs the file apart from the session, without access to files, and takes the quandles that its statements give.
fn load_script(outer: &Session, path: &Path) -> Result<Vec<Rc<Labelled>>> {
    let mut session = Session::new(Rc::new(Silent));
    (session.sealed, session.stack_base) = (true, outer.stack_base);
    let mut quandles = Vec::new();
    let source = Source::file(path)?;
    let outcome = session.parse(source).and_then(|statements| {
        for statement in &statements {
            let items = match session.execute(statement)? {
                Some(list @ Value::List(_))
                    if list.len()? == 0.into() || matches!(list.item(&0.into())?, Some(Value::Quandle(_))) =>
                {
                    list.to_vec()?
                }
                value => value.into_iter().collect(),
            };
            quandles.extend(items.iter().filter_map(|item| arguments::quandle(item).ok().cloned()));
        }
        Ok(())
    });
    outcome.map_err(|mut failure| {
        let line = failure
            .span
            .take()
            .map_or(1, |span| 1 + session.source(span).text[..span.start as usize].matches('\n').count());
        (failure.via, failure.message) = (None, format!("{}, line {line}: {}", path.display(), failure.message));
        failure
    })?;
    if quandles.is_empty() {
        Err(Failure::new(format!("{}: no table was found: its statements give no quandle", path.display())))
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
    let is_list = matches!(call.values[0], Value::List(_) | Value::Set(_) | Value::Tuple(_));
    let items = if is_list { call.items(0)? } else { vec![call.values[0].clone()] };
    let quandles = call.read(0, |_| {
        items.iter().map(|item| arguments::quandle(item).cloned()).collect::<Result<Vec<Rc<Labelled>>>>()
    })?;
    let ((path, extension), side) = (path(call, 1)?, side(call, 2)?.unwrap_or(Side::Left));
    let Some(&(_, format)) = Format::BY_EXTENSION.iter().find(|known| known.0 == extension) else {
        let known = join(Format::BY_EXTENSION.map(|known| format!(".{}", known.0)), ", ");
        return Err(call
            .blame(1, Failure::new("the extension does not name a format").help(format!("the formats are {known}"))));
    };
    if quandles.is_empty() {
        return Err(call.blame(0, Failure::new("the list is empty, so there is nothing to save")));
    }
    if format == Format::Qsh && side == Side::Right {
        return Err(call.blame(2, Failure::new("a .qsh file is qsh code, which always uses the left convention")));
    }
    let saving = Saving { quandles: &quandles, is_list, side };
    written(&path, &counted(quandles.len(), "quandle"), write_atomically(&path, |out| saving.write(format, out)))
}

fn draw(call: &mut Call<'_>) -> Result<Value> {
    let (path, extension) = path(call, 1)?;
    let (what, picture) = match (extension.as_str(), &call.values[0]) {
        ("svg", Value::Quandle(q)) => ("the table", call.read(0, |_| Ok(crate::formats::draw::svg::table(q)?))?),
        ("dot" | "gv", _) => ("a graph", call.read(0, graphs::graph)?),
        _ => {
            let help = "a quandle's table goes to .svg, and graphs go to .dot, which `dot -Tsvg` turns into a picture";
            return Err(
                call.blame(1, Failure::new(format!("cannot draw {} in this format", call.values[0].kind())).help(help))
            );
        }
    };
    written(&path, what, write_atomically(&path, |out| Ok(out.write_all(picture.as_bytes())?)))
}
