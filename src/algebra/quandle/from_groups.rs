//! Conjugation, core and coset quandles of permutation groups. Each comes with the permutations that name its elements.

use rustc_hash::FxHashMap;

use super::Quandle;
use crate::algebra::{LimitExceeded, Perm, PermGroup};
use crate::control::checkpoint;
use crate::limits::TABLE_ORDER;

/// The orbit of some permutation under an action of a group, in increasing order.
struct Orbit<K> {
    members: Vec<Perm>,
    index: FxHashMap<Perm, usize>,
    /// Maps the permutations that stand for one member to the same value.
    key: K,
}

impl<K: Fn(&Perm) -> Perm> Orbit<K> {
    fn new(group: &PermGroup, start: Perm, act: Action, key: K) -> Result<Orbit<K>, LimitExceeded> {
        let mut index: FxHashMap<Perm, usize> = FxHashMap::from_iter([(key(&start), 0)]);
        let (mut members, mut next) = (vec![start], 0);
        while next < members.len() {
            checkpoint();
            for generator in group.generators() {
                let image = act(generator, &members[next]);
                if index.insert(key(&image), 0).is_none() {
                    members.push(image);
                }
            }
            TABLE_ORDER.allow(members.len())?;
            next += 1;
        }
        members.sort_unstable();
        index.extend(
            members
                .iter()
                .enumerate()
                .map(|(i, member)| (key(member), i)),
        );
        Ok(Orbit {
            members,
            index,
            key,
        })
    }

    fn permuted_by(&self, map: impl Fn(&Perm) -> Perm) -> Perm {
        Perm::from_images(
            self.members
                .iter()
                .inspect(|_| checkpoint())
                .map(|y| self.index[&(self.key)(&map(y))]),
        )
    }

    /// `symmetry` is an action of the group by automorphisms of `op`.
    fn quandle(
        self,
        group: &PermGroup,
        symmetry: Action,
        op: impl Fn(&Perm, &Perm) -> Perm,
    ) -> (Quandle, Vec<Perm>) {
        let automorphisms: Vec<Perm> = group
            .generators()
            .iter()
            .map(|g| self.permuted_by(|y| symmetry(g, y)))
            .collect();
        let row = |x: usize| self.permuted_by(|y| op(&self.members[x], y));
        (
            Quandle::from_symmetries(self.members.len(), &automorphisms, row),
            self.members,
        )
    }
}

type Action = fn(&Perm, &Perm) -> Perm;

fn conjugate(g: &Perm, x: &Perm) -> Perm {
    x.conjugated_by(g)
}

fn whole(group: &PermGroup) -> Result<Orbit<impl Fn(&Perm) -> Perm>, LimitExceeded> {
    TABLE_ORDER.check(&group.order())?;
    Orbit::new(
        group,
        Perm::identity(group.degree()),
        Perm::after,
        Perm::clone,
    )
}

/// The group under x * y = x y x⁻¹.
pub(crate) fn conjugation(group: &PermGroup) -> Result<(Quandle, Vec<Perm>), LimitExceeded> {
    Ok(whole(group)?.quandle(group, conjugate, conjugate))
}

/// The conjugacy class of a member, found without listing the group.
pub(crate) fn conjugacy_class(
    group: &PermGroup,
    member: Perm,
) -> Result<(Quandle, Vec<Perm>), LimitExceeded> {
    Ok(Orbit::new(group, member, conjugate, Perm::clone)?.quandle(group, conjugate, conjugate))
}

/// The group under x * y = x y⁻¹ x.
pub(crate) fn core(group: &PermGroup) -> Result<(Quandle, Vec<Perm>), LimitExceeded> {
    Ok(whole(group)?.quandle(group, Perm::after, |x, y| x.after(&y.inverse()).after(x)))
}

/// The left cosets of a subgroup under xH * yH = x g x⁻¹ y g⁻¹ H, where g normalises the group and centralises H.
pub(crate) fn cosets(
    group: &PermGroup,
    subgroup: &PermGroup,
    g: &Perm,
) -> Result<(Quandle, Vec<Perm>), LimitExceeded> {
    TABLE_ORDER.check(&(group.order() / subgroup.order()))?;
    let orbit = Orbit::new(
        group,
        Perm::identity(group.degree()),
        Perm::after,
        |x: &Perm| subgroup.chain().coset_key(x),
    )?;
    Ok(orbit.quandle(group, Perm::after, |x, y| {
        x.after(&x.inverse().after(y).conjugated_by(g))
    }))
}
