//! Permutation groups, and the quandles made from groups.

use rustc_hash::FxHashSet;

use super::arguments;
use crate::algebra::abelian::{Hom, small};
use crate::algebra::quandle::from_groups;
use crate::algebra::{Aff, Perm, PermGroup, Quandle};
use crate::formats::{Label, Labelled, Labels};
use crate::lang::eval::{Call, Command};
use crate::lang::failure::{Failure, Result};
use crate::lang::syntax::notations;
use crate::lang::value::{Domain, Group, Permutation, Value};
use crate::limits::{DEGREE, NESTING};

pub(crate) const COMMANDS: &[Command] = &[
    Command {
        name: "Sym",
        forms: &[&["n"]],
        about: "The symmetric group on 1..n.",
        example: ("order Sym(20)", "2432902008176640000"),
        run: |call| natural(call, PermGroup::symmetric),
    },
    Command {
        name: "Alt",
        forms: &[&["n"]],
        about: "The alternating group on 1..n.",
        example: ("perm(\"(1,2,3)\") in Alt(4)", "true"),
        run: |call| natural(call, PermGroup::alternating),
    },
    Command {
        name: "perm",
        forms: &[&["cycles"]],
        about: "The permutation with these disjoint cycles. `p * q` applies q first.",
        example: ("perm(\"(1,2)\") * perm(\"(2,3)\")", "(1,2,3)"),
        run: |call| call.read(0, |text| perm(text.string()?)),
    },
    Command {
        name: "group",
        forms: &[&["perms"]],
        about: "The group that the permutations generate. It acts on their quandle if they have one, and else on the points from 1 \
                (or 0, if that occurs) to the greatest that occurs; `orbits` and `semiregular?` depend on that.",
        example: ("order group([perm(\"(1,2,3,4)\"), perm(\"(1,3)\")])", "8"),
        run: group,
    },
    Command {
        name: "Conj",
        forms: &[&["G"], &["G", "g"]],
        about: "The group, or the conjugacy class of g, with x * y = x y x⁻¹. A class is built without listing G.",
        example: (
            "elements Conj(Sym(3), perm(\"(1,2)\"))",
            "[(2,3), (1,2), (1,3)]",
        ),
        run: conjugation,
    },
    Command {
        name: "Core",
        forms: &[&["G"]],
        about: "The group with x * y = x y⁻¹ x. Of an abelian group it is Aff(A, −1).",
        example: ("involutory? Core(Sym(3))", "true"),
        run: |call| match &call.values[0] {
            Value::Abelian(_) => scalar(call, -1),
            _ => call
                .group(0)
                .and_then(|group| named(group, from_groups::core(group.perms()?)?)),
        },
    },
    Command {
        name: "Coset",
        forms: &[&["G", "H", "g"]],
        about: "The left cosets of H with xH * yH = x g x⁻¹ y g⁻¹ H, each named by one of its members. The permutation g must \
                normalise G and commute with all of H.",
        example: (
            "iso?(Coset(Sym(3), group([perm(\"(1,2)\")]), perm(\"(1,2)\")), Dihedral(3))",
            "true",
        ),
        run: cosets,
    },
    Command {
        name: "Alexander",
        forms: &[&["n", "polynomial"]],
        about: "The `Aff` of Z_n[t]/(h) with f = t, in the basis 1, t, t², …. The leading and constant coefficients must be units.",
        example: ("Alexander(2, \"t^2+t+1\")", "Aff(Z_2^2, [[0, 1], [1, 1]])"),
        run: |call| {
            let n = call.at_least(0, 2)?;
            Ok(Labelled::aff(call.read(1, |text| {
                Ok(Aff::alexander(&n, &notations::polynomial(text.string()?)?)?)
            })?)
            .into())
        },
    },
];

fn natural(call: &Call<'_>, make: fn(usize) -> PermGroup) -> Result<Value> {
    let len = DEGREE.check(&call.at_least(0, 0)?)?;
    Ok(Group::Given(Domain::points(Labels::Numbers { start: 1, len }), make(len)).into())
}

