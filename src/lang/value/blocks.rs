//! Partitions as values. Their blocks are listed only when asked for, so that a huge one can still be counted.

use std::cell::OnceCell;
use std::rc::Rc;

use num_bigint::BigInt;

use super::{Deferred, Domain, Value};
use crate::algebra::Aff;
use crate::algebra::Partition;
use crate::algebra::abelian::{ListedGroup, Vector, small};
use crate::formats::{Label, Labelled, counted, join};
use crate::lang::failure::{Failure, Result};
use crate::limits::{LIST_LENGTH, TABLE_ORDER};

#[derive(Debug)]
enum Rule {
    Given(Partition),
    Deferred {
        count: BigInt,
        list: Deferred<dyn Fn() -> Result<Partition>>,
        listed: OnceCell<Partition>,
    },
}

#[derive(Debug)]
pub(crate) struct Blocks {
    pub(crate) domain: Domain,
    rule: Rule,
    /// If the blocks are the cosets of a subgroup, its generators.
    subgroup: Option<Vec<Vector>>,
    members: OnceCell<Vec<Vec<usize>>>,
}

impl Blocks {
    pub(crate) fn new(domain: Domain, partition: Partition) -> Blocks {
        Blocks {
            domain,
            rule: Rule::Given(partition),
            subgroup: None,
            members: OnceCell::new(),
        }
    }

    /// `list` is called only if the domain is within the limit on lists.
    pub(crate) fn deferred(
        domain: Domain,
        count: BigInt,
        list: impl Fn() -> Result<Partition> + 'static,
    ) -> Blocks {
        let rule = Rule::Deferred {
            count,
            list: Deferred(Rc::new(list)),
            listed: OnceCell::new(),
        };
        Blocks {
            domain,
            rule,
            subgroup: None,
            members: OnceCell::new(),
        }
    }

    pub(crate) fn cosets(q: &Rc<Labelled>, aff: &Aff, subgroup: Vec<Vector>) -> Blocks {
        let projection = aff.group().projection_modulo(&subgroup);
        let count = projection.target.order().clone();
        let list = move || Ok(Partition::from_keys(ListedGroup::tabulate(&projection)));
        Blocks {
            subgroup: Some(subgroup),
            ..Blocks::deferred(Domain::of(q), count, list)
        }
    }

    pub(crate) fn orbits(q: &Rc<Labelled>) -> Blocks {
        q.form.either(
            |table| Blocks::new(Domain::of(q), table.orbits().clone()),
            |aff| Blocks::cosets(q, aff, aff.dis().basis()),
        )
    }

    pub(crate) fn cayley_kernel(q: &Rc<Labelled>) -> Blocks {
        let of_aff = |aff: &Aff| Blocks::cosets(q, aff, aff.dis().kernel().collect());
        q.form.either(
            |table| Blocks::new(Domain::of(q), table.cayley_kernel().clone()),
            of_aff,
        )
    }

    pub(crate) fn count(&self) -> BigInt {
        match &self.rule {
            Rule::Given(partition) => partition.block_count().into(),
            Rule::Deferred { count, .. } => count.clone(),
        }
    }

    pub(crate) fn partition(&self) -> Result<&Partition> {
        match &self.rule {
            Rule::Given(partition) => Ok(partition),
            Rule::Deferred { listed, .. } if let Some(partition) = listed.get() => Ok(partition),
            Rule::Deferred { list, listed, .. } => {
                LIST_LENGTH.check(&self.domain.labels.len())?;
                let partition = list.0()?;
                Ok(listed.get_or_init(|| partition))
            }
        }
    }

    pub(crate) fn members(&self) -> Result<&[Vec<usize>]> {
        let partition = self.partition()?;
        Ok(self.members.get_or_init(|| partition.blocks()))
    }

    pub(super) fn block(&self, index: &BigInt) -> Result<Value> {
        Value::set(
            self.members()?[small(index)]
                .iter()
                .map(|&x| self.domain.value(x))
                .collect(),
        )
    }

    /// What is known without listing the blocks.
    pub(crate) fn summary(&self) -> String {
        let (size, count) = (
            Value::from(self.domain.labels.len()).brief(),
            Value::from(self.count()).brief(),
        );
        let generators = self
            .subgroup
            .iter()
            .filter(|generators| !generators.is_empty())
            .map(|generators| {
                let names = generators
                    .iter()
                    .take(3)
                    .map(|x| Value::from_label(Label::vector(x.clone())).brief());
                format!(
                    ", the cosets of ⟨{}{}⟩",
                    join(names, ", "),
                    if generators.len() > 3 { ", …" } else { "" }
                )
            });
        format!(
            "partition of {} into {}{}",
            counted(size, "element"),
            counted(count, "block"),
            join(generators, "")
        )
    }

