//! The order that a list of partitions or of quandles has, as a Hasse diagram.

use std::collections::BTreeMap;

use crate::algebra::compare::Wanted;
use crate::algebra::{Partition, Rack};
use crate::control::checkpoint;
use crate::formats::draw::hasse::{Hasse, Node};
use crate::formats::{Label, Labelled, Labels, Origin, join};
use crate::lang::commands::arguments;
use crate::lang::failure::{Failure, Result};
use crate::lang::value::Value;
use crate::limits::{PICTURE_SIZE, TABLE_ORDER};

/// The first item says what the list is a list of.
pub(super) fn hasse_diagram(list: &Value) -> Result<Hasse> {
    PICTURE_SIZE.check(&list.len()?)?;
    let items = list.to_vec()?;
    match items.first() {
        Some(Value::Partition(first)) => by_refinement(&items, &first.domain.labels),
        Some(Value::Quandle(_)) => quandles(&items),
        _ => Err(list.is_not("a list of partitions or of quandles")),
    }
}

/// Partitions of the set with these labels, ordered by refinement. Repeats are drawn once.
fn by_refinement(items: &[Value], labels: &Labels) -> Result<Hasse> {
    let mut nodes = Vec::new();
    let mut partitions: Vec<&Partition> = Vec::new();
    for item in items {
        let Value::Partition(blocks) = item else {
            return Err(item.is_not("a partition"));
        };
        if *blocks.domain.labels != *labels {
            return Err(Failure::new("the partitions are not of one quandle"));
        }
        TABLE_ORDER.check(&labels.len())?;
        let partition = blocks.partition()?;
        if partitions.contains(&partition) {
            continue;
        }
        nodes.push(Node {
            name: partition_name(blocks.members()?, &blocks.domain.labels),
            size: partition.block_count(),
        });
        partitions.push(partition);
    }
    let refines = |i: usize, j: usize| partitions[i].refines(partitions[j]);
    Ok(Hasse::new(nodes, "refines", refines))
}

/// A name such as "1 3 | 5 7". Singletons are left out, as they may be when a congruence is typed, and the partition
/// that has nothing else is called "=".
fn partition_name(blocks: &[Vec<usize>], labels: &Labels) -> String {
    let block_name = |block: &Vec<usize>| join(block.iter().map(|&x| labels.at(x)), " ");
    let larger_blocks = blocks.iter().filter(|block| block.len() > 1);
    let name = join(larger_blocks.map(block_name), " | ");
    if name.is_empty() { "=".into() } else { name }
}

/// A quandle in a list that is being drawn, with the position of each of its labels.
struct Member<'a> {
    q: &'a Labelled,
    table: &'a Rack,
    positions: BTreeMap<Label, usize>,
}

impl<'a> Member<'a> {
    fn new(item: &'a Value) -> Result<Member<'a>> {
        let q = arguments::rack(item)?;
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

    fn has_same_elements(&self, other: &Member<'_>) -> bool {
        self.positions.keys().eq(other.positions.keys())
    }

    /// Whether x * y is the same in both quandles, for all x and y that they share.
    fn agrees_with(&self, other: &Member<'_>) -> bool {
        // For each position here, the position of the same label in the other quandle.
        let mut in_other = vec![None; self.table.order()];
        for (label, &x) in &self.positions {
            in_other[x] = other.positions.get(label).copied();
        }
        let shared: Vec<(usize, usize)> = (0..in_other.len())
            .filter_map(|x| Some((x, in_other[x]?)))
            .collect();
        for &(x, other_x) in &shared {
            checkpoint();
            for &(y, other_y) in &shared {
                let product = self.table.op(x, y);
                let other_product = other.table.op(other_x, other_y);
                if in_other[product] != Some(other_product) {
                    return false;
                }
            }
        }
        true
    }
}

/// Quandles ordered by inclusion if that makes sense, and otherwise by "is a quotient of".
///
/// Inclusion of labels means "is a subquandle of" only if the operations agree. Other quandles, such as the quotients
/// of one, share labels by accident.
fn quandles(items: &[Value]) -> Result<Hasse> {
    let members: Vec<Member<'_>> = items.iter().map(Member::new).collect::<Result<_>>()?;
    if operations_agree(&members) {
        Ok(by_inclusion(&members))
    } else {
        Ok(by_quotients(items, &members))
    }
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

/// Members whose operations agree, ordered by inclusion. Repeats are drawn once.
fn by_inclusion(members: &[Member<'_>]) -> Hasse {
    let mut nodes = Vec::new();
    let mut distinct: Vec<&Member<'_>> = Vec::new();
    for member in members {
        let is_repeat = distinct
            .iter()
            .any(|earlier| earlier.has_same_elements(member));
        if !is_repeat {
            let size = member.table.order();
            let name = join((0..size).map(|x| member.q.labels.at(x)), " ");
            nodes.push(Node { name, size });
            distinct.push(member);
        }
    }
    let is_included = |i: usize, j: usize| distinct[i].is_subset_of(distinct[j]);
    Hasse::new(nodes, "is a subquandle of", is_included)
}

/// "Is a quotient of" orders isomorphism classes, so isomorphic members share a node, with a line for each.
fn by_quotients(items: &[Value], members: &[Member<'_>]) -> Hasse {
    let mut nodes: Vec<Node> = Vec::new();
    let mut classes: Vec<&Rack> = Vec::new();
    for (index, Member { q, table, .. }) in members.iter().enumerate() {
        let size = table.order();
        let has_name = q.form.aff().is_some()
            || matches!(q.origin, Origin::Numbered(_) | Origin::Connected(_));
        let description = if has_name {
            items[index].brief()
        } else {
            format!("order {size}")
        };
        let name = format!("[{index}] {description}");
        let is_isomorphic = |class: &&Rack| class.isomorphism(table).is_some();
        match classes.iter().position(is_isomorphic) {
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
    Hasse::new(nodes, "is a quotient of", is_proper_quotient)
}
