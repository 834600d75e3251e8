//! Subquandles, quotients and congruences.

use num_bigint::BigInt;

use crate::formats::Labelled;
use crate::lang::eval::{Call, Command};
use crate::lang::failure::{Failure, Result};
use crate::lang::operators::computing;
use crate::lang::reasons;
use crate::lang::value::{Blocks, Domain, Map, Value};

pub(crate) const COMMANDS: &[Command] = &[
    Command {
        name: "sub",
        forms: &[&["Q", "S"]],
        about: "The subquandle that the elements of S generate. It keeps the labels of Q.",
        example: ("elements sub(Aff(Z_9, 4), {0, 1})", "[0, 1, 3, 4, 6, 7]"),
        run: |call| {
            let q = call.quandle(0)?;
            let domain = Domain::of(q);
            let seeds = call.read(1, |set| {
                set.to_vec()?
                    .iter()
                    .map(|x| domain.position(x))
                    .collect::<Result<Vec<BigInt>>>()
            })?;
            if seeds.is_empty() {
                return Err(call.blame(
                    1,
                    Failure::new("the set is empty, but a quandle needs an element"),
                ));
            }
            Ok(q.subquandle(&seeds)?.into())
        },
    },
    Command {
        name: "projection",
        forms: &[&["Q", "P"]],
        about: "The map from Q onto the quotient Q / P. P is a congruence, whose singletons may be left out; each block is \
                named by its first element.",
        example: ("projection(Aff(Z_8, 5), {{1, 3}, {5, 7}})(7)", "5"),
        run: |call| {
            let (q, table) = call.table(0)?;
            let partition = call.read(1, |blocks| computing::congruence(q, blocks))?;
            Ok(Map::listed(
                q,
                &q.quotient(&partition)?,
                (0..table.order()).map(|x| partition.block_of(x)),
            )
            .into())
        },
    },
    Command {
        name: "congruence",
        forms: &[&["Q", "pairs"]],
        about: "The least congruence that relates each of the pairs.",
        example: (
            "congruence(Dihedral(6), [(0, 2)])",
            "{{0, 2, 4}, {1, 3, 5}}",
        ),
        run: congruence,
    },
    Command {
        name: "congruence?",
        forms: &[&["Q", "P"]],
        about: "Whether the partition P is compatible with the operation. Singletons may be left out.",
        example: ("congruence?(Aff(Z_8, 5), {{0, 1}})", "false"),
        run: |call| {
            let (q, table) = call.table(0)?;
            Ok(reasons::answer(
                q,
                table.congruence(&call.read(1, |blocks| Blocks::partition_of(q, blocks))?),
            ))
        },
    },
    Command {
        name: "dual",
        forms: &[&["Q"]],
        about: "The same elements with the operation `\\`.",
        example: ("dual Aff(Z_5, 2)", "Aff(Z_5, 3)"),
        run: |call| {
            let q = call.quandle(0)?;
            Ok(q.form
                .either(
                    |table| Labelled::new(table.dual(), q.labels.clone()),
                    |aff| Labelled::aff(aff.dual()),
                )
                .into())
        },
    },
];

fn congruence(call: &mut Call<'_>) -> Result<Value> {
    let (q, table) = call.table(0)?;
    let (domain, mut pairs) = (Domain::of(q), Vec::new());
    call.read(1, |list| {
        list.to_vec()?.iter().try_for_each(|pair| {
            if !matches!(pair, Value::Tuple(_) | Value::List(_) | Value::Set(_)) {
                return Err(pair.is_not("a pair of elements"));
            }
            pairs.extend(
                domain
                    .positions(pair)?
                    .windows(2)
                    .map(|pair| (pair[0], pair[1])),
            );
            Ok(())
        })
    })?;
    Ok(Blocks::new(domain, table.congruence_generated_by(&pairs)).into())
}
