//! The operators that ask a question: `==`, `in`, `<` and their kin. A question that makes no sense
//! is an error, and an answer that could mislead has a reason or a note.

mod answer;
mod equality;
mod evidence;
mod inequality;
mod membership;

pub(crate) use evidence::false_with_both_sides;
pub(crate) use inequality::no_order;

use crate::lang::failure::Result;
use crate::lang::syntax::Operator;
use crate::lang::value::Value;
use answer::Answer;

/// The answer to `left operator right`, where the operator is a relation.
pub(crate) fn decide(operator: Operator, left: &Value, right: &Value) -> Result<Answer> {
    match operator {
        Operator::Equal => equality::decide(left, right),
        Operator::Unequal => equality::decide(left, right).map(Answer::negated),
        Operator::In => membership::decide(left, right),
        Operator::NotIn => membership::decide(left, right).map(Answer::negated),
        _ => inequality::decide(operator, left, right),
    }
}
