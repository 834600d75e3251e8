//! Tables of results, which users make from rows of any values.

use super::{Items, Value};
use crate::lang::failure::Result;

/// Rows of cells, all equally long, perhaps under headers.
#[derive(Debug)]
pub(crate) struct Results {
    /// One for each column.
    pub(crate) headers: Option<Vec<String>>,
    /// Each row is a tuple. They are stored as items, so that the limit on nesting covers the cells.
    pub(crate) rows: Items,
    /// The number of columns, which is at least 1.
    pub(crate) width: usize,
}

impl Results {
    /// For each column, whether it holds an integer. Such a column is aligned to the right.
    pub(crate) fn numeric_columns(&self) -> Result<Vec<bool>> {
        let mut is_numeric = vec![false; self.width];
        for row in self.rows.iter() {
            crate::control::checkpoint();
            for (column, cell) in row.iter()?.enumerate() {
                is_numeric[column] |= matches!(cell?.plain(), Value::Int(_) | Value::Big(_));
            }
        }
        Ok(is_numeric)
    }
}
