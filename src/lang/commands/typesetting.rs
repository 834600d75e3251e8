//! Values as LaTeX formulas and as Graphviz graphs.

use std::collections::BTreeSet;

use crate::algebra::Partition;
use crate::algebra::quandle::Form;
use crate::formats::draw::dot;
use crate::formats::{Label, Labelled, Side, join, latex};
use crate::lang::value::{Map, View};
use crate::lang::{Failure, Result, Value};
use crate::limits::{PICTURE_SIZE, TABLE_ORDER};

pub(super) fn formula(value: &Value) -> Result<String> {
    let all = |items: &Value| items.to_vec()?.iter().map(formula).collect::<Result<Vec<String>>>();
    let enclosed = |open: &str, close: &str| Ok(format!("{open}{}{close}", join(all(value)?, ", ")));
    match value.plain() {
        Value::Int(_) | Value::Big(_) | Value::Perm(_) => Ok(latex::label(&value.to_label()?)),
        Value::Str(text) => Ok(latex::text(text)),
        Value::None | Value::Bool(_) | Value::Refuted(_) => Ok(latex::text(&value.text()?)),
        Value::Tuple(_) => enclosed("(", ")"),
        Value::Set(_) | Value::Partition(_) => enclosed("\\{", "\\}"),
        Value::List(_) => match value.to_vec()? {
            rows if !rows.is_empty() && rows.iter().all(|row| matches!(row, Value::List(_))) => {
                Ok(latex::matrix(&rows.iter().map(all).collect::<Result<Vec<_>>>()?))
            }
            _ => enclosed("[", "]"),
        },
        Value::Abelian(group) => Ok(latex::group(group)),
        Value::Group(group) => {
            Ok(format!("\\langle {} \\rangle", join(all(&Value::list_of(group.generators()?)?)?, ", ")))
        }
        Value::Quandle(q) => match &q.form {
            Form::Mesh(mesh) => Ok(latex::mesh(mesh)),
            Form::Aff(aff) if PICTURE_SIZE.check(aff.order()).is_err() => Ok(latex::aff(aff)),
            _ => table(q),
        },
        Value::View(view) if let View::Table(q, blocks) = &**view => match blocks {
            Some(blocks) => table(&*q.restricted(&blocks.blocks().concat())?),
            None => table(q),
        },
        Value::Map(map) => map_formula(map),
        _ => Err(value.is_not("a quandle, a mesh, a matrix, a partition or a map")),
    }
}

fn table(q: &Labelled) -> Result<String> {
    PICTURE_SIZE.check(&q.form.order())?;
    Ok(latex::table(q, Side::Left)?)
}

fn fibres(map: &Map) -> Result<Vec<(Label, Vec<Label>)>> {
    PICTURE_SIZE.check(&map.source.form.order())?;
    map.fibres()
}

fn map_formula(map: &Map) -> Result<String> {
    let end = |q: &Labelled, name: &str| q.form.aff().map_or(name.into(), latex::aff);
    let arrow = map.kind().2;
    let line = |(image, fibre): &(Label, Vec<Label>)| {
        format!("{} & \\mapsto & {}", join(fibre.iter().map(latex::label), ", "), latex::label(image))
    };
    let heading = format!(
        "{} & {arrow} & {}",
        end(&map.source, "Q"),
        end(&map.target, if map.source.form.aff().is_some() { "Q" } else { "R" })
    );
    Ok(latex::array("rcl", [heading].into_iter().chain(fibres(map)?.iter().map(line))))
}

pub(super) fn graph(value: &Value) -> Result<String> {
    match value {
        Value::Quandle(q) => Ok(dot::action(q)?),
        Value::Map(map) => Ok(dot::fibres(&fibres(map)?)),
        Value::List(_) | Value::Set(_) => {
            PICTURE_SIZE.check(&value.len()?)?;
            match &value.to_vec()?[..] {
                items @ [Value::Partition(_), ..] => partitions(items),
                items @ [Value::Quandle(_), ..] => subquandles(items),
                _ => Err(value.is_not("a list of partitions or of subquandles")),
            }
        }
        _ => Err(value.is_not("a quandle, a map, or a list of congruences or subquandles")),
    }
}

fn partitions(items: &[Value]) -> Result<String> {
    let (mut nodes, mut all): (Vec<(String, usize)>, Vec<&Partition>) = (Vec::new(), Vec::new());
    for item in items {
        let (Value::Partition(blocks), Value::Partition(first)) = (item, &items[0]) else {
            return Err(item.is_not("a partition"));
        };
        if blocks.domain.labels != first.domain.labels {
            return Err(Failure::new("the partitions are not of one quandle"));
        }
        TABLE_ORDER.check(&blocks.domain.labels.len())?;
        let partition = blocks.partition()?;
        if !all.contains(&partition) {
            // Singletons are left out, as they may be when a congruence is typed.
            let larger = blocks.members()?.iter().filter(|block| block.len() > 1);
            let name = join(larger.map(|block| join(block.iter().map(|&x| blocks.domain.labels.at(x)), " ")), " | ");
            nodes.push((if name.is_empty() { "=".into() } else { name }, partition.block_count()));
            all.push(partition);
        }
    }
    Ok(dot::hasse(&nodes, |i, j| all[i].refines(all[j])))
}

fn subquandles(items: &[Value]) -> Result<String> {
    let (mut nodes, mut sets): (Vec<(String, usize)>, Vec<BTreeSet<Label>>) = (Vec::new(), Vec::new());
    for item in items {
        let labels = super::arguments::quandle(item)?.all_labels()?;
        let set: BTreeSet<Label> = labels.iter().cloned().collect();
        if !sets.contains(&set) {
            nodes.push((join(&labels, " "), labels.len()));
            sets.push(set);
        }
    }
    Ok(dot::hasse(&nodes, |i, j| sets[i].is_subset(&sets[j])))
}
