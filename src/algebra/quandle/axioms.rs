//! The quandle axioms, checked through generators instead of on all n³ triples.
//!
//! The table under test is held as a [`Quandle`], so that its Cayley kernel and generators are found only once. It does
//! not leave this file unless it passes. A table has m distinct rows.

use std::borrow::Cow;

use super::Quandle;
use crate::algebra::group::regular_generators;
use crate::algebra::{Error, NO_POINT, Partition, Point, Verdict, Witness};
use crate::control::checkpoint;
use crate::limits::TABLE_ORDER;
use crate::memory;

/// With fewer rows than this left to check, checking each is quicker than any shortcut.
const MANY_ROWS: usize = 4;

impl Quandle {
    /// Checks the axioms for the table with `rows[x][y]` = x * y, counted from 0.
    pub fn from_rows(rows: &[impl AsRef<[usize]>]) -> Result<Quandle, Error> {
        let order = TABLE_ORDER.check(&rows.len())?;
        let is_row = |row: &[usize]| row.len() == order && row.iter().all(|&z| z < order);
        if order == 0 || !rows.iter().all(|row| is_row(row.as_ref())) {
            return Err(Error::Invalid(
                "a table needs n ≥ 1 rows of n entries below n".into(),
            ));
        }
        let entries = rows.iter().flat_map(|row| row.as_ref());
        let cells = entries.map(|&z| z as Point).collect();
        Ok(Quandle::checked(order, cells)?)
    }

    /// Checks the axioms for a table that is given as order² positions, row by row.
    pub(crate) fn checked(order: usize, cells: Vec<Point>) -> Result<Quandle, Witness> {
        idempotent(order, &cells)?;
        let table = Quandle::trusted(order, cells);
        rack(&table)?;
        Ok(table)
    }

    /// As [`Quandle::checked`], but the cells of a table that is not a quandle are handed back.
    pub(crate) fn checked_or_returned(
        order: usize,
        cells: Vec<Point>,
    ) -> Result<Quandle, Vec<Point>> {
        if idempotent(order, &cells).is_err() {
            return Err(cells);
        }
        let table = Quandle::trusted(order, cells);
        if rack(&table).is_err() {
            memory::require::<Point>(order * order);
            return Err(table.cells().to_vec());
        }
        Ok(table)
    }

    /// Whether the table satisfies the axioms other than idempotence.
    pub(crate) fn is_rack(order: usize, cells: &[Point]) -> bool {
        memory::require::<Point>(cells.len());
        rack(&Quandle::trusted(order, cells.to_vec())).is_ok()
    }
}

/// Whether x * x = x always.
fn idempotent(order: usize, cells: &[Point]) -> Verdict {
    for x in 0..order {
        let product = cells[x * order + x] as usize;
        if product != x {
            return Err(Witness::NotIdempotent { x, product });
        }
    }
    Ok(())
}

/// Whether every row is an automorphism.
fn rack(table: &Quandle) -> Verdict {
    rows_are_bijective(table)?;
    if table.lmlt_generators().len() >= MANY_ROWS && is_two_reductive_rack(table) {
        return Ok(());
    }
    left_distributive(table)
}

/// Whether no row repeats an entry.
fn rows_are_bijective(table: &Quandle) -> Verdict {
    // For each value, the last row in which it was seen. This need not be cleared between rows.
    let mut last_seen_in = vec![NO_POINT; table.order()];
    for x in table.cayley_kernel().firsts() {
        checkpoint();
        for (z, &product) in table.row(x).iter().enumerate() {
            let product = product as usize;
            if last_seen_in[product] == x as Point {
                let y = table.left_divide(x, product);
                return Err(Witness::NotBijective { x, y, z, product });
            }
            last_seen_in[product] = x as Point;
        }
    }
    Ok(())
}

/// Whether all rows commute and keep each block of the Cayley kernel. Then L_x L_y L_x⁻¹ = L_y = L_(x*y), which is left
/// distributivity.
///
/// This takes O(mn log n). It is for the tables with an exponentially large Dis, in which few rows are products of
/// others, so that [`left_distributive`] would check all m.
fn is_two_reductive_rack(table: &Quandle) -> bool {
    let kernel = table.cayley_kernel();
    let distinct_rows = kernel.firsts().map(|x| table.row(x));
    let orbits = Partition::orbits(table.order(), distinct_rows);
    if !orbits.refines(kernel) {
        return false;
    }
    let translation = |block: usize| Cow::Owned(table.translation(kernel.first(block)));
    // Regular generators are found exactly if the permutations commute.
    regular_generators(&orbits, kernel.block_count(), translation).is_ok()
}

/// Whether rows that are known to be permutations are automorphisms.
///
/// If L_g is an automorphism then L_(g*x) = L_g L_x L_g⁻¹, so only the rows of generators need a check. A row that is a
/// product of automorphisms needs none, which keeps the number of checks to log m when Dis is tiny, however many
/// generators the quandle has.
fn left_distributive(table: &Quandle) -> Verdict {
    let kernel = table.cayley_kernel();
    let generator_count = table.lmlt_generators().len();
    // The rows that are known to be automorphisms: an element with each, and a mark on its block of the kernel.
    let mut proved: Vec<usize> = Vec::new();
    let mut is_proved = vec![false; kernel.block_count()];
    let mut scratch = Vec::new();
    for (done, g) in table.lmlt_generators().enumerate() {
        if is_proved[kernel.block_of(g)] {
            continue;
        }
        row_is_automorphism(table, g)?;
        is_proved[kernel.block_of(g)] = true;
        proved.push(g);
        if generator_count - done < MANY_ROWS {
            continue;
        }
        // This displacement is an automorphism, and so is every row that is its product with a proved row.
        let first_inverse = table.translation(proved[0]).inverse();
        let displacement = table.translation(g).after(&first_inverse);
        let mut next = 0;
        while next < proved.len() {
            if let Some(y) = table.find_translation(&displacement, proved[next], &mut scratch)
                && !is_proved[kernel.block_of(y)]
            {
                is_proved[kernel.block_of(y)] = true;
                proved.push(y);
            }
            next += 1;
        }
    }
    Ok(())
}

/// Whether L_x L_y = L_(x*y) L_x for every y, in O(mn).
fn row_is_automorphism(table: &Quandle, x: usize) -> Verdict {
    let kernel = table.cayley_kernel();
    let l_x = table.row(x);
    for y in 0..table.order() {
        // The equation depends only on the rows of y and of x * y, so an earlier y may have settled it.
        let leader = kernel.leader(y);
        let is_settled = leader != y && kernel.related(table.op(x, y), table.op(x, leader));
        if is_settled {
            continue;
        }
        checkpoint();
        let l_y = table.row(y);
        let l_xy = table.row(table.op(x, y));
        let sides_differ = |(&yz, &xz): (&Point, &Point)| l_x[yz as usize] != l_xy[xz as usize];
        if let Some(z) = l_y.iter().zip(l_x).position(sides_differ) {
            return Err(Witness::NotDistributive {
                x,
                y,
                z,
                left: table.op(x, table.op(y, z)),
                right: table.op(table.op(x, y), table.op(x, z)),
            });
        }
    }
    Ok(())
}