fn perm(text: &str) -> Result<Value> {
    let cycles = notations::cycles(text)?;
    DEGREE.check(
        &cycles
            .iter()
            .map(Vec::len)
            .sum::<usize>()
            .max(cycles.iter().flatten().copied().max().unwrap_or(0)),
    )?;
    let cycles: Vec<Vec<Label>> = cycles
        .into_iter()
        .map(|cycle| cycle.into_iter().map(Label::from).collect())
        .collect();
    if Label::perm(cycles.clone()).is_none() {
        return Err(Failure::new("the cycles are not disjoint")
            .help("multiply them instead, as in `perm(\"(1,2)\") * perm(\"(2,3)\")`; the right factor acts first, the opposite of GAP"));
    }
    Ok(Permutation::from_cycles(cycles).into())
}

fn group(call: &mut Call<'_>) -> Result<Value> {
    let items = call.items(0)?;
    let perms = items
        .iter()
        .map(arguments::permutation)
        .collect::<Result<Vec<&Permutation>>>()
        .map_err(|failure| call.blame(0, failure))?;
    let domain = Domain::common(&perms)?;
    let mut generators: Vec<Perm> = perms.iter().filter_map(|perm| perm.on(&domain)).collect();
    let mut seen = FxHashSet::default();
    generators.retain(|perm| !perm.is_identity() && seen.insert(perm.clone()));
    let group = PermGroup::new(small(&domain.labels.len()), generators);
    Ok(Group::Given(domain, group).into())
}

fn scalar(call: &Call<'_>, factor: i8) -> Result<Value> {
    let group = call.abelian(0)?;
    Ok(Labelled::aff(Aff::checked(Hom::scalar(group, group, &factor.into())?)?).into())
}

/// A quandle whose elements are labelled by members of the group.
fn named(group: &Group, (table, members): (Quandle, Vec<Perm>)) -> Result<Value> {
    let points = group.domain().labels;
    let labels: Vec<Label> = members.iter().map(|member| points.name(member)).collect();
    NESTING.allow(labels.iter().map(Label::depth).max().unwrap_or(0))?;
    Ok(Labelled::new(table, Labels::list(labels)).into())
}

fn member(group: &Group, perm: &Permutation) -> Result<Perm> {
    let perms = group.perms()?;
    let outside = || {
        Failure::new(format!(
            "{} is not in the group",
            Value::from(perm.clone()).brief()
        ))
    };
    perm.on(&group.domain())
        .filter(|perm| perms.contains(perm))
        .ok_or_else(outside)
}

fn conjugation(call: &mut Call<'_>) -> Result<Value> {
    match call.values {
        [Value::Abelian(_)] => scalar(call, 1),
        [_] => call
            .group(0)
            .and_then(|group| named(group, from_groups::conjugation(group.perms()?)?)),
        _ => {
            let (group, g) = (call.group(0)?, call.perm(1)?);
            named(
                group,
                from_groups::conjugacy_class(group.perms()?, call.read(1, |_| member(group, g))?)?,
            )
        }
    }
}

fn cosets(call: &mut Call<'_>) -> Result<Value> {
    let (group, given, twist) = (call.group(0)?, call.group(1)?, call.perm(2)?);
    let (perms, domain) = (group.perms()?, group.domain());
    let generators = call.read(1, |_| {
        given
            .generators()?
            .iter()
            .map(|h| member(group, h))
            .collect::<Result<Vec<Perm>>>()
    })?;
    let g = twist.on(&domain).ok_or_else(|| {
        call.blame(
            2,
            Failure::new("the permutation moves points that the group does not act on"),
        )
    })?;
    let refusal = |message: &str, x: &Perm| {
        let reason = format!(
            "it conjugates {} to {}",
            domain.labels.name(x),
            domain.labels.name(&x.conjugated_by(&g))
        );
        Err(call.blame(2, Failure::new(message).because(reason)))
    };
    if let Some(x) = perms
        .generators()
        .iter()
        .find(|x| !perms.contains(&x.conjugated_by(&g)))
    {
        return refusal("the permutation does not normalise the group", x);
    }
    if let Some(h) = generators.iter().find(|&h| h.conjugated_by(&g) != *h) {
        return refusal("the permutation does not commute with the subgroup", h);
    }
    named(
        group,
        from_groups::cosets(perms, &PermGroup::new(perms.degree(), generators), &g)?,
    )
}
