//! Witnesses in words, in the user's labels.

use std::rc::Rc;

use num_bigint::BigInt;

use crate::algebra::compare::Obstacle;
use crate::algebra::quandle::{Form, MeshFault, Property};
use crate::algebra::{AbelianGroup, Mesh, Perm, Quandle, Verdict, Witness};
use crate::formats::{Label, Labelled, Labels, Side, axioms, counted, join, notation};
use crate::lang::failure::{Failure, Result};
use crate::lang::value::{Group, Value};

/// Past this order, a witness does not wait for the order of Dis.
const LARGEST_WITH_DIS_ORDER: usize = 512;

/// The longest permutation or list that a reason spells out, in characters.
const LONGEST: usize = 160;

fn clipped(text: String) -> String {
    match text.char_indices().nth(LONGEST) {
        // After a whole cycle or item, if one fits.
        Some((end, _)) => {
            format!(
                "{} …",
                &text[..text[..end]
                    .rfind(")(")
                    .or(text[..end].rfind(", "))
                    .map_or(end, |last| last + 1)]
            )
        }
        None => text,
    }
}

pub(super) fn answer(q: &Rc<Labelled>, verdict: Verdict) -> Value {
    let Err(witness) = verdict else {
        return true.into();
    };
    let q = q.clone();
    Value::refuted(move || explain(&q, &witness))
}

pub(super) fn refusal(message: &str, q: &Labelled, witness: &Witness) -> Failure {
    Failure::new(message).because(explain(q, witness))
}

/// Why two quandles are not equal.
pub(super) fn difference(q: &Rc<Labelled>, r: &Rc<Labelled>) -> Value {
    let (q, r) = (q.clone(), r.clone());
    Value::refuted(move || {
        let product = |(a, b): (&Quandle, &Quandle)| {
            let cell = a.cells().iter().zip(b.cells()).position(|(x, y)| x != y)?;
            let (x, y) = (cell / a.order(), cell % a.order());
            let [x, y, first, second] = [x, y, a.op(x, y), b.op(x, y)].map(|x| q.labels.at(x));
            Some(format!(
                "{x} * {y} is {first} in the first and {second} in the second"
            ))
        };
        let found = match (q.form.order(), r.form.order()) {
            (a, b) if a != b => {
                return format!(
                    "the orders are {} and {}",
                    Value::from(a).brief(),
                    Value::from(b).brief()
                );
            }
            _ if q.labels != r.labels => "the labels differ".into(),
            _ => q
                .table()
                .ok()
                .zip(r.table().ok())
                .and_then(product)
                .unwrap_or("the matrices differ".into()),
        };
        format!("{found}; `iso?` asks whether they are isomorphic")
    })
}

/// For the witnesses that a permutation group gives.
pub(super) fn of_group(labels: &Labels, group: &str, witness: &Witness) -> String {
    let name = |perm: &Perm| clipped(labels.name(perm).to_string());
    match witness {
        Witness::NotSemiregular { perm, fixed } => {
            format!(
                "{group} is not semiregular: it contains {}, which fixes {}",
                name(perm),
                labels.at(*fixed)
            )
        }
        Witness::NotAbelian { p, q } => format!(
            "{group} is not abelian: {} and {} do not commute",
            name(p),
            name(q)
        ),
        _ => axioms::explain(witness, labels, Side::Left),
    }
}

