//! The comments of each language. `%`, `//` and `#` start one in some languages, and are operators in others.

use std::ops::Range;

use super::scan::words;
use crate::control::checkpoint;

/// How a language writes comments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Language {
    /// The marks that start a comment to the end of the line.
    to_line_end: &'static [&'static str],
    /// The marks that open and close a longer one.
    enclosing: &'static [(&'static str, &'static str)],
}

const C_BLOCK: (&str, &str) = ("/*", "*/");
const PASCAL_BLOCK: (&str, &str) = ("(*", "*)");

/// Text of unknown origin, where every common mark counts.
pub(super) const FREE_TEXT: Language = Language {
    to_line_end: &["#", "%", "//"],
    enclosing: &[C_BLOCK, ("(* ", "*)"), ("<!--", "-->")],
};
pub(super) const TEX: Language = Language {
    to_line_end: &["%"],
    enclosing: &[],
};
const PYTHON: Language = Language {
    to_line_end: &["#"],
    enclosing: &[],
};
const C: Language = Language {
    to_line_end: &["//"],
    enclosing: &[C_BLOCK],
};
const MATLAB: Language = Language {
    to_line_end: &["%", "#"],
    enclosing: &[("%{\n", "%}")],
};
const MATHEMATICA: Language = Language {
    to_line_end: &[],
    enclosing: &[PASCAL_BLOCK],
};
const MAPLE: Language = Language {
    to_line_end: &["#"],
    enclosing: &[PASCAL_BLOCK],
};
const PARI: Language = Language {
    to_line_end: &["\\\\"],
    enclosing: &[C_BLOCK],
};
const HASKELL: Language = Language {
    to_line_end: &["--"],
    enclosing: &[("{-", "-}"), ("/-", "-/")],
};

impl Language {
    /// The language of a file with this extension, in lower case.
    pub(super) fn of(extension: &str, text: &str) -> Language {
        match extension {
            "g" | "gi" | "gd" | "gap" | "py" | "pyx" | "sage" | "r" | "jl" | "rb" | "sh"
            | "qsh" => PYTHON,
            "c" | "h" | "cc" | "cpp" | "cxx" | "hpp" | "cs" | "go" | "java" | "js" | "ts"
            | "rs" => C,
            "mag" | "magma" | "sing" => C,
            "wl" | "wls" | "nb" | "ml" => MATHEMATICA,
            "mpl" => MAPLE,
            "gp" => PARI,
            "hs" | "lean" | "m2" | "lua" => HASKELL,
            "tex" | "ltx" => TEX,
            "m" => Language::of_dot_m(text),
            _ => FREE_TEXT,
        }
    }

    /// Mathematica, Magma and MATLAB all use `.m`.
    fn of_dot_m(text: &str) -> Language {
        let is_mathematica = text.contains("(* ") || text.contains("_]");
        let is_magma = text.contains(":=") || text.trim_start().starts_with('/');
        match (is_mathematica, is_magma) {
            (true, _) => MATHEMATICA,
            (_, true) => C,
            _ => MATLAB,
        }
    }

    pub(super) fn is_code(self) -> bool {
        self != FREE_TEXT && self != TEX
    }

    /// The length of the comment at the start of `rest`. `line` is what comes before it on its line.
    fn comment_len(self, line: &str, rest: &str) -> Option<usize> {
        let backslashes = line.bytes().rev().take_while(|&byte| byte == b'\\').count();
        if backslashes % 2 == 1 {
            return None;
        }
        if let Some((opening, closing)) = self
            .enclosing
            .iter()
            .find(|(opening, _)| rest.starts_with(opening))
        {
            if let Some(len) = footnote(rest).filter(|_| self == FREE_TEXT) {
                return Some(len);
            }
            return Some(opening.len() + rest[opening.len()..].find(closing)? + closing.len());
        }
        self.to_line_end
            .iter()
            .find(|&mark| rest.starts_with(mark))?;
        let comment = &rest[..rest.find('\n').unwrap_or(rest.len())];
        let is_content = self == FREE_TEXT
            && (words::spreadsheet_error(comment).is_some()
                || is_pari_result(comment)
                || is_operator(line, comment));
        (!is_content).then_some(comment.len())
    }

    /// The comments of a text, in order.
    pub(super) fn comments(self, text: &str) -> Vec<Range<usize>> {
        let mut is_first_byte = [false; 256];
        for mark in self
            .to_line_end
            .iter()
            .chain(self.enclosing.iter().map(|(opening, _)| opening))
        {
            is_first_byte[usize::from(mark.as_bytes()[0])] = true;
        }
        // Most large files are bare tables, which the slower search below need not go through.
        let occurs = |byte: u8| {
            is_first_byte[usize::from(byte)] && memchr::memchr(byte, text.as_bytes()).is_some()
        };
        if !(0..=u8::MAX).any(occurs) {
            return Vec::new();
        }
        let mut comments = Vec::new();
        let (mut at, mut line_start) = (0, 0);
        while let Some(&byte) = text.as_bytes().get(at) {
            let mut len = 1;
            if byte == b'\n' {
                checkpoint();
                line_start = at + 1;
            } else if is_first_byte[usize::from(byte)] {
                checkpoint();
                if let Some(comment_len) = self.comment_len(&text[line_start..at], &text[at..]) {
                    comments.push(at..at + comment_len);
                    len = comment_len;
                }
            } else if self != TEX && starts_string(&text[line_start..], at - line_start) {
                len = words::quoted(&text[at..]).map_or(1, |(len, _)| len);
            }
            at += len;
        }
        comments
    }
}

/// An apostrophe after a name or a bracket is a prime or a transpose.
#[inline]
fn starts_string(line: &str, at: usize) -> bool {
    match line.as_bytes()[at] {
        b'"' => true,
        b'\'' => !line[..at].ends_with(|c: char| c.is_alphanumeric() || ")]}'".contains(c)),
        _ => false,
    }
}

/// The length of a remark such as `(* = connected)`, which ends at its own bracket.
fn footnote(text: &str) -> Option<usize> {
    let inside = text.strip_prefix('(')?;
    let end = inside.find(['(', ')', '\n'])?;
    (inside[end..].starts_with(')') && !inside[..end].ends_with('*')).then_some(end + 2)
}

/// PARI numbers its results as `%1 = [`.
fn is_pari_result(text: &str) -> bool {
    let Some(number) = text.strip_prefix('%') else {
        return false;
    };
    let rest = number.trim_start_matches(|c: char| c.is_ascii_digit());
    rest.len() < number.len() && rest.starts_with(" = [")
}

/// A mark is an operator if a comment there would hide the end of a bracket, as in `[x % n for x in xs]`.
fn is_operator(before: &str, after: &str) -> bool {
    let depth = |text: &str| {
        text.matches(['(', '[', '{']).count() as isize
            - text.matches([')', ']', '}']).count() as isize
    };
    depth(after) < 0 && depth(before) > 0
}
