//! The arguments of a running command, each taken as the kind that it must be.

use std::path::PathBuf;
use std::rc::Rc;

use num_bigint::BigInt;

use crate::algebra::abelian::{Hom, Matrix};
use crate::algebra::quandle::Form;
use crate::algebra::{AbelianGroup, Aff, Mesh, Quandle};
use crate::formats::{Labelled, Side};
use crate::lang::eval::Call;
use crate::lang::failure::{Failure, Kind, Result};
use crate::lang::value::{Domain, Group, Map, Permutation, Value};
use crate::limits::RANK;

impl<'a> Call<'a> {
    pub(crate) fn quandle(&self, index: usize) -> Result<&'a Rc<Labelled>> {
        self.read(index, quandle)
    }

    /// A quandle that is small enough for a table, with that table.
    pub(crate) fn table(&self, index: usize) -> Result<(&'a Rc<Labelled>, &'a Quandle)> {
        self.read(index, |value| {
            quandle(value).and_then(|q| Ok((q, q.table()?)))
        })
    }

    pub(crate) fn aff(&self, index: usize) -> Result<&'a Aff> {
        let help =
            "if Q is affine, `source affine_form Q` is an isomorphic `Aff`, with labels of its own";
        self.quandle(index)?.form.aff().ok_or_else(|| {
            self.blame(
                index,
                Failure::new("this quandle was not built as an `Aff`").help(help),
            )
        })
    }

    pub(crate) fn mesh(&self, index: usize) -> Result<(&'a Rc<Labelled>, &'a Mesh)> {
        match self.quandle(index)? {
            q if let Form::Mesh(mesh) = &q.form => Ok((q, mesh)),
            _ => Err(self.blame(
                index,
                Failure::new("this quandle was not built as a mesh")
                    .help("if Q is medial, `mesh Q` is an isomorphic mesh, with labels of its own"),
            )),
        }
    }

    pub(crate) fn element(&self, index: usize, q: &Rc<Labelled>) -> Result<BigInt> {
        self.read(index, |value| Domain::of(q).position(value))
    }

    pub(crate) fn integer(&self, index: usize) -> Result<BigInt> {
        self.read(index, Value::big)
    }

    pub(crate) fn at_least(&self, index: usize, least: u8) -> Result<BigInt> {
        self.read(index, |value| at_least(value, least))
    }

    pub(crate) fn string(&self, index: usize) -> Result<&'a str> {
        self.read(index, Value::string)
    }

    pub(crate) fn abelian(&self, index: usize) -> Result<&'a AbelianGroup> {
        self.read(index, abelian)
    }

    pub(crate) fn group(&self, index: usize) -> Result<&'a Group> {
        self.read(index, |value| match value {
            Value::Group(group) => Ok(&**group),
            Value::Quandle(_) => Err(value
                .is_not("a group")
                .help("`dis Q`, `lmlt Q` and `aut Q` are the groups of a quandle")),
            _ => Err(value.is_not("a permutation group")),
        })
    }

    pub(crate) fn perm(&self, index: usize) -> Result<&'a Permutation> {
        self.read(index, permutation)
    }

    pub(crate) fn map(&self, index: usize) -> Result<&'a Rc<Map>> {
        if let Value::Map(map) = &self.values[index] {
            Ok(map)
        } else {
            Err(self.mismatch(index, "a map"))
        }
    }

    /// A path as the script means it, and its extension in lower case.
    pub(crate) fn path(&mut self, index: usize) -> Result<(PathBuf, String)> {
        let path = self.session.resolve(self.string(index)?, self.span)?;
        let extension = path
            .extension()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase();
        Ok((path, extension))
    }

    /// A side, if there is an argument at this index.
    pub(crate) fn side(&self, index: usize) -> Result<Option<Side>> {
        if index >= self.values.len() {
            return Ok(None);
        }
        self.read(index, |value| match Side::named(value.string()?) {
            Some(side) => Ok(Some(side)),
            None => Err(Failure::new(format!(
                "the side is \"left\" or \"right\", not {}",
                value.brief()
            ))),
        })
    }
}

pub(crate) fn quandle(value: &Value) -> Result<&Rc<Labelled>> {
    let help = match value {
        Value::Quandle(q) => return Ok(q),
        Value::Abelian(_) => Some(
            "qsh does this for quandles only; `Aff(A, f)` is one, but an answer about it is not an answer about A",
        ),
        Value::Group(_) => Some(
            "qsh does this for quandles only; `Conj(G)` is one, but an answer about it is not an answer about G",
        ),
        Value::Map(_) => Some("`source h` and `target h` are the quandles of a map"),
        Value::Str(_) => Some("`load(path)` reads a quandle from a file"),
        Value::List(_) => Some(
            "`quandle(rows)` makes a quandle from a table, and `[… for q in list]` goes through several",
        ),
        _ => None,
    };
    Err(value.is_not("a quandle").maybe_help(help))
}

pub(crate) fn abelian(value: &Value) -> Result<&AbelianGroup> {
    match value {
        Value::Abelian(group) => Ok(group),
        Value::Int(n) => Err(value
            .is_not("an abelian group")
            .help(format!("the cyclic group is `Z_{n}`"))),
        _ => Err(value.is_not("an abelian group, such as Z_2 x Z_4")),
    }
}

pub(crate) fn permutation(value: &Value) -> Result<&Permutation> {
    match value.plain() {
        Value::Perm(perm) => Ok(perm),
        Value::Tuple(_) | Value::Str(_) => Err(value
            .is_not("a permutation")
            .help("a permutation is written `perm(\"(1,2)\")`")),
        _ => Err(value.is_not("a permutation")),
    }
}

pub(crate) fn at_least(value: &Value, least: u8) -> Result<BigInt> {
    let number = value.big()?;
    if number >= least.into() {
        Ok(number)
    } else {
        Err(Failure::new(format!(
            "expected an integer that is at least {least}, found {}",
            value.brief()
        ))
        .of_kind(Kind::WrongValue))
    }
}

/// The items of a list or a tuple.
pub(crate) fn sequence(value: &Value, wanted: &str) -> Result<Vec<Value>> {
    if let Value::List(_) | Value::Tuple(_) = value {
        value.to_vec()
    } else {
        Err(value.is_not(wanted))
    }
}

/// An integer, or a matrix that acts on columns.
pub(crate) fn homomorphism(
    value: &Value,
    source: &AbelianGroup,
    target: &AbelianGroup,
) -> Result<Hom> {
    if let Ok(factor) = value.big() {
        return Ok(Hom::scalar(source, target, &factor)?);
    }
    let within_rank = |value: &Value, wanted: &str| {
        value.len().map_or(Ok(0), |len| RANK.check(&len))?;
        sequence(value, wanted)
    };
    let row = |row: &Value| {
        within_rank(row, "a row of a matrix")?
            .iter()
            .map(Value::big)
            .collect()
    };
    let matrix = within_rank(value, "an integer or a matrix")?
        .iter()
        .map(row)
        .collect::<Result<Matrix>>()?;
    Ok(Hom::new(source, target, matrix)?)
}
