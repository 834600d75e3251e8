//! Colourings by a quandle with a table, by backtracking on the seeds of a [`Plan`](super::plan::Plan).
//!
//! Automorphisms permute the colourings, so to count them it is enough to colour the first seeds up to Aut. A state sum
//! may use only LMlt, which also keeps the weights.

use std::collections::BTreeMap;
use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::OnceLock;

use num_bigint::BigInt;

use super::Link;
use super::orbit_tree::OrbitTree;
use super::plan::Stage;
use crate::algebra::homology::Component;
use crate::algebra::{Cocycle, Point, Quandle};
use crate::control::checkpoint;
use crate::memory;

/// So many seeds are coloured up to symmetry. A product of that many orbit sizes fits 64 bits.
const SYMMETRIC_SEEDS: usize = 4;

/// For a larger quandle, the search for Aut may cost more than it saves, and LMlt is used.
const LARGEST_WITH_AUT: usize = 256;

/// What colouring needs of a quandle, kept with its table.
#[derive(Debug)]
pub(crate) struct Palette {
    order: usize,
    /// The table of x * y, and after it that of x \ y.
    operations: Vec<Point>,
    under_aut: OnceLock<OrbitTree>,
    under_lmlt: OnceLock<OrbitTree>,
}

impl Quandle {
    #[inline]
    fn palette(&self) -> &Palette {
        self.cache()
            .palette
            .get_or_init(|| Box::new(Palette::new(self)))
    }
}

impl Palette {
    fn new(q: &Quandle) -> Palette {
        memory::require::<Point>(2 * q.cells().len());
        Palette {
            order: q.order(),
            operations: [q.cells(), q.dual().cells()].concat(),
            under_aut: OnceLock::new(),
            under_lmlt: OnceLock::new(),
        }
    }

    fn under_lmlt(&self, q: &Quandle) -> &OrbitTree {
        self.under_lmlt
            .get_or_init(|| OrbitTree::new(q.lmlt().clone()))
    }

    fn under_automorphisms(&self, q: &Quandle) -> &OrbitTree {
        if q.order() > LARGEST_WITH_AUT {
            return self.under_lmlt(q);
        }
        self.under_aut.get_or_init(|| OrbitTree::new(q.aut()))
    }

    /// Gives the seed a colour, and follows the steps as long as their checks hold.
    #[inline]
    fn passes(&self, stage: &Stage, colour: Point, colours: &mut [Point]) -> bool {
        colours[stage.seed] = colour;
        for step in &stage.steps {
            let row = usize::from(step.divides) * self.order + usize::from(colours[step.over]);
            let forced = self.operations[row * self.order + usize::from(colours[step.from])];
            if !step.is_check {
                colours[step.result] = forced;
            } else if colours[step.result] != forced {
                return false;
            }
        }
        true
    }

    /// Visits the colourings of some stages up to symmetry, each with the size of its orbit on the first seeds.
    fn walk(
        &self,
        stages: &[Stage],
        symmetries: &OrbitTree,
        colours: &mut [Point],
        visit: impl FnMut(&[Point], u64) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        Walk {
            palette: self,
            stages,
            colours,
            visit,
        }
        .go_on(0, Some(symmetries), 1)
    }

    /// Moves to the first way to complete some stages or, if `resumes`, to the one after that in `colours`.
    fn advance(&self, stages: &[Stage], colours: &mut [Point], resumes: bool) -> bool {
        let Some(last) = stages.len().checked_sub(1) else {
            return !resumes;
        };
        let (mut level, mut untried) = match resumes {
            true => (last, colours[stages[last].seed] + 1),
            false => (0, 0),
        };
        loop {
            let stage = &stages[level];
            let is_found =
                (untried..self.order as Point).any(|colour| self.passes(stage, colour, colours));
            if is_found && level == last {
                return true;
            }
            if !is_found && level == 0 {
                return false;
            }
            checkpoint();
            (level, untried) = match is_found {
                true => (level + 1, 0),
                false => (level - 1, colours[stages[level - 1].seed] + 1),
            };
        }
    }
}

/// A walk through colourings that stand for all others, each with the number of those that it stands for.
struct Walk<'a, F> {
    palette: &'a Palette,
    stages: &'a [Stage],
    colours: &'a mut [Point],
    visit: F,
}

