//! The extent and the meaning of single words: numbers in any spelling, quoted strings, and cycles.

/// Bars, rules and unusual spaces separate cells, as the ASCII punctuation that the scanner handles does.
fn is_separator(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{2500}'..='\u{257f}' | '\u{239b}'..='\u{23ad}' | '\u{200b}'..='\u{200f}' | '\u{feff}' | '，' | '；' | '`')
}

/// The length of the unquoted word at the start of the text.
pub(super) fn bare(text: &str) -> usize {
    let ends = |c: char| is_separator(c) || ",;|&:=[]{}()<>\"#%$\x1b".contains(c);
    let word = &text[..text.find(ends).unwrap_or(text.len())];
    // Two dots are a word of their own, as in the range 1..5.
    match word.find("..") {
        Some(0) => word.find(|c| c != '.').unwrap_or(word.len()),
        found => found.unwrap_or(word.len()),
    }
}

/// Takes a word of `len` bytes on through sums such as `a + 1`, and in a list through calls such as `Z(2)^0`.
pub(super) fn formula(text: &str, mut len: usize, in_list: bool) -> usize {
    while text[..len].ends_with(char::is_alphanumeric) {
        let rest = &text[len..];
        let argument = rest
            .strip_prefix('(')
            .map(|inside| inside.trim_start_matches(|c: char| c.is_alphanumeric() || "$^_".contains(c)));
        let after = match (rest.strip_prefix(" + "), argument.and_then(|rest| rest.strip_prefix(')'))) {
            (Some(term), _) if term.starts_with(char::is_alphanumeric) => term,
            (_, Some(after)) if in_list => after,
            _ => break,
        };
        len = text.len() - after.len() + bare(after);
    }
    len
}

/// The length of an unquoted spreadsheet cell, which may have spaces in it, if the line has other cells.
pub(super) fn field(before: &str, text: &str) -> Option<usize> {
    const LONGEST_FIELD: usize = 100;
    const DELIMITERS: [char; 3] = [',', ';', '\t'];
    let before = before.trim_end_matches(' ');
    let start = &text[..text.floor_char_boundary(LONGEST_FIELD)];
    let len = start.len() - start.trim_start_matches(|c: char| c.is_alphanumeric() || " +-*^_'".contains(c)).len();
    let has_neighbour = match text[len..].strip_prefix(DELIMITERS) {
        Some(next) => before.ends_with(DELIMITERS) || !next.starts_with([',', ';', '\t', '\n']) && !next.is_empty(),
        None => before.ends_with(DELIMITERS) && text[len..].chars().next().is_none_or(|c| c == '\n'),
    };
    has_neighbour.then(|| text[..len].trim_end().len())
}

/// What a spreadsheet shows in place of a value. It starts like a comment, but is a damaged entry.
pub(super) fn spreadsheet_error(text: &str) -> Option<&'static str> {
    ["#N/A", "#REF!", "#VALUE!", "#NAME?", "#NUM!", "#DIV/0!"].into_iter().find(|error| text.starts_with(error))
}

/// The length and the content of one word in Markdown's bold or mathematics: `**a**`, `$x_{1}$`.
pub(super) fn marked_up(text: &str) -> Option<(usize, String)> {
    let mark = ["**", "$"].into_iter().find(|mark| text.starts_with(mark))?;
    let inside = &text[mark.len()..];
    let len = inside.find(|c: char| !c.is_alphanumeric() && !"_^{}\\'+-".contains(c))?;
    (len > 0 && inside[len..].starts_with(mark)).then(|| (len + 2 * mark.len(), inside[..len].replace(['{', '}'], "")))
}

fn is_dash(c: char) -> bool {
    "-_~–—─━═".contains(c)
}

/// The length of the line at the start of the text, if it is a horizontal rule.
pub(super) fn rule(text: &str) -> Option<usize> {
    let is_drawing = |c: char| is_dash(c) || "+=|:".contains(c) || (c != '\n' && is_separator(c));
    let (line, rest) = text.split_at(text.find(|c| !is_drawing(c)).unwrap_or(text.len()));
    let is_drawn = line.matches(is_dash).count() > 1 || line.contains("=+");
    (is_drawn && rest.chars().next().is_none_or(|c| c == '\n')).then_some(line.len())
}

/// Whether a word is no entry: a piece of a rule, the bullet before a list, or a sign that a line goes on.
pub(super) fn is_mark(word: &str, starts_line: bool, after: &str) -> bool {
    let after = after.trim_start_matches(' ');
    word == "\\"
        || (word.len() > 1 && word.chars().all(|c| is_dash(c) || c == '+'))
        || (word == "-" && starts_line && after.starts_with('['))
        || (word.starts_with("...") && (starts_line || after.starts_with('\n')))
}

/// The integer that a word such as `1.1e+01` or `np.int64(11)` stands for.
pub(super) fn number(word: &str) -> Option<String> {
    if let Some((_, argument)) = word.strip_prefix("np.").and_then(|call| call.split_once('(')) {
        return argument.strip_suffix(')').map(String::from);
    }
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
    let is_result = |number: &str| {
        let rest = number.trim_start_matches(|c: char| c.is_ascii_digit());
        rest.len() < number.len() && rest.starts_with(" = [")
    };
    // PARI numbers its results as `%1 = [`.
    if text.starts_with('#') || text.starts_with("//") || text.strip_prefix('%').is_some_and(|rest| !is_result(rest)) {
        return Some(text.find('\n').unwrap_or(text.len()));
    }
    if text.starts_with("\x1b[") {
        // A colour code, in a transcript from a terminal.
        return text.find(|c: char| c.is_ascii_alphabetic()).map(|end| end + 1);
    }
    let (_, closing) =
        [("/*", "*/"), ("(* ", "*)"), ("<!--", "-->")].into_iter().find(|(opening, _)| text.starts_with(opening))?;
    // In prose, `(* = connected)` is a remark that ends at its own bracket.
    let end = text[1..].find(['(', ')', '\n']).map_or("", |at| &text[..at + 2]);
    if closing == "*)" && end.ends_with(')') && !end.ends_with(closing) {
        return Some(end.len());
    }
    Some(text[2..].find(closing).map_or(text.len(), |end| 2 + end + closing.len()))
}
