//! The definitions, written out with no thought for speed.

use std::collections::BTreeSet;

use crate::algebra::abelian::ListedGroup;
use crate::algebra::{Partition, Perm, Rack};

/// All lists of this length over 0..base.
pub(super) fn tuples(base: usize, len: usize) -> impl Iterator<Item = Vec<usize>> {
    let listed = ListedGroup::new(vec![base; len]);
    (0..listed.order).map(move |index| listed.digits(index))
}

pub(super) fn is_injective<T: Ord>(images: &[T]) -> bool {
    images.iter().collect::<BTreeSet<_>>().len() == images.len()
}

pub(super) fn permutations(degree: usize) -> Vec<Vec<usize>> {
    tuples(degree, degree)
        .filter(|images| is_injective(images))
        .collect()
}

pub(super) fn is_quandle(rows: &[Vec<usize>]) -> bool {
    let n = rows.len();
    (0..n).all(|x| rows[x][x] == x && is_injective(&rows[x]))
        && tuples(n, 3)
            .all(|t| rows[t[0]][rows[t[1]][t[2]]] == rows[rows[t[0]][t[1]]][rows[t[0]][t[2]]])
}

pub(super) fn rows(q: &Rack) -> Vec<Vec<usize>> {
    (0..q.order())
        .map(|x| (0..q.order()).map(|y| q.op(x, y)).collect())
        .collect()
}

pub(super) fn is_hom(source: &Rack, target: &Rack, h: &[usize]) -> bool {
    (0..source.order())
        .all(|x| (0..source.order()).all(|y| h[source.op(x, y)] == target.op(h[x], h[y])))
}

pub(super) fn generated(degree: usize, generators: &[Perm]) -> BTreeSet<Perm> {
    let (mut members, mut pending) = (BTreeSet::new(), vec![Perm::identity(degree)]);
    while let Some(member) = pending.pop() {
        if members.insert(member.clone()) {
            pending.extend(generators.iter().map(|generator| generator.after(&member)));
        }
    }
    members
}

pub(super) fn delta(q: &Rack, x: usize) -> Perm {
    q.translation(x).after(&q.translation(0).inverse())
}

pub(super) fn deltas(q: &Rack) -> Vec<Perm> {
    (0..q.order())
        .map(|x| delta(q, x))
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect()
}

pub(super) fn is_semiregular(members: &BTreeSet<Perm>) -> bool {
    members
        .iter()
        .all(|perm| perm.is_identity() || (0..perm.degree()).all(|x| perm.apply(x) != x))
}

pub(super) fn is_congruence(q: &Rack, partition: &Partition) -> bool {
    tuples(q.order(), 3)
        .filter(|t| partition.related(t[0], t[1]))
        .all(|t| {
            partition.related(q.op(t[0], t[2]), q.op(t[1], t[2]))
                && partition.related(q.op(t[2], t[0]), q.op(t[2], t[1]))
        })
}

pub(super) fn partitions(size: usize) -> Vec<Partition> {
    let first_appearances = |keys: &Vec<usize>| {
        (0..size).all(|i| keys[i] <= keys[..i].iter().max().map_or(0, |most| most + 1))
    };
    tuples(size, size)
        .filter(first_appearances)
        .map(Partition::from_keys)
        .collect()
}
