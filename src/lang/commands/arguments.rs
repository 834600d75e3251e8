//! The arguments of a running command, each taken as the kind that it must be.

use std::ops::ControlFlow;
use std::rc::Rc;

use num_bigint::BigInt;

use super::Command;
use crate::algebra::abelian::{Hom, Matrix};
use crate::algebra::quandle::Form;
use crate::algebra::{AbelianGroup, Aff, Mesh, Quandle};
use crate::formats::Labelled;
use crate::lang::eval::Scope;
use crate::lang::syntax::{Expr, Span};
use crate::lang::value::{Domain, Group, Map, Permutation};
use crate::lang::{Failure, Result, Session, Value};
use crate::limits::RANK;

pub(crate) struct Call<'a> {
    pub(crate) session: &'a mut Session,
    pub(crate) command: &'static Command,
    pub(crate) values: &'a [Value],
    /// Empty if the values did not come from separate expressions.
    pub(crate) arguments: &'a [Expr],
    pub(crate) span: Span,
}

impl<'a> Call<'a> {
    /// Places an error at an argument, with the command's usage as its help.
    pub(super) fn blame(&self, index: usize, failure: Failure) -> Failure {
        let is_mismatch = failure.span.is_none() && failure.message.starts_with("expected");
        let failure = failure.at(self
            .arguments
            .get(index)
            .map_or(self.span, |argument| argument.span));
        failure.maybe_help(is_mismatch.then(|| self.command.usage_hint()))
    }

    /// Reads an argument, placing any error at it.
    pub(super) fn read<T>(
        &self,
        index: usize,
        read: impl FnOnce(&'a Value) -> Result<T>,
    ) -> Result<T> {
        read(&self.values[index]).map_err(|failure| self.blame(index, failure))
    }

    pub(super) fn mismatch(&self, index: usize, wanted: &str) -> Failure {
        self.blame(index, self.values[index].is_not(wanted))
    }

    pub(super) fn quandle(&self, index: usize) -> Result<&'a Rc<Labelled>> {
        self.read(index, quandle)
    }

    /// A quandle that is small enough for a table, with that table.
    pub(super) fn table(&self, index: usize) -> Result<(&'a Rc<Labelled>, &'a Quandle)> {
        self.read(index, |value| {
            quandle(value).and_then(|q| Ok((q, q.table()?)))
        })
    }

    pub(super) fn aff(&self, index: usize) -> Result<&'a Aff> {
        let help =
            "if Q is affine, `source affine_form Q` is an isomorphic `Aff`, with labels of its own";
        self.quandle(index)?.form.aff().ok_or_else(|| {
            self.blame(
                index,
                Failure::new("this quandle was not built as an `Aff`").help(help),
            )
        })
    }

    pub(super) fn mesh(&self, index: usize) -> Result<(&'a Rc<Labelled>, &'a Mesh)> {
        match self.quandle(index)? {
            q if let Form::Mesh(mesh) = &q.form => Ok((q, mesh)),
            _ => Err(self.blame(
                index,
                Failure::new("this quandle was not built as a mesh")
                    .help("if Q is medial, `mesh Q` is an isomorphic mesh, with labels of its own"),
            )),
        }
    }

    pub(super) fn element(&self, index: usize, q: &Rc<Labelled>) -> Result<BigInt> {
        self.read(index, |value| Domain::of(q).position(value))
    }

    pub(super) fn integer(&self, index: usize) -> Result<BigInt> {
        self.read(index, Value::big)
    }

    pub(super) fn at_least(&self, index: usize, least: u8) -> Result<BigInt> {
        self.read(index, |value| at_least(value, least))
    }

    pub(super) fn string(&self, index: usize) -> Result<&'a str> {
        self.read(index, Value::string)
    }

    pub(super) fn abelian(&self, index: usize) -> Result<&'a AbelianGroup> {
        self.read(index, abelian)
    }

    pub(super) fn group(&self, index: usize) -> Result<&'a Group> {
        self.read(index, |value| match value {
            Value::Group(group) => Ok(&**group),
            Value::Quandle(_) => Err(value
                .is_not("a group")
                .help("`dis Q`, `lmlt Q` and `aut Q` are the groups of a quandle")),
            _ => Err(value.is_not("a permutation group")),
        })
    }

    pub(super) fn perm(&self, index: usize) -> Result<&'a Permutation> {
        self.read(index, permutation)
    }

    pub(super) fn map(&self, index: usize) -> Result<&'a Rc<Map>> {
        if let Value::Map(map) = &self.values[index] {
            Ok(map)
        } else {
            Err(self.mismatch(index, "a map"))
        }
    }

    /// Visits the items of the first argument, a collection or a comprehension, for as long as the visitor says true.
    pub(super) fn each(
        &mut self,
        mut visit: impl FnMut(Value, &Scope) -> Result<bool>,
    ) -> Result<()> {
        let flow = |go_on: bool| {
            if go_on {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        };
        let outcome = self.session.each(&self.values[0], &mut |_, item, scope| {
            visit(item, scope).map(flow)
        });
        outcome
            .map(|_| ())
            .map_err(|failure| self.blame(0, failure))
    }

    /// The items of a collection, or of a comprehension.
    pub(super) fn items(&mut self, index: usize) -> Result<Vec<Value>> {
        self.session
            .collect(&self.values[index])
            .map_err(|failure| self.blame(index, failure))
    }
}

pub(super) fn quandle(value: &Value) -> Result<&Rc<Labelled>> {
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

pub(super) fn abelian(value: &Value) -> Result<&AbelianGroup> {
    match value {
        Value::Abelian(group) => Ok(group),
        Value::Int(n) => Err(value
            .is_not("an abelian group")
            .help(format!("the cyclic group is `Z_{n}`"))),
        _ => Err(value.is_not("an abelian group, such as Z_2 x Z_4")),
    }
}

pub(super) fn permutation(value: &Value) -> Result<&Permutation> {
    match value.plain() {
        Value::Perm(perm) => Ok(perm),
        Value::Tuple(_) | Value::Str(_) => Err(value
            .is_not("a permutation")
            .help("a permutation is written `perm(\"(1,2)\")`")),
        _ => Err(value.is_not("a permutation")),
    }
}

pub(super) fn at_least(value: &Value, least: u8) -> Result<BigInt> {
    let number = value.big()?;
    if number >= least.into() {
        Ok(number)
    } else {
        Err(Failure::new(format!(
            "expected an integer that is at least {least}, found {}",
            value.brief()
        )))
    }
}

/// The items of a list or a tuple.
pub(super) fn sequence(value: &Value, wanted: &str) -> Result<Vec<Value>> {
    if let Value::List(_) | Value::Tuple(_) = value {
        value.to_vec()
    } else {
        Err(value.is_not(wanted))
    }
}

/// An integer, or a matrix that acts on columns.
pub(super) fn homomorphism(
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
