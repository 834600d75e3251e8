//! Values as SVG, and as Graphviz graphs.

use super::orders::hasse_diagram;
use crate::algebra::Link;
use crate::formats::draw::knot::diagram;
use crate::formats::draw::{boxes, dot, svg};
use crate::formats::{Label, counted};
use crate::lang::commands::arguments::sequence;
use crate::lang::eval::Call;
use crate::lang::failure::{Failure, Result};
use crate::lang::value::{Domain, Map, Value};
use crate::limits::PICTURE_SIZE;

const DRAWABLE: &str = "a quandle, a knot, a map, or a list of partitions or of quandles";

/// What the picture shows, and its text. The first argument is drawn, with the colouring in the second if there is one.
pub(super) fn svg(call: &Call<'_>, is_coloured: bool) -> Result<(&'static str, String)> {
    if is_coloured || matches!(call.values[0], Value::Knot(_)) {
        return Ok(("the diagram", knot(call, is_coloured)?));
    }
    call.read(0, |value| match value {
        Value::Quandle(q) => Ok(("the table", svg::table(q)?)),
        Value::Map(map) => Ok(("the fibres", boxes::fibres(&fibres(map)?))),
        Value::List(_) | Value::Set(_) => {
            Ok(("the Hasse diagram", boxes::hasse(&hasse_diagram(value)?)))
        }
        _ => Err(value.is_not(DRAWABLE)),
    })
}

/// The DOT text for a quandle's action, a map's fibres, or the Hasse diagram of a list.
pub(super) fn graph(value: &Value) -> Result<String> {
    match value {
        Value::Quandle(q) => Ok(dot::action(q)?),
        Value::Map(map) => Ok(dot::fibres(&fibres(map)?)),
        Value::List(_) | Value::Set(_) => Ok(dot::hasse(&hasse_diagram(value)?)),
        Value::Knot(_) => Err(Failure::new("a knot is drawn as .svg")),
        _ => Err(value.is_not(DRAWABLE)),
    }
}

fn fibres(map: &Map) -> Result<Vec<(Label, Vec<Label>)>> {
    PICTURE_SIZE.check(&map.source.form.order())?;
    Ok(map.fibres()?.into_iter().collect())
}

/// The knot in the first argument, with the colouring in the second if there is one.
fn knot(call: &Call<'_>, is_coloured: bool) -> Result<String> {
    let link = call.knot(0)?;
    let labels = is_coloured
        .then(|| call.read(1, |list| colouring(link, list)))
        .transpose()?;
    diagram(link, labels.as_deref()).map_err(|cause| call.blame(0, Failure::new(cause.to_string())))
}

/// The label of each arc. Elements know their quandle, and are checked to be a colouring; bare labels cannot be.
fn colouring(link: &Link, list: &Value) -> Result<Vec<Label>> {
    let colours = sequence(list, "a colouring, as a list of the colours of the arcs")?;
    if colours.len() != link.arc_count() {
        let (given, arcs) = (
            counted(colours.len(), "colour"),
            counted(link.arc_count(), "arc"),
        );
        return Err(Failure::new(format!("there are {given} for {arcs}")));
    }
    if let Value::Element(element) = &colours[0] {
        let (q, domain) = (&element.owner, Domain::of(&element.owner));
        let position = |arc: usize| domain.position(&colours[arc]);
        for (number, relation) in (1..).zip(link.relations()) {
            if q.form
                .op(&position(relation.over)?, &position(relation.source)?)
                != position(relation.target)?
            {
                let message = format!(
                    "this is not a colouring of the diagram: it breaks the crossing {number}"
                );
                return Err(Failure::new(message));
            }
        }
    }
    colours.iter().map(Value::to_label).collect()
}
