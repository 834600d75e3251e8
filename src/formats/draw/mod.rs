//! Pictures: tables, knots, lattices and fibres as SVG, and graphs as Graphviz DOT.

pub(crate) mod boxes;
pub(crate) mod dot;
pub(crate) mod hasse;
pub(crate) mod knot;
mod layers;
pub(crate) mod svg;

/// In degrees. The first kind is blue.
const FIRST_HUE: f64 = 210.0;
/// Steps of this many degrees never come back, and keep neighbouring kinds far apart.
const GOLDEN_ANGLE: f64 = 137.508;
const SATURATION: f64 = 0.7;

/// The colour of one of several kinds, as `#rrggbb`. `shift` turns its hue by some degrees, and `lightness` runs from 0
/// for black to 1 for white.
fn colour(kind: usize, shift: f64, lightness: f64) -> String {
    let hue = FIRST_HUE + GOLDEN_ANGLE * kind as f64 + shift;
    // This is the usual conversion from HSL to RGB. With the circle of hues cut into twelfths, each channel follows the
    // same trapezoidal wave about the lightness, a third of a turn from the others.
    let amplitude = SATURATION * lightness.min(1.0 - lightness);
    let channel = |offset: f64| {
        let twelfths = (offset + hue / 30.0).rem_euclid(12.0);
        let wave = (twelfths - 3.0).min(9.0 - twelfths).clamp(-1.0, 1.0);
        let value = lightness - amplitude * wave;
        (value * 255.0).round() as u8
    };
    let [red, green, blue] = [0.0, 8.0, 4.0].map(channel);
    format!("#{red:02x}{green:02x}{blue:02x}")
}
