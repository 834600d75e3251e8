//! Identities in `*` and `\`, and assignments that break them.

use std::cell::LazyCell;

use num_bigint::BigInt;

use super::{Aff, Quandle};
use crate::algebra::abelian::Vector;
use crate::control::{Task, checkpoint};

/// A term over variables numbered from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Term {
    Variable(usize),
    Product(Box<Term>, Box<Term>),
    Division(Box<Term>, Box<Term>),
}

impl Term {
    pub(crate) fn evaluate<T: Clone>(
        &self,
        values: &[T],
        product: &impl Fn(&T, &T) -> T,
        division: &impl Fn(&T, &T) -> T,
    ) -> T {
        let value = |term: &Term| term.evaluate(values, product, division);
        match self {
            Term::Variable(index) => values[*index].clone(),
            Term::Product(x, y) => product(&value(x), &value(y)),
            Term::Division(x, y) => division(&value(x), &value(y)),
        }
    }
}

impl Quandle {
    /// Values of at least one variable on which the sides differ. By symmetry the first need only run over the orbits.
    pub(crate) fn counterexample(
        &self,
        sides: &[Term; 2],
        variables: usize,
    ) -> Option<Vec<BigInt>> {
        let dual = LazyCell::new(|| self.dual());
        let (product, division) = (
            |x: &usize, y: &usize| self.op(*x, *y),
            |x: &usize, y: &usize| dual.op(*x, *y),
        );
        let task = Task::start(
            "trying assignments".into(),
            self.orbits().block_count() * self.order(),
        );
        let mut values = vec![0; variables];
        for (orbit, first) in self.orbits().firsts().enumerate() {
            values[0] = first;
            loop {
                if sides[0].evaluate(&values, &product, &division)
                    != sides[1].evaluate(&values, &product, &division)
                {
                    return Some(values.into_iter().map(BigInt::from).collect());
                }
                let carry = (1..variables)
                    .rfind(|&i| values[i] + 1 < self.order())
                    .unwrap_or(0);
                values[carry + 1..].fill(0);
                if carry == 0 {
                    break;
                }
                values[carry] += 1;
                checkpoint();
                if carry == 1 && variables > 2 {
                    task.reach(orbit * self.order() + values[1]);
                }
            }
        }
        None
    }
}

impl Aff {
    /// Terms are linear, so it is enough to give one variable a generator's value and the others zero.
    pub(crate) fn counterexample(
        &self,
        sides: &[Term; 2],
        variables: usize,
    ) -> Option<Vec<BigInt>> {
        let product = |x: &Vector, y: &Vector| self.multiply(x, y);
        let division = |x: &Vector, y: &Vector| self.divide(x, y);
        let mut assignments = (0..variables).rev().flat_map(|variable| {
            self.group().basis().map(move |generator| {
                let mut values = vec![self.group().zero(); variables];
                values[variable] = generator;
                values
            })
        });
        let value =
            |side: usize, values: &[Vector]| sides[side].evaluate(values, &product, &division);
        let values = assignments.find(|values| value(0, values) != value(1, values))?;
        Some(values.iter().map(|x| self.group().position(x)).collect())
    }
}
