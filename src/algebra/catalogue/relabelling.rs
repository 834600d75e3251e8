//! The least table among those that differ only in the names within a parent P and within an added orbit O.

use rustc_hash::FxHashSet;

use super::entries::PackedTable;
use super::row::Row;
use crate::algebra::Quandle;
use crate::control::checkpoint;

/// The relabellings that keep the table of P, and O in the last positions. They form Aut(P) × Sym(O).
pub(super) struct Relabellings {
    order: usize,
    generators: Vec<Row>,
}

impl Relabellings {
    pub(super) fn new(parent: &Quandle, orbit_size: usize) -> Relabellings {
        let first_new = parent.order();
        let order = first_new + orbit_size;
        let mut generators = Row::generators_of(&parent.aut());
        generators.extend((first_new + 1..order).map(|z| Row::transposition(first_new, z)));
        Relabellings { order, generators }
    }

    /// The least relabelling of each table, in increasing order and without repeats. The cost is the number of
    /// different relabelled tables, which is far below the order of the group when that is large.
    pub(super) fn least_tables(&self, mut tables: Vec<PackedTable>) -> Vec<PackedTable> {
        let mut least = Vec::new();
        while let Some(table) = tables.pop() {
            let images = self.images(table);
            tables.retain(|other| !images.contains(other));
            least.extend(images.into_iter().min());
        }
        least.sort_unstable();
        least
    }

    fn images(&self, table: PackedTable) -> FxHashSet<PackedTable> {
        let mut images = FxHashSet::from_iter([table]);
        let mut pending = vec![table];
        while let Some(table) = pending.pop() {
            checkpoint();
            for g in &self.generators {
                let image = table.relabelled(self.order, g);
                let is_new = images.insert(image);
                if is_new {
                    pending.push(image);
                }
            }
        }
        images
    }
}
