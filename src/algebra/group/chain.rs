//! Stabiliser chains by the deterministic Schreier–Sims algorithm, so that orders are proved, not probable.
//!
//! A group of automorphisms is determined by what it does to a generating set of the quandle. Elements are therefore
//! sifted as the images of those few *probe* points, and built in full only when they turn out to be new.

use num_bigint::BigInt;
use num_integer::Integer;

use super::Perm;
use crate::algebra::Point;
use crate::algebra::abelian::small;
use crate::control::checkpoint;

/// Schreier trees get extra labels rather than grow deeper than this, which bounds the cost of a sift.
const MAX_DEPTH: u8 = 8;
const OUTSIDE: u8 = u8::MAX;

#[derive(Clone, Debug)]
pub(crate) struct Chain {
    identity: Perm,
    probe: Vec<Point>,
    /// Strong generators and tree labels, each with its inverse.
    labels: Vec<(Perm, Perm)>,
    levels: Vec<Level>,
}

/// The orbit of a base point under the stabiliser of the earlier ones. The tree only grows, so a Schreier generator
/// that has been checked stays checked.
#[derive(Clone, Debug)]
struct Level {
    /// Where the base point stands in the probe.
    slot: usize,
    orbit: Vec<Point>,
    /// Each generator's label, and how many points of the orbit it has been checked with.
    generators: Vec<(usize, usize)>,
    tree_labels: Vec<usize>,
    /// The label that leads to each point from its parent.
    edge: Vec<u32>,
    depth: Vec<u8>,
}

fn map_through(perm: &Perm, images: &mut [Point]) {
    images
        .iter_mut()
        .for_each(|x| *x = perm.points()[*x as usize]);
}

impl Chain {
    /// The trivial group. Only the identity among future members may fix all of `probe`.
    pub(crate) fn new(degree: usize, probe: Vec<Point>) -> Chain {
        Chain {
            identity: Perm::identity(degree),
            probe,
            labels: Vec::new(),
            levels: Vec::new(),
        }
    }

    /// A chain for generators that are already strong for `base`.
    pub(crate) fn from_strong(degree: usize, base: &[Point], generators: &[Perm]) -> Chain {
        let mut chain = Chain::new(degree, base.to_vec());
        (0..base.len()).for_each(|slot| chain.push_level(slot));
        for generator in generators {
            if let Some(last) = base
                .iter()
                .position(|&x| generator.points()[x as usize] != x)
            {
                chain.add_generator(generator.clone(), 0, last);
            }
        }
        chain.levels.retain(|level| level.orbit.len() > 1);
        chain
    }

    pub(crate) fn probe(&self) -> &[Point] {
        &self.probe
    }

    pub(crate) fn order(&self) -> BigInt {
        self.levels
            .iter()
            .map(|level| BigInt::from(level.orbit.len()))
            .product()
    }

    pub(crate) fn contains(&self, perm: &Perm) -> bool {
        self.residue(perm.clone(), 0).is_none()
    }

    /// Whether the element of the ambient group that acts as `apply` is a member.
    pub(crate) fn contains_by_probe(&self, apply: impl Fn(usize) -> usize) -> bool {
        checkpoint();
        let mut images: Vec<Point> = self
            .probe
            .iter()
            .map(|&x| apply(x as usize) as Point)
            .collect();
        self.sifts_away(&mut images, 0)
    }

    /// Adds a generator. If the group is `abelian`, the only Schreier generator that matters is one power of it.
    pub(crate) fn insert(&mut self, mut perm: Perm, abelian: bool) {
        while let Some((residue, level)) = self.residue(perm, 0) {
            let before = self.levels.get(level).map_or(1, |level| level.orbit.len());
            if !abelian {
                self.add_generator(residue, 0, level);
                return self.complete(level);
            }
            self.add_generator(residue.clone(), level, level);
            perm = residue.pow(&(self.levels[level].orbit.len() / before).into());
        }
    }

    /// The members, numbered from the identity.
    pub(crate) fn element(&self, index: &BigInt) -> Perm {
        let (mut rest, mut images) = (index.clone(), self.identity.points().to_vec());
        for level in self.levels.iter().rev() {
            let (quotient, digit) = rest.div_mod_floor(&level.orbit.len().into());
            self.map_to(level, level.orbit[small(&digit)], &mut images);
            rest = quotient;
        }
        Perm::from_points(images)
    }

