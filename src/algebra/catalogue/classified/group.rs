//! Abelian groups so small that a subset is one machine word.

use std::collections::BTreeSet;

use crate::algebra::abelian::ListedGroup;
use crate::control::checkpoint;
use crate::limits::CLASSIFIED_ORDER;

/// A set of positions, with a bit for each.
pub(super) type Set = u64;

const _: () = assert!(CLASSIFIED_ORDER.max < Set::BITS as usize);

/// A map on positions, by its values.
pub(super) type Map = Vec<usize>;

/// The subgroup {0}.
pub(super) const ZERO: Set = 1;

pub(super) fn set_of(members: impl IntoIterator<Item = usize>) -> Set {
    members.into_iter().fold(0, |set, x| set | (1 << x))
}

pub(super) fn has(set: Set, x: usize) -> bool {
    set & (1 << x) != 0
}

pub(super) fn members(set: Set) -> impl Iterator<Item = usize> {
    let end = (Set::BITS - set.leading_zeros()) as usize;
    (0..end).filter(move |&x| has(set, x))
}

pub(super) fn size(set: Set) -> usize {
    set.count_ones() as usize
}

pub(super) fn is_subset(smaller: Set, larger: Set) -> bool {
    smaller & !larger == 0
}

pub(super) fn image(map: &[usize], set: Set) -> Set {
    set_of(members(set).map(|x| map[x]))
}

/// An abelian group in invariant factors, with its table of addition.
#[derive(Debug)]
pub(super) struct SmallGroup {
    pub(super) listed: ListedGroup,
    sums: Vec<usize>,
    negatives: Map,
}

impl SmallGroup {
    pub(super) fn new(listed: ListedGroup) -> SmallGroup {
        let order = listed.order;
        let rows = (0..order).flat_map(|x| listed.translation(x));
        SmallGroup {
            sums: rows.map(usize::from).collect(),
            negatives: (0..order).map(|x| listed.subtract(0, x)).collect(),
            listed,
        }
    }

    pub(super) fn order(&self) -> usize {
        self.listed.order
    }

    pub(super) fn exponent(&self) -> usize {
        self.listed.moduli.last().copied().unwrap_or(1)
    }

    pub(super) fn whole(&self) -> Set {
        set_of(0..self.order())
    }

    pub(super) fn add(&self, x: usize, y: usize) -> usize {
        self.sums[x * self.order() + y]
    }

    pub(super) fn subtract(&self, x: usize, y: usize) -> usize {
        self.add(x, self.negatives[y])
    }

    pub(super) fn coset(&self, subgroup: Set, x: usize) -> Set {
        set_of(members(subgroup).map(|y| self.add(x, y)))
    }

    /// The subgroup that a subgroup and an element generate.
    pub(super) fn join(&self, subgroup: Set, x: usize) -> Set {
        let mut joined = subgroup;
        let mut multiple = x;
        while !has(subgroup, multiple) {
            joined |= self.coset(subgroup, multiple);
            multiple = self.add(multiple, x);
        }
        joined
    }

    /// The subgroups from `bottom` to `top`, the smaller first.
    pub(super) fn subgroups_between(&self, bottom: Set, top: Set) -> Vec<Set> {
        let mut found = BTreeSet::from([bottom]);
        let mut pending = vec![bottom];
        while let Some(subgroup) = pending.pop() {
            checkpoint();
            for x in members(top & !subgroup) {
                let larger = self.join(subgroup, x);
                if found.insert(larger) {
                    pending.push(larger);
                }
            }
        }
        let mut subgroups = Vec::from_iter(found);
        subgroups.sort_by_key(|&subgroup| size(subgroup));
        subgroups
    }
}