pub(super) fn explain(q: &Labelled, witness: &Witness) -> String {
    let name = |x: &BigInt| q.labels.get(x);
    let op = |x: &BigInt, y: &BigInt| q.form.op(x, y);
    match (witness, &q.form) {
        (Witness::NotConnected { x, y }, _) => {
            format!(
                "{} and {} lie in different orbits, of which there are {}",
                name(x),
                name(y),
                q.form.orbit_count()
            )
        }
        (Witness::NotLatin { x, y, z }, _) => {
            format!(
                "the column of {z} repeats: {} * {z} = {} * {z} = {}",
                name(x),
                name(y),
                name(&op(x, z)),
                z = name(z)
            )
        }
        (Witness::NotFaithful { x, y }, _) => {
            format!(
                "{x} and {y} have the same row: L_{x} = L_{y}",
                x = name(x),
                y = name(y)
            )
        }
        (Witness::NotInvolutory { x, y }, _) => {
            format!(
                "{x} * ({x} * {y}) = {}, not {y}",
                name(&op(x, &op(x, y))),
                x = name(x),
                y = name(y)
            )
        }
        (Witness::NotTwoReductive { x, y, z }, _) => {
            let (left, right) = (name(&op(&op(x, y), z)), name(&op(y, z)));
            format!(
                "({} * {y}) * {z} = {left}, but {y} * {z} = {right}",
                name(x),
                y = name(y),
                z = name(z)
            )
        }
        (Witness::Decomposable { .. } | Witness::NotCoset { .. }, Form::Mesh(mesh)) => {
            of_mesh(mesh, &q.labels, witness)
        }
        _ => q.table().map_or_else(
            |limit| limit.to_string(),
            |table| of_table(table, &q.labels, witness),
        ),
    }
}

fn of_table(q: &Quandle, labels: &Labels, witness: &Witness) -> String {
    let name = |x: usize| labels.at(x);
    let (delta, written) = (q.displacements(), |x: usize| {
        format!("L_{} L_{}⁻¹", name(x), name(0))
    });
    let cycles = |perm: &Perm| clipped(labels.name(perm).to_string());
    match *witness {
        Witness::NotMedial { x, y, at } => {
            let (a, b) = (delta(x), delta(y));
            let (one, other) = (name(a.apply(b.apply(at))), name(b.apply(a.apply(at))));
            format!(
                "Dis is not abelian: {} = {} and {} = {} do not commute\ntheir two products send {} to {one} and to {other}",
                written(x),
                cycles(&a),
                written(y),
                cycles(&b),
                name(at)
            )
        }
        Witness::NotTiny { x, y } => {
            let count = q.cayley_kernel().block_count();
            let size = if q.order() <= LARGEST_WITH_DIS_ORDER {
                q.dis().order().to_string()
            } else {
                "more".into()
            };
            format!(
                "Dis has {size} elements, but only {count} have the form L_x L_e⁻¹: {} is missed\nit is ({})({}), and e = {}",
                cycles(&delta(x).after(&delta(y))),
                written(x),
                written(y),
                name(0)
            )
        }
        Witness::UnevenKernel { x, y } => {
            let (kernel, sizes) = (q.cayley_kernel(), q.cayley_kernel().block_sizes());
            format!(
                "the blocks of the Cayley kernel differ in size: that of {} has {}, and that of {} has {}\nthe smallest affine cover has order {}, not {}",
                name(x),
                counted(sizes[kernel.block_of(x)], "element"),
                name(y),
                sizes[kernel.block_of(y)],
                q.hull_order().unwrap_or_default(),
                q.order()
            )
        }
        Witness::NotCongruence { a, b, c, d } => {
            let pairs = [(a, b), (c, d)]
                .into_iter()
                .filter(|(x, y)| x != y)
                .map(|(x, y)| format!("{} ~ {}", name(x), name(y)));
            let product =
                |x: usize, y: usize| format!("{} * {} = {}", name(x), name(y), name(q.op(x, y)));
            format!(
                "{}, but {} and {} are in different blocks",
                join(pairs, " and "),
                product(a, c),
                product(b, d)
            )
        }
        Witness::OrbitMissed { x } => format!("it has no element from the orbit of {}", name(x)),
        Witness::NotMultitransversal { x, y, counts } => format!(
            "it has {} from the Cayley kernel's block of {}, but {} from that of {}",
            counted(counts[0], "element"),
            name(x),
            counts[1],
            name(y)
        ),
        _ => of_group(labels, "Dis", witness),
    }
}

