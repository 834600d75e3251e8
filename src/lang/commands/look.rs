//! Looking at a quandle.

use std::rc::Rc;

use crate::algebra::quandle::Property;
use crate::formats::{Labelled, Origin};
use crate::lang::eval::{Call, Command};
use crate::lang::failure::Result;
use crate::lang::value::{Blocks, Group, List, Value, View};

/// `info` answers at once, so it leaves out the id and Aut past these orders, and LMlt for a larger `Aff`.
const LARGEST_IDENTIFIED: usize = 8;
const LARGEST_SEARCHED: usize = 256;

pub(crate) const COMMANDS: &[Command] = &[
    Command {
        name: "table",
        forms: &[&["Q"], &["Q", "P"]],
        about: "The multiplication table, coloured by orbits, or grouped and coloured by the blocks of P.",
        example: (
            "table(Dihedral(4), orbits Dihedral(4))",
            "<table of order 4>",
        ),
        run: |call| {
            let (q, _) = call.table(0)?;
            let blocks = (call.values.len() > 1)
                .then(|| call.read(1, |blocks| Blocks::partition_of(q, blocks)));
            Ok(View::Table(q.clone(), blocks.transpose()?).into())
        },
    },
    Command {
        name: "info",
        forms: &[&["Q"]],
        about: "One screen of invariants: the sizes of the groups, the properties, where Q stands among the paper's classes, \
                the order of its affine hull, and its id if that is cheap.",
        example: (
            "info Dihedral(3)",
            "<order: 3, id: (3, 3), orbits: 1, kernel_blocks: 3, dis: 3, lmlt: 6, aut: 6, …>",
        ),
        run: info,
    },
    Command {
        name: "order",
        forms: &[&["x"]],
        about: "The number of elements of a quandle or a group, or the order of a permutation.",
        example: ("order dis Aff(Z_(10^18), 11)", "100000000000000000"),
        run: |call| match call.values[0].plain() {
            value @ (Value::Quandle(_) | Value::Group(_) | Value::Abelian(_)) => {
                Ok(value.len()?.into())
            }
            Value::Perm(perm) => Ok(perm.listed()?.order().into()),
            value @ (Value::List(_) | Value::Set(_) | Value::Tuple(_) | Value::Partition(_)) => {
                Err(call.blame(
                    0,
                    value
                        .is_not("a quandle or a group")
                        .help("`len` counts the items of a collection or a partition"),
                ))
            }
            _ => Err(call.mismatch(0, "a quandle or a group")),
        },
    },
    Command {
        name: "elements",
        forms: &[&["x"]],
        about: "The elements of a quandle or a group, as a list in the order of their positions.",
        example: ("elements Aff(Z_2^2, 1)", "[(0, 0), (0, 1), (1, 0), (1, 1)]"),
        run: |call| match call.values[0].clone() {
            set @ (Value::Quandle(_) | Value::Group(_) | Value::Abelian(_)) => {
                Ok(List::Members(set).into())
            }
            _ => Err(call.mismatch(0, "a quandle or a group")),
        },
    },
    Command {
        name: "rows",
        forms: &[&["Q"]],
        about: "The table as a list of rows of positions, counted from 0.",
        example: ("rows Dihedral(3)", "[[0, 2, 1], [2, 1, 0], [1, 0, 2]]"),
        run: |call| {
            let (_, table) = call.table(0)?;
            crate::memory::require::<crate::algebra::Point>(table.cells().len());
            Value::list_of((0..table.order()).map(|x| List::Numbers(table.row(x).into())))
        },
    },
    Command {
        name: "orbits",
        forms: &[&["x"]],
        about: "The orbits of a quandle (under LMlt, or equally Dis) or of a permutation group.",
        example: ("orbits Aff(Z_8, 5)", "{{0, 4}, {1, 5}, {2, 6}, {3, 7}}"),
        run: |call| match &call.values[0] {
            Value::Group(group) => Ok(group.orbits().into()),
            _ => Ok(Blocks::orbits(call.quandle(0)?).into()),
        },
    },
    Command {
        name: "cayley_kernel",
        forms: &[&["Q"]],
        about: "The congruence λ, which relates x and y when L_x = L_y.",
        example: ("cayley_kernel Aff(Z_8, 5)", "{{0, 2, 4, 6}, {1, 3, 5, 7}}"),
        run: |call| Ok(Blocks::cayley_kernel(call.quandle(0)?).into()),
    },
    Command {
        name: "moduli",
        forms: &[&["Q"]],
        about: "The orders of the cyclic factors of an `Aff`, or of an abelian group.",
        example: ("moduli Aff(Z_2 x Z_4, -1)", "[2, 4]"),
        run: |call| {
            Value::list_of(
                if let Value::Abelian(group) = &call.values[0] {
                    group
                } else {
                    call.aff(0)?.group()
                }
                .moduli()
                .to_vec(),
            )
        },
    },
    Command {
        name: "matrix",
        forms: &[&["Q"]],
        about: "The automorphism of an `Aff`, as a reduced matrix that acts on columns.",
        example: ("matrix Aff(Z_2 x Z_4, -1)", "[[1, 0], [0, 3]]"),
        run: |call| {
            Value::list(
                call.aff(0)?
                    .matrix()
                    .iter()
                    .map(|row| Value::list_of(row.clone()))
                    .collect::<Result<_>>()?,
            )
        },
    },
];

fn id(call: &Call<'_>, q: &Labelled) -> Result<Option<usize>> {
    let mut catalogue = call.session.catalogue.borrow_mut();
    Ok(match q.origin {
        Origin::Numbered(number) => Some(number),
        _ if q.form.order() <= LARGEST_IDENTIFIED.into() => Some(catalogue.identify(q.table()?)?),
        _ => None,
    })
}

fn info(call: &mut Call<'_>) -> Result<Value> {
    let q: &Rc<Labelled> = call.quandle(0)?;
    let (order, is_small) = (q.form.order(), q.form.order() <= LARGEST_SEARCHED.into());
    let mut facts: Vec<(&'static str, Value)> = vec![("order", order.clone().into())];
    if let Some(number) = id(call, q)? {
        facts.push((
            "id",
            Value::tuple(vec![order.clone().into(), number.into()])?,
        ));
    }
    facts.extend([
        ("orbits", q.form.orbit_count().into()),
        ("kernel_blocks", q.form.kernel_block_count().into()),
        ("dis", Group::Dis(q.clone()).order()?.into()),
    ]);
    if is_small || q.form.aff().is_none() {
        facts.push(("lmlt", q.table()?.lmlt().order().into()));
    }
    if is_small {
        facts.push(("aut", q.table()?.aut().order().into()));
    }
    let properties = [
        ("connected", Property::CONNECTED),
        ("latin", Property::LATIN),
        ("faithful", Property::FAITHFUL),
        ("involutory", Property::INVOLUTORY),
        ("two_reductive", Property::TWO_REDUCTIVE),
        ("medial", Property::MEDIAL),
        ("tiny", Property::TINY),
        ("semiregular", Property::SEMIREGULAR),
        ("affine_image", Property::AFFINE_IMAGE),
        ("quasi_affine", Property::QUASI_AFFINE),
        ("affine", Property::AFFINE),
    ];
    facts.extend(properties.map(|(name, property)| (name, q.form.has(property).is_ok().into())));
    facts.push((
        "hull",
        q.form
            .either(|table| table.hull_order(), |_| Some(order))
            .map_or(Value::None, Value::from),
    ));
    Ok(View::Facts(facts).into())
}
