//! Colours. All are mid-tones, which can be read on light and on dark backgrounds.

use owo_colors::{OwoColorize, Style, XtermColors};

use crate::present::document::Role;
use crate::present::layout::Painter;

const GREY: u8 = 244;
const GREEN: u8 = 35;
const RED: u8 = 167;
const OCHRE: u8 = 136;
const MAGENTA: u8 = 163;
const BLUE: u8 = 33;
const ORANGE: u8 = 166;
const TEAL: u8 = 37;
const VIOLET: u8 = 99;

/// The colours of the blocks of a partition, in turn.
const BLOCKS: [u8; 8] = [BLUE, ORANGE, GREEN, MAGENTA, OCHRE, VIOLET, TEAL, RED];

#[derive(Clone, Copy, Debug)]
pub(super) struct Palette {
    pub(super) has_colour: bool,
}

impl Painter for Palette {
    fn paint(&self, text: &str, role: Role) -> String {
        let tone = |code: u8| Style::new().color(XtermColors::from(code));
        let style = match role {
            _ if !self.has_colour || text.is_empty() => Style::new(),
            Role::Plain => Style::new(),
            Role::Strong => Style::new().bold(),
            Role::Faint => tone(GREY),
            Role::Yes | Role::Text => tone(GREEN),
            Role::No => tone(RED),
            Role::Error => tone(RED).bold(),
            Role::Note => tone(OCHRE).bold(),
            Role::Keyword => tone(MAGENTA),
            Role::Command | Role::Gutter => tone(BLUE),
            Role::Number => tone(ORANGE),
            Role::Partner => tone(TEAL).bold().underline(),
            Role::Block(number) => tone(BLOCKS[number % BLOCKS.len()]),
        };
        text.style(style).to_string()
    }
}
