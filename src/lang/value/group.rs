//! Permutation groups as values. Dis is kept as its quandle, which answers most questions without a stabiliser chain.

use std::rc::Rc;

use num_bigint::BigInt;

use super::permutation::Action;
use super::{Blocks, Domain, Permutation};
use crate::algebra::abelian::AffineMap;
use crate::algebra::{Aff, PermGroup};
use crate::formats::Labelled;
use crate::lang::failure::Result;

#[derive(Debug)]
pub(crate) enum Group {
    Dis(Rc<Labelled>),
    Given(Domain, PermGroup),
}

impl Group {
    pub(crate) fn domain(&self) -> Domain {
        match self {
            Group::Dis(q) => Domain::of(q),
            Group::Given(domain, _) => domain.clone(),
        }
    }

    pub(crate) fn perms(&self) -> Result<&PermGroup> {
        match self {
            Group::Dis(q) => Ok(q.table()?.dis()),
            Group::Given(_, group) => Ok(group),
        }
    }

    /// The `Aff` whose Dis this is: a group of translations.
    pub(crate) fn aff(&self) -> Option<&Aff> {
        if let Group::Dis(q) = self {
            q.form.aff()
        } else {
            None
        }
    }

    pub(crate) fn order(&self) -> Result<BigInt> {
        self.aff().map_or_else(
            || Ok(self.perms()?.order()),
            |aff| Ok(aff.dis().group.order().clone()),
        )
    }

    pub(crate) fn generators(&self) -> Result<Vec<Permutation>> {
        Ok(match self.aff() {
            Some(aff) => aff
                .dis()
                .basis()
                .into_iter()
                .map(|shift| {
                    Permutation::affine(self.domain(), AffineMap::translation(aff.group(), shift))
                })
                .collect(),
            None => self
                .perms()?
                .generators()
                .iter()
                .map(|perm| Permutation::new(self.domain(), perm.clone()))
                .collect(),
        })
    }

    /// The members are numbered from the identity.
    pub(crate) fn element(&self, index: &BigInt) -> Result<Permutation> {
        Ok(match self.aff() {
            Some(aff) => Permutation::affine(
                self.domain(),
                AffineMap::translation(aff.group(), aff.dis().element(index)),
            ),
            None => Permutation::new(self.domain(), self.perms()?.element(index)),
        })
    }

    pub(crate) fn contains(&self, perm: &Permutation) -> Result<bool> {
        if perm.is_identity() {
            return Ok(true);
        }
        let domain = self.domain();
        Ok(match (self.aff(), &perm.action) {
            (Some(aff), Action::Affine(map)) => {
                perm.domain.labels == domain.labels
                    && map
                        .shift_alone()
                        .is_some_and(|shift| aff.dis().preimage(shift).is_some())
            }
            _ => {
                let group = self.perms()?;
                perm.on(&domain).is_some_and(|perm| group.contains(&perm))
            }
        })
    }

    pub(crate) fn orbits(&self) -> Blocks {
        match self {
            Group::Dis(q) => Blocks::orbits(q),
            Group::Given(domain, group) => Blocks::new(domain.clone(), group.orbits()),
        }
    }

    /// `None` if this is a subgroup of the other.
    pub(super) fn generator_outside(&self, other: &Group) -> Result<Option<Permutation>> {
        for generator in self.generators()? {
            if !other.contains(&generator)? {
                return Ok(Some(generator));
            }
        }
        Ok(None)
    }

    pub(super) fn same_as(&self, other: &Group) -> Result<bool> {
        Ok(self.order()? == other.order()? && self.generator_outside(other)?.is_none())
    }
}