    /// Coset representatives, level by level. Every member is a product of one from each, in this order.
    pub(crate) fn transversals(&self) -> impl DoubleEndedIterator<Item = Vec<Perm>> + '_ {
        self.levels.iter().map(|level| {
            level
                .orbit
                .iter()
                .map(|&point| self.representative(level, point))
                .collect()
        })
    }

    /// One member of the left coset xH that does not depend on the choice of x.
    pub(crate) fn coset_key(&self, x: &Perm) -> Perm {
        self.levels.iter().fold(x.clone(), |x, level| {
            let least = level
                .orbit
                .iter()
                .min_by_key(|&&point| x.apply(point as usize));
            x.after(&self.representative(level, *least.unwrap_or(&level.orbit[0])))
        })
    }

    /// A member other than the identity that fixes the first base point, with that point.
    pub(crate) fn stabilising_element(&self) -> Option<(Perm, usize)> {
        let level = self.levels.get(1)?;
        Some((
            self.representative(level, level.orbit[1]),
            self.levels[0].orbit[0] as usize,
        ))
    }

    fn representative(&self, level: &Level, point: Point) -> Perm {
        checkpoint();
        let mut images = self.identity.points().to_vec();
        self.map_to(level, point, &mut images);
        Perm::from_points(images)
    }

    /// Applies the tree's element that takes the base point to `point`.
    fn map_to(&self, level: &Level, point: Point, images: &mut [Point]) {
        if level.depth[point as usize] > 0 {
            let (label, inverse) = &self.labels[level.edge[point as usize] as usize];
            self.map_to(level, inverse.points()[point as usize], images);
            map_through(label, images);
        }
    }

    /// Divides by tree elements from level `from` on; gives the level at which that became impossible.
    fn sift(&self, images: &mut [Point], from: usize, slot: impl Fn(&Level) -> usize) -> usize {
        for (index, level) in self.levels.iter().enumerate().skip(from) {
            let slot = slot(level);
            if level.depth[images[slot] as usize] == OUTSIDE {
                return index;
            }
            while images[slot] != level.orbit[0] {
                map_through(
                    &self.labels[level.edge[images[slot] as usize] as usize].1,
                    images,
                );
            }
        }
        self.levels.len()
    }

    fn sifts_away(&self, probe_images: &mut [Point], from: usize) -> bool {
        self.sift(probe_images, from, |level| level.slot);
        *probe_images == *self.probe
    }

    fn residue(&self, mut perm: Perm, from: usize) -> Option<(Perm, usize)> {
        checkpoint();
        let level = self.sift(&mut perm.0, from, |level| level.orbit[0] as usize);
        (perm != self.identity).then_some((perm, level))
    }

    fn push_level(&mut self, slot: usize) {
        checkpoint();
        let (base, degree) = (self.probe[slot], self.identity.degree());
        let mut depth = vec![OUTSIDE; degree];
        depth[base as usize] = 0;
        let (generators, tree_labels) = (Vec::new(), Vec::new());
        self.levels.push(Level {
            slot,
            orbit: vec![base],
            generators,
            tree_labels,
            edge: vec![0; degree],
            depth,
        });
    }

    fn push_label(&mut self, perm: Perm) -> usize {
        let inverse = perm.inverse();
        self.labels.push((perm, inverse));
        self.labels.len() - 1
    }

    fn add_generator(&mut self, perm: Perm, first: usize, last: usize) {
        if last == self.levels.len() {
            let moved = self
                .probe
                .iter()
                .position(|&x| perm.points()[x as usize] != x);
            self.push_level(moved.expect("only the identity fixes the probe"));
        }
        let label = self.push_label(perm);
        for index in first..=last {
            self.levels[index].generators.push((label, 0));
            self.spread(index, label);
            while let Some(shortcut) = self.beyond_depth(&self.levels[index]) {
                let label = self.push_label(shortcut);
                self.spread(index, label);
            }
        }
    }

    /// Grows a tree breadth first, with one more label, as far as the depth allows.
    fn spread(&mut self, index: usize, label: usize) {
        checkpoint();
        let level = &mut self.levels[index];
        level.tree_labels.push(label);
        let (known, mut next) = (level.orbit.len(), 0);
        while let Some(&point) = level.orbit.get(next) {
            let depth = level.depth[point as usize];
            let untried = if next < known {
                level.tree_labels.len() - 1
            } else {
                0
            };
            for &label in level.tree_labels[untried..]
                .iter()
                .filter(|_| depth < MAX_DEPTH)
            {
                let image = self.labels[label].0.apply(point as usize);
                if level.depth[image] == OUTSIDE {
                    (level.depth[image], level.edge[image]) = (depth + 1, label as u32);
                    level.orbit.push(image as Point);
                }
            }
            next += 1;
        }
    }

    /// An element that takes the base point to a point of its orbit that the tree has not reached.
    fn beyond_depth(&self, level: &Level) -> Option<Perm> {
        level
            .orbit
            .iter()
            .filter(|&&point| level.depth[point as usize] == MAX_DEPTH)
            .find_map(|&point| {
                let mut generators = level
                    .generators
                    .iter()
                    .map(|&(label, _)| &self.labels[label].0);
                let leaving = generators
                    .find(|generator| level.depth[generator.apply(point as usize)] == OUTSIDE)?;
                Some(leaving.after(&self.representative(level, point)))
            })
    }

    /// Sifts every unchecked Schreier generator, from level `index` up to the top.
    fn complete(&mut self, mut index: usize) {
        loop {
            match self.new_schreier_generator(index) {
                Some((residue, last)) => {
                    self.add_generator(residue, index + 1, last);
                    index = last;
                }
                None if index == 0 => return,
                None => index -= 1,
            }
        }
    }

    fn new_schreier_generator(&mut self, index: usize) -> Option<(Perm, usize)> {
        let mut images = self.probe.clone();
        for g in 0..self.levels[index].generators.len() {
            while self.levels[index].generators[g].1 < self.levels[index].orbit.len() {
                checkpoint();
                let (label, next) = self.levels[index].generators[g];
                self.levels[index].generators[g].1 += 1;
                let (level, generator) = (&self.levels[index], &self.labels[label].0);
                images.copy_from_slice(&self.probe);
                self.map_to(level, level.orbit[next], &mut images);
                map_through(generator, &mut images);
                if !self.sifts_away(&mut images, index) {
                    return self.residue(
                        generator.after(&self.representative(level, level.orbit[next])),
                        index,
                    );
                }
            }
        }
        None
    }
}
