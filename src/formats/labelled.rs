//! Labels for the positions of a quandle, and the quandle that carries them.

use std::cell::OnceCell;
use std::rc::Rc;

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::Label;
use crate::algebra::abelian::small;
use crate::algebra::quandle::{Form, generated};
use crate::algebra::{AbelianGroup, Aff, LimitExceeded, Mesh, Partition, Perm, Quandle};
use crate::control::checkpoint;

/// Distinct labels, one for each position.
#[derive(Debug)]
pub(crate) enum Labels {
    /// Consecutive integers.
    Numbers { start: usize, len: usize },
    /// The elements of a group, which are reduced on the way in.
    Group(AbelianGroup),
    List {
        labels: Vec<Label>,
        index: OnceCell<FxHashMap<Label, usize>>,
    },
    /// The pairs (i, a) of a mesh, with a reduced on the way in.
    Mesh(Mesh),
}

impl Labels {
    pub(crate) fn list(labels: Vec<Label>) -> Labels {
        let counts_from = |start: usize| {
            labels
                .iter()
                .zip(start..)
                .all(|(label, number)| *label == number.into())
        };
        match [0, 1].into_iter().find(|&start| counts_from(start)) {
            Some(start) => Labels::Numbers {
                start,
                len: labels.len(),
            },
            None => Labels::List {
                labels,
                index: OnceCell::new(),
            },
        }
    }

    /// `None` if a label comes twice.
    pub(crate) fn distinct(labels: Vec<Label>) -> Option<Labels> {
        let has_repeat = Partition::from_keys(&labels).related_pair().is_some();
        (!has_repeat).then(|| Labels::list(labels))
    }

    pub(crate) fn len(&self) -> BigInt {
        match self {
            Labels::Numbers { len, .. } => (*len).into(),
            Labels::Group(group) => group.order().clone(),
            Labels::List { labels, .. } => labels.len().into(),
            Labels::Mesh(mesh) => mesh.sum().order().into(),
        }
    }

    pub(crate) fn get(&self, position: &BigInt) -> Label {
        checkpoint();
        match self {
            Labels::Numbers { start, .. } => Label::Int(position + start),
            Labels::Group(group) => Label::vector(group.element(position)),
            Labels::List { labels, .. } => labels[small(position)].clone(),
            Labels::Mesh(mesh) => {
                let (fibre, a) = mesh.locate(small(position));
                Label::Tuple(vec![
                    fibre.into(),
                    Label::vector(mesh.fibres()[fibre].vector(a)),
                ])
            }
        }
    }

    pub(crate) fn at(&self, position: usize) -> Label {
        self.get(&position.into())
    }

    pub(crate) fn position(&self, label: &Label) -> Option<BigInt> {
        match (self, label) {
            (Labels::Numbers { start, len }, Label::Int(x)) => usize::try_from(x)
                .ok()?
                .checked_sub(*start)
                .filter(|position| position < len)
                .map(BigInt::from),
            (Labels::Group(group), _) => group_position(group, &label.coordinates()?),
            (Labels::List { labels, index }, _) => index
                .get_or_init(|| labels.iter().cloned().zip(0..).collect())
                .get(label)
                .map(|&x| x.into()),
            (Labels::Mesh(mesh), Label::Tuple(_)) => {
                let coordinates = label.coordinates()?;
                let fibre = usize::try_from(&coordinates[0]).ok()?;
                Some(
                    group_position(&mesh.fibres().get(fibre)?.group(), &coordinates[1..])?
                        + mesh.start(fibre),
                )
            }
            _ => None,
        }
    }

    /// The position of exactly this label, with no reduction.
    pub(crate) fn exact_position(&self, label: &Label) -> Option<BigInt> {
        self.position(label)
            .filter(|position| self.get(position) == *label)
    }

    /// A permutation of the positions, in these labels.
    pub(crate) fn name(&self, perm: &Perm) -> Label {
        let cycles = perm
            .cycles()
            .iter()
            .map(|cycle| cycle.iter().map(|&x| self.at(x)).collect())
            .collect();
        Label::perm(cycles).expect("labels are distinct")
    }

    pub(crate) fn select(&self, positions: impl IntoIterator<Item = usize>) -> Labels {
        Labels::list(positions.into_iter().map(|x| self.at(x)).collect())
    }
}

/// A group without factors has the one element 0, like Z_1.
pub(crate) fn group_position(group: &AbelianGroup, coordinates: &[BigInt]) -> Option<BigInt> {
    (coordinates.len() == group.rank().max(1)).then(|| group.position(coordinates))
}

