//! The least and the greatest item in a partial order, found in one pass.

use std::cmp::Ordering;

use crate::lang::eval::Call;
use crate::lang::failure::{Failure, Result};
use crate::lang::operators::relations;
use crate::lang::value::{Comparison, Sort, Value, mathematical_order, storage_order};
use crate::limits::LIST_LENGTH;

/// The search, described for the greatest item. If there is one, it becomes the leader when it is met, and stays so.
struct Contest {
    wanted: Ordering,
    leader: Option<Value>,
    /// The items so far that are not comparable with the leader. A later item may still be above them all.
    rivals: Vec<Value>,
}

impl Contest {
    fn enter(&mut self, item: Value) -> Result<()> {
        let Some(leader) = &self.leader else {
            self.leader = Some(item);
            return Ok(());
        };
        // Small integers are the commonest items, and one that does not take the lead needs no more work.
        if matches!((&item, leader), (Value::Int(x), Value::Int(y)) if x.cmp(y) != self.wanted) {
            return Ok(());
        }
        match mathematical_order(&item, leader)? {
            Comparison::Ordered(ordering) if ordering == self.wanted => self.promote(item)?,
            Comparison::Ordered(_) => {}
            Comparison::Undefined(..) if !are_sequences(&item, leader) => {
                return Err(relations::no_order(leader, &item));
            }
            _ => {
                self.rivals.push(item);
                LIST_LENGTH.allow(self.rivals.len())?;
            }
        }
        Ok(())
    }

    fn promote(&mut self, item: Value) -> Result<()> {
        self.leader = Some(item);
        std::mem::take(&mut self.rivals)
            .into_iter()
            .try_for_each(|rival| self.enter(rival))
    }
}

fn are_sequences(a: &Value, b: &Value) -> bool {
    matches!(
        (a.sort(), b.sort()),
        (Sort::Tuple, Sort::Tuple) | (Sort::List, Sort::List)
    )
}

/// Items such as `(order dis q, q)` tie if they begin with the same key, and differ first in things of one sort that
/// has no order. Each is then as good an answer as the other.
fn is_tie(a: &Value, b: &Value, differing: [&Value; 2]) -> Result<bool> {
    let (Some(key), Some(other_key)) = (a.iter()?.next(), b.iter()?.next()) else {
        return Ok(false);
    };
    let keys_agree = matches!(
        mathematical_order(&key?, &other_key?)?,
        Comparison::Ordered(Ordering::Equal)
    );
    Ok(keys_agree && differing[0].sort() == differing[1].sort())
}

pub(super) fn extreme(call: &mut Call<'_>, wanted: Ordering) -> Result<Value> {
    let mut contest = Contest {
        wanted,
        leader: None,
        rivals: Vec::new(),
    };
    match call.values {
        [_] => call.each(|item, _| contest.enter(item).map(|()| true))?,
        values => values
            .iter()
            .try_for_each(|value| contest.enter(value.clone()))?,
    }
    let (name, word) = (
        call.command.name,
        if wanted.is_gt() { "greatest" } else { "least" },
    );
    let Some(leader) = contest.leader else {
        return Err(Failure::new(format!(
            "there are no items, so there is no `{name}`"
        )));
    };
    let mut chosen = &leader;
    for rival in &contest.rivals {
        match mathematical_order(&leader, rival)? {
            Comparison::Undefined(a, b) if !is_tie(&leader, rival, [&a, &b])? => {
                return Err(relations::no_order(&a, &b));
            }
            Comparison::Incomparable(a, b) => {
                return Err(Failure::new(format!("no item is the {word}"))
                    .because(format!("neither of {} and {} includes the other", a.brief(), b.brief()))
                    .help(format!("to compare sizes, write `{name}(len x for x in xs)`, or use `order` for groups")));
            }
            // The order in which sets are kept makes the choice the same however the items are listed.
            _ if storage_order(rival, chosen).is_ok_and(|ordering| ordering == wanted) => {
                chosen = rival
            }
            _ => {}
        }
    }
    if !contest.rivals.is_empty() {
        call.session.note(
            call.span,
            format!("several items tie for the {word}, and `{name}` gives one of them"),
        );
    }
    Ok(chosen.clone())
}