fn of_mesh(mesh: &Mesh, labels: &Labels, witness: &Witness) -> String {
    let element = |j: usize, a: usize| notation::label(&Label::vector(mesh.fibres()[j].vector(a)));
    let vector = |entry: &dyn Fn(usize) -> usize| {
        clipped(format!(
            "({})",
            join((0..mesh.fibres().len()).map(|j| element(j, entry(j))), ", ")
        ))
    };
    match *witness {
        Witness::NotCoset { x, y } => {
            let row =
                |x: usize| format!("{} (from {})", vector(&|j| mesh.offset(x, j)), labels.at(x));
            let sum = vector(&|j| {
                mesh.fibres()[j].subtract(
                    mesh.fibres()[j].add(mesh.offset(x, j), mesh.offset(y, j)),
                    mesh.offset(0, j),
                )
            });
            format!(
                "the vectors (φ_ij(a) + c_ij)_j are no coset: {} + {} − {} = {sum} is not among them",
                row(x),
                row(y),
                row(0)
            )
        }
        Witness::Decomposable { x } => {
            let (j, a) = mesh.locate(x);
            format!(
                "the constants and homomorphisms into A_{j} do not generate its element {}",
                element(j, a)
            )
        }
        _ => of_table(mesh.sum(), labels, witness),
    }
}

pub(super) fn mesh_fault(groups: &[AbelianGroup], fault: &MeshFault) -> Failure {
    let element = |j: usize, a: usize| Label::vector(groups[j].element(&a.into()));
    let (axiom, reason) = match *fault {
        MeshFault::M1 { i, a } => (
            format!("(M1) at i = {i}"),
            format!(
                "1 − φ[{i}][{i}] is not an automorphism: it sends {} to zero",
                element(i, a)
            ),
        ),
        MeshFault::M2 { i, c } => (
            format!("(M2) at i = {i}"),
            format!("c[{i}][{i}] is {}, not zero", element(i, c)),
        ),
        MeshFault::M3 {
            i,
            j,
            k,
            a,
            left,
            right,
        } => (
            format!("(M3) at i = {i}, j = {j}, j′ = {k}, k = {k}"),
            format!(
                "φ[{j}][{k}] φ[{i}][{j}] sends {} to {}, but φ[{k}][{k}] φ[{i}][{k}] sends it to {}",
                element(i, a),
                element(k, left),
                element(k, right)
            ),
        ),
        MeshFault::M4 {
            i,
            j,
            k,
            left,
            right,
        } => (
            format!("(M4) at i = {i}, j = {j}, k = {k}"),
            format!(
                "φ[{j}][{k}](c[{i}][{j}]) = {}, but φ[{k}][{k}](c[{i}][{k}] − c[{j}][{k}]) = {}",
                element(k, left),
                element(k, right)
            ),
        ),
    };
    Failure::new(format!("this is not a mesh: it breaks {axiom}")).because(reason)
}

/// `first` is the first of the two quandles compared.
pub(super) fn obstacle(first: &Labelled, obstacle: &Obstacle) -> String {
    match obstacle {
        Obstacle::Invariant {
            name,
            values: [a, b],
        } => {
            format!(
                "the {name} is {} for the first and {} for the second",
                clipped(a.clone()),
                clipped(b.clone())
            )
        }
        Obstacle::Property { name, witness } => format!(
            "the second is {name}, which the first would inherit, but in the first:\n{}",
            explain(first, witness)
        ),
        Obstacle::Exhausted => {
            "no simple invariant tells them apart, but the search for a map was exhausted".into()
        }
    }
}

/// Asks the quandle if the group is its Dis, and otherwise the group.
pub(super) fn answer_for_group(
    group: &Group,
    property: Property,
    test: fn(&crate::algebra::PermGroup) -> Verdict,
) -> Result<Value> {
    Ok(match group {
        Group::Dis(q) => answer(q, q.form.has(property)),
        Group::Given(domain, perms) => test(perms).map_or_else(
            |witness| {
                let labels = domain.labels.clone();
                Value::refuted(move || of_group(&labels, "the group", &witness))
            },
            |()| true.into(),
        ),
    })
}
