//! The operators that ask a question: `==`, `in`, `<` and their kin. A question that makes no sense is an error, and an
//! answer that could mislead has a reason or a note.

use std::cmp::Ordering;

use super::{computing, hints};
use crate::algebra::AbelianGroup;
use crate::lang::failure::{Failure, Result};
use crate::lang::reasons;
use crate::lang::syntax::Operator;
use crate::lang::value::{
    Blocks, Comparison, List, Mismatch, Sort, Value, equal, mathematical_order, mismatch,
    mismatch_among, outside,
};

pub(crate) struct Answer {
    pub(crate) value: Value,
    /// A warning that is shown even where a reason is not, as in the condition of a comprehension.
    pub(crate) note: Option<&'static str>,
}

impl From<Value> for Answer {
    fn from(value: Value) -> Answer {
        Answer { value, note: None }
    }
}

impl Answer {
    fn negated(self) -> Answer {
        let was_true = matches!(self.value, Value::Bool(true));
        Answer {
            value: Value::Bool(!was_true),
            note: self.note,
        }
    }
}

pub(crate) fn decide(operator: Operator, left: &Value, right: &Value) -> Result<Answer> {
    match operator {
        Operator::Equal => equality(left, right),
        Operator::Unequal => equality(left, right).map(Answer::negated),
        Operator::In => membership(left, right),
        Operator::NotIn => membership(left, right).map(Answer::negated),
        _ => inequality(operator, left, right),
    }
}

fn equality(left: &Value, right: &Value) -> Result<Answer> {
    if equal(left, right)? {
        return Ok(Value::Bool(true).into());
    }
    let note = match mismatch(left, right)? {
        Some(Mismatch::Senseless(a, b)) => return Err(cannot_compare([left, right], [&a, &b])),
        Some(Mismatch::Lookalike(warning)) => Some(warning),
        None if differ_by_singletons(left, right) => {
            Some("a set is equal to a partition only if it has every block, singletons included")
        }
        None => None,
    };
    Ok(Answer {
        value: unequal(left, right),
        note,
    })
}

/// Commands let the user leave singletons out of a partition, but `==` compares sets of blocks.
fn differ_by_singletons(left: &Value, right: &Value) -> bool {
    let is_mixed = matches!(
        (left, right),
        (Value::Partition(_), Value::Set(_)) | (Value::Set(_), Value::Partition(_))
    );
    is_mixed
        && matches!(
            mathematical_order(left, right),
            Ok(Comparison::Ordered(Ordering::Equal))
        )
}

/// A false, with a reason where the user may have meant isomorphism.
fn unequal(left: &Value, right: &Value) -> Value {
    match (left, right) {
        (Value::Quandle(q), Value::Quandle(r)) => reasons::difference(q, r),
        (Value::Abelian(_), Value::Abelian(_)) if are_isomorphic(left, right) => Value::refuted_by(
            "they are isomorphic, but `==` compares the factors as written; compare their `invariants`".into(),
        ),
        (Value::Group(_), Value::Group(_)) => {
            let (left, right) = (left.clone(), right.clone());
            Value::refuted(move || {
                let witness =
                    excess(&left, &right, ["left", "right"]).or_else(|| excess(&right, &left, ["right", "left"]));
                format!("{}; `==` asks for the same permutations, not for isomorphism", witness.unwrap_or_default())
            })
        }
        _ => Value::Bool(false),
    }
}

fn cannot_compare([left, right]: [&Value; 2], [a, b]: [&Value; 2]) -> Failure {
    let failure = Failure::new(format!("cannot compare {} with {}", a.kind(), b.kind()))
        .help(hints::for_equality(a, b));
    let is_nested = left.sort() == right.sort() && left.sort() != Sort::Display;
    if is_nested {
        failure.because(format!(
            "the left side holds {}, and the right side {}",
            a.kind(),
            b.kind()
        ))
    } else {
        failure
    }
}

fn membership(item: &Value, collection: &Value) -> Result<Answer> {
    // This is the commonest case in a search, and it needs no check and no reason.
    if matches!(item, Value::Int(_)) && collection.begins_with_an_integer() {
        return Ok(Value::Bool(collection.contains(item)?).into());
    }
    if let (Value::Tuple(pair), Value::Partition(blocks)) = (item, collection)
        && let [x, y] = &pair[..]
    {
        return Ok(related(blocks, x, y)?.into());
    }
    let is_catalogue = matches!(collection, Value::List(list) if matches!(**list, List::Search(_)));
    if is_catalogue || matches!(collection, Value::Partition(_)) {
        // Listing these can take minutes or pass a limit, so a senseless question is refused first.
        check_item(item, collection)?;
    }
    if collection.contains(item)? {
        return Ok(Value::Bool(true).into());
    }
    let mut note = check_item(item, collection)?;
    if is_catalogue && item.sort() == Sort::Quandle {
        note = Some(
            "a catalogue has one quandle of each isomorphism type, but `in` looks for equal labels and tables",
        );
    }
    Ok(Answer {
        value: absent(item, collection),
        note,
    })
}

