//! The two families, and the modules that their members can have.

use std::rc::Rc;

use super::conjugacy::conjugacy_classes;
use super::group::{Set, SmallGroup, ZERO, size};
use super::module::Module;
use crate::algebra::abelian::{AbelianGroups, ListedGroup, small};

/// A class of medial quandles in which |Dis| is at most the order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Family {
    /// The homomorphic images of affine quandles: every class occurs.
    AffineImages,
    /// The subquandles of affine quandles: every stabiliser is 0.
    QuasiAffine,
}

impl Family {
    pub(super) fn name(self) -> &'static str {
        match self {
            Family::AffineImages => "affine images",
            Family::QuasiAffine => "quasi-affine quandles",
        }
    }

    /// Modules, no two isomorphic and the smaller first, among which is that of each member of this order.
    pub(super) fn modules(self, order: usize) -> impl Iterator<Item = Module> {
        let may_be_dis_order = move |&dis_order: &usize| match self {
            Family::AffineImages => true,
            Family::QuasiAffine => order.is_multiple_of(dis_order),
        };
        (1..=order)
            .filter(may_be_dis_order)
            .flat_map(groups_of_order)
            .flat_map(modules_on)
            .filter(move |module| self.may_have(module, order))
    }

    /// A necessary condition for a member of this order to have this module.
    fn may_have(self, module: &Module, order: usize) -> bool {
        let classes = module.class_count();
        match self {
            Family::AffineImages => {
                let least_weight = classes + least_excess(module.fixed);
                order.is_multiple_of(size(module.phi_image))
                    && least_weight <= module.total_weight(order)
            }
            Family::QuasiAffine => {
                // C has a generator for each orbit but the first.
                let generators = (order / module.group.order() - 1) as u32;
                classes <= module.group.exponent().saturating_pow(generators)
            }
        }
    }

    /// The subgroups that may be stabilisers, the smaller first.
    pub(super) fn stabilisers(self, module: &Module) -> Vec<Set> {
        match self {
            Family::AffineImages => module.group.subgroups_between(ZERO, module.fixed),
            Family::QuasiAffine => vec![ZERO],
        }
    }

    /// A lower bound on the number of orbits.
    pub(super) fn fewest_orbits(self, module: &Module) -> usize {
        match self {
            Family::AffineImages => module.class_count(),
            Family::QuasiAffine => 1,
        }
    }
}

/// The *excess* of an orbit is its weight less 1. This bounds from below the total excess of stabilisers that meet a
/// subgroup M of F in 0. As M embeds into the product of the F/S, each prime factor p of |M| costs at least p − 1.
pub(super) fn least_excess(subgroup: Set) -> usize {
    let mut rest = size(subgroup);
    let mut excess = 0;
    let mut p = 2;
    while rest > 1 {
        if rest.is_multiple_of(p) {
            rest /= p;
            excess += p - 1;
        } else {
            p += 1;
        }
    }
    excess
}

fn groups_of_order(order: usize) -> impl Iterator<Item = SmallGroup> {
    let groups = AbelianGroups::of_orders(&[order.into()]).expect("the order is small");
    let indices = 0..small(&groups.count());
    indices.map(move |index| SmallGroup::new(ListedGroup::of(&groups.get(&index.into()))))
}

/// Two modules on D are isomorphic exactly if their t are conjugate in Aut(D).
fn modules_on(group: SmallGroup) -> impl Iterator<Item = Module> {
    let group = Rc::new(group);
    let identity = (0..group.order()).collect();
    let classes = conjugacy_classes(&Module::new(&group, identity));
    classes
        .into_iter()
        .map(move |class| Module::new(&group, class.representative))
}
