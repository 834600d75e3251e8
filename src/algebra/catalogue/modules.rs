//! The automorphisms t of a small abelian p-group D, with few that are conjugate. Conjugate ones make isomorphic
//! modules (D, t).

use rustc_hash::FxHashSet;

use crate::algebra::abelian::{ListedGroup, Partitions};
use crate::control::checkpoint;

/// An endomorphism, as the positions of the images of the standard generators.
pub(super) type Images = Vec<usize>;

/// Automorphisms with at most so many fixed points, among which is one from every conjugacy class of those.
pub(super) fn representatives(group: &ListedGroup, p: usize, most_fixed: usize) -> Vec<Images> {
    let is_vector_space = group.moduli.iter().all(|&modulus| modulus == p);
    if !is_vector_space {
        let all = automorphisms(group, &all_images(group), most_fixed);
        return thinned_by_conjugation(group, all);
    }
    // By the rational canonical form, every matrix is conjugate to a block-diagonal one with companion blocks.
    let mut matrices = Vec::new();
    for block_sizes in Partitions::of(group.rank() as u32) {
        let choices = companion_images(group, p, &block_sizes);
        matrices.extend(automorphisms(group, &choices, most_fixed));
    }
    matrices
}

/// For each generator, where an endomorphism may send it: to any element that the order of the generator kills.
fn all_images(group: &ListedGroup) -> Vec<Vec<usize>> {
    let killed_by = |order: usize| {
        let is_killed = |&x: &usize| (0..order).fold(0, |sum, _| group.add(sum, x)) == 0;
        (0..group.order).filter(is_killed).collect()
    };
    group.moduli.iter().map(|&order| killed_by(order)).collect()
}

/// For each basis vector, where a matrix with companion blocks of these sizes may send it. Within a block each goes to
/// the next, and the last to any vector in the span of the block.
fn companion_images(space: &ListedGroup, p: usize, block_sizes: &[u32]) -> Vec<Vec<usize>> {
    let basis: Vec<usize> = space.basis().collect();
    let mut choices: Vec<Vec<usize>> = Vec::new();
    for &size in block_sizes {
        let first = choices.len();
        let last = first + size as usize - 1;
        for &next in &basis[first + 1..=last] {
            choices.push(vec![next]);
        }
        // Coordinates are the digits of a position, and the last of the block is the least significant.
        let span = (0..p.pow(size)).map(|digits| digits * basis[last]);
        choices.push(span.collect());
    }
    choices
}

/// The automorphisms that send each generator to one of its `choices` and have at most so many fixed points, in
/// lexicographic order.
fn automorphisms(group: &ListedGroup, choices: &[Vec<usize>], most_fixed: usize) -> Vec<Images> {
    let mut search = Search {
        group,
        choices,
        most_fixed,
        images: vec![0; group.rank()],
        found: Vec::new(),
    };
    search.complete(group.rank(), &[0]);
    search.found.sort_unstable();
    search.found
}

/// Chooses the images from the last generator to the first, since the last generators span the first positions.
struct Search<'a> {
    group: &'a ListedGroup,
    choices: &'a [Vec<usize>],
    most_fixed: usize,
    images: Images,
    found: Vec<Images>,
}

impl Search<'_> {
    /// The first `open` generators have no image yet, and `values` lists t on the span of the others. A kernel or a
    /// fixed point in that span stays one, whatever is chosen later.
    fn complete(&mut self, open: usize, values: &[usize]) {
        checkpoint();
        let has_kernel = values[1..].contains(&0);
        if has_kernel || fixed_points(values) > self.most_fixed {
            return;
        }
        if open == 0 {
            self.found.push(self.images.clone());
            return;
        }
        let i = open - 1;
        let span_order = values.len() * self.group.moduli[i];
        let mut extended = values.to_vec();
        for &image in &self.choices[i] {
            self.images[i] = image;
            extended.truncate(values.len());
            // t(x + e_i) = t(x) + t(e_i).
            for x in 0..span_order - values.len() {
                extended.push(self.group.add(extended[x], image));
            }
            self.complete(i, &extended);
        }
    }
}

/// The number of fixed points of the map with these values.
pub(super) fn fixed_points(values: &[usize]) -> usize {
    (0..values.len()).filter(|&x| values[x] == x).count()
}

/// The first from each orbit under conjugation by the elementary automorphisms.
fn thinned_by_conjugation(group: &ListedGroup, automorphisms: Vec<Images>) -> Vec<Images> {
    let conjugators = Conjugator::elementary(group);
    let mut reached: FxHashSet<Images> = FxHashSet::default();
    let mut firsts = Vec::new();
    for first in automorphisms {
        if !reached.insert(first.clone()) {
            continue;
        }
        let mut pending = vec![first.clone()];
        while let Some(images) = pending.pop() {
            let t = group.extend(group, &images);
            for g in &conjugators {
                let conjugate = g.conjugate(&t);
                if !reached.contains(&conjugate) {
                    reached.insert(conjugate.clone());
                    pending.push(conjugate);
                }
            }
        }
        firsts.push(first);
    }
    firsts
}

/// An automorphism g, ready to conjugate by.
struct Conjugator {
    values: Vec<usize>,
    inverse: Images,
}

impl Conjugator {
    /// The *elementary* automorphisms change one entry of the identity matrix.
    fn elementary(group: &ListedGroup) -> Vec<Conjugator> {
        let identity: Images = group.basis().collect();
        let mut conjugators = Vec::new();
        for (i, choices) in all_images(group).into_iter().enumerate() {
            for image in choices {
                let change = group.digits(group.subtract(image, identity[i]));
                let changed_entries = change.iter().filter(|&&digit| digit != 0).count();
                if changed_entries == 1 {
                    let mut images = identity.clone();
                    images[i] = image;
                    conjugators.extend(Conjugator::new(group, &images));
                }
            }
        }
        conjugators
    }

    /// `None` if the endomorphism is not onto.
    fn new(group: &ListedGroup, images: &[usize]) -> Option<Conjugator> {
        let values = group.extend(group, images);
        let preimage = |y: usize| values.iter().position(|&value| value == y);
        let inverse = group.basis().map(preimage).collect::<Option<Images>>()?;
        Some(Conjugator { values, inverse })
    }

    /// g t g⁻¹, for the t with these values.
    fn conjugate(&self, t: &[usize]) -> Images {
        self.inverse.iter().map(|&x| self.values[t[x]]).collect()
    }
}