/// Refuses an item that could not be in the collection, and gives a warning for one that only looks as if it could.
fn check_item(item: &Value, collection: &Value) -> Result<Option<&'static str>> {
    // These read a string as the label that it spells, and a group takes nothing but permutations.
    let has_own_rule = match collection {
        Value::Quandle(_) | Value::Abelian(_) => item.sort() == Sort::String,
        _ => matches!(collection.sort(), Sort::String | Sort::Group),
    };
    if has_own_rule {
        return Ok(None);
    }
    match mismatch_among(item, collection)? {
        None => Ok(None),
        Some(Mismatch::Lookalike(warning)) => Ok(Some(warning)),
        Some(Mismatch::Senseless(a, b)) => {
            let message = format!("cannot look for {} in {}", item.kind(), collection.kind());
            let reason = format!("that would compare {} with {}", a.kind(), b.kind());
            Err(Failure::new(message)
                .because(reason)
                .help(hints::for_membership(item, collection, [&a, &b])))
        }
    }
}

fn related(blocks: &Blocks, x: &Value, y: &Value) -> Result<Value> {
    if blocks.relates(&blocks.domain.position(x)?, &blocks.domain.position(y)?)? {
        return Ok(Value::Bool(true));
    }
    let (x, y) = (x.clone(), y.clone());
    Ok(Value::refuted(move || {
        format!("{} and {} are in different blocks", x.brief(), y.brief())
    }))
}

/// A false, with a reason where the user may have meant something else.
fn absent(item: &Value, collection: &Value) -> Value {
    let advice = match (item, collection) {
        (_, Value::Group(_)) => {
            return computing::explain(Operator::In, item.clone(), collection.clone());
        }
        (Value::Set(_), Value::Partition(_)) => {
            let item = item.clone();
            return Value::refuted(move || {
                format!(
                    "{} is not a whole block; `(a, b) in P` asks whether a and b share one",
                    item.brief()
                )
            });
        }
        (Value::Quandle(_), _) => "`any(iso?(Q, R) for R in xs)` asks up to isomorphism",
        (Value::Abelian(_), _) => "compare their `invariants`",
        _ => return Value::Bool(false),
    };
    let (item, collection) = (item.clone(), collection.clone());
    Value::refuted(move || match isomorphic_item(&item, &collection) {
        Some((index, other)) => {
            format!(
                "no item is equal to it, but {}, at index {index}, is isomorphic to it\n{advice}",
                other.brief()
            )
        }
        None => format!("{} is not in {}", item.brief(), collection.brief()),
    })
}

fn isomorphic_item(item: &Value, collection: &Value) -> Option<(usize, Value)> {
    let items = collection.iter().ok()?.map_while(Result::ok);
    items
        .enumerate()
        .find(|(_, other)| are_isomorphic(item, other))
}

/// Only for reasons, since it is also false of quandles that are too large to compare.
fn are_isomorphic(a: &Value, b: &Value) -> bool {
    let invariants = |group: &AbelianGroup| group.modulo(&[]).group;
    match (a, b) {
        (Value::Abelian(a), Value::Abelian(b)) => {
            a.order() == b.order() && invariants(a) == invariants(b)
        }
        (Value::Quandle(q), Value::Quandle(r)) if q.form.order() == r.form.order() => {
            matches!((q.table(), r.table()), (Ok(q), Ok(r)) if q.compare(r).is_ok())
        }
        _ => false,
    }
}

fn inequality(operator: Operator, left: &Value, right: &Value) -> Result<Answer> {
    let has_order = matches!(
        left.sort(),
        Sort::Integer | Sort::String | Sort::Tuple | Sort::List | Sort::Set | Sort::Group
    );
    if !has_order {
        return Err(no_order(left, right));
    }
    let is_inclusion = matches!(left.sort(), Sort::Set | Sort::Group);
    match mathematical_order(left, right)? {
        Comparison::Undefined(a, b) => Err(no_order(&a, &b)),
        Comparison::Ordered(ordering) => {
            let holds = computing::holds(operator, ordering) == Some(true);
            let value = if is_inclusion && !holds {
                not_included(operator, left, right)
            } else {
                Value::Bool(holds)
            };
            Ok(value.into())
        }
        Comparison::Incomparable(a, b) => {
            if let Some(Mismatch::Senseless(x, y)) = mismatch(&a, &b)? {
                return Err(cannot_compare([&a, &b], [&x, &y]));
            }
            let note = are_sets_of_sets(&a, &b).then_some(
                "sets of sets compare by inclusion; they compare by refinement only beside a partition, such as `congruence(Q, pairs)`",
            );
            Ok(Answer {
                value: not_included(operator, &a, &b),
                note,
            })
        }
    }
}

fn are_sets_of_sets(a: &Value, b: &Value) -> bool {
    [a, b].into_iter().all(|value| match value {
        Value::Set(items) => items.iter().all(|item| matches!(item, Value::Set(_))),
        _ => false,
    })
}

pub(crate) fn no_order(a: &Value, b: &Value) -> Failure {
    Failure::new(format!(
        "there is no order between {} and {}",
        a.plain().kind(),
        b.plain().kind()
    ))
    .help(hints::for_order(a, b))
}

fn not_included(operator: Operator, left: &Value, right: &Value) -> Value {
    let (left, right) = (left.clone(), right.clone());
    Value::refuted(move || {
        let witness = match operator {
            Operator::Less | Operator::AtMost => excess(&left, &right, ["left", "right"]),
            _ => excess(&right, &left, ["right", "left"]),
        };
        witness.unwrap_or_else(|| "the two sides are equal".into())
    })
}

/// Why a is not included in b, if it is not.
fn excess(a: &Value, b: &Value, [side_of_a, side_of_b]: [&str; 2]) -> Option<String> {
    let witness = outside(a, b).ok()??;
    Some(format!(
        "{} is in the {side_of_a} side, but not in the {side_of_b}",
        witness.brief()
    ))
}
