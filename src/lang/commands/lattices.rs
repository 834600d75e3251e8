//! Congruences, subquandles, quotients and identities.

use num_bigint::BigInt;

use crate::algebra::Partition;
use crate::algebra::abelian::small;
use crate::algebra::quandle::Term;
use crate::formats::{Label, Labelled, join};
use crate::lang::eval::{Call, Command};
use crate::lang::failure::Result;
use crate::lang::syntax::notations::{self, WrittenLaw};
use crate::lang::value::{Blocks, Domain, List, Value};

pub(crate) const COMMANDS: &[Command] = &[
    Command {
        name: "congruences",
        forms: &[&["Q"]],
        about: "All congruences, the finest first, the two trivial ones included.",
        example: ("len congruences Aff(Z_8, 5)", "60"),
        run: congruences,
    },
    Command {
        name: "subquandles",
        forms: &[&["Q"]],
        about: "All non-empty subquandles, or subracks of a rack, the smallest first.",
        example: ("[order s for s in subquandles Dihedral(3)]", "[1, 1, 1, 3]"),
        run: subquandles,
    },
    Command {
        name: "quotients",
        forms: &[&["Q"]],
        about: "One quotient from each isomorphism class, the largest first.",
        example: ("[order q for q in quotients Dihedral(4)]", "[4, 3, 2, 1]"),
        run: quotients,
    },
    Command {
        name: "simple?",
        forms: &[&["Q"]],
        about: "Whether Q has exactly two congruences.",
        example: ("[simple? Dihedral(n) for n in [5, 9]]", "[true, false]"),
        run: is_simple,
    },
    Command {
        name: "homogeneous?",
        forms: &[&["Q"]],
        about: "Whether the automorphism group is transitive.",
        example: ("homogeneous?(Dihedral(4) / {{1, 3}})", "false"),
        run: is_homogeneous,
    },
    Command {
        name: "holds?",
        forms: &[&["Q", "identity"]],
        about: "Whether an identity in `*` and `\\` holds, or an implication such as \"x * y = y => y * x = x\". On either side, `&` or \
                `and` joins equations. With k variables it tries up to n^k assignments; an `Aff` of any size is decided by linear \
                algebra.",
        example: ("holds?(Dihedral(9), \"x * z = y * z => x = y\")", "true"),
        run: holds,
    },
];

/// There may be very many, so they are kept packed, and each becomes a value when it is read.
fn congruences(call: &mut Call<'_>) -> Result<Value> {
    let (q, table) = call.rack_table(0)?;
    let all = table.congruences()?;
    let domain = Domain::of(q);
    let list = List::computed(all.len(), move |index| {
        let congruence = Partition::from_links(all.get(small(index)));
        Ok(Blocks::new(domain.clone(), congruence).into())
    });
    Ok(list.into())
}

/// Only the sets of members are kept. The table of a subquandle is made when it is read.
fn subquandles(call: &mut Call<'_>) -> Result<Value> {
    let (q, table) = call.rack_table(0)?;
    let all = table.subquandles()?;
    let q = q.clone();
    let list = List::computed(all.len(), move |index| {
        let mut members: Vec<usize> = all.get(small(index)).collect();
        members.sort_unstable();
        Ok(q.restricted(&members)?.into())
    });
    Ok(list.into())
}

/// Only a congruence is kept for each class. The table of its quotient is made when it is read.
fn quotients(call: &mut Call<'_>) -> Result<Value> {
    let (q, table) = call.rack_table(0)?;
    let congruences = table.quotient_classes()?;
    let q = q.clone();
    let list = List::computed(congruences.len(), move |index| {
        let quotient = q.quotient(&congruences[small(index)])?;
        Ok(quotient.into())
    });
    Ok(list.into())
}

