//! Schreier trees: an orbit, with a short word for a coset representative at each of its points.

use crate::algebra::Point;
use crate::algebra::group::Perm;
use crate::control::checkpoint;

/// A tree gets extra labels rather than grow deeper than this, which bounds the cost of a sift.
const MAX_DEPTH: u8 = 8;
/// The depth recorded for a point that is not in the tree.
const OUTSIDE: u8 = u8::MAX;

/// A permutation that labels edges. The trees of a chain share one list of labels, and refer to them by index.
#[derive(Clone, Debug)]
pub(super) struct Label {
    pub(super) perm: Perm,
    pub(super) inverse: Perm,
}

/// Replaces each of the points by its image. If they are images under g, they become the images under perm · g.
#[inline]
pub(super) fn map_through(perm: &Perm, points: &mut [Point]) {
    let images = perm.points();
    for x in points {
        *x = images[*x as usize];
    }
}

/// A tree on the orbit of its root. The *representative* u_x of a point x is the product of the labels on the path to
/// x, and takes the root to x. The tree only grows, so a representative never changes.
#[derive(Clone, Debug)]
pub(super) struct SchreierTree {
    /// The points in the order in which they were reached, the root first.
    orbit: Vec<Point>,
    /// The labels that its edges may have.
    label_indices: Vec<usize>,
    /// For each point, the label that leads to it from its parent.
    edge: Vec<u32>,
    depth: Vec<u8>,
}

impl SchreierTree {
    pub(super) fn new(degree: usize, root: Point) -> SchreierTree {
        let mut depth = vec![OUTSIDE; degree];
        depth[root as usize] = 0;
        SchreierTree {
            orbit: vec![root],
            label_indices: Vec::new(),
            edge: vec![0; degree],
            depth,
        }
    }

    #[inline]
    pub(super) fn root(&self) -> Point {
        self.orbit[0]
    }

    #[inline]
    pub(super) fn orbit(&self) -> &[Point] {
        &self.orbit
    }

    #[inline]
    pub(super) fn contains(&self, x: Point) -> bool {
        self.depth[x as usize] != OUTSIDE
    }

    /// The points at the greatest depth allowed. Only from these can a label lead out of the tree.
    pub(super) fn deepest_points(&self) -> impl Iterator<Item = Point> + '_ {
        let points = self.orbit.iter().copied();
        points.filter(|&x| self.depth[x as usize] == MAX_DEPTH)
    }

    #[inline]
    fn label_into<'a>(&self, labels: &'a [Label], x: Point) -> &'a Label {
        &labels[self.edge[x as usize] as usize]
    }

    /// Turns images under g into images under u_x g.
    pub(super) fn multiply(&self, labels: &[Label], x: Point, images: &mut [Point]) {
        if x == self.root() {
            return;
        }
        let label = self.label_into(labels, x);
        let parent = label.inverse.points()[x as usize];
        self.multiply(labels, parent, images);
        map_through(&label.perm, images);
    }

    /// Turns images under g into images under u_x⁻¹ g, where x = `images[index]` is in the tree.
    #[inline]
    pub(super) fn divide(&self, labels: &[Label], index: usize, images: &mut [Point]) {
        while images[index] != self.root() {
            let label = self.label_into(labels, images[index]);
            map_through(&label.inverse, images);
        }
    }

    /// Grows the tree breadth first with one more label, as far as the depth allows.
    pub(super) fn grow(&mut self, labels: &[Label], new_label: usize) {
        checkpoint();
        let old_labels = self.label_indices.len();
        let old_points = self.orbit.len();
        self.label_indices.push(new_label);
        let mut next = 0;
        while next < self.orbit.len() {
            let x = self.orbit[next] as usize;
            let depth = self.depth[x];
            // The old labels have been tried on the old points.
            let first_untried = if next < old_points { old_labels } else { 0 };
            next += 1;
            if depth == MAX_DEPTH {
                continue;
            }
            for &label in &self.label_indices[first_untried..] {
                let image = labels[label].perm.apply(x);
                if self.depth[image] == OUTSIDE {
                    self.depth[image] = depth + 1;
                    self.edge[image] = label as u32;
                    self.orbit.push(image as Point);
                }
            }
        }
    }
}
