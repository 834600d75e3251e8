//! Permutations as values. A permutation moves labels, so two on different sets can still be multiplied and compared.

use std::cell::OnceCell;

use num_bigint::BigInt;

use super::{Domain, Value};
use crate::algebra::Perm;
use crate::algebra::abelian::{AffineMap, small};
use crate::formats::{Label, Labels};
use crate::lang::failure::Result;
use crate::limits::DEGREE;

#[derive(Clone, Debug)]
pub(crate) enum Action {
    Listed(Perm),
    /// On an `Aff` that is too large to list.
    Affine(AffineMap),
}

#[derive(Clone, Debug)]
pub(crate) struct Permutation {
    pub(crate) domain: Domain,
    pub(crate) action: Action,
    label: OnceCell<Label>,
}

impl Domain {
    /// The points 1 to n, or from 0 if that is among these labels; other labels are taken as they are.
    fn around(mut points: Vec<Label>) -> Domain {
        points.sort();
        points.dedup();
        let number = |label: &Label| {
            if let Label::Int(x) = label {
                usize::try_from(x).ok().filter(|&x| x < DEGREE.max)
            } else {
                None
            }
        };
        match (
            points.first().and_then(number),
            points.last().and_then(number),
        ) {
            (Some(least), Some(greatest)) => Domain::points(Labels::Numbers {
                start: least.min(1),
                len: greatest + 1 - least.min(1),
            }),
            _ => Domain::points(Labels::list(points)),
        }
    }

    /// A set on which all the permutations act: one of their own if that will do, a quandle by preference.
    pub(crate) fn common(perms: &[&Permutation]) -> Result<Domain> {
        let best = perms
            .iter()
            .map(|perm| &perm.domain)
            .rev()
            .max_by_key(|domain| (domain.owner.is_some(), domain.labels.len()));
        let mut points = Vec::new();
        for perm in perms {
            perm.listed()?;
        }
        if let Some(domain) =
            best.filter(|domain| perms.iter().all(|perm| perm.on(domain).is_some()))
        {
            return Ok(domain.clone());
        }
        for perm in perms {
            points.extend(
                perm.listed()?
                    .cycles()
                    .into_iter()
                    .flatten()
                    .map(|x| perm.domain.labels.at(x)),
            );
        }
        let domain = Domain::around(points);
        DEGREE.check(&domain.labels.len())?;
        Ok(domain)
    }
}

impl Permutation {
    fn with(domain: Domain, action: Action) -> Permutation {
        Permutation {
            domain,
            action,
            label: OnceCell::new(),
        }
    }

    pub(crate) fn new(domain: Domain, perm: Perm) -> Permutation {
        Permutation::with(domain, Action::Listed(perm))
    }

    pub(crate) fn affine(domain: Domain, map: AffineMap) -> Permutation {
        Permutation::with(
            domain,
            map.listed().map_or(Action::Affine(map), Action::Listed),
        )
    }

    /// The cycles are disjoint, and move no more points than the limit allows.
    pub(crate) fn from_cycles(cycles: Vec<Vec<Label>>) -> Permutation {
        let domain = Domain::around(cycles.concat());
        let position = |label: &Label| {
            small(
                &domain
                    .labels
                    .position(label)
                    .expect("the domain holds every point"),
            )
        };
        let cycles: Vec<Vec<usize>> = cycles
            .iter()
            .map(|cycle| cycle.iter().map(position).collect())
            .collect();
        let perm = Perm::from_cycles(small(&domain.labels.len()), &cycles);
        Permutation::new(domain, perm)
    }

    pub(crate) fn listed(&self) -> Result<&Perm> {
        match &self.action {
            Action::Listed(perm) => Ok(perm),
            Action::Affine(_) => Err(DEGREE
                .check(&self.domain.labels.len())
                .map_or_else(|limit| limit, |_| DEGREE.exceeded())
                .into()),
        }
    }

    pub(crate) fn label(&self) -> Result<&Label> {
        let perm = self.listed()?;
        Ok(self.label.get_or_init(|| self.domain.labels.name(perm)))
    }

    /// The same movement of labels within another set, if that has them.
    pub(crate) fn on(&self, domain: &Domain) -> Option<Perm> {
        let perm = self.listed().ok()?;
        if self.domain.labels == domain.labels {
            return Some(perm.clone());
        }
        let degree = DEGREE.check(&domain.labels.len()).ok()?;
        let position = |&x: &usize| {
            domain
                .labels
                .exact_position(&self.domain.labels.at(x))
                .map(|position| small(&position))
        };
        let cycles = perm
            .cycles()
            .iter()
            .map(|cycle| cycle.iter().map(position).collect())
            .collect::<Option<Vec<Vec<usize>>>>()?;
        Some(Perm::from_cycles(degree, &cycles))
    }

    pub(crate) fn apply_to(&self, x: &Value) -> Result<Value> {
        match (self.domain.position(x), &self.action) {
            (Ok(position), Action::Listed(perm)) => {
                Ok(self.domain.value(perm.apply(small(&position))))
            }
            (Ok(position), Action::Affine(map)) => Ok(self.domain.value(map.apply(&position))),
            // Like GAP's, a permutation of bare points fixes all the others.
            (Err(_), _) if self.domain.owner.is_none() && x.to_label().is_ok() => Ok(x.clone()),
            (Err(failure), _) => Err(failure),
        }
    }

    pub(crate) fn after(&self, first: &Permutation) -> Result<Permutation> {
        let action = match (&self.action, &first.action) {
            (Action::Affine(p), Action::Affine(q)) if self.domain.labels == first.domain.labels => {
                Action::Affine(p.after(q))
            }
            (Action::Listed(p), Action::Listed(q)) if self.domain.labels == first.domain.labels => {
                Action::Listed(p.after(q))
            }
            _ => {
                let domain = Domain::common(&[self, first])?;
                let [p, q] =
                    [self, first].map(|perm| perm.on(&domain).expect("the domain is common"));
                return Ok(Permutation::new(domain, p.after(&q)));
            }
        };
        Ok(Permutation::with(self.domain.clone(), action))
    }

    pub(crate) fn pow(&self, exponent: &BigInt) -> Permutation {
        let action = match &self.action {
            Action::Listed(perm) => Action::Listed(perm.pow(exponent)),
            Action::Affine(map) => Action::Affine(map.pow(exponent)),
        };
        Permutation::with(self.domain.clone(), action)
    }

    pub(super) fn is_identity(&self) -> bool {
        match &self.action {
            Action::Listed(perm) => perm.is_identity(),
            Action::Affine(map) => *map == map.pow(&BigInt::ZERO),
        }
    }

    /// An affine map that is not the identity moves at least half of a set too large to list, so it is compared only
    /// with maps of the same set.
    pub(super) fn same_as(&self, other: &Permutation) -> bool {
        match (&self.action, &other.action) {
            (Action::Listed(perm), Action::Listed(_)) => {
                other.on(&self.domain).as_ref() == Some(perm)
            }
            (Action::Affine(p), Action::Affine(q)) if p == q => true,
            _ => self.is_identity() && other.is_identity(),
        }
    }
}
