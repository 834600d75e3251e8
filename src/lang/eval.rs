//! Evaluates expressions.

use std::ops::ControlFlow;
use std::rc::Rc;

use super::syntax::{Brackets, Clause, Expr, Generator, Node, Operator, Pattern, Span, Symbol};
use super::value::Items;
use super::{Failure, Result, Session, Value, commands, hints, operators};
use crate::algebra::AbelianGroup;
use crate::control::checkpoint;
use crate::formats::{counted, join};
use crate::limits::{LIST_LENGTH, NESTED_ITEMS};

/// The parameters and comprehension variables in force, innermost first.
#[derive(Clone, Debug, Default)]
pub(crate) struct Scope(Option<Rc<(Symbol, Value, Scope)>>);

impl Scope {
    pub(super) fn with(&self, name: Symbol, value: Value) -> Scope {
        Scope(Some(Rc::new((name, value, self.clone()))))
    }

    /// Binds a loop's variable inside `outer`, in the place of the previous round's binding if nothing has kept that.
    #[inline]
    fn rebind(&mut self, outer: &Scope, name: Symbol, value: Value) {
        match self.0.as_mut().and_then(Rc::get_mut) {
            Some(binding) => binding.1 = value,
            None => *self = outer.with(name, value),
        }
    }

    fn bindings(&self) -> impl Iterator<Item = &(Symbol, Value, Scope)> {
        std::iter::successors(self.0.as_deref(), |binding| binding.2.0.as_deref())
    }

    #[inline]
    pub(super) fn get(&self, name: Symbol) -> Option<&Value> {
        self.bindings()
            .find(|binding| binding.0 == name)
            .map(|binding| &binding.1)
    }
}

/// A comprehension without brackets. It lives only as the argument of a command, or the source of a `for`.
#[derive(Debug)]
pub(crate) struct Lazy {
    generator: Rc<Generator>,
    scope: Scope,
}

impl Lazy {
    /// The values that its variables have in `scope`.
    pub(super) fn variables(&self, scope: &Scope) -> Vec<(Symbol, Value)> {
        let patterns = self.generator.clauses.iter().filter_map(|clause| {
            if let Clause::For(pattern, _) = clause {
                Some(pattern)
            } else {
                None
            }
        });
        patterns
            .flat_map(|pattern| &pattern.names)
            .filter_map(|&name| Some((name, scope.get(name)?.clone().without_reason())))
            .collect()
    }
}

impl Pattern {
    /// Adds the values that the names have in `scope` to a failure inside a comprehension.
    #[cold]
    fn blame(&self, mut failure: Failure, scope: &Scope) -> Failure {
        let values = self
            .names
            .iter()
            .filter_map(|&name| Some(format!("{name} = {}", scope.get(name)?.brief())));
        let round = join(values, ", ");
        // In `for x in (x for x in xs if c)`, the outer loop has already said the same.
        if failure.rounds.last() != Some(&round) {
            failure.rounds.push(round);
        }
        failure
    }

    pub(super) fn bind(&self, item: Value, mut bind: impl FnMut(Symbol, Value)) -> Result<()> {
        if let [name] = self.names[..] {
            bind(name, item);
            return Ok(());
        }
        let parts = item
            .plain()
            .to_vec()
            .ok()
            .filter(|parts| parts.len() == self.names.len());
        let mismatch = || {
            Failure::new(format!(
                "expected {}, found {}",
                counted(self.names.len(), "value"),
                item.brief()
            ))
            .at(self.span)
        };
        self.names
            .iter()
            .zip(parts.ok_or_else(mismatch)?)
            .for_each(|(&name, part)| bind(name, part));
        Ok(())
    }
}

pub(super) type Flow = Result<ControlFlow<()>>;

/// Takes each item, with the scope in which it was made.
pub(super) type Visitor<'a> = dyn FnMut(&mut Session, Value, &Scope) -> Flow + 'a;

impl Session {
    #[inline]
    pub(super) fn eval(&mut self, expr: &Expr, scope: &Scope) -> Result<Value> {
        match &expr.node {
            Node::Literal(value) => Ok(value.clone()),
            Node::Name(name)
                if let Some(value) = scope.get(*name).or_else(|| self.variable(*name)) =>
            {
                Ok(value.clone())
            }
            _ => self
                .eval_compound(expr, scope)
                .map_err(|failure| failure.at(expr.span)),
        }
    }

