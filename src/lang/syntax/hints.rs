//! The qsh spelling of punctuation and keywords from other languages.

pub(super) fn for_token(text: &str) -> Option<&'static str> {
    Some(match text {
        ":=" => "qsh assigns with `=`",
        ";;" => {
            "qsh needs no `;;`: a statement ends with its line, and in a script an assignment prints nothing"
        }
        "=" => "to compare, write `==`; only a name can be assigned to",
        "<>" => "`not equal` is `!=`",
        "**" => "a power is `^`",
        "&&" => "write `and`",
        "&" => "for conditions write `and`; for sets, `intersection(A, B)`",
        "||" => "write `or`",
        "|" => {
            "for conditions write `or`, and for sets `union(A, B)`; d divides n if `n mod d == 0`; a set is built as `{x for x in xs if c}`"
        }
        "!" => "to negate, write `not`; n factorial is `order Sym(n)`",
        "²" | "³" | "⁴" | "⁻" => "a power is written `^2`",
        "print" | "assert" => {
            "`if … then` chooses between values; for statements, write `if c do … end`"
        }
        "▷" | "◁" | "⊳" | "·" => {
            "the operation is `*`, and x * y is x acting on y; if in your source y acts on x, write `y * x`"
        }
        "%" => "a remainder is `mod`, which is never negative",
        "->" | "=>" => "a function is `x -> e` or `(x, y) -> e`; as an operand, it needs brackets",
        "do" | "then" => "a further case is `else if c do … end`, inside the first `if … end`",
        "od" => "a loop ends with `end`",
        "fi" => {
            "the statement is `if c do … else … end`, and the expression is `if c then a else b`"
        }
        "'" => "strings take double quotes",
        "." => {
            "qsh has no decimals and no methods (write `order Q`), and the name of a file takes double quotes"
        }
        "?" => "a `?` ends a name with no space before it, as in `tiny? Q`; for help, type `help`",
        ":" => {
            "a block is `do … end`, a function is `x -> e`, and a slice is `xs[a..b]`, with both ends; a directive such as `:vars` takes a line of its own"
        }
        _ => return None,
    })
}
