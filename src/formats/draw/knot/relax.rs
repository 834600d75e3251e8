//! Lets the strands of a shadow settle like springy wire that repels itself.
//!
//! As in Bertault's algorithm PrEd, no node moves by more than a third of its distance from a segment, so none passes
//! through one, and the diagram stays the same. Lengths are in units of about one segment.

use super::point::Point;
use super::shadow::Shadow;
use crate::control::checkpoint;

const ROUNDS: usize = 300;
/// The pairs that are near each other are listed once a round, which has this many steps.
const STEPS_IN_ROUND: usize = 8;
const LONGEST_STEP: f64 = 0.08;

// The strengths of the forces, as they look best. Repulsion ends at the distance `REACH`.
const TENSION: f64 = 0.02;
const STIFFNESS: f64 = 0.06;
const REPULSION: f64 = 0.01;
const REACH: f64 = 2.5;
/// The share of its velocity that a node keeps from one step to the next.
const INERTIA: f64 = 0.9;

/// A node, and a segment that does not end in it.
type Pair = (usize, [usize; 2]);

impl Shadow {
    pub(super) fn relax(&mut self) {
        let segments = self.segments();
        let length = |&[a, b]: &[usize; 2]| (self.positions[a] - self.positions[b]).length();
        let scale = segments.len() as f64 / segments.iter().map(length).sum::<f64>();
        for position in &mut self.positions {
            *position = *position * scale;
        }
        let mut velocities = vec![Point::default(); self.positions.len()];
        for _ in 0..ROUNDS {
            checkpoint();
            let near = self.near_pairs(&segments);
            for _ in 0..STEPS_IN_ROUND {
                self.step(&near, &mut velocities);
            }
        }
    }

    fn near_pairs(&self, segments: &[[usize; 2]]) -> Vec<Pair> {
        let radius = REACH + 2.0 * LONGEST_STEP * STEPS_IN_ROUND as f64;
        let mut near = Vec::new();
        for (node, position) in self.positions.iter().enumerate() {
            for &[a, b] in segments.iter().filter(|segment| !segment.contains(&node)) {
                let (_, away) = position.away_from(self.positions[a], self.positions[b]);
                if away.length() < radius {
                    near.push((node, [a, b]));
                }
            }
        }
        near
    }

    fn step(&mut self, near: &[Pair], velocities: &mut [Point]) {
        let mut forces = self.elastic_forces();
        let mut longest_steps = vec![LONGEST_STEP; self.positions.len()];
        for &(node, [a, b]) in near {
            let (along, away) =
                self.positions[node].away_from(self.positions[a], self.positions[b]);
            let distance = away.length();
            if distance < REACH {
                let push = away * (REPULSION * (1.0 / distance - 1.0 / REACH) / distance);
                forces[node] += push;
                forces[a] -= push * (1.0 - along);
                forces[b] -= push * along;
            }
            for involved in [node, a, b] {
                longest_steps[involved] = longest_steps[involved].min(distance / 3.0);
            }
        }
        for (node, velocity) in velocities.iter_mut().enumerate() {
            *velocity = *velocity * INERTIA + forces[node];
            if velocity.length() > longest_steps[node] {
                *velocity = *velocity * (longest_steps[node] / velocity.length());
            }
            self.positions[node] += *velocity;
        }
    }

    /// Tension draws neighbours together, and stiffness straightens each three nodes in a row, also through a crossing.
    fn elastic_forces(&self) -> Vec<Point> {
        let mut forces = vec![Point::default(); self.positions.len()];
        for strand in &self.strands {
            for index in 0..strand.nodes.len() {
                let [a, b, c] = [0, 1, 2].map(|offset| strand.node(index + offset));
                let first = self.positions[b] - self.positions[a];
                let second = self.positions[c] - self.positions[b];
                let pull = first * (TENSION * (1.0 - 1.0 / first.length()));
                let bend = (second - first) * STIFFNESS;
                forces[a] += pull - bend;
                forces[b] += bend * 2.0 - pull;
                forces[c] -= bend;
            }
        }
        forces
    }
}
