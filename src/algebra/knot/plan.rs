//! An order in which to colour the arcs of a diagram.
//!
//! At a crossing, the colours of the over-arc and of one under-arc force that of the other. A *seed* is an arc whose
//! colour is chosen freely. Each seed multiplies the work by the order of the quandle, so few are sought. No choice made
//! here affects a result.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::link::Relation;
use crate::algebra::partition::UnionFind;
use crate::control::checkpoint;

/// A diagram with at most so many arcs is searched widely, and a larger one greedily.
const MOST_ARCS_FOR_WIDE_SEARCH: usize = 64;
/// So many sets of seeds of each size are kept in a wide search.
const WIDTH: usize = 12;
/// So many arcs are tried as the next seed.
const MOST_CANDIDATES: usize = 64;
/// So many checks of a stage compete to come first.
const CHECKS_COMPARED: usize = 8;

/// The colour of `result` is over * from, or over \ from.
#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    pub(super) over: usize,
    pub(super) from: usize,
    pub(super) result: usize,
    pub(super) divides: bool,
    /// The result has its colour already, which is to be compared.
    pub(super) is_check: bool,
}

/// A seed, and all that follows once it has a colour.
#[derive(Clone, Debug)]
pub(super) struct Stage {
    pub(super) seed: usize,
    pub(super) steps: Vec<Step>,
}

#[derive(Debug)]
pub(super) struct Plan {
    pub(super) arc_count: usize,
    pub(super) relations: Vec<Relation>,
    /// Between them, they use each crossing once.
    pub(super) stages: Vec<Stage>,
    /// The stages of each connected piece of the diagram, which can be coloured on its own.
    pub(super) pieces: Vec<std::ops::Range<usize>>,
}

/// What some seeds force.
#[derive(Clone)]
struct Progress {
    is_coloured: Vec<bool>,
    is_used: Vec<bool>,
    coloured_count: usize,
}

struct Planner<'a> {
    relations: &'a [Relation],
    /// The crossings at which each arc occurs.
    crossings_at: Vec<Vec<usize>>,
}

impl Plan {
    pub(super) fn new(arc_count: usize, relations: Vec<Relation>) -> Plan {
        let mut crossings_at = vec![Vec::new(); arc_count];
        let mut connected = UnionFind::new(arc_count);
        for (crossing, relation) in relations.iter().enumerate() {
            for arc in [relation.over, relation.source, relation.target] {
                crossings_at[arc].push(crossing);
                connected.union(arc, relation.over);
            }
        }
        let planner = Planner {
            relations: &relations,
            crossings_at,
        };
        let mut progress = Progress {
            is_coloured: vec![false; arc_count],
            is_used: vec![false; relations.len()],
            coloured_count: 0,
        };
        let mut arcs_by_piece = vec![Vec::new(); arc_count];
        for arc in 0..arc_count {
            arcs_by_piece[connected.find(arc)].push(arc);
        }
        let mut stages = Vec::new();
        let mut pieces = Vec::new();
        for arcs in arcs_by_piece.iter().filter(|arcs| !arcs.is_empty()) {
            let start = stages.len();
            for seed in planner.seeds(arcs, &progress) {
                let steps = with_early_check(planner.colour(seed, &mut progress));
                stages.push(Stage { seed, steps });
            }
            pieces.push(start..stages.len());
        }
        Plan {
            arc_count,
            relations,
            stages,
            pieces,
        }
    }
}

