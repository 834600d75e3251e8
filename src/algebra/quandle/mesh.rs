//! Affine meshes and their sums (Definitions 2.1 and 2.2).
//!
//! A mesh is stored as its groups and the table of its sum, from which the rest can be read back.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::displacement::subgroup_generators;
use super::{Aff, Quandle};
use crate::algebra::abelian::{Hom, ListedGroup, Matrix, Vector, from_columns, small};
use crate::algebra::{AbelianGroup, LimitExceeded, Point, Verdict, Witness};
use crate::control::checkpoint;
use crate::limits::TABLE_ORDER;
use crate::memory;

/// An affine mesh that satisfies (M1) to (M4). Its sum lists the fibres one after another, each from its zero, so
/// that c_ij = 0_i * 0_j and φ_ij(a) = a * 0_j − c_ij.
#[derive(Clone, Debug)]
pub struct Mesh {
    layout: Arc<Layout>,
    sum: Quandle,
}

#[derive(Debug)]
struct Layout {
    fibres: Vec<ListedGroup>,
    /// The position of each fibre's zero, and last the order.
    starts: Vec<usize>,
}

impl Layout {
    fn new(fibres: Vec<ListedGroup>) -> Layout {
        let mut starts = vec![0];
        fibres
            .iter()
            .enumerate()
            .for_each(|(i, fibre)| starts.push(starts[i] + fibre.order));
        Layout { fibres, starts }
    }

    fn order(&self) -> usize {
        self.starts[self.fibres.len()]
    }

    fn locate(&self, x: usize) -> (usize, usize) {
        let fibre = self.starts.partition_point(|&start| start <= x) - 1;
        (fibre, x - self.starts[fibre])
    }
}

/// The axiom that fails, with its indices as the paper names them. Elements are positions within their fibre.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum MeshFault {
    /// (1 − φ_ii)(a) = 0, although a ≠ 0.
    M1 { i: usize, a: usize },
    /// c_ii = c ≠ 0.
    M2 { i: usize, c: usize },
    /// On a in A_i, φ_jk φ_ij gives `left` and φ_kk φ_ik gives `right`.
    M3 {
        i: usize,
        j: usize,
        k: usize,
        a: usize,
        left: usize,
        right: usize,
    },
    /// φ_jk(c_ij) = `left` and φ_kk(c_ik − c_jk) = `right`.
    M4 {
        i: usize,
        j: usize,
        k: usize,
        left: usize,
        right: usize,
    },
}

impl MeshFault {
    pub(crate) fn axiom(&self) -> &'static str {
        match self {
            MeshFault::M1 { .. } => "M1",
            MeshFault::M2 { .. } => "M2",
            MeshFault::M3 { .. } => "M3",
            MeshFault::M4 { .. } => "M4",
        }
    }
}

/// The data of a mesh before it is checked. Everything starts as zero.
#[derive(Debug)]
pub(crate) struct MeshData {
    layout: Layout,
    /// For each j, the values φ_ij(a) by the position of a; empty while they are all zero.
    phi: Vec<Vec<Point>>,
    constants: Vec<Point>,
}

impl MeshData {
    pub(crate) fn new(groups: &[AbelianGroup]) -> Result<MeshData, LimitExceeded> {
        TABLE_ORDER.check(
            &groups
                .iter()
                .map(AbelianGroup::order)
                .sum::<num_bigint::BigInt>(),
        )?;
        let count = groups.len();
        let layout = Layout::new(groups.iter().map(ListedGroup::of).collect());
        memory::require::<Point>(count * count);
        Ok(MeshData {
            layout,
            phi: vec![Vec::new(); count],
            constants: vec![0; count * count],
        })
    }

    pub(crate) fn set_phi(&mut self, i: usize, j: usize, hom: &Hom) {
        checkpoint();
        for (a, value) in ListedGroup::tabulate(hom)
            .into_iter()
            .enumerate()
            .filter(|&(_, value)| value != 0)
        {
            self.phi[j].resize(self.layout.order(), 0);
            self.phi[j][self.layout.starts[i] + a] = value as Point;
        }
    }

