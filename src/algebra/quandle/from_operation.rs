//! Working in a quandle that is known only by its operation, such as an `Aff` that is too large for a table.

use std::collections::hash_map::Entry;
use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::Quandle;
use crate::algebra::{LimitExceeded, Perm, Point, Rack, Verdict, Witness};
use crate::control::checkpoint;
use crate::limits::TABLE_ORDER;

/// Whether h(x) = `images[x]` is a homomorphism into the quandle with the operation `op`.
///
/// The x with h L_x = L_h(x) h form a subquandle, because L_(g*x) = L_g L_x L_g⁻¹ on both sides. So it is enough that x
/// runs over generators.
pub(crate) fn homomorphism<T: PartialEq>(
    source: &Rack,
    images: &[T],
    op: impl Fn(&T, &T) -> T,
) -> Verdict {
    for &generator in source.generators() {
        checkpoint();
        let x = generator as usize;
        for y in 0..source.order() {
            if images[source.op(x, y)] != op(&images[x], &images[y]) {
                return Err(Witness::NotHomomorphism { x, y });
            }
        }
    }
    Ok(())
}

/// The subquandle that `seeds` generate in the quandle with the operation `op`: its elements in increasing order, and
/// its table.
///
/// It is the orbit of the seeds under their own translations. So `op` is asked only for the distinct rows of generators,
/// and the other rows are conjugates of those. Elements with equal values of `row_key` must have equal rows.
pub(crate) fn generated<T: Clone + Hash + Ord, K: Hash + Eq>(
    seeds: &[T],
    op: impl Fn(&T, &T) -> T,
    row_key: impl Fn(&T) -> K,
) -> Result<(Vec<T>, Quandle), LimitExceeded> {
    let mut members = Members {
        list: Vec::new(),
        index: FxHashMap::default(),
    };
    // For each distinct row: the index of a generator that has it, and its entries as far as they are known.
    let mut owners: Vec<usize> = Vec::new();
    let mut rows: Vec<Vec<Point>> = Vec::new();
    let mut row_with_key: FxHashMap<K, usize> = FxHashMap::default();
    for seed in seeds {
        if members.index.contains_key(seed) {
            continue;
        }
        let generator = members.insert(seed.clone());
        if let Entry::Vacant(new) = row_with_key.entry(row_key(seed)) {
            new.insert(rows.len());
            owners.push(generator);
            rows.push(Vec::new());
        }
        // To complete one row may bring new members, which leave the other rows incomplete.
        while let Some(i) = rows.iter().position(|row| row.len() < members.list.len()) {
            members.complete_row(owners[i], &mut rows[i], &op)?;
        }
    }

    let translations: Vec<Perm> = rows.into_iter().map(Perm::from_points).collect();
    // Only the row of the first member of each orbit is asked for, and that member is a generator.
    let row_of = |x: usize| translations[row_with_key[&row_key(&members.list[x])]].clone();
    let table = Quandle::from_symmetries(members.list.len(), &translations, row_of);

    let mut elements = members.list;
    elements.sort();
    let indices: Vec<usize> = elements.iter().map(|x| members.index[x]).collect();
    Ok((elements, table.restricted(&indices)))
}

/// Distinct elements, each with an index: its place in the order in which they were found.
struct Members<T> {
    list: Vec<T>,
    index: FxHashMap<T, usize>,
}

impl<T: Clone + Hash + Eq> Members<T> {
    /// Makes x a member if it is not one yet, and gives its index.
    fn insert(&mut self, x: T) -> usize {
        *self.index.entry(x).or_insert_with_key(|new| {
            self.list.push(new.clone());
            self.list.len() - 1
        })
    }

    /// Extends the row of the member with the index `generator` to all members, including those that this finds.
    fn complete_row(
        &mut self,
        generator: usize,
        row: &mut Vec<Point>,
        op: impl Fn(&T, &T) -> T,
    ) -> Result<(), LimitExceeded> {
        while row.len() < self.list.len() {
            checkpoint();
            TABLE_ORDER.allow(self.list.len())?;
            let product = op(&self.list[generator], &self.list[row.len()]);
            row.push(self.insert(product) as Point);
        }
        Ok(())
    }
}
