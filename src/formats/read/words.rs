//! The extent and the meaning of single words: numbers in any spelling, quoted strings, and cycles.

/// Bars, rules and unusual spaces separate cells, as the ASCII punctuation that the scanner handles does.
pub(super) fn is_separator(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{2500}'..='\u{257f}' | '\u{239b}'..='\u{23ad}' | '\u{200b}'..='\u{200f}' | '\u{feff}' | '，' | '；' | '`')
}

/// The length of the unquoted word at the start of the text.
pub(super) fn bare(text: &str) -> usize {
    let ends = |c: char| is_separator(c) || ",;|&:=[]{}()<>\"#%\x1b".contains(c);
    let word = &text[..text.find(ends).unwrap_or(text.len())];
    // Two dots are a word of their own, as in the range 1..5.
    match word.find("..") {
        Some(0) => word.find(|c| c != '.').unwrap_or(word.len()),
        found => found.unwrap_or(word.len()),
    }
}

/// A piece of a horizontal rule, or a mark that continues a line.
pub(super) fn is_rule(word: &str) -> bool {
    word == "\\" || (word.len() > 1 && word.chars().all(|c| "-+_~–—".contains(c)))
}

/// The integer that a floating-point number such as `1.1e+01` equals.
pub(super) fn scientific(word: &str) -> Option<String> {
    let is_candidate = word.contains(['e', 'E']) && word.contains(['.', '+', '-']);
    let value: f64 = word.parse().ok().filter(|_| is_candidate)?;
    (value.fract() == 0.0 && value.abs() < 1e15).then(|| (value as i64).to_string())
}

/// The length and the content of the string at the start of the text, if it closes on its line.
pub(super) fn quoted(text: &str, spreadsheet: bool) -> Option<(usize, String)> {
    let quote = text.chars().next()?;
    let closing = match quote {
        '“' | '„' => '”',
        '‘' => '’',
        other => other,
    };
    let mut content = String::new();
    let mut chars = text.char_indices().skip(1).peekable();
    while let Some((index, c)) = chars.next().filter(|&(index, c)| c != '\n' && index < 1 << 20) {
        if c == '\\' && !spreadsheet {
            content.push(chars.next().filter(|&(_, c)| c != '\n')?.1);
        } else if c != closing || (spreadsheet && chars.next_if(|&(_, c)| c == closing).is_some()) {
            content.push(c);
        } else {
            let len = index + c.len_utf8();
            if spreadsheet {
                // A leading apostrophe is how a spreadsheet is told that a cell is text.
                return Some((len, content.strip_prefix('\'').unwrap_or(&content).into()));
            }
            return Some((len, serde_json::from_str(&text[..len]).unwrap_or(content)));
        }
    }
    None
}

/// The length of a tuple or a product of cycles at the start of the text: round brackets with nothing nested in them.
/// Inside a list it may run over several lines, as GAP prints it.
pub(super) fn cycles(text: &str, in_list: bool) -> Option<usize> {
    let one = |text: &str| {
        let inside = text.strip_prefix('(')?;
        let end = inside.find(|c: char| "()[]{}\"';&|".contains(c) || (c == '\n' && !in_list))?;
        inside[end..].starts_with(')').then_some(end + 2)
    };
    let mut len = one(text)?;
    loop {
        let rest = if in_list { text[len..].trim_start_matches([' ', '\t', '\n', '\\', '*']) } else { &text[len..] };
        match one(rest) {
            Some(next) => len = text.len() - rest.len() + next,
            None => return Some(len),
        }
    }
}

/// The length of the comment or other noise at the start of the text.
pub(super) fn comment(text: &str) -> Option<usize> {
    if text.starts_with(['#', '%']) || text.starts_with("//") {
        return Some(text.find('\n').unwrap_or(text.len()));
    }
    if text.starts_with("\x1b[") {
        // A colour code, in a transcript from a terminal.
        return text.find(|c: char| c.is_ascii_alphabetic()).map(|end| end + 1);
    }
    let (_, closing) =
        [("/*", "*/"), ("(* ", "*)"), ("<!--", "-->")].into_iter().find(|(opening, _)| text.starts_with(opening))?;
    Some(text[2..].find(closing).map_or(text.len(), |end| 2 + end + closing.len()))
}
