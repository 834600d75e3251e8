//! Values as one line of text.

use std::fmt::Write;

use num_traits::Signed;

use super::permutation::Action;
use super::{Blocks, Group, List, Map, Value, View};
use crate::algebra::quandle::Form;
use crate::control::checkpoint;
use crate::formats::{Label, Labelled, Origin, counted, join, notation};
use crate::lang::failure::Result;
use crate::limits::STRING_LENGTH;

/// The most characters in the short form that messages quote.
const BRIEF: usize = 120;

/// Larger quandles are named by their order alone, and larger partitions of an `Aff` by their counts.
const LARGEST_SPELLED_OUT: usize = 16;
const LARGEST_LISTED_PARTITION: usize = crate::limits::TABLE_ORDER.max;

/// Text that stops growing once it has `room` bytes, so that a huge value costs no more than what is shown.
struct Line {
    text: String,
    room: usize,
}

impl Line {
    fn push(&mut self, text: impl std::fmt::Display) {
        crate::memory::require_copy(&self.text);
        _ = write!(self.text, "{text}");
    }

    fn sequence<T>(
        &mut self,
        [open, close]: [&str; 2],
        items: impl Iterator<Item = T>,
        mut write: impl FnMut(&mut Line, T) -> Result<()>,
    ) -> Result<()> {
        self.push(open);
        for (index, item) in items.enumerate() {
            checkpoint();
            self.push(if index == 0 { "" } else { ", " });
            write(self, item)?;
            if self.text.len() > self.room {
                return Ok(());
            }
        }
        self.push(close);
        Ok(())
    }

    fn values(
        &mut self,
        brackets: [&str; 2],
        items: impl Iterator<Item = Result<Value>>,
    ) -> Result<()> {
        self.sequence(brackets, items, |line, item| line.value(&item?))
    }

    fn value(&mut self, value: &Value) -> Result<()> {
        match value {
            Value::None => self.push("none"),
            Value::Bool(truth) => self.push(truth),
            Value::Refuted(_) => self.push(false),
            Value::Int(x) => self.push(x),
            Value::Big(x) => self.push(x),
            Value::Str(text) => self.push(notation::quoted(text)),
            Value::Tuple(items) => self.values(
                ["(", if items.len() == 1 { ",)" } else { ")" }],
                value.iter()?,
            )?,
            Value::Set(_) => self.values(["{", "}"], value.iter()?)?,
            Value::List(list) => match &**list {
                List::Range { start, len } if len.is_positive() => {
                    self.push(format_args!("{start}..{}", start + len - 1))
                }
                List::Computed { .. } | List::Members(_) if value.check_len().is_err() => {
                    self.values(
                        [
                            "[",
                            &format!(", … {} in all]", Value::from(value.len()?).brief()),
                        ],
                        value.iter()?.take(3),
                    )?;
                }
                _ => self.values(["[", "]"], value.iter()?)?,
            },
            Value::Lazy(_) => self.push("<comprehension>"),
            Value::Abelian(group) => self.push(group),
            Value::Quandle(q) => self.quandle(q)?,
            Value::Element(element) => self.value(&element.label)?,
            Value::Partition(blocks) => self.partition(blocks)?,
            Value::Perm(perm) => match &perm.action {
                Action::Listed(_) => self.push(perm.label()?),
                Action::Affine(map) => {
                    let linear = if map.shift_alone().is_some() {
                        String::new()
                    } else {
                        format!("{}·", map.linear)
                    };
                    self.push(format_args!(
                        "<x ↦ {linear}x + {}>",
                        Label::vector(map.shift.clone())
                    ));
                }
            },
            Value::Group(group) => self.push(format_args!("<{}>", group.summary()?)),
            Value::Map(map) => self.map(map)?,
            Value::Command(command) => self.push(command.name),
            Value::Function(function) => self.push(format_args!(
                "<function {}({})>",
                function.name,
                join(&function.parameters, ", ")
            )),
            Value::View(view) => match &**view {
                View::Table(q, _) => self.push(format_args!("<table of order {}>", q.form.order())),
                View::Facts(facts) => self.sequence(
                    ["<", ", …>"],
                    facts.iter().take_while(|fact| fact.1.truth().is_err()),
                    |line, (name, value)| {
                        line.push(format_args!("{name}: "));
                        line.value(value)
                    },
                )?,
                View::Done(_) => self.push("none"),
            },
        }
        Ok(())
    }

    fn partition(&mut self, blocks: &Blocks) -> Result<()> {
        if blocks.domain.labels.len() > LARGEST_LISTED_PARTITION.into() {
            self.push(format_args!("<{}>", blocks.summary()));
            return Ok(());
        }
        self.sequence(["{", "}"], blocks.members()?.iter(), |line, block| {
            line.values(
                ["{", "}"],
                block.iter().map(|&x| Ok(blocks.domain.value(x))),
            )
        })
    }

