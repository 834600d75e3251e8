//! Covers by affine quandles, embeddings into them, and the affine and mesh forms.

use std::rc::Rc;

use super::forms::mesh_form;
use crate::algebra::{Aff, Witness};
use crate::formats::Labelled;
use crate::lang::eval::{Call, Command};
use crate::lang::failure::{Failure, Result};
use crate::lang::reasons;
use crate::lang::value::{Domain, Map, Value};

const SMALLEST: &str = "the smallest possible";

pub(crate) const COMMANDS: &[Command] = &[
    Command {
        name: "cover",
        forms: &[&["Q"]],
        about: "A map onto Q from an `Aff` of the least possible order. Dis must be abelian and tiny.",
        example: ("order source cover(Aff(Z_8, 5) / {{1, 3}, {5, 7}})", "8"),
        run: |call| Ok(cover(call.quandle(0)?)?.remarking(SMALLEST).into()),
    },
    Command {
        name: "embed",
        forms: &[&["Q"]],
        about: "An injective map from Q into an `Aff` of the least possible order. Dis must be abelian and semiregular.",
        example: ("order target embed sub(Aff(Z_27, 10), {0, 1})", "9"),
        run: embed,
    },
    Command {
        name: "affine_form",
        forms: &[&["Q"]],
        about: "An isomorphism onto Q from an `Aff` whose group is in invariant factors.",
        example: ("source affine_form shuffle(Aff(Z_7, 3), 1)", "Aff(Z_7, 3)"),
        run: |call| {
            let q = call.quandle(0)?;
            q.form
                .has(crate::algebra::quandle::Property::AFFINE)
                .map_err(|witness| reasons::refusal("the quandle is not affine", q, &witness))?;
            Ok(cover(q)?.into())
        },
    },
    Command {
        name: "mesh_form",
        forms: &[&["Q"]],
        about: "An isomorphism onto a medial Q from an indecomposable mesh (Theorem 2.3).",
        example: ("mesh_form(Dihedral(4))((1, 1))", "3"),
        run: |call| Ok(mesh_form(call)?.into()),
    },
    Command {
        name: "transversal_cover",
        forms: &[&["Q"], &["Q", "T"]],
        about: "The paper's cover: Algorithm 4.4, or the construction in the proof of Theorem 3.3 for a list T that meets every \
                orbit, and every block of the Cayley kernel equally often.",
        example: ("order source transversal_cover Dihedral(12)", "72"),
        run: transversal_cover,
    },
    Command {
        name: "multitransversal",
        forms: &[&["Q"]],
        about: "A shortest list that meets every orbit, and every block of the Cayley kernel equally often.",
        example: ("multitransversal Aff(Z_8, 5)", "[0, 2, 1, 3]"),
        run: |call| {
            call.table(0).and_then(|(q, table)| {
                Value::list_of(
                    table
                        .multitransversal()?
                        .into_iter()
                        .map(|x| Domain::of(q).value(x)),
                )
            })
        },
    },
];

fn no_cover(q: &Labelled, witness: &Witness) -> Failure {
    let fault = if let Witness::NotTiny { .. } = witness {
        "tiny"
    } else {
        "abelian"
    };
    reasons::refusal(
        &format!("the quandle is not an image of an affine quandle: Dis is not {fault}"),
        q,
        witness,
    )
}

/// An `Aff` is its own hull, so only its group is rewritten, by linear algebra.
fn cover(q: &Rc<Labelled>) -> Result<Map> {
    let of_aff = |aff: &Aff| {
        let (normal, back) = aff.normalised();
        Ok(Map::onto(&Labelled::aff(normal), q, move |x| {
            back.apply_to_position(x)
        }))
    };
    q.form.either(
        |table| {
            Ok(Map::cover(
                table.cover().map_err(|witness| no_cover(q, &witness))?,
                q,
            ))
        },
        of_aff,
    )
}

fn embed(call: &mut Call<'_>) -> Result<Value> {
    let q = call.quandle(0)?;
    if let Some(aff) = q.form.aff() {
        let (normal, back) = aff.normalised();
        let forth = back.inverse();
        return Ok(Map::onto(q, &Labelled::aff(normal), move |x| {
            forth.apply_to_position(x)
        })
        .remarking(SMALLEST)
        .into());
    }
    let embedding = q.table()?.embed().map_err(|witness| {
        let fault = if let Witness::NotSemiregular { .. } = witness {
            "semiregular"
        } else {
            "abelian"
        };
        reasons::refusal(
            &format!("the quandle embeds into no affine quandle: Dis is not {fault}"),
            q,
            &witness,
        )
    })?;
    Ok(Map::listed(
        q,
        &Labelled::aff(embedding.target().clone()),
        embedding.images().to_vec(),
    )
    .remarking(SMALLEST)
    .into())
}

fn transversal_cover(call: &mut Call<'_>) -> Result<Value> {
    let (q, table) = call.table(0)?;
    let cover = match call.values {
        [_] => table.transversal_cover(),
        _ => table.cover_from(&call.read(1, |list| Domain::of(q).positions(list))?),
    };
    let refusal = |witness: Witness| match witness {
        Witness::OrbitMissed { .. } | Witness::NotMultitransversal { .. } => call.blame(
            1,
            reasons::refusal(
                "the list is not a multitransversal that meets every orbit",
                q,
                &witness,
            ),
        ),
        _ => no_cover(q, &witness),
    };
    Ok(Map::cover(cover.map_err(refusal)?, q).into())
}
