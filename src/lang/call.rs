//! Calls: of commands, of the user's functions, and of maps and permutations on elements.

use super::commands::{Call, Command};
use super::eval::Scope;
use super::session::stack_address;
use super::syntax::{Expr, Function, Node, Span};
use super::{Failure, Result, Session, Value};
use crate::control::checkpoint;
use crate::formats::{counted, join};
use crate::limits::{RECURSION, STACK_BYTES};

impl Session {
    pub(super) fn call(
        &mut self,
        callee: &Expr,
        arguments: &[Expr],
        scope: &Scope,
        span: Span,
    ) -> Result<Value> {
        let (variable, command) = match callee.node {
            Node::Name(name) => match (
                scope.get(name).or_else(|| self.variable(name)).cloned(),
                self.command(name),
            ) {
                (None, None) => return Err(self.unknown(name, scope).at(callee.span)),
                found => found,
            },
            _ => (Some(self.eval(callee, scope)?), None),
        };
        let (one, many);
        let values: &[Value] = if let [argument] = arguments {
            one = [self.eval_lazily(argument, scope)?];
            &one
        } else {
            many = arguments
                .iter()
                .map(|argument| self.eval(argument, scope))
                .collect::<Result<Vec<Value>>>()?;
            &many
        };
        // A variable that shares a command's name takes the calls that it can, and leaves the command the rest.
        match (
            variable.filter(|variable| command.is_none() || accepts(variable, values)),
            command,
        ) {
            (Some(Value::Command(command)), _) | (None, Some(command)) => {
                self.call_command(command, values, arguments, span)
            }
            (Some(Value::Function(function)), _) => self.call_function(&function, values, span),
            (Some(Value::Map(map)), _) if !values.is_empty() => map.apply_to(&argument(values)?),
            (Some(Value::Perm(perm)), _) if !values.is_empty() => perm.apply_to(&argument(values)?),
            (Some(Value::Element(ref element)), _)
                if let (Value::Perm(perm), [x]) = (&element.label, values) =>
            {
                perm.apply_to(x)
            }
            (value, _) => {
                let value = value.unwrap_or(Value::None);
                let help = match value {
                    Value::Tuple(_) if !matches!(callee.node, Node::Name(_)) => {
                        "a permutation is written `perm(\"(1,2)(3,4)\")`"
                    }
                    Value::Quandle(_) | Value::List(_) | Value::Tuple(_) => {
                        "to index it, write `x[…]` with no space before the bracket"
                    }
                    _ => "is an operator or a comma missing?",
                };
                Err(
                    Failure::new(format!("{} cannot be called here", value.kind()))
                        .at(callee.span)
                        .help(help),
                )
            }
        }
    }

    fn call_command(
        &mut self,
        command: &'static Command,
        values: &[Value],
        arguments: &[Expr],
        span: Span,
    ) -> Result<Value> {
        match values {
            _ if command.takes(values.len()) => (command.run)(&mut Call {
                session: self,
                command,
                values,
                arguments,
                span,
            }),
            // `Aff (Z_8, 5)`, with a space, passes one tuple.
            [Value::Tuple(items)] if command.takes(items.len()) => {
                self.call_command(command, items, &[], span)
            }
            _ => Err(Failure::new(format!(
                "`{}` cannot take {}",
                command.name(),
                counted(values.len(), "argument")
            ))
            .help(command.usage_hint())),
        }
    }

    fn call_function(
        &mut self,
        function: &Function,
        values: &[Value],
        span: Span,
    ) -> Result<Value> {
        checkpoint();
        match values {
            [Value::Tuple(items)]
                if function.parameters.len() > 1 && function.parameters.len() == items.len() =>
            {
                return self.call_function(function, items, span);
            }
            [lazy @ Value::Lazy(_)] => {
                let list = Value::list(self.collect(lazy)?)?;
                return self.call_function(function, &[list], span);
            }
            _ if values.len() != function.parameters.len() => {
                let signature = format!("{}({})", function.name, join(&function.parameters, ", "));
                return Err(Failure::new(format!(
                    "`{signature}` cannot take {}",
                    counted(values.len(), "argument")
                )));
            }
            _ => {}
        }
        // Calls with deeply nested bodies can fill the stack before they reach the count.
        if self.calls >= RECURSION.max
            || self.stack_base.abs_diff(stack_address()) > STACK_BYTES / 2
        {
            return Err(RECURSION.exceeded().into());
        }
        let scope = function
            .parameters
            .iter()
            .zip(values)
            .fold(Scope::default(), |scope, (&name, value)| {
                scope.with(name, value.clone())
            });
        self.calls += 1;
        let result = self.eval(&function.body, &scope);
        self.calls -= 1;
        result.map_err(|failure| failure.via(span))
    }
}

/// `h(0, 1)` means `h((0, 1))`.
fn argument(values: &[Value]) -> Result<Value> {
    if let [value] = values {
        Ok(value.clone())
    } else {
        Value::tuple(values.to_vec())
    }
}

fn accepts(callee: &Value, values: &[Value]) -> bool {
    match (callee, values) {
        (Value::Function(function), _) => function.parameters.len() == values.len(),
        (Value::Command(command), _) => command.takes(values.len()),
        (Value::Map(map), [x]) => map.apply_to(x).is_ok(),
        (Value::Perm(perm), [x]) => perm.apply_to(x).is_ok(),
        _ => false,
    }
}
