//! What brackets make of the cells in them: lists, nests of lists, and records.

use super::Scanner;
use super::records::{self, Field};
use crate::control::checkpoint;
use crate::formats::read::ReadError;
use crate::formats::read::document::{Cell, FIRST_WORD, List, Nest, Row, Span};
use crate::formats::read::stated::{self, Statement};
use crate::limits::{NESTING, TABLE_ORDER};

/// An open bracket.
#[derive(Debug)]
pub(super) struct Frame {
    pub(super) opening: u8,
    start: usize,
    line: usize,
    /// The name assigned to this very bracket, and the nearest one around it.
    own_field: Option<Cell>,
    field: Option<Cell>,
    /// The unnamed lists directly inside.
    rows: Vec<Row>,
    is_leaf: bool,
    /// It follows a name directly, as in `data[[1]]`.
    is_index: bool,
    of_sets: bool,
    labels: Option<Span>,
    first_nest: usize,
    first_list: usize,
    /// The named brackets directly inside.
    fields: Vec<Field>,
    pub(super) statements: Vec<Statement>,
}

impl Scanner<'_> {
    pub(super) fn open(&mut self, opening: u8) -> Result<(), ReadError> {
        NESTING.allow(self.frames.len() + 1)?;
        let start = self.count();
        // The name may be followed by that of a function, as in `m := Matrix(`.
        let named = self.assigned_at.take().filter(|&at| at == start || (at + 1 == start && opening == b'('));
        let own_field = named.and_then(|at| self.document.cells.get(at.checked_sub(1)?).copied());
        self.frames.push(Frame {
            opening,
            start,
            line: self.document.line_starts.len() + 1,
            own_field,
            field: own_field.or(self.frames.last().and_then(|frame| frame.field)),
            rows: Vec::new(),
            is_leaf: true,
            is_index: opening == b'[' && (self.follows_name() || self.text[..self.at].ends_with(']')),
            of_sets: false,
            labels: None,
            first_nest: self.document.nests.len(),
            first_list: self.document.lists.len(),
            fields: Vec::new(),
            statements: Vec::new(),
        });
        Ok(())
    }

    pub(super) fn close_matching(&mut self, closing: u8) {
        let opening = if closing == b')' { b'(' } else { closing - 2 };
        let is_strict = |bracket: u8| bracket == b'[' || bracket == b'{';
        // Round and angle brackets also occur alone in prose, so they give way to the others.
        let blocking = self.frames.iter().rposition(|frame| frame.opening == opening || is_strict(frame.opening));
        match blocking.filter(|&depth| self.frames[depth].opening == opening) {
            Some(depth) => (depth..self.frames.len()).for_each(|_| self.close()),
            None if is_strict(opening) => {
                _ = self.document.unmatched.get_or_insert(self.document.line_starts.len() + 1)
            }
            None => {}
        }
    }

    /// Closes the brackets that are still open.
    pub(super) fn close_all(&mut self) {
        if let Some(outermost) = self.frames.first().filter(|_| self.latex.is_none()) {
            let document = &self.document;
            let is_entry = |cell: &&Cell| document.is_number(**cell) || document.starts_with_bracket(**cell);
            let entries = |span: Span| document.cells[span].iter().filter(is_entry).count();
            let listed: usize =
                document.lists[outermost.first_list..].iter().map(|list| entries(list.span.clone())).sum();
            let loose = entries(outermost.start..self.count()) - listed;
            if loose > 2 || loose > 0 && loose == self.count() - outermost.start {
                self.document.runaway = Some(outermost.line);
            }
        }
        while let Some(frame) = self.frames.last() {
            self.document.unmatched = self.document.unmatched.or((frame.opening != b'(').then_some(frame.line));
            self.close();
        }
    }

    fn close(&mut self) {
        checkpoint();
        let Some(frame) = self.frames.pop() else { return };
        if let Some(at) = self.range_at.take().filter(|&at| frame.is_leaf && at + 1 == self.count()) {
            self.expand_range(frame.start, at);
        }
        let span = frame.start..self.count();
        let name = frame.own_field.and_then(|cell| self.document.text(cell));
        let names_labels = frame.is_leaf && name.is_some_and(|name| ["labels", "elements"].contains(&name));
        let wraps_one_list = matches!(&frame.rows[..], [row] if row.span == span);
        // A row may be wrapped in a call, as in `PermList([1, 3, 2])`.
        let is_row = frame.own_field.is_none() && (frame.is_leaf || wraps_one_list && frame.opening == b'(');
        match self.frames.last_mut() {
            Some(parent) => {
                parent.is_leaf = false;
                if names_labels {
                    parent.labels = Some(span.clone());
                } else if is_row && !span.is_empty() {
                    parent.of_sets = frame.opening == b'{' && parent.opening == b'[';
                    parent.rows.push(Row { bracketed: true, ..Row::new(span.clone()) });
                }
            }
            None if frame.is_leaf => (self.line.bracketed, self.list_end) = (true, span.end),
            None => self.line_has_nest = true,
        }
        if frame.is_leaf {
            let list = List { span: span.clone(), field: frame.field, is_index: frame.is_index };
            self.document.lists.extend((!span.is_empty() && !names_labels).then_some(list));
            self.open_statements().extend(frame.statements);
        } else {
            records::keep_table_only(&mut self.document, &frame.fields);
            stated::cover(&mut self.document, &frame.statements, span);
        }
        if frame.rows.len() > 1 || wraps_one_list && frame.opening != b'(' && !frame.is_index {
            let labels = self.declared.take();
            self.document.nests.push(Nest { rows: frame.rows, field: frame.field, labels, of_sets: frame.of_sets });
        }
        if let Some(labels) = frame.labels {
            self.document.nests[frame.first_nest..]
                .iter_mut()
                .for_each(|nest| _ = nest.labels.get_or_insert(labels.clone()));
        }
        if let (Some(parent), Some(name)) = (self.frames.last_mut(), frame.own_field) {
            let (nests, lists) = (self.document.nests.len(), self.document.lists.len());
            parent.fields.push(Field { name, nests: frame.first_nest..nests, lists: frame.first_list..lists });
        }
    }

    /// Spells out GAP's `[a .. b]` and `[a, next .. b]`, in which it prints the rows of a trivial quandle.
    fn expand_range(&mut self, start: usize, dots: usize) {
        let cells = &mut self.document.cells;
        let (first, step, last) = match cells[start..] {
            [first, last] if dots == start + 1 => (i64::from(first), 1, i64::from(last)),
            [first, next, last] if next != first => {
                (i64::from(first), i64::from(next) - i64::from(first), i64::from(last))
            }
            _ => return,
        };
        let steps = (last - first) / step;
        if cells[start..].iter().all(|&cell| cell < FIRST_WORD) && (1..TABLE_ORDER.max as i64).contains(&steps) {
            cells.truncate(start);
            cells.extend((0..=steps).map(|i| (first + i * step) as Cell));
        }
    }
}
