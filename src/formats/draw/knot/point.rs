//! Points and vectors of the plane.

use std::ops::{Add, AddAssign, Mul, Sub, SubAssign};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Point {
    pub(super) x: f64,
    pub(super) y: f64,
}

impl Point {
    /// The point of the unit circle after this fraction of a turn.
    pub(super) fn on_circle(turns: f64) -> Point {
        let (y, x) = (turns * std::f64::consts::TAU).sin_cos();
        Point { x, y }
    }

    pub(super) fn dot(self, other: Point) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// It is positive if `other` points to the left of this vector.
    pub(super) fn cross(self, other: Point) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub(super) fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The vector turned about the origin by the angle of a unit vector.
    pub(super) fn turned(self, by: Point) -> Point {
        Point {
            x: self.x * by.x - self.y * by.y,
            y: self.x * by.y + self.y * by.x,
        }
    }

    /// How far along the segment from a to b its nearest point lies, from 0 to 1, and the vector from there to here.
    pub(super) fn away_from(self, a: Point, b: Point) -> (f64, Point) {
        let segment = b - a;
        let along = ((self - a).dot(segment) / segment.dot(segment)).clamp(0.0, 1.0);
        (along, self - (a + segment * along))
    }
}

impl Add for Point {
    type Output = Point;

    fn add(self, other: Point) -> Point {
        Point {
            x: self.x + other.x,
            y: self.y + other.y,
        }
    }
}

impl Sub for Point {
    type Output = Point;

    fn sub(self, other: Point) -> Point {
        Point {
            x: self.x - other.x,
            y: self.y - other.y,
        }
    }
}

impl Mul<f64> for Point {
    type Output = Point;

    fn mul(self, factor: f64) -> Point {
        Point {
            x: self.x * factor,
            y: self.y * factor,
        }
    }
}

impl AddAssign for Point {
    fn add_assign(&mut self, other: Point) {
        *self = *self + other;
    }
}

impl SubAssign for Point {
    fn sub_assign(&mut self, other: Point) {
        *self = *self - other;
    }
}
