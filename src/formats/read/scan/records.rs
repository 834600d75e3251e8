//! Records that say which of their fields is the table.

use std::ops::Range;

use crate::formats::read::document::{Cell, Document};

const TABLE_NAMES: &[&str] = &["table", "matrix", "cayleytable", "multiplicationtable"];
const CYCLE_NAMES: &[&str] = &["perms", "permutations", "translations"];

/// A named bracket, with the indices of the nests and the lists in it.
#[derive(Debug)]
pub(super) struct Field {
    pub(super) name: Cell,
    pub(super) nests: Range<usize>,
    pub(super) lists: Range<usize>,
}

impl Field {
    fn width(&self, document: &Document) -> usize {
        document.lists[self.lists.clone()].iter().map(|list| list.span.len()).max().unwrap_or(0)
    }

    fn name(&self, document: &Document) -> String {
        document.text(self.name).unwrap_or_default().replace(['_', ' '], "").to_lowercase()
    }

    fn is_table(&self, document: &Document) -> bool {
        match (self.nests.len(), self.lists.len()) {
            (1, _) => TABLE_NAMES.contains(&&*self.name(document)),
            (0, 1) => CYCLE_NAMES.contains(&&*self.name(document)),
            _ => false,
        }
    }
}

/// Drops the fields that describe the record's table, such as its orbits, groups and matrices, since some of those
/// are quandles by accident. None of them has rows longer than the table's.
pub(super) fn keep_table_only(document: &mut Document, fields: &[Field]) {
    let tables = fields.iter().filter(|field| fields.len() > 1 && field.is_table(document));
    let Some((width, table)) = tables.map(|field| (field.width(document), field)).max_by_key(|entry| entry.0) else {
        return;
    };
    let is_description = |field: &&Field| {
        let is_named_table = || TABLE_NAMES.iter().any(|name| field.name(document).contains(name));
        (field.nests.is_empty() || !table.nests.is_empty())
            && field.nests.len() <= 1
            && document.nests[field.nests.clone()].iter().all(|nest| nest.field == Some(field.name))
            && (field.width(document) < width
                || field.width(document) == width && !field.is_table(document) && !is_named_table())
    };
    let dropped: Vec<&Field> = fields.iter().filter(is_description).collect();
    for field in dropped.into_iter().rev() {
        document.nests.drain(field.nests.clone());
        document.lists.drain(field.lists.clone());
    }
}