impl<F: FnMut(&[Point], u64) -> ControlFlow<()>> Walk<'_, F> {
    /// `symmetries` fix the colours of the seeds before this level.
    fn go_on(
        &mut self,
        level: usize,
        symmetries: Option<&OrbitTree>,
        copies: u64,
    ) -> ControlFlow<()> {
        let stages = &self.stages[level..];
        if let (Some(tree), Some(stage)) = (symmetries, stages.first()) {
            checkpoint();
            let uses_stabilisers = stages.len() > 1 && level + 1 < SYMMETRIC_SEEDS;
            for branch in &tree.branches {
                if self.palette.passes(stage, branch.point, self.colours) {
                    let below = if uses_stabilisers {
                        tree.below(branch)
                    } else {
                        None
                    };
                    self.go_on(level + 1, below, copies * branch.orbit_size)?;
                }
            }
            return Continue(());
        }
        let mut resumes = false;
        while self.palette.advance(stages, self.colours, resumes) {
            (self.visit)(self.colours, copies)?;
            resumes = true;
        }
        Continue(())
    }
}

impl Link {
    /// The number of colourings, the constant ones included.
    pub fn coloring_count(&self, q: &Quandle) -> BigInt {
        let (plan, palette) = (self.plan(), q.palette());
        let symmetries = palette.under_automorphisms(q);
        let mut colours = vec![0; plan.arc_count];
        let count_of_piece = |stages: &[Stage]| {
            let mut count: u128 = 0;
            _ = palette.walk(stages, symmetries, &mut colours, |_, copies| {
                count += u128::from(copies);
                Continue(())
            });
            BigInt::from(count)
        };
        let pieces = plan.pieces.iter().map(|piece| &plan.stages[piece.clone()]);
        pieces
            .map(count_of_piece)
            .reduce(|a, b| a * b)
            .expect("a link has a component")
    }

    /// Whether some colouring is not constant.
    pub fn is_colorable(&self, q: &Quandle) -> bool {
        let (plan, palette) = (self.plan(), q.palette());
        let mut colours = vec![0; plan.arc_count];
        let stop_unless_constant =
            |colours: &[Point], _| match colours.iter().all(|&x| x == colours[0]) {
                true => Continue(()),
                false => Break(()),
            };
        let symmetries = palette.under_automorphisms(q);
        palette
            .walk(&plan.stages, symmetries, &mut colours, stop_unless_constant)
            .is_break()
    }

    /// Every colouring, as the colours of the arcs. Their sequence may differ between releases.
    pub fn colorings<'a>(&'a self, q: &'a Quandle) -> impl Iterator<Item = Vec<usize>> + 'a {
        let (plan, palette) = (self.plan(), q.palette());
        let mut colours = vec![0; plan.arc_count];
        let next = move |index: u64| {
            let is_found = palette.advance(&plan.stages, &mut colours, index > 0);
            is_found.then(|| colours.iter().map(|&x| usize::from(x)).collect())
        };
        (0..).map_while(next).fuse()
    }

    /// The arcs whose colours determine a colouring.
    pub(crate) fn seeds(&self) -> impl Iterator<Item = usize> + '_ {
        self.plan().stages.iter().map(|stage| stage.seed)
    }

    /// The cocycle invariant: each weight that occurs, by its coordinates, with its number of colourings. A positive
    /// crossing with the over-arc x weighs c(x, in), and a negative one −c(x, out).
    pub fn state_sum(&self, c: &Cocycle) -> Vec<(Vec<BigInt>, BigInt)> {
        let q = c.quandle();
        let (plan, palette) = (self.plan(), q.palette());
        let mut colours = vec![0; plan.arc_count];
        let mut counts: BTreeMap<Vec<u32>, u128> = BTreeMap::new();
        let weight_in = |component: &Component, colours: &[Point]| {
            let mut weight = 0;
            for (crossing, relation) in plan.relations.iter().enumerate() {
                let [x, y] = [relation.over, relation.source].map(|arc| usize::from(colours[arc]));
                let value = component.values[x * q.order() + y];
                weight = match self.is_positive(crossing) {
                    true => component.add(weight, value),
                    false => component.subtract(weight, value),
                };
            }
            weight
        };
        _ = palette.walk(
            &plan.stages,
            palette.under_lmlt(q),
            &mut colours,
            |colours, copies| {
                let weight = c
                    .components()
                    .iter()
                    .map(|component| weight_in(component, colours));
                *counts.entry(weight.collect()).or_default() += u128::from(copies);
                Continue(())
            },
        );
        let widened = |(weight, count): (Vec<u32>, u128)| {
            (weight.into_iter().map(BigInt::from).collect(), count.into())
        };
        counts.into_iter().map(widened).collect()
    }
}
