//! Values as they are shown. On a terminal, what is too long is cut, with a line that says so.

use std::rc::Rc;

use num_bigint::BigInt;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::style::{Palette, Role};
use super::tables;
use crate::algebra::Partition;
use crate::algebra::quandle::Form;
use crate::formats::{Labelled, counted, join, notation};
use crate::lang::value::{Group, List, Map, View};
use crate::lang::{Result, Session, Value};
use crate::limits::{PICTURE_SIZE, TABLE_ORDER};

/// A larger quandle shows its table only on request.
const LARGEST_WITH_TABLE: usize = 32;

/// The size of the terminal, in characters.
#[derive(Clone, Copy, Debug)]
pub(super) struct Room {
    pub(super) width: usize,
    pub(super) height: usize,
}

/// Breaks a line at spaces, or anywhere if a word is too long. Later pieces are indented.
pub(super) fn wrap(line: &str, width: usize, indent: usize) -> Vec<String> {
    let (mut lines, mut used) = (vec![String::new()], 0);
    for word in line.split_inclusive(' ') {
        let needed = word.trim_end().width();
        for (index, c) in word.char_indices() {
            let is_full =
                used + if index == 0 && needed + indent <= width {
                    needed
                } else {
                    c.width().unwrap_or(0)
                } > width;
            if is_full && c != ' ' && used > indent {
                lines.push(" ".repeat(indent));
                used = indent;
            }
            lines.last_mut().expect("there is a line").push(c);
            used += c.width().unwrap_or(0);
        }
    }
    lines.iter().map(|line| line.trim_end().into()).collect()
}

pub(super) struct Renderer<'a> {
    pub(super) session: &'a Session,
    pub(super) palette: Palette,
    pub(super) room: Option<Room>,
}

