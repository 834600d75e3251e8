//! New quandles from old: subquandles, quotients, products, duals and relabellings.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::{Closure, Quandle};
use crate::algebra::{Error, LimitExceeded, Partition, Perm, Point, Verdict, Witness};
use crate::control::checkpoint;
use crate::limits::TABLE_ORDER;

impl Quandle {
    /// The table of a list of elements that is closed under the operation, in the list's order.
    pub(crate) fn restricted(&self, members: &[usize]) -> Quandle {
        let mut index = vec![0; self.order()];
        members
            .iter()
            .enumerate()
            .for_each(|(i, &x)| index[x] = i as Point);
        let index = &index;
        Quandle::from_fn(members.len(), |i| {
            let row = self.row(members[i]);
            members
                .iter()
                .map(move |&y| index[row[y] as usize] as usize)
        })
    }

    /// The subquandle that `seeds` generate, with its elements in increasing order; `None` if there are no seeds.
    pub fn subquandle(&self, seeds: &[usize]) -> Option<(Quandle, Vec<usize>)> {
        let members = self.generated_by(seeds);
        (!members.is_empty()).then(|| (self.restricted(&members), members))
    }

    /// The elements of the subquandle that `seeds` generate, in increasing order.
    pub(crate) fn generated_by(&self, seeds: &[usize]) -> Vec<usize> {
        let closure = Closure::of(self, seeds.iter().copied());
        (0..self.order()).filter(|&x| closure.contains(x)).collect()
    }

    /// An isomorphic copy, shuffled in a way that depends on the seed alone.
    pub fn shuffled(&self, seed: u64) -> Quandle {
        let perm = Perm::random(self.order(), seed);
        self.restricted(
            &(0..self.order())
                .map(|x| perm.apply(x))
                .collect::<Vec<usize>>(),
        )
    }

    /// Whether a partition of the positions is compatible with the operation.
    pub(crate) fn congruence(&self, partition: &Partition) -> Verdict {
        for b in 0..self.order() {
            checkpoint();
            let a = partition.leader(b);
            for d in 0..self.order() {
                let c = partition.leader(d);
                if !partition.related(self.op(a, c), self.op(b, d)) {
                    return Err(Witness::NotCongruence { a, b, c, d });
                }
            }
        }
        Ok(())
    }

    /// The quotient by a congruence; block number i takes position i.
    pub fn quotient(&self, congruence: &Partition) -> Result<Quandle, Error> {
        if congruence.size() != self.order() {
            return Err(Error::Invalid(
                "the partition and the quandle differ in size".into(),
            ));
        }
        self.congruence(congruence)?;
        Ok(self.trusted_quotient(congruence))
    }

    pub(crate) fn trusted_quotient(&self, congruence: &Partition) -> Quandle {
        Quandle::from_fn(congruence.block_count(), |block| {
            congruence
                .firsts()
                .map(move |y| congruence.block_of(self.op(congruence.first(block), y)))
        })
    }

    /// The direct product, its pairs in lexicographic order.
    pub(crate) fn product(&self, other: &Quandle) -> Result<Quandle, LimitExceeded> {
        let (order, width) = (
            TABLE_ORDER.check(&(self.order() * other.order()))?,
            other.order(),
        );
        Ok(Quandle::from_fn(order, |x| {
            let inner = other.row(x % width);
            self.row(x / width)
                .iter()
                .flat_map(move |&a| inner.iter().map(move |&b| a as usize * width + b as usize))
        }))
    }

    /// The same set with the operation `\`.
    pub(crate) fn dual(&self) -> Quandle {
        Quandle::from_fn(self.order(), |x| {
            let inverse = self.translation(x).inverse();
            (0..self.order()).map(move |y| inverse.apply(y))
        })
    }
}

/// Whether `images` define a homomorphism into a quandle with the operation `op`. If h L_g = L_h(g) h for generators g,
/// conjugation carries that to all elements.
pub(crate) fn homomorphism<T: PartialEq>(
    source: &Quandle,
    images: &[T],
    op: impl Fn(&T, &T) -> T,
) -> Verdict {
    for x in source.generators().iter().map(|&x| x as usize) {
        checkpoint();
        if let Some(y) =
            (0..source.order()).find(|&y| images[source.op(x, y)] != op(&images[x], &images[y]))
        {
            return Err(Witness::NotHomomorphism { x, y });
        }
    }
    Ok(())
}

/// The subquandle that `seeds` generate in a quandle known only by its operation, with its elements in order.
pub(crate) fn generated<T: Clone + Hash + Ord>(
    seeds: &[T],
    op: impl Fn(&T, &T) -> T,
) -> Result<(Vec<T>, Quandle), LimitExceeded> {
    let mut members: Vec<T> = Vec::new();
    let mut index: FxHashMap<T, usize> = FxHashMap::default();
    // Each generator, with its row as far as it is known.
    let mut rows: Vec<(usize, Vec<Point>)> = Vec::new();
    for seed in seeds {
        if index.contains_key(seed) {
            continue;
        }
        rows.push((members.len(), Vec::new()));
        index.insert(seed.clone(), members.len());
        members.push(seed.clone());
        while let Some((generator, row)) =
            rows.iter_mut().find(|(_, row)| row.len() < members.len())
        {
            while row.len() < members.len() {
                checkpoint();
                TABLE_ORDER.allow(members.len())?;
                let place = index
                    .entry(op(&members[*generator], &members[row.len()]))
                    .or_insert_with_key(|product| {
                        members.push(product.clone());
                        members.len() - 1
                    });
                row.push(*place as Point);
            }
        }
    }
    let (generators, rows): (Vec<usize>, Vec<Perm>) = rows
        .into_iter()
        .map(|(g, row)| (g, Perm::from_points(row)))
        .unzip();
    // An orbit's first member is a generator.
    let row_of = |x: usize| rows[generators.partition_point(|&g| g < x)].clone();
    let table = Quandle::from_symmetries(members.len(), &rows, row_of);
    members.sort();
    let sorted: Vec<usize> = members.iter().map(|member| index[member]).collect();
    Ok((members, table.restricted(&sorted)))
}
