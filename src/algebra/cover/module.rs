//! Dis as an abstract abelian group with the automorphism t, when it has at most n elements.

use crate::algebra::abelian::{Chart, Hom, ListedGroup};
use crate::algebra::{Perm, Quandle, Witness};

#[derive(Debug)]
pub(super) struct DisModule {
    pub(super) chart: Chart,
    /// t, conjugation by L_e.
    pub(super) twist: Hom,
    /// δ(x) for each x, as a position in the group.
    pub(super) delta: Vec<usize>,
}

impl DisModule {
    /// For tiny Dis, the chart's points are elements x, standing for δ(x).
    pub(super) fn tiny(q: &Quandle) -> Result<DisModule, Witness> {
        q.affine_image()?;
        let mut product = q.displacement_product();
        let chart = Chart::new(0, &q.dis_generators(), |x, y| {
            product(x, y).expect("Dis is tiny")
        });
        let kernel = q.cayley_kernel();
        Ok(DisModule::new(
            q,
            chart,
            |x| kernel.leader(x),
            |x| kernel.leader(x),
        ))
    }

    /// For semiregular Dis, the chart's points are the orbit of e, with α(e) standing for α. Then δ(x) is x * e.
    pub(super) fn semiregular(q: &Quandle) -> Result<DisModule, Witness> {
        q.quasi_affine()?;
        let back = q.translation(0).inverse();
        let chart = Chart::new(0, &q.dis_generators(), |x, y| q.op(x, back.apply(y)));
        Ok(DisModule::new(q, chart, |x| x, |x| q.op(x, 0)))
    }

    /// In both charts t takes the point p to e * p, which `as_point` turns back into a point of the chart.
    fn new(
        q: &Quandle,
        chart: Chart,
        as_point: impl Fn(usize) -> usize,
        delta: impl Fn(usize) -> usize,
    ) -> DisModule {
        let mut position = vec![0; q.order()];
        chart
            .points
            .iter()
            .enumerate()
            .for_each(|(alpha, &point)| position[point] = alpha);
        let twisted = |alpha: usize| {
            chart
                .group
                .vector(position[as_point(q.op(0, chart.points[alpha]))])
        };
        let group = chart.group.group();
        let twist = Hom::from_images(&group, &group, chart.group.basis().map(twisted));
        DisModule {
            delta: (0..q.order()).map(|x| position[delta(x)]).collect(),
            twist,
            chart,
        }
    }

    pub(super) fn group(&self) -> &ListedGroup {
        &self.chart.group
    }

    /// The standard generators as permutations of the quandle.
    pub(super) fn basis(&self, q: &Quandle) -> Vec<Perm> {
        let delta = q.displacements();
        let times_power = |product: Perm, &(x, exponent): &(usize, usize)| {
            product.after(&delta(x).pow(&exponent.into()))
        };
        self.chart
            .words
            .iter()
            .map(|word| word.iter().fold(Perm::identity(q.order()), times_power))
            .collect()
    }
}
