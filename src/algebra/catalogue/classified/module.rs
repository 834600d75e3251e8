//! A module (D, t), with F = ker φ and C = D/φD.

use std::rc::Rc;

use super::group::{Map, Set, SmallGroup, members, set_of, size};

/// An abelian group D with an automorphism t. The classes in C are numbered from 0, in the order of their least members.
#[derive(Debug)]
pub(super) struct Module {
    pub(super) group: Rc<SmallGroup>,
    pub(super) t: Map,
    pub(super) phi: Map,
    /// F, which is as large as C.
    pub(super) fixed: Set,
    /// φD.
    pub(super) phi_image: Set,
    /// The class of each element.
    pub(super) class_of: Map,
    /// The least element of each class.
    pub(super) lifts: Map,
}

impl Module {
    pub(super) fn new(group: &Rc<SmallGroup>, t: Map) -> Module {
        let elements = 0..group.order();
        let phi: Map = elements.clone().map(|x| group.subtract(x, t[x])).collect();
        let fixed = set_of(elements.clone().filter(|&x| phi[x] == 0));
        let phi_image = set_of(phi.iter().copied());

        let mut class_of = vec![0; group.order()];
        let mut lifts = Vec::new();
        let mut unclassified = group.whole();
        while let Some(lift) = members(unclassified).next() {
            let class = group.coset(phi_image, lift);
            for x in members(class) {
                class_of[x] = lifts.len();
            }
            lifts.push(lift);
            unclassified &= !class;
        }
        Module {
            group: group.clone(),
            t,
            phi,
            fixed,
            phi_image,
            class_of,
            lifts,
        }
    }

    /// |C|.
    pub(super) fn class_count(&self) -> usize {
        self.lifts.len()
    }

    /// The weight |F : S| of an orbit with this stabiliser.
    pub(super) fn weight(&self, stabiliser: Set) -> usize {
        size(self.fixed) / size(stabiliser)
    }

    /// The sum of the weights in a quandle of this order, which |φD| must divide.
    pub(super) fn total_weight(&self, order: usize) -> usize {
        order / size(self.phi_image)
    }

    /// The permutation of C that an automorphism induces.
    pub(super) fn on_classes(&self, automorphism: &[usize]) -> Map {
        let image = |&lift: &usize| self.class_of[automorphism[lift]];
        self.lifts.iter().map(image).collect()
    }

    /// Every translation of C.
    pub(super) fn translations(&self) -> Vec<Map> {
        let translation = |&shift: &usize| {
            let image = |&lift: &usize| self.class_of[self.group.add(lift, shift)];
            self.lifts.iter().map(image).collect()
        };
        self.lifts.iter().map(translation).collect()
    }

    /// Whether the differences of these classes generate C.
    pub(super) fn is_spanned_by(&self, classes: Set) -> bool {
        let first = self.lifts[classes.trailing_zeros() as usize];
        let mut span = self.phi_image;
        for class in members(classes) {
            let difference = self.group.subtract(self.lifts[class], first);
            span = self.group.join(span, difference);
        }
        span == self.group.whole()
    }
}