impl Renderer<'_> {
    pub(super) fn value(&self, value: &Value) -> Result<String> {
        Ok(match value {
            Value::Bool(true) => self.palette.paint(true, Role::Yes),
            Value::Bool(false) | Value::Refuted(_) => {
                let reason = value.reason().map(|reason| {
                    self.fit(
                        &format!("  {}", reason.replace('\n', "\n  ")),
                        usize::MAX,
                        "",
                    )
                });
                join(
                    [self.palette.paint(false, Role::No)]
                        .into_iter()
                        .chain(reason),
                    "\n",
                )
            }
            Value::Str(text) => {
                self.fit_lines(text.lines().map(String::from).collect(), self.height(), "")
            }
            Value::Quandle(q) => self.quandle(q)?,
            Value::Map(map) => self.map(map)?,
            Value::Group(group) => self.group(group)?,
            Value::Command(command) => format!("the command {}", join(command.usage, " or ")),
            Value::View(view) => match &**view {
                View::Table(q, blocks) => self.table(q, blocks.as_ref())?,
                View::Facts(facts) => self.facts(facts)?,
                View::Done(report) => report.clone(),
            },
            Value::Big(_) => self.inline(value, "", self.few_lines())?,
            _ => self.inline(value, "", self.height())?,
        })
    }

    fn height(&self) -> usize {
        self.room.map_or(usize::MAX, |room| room.height)
    }

    /// The height for what nobody reads through, such as a huge number or matrix.
    fn few_lines(&self) -> usize {
        self.height().min(8)
    }

    fn cut_notice(&self, left_out: &str, remedy: &str) -> String {
        let notice = format!("… {left_out}; `{remedy}` shows it all");
        self.palette.paint(
            wrap(&notice, self.room.map_or(usize::MAX, |room| room.width), 2).join("\n"),
            Role::Faint,
        )
    }

    /// `total` says how much there is in all, if that is known.
    fn fit_lines(&self, mut lines: Vec<String>, height: usize, total: &str) -> String {
        if lines.len() > height {
            let left_out = if total.is_empty() {
                counted(lines.len() + 1 - height, "more line")
            } else {
                total.into()
            };
            lines.truncate(height - 1);
            lines.push(self.cut_notice(&left_out, "print _"));
        }
        lines.join("\n")
    }

    fn fit(&self, text: &str, height: usize, total: &str) -> String {
        crate::memory::require_copy(text);
        let Some(room) = self.room else {
            return text.into();
        };
        let indent = |line: &str| (line.len() - line.trim_start().len() + 1).min(room.width / 2);
        self.fit_lines(
            text.lines()
                .flat_map(|line| wrap(line, room.width, indent(line)))
                .collect(),
            height,
            total,
        )
    }

    fn inline(&self, value: &Value, lead: &str, height: usize) -> Result<String> {
        let Some(room) = self.room else {
            return Ok(format!("{lead}{}", value.text()?));
        };
        // A character takes at most four bytes, so this is enough to fill the screen.
        let (text, _) = value.text_within(4 * room.width * height)?;
        let total = match value {
            Value::Big(x) => format!(
                "{} digits in all",
                text.len() - usize::from(x.sign() == num_bigint::Sign::Minus)
            ),
            Value::List(list) if matches!(**list, List::Search(_)) => "and more".into(),
            Value::Partition(blocks) => format!("{} in all", counted(blocks.count(), "block")),
            Value::List(_) | Value::Set(_) | Value::Tuple(_) if value.len()? > 1.into() => {
                format!("{} in all", counted(value.len()?, "item"))
            }
            _ => String::new(),
        };
        // A matrix that needs several lines gets one for each row.
        let is_matrix = lead.is_empty()
            && text.starts_with("[[")
            && text.len() > room.width
            && !text.contains(['"', '<']);
        let text = if is_matrix {
            text.replace("], [", "],\n [")
        } else {
            text
        };
        Ok(self.fit(&format!("{lead}{text}"), height, &total))
    }

    fn table(&self, q: &Labelled, blocks: Option<&Partition>) -> Result<String> {
        let remedy = if PICTURE_SIZE.check(&q.form.order()).is_ok() {
            "print _"
        } else {
            "save(Q, \"q.txt\")"
        };
        Ok(
            match tables::multiplication(q, blocks, self.palette, self.room)? {
                (text, Some([rows, columns])) => {
                    let shown = format!(
                        "{} and {} of {}",
                        counted(rows, "row"),
                        counted(columns, "column"),
                        q.form.order()
                    );
                    format!("{text}\n{}", self.cut_notice(&shown, remedy))
                }
                (text, None) => text,
            },
        )
    }

    fn quandle(&self, q: &Labelled) -> Result<String> {
        Ok(match &q.form {
            Form::Table(table) if table.order() > LARGEST_WITH_TABLE => {
                format!("{} (`table _` shows its table)", q.summary())
            }
            Form::Table(_) => format!("{}\n{}", q.summary(), self.table(q, None)?),
            Form::Mesh(_) => self.fit(&notation::quandle(q), self.height(), ""),
            Form::Aff(aff) => self.fit(&aff.to_string(), self.few_lines(), ""),
        })
    }

    fn group(&self, group: &Group) -> Result<String> {
        let generators = group.generators()?;
        if generators.is_empty() {
            return group.summary();
        }
        Ok(format!(
            "{}\n{}",
            group.summary()?,
            self.inline(
                &Value::list_of(generators)?,
                "  generated by ",
                self.few_lines()
            )?
        ))
    }

    fn facts(&self, facts: &[(&str, Value)]) -> Result<String> {
        let row = |(key, value): &(&str, Value)| {
            let name = match *key {
                "dis" => "order of Dis",
                "lmlt" => "order of LMlt",
                "aut" => "order of Aut",
                "hull" => "order of the affine hull",
                "two_reductive" => "2-reductive",
                "affine_image" => "image of an affine quandle",
                "quasi_affine" => "embeds into an affine quandle",
                "tiny" => "Dis is tiny",
                "semiregular" => "Dis is semiregular",
                "kernel_blocks" => "blocks of the Cayley kernel",
                other => other,
            };
            let text = match value {
                Value::Bool(true) => self.palette.paint("yes", Role::Yes),
                Value::Bool(false) => self.palette.paint("no", Role::No),
                _ => value.brief(),
            };
            [name.to_string(), text]
        };
        Ok(tables::two_columns(
            None,
            facts.iter().map(row).collect(),
            self.room.map(|room| room.width),
        ))
    }

    fn variable(&self, q: &Rc<Labelled>) -> Option<String> {
        let holds = |value: &Value| matches!(value, Value::Quandle(held) if Rc::ptr_eq(held, q));
        self.session
            .variables()
            .find(|(_, value)| holds(value))
            .map(|(name, _)| name.to_string())
    }

    /// A variable's name if one holds the quandle, and otherwise a form that can be typed back in, if it has one.
    fn end(&self, q: &Rc<Labelled>) -> String {
        self.variable(q).unwrap_or_else(|| {
            if let Form::Table(_) = q.form {
                format!("({})", q.summary())
            } else {
                notation::quandle(q)
            }
        })
    }

    fn map(&self, map: &Map) -> Result<String> {
        let arrow = map.kind().1;
        let larger = Value::from(map.source.form.order().max(map.target.form.order())).brief();
        let is_constructed = [&map.source, &map.target]
            .iter()
            .any(|q| q.form.aff().is_some() && self.variable(q).is_none());
        let details = [
            is_constructed.then(|| format!(", order {larger}")),
            map.remark.map(|remark| format!(", {remark}")),
        ];
        let heading = format!(
            "{} {arrow} {}{}",
            self.end(&map.source),
            self.end(&map.target),
            join(details.into_iter().flatten(), "")
        );
        let heading = self.fit(&heading, self.height() / 2, "");
        if TABLE_ORDER.check(&map.source.form.order()).is_err() {
            let sample = join((0..2_u8).map(|x| self.sample(map, &x.into())), ", ");
            return Ok(format!(
                "{heading}\n  {sample}, … (too many to list; `h(x)` gives any image)"
            ));
        }
        let name = |q: &Rc<Labelled>, role: &str| self.variable(q).unwrap_or(role.into());
        let (header, rows): ([String; 2], Vec<[String; 2]>) = if map.is_injective() {
            let row = |(x, image): (usize, &BigInt)| {
                [
                    map.source.labels.at(x).to_string(),
                    map.target.labels.get(image).to_string(),
                ]
            };
            (
                [name(&map.source, "element"), "image".into()],
                map.images()?.iter().enumerate().map(row).collect(),
            )
        } else {
            let rows = map
                .fibres()?
                .into_iter()
                .map(|(image, fibre)| [image.to_string(), join(fibre, " ")]);
            ([name(&map.target, "image"), "fibre".into()], rows.collect())
        };
        let table = tables::two_columns(Some(header), rows, self.room.map(|room| room.width));
        let height = self.height().saturating_sub(heading.lines().count()).max(4);
        Ok(format!(
            "{heading}\n{}",
            self.fit_lines(table.lines().map(String::from).collect(), height, "")
        ))
    }

    fn sample(&self, map: &Map, x: &BigInt) -> String {
        let [from, to] = [
            map.source.labels.get(x),
            map.target.labels.get(&map.apply(x)),
        ]
        .map(|label| Value::from_label(label).brief());
        format!("{from} ↦ {to}")
    }
}