    /// As `eval`, but a comprehension without brackets is not run yet.
    pub(super) fn eval_lazily(&mut self, expr: &Expr, scope: &Scope) -> Result<Value> {
        match &expr.node {
            Node::Comprehension(Brackets::Round, generator) => Ok(Value::Lazy(Rc::new(Lazy {
                generator: generator.clone(),
                scope: scope.clone(),
            }))),
            _ => self.eval(expr, scope),
        }
    }

    fn eval_compound(&mut self, expr: &Expr, scope: &Scope) -> Result<Value> {
        match &expr.node {
            Node::Literal(value) => Ok(value.clone()),
            Node::Name(name) => self
                .command(*name)
                .map(Value::Command)
                .ok_or_else(|| self.unknown(*name, scope)),
            Node::Grouped(inner) => self.eval(inner, scope),
            Node::Cyclic(order) => Ok(AbelianGroup::new([self.eval(order, scope)?.big()?])?.into()),
            Node::Collection(brackets, items) => {
                self.collection(*brackets, items, scope, expr.span)
            }
            Node::Comprehension(Brackets::Curly, generator) => self.collect_set(generator, scope),
            Node::Comprehension(_, generator) => {
                let lazy = Value::Lazy(Rc::new(Lazy {
                    generator: generator.clone(),
                    scope: scope.clone(),
                }));
                Value::list(self.collect(&lazy)?)
            }
            Node::Negate(inner) => operators::negate(&self.eval(inner, scope)?),
            Node::Not(inner) => Ok(match self.condition(inner, scope)? {
                true if self.explaining => {
                    Value::refuted_by(format!("`{}` is true", self.text(inner.span)))
                }
                truth => (!truth).into(),
            }),
            Node::Chain(first, links) if matches!(links[0].0, Operator::And | Operator::Or) => {
                self.logic(first, links, scope)
            }
            Node::Chain(first, links) => self.chain(first, links, scope),
            Node::If(parts) => {
                let branch = if self.condition(&parts[0], scope)? {
                    &parts[1]
                } else {
                    &parts[2]
                };
                self.eval(branch, scope)
            }
            Node::Call {
                callee, arguments, ..
            } => self.call(callee, arguments, scope, expr.span),
            Node::Index(parts) => {
                operators::index(&self.eval(&parts[0], scope)?, &self.eval(&parts[1], scope)?)
            }
        }
    }

    pub(super) fn unknown(&self, name: Symbol, scope: &Scope) -> Failure {
        let variables = scope
            .bindings()
            .map(|binding| binding.0)
            .chain(self.variables().map(|entry| entry.0))
            .map(|name| name.to_string());
        let known = variables.chain(commands::all().map(|command| command.name().to_string()));
        match &*name.name() {
            "_" => Failure::new("there is no last value yet"),
            name => Failure::new(format!("unknown name `{name:.60}`"))
                .maybe_help(hints::for_name(name, known)),
        }
    }

    fn collection(
        &mut self,
        brackets: Brackets,
        items: &[Expr],
        scope: &Scope,
        span: Span,
    ) -> Result<Value> {
        if let [
            Expr {
                node: Node::Chain(_, links),
                span: range,
            },
        ] = items
            && links[0].0 == Operator::Range
            && brackets != Brackets::Round
        {
            self.note(
                span,
                format!(
                    "`{}` holds one item, a range; the numbers themselves are `{}`",
                    self.text(span),
                    self.text(*range)
                ),
            );
        }
        let values = items
            .iter()
            .map(|item| self.eval(item, scope))
            .collect::<Result<Vec<Value>>>()?;
        match brackets {
            Brackets::Round => Ok(Value::Tuple(Rc::new(Items::new(values)?))),
            Brackets::Square => Value::list(values),
            Brackets::Curly => Value::set(values),
        }
    }

    fn condition(&mut self, expr: &Expr, scope: &Scope) -> Result<bool> {
        self.eval(expr, scope)?
            .truth()
            .map_err(|failure| failure.at(expr.span))
    }

    /// A false conjunction keeps the reason of its false part, and a false disjunction those of all its parts.
    fn logic(&mut self, first: &Expr, links: &[(Operator, Expr)], scope: &Scope) -> Result<Value> {
        let is_or = links[0].0 == Operator::Or;
        let mut refuted = Vec::new();
        for expr in [first].into_iter().chain(links.iter().map(|link| &link.1)) {
            let value = self.eval(expr, scope)?;
            if value.truth().map_err(|failure| failure.at(expr.span))? == is_or {
                return Ok(value);
            }
            refuted.extend(matches!(value, Value::Refuted(_)).then_some(value));
        }
        Ok(if refuted.is_empty() {
            (!is_or).into()
        } else {
            Value::refuted_with(refuted, |reasons| reasons.join("\n"))
        })
    }

