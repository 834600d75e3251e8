//! Permutations and partly known tables of at most sixteen points, held without allocation.

use rustc_hash::FxHashSet;

use super::Entry;
use crate::algebra::{Perm, PermGroup, Point, Quandle};
use crate::control::checkpoint;
use crate::limits::CATALOGUE_ORDER;

const MAX: usize = CATALOGUE_ORDER.max;

/// A permutation of sixteen points, which fixes those past the quandle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Row(pub(super) [u8; 16]);

impl Row {
    pub(super) const IDENTITY: Row = Row([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);

    /// A permutation moved up to act on the points from `offset` on.
    pub(super) fn new(images: &[Point], offset: usize) -> Row {
        let mut row = Row::IDENTITY;
        images
            .iter()
            .enumerate()
            .for_each(|(x, &y)| row.0[offset + x] = (offset + y as usize) as u8);
        row
    }

    #[inline]
    pub(super) fn at(&self, x: usize) -> usize {
        usize::from(self.0[x & 15] & 15)
    }

    #[inline]
    pub(super) fn after(&self, first: &Row) -> Row {
        Row(first.0.map(|x| self.0[usize::from(x & 15)]))
    }

    /// g · self · g⁻¹.
    #[inline]
    pub(super) fn conjugated_by(&self, g: &Row) -> Row {
        let mut result = Row::IDENTITY;
        (0..MAX).for_each(|x| result.0[g.at(x)] = g.0[self.at(x)]);
        result
    }

    #[inline]
    pub(super) fn commutes_with(&self, other: &Row) -> bool {
        (0..MAX).all(|x| self.at(other.at(x)) == other.at(self.at(x)))
    }

    /// Four bits a point, so that words compare as rows do.
    #[inline]
    pub(super) fn word(&self) -> u64 {
        self.0[..MAX]
            .iter()
            .fold(0, |word, &x| word << 4 | u64::from(x))
    }

    /// The members of a group, moved up to act on the points from `offset` on.
    pub(super) fn all_in(group: &PermGroup, offset: usize) -> Vec<Row> {
        let mut members = vec![Row::IDENTITY];
        for transversal in group.chain().transversals().rev() {
            checkpoint();
            let steps: Vec<Row> = transversal
                .iter()
                .map(|step: &Perm| Row::new(step.points(), offset))
                .collect();
            members = steps
                .iter()
                .flat_map(|step| members.iter().map(|member| step.after(member)))
                .collect();
        }
        members
    }
}

/// One row from each orbit of `rows` under conjugation by the group that `generators` generate: the least.
pub(super) fn class_leaders(rows: impl Iterator<Item = Row>, generators: &[Row]) -> Vec<Row> {
    let mut seen: FxHashSet<u64> = FxHashSet::default();
    let (mut leaders, mut pending) = (Vec::new(), Vec::new());
    for start in rows {
        if !seen.insert(start.word()) {
            continue;
        }
        let mut least = start;
        pending.push(start);
        while let Some(row) = pending.pop() {
            checkpoint();
            least = least.min(row);
            pending.extend(
                generators
                    .iter()
                    .map(|g| row.conjugated_by(g))
                    .filter(|image| seen.insert(image.word())),
            );
        }
        leaders.push(least);
    }
    leaders
}

/// A table that compares row by row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Packed([u64; MAX]);

impl Packed {
    /// Equal for two quandles of one order exactly when they are isomorphic.
    pub(super) fn key(q: &Quandle) -> Packed {
        let order = q.canonical_order();
        let mut index = [0_u64; MAX];
        order
            .iter()
            .enumerate()
            .for_each(|(i, &x)| index[x as usize] = i as u64);
        let mut words = [0; MAX];
        for (word, &x) in words.iter_mut().zip(order) {
            *word = order.iter().fold(0, |word, &y| {
                word << 4 | index[q.op(x as usize, y as usize)]
            });
        }
        Packed(words)
    }