    fn quandle(&mut self, q: &Labelled) -> Result<()> {
        let order = q.form.order();
        match (&q.form, q.origin) {
            (Form::Aff(aff), _) => self.push(aff),
            (_, Origin::Numbered(number)) => {
                self.push(format_args!("small_quandle({order}, {number})"))
            }
            _ if order > LARGEST_SPELLED_OUT.into() => self.push(format_args!("<{}>", q.summary())),
            (Form::Mesh(_), _) | (_, Origin::Share) => {
                self.push(join(notation::quandle(q).lines().map(str::trim), " "))
            }
            _ => self.values(
                ["<quandle on {", "}>"],
                q.all_labels()?
                    .into_iter()
                    .map(|label| Ok(Value::from_label(label))),
            )?,
        }
        Ok(())
    }

    fn map(&mut self, map: &Map) -> Result<()> {
        if map.source.form.order() > LARGEST_SPELLED_OUT.into() {
            self.push(format_args!("<{}>", map.summary()));
            return Ok(());
        }
        self.sequence(
            ["<", ">"],
            map.images()?.iter().enumerate(),
            |line, (x, image)| {
                line.push(format_args!(
                    "{} ↦ {}",
                    map.source.labels.at(x),
                    map.target.labels.get(image)
                ));
                Ok(())
            },
        )
    }
}

impl Labelled {
    pub(crate) fn summary(&self) -> String {
        let order = Value::from(self.form.order()).brief();
        match (&self.form, self.origin) {
            (Form::Aff(_), _) => format!("affine quandle of order {order}"),
            (Form::Mesh(mesh), _) => format!(
                "mesh with {}, of order {order}",
                counted(mesh.fibres().len(), "fibre")
            ),
            (_, Origin::Numbered(number)) => {
                format!("quandle of order {order}, small_quandle({order}, {number})")
            }
            _ => format!("quandle of order {order}"),
        }
    }
}

impl Group {
    pub(crate) fn summary(&self) -> Result<String> {
        let [order, degree] =
            [self.order()?, self.domain().labels.len()].map(|size| Value::from(size).brief());
        Ok(format!(
            "permutation group of order {order} on {}",
            counted(degree, "point")
        ))
    }
}

impl Map {
    pub(crate) fn summary(&self) -> String {
        let kind = self.kind().name();
        let [from, to] = [&self.source, &self.target].map(|q| Value::from(q.form.order()).brief());
        format!("{kind} from order {from} to order {to}")
    }
}

impl Value {
    /// The text, and whether it is whole. It is cut somewhere after `room` bytes.
    pub(crate) fn text_within(&self, room: usize) -> Result<(String, bool)> {
        let mut line = Line {
            text: String::new(),
            room,
        };
        line.value(self)?;
        let is_whole = line.text.len() <= room;
        Ok((line.text, is_whole))
    }

    /// The whole text; a string is itself, without quotes.
    pub(crate) fn text(&self) -> Result<String> {
        self.check_text_len()?;
        match self {
            Value::Str(text) => Ok(text.to_string()),
            _ => match self.text_within(STRING_LENGTH.max)? {
                (text, true) => Ok(text),
                _ => Err(STRING_LENGTH.exceeded().into()),
            },
        }
    }

    /// A short form, for messages.
    pub(crate) fn brief(&self) -> String {
        match self.text_within(BRIEF) {
            Ok((text, true)) => text,
            Ok((digits, false)) if matches!(self, Value::Big(_)) => {
                format!(
                    "{}…{} ({} digits)",
                    &digits[..12],
                    &digits[digits.len() - 12..],
                    digits.trim_start_matches('-').len()
                )
            }
            Ok((text, false)) => format!("{} …", &text[..text.floor_char_boundary(BRIEF)]),
            Err(_) => self.kind().into(),
        }
    }

    /// What an assignment at the prompt reports.
    pub(crate) fn summary(&self) -> Result<String> {
        Ok(match self {
            Value::Quandle(q) => q.summary(),
            Value::Group(group) => group.summary()?,
            Value::Map(map) => map.summary(),
            Value::Partition(blocks) => blocks.summary(),
            Value::Function(function) => {
                format!("function of ({})", join(&function.parameters, ", "))
            }
            Value::List(list) if matches!(**list, List::Search(_)) => {
                "quandles, generated as they are needed".into()
            }
            Value::List(_) | Value::Set(_) if !self.text_within(60)?.1 => {
                format!(
                    "{} of {}",
                    &self.kind()[2..],
                    counted(Value::from(self.len()?).brief(), "item")
                )
            }
            _ => self.brief(),
        })
    }
}
