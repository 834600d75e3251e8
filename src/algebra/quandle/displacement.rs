//! The groups Dis and LMlt, and the conditions on Dis in the two characterisation theorems.

use std::borrow::Cow;

use super::Quandle;
use crate::algebra::group::{Chain, regular_generators};
use crate::algebra::{Perm, PermGroup, Point, Verdict, Witness};
use crate::control::checkpoint;

/// Decides whether a finite subset of a group, containing the identity 0, is a subgroup (Dimino's algorithm).
///
/// `product(a, b)` is `None` if the product lies outside. The subgroup grows by whole cosets, so each element costs
/// one product, and each generator at least doubles it. Gives the generators, or a pair whose product is missing.
pub(super) fn subgroup_generators(
    bound: usize,
    members: impl Iterator<Item = usize>,
    mut product: impl FnMut(usize, usize) -> Option<usize>,
) -> Result<Vec<usize>, (usize, usize)> {
    let mut product = |a: usize, b: usize| product(a, b).ok_or((a, b));
    let (mut found, mut is_found) = (vec![0], vec![false; bound]);
    is_found[0] = true;
    let mut generators = Vec::new();
    for member in members {
        if is_found[member] {
            continue;
        }
        generators.push(member);
        let (size, mut coset) = (found.len(), 0);
        while coset < found.len() {
            for &generator in &generators {
                if is_found[product(generator, found[coset])?] {
                    continue;
                }
                for i in coset..coset + size {
                    let new = product(generator, found[i])?;
                    is_found[new] = true;
                    found.push(new);
                }
            }
            coset += size;
        }
    }
    Ok(generators)
}

impl Quandle {
    /// δ as a function that shares the work of inverting L_e.
    pub(crate) fn displacements(&self) -> impl Fn(usize) -> Perm + '_ {
        let back = self.translation(0).inverse();
        move |x| {
            let row = self.row(x);
            Perm::from_points(
                back.points()
                    .iter()
                    .map(|&y| row[y as usize])
                    .collect::<Vec<Point>>(),
            )
        }
    }

    /// The first z with L_z = shift · L_y; for shift = δ(x) that is δ(z) = δ(x)δ(y).
    pub(crate) fn shifted(
        &self,
        shift: &Perm,
        y: usize,
        scratch: &mut Vec<Point>,
    ) -> Option<usize> {
        checkpoint();
        scratch.clear();
        scratch.extend(self.row(y).iter().map(|&z| shift.points()[z as usize]));
        self.find_row(scratch)
    }

    /// (x, y) ↦ the first z with δ(z) = δ(x)δ(y). Quick when x comes from a short list.
    pub(crate) fn displacement_product(&self) -> impl FnMut(usize, usize) -> Option<usize> + '_ {
        let delta = self.displacements();
        let (mut shifts, mut scratch): (Vec<(usize, Perm)>, Vec<Point>) = (Vec::new(), Vec::new());
        move |x, y| {
            let index = shifts
                .iter()
                .position(|(known, _)| *known == x)
                .unwrap_or_else(|| {
                    shifts.push((x, delta(x)));
                    shifts.len() - 1
                });
            self.shifted(&shifts[index].1, y, &mut scratch)
        }
    }

    fn tiny_generators(&self) -> &Result<Vec<usize>, (usize, usize)> {
        let decide = || {
            subgroup_generators(
                self.order(),
                self.cayley_kernel().firsts(),
                self.displacement_product(),
            )
        };
        self.0.tiny.get_or_init(decide)
    }

    /// Elements x whose δ(x) generate Dis; at most log₂ n of them if Dis is tiny.
    pub(crate) fn dis_generators(&self) -> Cow<'_, [usize]> {
        match self.tiny_generators() {
            Ok(generators) => Cow::Borrowed(generators),
            Err(_) => self.cayley_kernel().firsts().skip(1).collect(),
        }
    }

    /// For each orbit of a medial quandle, a few x whose δ(x) are transitive on it.
    pub(crate) fn orbit_generators(&self) -> Result<Vec<Vec<usize>>, Witness> {
        let (elements, delta) = (self.dis_generators(), self.displacements());
        match regular_generators(self.orbits(), elements.len(), |g| {
            Cow::Owned(delta(elements[g]))
        }) {
            Ok(chosen) => Ok(chosen
                .iter()
                .map(|list| list.iter().map(|&g| elements[g]).collect())
                .collect()),
            Err((g, h, at)) => Err(Witness::NotMedial {
                x: elements[g],
                y: elements[h],
                at,
            }),
        }
    }

    /// Whether Dis = {L_x L_e⁻¹ : x ∈ Q}, in O(n²).
    pub fn tiny(&self) -> Verdict {
        self.tiny_generators()
            .as_ref()
            .map(|_| ())
            .map_err(|&(x, y)| Witness::NotTiny { x, y })
    }

    /// Whether the quandle is medial, that is, Dis is abelian. O(n²) if Dis is tiny, else O(n² log n).
    pub fn medial(&self) -> Verdict {
        (**self
            .0
            .medial
            .get_or_init(|| Box::new(self.orbit_generators().map(|_| ()))))
        .clone()
    }

    /// Whether only the identity of Dis has a fixed point.
    pub fn semiregular(&self) -> Verdict {
        // δ(x) fixes y when x * (e \ y) = y. Finding that spares a stabiliser chain for most large groups.
        let back = self.translation(0).inverse();
        for &x in self.dis_generators().iter() {
            checkpoint();
            if let Some(fixed) = (0..self.order()).find(|&y| self.op(x, back.apply(y)) == y) {
                return Err(Witness::NotSemiregular {
                    perm: self.displacements()(x),
                    fixed,
                });
            }
        }
        self.dis().semiregular()
    }

    /// Whether the quandle is a homomorphic image of an affine one: Dis is abelian and tiny (Theorem 3.3).
    pub fn affine_image(&self) -> Verdict {
        self.tiny().and_then(|()| self.medial())
    }

    /// Whether the quandle embeds into an affine one: Dis is abelian and semiregular (Theorem 3.1).
    pub fn quasi_affine(&self) -> Verdict {
        self.medial().and_then(|()| self.semiregular())
    }

    /// The displacement group, generated by all L_x L_y⁻¹.
    pub fn dis(&self) -> &PermGroup {
        self.0.dis.get_or_init(|| {
            let back = self.translation(0).inverse();
            self.group_of(
                self.dis_generators().iter().copied(),
                &back,
                self.medial().is_ok(),
            )
        })
    }

    /// The left multiplication group, generated by all L_x.
    pub fn lmlt(&self) -> &PermGroup {
        let identity = || Perm::identity(self.order());
        self.0.lmlt.get_or_init(|| {
            self.group_of(
                self.lmlt_generators(),
                &identity(),
                self.two_reductive().is_ok(),
            )
        })
    }

    /// The group generated by L_x ∘ `first` for the given x, keeping only the generators that enlarge it.
    fn group_of(
        &self,
        elements: impl Iterator<Item = usize>,
        first: &Perm,
        abelian: bool,
    ) -> PermGroup {
        let mut chain = Chain::new(self.order(), self.generators().to_vec());
        let mut generators = Vec::new();
        for x in elements {
            if !chain.contains_by_probe(|y| self.op(x, first.apply(y))) {
                let generator = self.translation(x).after(first);
                chain.insert(generator.clone(), abelian);
                generators.push(generator);
            }
        }
        PermGroup::from_chain(self.order(), generators, chain)
    }
}