impl Planner<'_> {
    /// Few seeds for the arcs of a piece, by a beam search: only the sets that force the most arcs are enlarged.
    fn seeds(&self, arcs: &[usize], start: &Progress) -> Vec<usize> {
        let width = if arcs.len() <= MOST_ARCS_FOR_WIDE_SEARCH {
            WIDTH
        } else {
            1
        };
        let goal = start.coloured_count + arcs.len();
        let mut beam = vec![(Vec::new(), start.clone())];
        loop {
            // Each has the arcs coloured, the work before a check can fail, the place in the beam and the new seed.
            let mut trials = Vec::new();
            for (place, (_, progress)) in beam.iter_mut().enumerate() {
                checkpoint();
                for seed in self.candidates(arcs, progress) {
                    let steps = self.colour(seed, progress);
                    let count = progress.coloured_count;
                    let work = if count == goal {
                        earliest_check(&steps).len()
                    } else {
                        0
                    };
                    self.undo(seed, &steps, progress);
                    trials.push((Reverse(count), work, place, seed));
                }
            }
            trials.sort_unstable();

            let mut next = Vec::new();
            let mut seen = FxHashSet::default();
            for (Reverse(count), _, place, seed) in trials {
                let (mut seeds, mut progress) = beam[place].clone();
                seeds.push(seed);
                if count == goal {
                    return seeds;
                }
                self.colour(seed, &mut progress);
                if seen.insert(progress.is_coloured.clone()) {
                    next.push((seeds, progress));
                }
                if next.len() == width {
                    break;
                }
            }
            beam = next;
        }
    }

    /// Arcs without a colour. Those that meet a coloured one at a crossing come first.
    fn candidates(&self, arcs: &[usize], progress: &Progress) -> Vec<usize> {
        let has_coloured_arc = |&crossing: &usize| {
            let Relation {
                over,
                source,
                target,
            } = self.relations[crossing];
            [over, source, target]
                .iter()
                .any(|&arc| progress.is_coloured[arc])
        };
        let open = arcs
            .iter()
            .copied()
            .filter(|&arc| !progress.is_coloured[arc]);
        let (mut near, far): (Vec<usize>, Vec<usize>) =
            open.partition(|&arc| self.crossings_at[arc].iter().any(has_coloured_arc));
        near.extend(far);
        near.truncate(MOST_CANDIDATES);
        near
    }

    /// Colours a seed, and gives the steps that follow.
    fn colour(&self, seed: usize, progress: &mut Progress) -> Vec<Step> {
        let mut steps = Vec::new();
        let mut coloured = vec![seed];
        progress.is_coloured[seed] = true;
        let mut next = 0;
        while let Some(&arc) = coloured.get(next) {
            next += 1;
            for &crossing in &self.crossings_at[arc] {
                let Some(step) = self.step_at(crossing, progress) else {
                    continue;
                };
                progress.is_used[crossing] = true;
                if !step.is_check {
                    progress.is_coloured[step.result] = true;
                    coloured.push(step.result);
                }
                steps.push(step);
            }
        }
        progress.coloured_count += coloured.len();
        steps
    }

    fn undo(&self, seed: usize, steps: &[Step], progress: &mut Progress) {
        let forced = steps
            .iter()
            .filter(|step| !step.is_check)
            .map(|step| step.result);
        for arc in forced.chain([seed]) {
            progress.is_coloured[arc] = false;
            progress.coloured_count -= 1;
            for &crossing in &self.crossings_at[arc] {
                progress.is_used[crossing] = false;
            }
        }
    }

    /// The step that an unused crossing allows, if enough of its arcs are coloured.
    fn step_at(&self, crossing: usize, progress: &Progress) -> Option<Step> {
        let Relation {
            over,
            source,
            target,
        } = self.relations[crossing];
        let is_coloured = &progress.is_coloured;
        let divides = !is_coloured[source];
        let (from, result) = if divides {
            (target, source)
        } else {
            (source, target)
        };
        let is_ready = !progress.is_used[crossing] && is_coloured[over] && is_coloured[from];
        is_ready.then(|| Step {
            over,
            from,
            result,
            divides,
            is_check: is_coloured[result],
        })
    }
}

/// The indices, in increasing order, of the check that needs the fewest other steps, and of those steps.
fn earliest_check(steps: &[Step]) -> Vec<usize> {
    let with_prerequisites = |check: usize| {
        let Step {
            over, from, result, ..
        } = steps[check];
        let mut needed_arcs = FxHashSet::from_iter([over, from, result]);
        let mut indices = vec![check];
        for (index, step) in steps[..check].iter().enumerate().rev() {
            if !step.is_check && needed_arcs.contains(&step.result) {
                needed_arcs.extend([step.over, step.from]);
                indices.push(index);
            }
        }
        indices.reverse();
        indices
    };
    let checks = (0..steps.len()).filter(|&index| steps[index].is_check);
    let options = checks.take(CHECKS_COMPARED).map(with_prerequisites);
    options.min_by_key(Vec::len).unwrap_or_default()
}

/// Most colours of a seed fail the first check, so that should come after as few steps as possible.
fn with_early_check(steps: Vec<Step>) -> Vec<Step> {
    let early = earliest_check(&steps);
    let late = (0..steps.len()).filter(|index| early.binary_search(index).is_err());
    early
        .iter()
        .copied()
        .chain(late)
        .map(|index| steps[index])
        .collect()
}
