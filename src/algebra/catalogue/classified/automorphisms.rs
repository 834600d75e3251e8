//! The group Aut(D, t), as a chain of stabilisers.

use super::group::{Map, Set, ZERO, has, members};
use super::module::Module;
use crate::control::checkpoint;

/// An injective homomorphism of modules, from a submodule of D into D.
#[derive(Clone)]
struct PartialMap<'a> {
    module: &'a Module,
    domain: Set,
    values: Map,
}

impl PartialMap<'_> {
    fn first_undefined(&self) -> Option<usize> {
        members(self.module.group.whole() & !self.domain).next()
    }

    /// The extension by x ↦ y, and so by tx ↦ ty and so on, if there is one.
    fn extended(&self, mut x: usize, mut y: usize) -> Option<Self> {
        let mut map = self.clone();
        while !has(map.domain, x) {
            map = map.extended_additively(x, y)?;
            x = self.module.t[x];
            y = self.module.t[y];
        }
        (map.values[x] == y).then_some(map)
    }

    /// The extension by x ↦ y to an injective homomorphism of groups, if there is one.
    fn extended_additively(mut self, x: usize, y: usize) -> Option<Self> {
        let group = &self.module.group;
        let old_domain = self.domain;
        let (mut multiple, mut its_value) = (x, y);
        while !has(old_domain, multiple) {
            for old in members(old_domain) {
                let value = group.add(self.values[old], its_value);
                if value == 0 {
                    return None;
                }
                let new = group.add(old, multiple);
                self.values[new] = value;
                self.domain |= 1 << new;
            }
            multiple = group.add(multiple, x);
            its_value = group.add(its_value, y);
        }
        (self.values[multiple] == its_value).then_some(self)
    }

    /// An automorphism that extends the map, found by backtracking.
    fn completed(self) -> Option<Map> {
        checkpoint();
        let Some(x) = self.first_undefined() else {
            return Some(self.values);
        };
        (1..self.values.len()).find_map(|y| self.extended(x, y)?.completed())
    }
}

/// Lists U_1, …, U_r such that each automorphism is u_1 ⋯ u_r in exactly one way. For generators x_1, …, x_r of the
/// module, U_i has one automorphism for each image of x_i under those that fix the earlier generators.
pub(super) fn transversals(module: &Module) -> Vec<Vec<Map>> {
    let order = module.group.order();
    let mut identity = PartialMap {
        module,
        domain: ZERO,
        values: vec![0; order],
    };
    let mut transversals = Vec::new();
    while let Some(x) = identity.first_undefined() {
        let sending_x_to = |y: usize| identity.extended(x, y)?.completed();
        transversals.push((1..order).filter_map(sending_x_to).collect());
        identity = identity.extended(x, x).expect("the identity extends");
    }
    transversals
}

/// |Aut(D, t)|.
pub(super) fn automorphism_count(module: &Module) -> usize {
    transversals(module).iter().map(Vec::len).product()
}

/// The composite that applies `inner` first.
pub(super) fn compose(outer: &[usize], inner: &[usize]) -> Map {
    inner.iter().map(|&x| outer[x]).collect()
}

/// Every product of one member of each list, as a map on so many points.
pub(super) fn products(lists: &[Vec<Map>], points: usize) -> Vec<Map> {
    let mut products: Vec<Map> = vec![(0..points).collect()];
    for list in lists {
        let mut longer = Vec::new();
        for product in &products {
            checkpoint();
            longer.extend(list.iter().map(|factor| compose(product, factor)));
        }
        products = longer;
    }
    products
}
