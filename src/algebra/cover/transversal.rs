//! The cover from the proof of Theorem 3.3, and Algorithm 4.4.
//!
//! The paper's group (T, ⊕) is D × Z_κ. So A = D × D × Z_κ, f(α, δ, k) = (tα − δ, δ, k), and (α, δ, k) ↦ α(T[δ, k]).

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::module::DisModule;
use super::{Cover, machine_words};
use crate::algebra::abelian::{Hom, ListedGroup, Vector, unit_vector};
use crate::algebra::{Aff, Error, Quandle, Witness};
use crate::limits::LIST_LENGTH;
use crate::memory;

impl Quandle {
    /// Algorithm 4.4: the cover of order m²κ, for a Cayley kernel with m blocks of at most κ elements.
    pub fn transversal_cover(&self) -> Result<Cover, Witness> {
        Ok(self.cover_seating(DisModule::tiny(self)?, 0..self.order()))
    }

    /// The proof's cover for a list that meets every orbit, and every block of the Cayley kernel equally often.
    pub(crate) fn cover_from(&self, multitransversal: &[usize]) -> Result<Cover, Witness> {
        let module = DisModule::tiny(self)?;
        let (kernel, orbits) = (self.cayley_kernel(), self.orbits());
        let (mut counts, mut met) = (
            vec![0; kernel.block_count()],
            vec![false; orbits.block_count()],
        );
        for &x in multitransversal {
            counts[kernel.block_of(x)] += 1;
            met[orbits.block_of(x)] = true;
        }
        if let Some(block) = counts.iter().position(|&count| count != counts[0]) {
            return Err(Witness::NotMultitransversal {
                x: 0,
                y: kernel.first(block),
                counts: [counts[0], counts[block]],
            });
        }
        if let Some(orbit) = met.iter().position(|&met| !met) {
            return Err(Witness::OrbitMissed {
                x: orbits.first(orbit),
            });
        }
        Ok(self.cover_seating(module, multitransversal.iter().copied()))
    }

    fn cover_seating(&self, module: DisModule, elements: impl Iterator<Item = usize>) -> Cover {
        let dis = module.group().clone();
        let mut seats = vec![Vec::new(); dis.order];
        elements.for_each(|x| seats[module.delta[x]].push(x));
        let multiplicity = seats.iter().map(Vec::len).max().unwrap_or(1);
        let last = if multiplicity > 1 {
            vec![multiplicity]
        } else {
            Vec::new()
        };
        let group =
            ListedGroup::new([dis.moduli.clone(), dis.moduli.clone(), last].concat()).group();
        let (rank, twist) = (dis.moduli.len(), module.twist.columns());
        let images = group
            .basis()
            .enumerate()
            .map(|(i, mut image): (usize, Vector)| {
                if i < rank {
                    image[..rank].clone_from_slice(&twist[i]);
                } else if i < 2 * rank {
                    image[i - rank] = BigInt::from(-1);
                }
                image
            });
        Cover {
            source: Aff::trusted(Hom::from_images(&group, &group, images)),
            target: self.clone(),
            generators: machine_words((0..group.rank()).map(|i| unit_vector(2 * rank + 1, i))),
            classes: dis.clone(),
            dis,
            multiplicity,
            carries: Vec::new(),
            seats,
            displacers: module.chart.points,
            back: self.translation(0).inverse(),
        }
    }

    /// A shortest multitransversal of the Cayley kernel that meets every orbit, block by block.
    ///
    /// This solves the paper's integer program. Two orbits meet the same blocks or none in common, because their
    /// images in Q/λ are orbits. So the orbits over each such set of blocks are dealt round it in turn.
    pub(crate) fn multitransversal(&self) -> Result<Vec<usize>, Error> {
        let kernel = self.cayley_kernel();
        let mut picks: Vec<Vec<usize>> = vec![Vec::new(); kernel.block_count()];
        let mut dealt: FxHashMap<usize, usize> = FxHashMap::default();
        for mut orbit in self.orbits().blocks() {
            orbit.sort_by_key(|&x| kernel.block_of(x));
            orbit.dedup_by_key(|x| kernel.block_of(*x));
            let turn = dealt.entry(kernel.block_of(orbit[0])).or_insert(0);
            let pick = orbit[*turn % orbit.len()];
            picks[kernel.block_of(pick)].push(pick);
            *turn += 1;
        }
        let multiplicity = picks.iter().map(Vec::len).max().unwrap_or(1);
        LIST_LENGTH.check(&(multiplicity * picks.len()))?;
        // The picks are held twice: by block, and as one list.
        memory::require::<usize>(2 * multiplicity * picks.len());
        for (block, picks) in picks.iter_mut().enumerate() {
            picks.resize(multiplicity, kernel.first(block));
            picks.sort_unstable();
        }
        Ok(picks.concat())
    }
}
