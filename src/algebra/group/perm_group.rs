//! Permutation groups, given by generators.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

use super::{Chain, Perm, cycle_type, regular_generators};
use crate::algebra::{Partition, Point, Verdict, Witness, mix};
use crate::control::checkpoint;

/// A permutation group. Its order and membership come from a stabiliser chain, never from a list of elements.
#[derive(Clone, Debug)]
pub struct PermGroup(Arc<Inner>);

#[derive(Debug)]
struct Inner {
    degree: usize,
    generators: Vec<Perm>,
    known: Known,
    chain: OnceLock<Chain>,
}

/// What the origin of a group tells without a chain.
#[derive(Debug)]
enum Known {
    Nothing,
    Symmetric,
    Alternating,
    /// The generators are strong for this base.
    Strong {
        base: Vec<Point>,
        order: BigInt,
    },
}

/// Looks for a proof that the group contains Alt, whose chain would be the costliest of all. By Jordan's theorem it
/// does if it is transitive and has a cycle of prime length p with n/2 < p < n − 2; about one element in log₂ n does.
fn contains_alternating(degree: usize, generators: &[Perm]) -> bool {
    if degree < 8
        || Partition::orbits(degree, generators.iter().map(Perm::points)).block_count() > 1
    {
        return false;
    }
    let proves = |&len: &usize| {
        2 * len > degree && len + 2 < degree && (2..=len.isqrt()).all(|d| !len.is_multiple_of(d))
    };
    // Product replacement, with a fixed seed.
    let mut pool: Vec<Perm> = generators
        .iter()
        .cycle()
        .take(generators.len().max(8))
        .cloned()
        .collect();
    (0..500).any(|step| {
        checkpoint();
        let [i, j] = [0, 1].map(|which| (mix(step, which) % pool.len() as u64) as usize);
        if i != j {
            pool[i] = pool[i].after(&pool[j]);
        }
        cycle_type(pool[i].points()).iter().any(proves)
    })
}

impl PermGroup {
    fn with(
        degree: usize,
        generators: Vec<Perm>,
        known: Known,
        chain: OnceLock<Chain>,
    ) -> PermGroup {
        PermGroup(Arc::new(Inner {
            degree,
            generators,
            known,
            chain,
        }))
    }

    pub(crate) fn new(degree: usize, generators: Vec<Perm>) -> PermGroup {
        let known = match contains_alternating(degree, &generators) {
            true if generators.iter().all(Perm::is_even) => Known::Alternating,
            true => Known::Symmetric,
            false => Known::Nothing,
        };
        PermGroup::with(degree, generators, known, OnceLock::new())
    }

    pub(crate) fn from_chain(degree: usize, generators: Vec<Perm>, chain: Chain) -> PermGroup {
        PermGroup::with(degree, generators, Known::Nothing, chain.into())
    }

    pub(crate) fn from_strong(
        degree: usize,
        generators: Vec<Perm>,
        base: Vec<Point>,
        order: BigInt,
    ) -> PermGroup {
        PermGroup::with(
            degree,
            generators,
            Known::Strong { base, order },
            OnceLock::new(),
        )
    }

    pub(crate) fn symmetric(degree: usize) -> PermGroup {
        let cycles = [0..2, 0..degree].into_iter().take(degree.saturating_sub(1));
        let generators = cycles
            .map(|cycle| Perm::from_cycles(degree, &[cycle.collect()]))
            .collect();
        PermGroup::with(degree, generators, Known::Symmetric, OnceLock::new())
    }

    pub(crate) fn alternating(degree: usize) -> PermGroup {
        let cycles = [0..3, 1 - degree % 2..degree]
            .into_iter()
            .take(degree.saturating_sub(2));
        let generators = cycles
            .map(|cycle| Perm::from_cycles(degree, &[cycle.collect()]))
            .collect();
        PermGroup::with(degree, generators, Known::Alternating, OnceLock::new())
    }

    pub(crate) fn degree(&self) -> usize {
        self.0.degree
    }

    /// Permutations that generate the group.
    pub fn generators(&self) -> &[Perm] {
        &self.0.generators
    }

    pub(crate) fn chain(&self) -> &Chain {
        self.0.chain.get_or_init(|| match &self.0.known {
            Known::Strong { base, .. } => {
                Chain::from_strong(self.degree(), base, self.generators())
            }
            _ => {
                let mut chain = Chain::new(self.degree(), (0..self.degree() as Point).collect());
                let abelian = self.abelian().is_ok();
                self.generators()
                    .iter()
                    .for_each(|generator| chain.insert(generator.clone(), abelian));
                chain
            }
        })
    }

