//! Homomorphisms.

use num_bigint::BigInt;

use crate::algebra::Witness;
use crate::algebra::quandle::homomorphism;
use crate::formats::counted;
use crate::lang::eval::{Call, Command};
use crate::lang::failure::{Failure, Result};
use crate::lang::value::{Domain, List, Map, Value};

pub(crate) const COMMANDS: &[Command] = &[
    Command {
        name: "hom",
        forms: &[&["Q", "R", "labels"]],
        about: "The map that sends the elements of Q, in order, to these elements of R, checked to be a homomorphism. Maps take \
                `h(x)`, `g * h` (h first) and, for an isomorphism, `h^-1`.",
        example: ("hom(Dihedral(6), Dihedral(3), [0, 1, 2, 0, 1, 2])(4)", "1"),
        run: hom,
    },
    Command {
        name: "source",
        forms: &[&["h"]],
        about: "The quandle that h maps from.",
        example: ("source cover quandle(rows Dihedral(5))", "Aff(Z_5, 4)"),
        run: |call| Ok(call.map(0)?.source.clone().into()),
    },
    Command {
        name: "target",
        forms: &[&["h"]],
        about: "The quandle that h maps into.",
        example: (
            "order target embed mesh([Z_3, Z_3], 0, [[0, 1], [1, 0]])",
            "9",
        ),
        run: |call| Ok(call.map(0)?.target.clone().into()),
    },
    Command {
        name: "kernel",
        forms: &[&["h"]],
        about: "The partition of the source into the fibres of h.",
        example: (
            "kernel hom(Dihedral(4), Trivial(2), [0, 1, 0, 1])",
            "{{0, 2}, {1, 3}}",
        ),
        run: |call| Ok(call.map(0)?.kernel().into()),
    },
    Command {
        name: "image",
        forms: &[&["h"]],
        about: "The subquandle of the target that h reaches.",
        example: (
            "elements image hom(Dihedral(3), Dihedral(6), [0, 2, 4])",
            "[0, 2, 4]",
        ),
        run: |call| {
            let map = call.map(0)?;
            Ok(map
                .image()
                .map_or_else(
                    || Ok(map.target.clone()),
                    |image| map.target.subquandle(image),
                )?
                .into())
        },
    },
    Command {
        name: "images",
        forms: &[&["h"]],
        about: "The position in the target of each image, in the order of the source.",
        example: ("images projection(Dihedral(4), {{1, 3}})", "[0, 1, 2, 1]"),
        run: |call| {
            let map = call.map(0)?.clone();
            Ok(List::computed(map.source.form.order(), move |x| Ok(map.apply(x).into())).into())
        },
    },
    Command {
        name: "injective?",
        forms: &[&["h"]],
        about: "Whether different elements have different images.",
        example: ("injective? projection(Dihedral(4), {{1, 3}})", "false"),
        run: |call| {
            let map = call.map(0)?.clone();
            let words = |map: &Map, (x, y): (BigInt, BigInt)| {
                format!(
                    "{} and {} both go to {}",
                    map.source.labels.get(&x),
                    map.source.labels.get(&y),
                    map.target.labels.get(&map.apply(&x))
                )
            };
            Ok(if map.is_injective() {
                true.into()
            } else {
                Value::refuted(move || {
                    map.collision()
                        .map(|pair| words(&map, pair))
                        .unwrap_or_default()
                })
            })
        },
    },
    Command {
        name: "surjective?",
        forms: &[&["h"]],
        about: "Whether every element of the target is an image.",
        example: (
            "surjective? hom(Dihedral(3), Dihedral(6), [0, 2, 4])",
            "false",
        ),
        run: |call| {
            let map = call.map(0)?;
            Ok(map.missed().map_or(true.into(), |y| {
                Value::refuted_by(format!("nothing goes to {}", map.target.labels.get(&y)))
            }))
        },
    },
];

fn hom(call: &mut Call<'_>) -> Result<Value> {
    let ((q, table), r) = (call.table(0)?, call.quandle(1)?);
    let images = call.read(2, |list| {
        if matches!(list, Value::Set(_)) {
            return Err(list.is_not("a list, since the order matters"));
        }
        if list.len()? != table.order().into() {
            return Err(Failure::new(format!(
                "there are {} for {}",
                counted(list.len()?, "image"),
                counted(table.order(), "element")
            )));
        }
        list.to_vec()?
            .iter()
            .map(|y| Domain::of(r).position(y))
            .collect::<Result<Vec<BigInt>>>()
    })?;
    let Err(Witness::NotHomomorphism { x, y }) =
        homomorphism(table, &images, |a, b| r.form.op(a, b))
    else {
        return Ok(Map::listed(q, r, images).into());
    };
    let [a, b, ab] = [x, y, table.op(x, y)].map(|x| (q.labels.at(x), r.labels.get(&images[x])));
    let product = r.labels.get(&r.form.op(&images[x], &images[y]));
    let reason = format!(
        "h({0} * {1}) = h({2}) = {3}, but h({0}) * h({1}) = {4} * {5} = {product}",
        a.0, b.0, ab.0, ab.1, a.1, b.1
    );
    Err(Failure::new("this is not a homomorphism").because(reason))
}
