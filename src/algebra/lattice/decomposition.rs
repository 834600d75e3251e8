//! Whether a rack is a subdirect or a direct product of smaller ones.

use std::cmp::Reverse;

use super::congruence_closure::CongruenceClosure;
use crate::algebra::{Partition, Rack};

impl Rack {
    /// The least congruence other than 0, or else two congruences other than 0 whose meet is 0. The rack has more
    /// than one element.
    ///
    /// Each congruence other than 0 contains a principal one, so this is the meet of those.
    pub(crate) fn monolith(&self) -> Result<Partition, [Partition; 2]> {
        let mut least = Partition::whole(self.order());
        for principal in self.principal_congruences(self.orbits()) {
            let meet = least.meet(&principal);
            if meet.block_count() == self.order() {
                return Err([least, principal]);
            }
            least = meet;
        }
        Ok(least)
    }

    /// Congruences α and β other than 0 and 1, such that Q is the product of Q/α and Q/β.
    ///
    /// That holds exactly if their meet is 0, and their blocks have sizes d and n/d.
    pub(crate) fn direct_factors(&self) -> Option<[Partition; 2]> {
        let n = self.order();
        let orbit_sizes = self.orbits().block_sizes();
        let mut elements: Vec<usize> = (0..n).collect();
        // The elements of large orbits have the fewest choices, so a wrong size fails soonest on them.
        elements.sort_by_key(|&x| Reverse(orbit_sizes[self.orbits().block_of(x)]));
        (2..=n.isqrt())
            .filter(|&d| n.is_multiple_of(d))
            .find_map(|d| {
                let mut search = FactorSearch {
                    elements: &elements,
                    block_sizes: [d, n / d],
                    congruences: [CongruenceClosure::new(self), CongruenceClosure::new(self)],
                    excluded: Vec::new(),
                };
                search.complete()
            })
    }
}

/// Whether α (side 0) or β (side 1) relates x and y.
#[derive(Clone, Copy)]
struct Choice {
    side: usize,
    x: usize,
    y: usize,
}

enum State {
    Done([Partition; 2]),
    DeadEnd,
    Open(Choice),
}

/// Grows α and β by backtracking, until their blocks have the given sizes.
struct FactorSearch<'a> {
    elements: &'a [usize],
    block_sizes: [usize; 2],
    congruences: [CongruenceClosure<'a>; 2],
    /// The pairs that have been tried, and so must stay unrelated.
    excluded: Vec<Choice>,
}

impl FactorSearch<'_> {
    fn complete(&mut self) -> Option<[Partition; 2]> {
        let excluded_before = self.excluded.len();
        loop {
            let choice = match self.state() {
                State::Done(factors) => return Some(factors),
                State::DeadEnd => break,
                State::Open(choice) => choice,
            };
            let mark = self.congruences[choice.side].mark();
            self.congruences[choice.side].relate(choice.x, choice.y);
            if let Some(factors) = self.complete() {
                return Some(factors);
            }
            self.congruences[choice.side].roll_back(mark);
            self.excluded.push(choice);
        }
        self.excluded.truncate(excluded_before);
        None
    }

    fn state(&self) -> State {
        let partitions = [0, 1].map(|side| self.congruences[side].partition());
        let sizes = [0, 1].map(|side| partitions[side].block_sizes());
        let size_at = |side: usize, x: usize| sizes[side][partitions[side].block_of(x)];

        let has_large_block = (0..2).any(|side| {
            sizes[side]
                .iter()
                .any(|&size| size > self.block_sizes[side])
        });
        let has_excluded_pair = self
            .excluded
            .iter()
            .any(|pair| partitions[pair.side].related(pair.x, pair.y));
        if has_large_block
            || has_excluded_pair
            || partitions[0].meet(&partitions[1]).related_pair().is_some()
        {
            return State::DeadEnd;
        }

        let mut places = self.elements.iter().flat_map(|&x| [(0, x), (1, x)]);
        let Some((side, x)) = places.find(|&(side, x)| size_at(side, x) < self.block_sizes[side])
        else {
            return State::Done(partitions);
        };

        // The block of x cannot take a block that was excluded, nor one that the other side already ties to it.
        let (this, other) = (&partitions[side], &partitions[1 - side]);
        let mut is_tied = vec![false; other.block_count()];
        for &z in self.elements.iter().filter(|&&z| this.related(x, z)) {
            is_tied[other.block_of(z)] = true;
        }
        let mut is_barred = vec![false; this.block_count()];
        for &z in self
            .elements
            .iter()
            .filter(|&&z| is_tied[other.block_of(z)])
        {
            is_barred[this.block_of(z)] = true;
        }
        for pair in self
            .excluded
            .iter()
            .filter(|pair| pair.side == side && this.related(pair.x, x))
        {
            is_barred[this.block_of(pair.y)] = true;
        }
        let fits = |y: usize| size_at(side, x) + size_at(side, y) <= self.block_sizes[side];
        match self
            .elements
            .iter()
            .find(|&&y| !is_barred[this.block_of(y)] && fits(y))
        {
            Some(&y) => State::Open(Choice { side, x, y }),
            None => State::DeadEnd,
        }
    }
}
