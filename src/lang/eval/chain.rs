//! Chains of operators, with the notes and hints that depend on how they were written.

use super::session::Session;
use crate::lang::failure::{Kind, Result};
use crate::lang::operators::{computing, relations};
use crate::lang::syntax::{Expr, Node, Operator};
use crate::lang::value::{Scope, Value};

impl Session {
    pub(super) fn chain(
        &mut self,
        first: &Expr,
        links: &[(Operator, Expr)],
        scope: &Scope,
    ) -> Result<Value> {
        let mut left = self.eval(first, scope)?;
        for (operator, expr) in links {
            let right = self.eval(expr, scope)?;
            let result = match computing::on_small_integers(*operator, &left, &right) {
                Some(value) => value,
                None => self.operate(*operator, [(&left, first), (&right, expr)], scope, links)?,
            };
            left = match result {
                Value::Bool(false) if self.running.is_explaining => {
                    computing::explain(*operator, left.without_reason(), right.without_reason())
                }
                result => result,
            };
        }
        Ok(left)
    }

    /// One link of a chain. Each operand comes with its expression, which for the left one is the first of the chain.
    fn operate(
        &mut self,
        operator: Operator,
        [(left, first), (right, last)]: [(&Value, &Expr); 2],
        scope: &Scope,
        links: &[(Operator, Expr)],
    ) -> Result<Value> {
        let span = first.span.to(last.span);
        if operator.is_relation() {
            let answer =
                relations::decide(operator, left, right).map_err(|failure| failure.at(span))?;
            if let Some(note) = answer.note.filter(|_| !self.has_noted(span)) {
                self.note(span, format!("in `{}`: {note}", self.text(span)));
            }
            return Ok(answer.value);
        }
        if operator == Operator::Multiply {
            self.note_mixed_product([(left, first), (right, last)]);
        }
        computing::apply(operator, left, right).map_err(|mut failure| {
            let is_first_link = links[0].1.span == last.span;
            if failure.kind == Kind::UndefinedOperation
                && is_first_link
                && let Some(help) =
                    self.missing_brackets(operator, [(left, first), (right, last)], scope)
            {
                failure.help = Some(help);
            }
            failure.at(span)
        })
    }

    /// For `tiny? Q / P`, the advice to write `tiny?(Q / P)`, but only if the operator is defined on Q and P.
    #[cold]
    fn missing_brackets(
        &mut self,
        operator: Operator,
        [(left, first), (right, last)]: [(&Value, &Expr); 2],
        scope: &Scope,
    ) -> Option<String> {
        // Other operators keep the kind of the argument, but a range suits only a command that lists, as `quandles` does.
        if operator == Operator::Range && !matches!(left, Value::List(_)) {
            return None;
        }
        let mut call = first;
        while let Node::Call {
            callee,
            arguments,
            bare: true,
        } = &call.node
        {
            let argument = &arguments[0];
            // The argument is worked out for a second time, and must not write its files again.
            let was_sealed = std::mem::replace(&mut self.is_sealed, true);
            let value = self.eval(argument, scope);
            self.is_sealed = was_sealed;
            let outcome = computing::apply(operator, &value.ok()?, right);
            let is_undefined =
                outcome.is_err_and(|failure| failure.kind == Kind::UndefinedOperation);
            if !is_undefined {
                let (name, inside) = (
                    self.text(callee.span),
                    self.text(argument.span.to(last.span)),
                );
                return Some(format!(
                    "`{name}` binds more tightly than `{}`; write `{name}({inside})`",
                    operator.spelling()
                ));
            }
            call = argument;
        }
        None
    }

    /// For an element x, `2 * x` and `p * x` look like arithmetic, but are products in the quandle. `Q[1] * 2` is clear.
    #[inline]
    fn note_mixed_product(&mut self, [left, right]: [(&Value, &Expr); 2]) {
        let (element, plain) = match (left.0, right.0) {
            (Value::Element(_), Value::Int(_) | Value::Big(_)) => (left.1, "x + 0"),
            (Value::Int(_) | Value::Big(_), Value::Element(_)) => (right.1, "x + 0"),
            (Value::Element(_), Value::Perm(_)) => (left.1, "x^1"),
            (Value::Perm(_), Value::Element(_)) => (right.1, "x^1"),
            _ => return,
        };
        let span = left.1.span.to(right.1.span);
        if !matches!(element.node, Node::Index(_)) && !self.has_noted(span) {
            let text = format!(
                "`{}` is a product in the quandle, since one factor is an element; `({plain})` is the bare label of an element x",
                self.text(span)
            );
            self.note(span, text);
        }
    }
}
