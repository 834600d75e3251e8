//! Invariants that rule out an isomorphism, an embedding or a surjection without a search.

use std::collections::BTreeMap;
use std::fmt::Display;

use num_integer::Integer;

use crate::algebra::group::cycle_type;
use crate::algebra::{Partition, Quandle, Verdict};

/// Why there is no map of the kind that was asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Obstacle {
    /// The values that an invariant takes on the first quandle and on the second.
    Invariant {
        name: &'static str,
        values: [String; 2],
    },
    /// The first quandle lacks a property that it would inherit from the second.
    Property {
        name: &'static str,
        witness: crate::algebra::Witness,
    },
    Exhausted,
}

type Check = Result<(), Obstacle>;

fn require<T: Display>(
    name: &'static str,
    pair: [&Quandle; 2],
    invariant: impl Fn(&Quandle) -> T,
    allowed: impl Fn(&T, &T) -> bool,
) -> Check {
    let values = pair.map(invariant);
    if allowed(&values[0], &values[1]) {
        return Ok(());
    }
    Err(Obstacle::Invariant {
        name,
        values: values.map(|value| value.to_string()),
    })
}

/// A multiset as text, such as `1 (3 times), 4`.
fn tally<T: Ord + Display>(items: impl Iterator<Item = (T, usize)>) -> String {
    let mut counts: BTreeMap<T, usize> = BTreeMap::new();
    items.for_each(|(item, count)| *counts.entry(item).or_default() += count);
    let entry = |(item, &count): (&T, &usize)| {
        if count == 1 {
            item.to_string()
        } else {
            format!("{item} ({count} times)")
        }
    };
    format!(
        "[{}]",
        counts.iter().map(entry).collect::<Vec<String>>().join(", ")
    )
}

fn sizes(partition: &Partition) -> String {
    tally(partition.block_sizes().into_iter().map(|size| (size, 1)))
}

fn cycle_types(q: &Quandle) -> String {
    let text = |x: usize| {
        let lengths = cycle_type(q.row(x));
        let powers: Vec<String> = lengths
            .chunk_by(|a, b| a == b)
            .map(|run| format!("{}^{}", run[0], run.len()))
            .collect();
        if powers.is_empty() {
            "identity".to_string()
        } else {
            powers.join("·")
        }
    };
    tally(q.orbits().firsts().map(text).zip(q.orbits().block_sizes()))
}

pub(super) fn isomorphism(q: &Quandle, r: &Quandle) -> Check {
    require("order", [q, r], Quandle::order, PartialEq::eq)?;
    require(
        "list of orbit sizes",
        [q, r],
        |q| sizes(q.orbits()),
        PartialEq::eq,
    )?;
    require(
        "list of kernel block sizes",
        [q, r],
        |q| sizes(q.cayley_kernel()),
        PartialEq::eq,
    )?;
    require(
        "list of cycle types of the translations",
        [q, r],
        cycle_types,
        PartialEq::eq,
    )
}

/// The best explanation for quandles that the search has told apart.
pub(super) fn after_search(q: &Quandle, r: &Quandle) -> Obstacle {
    let aut = require(
        "order of Aut",
        [q, r],
        |q| q.symmetry().group_order(),
        PartialEq::eq,
    );
    aut.err().unwrap_or(Obstacle::Exhausted)
}

type Property = (&'static str, fn(&Quandle) -> Verdict);

/// What both subquandles and quotients inherit, and one property more.
fn inherited(q: &Quandle, r: &Quandle, extra: Property) -> Check {
    require("order", [q, r], Quandle::order, PartialOrd::le)?;
    require(
        "number of kernel blocks",
        [q, r],
        |q| q.cayley_kernel().block_count(),
        PartialOrd::le,
    )?;
    let properties: [Property; 5] = [
        ("medial", Quandle::medial),
        ("involutory", Quandle::involutory),
        ("2-reductive", Quandle::two_reductive),
        ("latin", Quandle::latin),
        extra,
    ];
    for (name, property) in properties {
        if let (Err(witness), Ok(())) = (property(q), property(r)) {
            return Err(Obstacle::Property { name, witness });
        }
    }
    require(
        "order of Dis, which would have to divide,",
        [q, r],
        |q| q.dis().order(),
        |a, b| b.is_multiple_of(a),
    )
}

/// Necessary for q to embed into r.
pub(super) fn embedding(q: &Quandle, r: &Quandle) -> Check {
    inherited(q, r, ("quasi-affine", Quandle::quasi_affine))
}

/// Necessary for q to be a homomorphic image of r.
pub(super) fn image(q: &Quandle, r: &Quandle) -> Check {
    inherited(q, r, ("tiny", Quandle::tiny))?;
    require(
        "number of orbits",
        [q, r],
        |q| q.orbits().block_count(),
        PartialOrd::le,
    )
}
