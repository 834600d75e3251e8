//! The small abelian groups that can be fibres, and the ways to make up an order from them.

use std::rc::Rc;

use crate::algebra::AbelianGroup;
use crate::algebra::abelian::{AbelianGroups, Hom, Homs, ListedGroup, small};
use crate::algebra::quandle::MeshData;
use crate::control::checkpoint;
use crate::limits::MEDIAL_CATALOGUE_ORDER;

/// A set of elements of a fibre, with a bit for each position.
pub(super) type Subset = u32;

const _: () = assert!(MEDIAL_CATALOGUE_ORDER.max < Subset::BITS as usize);

pub(super) fn subset(elements: impl IntoIterator<Item = usize>) -> Subset {
    elements.into_iter().fold(0, |set, a| set | (1 << a))
}

pub(super) fn is_within(inner: Subset, outer: Subset) -> bool {
    inner & !outer == 0
}

/// An abelian group, with all its subgroups and automorphisms.
pub(super) struct Fibre {
    pub(super) group: AbelianGroup,
    pub(super) listed: ListedGroup,
    /// Each comes after those that it contains, so the whole group is last.
    pub(super) subgroups: Vec<Subset>,
    /// Each as the list of its values.
    pub(super) automorphisms: Vec<Vec<usize>>,
}

impl Fibre {
    fn new(group: AbelianGroup) -> Fibre {
        let listed = ListedGroup::of(&group);
        let whole = subset(0..listed.order);
        let subgroups = (1..=whole).filter(|&set| is_subgroup(&listed, set));
        let endomorphisms = homs(&group, &group).into_iter().map(|map| map.values);
        let is_onto = |values: &Vec<usize>| subset(values.iter().copied()) == whole;
        Fibre {
            subgroups: subgroups.collect(),
            automorphisms: endomorphisms.filter(is_onto).collect(),
            group,
            listed,
        }
    }

    pub(super) fn order(&self) -> usize {
        self.listed.order
    }

    pub(super) fn is_generated_by(&self, elements: Subset) -> bool {
        let proper = &self.subgroups[..self.subgroups.len() - 1];
        !proper.iter().any(|&subgroup| is_within(elements, subgroup))
    }
}

/// For a set that is not empty.
fn is_subgroup(group: &ListedGroup, set: Subset) -> bool {
    let has = |a: usize| is_within(subset([a]), set);
    let members = || (0..group.order).filter(|&a| has(a));
    members().all(|a| members().all(|b| has(group.add(a, b))))
}

/// A homomorphism with the list of its values.
pub(super) struct Map {
    pub(super) hom: Hom,
    pub(super) values: Vec<usize>,
}

impl Map {
    pub(super) fn image(&self) -> Subset {
        subset(self.values.iter().copied())
    }
}

/// Every homomorphism between two fibres.
pub(super) fn homs(source: &AbelianGroup, target: &AbelianGroup) -> Vec<Map> {
    let all = Homs::new(source, target).expect("the order is small");
    let map = |index: usize| {
        let hom = Hom::new(source, target, all.get(&index.into())).expect("it is a homomorphism");
        let values = ListedGroup::tabulate(&hom);
        Map { hom, values }
    };
    (0..small(&all.count())).map(map).collect()
}

/// A *shape* is the list of the fibres of a mesh, the largest first. Isomorphic fibres are adjacent, and share one `Rc`.
pub(super) type Shape = Vec<Rc<Fibre>>;

/// The mesh on these fibres whose homomorphisms and constants are all zero.
pub(super) fn zero_mesh(shape: &Shape) -> MeshData {
    let groups: Vec<AbelianGroup> = shape.iter().map(|fibre| fibre.group.clone()).collect();
    MeshData::new(&groups).expect("the order is small")
}

/// Every multiset of abelian groups whose orders add up to this one.
pub(super) fn shapes(order: usize) -> Vec<Shape> {
    let mut fibres = Vec::new();
    for size in (1..=order).rev() {
        let groups = AbelianGroups::of_orders(&[size.into()]).expect("the order is small");
        for index in 0..small(&groups.count()) {
            checkpoint();
            fibres.push(Rc::new(Fibre::new(groups.get(&index.into()))));
        }
    }
    shapes_from(&fibres, order)
}

fn shapes_from(fibres: &[Rc<Fibre>], order: usize) -> Vec<Shape> {
    if order == 0 {
        return vec![Shape::new()];
    }
    let mut shapes = Vec::new();
    for (index, first) in fibres.iter().enumerate() {
        if first.order() > order {
            continue;
        }
        for mut shape in shapes_from(&fibres[index..], order - first.order()) {
            shape.insert(0, first.clone());
            shapes.push(shape);
        }
    }
    shapes
}
