//! Identities in `*` and `\`, and assignments that break them.

use std::cell::LazyCell;

use num_bigint::BigInt;

use super::{Aff, Quandle};
use crate::algebra::abelian::Vector;
use crate::control::{Task, checkpoint};

/// A term in the two operations of a quandle. See [`Quandle::counterexample_to`] for an example.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Term {
    /// The variable with this number, counted from 0.
    Variable(usize),
    /// `x * y`.
    Product(Box<Term>, Box<Term>),
    /// `x \ y`, the left division.
    Division(Box<Term>, Box<Term>),
}

impl Term {
    /// The value of the term in the algebra with these two operations, where the i-th variable is `values[i]`.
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
    /// Values of the variables, of which there is at least one, on which the two sides differ.
    ///
    /// An automorphism takes a counterexample to a counterexample, so the first variable needs only one value in each
    /// orbit. The others run through all values in lexicographic order.
    pub(crate) fn counterexample(
        &self,
        sides: &[Term; 2],
        variables: usize,
    ) -> Option<Vec<BigInt>> {
        let [left, right] = sides;
        let n = self.order();
        // Division is a look-up in the dual table, which is made only if a side divides.
        let dual = LazyCell::new(|| self.dual());
        let product = |x: &usize, y: &usize| self.op(*x, *y);
        let division = |x: &usize, y: &usize| dual.op(*x, *y);

        // Progress is counted in values of the first two variables, and only shown if there is a third.
        let task = Task::start("trying assignments".into(), self.orbits().block_count() * n);
        let mut values = vec![0; variables];
        for (orbit, first) in self.orbits().firsts().enumerate() {
            values.fill(0);
            values[0] = first;
            loop {
                let left_value = left.evaluate(&values, &product, &division);
                let right_value = right.evaluate(&values, &product, &division);
                if left_value != right_value {
                    return Some(values.into_iter().map(BigInt::from).collect());
                }
                let Some(increased) = next_assignment(&mut values, n) else {
                    break;
                };
                checkpoint();
                if increased == 1 && variables > 2 {
                    task.reach(orbit * n + values[1]);
                }
            }
        }
        None
    }
}

/// Moves to the next list of values below n that has the same first value, in lexicographic order. Gives the variable
/// that was increased, or `None` if this list was the last.
#[inline]
fn next_assignment(values: &mut [usize], n: usize) -> Option<usize> {
    let increased = (1..values.len()).rfind(|&i| values[i] + 1 < n)?;
    values[increased] += 1;
    values[increased + 1..].fill(0);
    Some(increased)
}

impl Aff {
    /// Values of the variables, as positions, on which the two sides differ.
    ///
    /// Each term is a homomorphism from A^k to A. So it is enough to compare the sides on generators of A^k, in which
    /// one variable is a standard generator of A and the others are zero.
    pub(crate) fn counterexample(
        &self,
        sides: &[Term; 2],
        variables: usize,
    ) -> Option<Vec<BigInt>> {
        let [left, right] = sides;
        let group = self.group();
        let product = |x: &Vector, y: &Vector| self.multiply(x, y);
        let division = |x: &Vector, y: &Vector| self.divide(x, y);
        for variable in (0..variables).rev() {
            for generator in group.basis() {
                let mut values = vec![group.zero(); variables];
                values[variable] = generator;
                let left_value = left.evaluate(&values, &product, &division);
                let right_value = right.evaluate(&values, &product, &division);
                if left_value != right_value {
                    return Some(values.iter().map(|x| group.position(x)).collect());
                }
            }
        }
        None
    }
}
