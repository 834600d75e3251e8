//! The quandle axioms, checked through generators instead of on all n³ triples.

use std::borrow::Cow;

use super::Quandle;
use crate::algebra::group::regular_generators;
use crate::algebra::{Partition, Point, Verdict, Witness};
use crate::control::checkpoint;

/// With fewer generators' rows than this, checking each is quicker than any shortcut.
const MANY_ROWS: usize = 4;

pub(super) fn idempotent(order: usize, cells: &[Point]) -> Verdict {
    let mut squares = (0..order).map(|x| (x, cells[x * order + x] as usize));
    squares
        .find(|(x, product)| x != product)
        .map_or(Ok(()), |(x, product)| {
            Err(Witness::NotIdempotent { x, product })
        })
}

/// Hands the table back if its rows are automorphisms.
///
/// If L_g is an automorphism then L_(g*x) = L_g L_x L_g⁻¹, so only the rows of generators need a check, and each
/// check needs only the m distinct rows: O(mn). A product of checked rows needs none, which keeps the number of checks
/// to log m when Dis is tiny, however many generators the quandle has.
pub(super) fn rack(table: Quandle) -> Result<Quandle, Witness> {
    bijective(&table)?;
    if table.lmlt_generators().len() >= MANY_ROWS && is_two_reductive(&table) {
        return Ok(table);
    }
    let kernel = table.cayley_kernel();
    let mut is_checked = vec![false; kernel.block_count()];
    let mut checked: Vec<usize> = Vec::new();
    let mut product = Vec::new();
    for (done, g) in table.lmlt_generators().enumerate() {
        if std::mem::replace(&mut is_checked[kernel.block_of(g)], true) {
            continue;
        }
        distributes(&table, g)?;
        checked.push(g);
        if table.lmlt_generators().len() - done < MANY_ROWS {
            continue;
        }
        let shift = table
            .translation(g)
            .after(&table.translation(checked[0]).inverse());
        let mut next = 0;
        while let Some(&x) = checked.get(next) {
            if let Some(y) = table.shifted(&shift, x, &mut product)
                && !std::mem::replace(&mut is_checked[kernel.block_of(y)], true)
            {
                checked.push(y);
            }
            next += 1;
        }
    }
    Ok(table)
}

/// Whether all rows commute and keep each block of the kernel, so that L_x L_y L_x⁻¹ = L_y = L_(x*y). This takes
/// O(mn log n) for the tables with an exponential Dis, which would need m checks.
fn is_two_reductive(table: &Quandle) -> bool {
    let (kernel, n) = (table.cayley_kernel(), table.order());
    let orbits = Partition::orbits(n, kernel.firsts().map(|x| table.row(x)));
    orbits.refines(kernel)
        && regular_generators(&orbits, kernel.block_count(), |block| {
            Cow::Owned(table.translation(kernel.first(block)))
        })
        .is_ok()
}

fn bijective(table: &Quandle) -> Verdict {
    let mut last_row_with = vec![Point::MAX; table.order()];
    for x in table.cayley_kernel().firsts() {
        checkpoint();
        for (z, &product) in table.row(x).iter().enumerate() {
            if std::mem::replace(&mut last_row_with[product as usize], x as Point) == x as Point {
                let product = product as usize;
                return Err(Witness::NotBijective {
                    x,
                    y: table.left_divide(x, product),
                    z,
                    product,
                });
            }
        }
    }
    Ok(())
}

/// Whether L_x is an automorphism.
fn distributes(table: &Quandle, x: usize) -> Verdict {
    let (kernel, lx) = (table.cayley_kernel(), table.row(x));
    for y in 0..table.order() {
        // An earlier element with the same row, whose image has the same row too, has settled this case.
        let leader = kernel.leader(y);
        if leader != y && kernel.related(table.op(x, y), table.op(x, leader)) {
            continue;
        }
        checkpoint();
        let (ly, lxy) = (table.row(y), table.row(table.op(x, y)));
        if let Some(z) = ly
            .iter()
            .zip(lx)
            .position(|(&yz, &xz)| lx[yz as usize] != lxy[xz as usize])
        {
            let (left, right) = (table.op(x, table.op(y, z)), lxy[lx[z] as usize] as usize);
            return Err(Witness::NotDistributive {
                x,
                y,
                z,
                left,
                right,
            });
        }
    }
    Ok(())
}