    /// `None` if the two list their elements differently, so that they must be compared as sets.
    pub(super) fn same_as(&self, other: &Blocks) -> Result<Option<bool>> {
        if self.domain.labels != other.domain.labels {
            return Ok(None);
        }
        let aff = self.domain.owner.as_ref().and_then(|q| q.form.aff());
        Ok(Some(match (aff, &self.subgroup, &other.subgroup) {
            _ if self.count() != other.count() => false,
            (Some(aff), Some(a), Some(b)) => {
                *aff.group()
                    .projection_modulo(&[&a[..], b].concat())
                    .target
                    .order()
                    == self.count()
            }
            _ => self.partition()? == other.partition()?,
        }))
    }

    /// Whether two positions share a block.
    pub(crate) fn relates(&self, x: &BigInt, y: &BigInt) -> Result<bool> {
        if let Some((aff, subgroup)) = self.large_cosets() {
            let projection = aff.group().projection_modulo(subgroup);
            return Ok(projection.apply_to_position(x) == projection.apply_to_position(y));
        }
        Ok(self.partition()?.related(small(x), small(y)))
    }

    /// The quandle and the subgroup, if the blocks are cosets in an `Aff` that is better not listed.
    fn large_cosets(&self) -> Option<(&Aff, &[Vector])> {
        let aff = self.domain.owner.as_ref()?.form.aff()?;
        let subgroup = self.subgroup.as_ref()?;
        (*aff.group().order() > TABLE_ORDER.max.into()).then_some((aff, subgroup))
    }

    /// A pair that this relates and the other does not; `None` if this refines the other. Both have the same labels.
    pub(super) fn pair_outside(&self, other: &Blocks) -> Result<Option<Value>> {
        let pair =
            |x: BigInt, y: BigInt| Value::tuple(vec![self.domain.value(x), self.domain.value(y)]);
        if let (Some((aff, subgroup)), Some(_)) = (self.large_cosets(), other.large_cosets()) {
            for generator in subgroup {
                let position = aff.group().position(generator);
                if !other.relates(&BigInt::ZERO, &position)? {
                    return pair(BigInt::ZERO, position).map(Some);
                }
            }
            return Ok(None);
        }
        let (finer, coarser) = (self.partition()?, other.partition()?);
        let separated = (0..finer.size()).find(|&x| !coarser.related(finer.leader(x), x));
        separated
            .map(|x| pair(finer.leader(x).into(), x.into()))
            .transpose()
    }

    /// Another partition of the same elements, or a set of blocks, with the labels in the order that they have here.
    pub(super) fn on_same_elements(&self, other: &Value) -> Result<Rc<Blocks>> {
        let labels = &self.domain.labels;
        let different_sets =
            || Failure::new("these are partitions of different sets, so neither refines the other");
        if let Value::Partition(other) = other {
            if other.domain.labels == *labels {
                return Ok(other.clone());
            }
            if other.domain.labels.len() != labels.len() {
                return Err(different_sets());
            }
            let size = LIST_LENGTH.check(&labels.len())?;
            if (0..size).any(|x| labels.exact_position(&other.domain.labels.at(x)).is_none()) {
                return Err(different_sets());
            }
        }
        Ok(Rc::new(Blocks::new(
            self.domain.clone(),
            Blocks::partition_on(&self.domain, other)?,
        )))
    }

    /// Blocks that the user gives, as a partition of q, which must be small enough for a table.
    pub(crate) fn partition_of(q: &Rc<Labelled>, blocks: &Value) -> Result<Partition> {
        q.table()?;
        Blocks::partition_on(&Domain::of(q), blocks)
    }

    /// Elements that are left out of the blocks stand alone.
    fn partition_on(domain: &Domain, blocks: &Value) -> Result<Partition> {
        let order = LIST_LENGTH.check(&domain.labels.len())?;
        if let Value::Partition(given) = blocks
            && given.domain.labels == domain.labels
        {
            return given.partition().cloned();
        }
        let wanted = |value: &Value| {
            value
                .is_not("a set of elements")
                .help("a partition is a set of sets, such as {{1, 3}, {5, 7}}")
        };
        if !matches!(blocks, Value::Partition(_) | Value::Set(_) | Value::List(_)) {
            return Err(blocks.is_not("a partition"));
        }
        let mut keys: Vec<usize> = (0..order).collect();
        for (number, block) in blocks.to_vec()?.iter().enumerate() {
            if !matches!(block, Value::Set(_) | Value::List(_) | Value::Quandle(_)) {
                return Err(wanted(block));
            }
            for x in domain.positions(block)? {
                if ![x, order + number].contains(&std::mem::replace(&mut keys[x], order + number)) {
                    return Err(Failure::new(format!(
                        "this is not a partition: {} is in two blocks",
                        domain.value(x).brief()
                    )));
                }
            }
        }
        Ok(Partition::from_keys(keys))
    }
}