    /// The exact number of elements.
    pub fn order(&self) -> BigInt {
        match &self.0.known {
            Known::Nothing => self.chain().order(),
            Known::Symmetric => (2..=self.degree()).map(BigInt::from).product(),
            Known::Alternating => (3..=self.degree()).map(BigInt::from).product(),
            Known::Strong { order, .. } => order.clone(),
        }
    }

    /// Whether the permutation has the group's degree and belongs to it.
    pub fn contains(&self, perm: &Perm) -> bool {
        perm.degree() == self.degree()
            && match self.0.known {
                Known::Symmetric => true,
                Known::Alternating => perm.is_even(),
                _ => self.chain().contains(perm),
            }
    }

    /// The members, numbered from the identity. Sym and Alt come in lexicographic order, without a chain.
    pub(crate) fn element(&self, index: &BigInt) -> Perm {
        match self.0.known {
            Known::Symmetric => Perm::lexicographic(self.degree(), index.clone()),
            Known::Alternating => {
                // Permutations 2k and 2k + 1 differ by one transposition.
                let first = Perm::lexicographic(self.degree(), index * 2);
                if first.is_even() {
                    first
                } else {
                    Perm::lexicographic(self.degree(), index * 2 + 1)
                }
            }
            _ => self.chain().element(index),
        }
    }

    /// The orbits on positions.
    pub fn orbits(&self) -> Partition {
        Partition::orbits(self.degree(), self.generators().iter().map(Perm::points))
    }

    /// Whether the group is abelian.
    pub fn abelian(&self) -> Verdict {
        let generators = self.generators();
        match regular_generators(&self.orbits(), generators.len(), |g| {
            Cow::Borrowed(&generators[g])
        }) {
            Ok(_) => Ok(()),
            Err((p, q, _)) => Err(Witness::NotAbelian {
                p: generators[p].clone(),
                q: generators[q].clone(),
            }),
        }
    }

    /// Whether only the identity has a fixed point.
    pub fn semiregular(&self) -> Verdict {
        for generator in self
            .generators()
            .iter()
            .filter(|generator| !generator.is_identity())
        {
            if let Some(fixed) = (0..self.degree()).find(|&x| generator.apply(x) == x) {
                return Err(Witness::NotSemiregular {
                    perm: generator.clone(),
                    fixed,
                });
            }
        }
        let (orbits, order) = (self.orbits(), self.order());
        let Some(short) = orbits
            .block_sizes()
            .iter()
            .position(|&size| BigInt::from(size) < order)
        else {
            return Ok(());
        };
        let (perm, fixed) = self.chain().stabilising_element().unwrap_or_else(|| {
            // With one base point there are at most `degree` elements, and one of them fixes the short orbit's point.
            let fixed = orbits.first(short);
            let mut elements = (1..).map(|index: usize| self.chain().element(&index.into()));
            (
                elements
                    .find(|perm| perm.apply(fixed) == fixed)
                    .expect("a short orbit has a stabiliser"),
                fixed,
            )
        });
        Err(Witness::NotSemiregular { perm, fixed })
    }

    /// The invariant factors of an abelian group, each dividing the next.
    ///
    /// The index of G^(p^(k+1)) in G^(p^k) is p to the number of factors that p^(k+1) divides.
    pub fn invariants(&self) -> Result<Vec<BigInt>, Witness> {
        self.abelian()?;
        let mut factors: Vec<BigInt> = Vec::new();
        let mut rest = self.order();
        // Every prime that divides the order is at most the degree.
        for p in (2..=self.degree()).map(BigInt::from) {
            let (mut generators, mut order) = (Cow::Borrowed(self.generators()), None);
            while rest.is_multiple_of(&p) {
                let mut powers = Chain::new(self.degree(), self.chain().probe().to_vec());
                generators = generators
                    .iter()
                    .map(|generator| generator.pow(&p))
                    .collect();
                generators
                    .iter()
                    .for_each(|generator| powers.insert(generator.clone(), true));
                let mut index = order
                    .replace(powers.order())
                    .unwrap_or_else(|| self.order())
                    / powers.order();
                rest /= &index;
                for i in 0.. {
                    checkpoint();
                    if index.is_one() {
                        break;
                    }
                    factors.resize(factors.len().max(i + 1), BigInt::one());
                    factors[i] *= &p;
                    index /= &p;
                }
            }
        }
        factors.reverse();
        Ok(factors)
    }
}
