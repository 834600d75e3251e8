//! All small quandles.

use num_bigint::BigInt;
use num_integer::Integer;

use super::arguments::at_least;
use crate::formats::{Labelled, Origin};
use crate::lang::eval::{Call, Command};
use crate::lang::failure::{Failure, Result};
use crate::lang::value::{List, Search, Value};
use crate::limits::{AFFINE_CATALOGUE_ORDER, CATALOGUE_ORDER, LIST_LENGTH, Limit};

pub(crate) const COMMANDS: &[Command] = &[
    Command {
        name: "quandles",
        forms: &[&["n"], &["n", "part", "parts"]],
        about: "Every quandle of order n ≤ 11, or of a range of orders, once up to isomorphism, generated as it is read. With a part \
                (counted from 0), one of several disjoint shares of the work.",
        example: (
            "order first(q for q in quandles(1..9) if tiny? q and not medial? q)",
            "6",
        ),
        run: quandles,
    },
    Command {
        name: "affine_quandles",
        forms: &[&["n"]],
        about: "Every affine quandle of order n ≤ 127, or of a range of orders, once up to isomorphism, each as an `Aff`.",
        example: ("affine_quandles(6)", "[Aff(Z_6, 1), Aff(Z_6, 5)]"),
        run: |call| {
            Ok(List::Search(Search::Affine {
                orders: orders(call, AFFINE_CATALOGUE_ORDER)?,
                known: Default::default(),
            })
            .into())
        },
    },
    Command {
        name: "small_quandle",
        forms: &[&["n", "k"]],
        about: "The k-th quandle of order n, counted from 1. The numbering is fixed for good, and is not that of the GAP libraries.",
        example: (
            "rows small_quandle(3, 2)",
            "[[0, 1, 2], [0, 1, 2], [1, 0, 2]]",
        ),
        run: small_quandle,
    },
    Command {
        name: "id",
        forms: &[&["Q"]],
        about: "The pair (n, k) for which Q is isomorphic to small_quandle(n, k).",
        example: ("id Dihedral(3)", "(3, 3)"),
        run: |call| {
            let q = call.quandle(0)?;
            let order = CATALOGUE_ORDER.check(&q.form.order())?;
            let number = if let Origin::Numbered(number) = q.origin {
                number
            } else {
                call.session.catalogue.borrow_mut().identify(q.table()?)?
            };
            Value::tuple(vec![order.into(), number.into()])
        },
    },
    Command {
        name: "shuffle",
        forms: &[&["Q", "seed"]],
        about: "An isomorphic copy on 0..n-1, relabelled at random. The same seed always gives the same copy.",
        example: ("iso?(shuffle(Dihedral(8), 1), Dihedral(8))", "true"),
        run: |call| {
            let seed = u64::try_from(call.integer(1)?.mod_floor(&(BigInt::from(1) << 64)))
                .unwrap_or_default();
            Ok(Labelled::generated(call.table(0)?.1.shuffled(seed), Origin::Built).into())
        },
    },
];

/// All the orders are checked before any is generated.
fn orders(call: &Call<'_>, limit: Limit) -> Result<Vec<usize>> {
    let order = |value: &Value| Ok(limit.check(&at_least(value, 1)?)?);
    call.read(0, |value| match value {
        Value::List(_) | Value::Set(_) => value.iter()?.map(|item| order(&item?)).collect(),
        _ => Ok(vec![order(value)?]),
    })
}

fn quandles(call: &mut Call<'_>) -> Result<Value> {
    let (orders, catalogue) = (
        orders(call, CATALOGUE_ORDER)?,
        call.session.catalogue.clone(),
    );
    if call.values.len() == 1 {
        return Ok(List::Search(Search::All { orders, catalogue }).into());
    }
    let (part, parts) = (
        call.at_least(1, 0)?,
        LIST_LENGTH.check(&call.at_least(2, 1)?)?,
    );
    match usize::try_from(&part).ok().filter(|&part| part < parts) {
        Some(part) => Ok(List::Search(Search::Share {
            orders,
            catalogue,
            part,
            parts,
        })
        .into()),
        None => Err(call.blame(
            1,
            Failure::new(format!(
                "there is no part {}: the parts count from 0 to {}",
                call.values[1].brief(),
                parts - 1
            )),
        )),
    }
}

fn small_quandle(call: &mut Call<'_>) -> Result<Value> {
    let (order, number) = (
        CATALOGUE_ORDER.check(&call.at_least(0, 1)?)?,
        call.at_least(1, 1)?,
    );
    let count = crate::algebra::catalogue::PUBLISHED_COUNTS[order];
    let missing = || {
        call.blame(
            1,
            Failure::new(format!(
                "the quandles of order {order} are numbered from 1 to {count}"
            )),
        )
    };
    let number = usize::try_from(number)
        .ok()
        .filter(|&number| number <= count)
        .ok_or_else(missing)?;
    let found = call.session.catalogue.borrow_mut().get(order, number)?;
    Ok(Labelled::generated(found.ok_or_else(missing)?, Origin::Numbered(number)).into())
}
