//! Generating sets of a rack.

use super::{Closure, Rack};
use crate::algebra::Point;

/// The generating set that is found by taking the elements in order.
#[derive(Debug)]
pub(super) struct Generators {
    of_quandle: Vec<Point>,
    /// Some of the former, whose translations generate LMlt.
    of_lmlt: Vec<Point>,
}

impl Rack {
    fn generators_in_order(&self) -> &Generators {
        self.cache().generators.get_or_init(|| {
            let whole = Closure::of(self, 0..self.order());
            let (of_quandle, of_lmlt) = whole.into_generators();
            Generators {
                of_quandle,
                of_lmlt,
            }
        })
    }

    /// A generating set: each element that the earlier ones do not generate.
    pub(crate) fn generators(&self) -> &[Point] {
        &self.generators_in_order().of_quandle
    }

    /// Elements whose translations generate LMlt. Every translation is conjugate in LMlt to one of theirs.
    pub(crate) fn lmlt_generators(&self) -> impl ExactSizeIterator<Item = usize> + Clone + '_ {
        let elements = &self.generators_in_order().of_lmlt;
        elements.iter().map(|&x| x as usize)
    }

    /// A generating set from which no element can be dropped, in increasing order. It is chosen greedily to be small,
    /// but need not be a smallest one.
    ///
    /// ```
    /// use qsh::algebra::Aff;
    ///
    /// assert_eq!(Aff::cyclic(8, 5)?.table()?.small_generating_set(), [0, 1, 2, 3]);
    /// # Ok::<(), qsh::algebra::Error>(())
    /// ```
    pub fn small_generating_set(&self) -> Vec<usize> {
        let mut closure = Closure::of(self, []);
        let mut chosen: Vec<usize> = Vec::new();
        while !closure.is_whole() {
            let x = self.best_next_generator(&mut closure);
            closure.add_generator(x);
            chosen.push(x);
        }
        for x in chosen.clone() {
            if self.is_redundant(x, &chosen) {
                chosen.retain(|&y| y != x);
            }
        }
        chosen.sort_unstable();
        chosen
    }

    /// The first of the elements that would enlarge a proper subrack the most. The closure is left as it was.
    fn best_next_generator(&self, closure: &mut Closure<'_>) -> usize {
        let old_size = closure.len();
        let mut best = 0;
        let mut best_size = 0;
        for x in 0..self.order() {
            if closure.contains(x) {
                continue;
            }
            closure.add_generator(x);
            let size = closure.len();
            closure.roll_back(old_size);
            if size == self.order() {
                return x;
            }
            if size > best_size {
                best = x;
                best_size = size;
            }
        }
        best
    }

    /// Whether the generators other than x still generate the rack.
    fn is_redundant(&self, x: usize, generators: &[usize]) -> bool {
        let others = generators.iter().copied().filter(|&y| y != x);
        // Every orbit needs a generator of its own, and that is quicker to test.
        let shares_its_orbit = others.clone().any(|y| self.orbits().related(x, y));
        shares_its_orbit && Closure::of(self, others).is_whole()
    }
}