    pub(super) fn quandle(&self, order: usize) -> Quandle {
        Quandle::from_fn(order, |x| {
            (0..order).map(move |y| (self.0[x] >> (4 * (MAX - 1 - y)) & 15) as usize)
        })
    }

    pub(super) fn entry(self, order: usize) -> Entry {
        Entry {
            key: Packed::key(&self.quandle(order)),
            table: self,
        }
    }
}

/// Some rows of a table, closed under L_(x*y) = L_x L_y L_x⁻¹.
#[derive(Clone, Copy, Debug)]
pub(super) struct Partial {
    pub(super) rows: [Row; MAX],
    /// The elements whose rows are known, in the order in which they became so.
    known: [u8; MAX],
    known_count: usize,
    mask: u16,
}

impl Partial {
    pub(super) const EMPTY: Partial = Partial {
        rows: [Row::IDENTITY; MAX],
        known: [0; MAX],
        known_count: 0,
        mask: 0,
    };

    pub(super) fn knows(&self, x: usize) -> bool {
        self.mask >> x & 1 == 1
    }

    pub(super) fn known(&self) -> impl Iterator<Item = usize> + '_ {
        self.known[..self.known_count]
            .iter()
            .map(|&x| usize::from(x))
    }

    /// Records a row without drawing conclusions.
    pub(super) fn set(&mut self, x: usize, row: Row) {
        (self.rows[x], self.known[self.known_count]) = (row, x as u8);
        self.known_count += 1;
        self.mask |= 1 << x;
    }

    /// The closure with one more row, which fixes x, unless that is contradictory.
    pub(super) fn with(mut self, x: usize, row: Row) -> Option<Partial> {
        let mut next = self.known_count;
        self.set(x, row);
        while next < self.known_count {
            let new = usize::from(self.known[next]);
            for i in 0..next {
                let old = usize::from(self.known[i]);
                self.deduce(new, old)?;
                self.deduce(old, new)?;
            }
            next += 1;
        }
        Some(self)
    }

    #[inline]
    fn deduce(&mut self, x: usize, y: usize) -> Option<()> {
        let (lx, ly) = (&self.rows[x], &self.rows[y]);
        let product = lx.at(y);
        if self.knows(product) {
            return (0..MAX)
                .all(|z| self.rows[product].at(lx.at(z)) == lx.at(ly.at(z)))
                .then_some(());
        }
        self.set(product, ly.conjugated_by(lx));
        Some(())
    }

    /// The orbit of x under the rows, as a set of bits.
    pub(super) fn orbit(&self, x: usize) -> u16 {
        let (mut orbit, mut done) = (1_u16 << x, 0_u16);
        while orbit != done {
            let y = (orbit & !done).trailing_zeros() as usize;
            done |= 1 << y;
            orbit = self
                .rows
                .iter()
                .fold(orbit, |orbit, row| orbit | 1 << row.at(y));
        }
        orbit
    }

    pub(super) fn packed(&self) -> Packed {
        Packed(self.rows.map(|row| row.word()))
    }

    /// The least table among this one and its relabellings by the inverses of the given permutations.
    pub(super) fn least(&self, order: usize, relabellings: impl Iterator<Item = Row>) -> Packed {
        let mut best = *self;
        for old in relabellings {
            checkpoint();
            let mut new = Row::IDENTITY;
            (0..order).for_each(|x| new.0[old.at(x)] = x as u8);
            let cells = (0..order).flat_map(|x| (0..order).map(move |y| (x, y)));
            let mut comparisons = cells.map(|(x, y)| {
                new.at(self.rows[old.at(x)].at(old.at(y)))
                    .cmp(&best.rows[x].at(y))
            });
            if comparisons
                .find(|ordering| ordering.is_ne())
                .is_some_and(|ordering| ordering.is_lt())
            {
                (0..order).for_each(|x| best.rows[x] = self.rows[old.at(x)].conjugated_by(&new));
            }
        }
        best.packed()
    }
}
