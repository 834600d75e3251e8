//! Values as Graphviz graphs.

use std::collections::BTreeMap;

use crate::algebra::compare::Wanted;
use crate::algebra::{Partition, Quandle};
use crate::control::checkpoint;
use crate::formats::draw::dot::{self, Node};
use crate::formats::{Label, Labelled, Origin, join};
use crate::lang::commands::arguments;
use crate::lang::failure::{Failure, Result};
use crate::lang::value::Value;
use crate::limits::{PICTURE_SIZE, TABLE_ORDER};

pub(super) fn graph(value: &Value) -> Result<String> {
    match value {
        Value::Quandle(q) => Ok(dot::action(q)?),
        Value::Map(map) => {
            PICTURE_SIZE.check(&map.source.form.order())?;
            Ok(dot::fibres(&map.fibres()?))
        }
        Value::List(_) | Value::Set(_) => {
            PICTURE_SIZE.check(&value.len()?)?;
            match &value.to_vec()?[..] {
                items @ [Value::Partition(_), ..] => by_refinement(items),
                items @ [Value::Quandle(_), ..] => quandles(items),
                _ => Err(value.is_not("a list of partitions or of quandles")),
            }
        }
        _ => Err(value.is_not("a quandle, a map, or a list of partitions or of quandles")),
    }
}

fn by_refinement(items: &[Value]) -> Result<String> {
    let mut nodes = Vec::new();
    let mut partitions: Vec<&Partition> = Vec::new();
    for item in items {
        let (Value::Partition(blocks), Value::Partition(first)) = (item, &items[0]) else {
            return Err(item.is_not("a partition"));
        };
        let labels = &blocks.domain.labels;
        if *labels != first.domain.labels {
            return Err(Failure::new("the partitions are not of one quandle"));
        }
        TABLE_ORDER.check(&labels.len())?;
        let partition = blocks.partition()?;
        if partitions.contains(&partition) {
            continue;
        }
        // Singletons are left out, as they may be when a congruence is typed.
        let larger = blocks.members()?.iter().filter(|block| block.len() > 1);
        let name = join(
            larger.map(|block| join(block.iter().map(|&x| labels.at(x)), " ")),
            " | ",
        );
        let name = if name.is_empty() { "=".into() } else { name };
        nodes.push(Node {
            name,
            size: partition.block_count(),
        });
        partitions.push(partition);
    }
    Ok(dot::hasse(&nodes, "refines", |i, j| {
        partitions[i].refines(partitions[j])
    }))
}

/// A quandle in a list that is being drawn, with the position of each of its labels.
struct Member<'a> {
    q: &'a Labelled,
    table: &'a Quandle,
    positions: BTreeMap<Label, usize>,
}

impl<'a> Member<'a> {
    fn new(item: &'a Value) -> Result<Member<'a>> {
        let q = arguments::quandle(item)?;
        let positions = q.all_labels()?.into_iter().zip(0..).collect();
        Ok(Member {
            q,
            table: q.table()?,
            positions,
        })
    }

    fn is_subset_of(&self, other: &Member<'_>) -> bool {
        self.positions
            .keys()
            .all(|label| other.positions.contains_key(label))
    }

    /// Whether x * y is the same in both quandles, for all x and y that they share.
    fn agrees_with(&self, other: &Member<'_>) -> bool {
        let mut in_other = vec![None; self.table.order()];
        for (label, &x) in &self.positions {
            in_other[x] = other.positions.get(label).copied();
        }
        let shared: Vec<(usize, usize)> = (0..in_other.len())
            .filter_map(|x| Some((x, in_other[x]?)))
            .collect();
        shared.iter().all(|&(x, other_x)| {
            checkpoint();
            shared.iter().all(|&(y, other_y)| {
                in_other[self.table.op(x, y)] == Some(other.table.op(other_x, other_y))
            })
        })
    }
}

/// Inclusion of labels means "is a subquandle of" only if the operations agree. Other quandles, such as the quotients
/// of one, share labels by accident.
fn quandles(items: &[Value]) -> Result<String> {
    let members = items
        .iter()
        .map(Member::new)
        .collect::<Result<Vec<Member<'_>>>>()?;
    Ok(if operations_agree(&members) {
        by_inclusion(&members)
    } else {
        by_quotients(items, &members)
    })
}

/// Whether every two members agree. It is enough that each agrees with the maximal ones.
fn operations_agree(members: &[Member<'_>]) -> bool {
    let mut largest_first: Vec<&Member<'_>> = members.iter().collect();
    largest_first.sort_by_key(|member| std::cmp::Reverse(member.table.order()));
    let mut maximal: Vec<&Member<'_>> = Vec::new();
    for member in largest_first {
        checkpoint();
        if !maximal.iter().all(|larger| member.agrees_with(larger)) {
            return false;
        }
        if !maximal.iter().any(|larger| member.is_subset_of(larger)) {
            maximal.push(member);
        }
    }
    true
}

fn by_inclusion(members: &[Member<'_>]) -> String {
    let mut nodes = Vec::new();
    let mut distinct: Vec<&Member<'_>> = Vec::new();
    for member in members {
        let is_repeat = distinct
            .iter()
            .any(|earlier| earlier.positions.keys().eq(member.positions.keys()));
        if !is_repeat {
            let size = member.table.order();
            let name = join((0..size).map(|x| member.q.labels.at(x)), " ");
            nodes.push(Node { name, size });
            distinct.push(member);
        }
    }
    dot::hasse(&nodes, "is a subquandle of", |i, j| {
        distinct[i].is_subset_of(distinct[j])
    })
}

/// "Is a quotient of" orders isomorphism classes, so isomorphic members share a node, with a line for each.
fn by_quotients(items: &[Value], members: &[Member<'_>]) -> String {
    let mut nodes: Vec<Node> = Vec::new();
    let mut classes: Vec<&Quandle> = Vec::new();
    for (index, Member { q, table, .. }) in members.iter().enumerate() {
        let size = table.order();
        let has_name = q.form.aff().is_some() || matches!(q.origin, Origin::Numbered(_));
        let description = if has_name {
            items[index].brief()
        } else {
            format!("order {size}")
        };
        let name = format!("[{index}] {description}");
        match classes
            .iter()
            .position(|class| class.isomorphism(table).is_some())
        {
            Some(class) => nodes[class].name += &format!("\n≅ {name}"),
            None => {
                nodes.push(Node { name, size });
                classes.push(table);
            }
        }
    }
    let is_proper_quotient = |i: usize, j: usize| {
        classes[i].order() < classes[j].order()
            && classes[i].occurs_in(classes[j], Wanted::Surjective).is_ok()
    };
    dot::hasse(&nodes, "is a quotient of", is_proper_quotient)
}