fn is_simple(call: &mut Call<'_>) -> Result<Value> {
    let q = call.rack(0)?;
    let order = q.form.order();
    if order == 1.into() {
        let reason = "it has one element, and so only one congruence";
        return Ok(Value::refuted_by(reason.into()));
    }
    let is_trivial = q.form.orbit_count() == order;
    if is_trivial && order == 2.into() {
        return Ok(true.into());
    }
    if is_trivial {
        let reason = "it is trivial, so every partition is a congruence";
        return Ok(Value::refuted_by(reason.into()));
    }
    let Some(congruence) = proper_congruence(call)? else {
        return Ok(true.into());
    };
    let congruence = Value::from(congruence);
    let reason = move || format!("it has the congruence {}", congruence.brief());
    Ok(Value::refuted(reason))
}

/// A congruence strictly between the least and the greatest, of an argument that is not a trivial quandle. An `Aff` is
/// decided by linear algebra, unless its exponent is too hard to factor.
fn proper_congruence(call: &Call<'_>) -> Result<Option<Blocks>> {
    let q = call.rack(0)?;
    if let Some(aff) = q.form.aff()
        && let Some(verdict) = aff.simple()
    {
        return match verdict {
            Ok(()) => Ok(None),
            Err(subgroup) => Ok(Some(Blocks::cosets(q, aff, subgroup))),
        };
    }
    let (_, table) = call.rack_table(0)?;
    let congruence = table.proper_congruence();
    Ok(congruence.map(|partition| Blocks::new(Domain::of(q), partition)))
}

fn is_homogeneous(call: &mut Call<'_>) -> Result<Value> {
    let q = call.rack(0)?;
    // The maps x ↦ x + a are automorphisms of Aff(A, f), and they are transitive.
    if q.form.aff().is_some() {
        return Ok(true.into());
    }
    // LMlt consists of automorphisms, and it is transitive on a connected quandle.
    let table = q.table()?;
    if table.connected().is_ok() {
        return Ok(true.into());
    }
    let Some(in_second_orbit) = table.aut().orbits().firsts().nth(1) else {
        return Ok(true.into());
    };
    let x = q.labels.at(0);
    let y = q.labels.at(in_second_orbit);
    Ok(Value::refuted_by(format!(
        "no automorphism sends {x} to {y}"
    )))
}

fn holds(call: &mut Call<'_>) -> Result<Value> {
    let q = call.rack(0)?.clone();
    let written = call.read(1, |text| notations::identity(text.string()?))?;
    let counterexample = match q.form.aff() {
        Some(aff) => aff.counterexample(&written.law),
        None => q.table()?.counterexample(&written.law),
    };
    let Some(values) = counterexample else {
        return Ok(true.into());
    };
    Ok(Value::refuted(move || how_it_fails(&written, &q, &values)))
}

/// A counterexample in words: the assignment, and the first conclusion that it breaks.
fn how_it_fails(written: &WrittenLaw, q: &Labelled, values: &[BigInt]) -> String {
    let law = &written.law;
    let assignments = written.variable_names.iter().zip(values);
    let assignments = assignments.map(|(name, x)| format!("{name} = {}", q.labels.get(x)));
    let assignments = join(assignments, ", ");
    let is_lone_equation = law.premises.is_empty() && law.conclusions.len() == 1;
    for ([left, right], text) in law.conclusions.iter().zip(&written.conclusion_texts) {
        let left = evaluate(left, q, values);
        let right = evaluate(right, q, values);
        if left == right {
            continue;
        }
        let sides = format!("the left side is {left} and the right side is {right}");
        if is_lone_equation {
            return format!("for {assignments}, {sides}");
        }
        return format!("for {assignments}, the conclusion `{text}` fails: {sides}");
    }
    unreachable!("a counterexample breaks a conclusion")
}

/// The value of a term in q, when its variables stand for the elements at these positions.
fn evaluate(term: &Term, q: &Labelled, values: &[BigInt]) -> Label {
    let multiply = |x: &BigInt, y: &BigInt| q.form.op(x, y);
    let divide = |x: &BigInt, y: &BigInt| q.form.left_divide(x, y);
    let position = term.evaluate(values, &multiply, &divide);
    q.labels.get(&position)
}
