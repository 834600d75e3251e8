//! A link diagram as SVG, plain or coloured. Its connected pieces stand side by side.

mod curve;
mod point;
mod relax;
mod shadow;

use std::fmt::Write;

use super::{colour, svg};
use crate::algebra::knot::Darts;
use crate::algebra::{LimitExceeded, Link};
use crate::formats::{Label, join};
use crate::limits::DRAWN_CROSSINGS;
use curve::{Arc, arcs};
use point::Point;
use shadow::Shadow;

// Lengths are in pixels.
const UNIT: f64 = 26.0;
const MARGIN: f64 = 28.0;
const STROKE: f64 = 4.5;
/// The corners of an arrowhead that points along the x-axis.
const ARROWHEAD: [Point; 3] = [
    Point { x: 9.0, y: 0.0 },
    Point { x: -7.0, y: 7.5 },
    Point { x: -7.0, y: -7.5 },
];
const LEGEND_LINE: f64 = 24.0;
const SWATCH: f64 = 24.0;

const LIGHTNESS: f64 = 0.43;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Undrawable {
    #[error("the diagram is virtual, and only planar ones are drawn")]
    Virtual,
    #[error("the diagram is too tightly nested to be drawn")]
    TooTight,
    #[error(transparent)]
    Limit(#[from] LimitExceeded),
}

/// The settled pieces, in the usual coordinates of the plane.
fn shadows(link: &Link) -> Result<Vec<Shadow>, Undrawable> {
    DRAWN_CROSSINGS.check(&link.crossing_count().max(link.component_count()))?;
    if !link.is_planar() {
        return Err(Undrawable::Virtual);
    }
    let darts = Darts::of(link);
    let mut shadows = Vec::new();
    for crossings in darts.pieces().blocks() {
        let mut faces = darts.faces();
        faces.retain(|face| crossings.contains(&(face[0] / 4)));
        let outer = (0..faces.len())
            .max_by_key(|&face| faces[face].len())
            .unwrap_or(0);
        let mut shadow = Shadow::new(link, &darts, &crossings, &faces, outer);
        shadow.relax();
        if !shadow.is_embedded() {
            return Err(Undrawable::TooTight);
        }
        stand_upright(&mut shadow.positions);
        shadows.push(shadow);
    }
    let circles = (0..link.component_count()).filter(|&index| link.components()[index].is_empty());
    shadows.extend(circles.map(Shadow::circle));
    Ok(shadows)
}

/// Centres a piece and turns it. A long one lies flat, and a round one has its farthest point on top.
fn stand_upright(positions: &mut [Point]) {
    const ROUND: f64 = 0.05;
    let total = |term: &dyn Fn(Point) -> Point| {
        positions
            .iter()
            .fold(Point::default(), |sum, &point| sum + term(point))
    };
    let centre = total(&|point| point) * (1.0 / positions.len() as f64);
    // As complex numbers, the squares of the positions add up along twice the angle of the long axis.
    let squares = total(&|point| (point - centre).turned(point - centre));
    let spread: f64 = positions
        .iter()
        .map(|&point| (point - centre).dot(point - centre))
        .sum();
    let angle_of = |vector: Point| vector.y.atan2(vector.x) / std::f64::consts::TAU;
    let turns = if squares.length() > ROUND * spread {
        -angle_of(squares) / 2.0
    } else {
        let offsets = positions.iter().map(|&point| point - centre);
        0.25 - angle_of(
            offsets
                .max_by(|a, b| a.length().total_cmp(&b.length()))
                .unwrap_or_default(),
        )
    };
    for point in positions {
        *point = (*point - centre).turned(Point::on_circle(turns));
    }
}

/// The least and the greatest coordinates.
fn corners(points: &[Point]) -> (Point, Point) {
    let extreme = |pick: fn(f64, f64) -> f64| {
        let combine = |a: Point, b: Point| Point {
            x: pick(a.x, b.x),
            y: pick(a.y, b.y),
        };
        points.iter().copied().reduce(combine).unwrap_or_default()
    };
    (extreme(f64::min), extreme(f64::max))
}

/// Puts the pieces in a row, in pixels, whose y-axis points down. Gives the width and the height.
fn arrange(shadows: &mut [Shadow]) -> Point {
    let height_of = |shadow: &Shadow| {
        let (least, greatest) = corners(&shadow.positions);
        (greatest.y - least.y) * UNIT
    };
    let height = shadows.iter().map(height_of).fold(0.0, f64::max) + 2.0 * MARGIN;
    let mut left = MARGIN;
    for shadow in shadows {
        let (least, greatest) = corners(&shadow.positions);
        for point in &mut shadow.positions {
            *point = Point {
                x: left + (point.x - least.x) * UNIT,
                y: height / 2.0 - (point.y - (least.y + greatest.y) / 2.0) * UNIT,
            };
        }
        left += (greatest.x - least.x) * UNIT + MARGIN;
    }
    Point { x: left, y: height }
}

fn coordinates(points: impl IntoIterator<Item = Point>) -> String {
    join(
        points
            .into_iter()
            .map(|point| format!("{:.1},{:.1}", point.x, point.y)),
        " ",
    )
}

fn draw_arc(arc: &Arc, paint: &str, svg: &mut String) {
    let points = coordinates(arc.points.iter().copied());
    _ = writeln!(
        svg,
        "<polyline points=\"{points}\" fill=\"none\" stroke=\"{paint}\" stroke-width=\"{STROKE}\" \
         stroke-linecap=\"round\" stroke-linejoin=\"round\"/>"
    );
    if let Some((place, direction)) = arc.arrow {
        let points = coordinates(ARROWHEAD.map(|corner| place + corner.turned(direction)));
        _ = writeln!(svg, "<polygon points=\"{points}\" fill=\"{paint}\"/>");
    }
}

/// The legend, one line for each colour, to the right of the diagram.
fn draw_legend(names: &[String], left: f64, svg: &mut String) {
    for (kind, name) in names.iter().enumerate() {
        let (y, paint) = (
            MARGIN + LEGEND_LINE * kind as f64,
            colour(kind, 0.0, LIGHTNESS),
        );
        _ = writeln!(
            svg,
            "<path d=\"M{left:.1} {y}h{SWATCH}\" stroke=\"{paint}\" stroke-width=\"{STROKE}\" stroke-linecap=\"round\"/>\
             <text x=\"{:.1}\" y=\"{y}\" dx=\"10\" dy=\"5\" font-size=\"14\" text-anchor=\"start\">{}</text>",
            left + SWATCH,
            svg::escaped(name)
        );
    }
}

/// The text of the SVG file. A colouring has a label for each arc; without one, each component has a colour.
pub(crate) fn diagram(link: &Link, colouring: Option<&[Label]>) -> Result<String, Undrawable> {
    let mut shadows = shadows(link)?;
    let size = arrange(&mut shadows);

    let mut kinds = colouring.unwrap_or_default().to_vec();
    kinds.sort();
    kinds.dedup();
    let names: Vec<String> = kinds.iter().map(Label::to_string).collect();
    let entry_width = |name: &String| SWATCH + MARGIN + svg::text_width(name) as f64;
    let width = size.x + names.iter().map(entry_width).fold(0.0, f64::max);
    let height = size.y.max(MARGIN + LEGEND_LINE * names.len() as f64);

    let mut svg = svg::start(width.ceil() as usize, height.ceil() as usize);
    for shadow in &shadows {
        for strand in &shadow.strands {
            for arc in arcs(link, strand, &shadow.positions) {
                let kind = match colouring {
                    Some(labels) => kinds.partition_point(|kind| *kind < labels[arc.number]),
                    None => strand.component,
                };
                draw_arc(&arc, &colour(kind, 0.0, LIGHTNESS), &mut svg);
            }
        }
    }
    draw_legend(&names, size.x, &mut svg);
    Ok(svg + "</svg>\n")
}

/// A crossing is positive if the under-strand runs from the right of the over-strand to its left.
#[test]
fn pictures_have_the_crossings_of_the_diagram() {
    let kinked = Link::from_braid(&[1, -2, 3, 3, 5, 5, -5], 7).unwrap();
    let some_knots = [(3, 0), (8, 19), (11, 400)]
        .map(|(crossings, index)| Link::prime_knot(crossings, index).unwrap());
    for link in some_knots
        .into_iter()
        .chain([kinked, Link::torus(3, -6).unwrap()])
    {
        let mut directions = vec![[Point::default(); 2]; link.crossing_count()];
        for shadow in shadows(&link).unwrap() {
            for strand in &shadow.strands {
                for (passage, &index) in link.components()[strand.component]
                    .iter()
                    .zip(&strand.passages)
                {
                    let onwards = shadow.positions[strand.node(index + 1)]
                        - shadow.positions[strand.node(index)];
                    directions[passage.crossing][usize::from(passage.is_over)] = onwards;
                }
            }
        }
        for (crossing, [under, over]) in directions.into_iter().enumerate() {
            assert_eq!(over.cross(under) > 0.0, link.is_positive(crossing));
        }
        assert_eq!(
            diagram(&link, None).unwrap().matches("<polyline").count(),
            link.arc_count()
        );
    }
}
