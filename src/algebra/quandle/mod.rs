//! Quandles: tables, affine quandles and meshes, with their properties and constructions.

mod affine;
mod affine_simple;
mod axioms;
mod closure;
mod derive;
mod displacement;
mod form;
pub(crate) mod from_groups;
mod identity;
mod kernel;
mod mesh;
mod mesh_form;
mod properties;

pub use affine::Aff;
pub(crate) use closure::Closure;
pub(crate) use derive::{generated, homomorphism};
pub(crate) use form::{Form, Property};
pub(crate) use identity::Term;
pub use mesh::Mesh;
pub(crate) use mesh::{MeshData, MeshFault};

use std::sync::{Arc, OnceLock};

use super::compare::Symmetry;
use super::{Error, NO_POINT, Partition, Perm, PermGroup, Point, Verdict, Witness};
use crate::control::checkpoint;
use crate::limits::TABLE_ORDER;
use crate::memory;
use kernel::Kernel;

/// A finite quandle as its multiplication table. Every value satisfies the axioms. Clones share the table and
/// whatever has been worked out about it. Methods panic if given a position that is out of range.
#[derive(Clone, Debug)]
pub struct Quandle(Arc<Inner>);

#[derive(Debug, Default)]
struct Inner {
    order: usize,
    cells: Vec<Point>,
    kernel: OnceLock<Kernel>,
    generation: OnceLock<Generation>,
    orbits: OnceLock<Partition>,
    tiny: OnceLock<Result<Vec<usize>, (usize, usize)>>,
    medial: OnceLock<Box<Verdict>>,
    dis: OnceLock<PermGroup>,
    lmlt: OnceLock<PermGroup>,
    symmetry: OnceLock<Box<Symmetry>>,
}

/// A generating set, and the part of it whose translations generate LMlt.
#[derive(Debug)]
struct Generation {
    generators: Vec<Point>,
    lmlt_generators: Vec<Point>,
}

impl PartialEq for Quandle {
    fn eq(&self, other: &Quandle) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.cells() == other.cells()
    }
}

impl Eq for Quandle {}

impl Quandle {
    /// Checks the axioms for the table with `rows[x][y]` = x * y, counted from 0.
    pub fn from_rows(rows: &[impl AsRef<[usize]>]) -> Result<Quandle, Error> {
        let order = TABLE_ORDER.check(&rows.len())?;
        if order == 0
            || rows
                .iter()
                .any(|row| row.as_ref().len() != order || row.as_ref().iter().any(|&z| z >= order))
        {
            return Err(Error::Invalid(
                "a table needs n ≥ 1 rows of n entries below n".into(),
            ));
        }
        Ok(Quandle::checked(
            order,
            rows.iter()
                .flat_map(|row| row.as_ref())
                .map(|&z| z as Point)
                .collect(),
        )?)
    }

    /// The cells are order² positions, row by row.
    pub(crate) fn checked(order: usize, cells: Vec<Point>) -> Result<Quandle, Witness> {
        axioms::idempotent(order, &cells)?;
        axioms::rack(Quandle::trusted(order, cells))
    }

    /// As [`Quandle::checked`], but the cells of a table that is not a quandle are handed back.
    pub(crate) fn checked_or_returned(
        order: usize,
        cells: Vec<Point>,
    ) -> Result<Quandle, Vec<Point>> {
        if axioms::idempotent(order, &cells).is_err() {
            return Err(cells);
        }
        let table = Quandle::trusted(order, cells);
        axioms::rack(table.clone()).map_err(|_| {
            crate::memory::require::<Point>(order * order);
            table.cells().to_vec()
        })
    }

    /// Whether the table satisfies the axioms other than idempotence.
    pub(crate) fn is_rack(order: usize, cells: &[Point]) -> bool {
        memory::require::<Point>(cells.len());
        axioms::rack(Quandle::trusted(order, cells.to_vec())).is_ok()
    }

    /// For tables that are quandles by a theorem.
    pub(crate) fn trusted(order: usize, cells: Vec<Point>) -> Quandle {
        debug_assert_eq!(cells.len(), order * order);
        Quandle(Arc::new(Inner {
            order,
            cells,
            ..Inner::default()
        }))
    }

