//! Isomorphism, automorphisms and homomorphisms between two quandles.

use rustc_hash::FxHashSet;

use super::arguments;
use crate::algebra::Point;
use crate::algebra::abelian::small;
use crate::algebra::compare::{Obstacle, Wanted};
use crate::formats::{Labelled, Origin};
use crate::lang::eval::{Call, Command};
use crate::lang::failure::{Failure, Result};
use crate::lang::reasons;
use crate::lang::value::{Domain, Group, List, Map, Value};

pub(crate) const COMMANDS: &[Command] = &[
    Command {
        name: "iso?",
        forms: &[&["Q", "R"]],
        about: "Whether Q and R are isomorphic.",
        example: ("iso?(Aff(Z_9, 4), Aff(Z_9, 7))", "true"),
        run: |call| answer(call, isomorphism(call)?.map(|_| ())),
    },
    Command {
        name: "iso",
        forms: &[&["Q", "R"]],
        about: "An isomorphism from Q onto R. If there is none, that is an error with the reason.",
        example: ("injective? iso(Core(Z_5), shuffle(Dihedral(5), 1))", "true"),
        run: |call| {
            let q = call.quandle(0)?;
            Ok(isomorphism(call)?
                .map_err(|obstacle| {
                    Failure::new("the quandles are not isomorphic")
                        .because(reasons::obstacle(q, &obstacle))
                })?
                .into())
        },
    },
    Command {
        name: "aut",
        forms: &[&["Q"]],
        about: "The automorphism group, as a permutation group.",
        example: ("order aut Aff(Z_7, 3)", "42"),
        run: |call| {
            call.table(0)
                .map(|(q, table)| Group::Given(Domain::of(q), table.aut()).into())
        },
    },
    Command {
        name: "canonical",
        forms: &[&["Q"]],
        about: "A copy on 0..n-1 that is the same for isomorphic quandles. Which copy may change between releases; `id` does not.",
        example: ("canonical Aff(Z_9, 4) == canonical Aff(Z_9, 7)", "true"),
        run: |call| Ok(Labelled::generated(call.table(0)?.1.canonical(), Origin::Built).into()),
    },
    Command {
        name: "up_to_iso",
        forms: &[&["list"]],
        about: "The first quandle of each isomorphism class in the list.",
        example: (
            "up_to_iso [Aff(Z_8, k) for k in [1, 3, 5, 7]]",
            "[Aff(Z_8, 1), Aff(Z_8, 3), Aff(Z_8, 5)]",
        ),
        run: up_to_iso,
    },
    Command {
        name: "homs",
        forms: &[&["Q", "R"]],
        about: "All homomorphisms from Q to R.",
        example: ("len homs(Dihedral(3), Dihedral(6))", "18"),
        run: |call| {
            let ((q, source), (r, target)) = (call.table(0)?, call.table(1)?);
            let (all, order, q, r) = (
                source.homomorphisms(target)?,
                source.order(),
                q.clone(),
                r.clone(),
            );
            Ok(List::computed(all.len() / order, move |index| {
                Ok(
                    Map::listed(&q, &r, all[small(index) * order..][..order].iter().copied())
                        .into(),
                )
            })
            .into())
        },
    },
    Command {
        name: "embeds?",
        forms: &[&["Q", "R"]],
        about: "Whether Q is isomorphic to a subquandle of R.",
        example: ("embeds?(Dihedral(3), Dihedral(9))", "true"),
        run: |call| {
            answer(
                call,
                call.table(0)?
                    .1
                    .occurs_in(call.table(1)?.1, Wanted::Injective),
            )
        },
    },
    Command {
        name: "quotient_of?",
        forms: &[&["Q", "R"]],
        about: "Whether Q is a homomorphic image of R.",
        example: ("quotient_of?(Dihedral(4), Dihedral(6))", "false"),
        run: |call| {
            answer(
                call,
                call.table(0)?
                    .1
                    .occurs_in(call.table(1)?.1, Wanted::Surjective),
            )
        },
    },
];

type Outcome<T> = std::result::Result<T, Obstacle>;

fn answer(call: &Call<'_>, outcome: Outcome<()>) -> Result<Value> {
    let q = call.quandle(0)?.clone();
    Ok(outcome.map_or_else(
        |obstacle| Value::refuted(move || reasons::obstacle(&q, &obstacle)),
        |()| true.into(),
    ))
}

/// What can be told without tables comes first, so that it works for an `Aff` of any size.
fn isomorphism(call: &Call<'_>) -> Result<Outcome<Map>> {
    if let Some(index) = call
        .values
        .iter()
        .position(|value| matches!(value, Value::Group(_) | Value::Abelian(_)))
    {
        let help = "qsh has no test for isomorphism of groups, but two abelian ones are isomorphic exactly when their \
                    `invariants` are equal";
        return Err(call.blame(index, call.values[index].is_not("a quandle").help(help)));
    }
    let (q, r) = (call.quandle(0)?, call.quandle(1)?);
    let counts = [
        ("order", [q, r].map(|q| q.form.order())),
        ("number of orbits", [q, r].map(|q| q.form.orbit_count())),
    ];
    if let Some((name, values)) = counts.into_iter().find(|(_, [a, b])| a != b) {
        return Ok(Err(Obstacle::Invariant {
            name,
            values: values.map(|count| count.to_string()),
        }));
    }
    if q == r {
        return Ok(Ok(Map::onto(q, r, Clone::clone)));
    }
    Ok(call
        .table(0)?
        .1
        .compare(call.table(1)?.1)
        .map(|images| Map::listed(q, r, images)))
}

fn up_to_iso(call: &mut Call<'_>) -> Result<Value> {
    let mut seen: FxHashSet<(usize, Vec<Point>)> = FxHashSet::default();
    let mut kept = Vec::new();
    call.each(|item, _| {
        let table = arguments::quandle(&item)?.table()?;
        if seen.insert((table.order(), table.certificate().to_vec())) {
            kept.push(item.clone());
        }
        Ok(true)
    })?;
    Value::list(kept)
}