impl PartialEq for Labels {
    fn eq(&self, other: &Labels) -> bool {
        match (self, other) {
            _ if std::ptr::eq(self, other) => true,
            _ if self.len() != other.len() => false,
            (Labels::Numbers { start: a, .. }, Labels::Numbers { start: b, .. }) => a == b,
            (Labels::Group(a), Labels::Group(b)) if a.rank().min(b.rank()) > 0 => a == b,
            _ => (0..small(&self.len())).all(|x| self.at(x) == other.at(x)),
        }
    }
}

/// A quandle as the user sees it.
#[derive(Debug)]
pub(crate) struct Labelled {
    pub(crate) form: Form,
    pub(crate) labels: Rc<Labels>,
    pub(crate) origin: Origin,
}

/// Where a quandle came from, which decides how it is named when shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Built,
    /// The catalogue entry with this number.
    Numbered(usize),
    /// From a share of the catalogue, where numbers are not known.
    Share,
}

impl Labelled {
    pub(crate) fn new(table: Quandle, labels: impl Into<Rc<Labels>>) -> Rc<Labelled> {
        Rc::new(Labelled {
            form: Form::Table(table),
            labels: labels.into(),
            origin: Origin::Built,
        })
    }

    /// Labelled by positions.
    pub(crate) fn generated(table: Quandle, origin: Origin) -> Rc<Labelled> {
        let labels = Rc::new(Labels::Numbers {
            start: 0,
            len: table.order(),
        });
        Rc::new(Labelled {
            form: Form::Table(table),
            labels,
            origin,
        })
    }

    pub(crate) fn aff(aff: Aff) -> Rc<Labelled> {
        Rc::new(Labelled {
            labels: Rc::new(Labels::Group(aff.group().clone())),
            form: Form::Aff(aff),
            origin: Origin::Built,
        })
    }

    pub(crate) fn mesh(mesh: Mesh) -> Rc<Labelled> {
        Rc::new(Labelled {
            labels: Rc::new(Labels::Mesh(mesh.clone())),
            form: Form::Mesh(mesh),
            origin: Origin::Built,
        })
    }

    pub(crate) fn table(&self) -> Result<&Quandle, LimitExceeded> {
        self.form.table()
    }

    /// Every label, if the quandle is small enough for a table.
    pub(crate) fn all_labels(&self) -> Result<Vec<Label>, LimitExceeded> {
        Ok((0..crate::limits::TABLE_ORDER.check(&self.form.order())?)
            .map(|x| self.labels.at(x))
            .collect())
    }

    /// The subquandle on these positions, which keeps their labels.
    pub(crate) fn restricted(&self, members: &[usize]) -> Result<Rc<Labelled>, LimitExceeded> {
        Ok(Labelled::new(
            self.table()?.restricted(members),
            self.labels.select(members.iter().copied()),
        ))
    }

    /// The subquandle that these positions generate. Only that needs a table, so an `Aff` may be of any size.
    pub(crate) fn subquandle(&self, generators: &[BigInt]) -> Result<Rc<Labelled>, LimitExceeded> {
        /// With this many generators, the table of an `Aff` is quicker than its arithmetic.
        const MANY: usize = 64;
        if let Some(aff) = self.form.aff()
            && (generators.len() < MANY || aff.table().is_err())
        {
            let (members, table) = generated(generators, |x, y| aff.op(x, y))?;
            let labels = members.iter().map(|x| self.labels.get(x)).collect();
            return Ok(Labelled::new(table, Labels::list(labels)));
        }
        let generators: Vec<usize> = generators.iter().map(small).collect();
        self.restricted(&self.table()?.generated_by(&generators))
    }

    /// The quotient by a congruence, each block named by its first element.
    pub(crate) fn quotient(&self, congruence: &Partition) -> Result<Rc<Labelled>, LimitExceeded> {
        Ok(Labelled::new(
            self.table()?.trusted_quotient(congruence),
            self.labels.select(congruence.firsts()),
        ))
    }
}

/// Labels and tables agree.
impl PartialEq for Labelled {
    fn eq(&self, other: &Labelled) -> bool {
        self.labels == other.labels
            && match (self.form.aff(), other.form.aff()) {
                (Some(a), Some(b)) if a.group() == b.group() => a.matrix() == b.matrix(),
                _ => self.table().ok() == other.table().ok(),
            }
    }
}