    pub(crate) fn set_constant(&mut self, i: usize, j: usize, position: &num_bigint::BigInt) {
        self.constants[i * self.layout.fibres.len() + j] = small(position) as Point;
    }

    fn phi(&self, i: usize, j: usize, a: usize) -> usize {
        self.phi[j]
            .get(self.layout.starts[i] + a)
            .map_or(0, |&value| value as usize)
    }

    fn constant(&self, i: usize, j: usize) -> usize {
        self.constants[i * self.layout.fibres.len() + j] as usize
    }

    /// (M3) is checked against j′ = k alone, since equality is transitive.
    fn check(&self) -> Result<(), MeshFault> {
        let fibres = &self.layout.fibres;
        for (i, twist) in self.twists().iter().enumerate() {
            if let Some(a) = (1..twist.len()).find(|&a| twist[a] == 0) {
                return Err(MeshFault::M1 { i, a });
            }
            if self.constant(i, i) != 0 {
                return Err(MeshFault::M2 {
                    i,
                    c: self.constant(i, i),
                });
            }
        }
        // Both sides of (M3) and of (M4) vanish if every map into A_k is zero.
        let pairs = (0..fibres.len()).filter(|&k| !self.phi[k].is_empty());
        let pairs = pairs
            .flat_map(|k| (0..fibres.len()).map(move |i| (i, k)))
            .inspect(|_| checkpoint());
        for (i, k) in pairs.clone() {
            for (a, j) in fibres[i]
                .basis()
                .flat_map(|a| (0..fibres.len()).map(move |j| (a, j)))
            {
                let (left, right) = (
                    self.phi(j, k, self.phi(i, j, a)),
                    self.phi(k, k, self.phi(i, k, a)),
                );
                if left != right {
                    return Err(MeshFault::M3 {
                        i,
                        j,
                        k,
                        a,
                        left,
                        right,
                    });
                }
            }
        }
        for (i, k) in pairs {
            for j in 0..fibres.len() {
                let left = self.phi(j, k, self.constant(i, j));
                let right = self.phi(
                    k,
                    k,
                    fibres[k].subtract(self.constant(i, k), self.constant(j, k)),
                );
                if left != right {
                    return Err(MeshFault::M4 {
                        i,
                        j,
                        k,
                        left,
                        right,
                    });
                }
            }
        }
        Ok(())
    }

    /// The values of each 1 − φ_jj.
    fn twists(&self) -> Vec<Vec<usize>> {
        let twist = |(j, fibre): (usize, &ListedGroup)| {
            (0..fibre.order)
                .map(|b| fibre.subtract(b, self.phi(j, j, b)))
                .collect()
        };
        self.layout.fibres.iter().enumerate().map(twist).collect()
    }

    pub(crate) fn build(self) -> Result<Mesh, MeshFault> {
        self.check()?;
        Ok(self.trusted())
    }

    fn trusted(self) -> Mesh {
        let (Layout { fibres, starts }, twists) = (&self.layout, self.twists());
        let sum = Quandle::from_fn(self.layout.order(), |x| {
            let (i, a) = self.layout.locate(x);
            let mut row = Vec::with_capacity(self.layout.order());
            for (j, fibre) in fibres.iter().enumerate() {
                match fibre.add(self.constant(i, j), self.phi(i, j, a)) {
                    0 => row.extend(twists[j].iter().map(|&b| starts[j] + b)),
                    shift => {
                        let shift = fibre.translation(shift);
                        row.extend(twists[j].iter().map(|&b| starts[j] + shift[b] as usize));
                    }
                }
            }
            row.into_iter()
        });
        Mesh {
            layout: Arc::new(self.layout),
            sum,
        }
    }
}

impl Mesh {
    pub(super) fn trusted(fibres: Vec<ListedGroup>, sum: Quandle) -> Mesh {
        Mesh {
            layout: Arc::new(Layout::new(fibres)),
            sum,
        }
    }