    /// A trusted table, one row at a time.
    pub(crate) fn from_fn<R: Iterator<Item = usize>>(
        order: usize,
        mut row: impl FnMut(usize) -> R,
    ) -> Quandle {
        memory::require::<Point>(order * order);
        let mut cells = Vec::with_capacity(order * order);
        for x in 0..order {
            checkpoint();
            cells.extend(row(x).map(|z| z as Point));
        }
        Quandle::trusted(order, cells)
    }

    /// A trusted table whose rows are costly. One row is asked for in each orbit of the given automorphisms, and the
    /// others follow from L_α(x) = α L_x α⁻¹.
    pub(crate) fn from_symmetries(
        order: usize,
        automorphisms: &[Perm],
        mut row: impl FnMut(usize) -> Perm,
    ) -> Quandle {
        memory::require::<Point>(order * order);
        let mut cells = vec![NO_POINT; order * order];
        for start in 0..order {
            if cells[start * order] != NO_POINT {
                continue;
            }
            cells[start * order..][..order].copy_from_slice(row(start).points());
            let mut pending = vec![start];
            while let Some(x) = pending.pop() {
                checkpoint();
                for alpha in automorphisms {
                    let image = alpha.apply(x);
                    if cells[image * order] == NO_POINT {
                        let conjugate =
                            Perm::from_points(&cells[x * order..][..order]).conjugated_by(alpha);
                        cells[image * order..][..order].copy_from_slice(conjugate.points());
                        pending.push(image);
                    }
                }
            }
        }
        Quandle::trusted(order, cells)
    }

    /// The number of elements.
    #[inline]
    pub fn order(&self) -> usize {
        self.0.order
    }

    /// x * y.
    #[inline]
    pub fn op(&self, x: usize, y: usize) -> usize {
        self.row(x)[y] as usize
    }

    /// x \ z, the y with x * y = z, in O(n).
    pub fn left_divide(&self, x: usize, z: usize) -> usize {
        self.row(x)
            .iter()
            .position(|&product| product as usize == z)
            .expect("position out of range")
    }

    /// The left translation L_x.
    pub fn translation(&self, x: usize) -> Perm {
        Perm::from_points(self.row(x))
    }

    #[inline]
    pub(crate) fn row(&self, x: usize) -> &[Point] {
        &self.0.cells[x * self.0.order..][..self.0.order]
    }

    pub(crate) fn cells(&self) -> &[Point] {
        &self.0.cells
    }

    fn kernel(&self) -> &Kernel {
        self.0.kernel.get_or_init(|| Kernel::new(self))
    }

    /// The Cayley kernel λ: x and y share a block when L_x = L_y.
    pub fn cayley_kernel(&self) -> &Partition {
        &self.kernel().blocks
    }

    /// The first element whose translation is `row`.
    pub(crate) fn find_row(&self, row: &[Point]) -> Option<usize> {
        self.kernel().find(self, row)
    }

    fn generation(&self) -> &Generation {
        self.0.generation.get_or_init(|| {
            let (generators, lmlt_generators) =
                Closure::of(self, 0..self.order()).into_generators();
            Generation {
                generators,
                lmlt_generators,
            }
        })
    }

    /// A generating set: each element that the earlier ones do not generate.
    pub(crate) fn generators(&self) -> &[Point] {
        &self.generation().generators
    }

    /// Elements whose translations generate LMlt.
    pub(crate) fn lmlt_generators(&self) -> impl ExactSizeIterator<Item = usize> + Clone + '_ {
        self.generation()
            .lmlt_generators
            .iter()
            .map(|&x| x as usize)
    }

    /// The orbits of LMlt, which are also those of Dis.
    pub fn orbits(&self) -> &Partition {
        self.0.orbits.get_or_init(|| {
            Partition::orbits(self.order(), self.lmlt_generators().map(|x| self.row(x)))
        })
    }

    pub(crate) fn symmetry(&self) -> &Symmetry {
        self.0.symmetry.get_or_init(|| Box::new(Symmetry::of(self)))
    }
}
