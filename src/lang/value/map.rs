//! Homomorphisms as values. A cover is kept as a rule, since its source can be too large to list.

use std::collections::BTreeMap;
use std::rc::Rc;

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::list::indices;
use super::{Blocks, Deferred, Domain, Element, Value};
use crate::algebra::abelian::small;
use crate::algebra::{Cover, Partition};
use crate::control::checkpoint;
use crate::formats::{Label, Labelled};
use crate::lang::failure::{Failure, Result};
use crate::limits::{LIST_LENGTH, NESTING, TABLE_ORDER};

#[derive(Debug)]
pub(crate) struct Map {
    pub(crate) source: Rc<Labelled>,
    pub(crate) target: Rc<Labelled>,
    rule: Deferred<dyn Fn(&BigInt) -> BigInt>,
    /// The positions that are reached, in order; `None` if all are.
    image: Option<Vec<BigInt>>,
    /// How many rules this one calls in turn.
    depth: usize,
    /// What its construction guarantees, such as "the smallest possible".
    pub(crate) remark: Option<&'static str>,
}

/// The most that can be said of a homomorphism, from whether it is injective and whether it is
/// surjective.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum MapKind {
    Isomorphism,
    Embedding,
    Surjection,
    Homomorphism,
}

impl MapKind {
    pub(crate) fn name(self) -> &'static str {
        match self {
            MapKind::Isomorphism => "isomorphism",
            MapKind::Embedding => "embedding",
            MapKind::Surjection => "surjection",
            MapKind::Homomorphism => "homomorphism",
        }
    }

    pub(crate) fn arrow(self) -> &'static str {
        match self {
            MapKind::Isomorphism => "≅",
            MapKind::Embedding => "↪",
            MapKind::Surjection => "↠",
            MapKind::Homomorphism => "→",
        }
    }

    pub(crate) fn latex_arrow(self) -> &'static str {
        match self {
            MapKind::Isomorphism => "\\cong",
            MapKind::Embedding => "\\hookrightarrow",
            MapKind::Surjection => "\\twoheadrightarrow",
            MapKind::Homomorphism => "\\to",
        }
    }
}

impl Map {
    /// The images are those of a homomorphism.
    pub(crate) fn listed(
        source: &Rc<Labelled>,
        target: &Rc<Labelled>,
        images: impl IntoIterator<Item = impl Into<BigInt>>,
    ) -> Map {
        let images: Vec<BigInt> = images.into_iter().map(Into::into).collect();
        let reached = images.clone();
        Map::onto(source, target, move |x| images[small(x)].clone()).reaching(reached)
    }

    /// The rule is a surjective homomorphism.
    pub(crate) fn onto(
        source: &Rc<Labelled>,
        target: &Rc<Labelled>,
        rule: impl Fn(&BigInt) -> BigInt + 'static,
    ) -> Map {
        Map {
            source: source.clone(),
            target: target.clone(),
            rule: Deferred(Rc::new(rule)),
            image: None,
            depth: 0,
            remark: None,
        }
    }

    pub(crate) fn cover(cover: Cover, target: &Rc<Labelled>) -> Map {
        Map::onto(&Labelled::aff(cover.source().clone()), target, move |x| {
            cover.apply(x).into()
        })
    }

    fn reaching(self, mut positions: Vec<BigInt>) -> Map {
        positions.sort();
        positions.dedup();
        Map {
            image: (self.target.form.order() != positions.len().into()).then_some(positions),
            ..self
        }
    }

    pub(crate) fn remarking(self, remark: &'static str) -> Map {
        Map {
            remark: Some(remark),
            ..self
        }
    }

    pub(crate) fn apply(&self, position: &BigInt) -> BigInt {
        checkpoint();
        self.rule.0(position)
    }

    pub(crate) fn apply_to(&self, x: &Value) -> Result<Value> {
        Ok(Element::value(
            &self.target,
            self.apply(&Domain::of(&self.source).position(x)?),
        ))
    }