    /// Visits the items of any collection, or of a lazy comprehension, until the visitor breaks.
    pub(super) fn each(&mut self, source: &Value, visit: &mut Visitor<'_>) -> Flow {
        if let Value::Lazy(lazy) = source {
            return self.generate(&lazy.generator, 0, &lazy.scope, visit);
        }
        let top = Scope::default();
        for item in source.iter()? {
            checkpoint();
            if visit(self, item?, &top)?.is_break() {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn generate(
        &mut self,
        generator: &Generator,
        clause: usize,
        scope: &Scope,
        visit: &mut Visitor<'_>,
    ) -> Flow {
        match generator.clauses.get(clause) {
            None => {
                let item = self.eval(&generator.item, scope)?;
                visit(self, item, scope)
            }
            Some(Clause::If(test)) if self.condition(test, scope)? => {
                self.generate(generator, clause + 1, scope, visit)
            }
            Some(Clause::If(_)) => Ok(ControlFlow::Continue(())),
            Some(Clause::For(pattern, expr)) => {
                let source = self.source_of(expr, scope)?;
                self.generate_from(&source, pattern, (generator, clause), scope, visit)
            }
        }
    }

    fn source_of(&mut self, expr: &Expr, scope: &Scope) -> Result<Value> {
        let source = self.eval_lazily(expr, scope)?;
        source
            .known_len()
            .map_err(|failure| failure.at(expr.span))?;
        Ok(source)
    }

    /// Runs one `for` clause, given by its generator and its index, and the clauses after it.
    fn generate_from(
        &mut self,
        source: &Value,
        pattern: &Pattern,
        (generator, clause): (&Generator, usize),
        scope: &Scope,
        visit: &mut Visitor<'_>,
    ) -> Flow {
        let mut inner = Scope::default();
        self.each(source, &mut |session, item, _| {
            if let [name] = pattern.names[..] {
                inner.rebind(scope, name, item);
            } else {
                inner = scope.clone();
                pattern.bind(item, |name, value| inner = inner.with(name, value))?;
            }
            session
                .generate(generator, clause + 1, &inner, visit)
                .map_err(|failure| pattern.blame(failure, &inner))
        })
    }

    pub(super) fn collect(&mut self, source: &Value) -> Result<Vec<Value>> {
        let Value::Lazy(lazy) = source else {
            return source.to_vec();
        };
        let (mut items, mut size) = (Vec::new(), 0);
        let mut push = |_: &mut Session, item: Value, _: &Scope| {
            size += item.size();
            crate::memory::require_growth(&items, 1);
            NESTED_ITEMS.allow(size)?;
            items.push(item.without_reason());
            LIST_LENGTH.allow(items.len())?;
            Ok(ControlFlow::Continue(()))
        };
        _ = match &lazy.generator.clauses[..] {
            // With one source and no filter the length is known, so a list that is too long is refused before any work.
            [Clause::For(pattern, expr)] => {
                let source = self.source_of(expr, &lazy.scope)?;
                source.check_len()?;
                self.generate_from(
                    &source,
                    pattern,
                    (&lazy.generator, 0),
                    &lazy.scope,
                    &mut push,
                )?
            }
            _ => self.each(source, &mut push)?,
        };
        Ok(items)
    }

    /// Drops repeats whenever the list has doubled, so that only distinct items count towards the limit.
    fn collect_set(&mut self, generator: &Generator, scope: &Scope) -> Result<Value> {
        let (mut items, mut distinct) = (Vec::new(), 0);
        let mut insert = |_: &mut Session, item: Value, _: &Scope| {
            crate::memory::require_growth(&items, 1);
            items.push(item.without_reason());
            if items.len() > (2 * distinct).max(1024) {
                super::value::sort_distinct(&mut items)?;
                distinct = items.len();
                LIST_LENGTH.allow(distinct)?;
            }
            Ok(ControlFlow::Continue(()))
        };
        _ = match (&generator.item.node, &generator.clauses[..]) {
            // `{x for x in xs}` has all the items of xs. Of the collections that can be too long, only a string has repeats.
            (Node::Name(name), [Clause::For(pattern, expr)]) if pattern.names == [*name] => {
                let source = self.source_of(expr, scope)?;
                if !matches!(source, Value::Str(_)) {
                    source.check_len()?;
                }
                self.generate_from(&source, pattern, (generator, 0), scope, &mut insert)?
            }
            _ => self.generate(generator, 0, scope, &mut insert)?,
        };
        Value::set(items)
    }
}