    /// The mesh of Theorem 3.1 (3): a copy of the affine quandle for each shift d_i, and c_ij = d_i − d_j.
    pub(crate) fn extension(aff: &Aff, shifts: &[Vector]) -> Result<Mesh, LimitExceeded> {
        let (group, count) = (aff.group(), shifts.len());
        let mut data = MeshData::new(&vec![group.clone(); count])?;
        let phi: Vec<Point> = ListedGroup::tabulate(aff.phi())
            .into_iter()
            .map(|value| value as Point)
            .collect();
        memory::require::<Point>(count * data.layout.order());
        data.phi.fill(phi.repeat(count));
        let (radix, shifts) = (
            ListedGroup::of(group),
            shifts
                .iter()
                .map(|d| small(&group.position(d)))
                .collect::<Vec<usize>>(),
        );
        for (row, &d) in data.constants.chunks_mut(count).zip(&shifts) {
            checkpoint();
            row.iter_mut()
                .zip(&shifts)
                .for_each(|(c, &other)| *c = radix.subtract(d, other) as Point);
        }
        Ok(data.trusted())
    }

    /// The sum of the mesh.
    pub fn sum(&self) -> &Quandle {
        &self.sum
    }

    /// The groups A_i.
    pub fn groups(&self) -> Vec<AbelianGroup> {
        self.fibres().iter().map(ListedGroup::group).collect()
    }

    pub(crate) fn fibres(&self) -> &[ListedGroup] {
        &self.layout.fibres
    }

    /// The fibre of a position of the sum, and the position within that fibre.
    pub(crate) fn locate(&self, x: usize) -> (usize, usize) {
        self.layout.locate(x)
    }

    pub(crate) fn start(&self, fibre: usize) -> usize {
        self.layout.starts[fibre]
    }

    /// φ_ij(a) + c_ij in A_j, for the element a at position x of the sum.
    pub(crate) fn offset(&self, x: usize, j: usize) -> usize {
        self.sum.op(x, self.start(j)) - self.start(j)
    }

    pub(crate) fn constant(&self, i: usize, j: usize) -> usize {
        self.offset(self.start(i), j)
    }

    /// The images under φ_ij of the standard generators of A_i.
    pub(crate) fn phi(&self, i: usize, j: usize) -> impl Iterator<Item = usize> + '_ {
        let image = move |a: usize| {
            self.fibres()[j].subtract(self.offset(self.start(i) + a, j), self.constant(i, j))
        };
        self.fibres()[i].basis().map(image)
    }

    pub(crate) fn phi_matrix(&self, i: usize, j: usize) -> Matrix {
        let target = &self.fibres()[j];
        from_columns(
            target.moduli.len(),
            &self
                .phi(i, j)
                .map(|image| target.vector(image))
                .collect::<Matrix>(),
        )
    }

    /// Whether each A_j is generated by the c_ij and the images of the φ_ij. They generate the orbit of its zero.
    pub fn indecomposable(&self) -> Verdict {
        let stray = self.sum.orbits().firsts().find(|&x| self.locate(x).1 != 0);
        stray.map_or(Ok(()), |x| Err(Witness::Decomposable { x }))
    }

    /// Whether the vectors (φ_ij(a) + c_ij)_j form a coset in the product of the groups: Theorem 3.3 (3).
    pub fn coset(&self) -> Verdict {
        let vector = |x: usize| {
            (0..self.fibres().len())
                .map(|j| self.offset(x, j) as Point)
                .collect::<Vec<Point>>()
        };
        let distinct = self.sum.cayley_kernel().firsts();
        let index: FxHashMap<Vec<Point>, usize> = distinct
            .clone()
            .inspect(|_| checkpoint())
            .map(|x| (vector(x), x))
            .collect();
        let product = |x: usize, y: usize| {
            checkpoint();
            let entry = |(j, fibre): (usize, &ListedGroup)| {
                fibre.subtract(
                    fibre.add(self.offset(x, j), self.offset(y, j)),
                    self.offset(0, j),
                ) as Point
            };
            index
                .get(
                    &self
                        .fibres()
                        .iter()
                        .enumerate()
                        .map(entry)
                        .collect::<Vec<Point>>(),
                )
                .copied()
        };
        let closed = subgroup_generators(self.sum.order(), distinct, product);
        closed
            .map(|_| ())
            .map_err(|(x, y)| Witness::NotCoset { x, y })
    }
}
