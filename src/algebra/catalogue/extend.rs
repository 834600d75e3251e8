//! One unit of the catalogue: all ways to add a smallest orbit to a given quandle P.
//!
//! An orbit O is a homogeneous quandle. A new element acts on P by an automorphism, and an old one on O likewise, so
//! the rows range over two short lists and distributivity fixes most of them.

use super::rows::{Partial, Row, class_leaders};
use super::{Entry, Packed, Shelf};
use crate::algebra::{PermGroup, Quandle};
use crate::control::checkpoint;

/// A quandle that can be an orbit.
#[derive(Debug)]
pub(super) struct Orbit {
    table: Quandle,
    aut: PermGroup,
}

impl Orbit {
    pub(super) fn new(entry: &Entry, order: usize) -> Option<Orbit> {
        let table = entry.table.quandle(order);
        let aut = table.aut();
        (aut.orbits().block_count() == 1).then_some(Orbit { table, aut })
    }
}

/// The search for the actions between P, on the first positions, and one O, on the last.
struct Actions<'a> {
    split: usize,
    order: usize,
    /// What each element does within its own part.
    own: Vec<Row>,
    on_parent: &'a [Row],
    on_orbit: Vec<Row>,
}

impl Actions<'_> {
    fn complete(&self, partial: Partial, found: &mut Vec<Partial>) {
        checkpoint();
        let x = (0..self.order).find(|&x| !partial.knows(x));
        if x.is_none_or(|x| x >= self.split) {
            // All actions on O are known, and must make it one orbit.
            let mut on_orbit = partial;
            (self.split..self.order).for_each(|z| on_orbit.rows[z] = self.own[z]);
            if on_orbit.orbit(self.split).count_ones() as usize != self.order - self.split {
                return;
            }
        }
        let Some(x) = x else {
            return found.push(partial);
        };
        for action in if x < self.split {
            &self.on_orbit
        } else {
            self.on_parent
        } {
            if let Some(larger) = partial.with(x, self.own[x].after(action)) {
                self.complete(larger, found);
            }
        }
    }
}

/// The entries whose least description adds one of `orbits`, all of one size, to entry `index` of the shelf.
pub(super) fn children(
    parents: &Shelf,
    index: usize,
    split: usize,
    orbits: &[Orbit],
) -> Vec<Entry> {
    let size = orbits[0].table.order();
    let order = split + size;
    let parent = parents.entries[index].table.quandle(split);
    let aut = parent.aut();
    let generators: Vec<Row> = aut
        .generators()
        .iter()
        .map(|g| Row::new(g.points(), 0))
        .collect();
    let on_parent = Row::all_in(&aut, 0);
    let mut own = Partial::EMPTY;
    (0..split).for_each(|x| own.set(x, Row::new(parent.row(x), 0)));
    let is_least = |partial: &Partial| is_least_description(partial, order, size, parents, index);
    let mut tables: Vec<Packed> = Vec::new();
    if size == 1 {
        // All of P fixes the new element, whose row must therefore commute with theirs.
        let central = on_parent.into_iter().filter(|row| {
            parent
                .lmlt_generators()
                .all(|x| own.rows[x].commutes_with(row))
        });
        for row in class_leaders(central, &generators) {
            let mut whole = own;
            whole.set(split, row);
            tables.extend(is_least(&whole).then(|| whole.packed()));
        }
    } else {
        // The new rows are conjugate under LMlt(P) and each other, so one of them decides the orbits on P, unless O
        // needs several generators, which takes three elements.
        let merges_enough = |row: &Row| {
            let mut with_row = own;
            with_row.rows[split] = *row;
            size > 2 || (0..split).all(|x| with_row.orbit(x).count_ones() >= 2)
        };
        let leaders = class_leaders(on_parent.iter().copied().filter(merges_enough), &generators);
        let mut found = Vec::new();
        for orbit in orbits {
            let own = own.rows[..split]
                .iter()
                .copied()
                .chain((0..size).map(|z| Row::new(orbit.table.row(z), split)));
            let on_orbit = Row::all_in(&orbit.aut, split);
            let actions = Actions {
                split,
                order,
                own: own.collect(),
                on_parent: &on_parent,
                on_orbit,
            };
            for start in leaders
                .iter()
                .filter_map(|row| Partial::EMPTY.with(split, actions.own[split].after(row)))
            {
                actions.complete(start, &mut found);
            }
        }
        let shuffles = Row::all_in(&PermGroup::symmetric(size), split);
        let relabellings = || {
            on_parent
                .iter()
                .flat_map(|row| shuffles.iter().map(|shuffle| row.after(shuffle)))
        };
        tables.extend(
            found
                .into_iter()
                .filter(is_least)
                .map(|whole| whole.least(order, relabellings())),
        );
    }
    tables.sort_unstable();
    tables.dedup();
    let mut seen = rustc_hash::FxHashSet::default();
    tables
        .into_iter()
        .map(|table| table.entry(order))
        .filter(|entry| seen.insert(entry.key))
        .collect()
}

/// Whether no orbit is smaller than the last, and removing another of that size leaves no earlier entry.
fn is_least_description(
    whole: &Partial,
    order: usize,
    size: usize,
    parents: &Shelf,
    index: usize,
) -> bool {
    let orbits = (0..order - size)
        .map(|x| (x, whole.orbit(x)))
        .filter(|&(x, orbit)| orbit.trailing_zeros() as usize == x);
    let rivals: Vec<(usize, u16)> = orbits
        .filter(|(_, orbit)| orbit.count_ones() as usize <= size)
        .collect();
    if rivals
        .iter()
        .any(|(_, orbit)| (orbit.count_ones() as usize) < size)
    {
        return false;
    }
    let table = std::cell::LazyCell::new(|| whole.packed().quandle(order));
    rivals.iter().enumerate().all(|(i, &(x, orbit))| {
        // One-element orbits with equal rows can be swapped, so only one of them needs a look.
        let mut seen = rivals[..i].iter().map(|rival| rival.0).chain([order - 1]);
        if size == 1 && seen.any(|y| whole.rows[y] == whole.rows[x]) {
            return true;
        }
        let rest: Vec<usize> = (0..order).filter(|y| orbit >> y & 1 == 0).collect();
        // The shelf is filled at least up to `index`, so whatever it lacks comes later.
        parents
            .find(&Packed::key(&table.restricted(&rest)))
            .is_none_or(|other| other >= index)
    })
}
