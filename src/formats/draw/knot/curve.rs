//! A strand as a smooth curve, cut into arcs with a gap wherever it passes under.

use super::point::Point;
use super::shadow::Strand;
use crate::algebra::Link;

/// The points of the curve for each segment of the polygon.
const SAMPLES: usize = 10;
/// How far an arc stops short of its crossing, in pixels.
const GAP: f64 = 11.0;

pub(super) struct Arc {
    pub(super) number: usize,
    pub(super) points: Vec<Point>,
    /// The place and the direction of the arrowhead, on one arc of each component.
    pub(super) arrow: Option<(Point, Point)>,
}

/// The cubic B-spline of the polygon, at a sample. It is smoother than a curve through the nodes, and close to them.
fn sample(strand: &Strand, positions: &[Point], index: usize) -> Point {
    let (segment, t) = (index / SAMPLES, (index % SAMPLES) as f64 / SAMPLES as f64);
    let outer_weight = |t: f64| t.powi(3) / 6.0;
    let inner_weight = |t: f64| (3.0 * t.powi(3) - 6.0 * t.powi(2) + 4.0) / 6.0;
    let weights = [
        outer_weight(1.0 - t),
        inner_weight(t),
        inner_weight(1.0 - t),
        outer_weight(t),
    ];
    let first = segment + strand.nodes.len() - 1;
    let term = |offset: usize| positions[strand.node(first + offset)] * weights[offset];
    term(0) + term(1) + term(2) + term(3)
}

/// Removes the points near the end of an arc, and ends it exactly at the gap.
fn shorten(points: &mut Vec<Point>) {
    let crossing = points[points.len() - 1];
    let is_outside = |point: &Point| (*point - crossing).length() > GAP;
    if let Some(last) = points.iter().rposition(is_outside) {
        let offset = points[last] - crossing;
        points.truncate(last + 1);
        points.push(crossing + offset * (GAP / offset.length()));
    }
}

/// The arrowhead goes half way along the edge with the most nodes, far from any crossing. This is its sample.
fn arrow_sample(strand: &Strand) -> usize {
    let ends = strand
        .passages
        .iter()
        .skip(1)
        .copied()
        .chain([strand.nodes.len()]);
    let longest = strand
        .passages
        .iter()
        .zip(ends)
        .max_by_key(|&(start, end)| end - start);
    longest.map_or(0, |(start, end)| (start + end) * SAMPLES / 2)
}

pub(super) fn arcs(link: &Link, strand: &Strand, positions: &[Point]) -> Vec<Arc> {
    let passages = &link.components()[strand.component];
    let numbers = &link.arcs_of_edges()[strand.component];
    let period = strand.nodes.len() * SAMPLES;
    let at = |index: usize| sample(strand, positions, index);

    let arrow_index = arrow_sample(strand);
    let onwards = at(arrow_index + 1) - at(arrow_index);
    let arrow = (at(arrow_index), onwards * (1.0 / onwards.length()));

    let under: Vec<usize> = (0..passages.len())
        .filter(|&index| !passages[index].is_over)
        .collect();
    if under.is_empty() {
        let points = (0..=period).map(at).collect();
        return vec![Arc {
            number: numbers[0],
            points,
            arrow: Some(arrow),
        }];
    }
    let starts: Vec<usize> = under
        .iter()
        .map(|&index| strand.passages[index] * SAMPLES)
        .collect();
    let mut arcs = Vec::new();
    for (index, &passage) in under.iter().enumerate() {
        let end = starts.get(index + 1).copied().unwrap_or(starts[0] + period);
        let samples = starts[index]..=end;
        let has_arrow = samples.contains(&arrow_index) || samples.contains(&(arrow_index + period));
        let mut points: Vec<Point> = samples.rev().map(at).collect();
        shorten(&mut points);
        points.reverse();
        shorten(&mut points);
        arcs.push(Arc {
            number: numbers[(passage + 1) % numbers.len()],
            points,
            arrow: has_arrow.then_some(arrow),
        });
    }
    arcs
}
