//! Commands on collections. All but `len` and `string` read a comprehension without brackets lazily.

use std::cmp::Ordering;

use super::extremes::extreme;
use crate::formats::{Labelled, counted, join};
use crate::lang::eval::{Call, Command};
use crate::lang::failure::Result;
use crate::lang::operators::computing;
use crate::lang::syntax::Operator;
use crate::lang::value::{List, Value};

pub(crate) const COMMANDS: &[Command] = &[
    Command {
        name: "len",
        forms: &[&["xs"]],
        about: "The number of items in a collection, or of blocks in a partition.",
        example: ("len orbits Aff(Z_(10^18), 11)", "10"),
        run: |call| match &call.values[0] {
            value @ (Value::Quandle(_) | Value::Group(_) | Value::Abelian(_)) => Err(call.blame(
                0,
                value
                    .is_not("a collection or a partition")
                    .help("`order` counts the elements of a quandle or a group"),
            )),
            Value::Lazy(_) => count(call),
            _ => Ok(call.read(0, Value::len)?.into()),
        },
    },
    Command {
        name: "first",
        forms: &[&["xs"]],
        about: "The first item, or none. Nothing after it is worked out.",
        example: (
            "first(n for n in 3..10^12 if not connected? Dihedral(n))",
            "4",
        ),
        run: |call| {
            let mut first = Value::None;
            call.each(|item, _| {
                first = item;
                Ok(false)
            })?;
            Ok(first)
        },
    },
    Command {
        name: "count",
        forms: &[&["xs"]],
        about: "The number of items.",
        example: ("count(q for q in quandles(6) if medial? q)", "58"),
        run: count,
    },
    Command {
        name: "any",
        forms: &[&["xs"]],
        about: "Whether some item is true.",
        example: ("any(latin? q for q in quandles(6))", "false"),
        run: |call| {
            let (mut found, mut tried) = (false, 0_u64);
            call.each(|item, _| {
                (found, tried) = (item.truth()?, tried + 1);
                Ok(!found)
            })?;
            Ok(if found {
                true.into()
            } else {
                Value::refuted(move || {
                    format!("{} tried, and none is true", counted(tried, "case"))
                })
            })
        },
    },
    Command {
        name: "all",
        forms: &[&["xs"]],
        about: "Whether every item is true. A false names the first case that fails.",
        example: ("all(tiny? q for q in affine_quandles(1..8))", "true"),
        run: all,
    },
    Command {
        name: "sum",
        forms: &[&["xs"]],
        about: "The sum of the items. `sum M` is the sum of a mesh, as a plain quandle.",
        example: ("sum(len quandles(n) for n in 1..5)", "34"),
        run: sum,
    },
    Command {
        name: "min",
        forms: &[&["xs"], &["a", "b"]],
        about: "The item that is `<=` all the others. It is an error if there is none, as among sets of which none lies in all \
                the rest.",
        example: ("min(order dis q for q in quandles(3))", "1"),
        run: |call| extreme(call, Ordering::Less),
    },
    Command {
        name: "max",
        forms: &[&["xs"], &["a", "b"]],
        about: "The item that is `>=` all the others. It is an error if there is none, as among sets of which none includes \
                all the rest.",
        example: ("max(order dis q for q in quandles(5))", "12"),
        run: |call| extreme(call, Ordering::Greater),
    },
    Command {
        name: "list",
        forms: &[&["xs"]],
        about: "The items as a list.",
        example: ("list(1..3) + [7]", "[1, 2, 3, 7]"),
        run: |call| Value::list(call.items(0)?),
    },
    Command {
        name: "string",
        forms: &[&["x"]],
        about: "A value as one line of text. Strings join with `+`.",
        example: ("\"q\" + string 7 + \".csv\"", "q7.csv"),
        run: |call| Ok(call.values[0].plain().text()?.into()),
    },
];

fn count(call: &mut Call<'_>) -> Result<Value> {
    let is_stored =
        matches!(&call.values[0], Value::List(list) if matches!(**list, List::Items(_)));
    if !is_stored && !matches!(call.values[0], Value::Lazy(_)) {
        return Ok(call.read(0, Value::len)?.into());
    }
    let (mut count, mut has_false) = (0_usize, false);
    call.each(|item, _| {
        count += 1;
        has_false |= matches!(item, Value::Bool(false) | Value::Refuted(_));
        Ok(true)
    })?;
    if has_false {
        call.session.note(
            call.span,
            "false items are counted too; to count the true ones, write `count(x for x in xs if …)`".into(),
        );
    }
    Ok(count.into())
}

fn all(call: &mut Call<'_>) -> Result<Value> {
    let (source, mut answer, mut index) = (&call.values[0], Value::Bool(true), 0_usize);
    call.each(|item, scope| {
        if item.truth()? {
            index += 1;
            return Ok(true);
        }
        let (variables, index) = (
            if let Value::Lazy(lazy) = source {
                lazy.variables(scope)
            } else {
                Vec::new()
            },
            index,
        );
        answer = Value::refuted_with(vec![item], move |reasons| {
            let case = match join(
                variables
                    .iter()
                    .map(|(name, value)| format!("{name} = {}", value.brief())),
                ", ",
            ) {
                case if case.is_empty() => format!("the item at index {index} is false"),
                case => format!("it fails for {case}"),
            };
            join([case].into_iter().chain(reasons), "\n")
        });
        Ok(false)
    })?;
    Ok(answer)
}

fn sum(call: &mut Call<'_>) -> Result<Value> {
    if let Value::Quandle(q) = &call.values[0] {
        return Ok(Labelled::new(call.mesh(0)?.1.sum().clone(), q.labels.clone()).into());
    }
    let mut total = Value::Int(0);
    call.each(|item, _| {
        if !matches!(item.plain(), Value::Int(_) | Value::Big(_)) {
            return Err(item.is_not("integers to add"));
        }
        total = computing::apply(Operator::Add, &total, &item)?;
        Ok(true)
    })?;
    Ok(total)
}
