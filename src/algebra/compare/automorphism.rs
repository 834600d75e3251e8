//! Automorphisms that are stored by the points they move. A rack with many like orbits has many that move few.

use crate::algebra::{Perm, Point, Rack};
use crate::control::checkpoint;

/// A permutation, as the pairs (x, image) with x ≠ image.
#[derive(Debug)]
pub(super) struct SparsePerm(Vec<(Point, Point)>);

impl SparsePerm {
    /// From pairs (x, image), among which fixed points may occur.
    pub(super) fn from_pairs(pairs: impl Iterator<Item = (Point, Point)>) -> SparsePerm {
        SparsePerm(pairs.filter(|(x, image)| x != image).collect())
    }

    pub(super) fn from_images(images: &[Point]) -> SparsePerm {
        SparsePerm::from_pairs((0..).zip(images.iter().copied()))
    }

    /// Each moved point with its image.
    #[inline]
    pub(super) fn moves(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        let pairs = self.0.iter();
        pairs.map(|&(x, image)| (x as usize, image as usize))
    }

    pub(super) fn to_perm(&self, degree: usize) -> Perm {
        checkpoint();
        let mut images: Vec<Point> = (0..degree as Point).collect();
        for &(x, image) in &self.0 {
            images[x as usize] = image;
        }
        Perm::from_points(images)
    }
}

/// The permutation α with these images, if it is an automorphism.
///
/// Only products with a moved factor need a check. For let α fix x, and let α(x * y) = x * α(y) for all moved y. Then
/// L_x permutes the moved elements, and so the fixed ones too, and for a fixed y both sides are x * y.
pub(super) fn as_automorphism(q: &Rack, images: &[Point]) -> Option<SparsePerm> {
    let alpha = SparsePerm::from_images(images);
    for x in 0..q.order() {
        checkpoint();
        let row = q.row(x);
        let row_of_image = q.row(images[x] as usize);
        let respects_product =
            |y: usize| images[row[y] as usize] == row_of_image[images[y] as usize];
        let is_fixed = images[x] as usize == x;
        let respects_row = if is_fixed {
            alpha.moves().all(|(y, _)| respects_product(y))
        } else {
            (0..q.order()).all(respects_product)
        };
        if !respects_row {
            return None;
        }
    }
    Some(alpha)
}