    pub(crate) fn images(&self) -> Result<Vec<BigInt>> {
        Ok((0..LIST_LENGTH.check(&self.source.form.order())?)
            .map(|x| self.apply(&x.into()))
            .collect())
    }

    /// Each image, in the target's order, with the elements that go to it.
    pub(crate) fn fibres(&self) -> Result<Vec<(Label, Vec<Label>)>> {
        let mut fibres: BTreeMap<BigInt, Vec<Label>> = BTreeMap::new();
        for (x, image) in self.images()?.into_iter().enumerate() {
            fibres
                .entry(image)
                .or_default()
                .push(self.source.labels.at(x));
        }
        Ok(fibres
            .into_iter()
            .map(|(image, fibre)| (self.target.labels.get(&image), fibre))
            .collect())
    }

    pub(crate) fn image(&self) -> Option<&[BigInt]> {
        self.image.as_deref()
    }

    pub(crate) fn image_size(&self) -> BigInt {
        self.image()
            .map_or_else(|| self.target.form.order(), |image| image.len().into())
    }

    pub(crate) fn is_injective(&self) -> bool {
        self.image_size() == self.source.form.order()
    }

    fn is_surjective(&self) -> bool {
        self.image.is_none()
    }

    pub(crate) fn kind(&self) -> MapKind {
        match (self.is_injective(), self.is_surjective()) {
            (true, true) => MapKind::Isomorphism,
            (true, false) => MapKind::Embedding,
            (false, true) => MapKind::Surjection,
            (false, false) => MapKind::Homomorphism,
        }
    }

    /// Two positions with one image. A map that is not injective has a small image, so they come soon.
    pub(crate) fn collision(&self) -> Option<(BigInt, BigInt)> {
        let mut preimage: FxHashMap<BigInt, BigInt> = FxHashMap::default();
        indices(self.source.form.order())
            .find_map(|y| Some((preimage.insert(self.apply(&y), y.clone())?, y)))
    }

    /// The first position of the target that is not reached.
    pub(crate) fn missed(&self) -> Option<BigInt> {
        let image = self.image()?;
        Some(
            image
                .iter()
                .zip(0_usize..)
                .take_while(|&(position, index)| *position == index.into())
                .count()
                .into(),
        )
    }

    pub(crate) fn kernel(self: &Rc<Map>) -> Blocks {
        let map = self.clone();
        Blocks::deferred(Domain::of(&self.source), self.image_size(), move || {
            Ok(Partition::from_keys(map.images()?))
        })
    }

    pub(crate) fn after(self: &Rc<Map>, first: &Rc<Map>) -> Result<Map> {
        if first.target != self.source {
            let failure = Failure::new(
                "these maps do not compose: the target of the right one is not the source of the left one",
            );
            return Err(failure.help("`g * h` applies h first"));
        }
        let (g, h) = (self.clone(), first.clone());
        let composite = Map::onto(&first.source, &self.target, move |x| g.apply(&h.apply(x)));
        if TABLE_ORDER.check(&first.source.form.order()).is_ok() {
            return Ok(Map::listed(
                &first.source,
                &self.target,
                composite.images()?,
            ));
        }
        let composite = Map {
            depth: NESTING.check(&(1 + self.depth.max(first.depth)))?,
            image: self.image.clone(),
            ..composite
        };
        Ok(match first.image() {
            Some(image) => composite.reaching(image.iter().map(|x| self.apply(x)).collect()),
            None => composite,
        })
    }

    pub(crate) fn inverse(&self) -> Result<Map> {
        if !self.is_injective() || self.image.is_some() {
            return Err(Failure::new("only an isomorphism has an inverse"));
        }
        let mut back = vec![0; TABLE_ORDER.check(&self.source.form.order())?];
        self.images()?
            .iter()
            .enumerate()
            .for_each(|(x, image)| back[small(image)] = x);
        Ok(Map::listed(&self.target, &self.source, back))
    }
}
