//! Congruences, subquandles, quotients and identities.

use num_bigint::BigInt;

use crate::algebra::Partition;
use crate::algebra::abelian::small;
use crate::algebra::quandle::Term;
use crate::formats::{Label, join};
use crate::lang::eval::{Call, Command};
use crate::lang::failure::Result;
use crate::lang::syntax::notations;
use crate::lang::value::{Blocks, Domain, List, Value};

pub(crate) const COMMANDS: &[Command] = &[
    Command {
        name: "congruences",
        forms: &[&["Q"]],
        about: "All congruences, the finest first, the two trivial ones included.",
        example: ("len congruences Aff(Z_8, 5)", "60"),
        run: |call| {
            let (q, table) = call.table(0)?;
            let (all, domain) = (table.congruences()?, Domain::of(q));
            Ok(List::computed(all.len(), move |index| {
                Ok(
                    Blocks::new(domain.clone(), Partition::from_links(all.get(small(index))))
                        .into(),
                )
            })
            .into())
        },
    },
    Command {
        name: "subquandles",
        forms: &[&["Q"]],
        about: "All non-empty subquandles, the smallest first.",
        example: ("[order s for s in subquandles Dihedral(3)]", "[1, 1, 1, 3]"),
        run: |call| {
            let (q, table) = call.table(0)?;
            let (all, q) = (table.subquandles()?, q.clone());
            let item = List::computed(all.len(), move |index| {
                let mut members: Vec<usize> = all.get(small(index)).collect();
                members.sort_unstable();
                Ok(q.restricted(&members)?.into())
            });
            Ok(item.into())
        },
    },
    Command {
        name: "quotients",
        forms: &[&["Q"]],
        about: "One quotient from each isomorphism class, the largest first.",
        example: ("[order q for q in quotients Dihedral(4)]", "[4, 3, 2, 1]"),
        run: |call| {
            let (q, table) = call.table(0)?;
            let (all, q) = (table.quotient_classes()?, q.clone());
            Ok(List::computed(all.len(), move |index| {
                Ok(q.quotient(&all[small(index)])?.into())
            })
            .into())
        },
    },
    Command {
        name: "simple?",
        forms: &[&["Q"]],
        about: "Whether Q has exactly two congruences.",
        example: ("[simple? Dihedral(n) for n in [5, 9]]", "[true, false]"),
        run: simple,
    },
    Command {
        name: "homogeneous?",
        forms: &[&["Q"]],
        about: "Whether the automorphism group is transitive.",
        example: ("homogeneous?(Dihedral(4) / {{1, 3}})", "false"),
        run: |call| {
            // Translations of the group are automorphisms of an Aff, and LMlt is transitive on a connected quandle.
            let q = call.quandle(0)?;
            let other = q.form.either(
                |table| {
                    table
                        .connected()
                        .err()
                        .and_then(|_| table.aut().orbits().firsts().nth(1))
                },
                |_| None,
            );
            Ok(other.map_or(true.into(), |y| {
                Value::refuted_by(format!(
                    "no automorphism sends {} to {}",
                    q.labels.at(0),
                    q.labels.at(y)
                ))
            }))
        },
    },
    Command {
        name: "holds?",
        forms: &[&["Q", "identity"]],
        about: "Whether an identity in `*` and `\\` holds. With k variables it tries up to n^k assignments; an `Aff` of any size is \
                decided by linear algebra.",
        example: ("holds?(Dihedral(9), \"x * (x * y) = y\")", "true"),
        run: holds,
    },
];

fn simple(call: &mut Call<'_>) -> Result<Value> {
    let q = call.quandle(0)?;
    if q.form.order() == 1.into() {
        return Ok(Value::refuted_by(
            "it has one element, and so only one congruence".into(),
        ));
    }
    if q.form.kernel_block_count() == 1.into() {
        return Ok(if q.form.order() == 2.into() {
            true.into()
        } else {
            Value::refuted_by("it is trivial, so every partition is a congruence".into())
        });
    }
    let congruence = match q.form.aff().and_then(|aff| Some((aff, aff.simple()?))) {
        Some((_, Ok(()))) => None,
        Some((aff, Err(subgroup))) => Some(Blocks::cosets(q, aff, subgroup)),
        None => call
            .table(0)?
            .1
            .proper_congruence()
            .map(|partition| Blocks::new(Domain::of(q), partition)),
    };
    Ok(congruence.map(Value::from).map_or(true.into(), |blocks| {
        Value::refuted(move || format!("it has the congruence {}", blocks.brief()))
    }))
}

fn holds(call: &mut Call<'_>) -> Result<Value> {
    let q = call.quandle(0)?.clone();
    let (sides, names) = call.read(1, |text| notations::identity(text.string()?))?;
    let count = names.len();
    let Some(values) = q.form.either(
        |table| table.counterexample(&sides, count),
        |aff| aff.counterexample(&sides, count),
    ) else {
        return Ok(true.into());
    };
    Ok(Value::refuted(move || {
        let value = |side: &Term| -> Label {
            q.labels.get(&side.evaluate(
                &values,
                &|x: &BigInt, y: &BigInt| q.form.op(x, y),
                &|x: &BigInt, y: &BigInt| q.form.left_divide(x, y),
            ))
        };
        let assignment = join(
            names
                .iter()
                .zip(&values)
                .map(|(name, x)| format!("{name} = {}", q.labels.get(x))),
            ", ",
        );
        format!(
            "for {assignment}, the left side is {} and the right side is {}",
            value(&sides[0]),
            value(&sides[1])
        )
    }))
}
