//! From text to a syntax tree with spans. `grammar/qsh.ebnf` describes what is accepted.

mod expression;
mod hints;
pub(crate) mod lexer;
pub(crate) mod notations;
mod statement;
mod symbol;
#[cfg(test)]
mod tests;
mod tokens;

pub(crate) use statement::{parse_expression, parse_program};
pub(crate) use symbol::Symbol;

use std::rc::Rc;

use num_bigint::BigInt;

use super::span::Span;

#[derive(Debug)]
pub(crate) struct Statement {
    pub(crate) action: Action,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) enum Action {
    Show(Expr),
    Assign(Symbol, Expr),
    Define(Rc<Function>),
    Assert(Expr),
    Print(Vec<Expr>),
    For(Pattern, Expr, Vec<Statement>),
    Include(Expr),
    Help(Option<String>),
    /// `:name argument`.
    Directive(String, String),
}

#[derive(Debug)]
pub(crate) struct Function {
    pub(crate) name: Symbol,
    pub(crate) parameters: Vec<Symbol>,
    pub(crate) body: Expr,
}

/// One name, or several that take a tuple apart.
#[derive(Debug)]
pub(crate) struct Pattern {
    pub(crate) names: Vec<Symbol>,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) struct Expr {
    pub(crate) node: Node,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) enum Literal {
    None,
    Bool(bool),
    Int(i64),
    /// Only integers that do not fit `Int`.
    Big(Rc<BigInt>),
    Str(Rc<String>),
    /// A whole list of small numbers, such as a row of a table.
    Numbers(Rc<[u16]>),
}

#[derive(Debug)]
pub(crate) enum Node {
    Literal(Literal),
    Name(Symbol),
    Grouped(Box<Expr>),
    Cyclic(Box<Expr>),
    Collection(Brackets, Vec<Expr>),
    /// In round brackets it is lazy.
    Comprehension(Brackets, Rc<Generator>),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    /// Operators of one level, applied from the left. Flat, so that a long sum is not a deep tree.
    Chain(Box<Expr>, Vec<(Operator, Expr)>),
    If(Box<[Expr; 3]>),
    /// `bare` is the form `name arg`.
    Call {
        callee: Box<Expr>,
        arguments: Vec<Expr>,
        bare: bool,
    },
    Index(Box<[Expr; 2]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Brackets {
    Round,
    Square,
    Curly,
}

#[derive(Debug)]
pub(crate) struct Generator {
    pub(crate) item: Expr,
    pub(crate) clauses: Vec<Clause>,
}

#[derive(Debug)]
pub(crate) enum Clause {
    For(Pattern, Expr),
    If(Expr),
}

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

    pub(crate) fn is_relation(self) -> bool {
        use Operator::{AtLeast, AtMost, Equal, Greater, In, Less, NotIn, Unequal};
        matches!(
            self,
            Equal | Unequal | Less | AtMost | Greater | AtLeast | In | NotIn
        )
    }
}
