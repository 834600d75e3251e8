//! Values as SVG.

use crate::algebra::Link;
use crate::formats::draw::knot::diagram;
use crate::formats::{Label, counted};
use crate::lang::commands::arguments::sequence;
use crate::lang::eval::Call;
use crate::lang::failure::{Failure, Result};
use crate::lang::value::{Domain, Value};

/// The knot in the first argument, with the colouring in the second if there is one.
pub(super) fn knot(call: &Call<'_>, is_coloured: bool) -> Result<String> {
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
