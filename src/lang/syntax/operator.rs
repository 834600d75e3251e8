//! The binary operators and their spellings.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Or,
    And,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    In,
    NotIn,
    Range,
    Add,
    Subtract,
    Multiply,
    Divide,
    LeftDivide,
    Modulo,
    Power,
}

impl Operator {
    /// Every spelling; the first of each is the usual one, and longer ones come before their prefixes.
    pub(crate) const SPELLINGS: &[(&str, Operator)] = &[
        ("or", Operator::Or),
        ("and", Operator::And),
        ("in", Operator::In),
        ("not in", Operator::NotIn),
        ("mod", Operator::Modulo),
        ("==", Operator::Equal),
        ("!=", Operator::Unequal),
        ("<=", Operator::AtMost),
        (">=", Operator::AtLeast),
        ("<", Operator::Less),
        (">", Operator::Greater),
        ("..", Operator::Range),
        ("+", Operator::Add),
        ("-", Operator::Subtract),
        ("*", Operator::Multiply),
        ("/", Operator::Divide),
        ("\\", Operator::LeftDivide),
        ("^", Operator::Power),
        ("≠", Operator::Unequal),
        ("≤", Operator::AtMost),
        ("≥", Operator::AtLeast),
        ("∈", Operator::In),
        ("−", Operator::Subtract),
        ("–", Operator::Subtract),
        ("×", Operator::Multiply),
        ("∗", Operator::Multiply),
    ];

    pub(crate) fn spelling(self) -> &'static str {
        Operator::SPELLINGS
            .iter()
            .find(|entry| entry.1 == self)
            .map_or("", |entry| entry.0)
    }

    /// Whether it asks a question, as `==` and `in` do.
    pub(crate) fn is_relation(self) -> bool {
        use Operator::{AtLeast, AtMost, Equal, Greater, In, Less, NotIn, Unequal};
        matches!(
            self,
            Equal | Unequal | Less | AtMost | Greater | AtLeast | In | NotIn
        )
    }
}
