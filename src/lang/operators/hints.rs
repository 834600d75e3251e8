//! What the user probably meant by a comparison that makes no sense.

use crate::lang::value::{Sort, Value};

/// For two values that it makes no sense to test for equality.
pub(super) fn for_equality(a: &Value, b: &Value) -> &'static str {
    let hint = |first: Sort, second: Sort| {
        Some(match (first, second) {
            (Sort::Function, _) => "a command or a function needs its arguments, as in `order Q`",
            (Sort::Display, _) => {
                "a display is only to be looked at; `rows Q` is a table as a list"
            }
            (Sort::Boolean, _) => {
                "a condition is `true` or `false`, and nothing else stands for those"
            }
            (Sort::Group, Sort::AbelianGroup) => {
                "two abelian groups are isomorphic exactly when their `invariants` are equal"
            }
            (Sort::Quandle | Sort::Group | Sort::AbelianGroup, Sort::Integer) => {
                "`order` counts the elements of a quandle or a group"
            }
            (Sort::Quandle | Sort::Group | Sort::AbelianGroup, Sort::Set | Sort::List) => {
                "`elements X` is the list of the elements of X, and `{x for x in X}` is their set"
            }
            (Sort::Quandle, Sort::Tuple) => {
                "`id Q` is the pair that numbers a quandle in qsh's own catalogue"
            }
            (Sort::List | Sort::Tuple, Sort::Set) => {
                "`{x for x in xs}` is the set of the items of xs"
            }
            (Sort::List | Sort::Set, Sort::Integer) => "`len` counts items, and `in` looks for one",
            (Sort::Map, Sort::Permutation) => {
                "compare their values, as in `all(h(x) == p(x) for x in source h)`"
            }
            _ => return None,
        })
    };
    hint(a.sort(), b.sort())
        .or(hint(b.sort(), a.sort()))
        .unwrap_or("values of these kinds are never equal")
}

/// For an item that could not be in the collection, because of the two parts that would be compared.
pub(super) fn for_membership(
    item: &Value,
    collection: &Value,
    [a, b]: [&Value; 2],
) -> &'static str {
    let is_among_labels = matches!(
        b.sort(),
        Sort::Integer | Sort::String | Sort::Tuple | Sort::Permutation
    );
    match (item.sort(), collection) {
        (Sort::Quandle, Value::Quandle(_)) => {
            "`embeds?(Q, R)` asks whether Q is isomorphic to a subquandle of R"
        }
        (_, Value::Partition(_)) => {
            "a partition holds its blocks, which are sets, and the pairs `(a, b)` that it relates"
        }
        (Sort::Tuple, Value::Set(_)) if b.sort() == Sort::Set => {
            "a set of sets is not read as a relation; write `any(a in B and b in B for B in blocks)`"
        }
        (Sort::List | Sort::Set, _) if is_among_labels => {
            "`all(x in ys for x in xs)` asks whether every item is there"
        }
        _ if matches!(b.sort(), Sort::List | Sort::Set) && a.sort() == Sort::Integer => {
            "`any(x in ys for ys in xs)` looks inside the items"
        }
        _ => for_equality(a, b),
    }
}

/// For two values with no order between them.
pub(super) fn for_order(a: &Value, b: &Value) -> &'static str {
    match (a.sort(), b.sort()) {
        (Sort::Quandle, Sort::Quandle) => {
            "compare their `order`, or ask `embeds?` or `quotient_of?`"
        }
        (Sort::AbelianGroup | Sort::Group, Sort::AbelianGroup | Sort::Group) => {
            "only permutation groups compare as subgroups; `order` gives the sizes"
        }
        (Sort::None, _) | (_, Sort::None) => "`first` gives none when it finds nothing",
        (Sort::Quandle | Sort::Group | Sort::AbelianGroup, Sort::Integer)
        | (Sort::Integer, Sort::Quandle | Sort::Group | Sort::AbelianGroup) => for_equality(a, b),
        (Sort::List | Sort::Set, Sort::Integer) | (Sort::Integer, Sort::List | Sort::Set) => {
            "`len xs`, `min xs` and `max xs` give a number from a collection of numbers"
        }
        _ => {
            "integers, strings, tuples, lists, sets, partitions and permutation groups compare with their own kind"
        }
    }
}
