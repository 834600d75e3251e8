//! Colours. All are mid-tones, which can be read on light and on dark backgrounds, and none carries meaning alone.

use owo_colors::{OwoColorize, Style, XtermColors};

#[derive(Clone, Copy, Debug)]
pub(super) enum Role {
    Strong,
    Faint,
    Yes,
    No,
    Note,
    Keyword,
    Command,
    Number,
    Text,
    /// The bracket that matches the one at the cursor.
    Partner,
    /// An element of the block with this number.
    Block(usize),
}

const BLOCKS: [u8; 8] = [33, 166, 35, 163, 136, 99, 37, 167];

/// Whether to use colour.
#[derive(Clone, Copy, Debug)]
pub(super) struct Palette(pub(super) bool);

impl Palette {
    pub(super) fn paint(self, text: impl std::fmt::Display, role: Role) -> String {
        if !self.0 {
            return text.to_string();
        }
        let tone = |code: u8| Style::new().color(XtermColors::from(code));
        let style = match role {
            Role::Strong => Style::new().bold(),
            Role::Faint => tone(244),
            Role::Yes | Role::Text => tone(35),
            Role::No => tone(167),
            Role::Note => tone(136).bold(),
            Role::Keyword => tone(163),
            Role::Command => tone(33),
            Role::Number => tone(166),
            Role::Partner => tone(37).bold().underline(),
            Role::Block(number) => tone(BLOCKS[number % BLOCKS.len()]),
        };
        text.style(style).to_string()
    }
}
