//! The syntax tree.

use std::rc::Rc;

use num_bigint::BigInt;

use super::operator::Operator;
use super::symbol::Symbol;
use crate::lang::span::Span;

#[derive(Debug)]
pub(crate) struct Statement {
    pub(crate) action: Action,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) enum Action {
    /// An expression on its own.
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
    /// An expression in round brackets.
    Grouped(Box<Expr>),
    /// `Z_n`.
    Cyclic(Box<Expr>),
    Collection(Brackets, Vec<Expr>),
    /// In round brackets it is lazy.
    Comprehension(Brackets, Rc<Generator>),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    /// Operators of one level, applied from the left. Flat, so that a long sum is not a deep tree.
    Chain(Box<Expr>, Vec<(Operator, Expr)>),
    /// The condition and the two branches.
    If(Box<[Expr; 3]>),
    /// `bare` is the form `name arg`.
    Call {
        callee: Box<Expr>,
        arguments: Vec<Expr>,
        bare: bool,
    },
    /// The container and the index.
    Index(Box<[Expr; 2]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Brackets {
    Round,
    Square,
    Curly,
}

/// The inside of a comprehension: `item for … if …`.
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
