//! Counting the 2-reductive medial quandles by Burnside's lemma.
//!
//! A *column class* is a generating column up to the automorphisms of its fibre. A quandle is an orbit of the
//! permutations of isomorphic fibres on the ways to choose a class for each column.

use std::rc::Rc;

use num_integer::Integer;

use super::fibre::{Fibre, Shape, Subset, is_within, subset};
use crate::algebra::abelian::Partitions;
use crate::control::checkpoint;

/// A cycle of a permutation of the fibres: it moves `length` copies of `fibre`.
#[derive(Clone, Copy)]
struct Cycle<'a> {
    fibre: &'a Fibre,
    length: usize,
}

/// A conjugacy class of permutations of isomorphic fibres.
struct CycleType<'a> {
    cycles: Vec<Cycle<'a>>,
    size: u128,
}

/// The number of 2-reductive medial quandles with any of these shapes.
pub(super) fn count(shapes: &[Shape]) -> usize {
    let total: u128 = shapes.iter().map(count_of_shape).sum();
    usize::try_from(total).expect("the order is small")
}

fn count_of_shape(shape: &Shape) -> u128 {
    let mut group_order = 0;
    let mut fixed = 0;
    for class in cycle_types(shape) {
        checkpoint();
        group_order += class.size;
        fixed += class.size * fixed_choices(&class.cycles);
    }
    fixed / group_order
}

fn cycle_types(shape: &Shape) -> Vec<CycleType<'_>> {
    let mut classes = vec![CycleType {
        cycles: Vec::new(),
        size: 1,
    }];
    for copies in shape.chunk_by(Rc::ptr_eq) {
        let fibre = &*copies[0];
        let mut longer = Vec::new();
        for lengths in Partitions::of(copies.len() as u32) {
            for class in &classes {
                let mut cycles = class.cycles.clone();
                for &length in &lengths {
                    let length = length as usize;
                    cycles.push(Cycle { fibre, length });
                }
                let size = class.size * permutations_with(&lengths);
                longer.push(CycleType { cycles, size });
            }
        }
        classes = longer;
    }
    classes
}

/// The number of permutations with these sorted cycle lengths: n! / Π l^m m!, where the length l occurs m times.
fn permutations_with(lengths: &[u32]) -> u128 {
    let factorial = |n: u32| (1..=u128::from(n)).product::<u128>();
    let mut count = factorial(lengths.iter().sum());
    for equal in lengths.chunk_by(|a, b| a == b) {
        let times = equal.len() as u32;
        count /= u128::from(equal[0]).pow(times) * factorial(times);
    }
    count
}

/// The number of choices of column classes that a permutation σ fixes. Along a cycle of length l, the class of one
/// column j determines the others, and must be fixed by σ^l.
fn fixed_choices(cycles: &[Cycle<'_>]) -> u128 {
    let mut count = 1;
    for (index, own) in cycles.iter().enumerate() {
        // The cycles of σ^l on the rows other than j, where the entry is zero.
        let mut row_cycles = vec![1; own.length - 1];
        for (other_index, other) in cycles.iter().enumerate() {
            if other_index != index {
                let pieces = other.length.gcd(&own.length);
                row_cycles.extend(vec![other.length / pieces; pieces]);
            }
        }
        count *= fixed_classes(own.fibre, &row_cycles);
    }
    count
}

/// The number of column classes fixed by a permutation τ of the rows with these cycle lengths. The automorphisms act
/// freely on generating columns. So each column c of a fixed class has c τ = ψ c for exactly one ψ, and the class has
/// as many columns as there are automorphisms.
fn fixed_classes(fibre: &Fibre, row_cycles: &[usize]) -> u128 {
    let columns = |psi: &Vec<usize>| generating_columns(fibre, psi, row_cycles);
    let total: u128 = fibre.automorphisms.iter().map(columns).sum();
    total / fibre.automorphisms.len() as u128
}

/// The number of generating columns c with c τ = ψ c. On each cycle of τ, such a column runs round an orbit of ψ whose
/// length divides that of the cycle. Those that generate a subgroup are those that lie in it, less those that generate
/// a smaller one.
fn generating_columns(fibre: &Fibre, psi: &[usize], row_cycles: &[usize]) -> u128 {
    let orbits: Vec<Subset> = (0..fibre.order()).map(|a| orbit(psi, a)).collect();
    let mut generating: Vec<u128> = Vec::new();
    for &subgroup in &fibre.subgroups {
        let first_entries = |&length: &usize| {
            let fits = |&&orbit: &&Subset| {
                is_within(orbit, subgroup) && length.is_multiple_of(orbit.count_ones() as usize)
            };
            orbits.iter().filter(fits).count() as u128
        };
        let mut columns: u128 = row_cycles.iter().map(first_entries).product();
        for (&earlier, &count) in fibre.subgroups.iter().zip(&generating) {
            if is_within(earlier, subgroup) {
                columns -= count;
            }
        }
        generating.push(columns);
    }
    generating.pop().expect("the whole group is a subgroup")
}

fn orbit(psi: &[usize], start: usize) -> Subset {
    let next = |&a: &usize| (psi[a] != start).then_some(psi[a]);
    subset(std::iter::successors(Some(start), next))
}
