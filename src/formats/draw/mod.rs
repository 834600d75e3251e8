//! Pictures: a multiplication table as SVG, and graphs as Graphviz DOT.

pub(crate) mod dot;
pub(crate) mod svg;

/// A light fill for one of several kinds, as `#rrggbb`. Hues step by the golden angle, so that neighbours differ.
fn colour(kind: usize, shift: f64, lightness: f64) -> String {
    let hue = (210.0 + 137.508 * kind as f64 + shift) / 30.0;
    let channel = |offset: f64| {
        let k = (offset + hue).rem_euclid(12.0);
        let value = lightness
            - 0.7 * lightness.min(1.0 - lightness) * (k - 3.0).min(9.0 - k).clamp(-1.0, 1.0);
        (value * 255.0).round() as u8
    };
    format!(
        "#{:02x}{:02x}{:02x}",
        channel(0.0),
        channel(8.0),
        channel(4.0)
    )
}
