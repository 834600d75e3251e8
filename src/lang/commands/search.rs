//! All small quandles.

use num_bigint::BigInt;
use num_integer::Integer;

use super::arguments::at_least;
use crate::algebra::abelian::small;
use crate::algebra::catalogue::PUBLISHED_COUNTS;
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
        run: affine_quandles,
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
        run: id,
    },
    Command {
        name: "shuffle",
        forms: &[&["Q", "seed"]],
        about: "An isomorphic copy on 0..n-1, relabelled at random. The same seed always gives the same copy.",
        example: ("iso?(shuffle(Dihedral(8), 1), Dihedral(8))", "true"),
        run: shuffle,
    },
];

/// The order, or the collection of orders, in the first argument. All are checked before any quandle is generated.
fn orders(call: &Call<'_>, limit: Limit) -> Result<Vec<usize>> {
    let order = |value: &Value| Ok(limit.check(&at_least(value, 1)?)?);
    call.read(0, |value| match value {
        Value::List(_) | Value::Set(_) => value.iter()?.map(|item| order(&item?)).collect(),
        _ => Ok(vec![order(value)?]),
    })
}

fn quandles(call: &mut Call<'_>) -> Result<Value> {
    let orders = orders(call, CATALOGUE_ORDER)?;
    let catalogue = call.session.catalogue.clone();
    let search = if call.has_argument(1) {
        let (part, parts) = share(call)?;
        Search::Share {
            orders,
            catalogue,
            part,
            parts,
        }
    } else {
        Search::All { orders, catalogue }
    };
    Ok(List::Search(search).into())
}

/// The arguments `part` and `parts`, with 0 ≤ part < parts.
fn share(call: &Call<'_>) -> Result<(usize, usize)> {
    let part = call.at_least(1, 0)?;
    let parts = LIST_LENGTH.check(&call.at_least(2, 1)?)?;
    if part >= parts.into() {
        let given = call.values[1].brief();
        let last = parts - 1;
        let message = format!("there is no part {given}: the parts count from 0 to {last}");
        return Err(call.blame(1, Failure::new(message)));
    }
    Ok((small(&part), parts))
}

fn affine_quandles(call: &mut Call<'_>) -> Result<Value> {
    let search = Search::Affine {
        orders: orders(call, AFFINE_CATALOGUE_ORDER)?,
        known: Default::default(),
    };
    Ok(List::Search(search).into())
}

fn small_quandle(call: &mut Call<'_>) -> Result<Value> {
    let order = CATALOGUE_ORDER.check(&call.at_least(0, 1)?)?;
    let number = call.at_least(1, 1)?;
    let count = PUBLISHED_COUNTS[order];
    let out_of_range = || {
        let message = format!("the quandles of order {order} are numbered from 1 to {count}");
        call.blame(1, Failure::new(message))
    };
    // The published count refuses a number that is too large without generating the whole order.
    if number > count.into() {
        return Err(out_of_range());
    }
    let number = small(&number);
    let found = call.session.catalogue.borrow_mut().get(order, number)?;
    let table = found.ok_or_else(out_of_range)?;
    Ok(Labelled::generated(table, Origin::Numbered(number)).into())
}

fn id(call: &mut Call<'_>) -> Result<Value> {
    let q = call.quandle(0)?;
    let order = CATALOGUE_ORDER.check(&q.form.order())?;
    let number = match q.origin {
        Origin::Numbered(number) => number,
        _ => call.session.catalogue.borrow_mut().identify(q.table()?)?,
    };
    Value::tuple(vec![order.into(), number.into()])
}

/// Any integer is a seed: it is taken modulo 2⁶⁴.
fn shuffle(call: &mut Call<'_>) -> Result<Value> {
    let modulus = BigInt::from(1) << u64::BITS;
    let residue = call.integer(1)?.mod_floor(&modulus);
    let seed = u64::try_from(residue).expect("a residue modulo 2^64 has 64 bits");
    let (_, table) = call.table(0)?;
    Ok(Labelled::generated(table.shuffled(seed), Origin::Built).into())
}
