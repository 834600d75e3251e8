//! What the operators that compute do to each kind of value. Those that ask a question are in [`super::relations`].

use std::rc::Rc;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::algebra::AbelianGroup;
use crate::formats::{Label, Labelled, Labels, counted};
use crate::lang::failure::{Failure, Kind, Result};
use crate::lang::reasons;
use crate::lang::syntax::Operator;
use crate::lang::value::{Blocks, Domain, Element, List, Value, equal};
use crate::limits::{INTEGER_BITS, LIST_LENGTH, NESTING, RANK, STRING_LENGTH};

pub(crate) fn negate(value: &Value) -> Result<Value> {
    match value {
        Value::Int(x) if let Some(negative) = x.checked_neg() => Ok(negative.into()),
        _ => Value::integer(-value.big()?),
    }
}

/// The commonest case of every operator. `None` leaves the work to the general rules.
#[inline]
pub(crate) fn on_small_integers(operator: Operator, left: &Value, right: &Value) -> Option<Value> {
    let (&Value::Int(a), &Value::Int(b)) = (left, right) else {
        return None;
    };
    match operator {
        Operator::Add => a.checked_add(b).map(Value::Int),
        Operator::Subtract => a.checked_sub(b).map(Value::Int),
        Operator::Multiply => a.checked_mul(b).map(Value::Int),
        Operator::Modulo if b > 0 => Some(Value::Int(a.rem_euclid(b))),
        _ => holds(operator, a.cmp(&b)).map(Value::Bool),
    }
}

/// The operator is not a relation.
#[inline]
pub(crate) fn apply(operator: Operator, left: &Value, right: &Value) -> Result<Value> {
    match on_small_integers(operator, left, right) {
        Some(value) => Ok(value),
        None => general(operator, left, right),
    }
}

#[inline]
pub(crate) fn holds(operator: Operator, ordering: std::cmp::Ordering) -> Option<bool> {
    Some(match operator {
        Operator::Equal => ordering.is_eq(),
        Operator::Unequal => ordering.is_ne(),
        Operator::Less => ordering.is_lt(),
        Operator::AtMost => ordering.is_le(),
        Operator::Greater => ordering.is_gt(),
        Operator::AtLeast => ordering.is_ge(),
        _ => return None,
    })
}

fn general(operator: Operator, left: &Value, right: &Value) -> Result<Value> {
    use Operator::{Add, Divide, LeftDivide, Multiply, Power};
    match (operator, left, right) {
        (Divide, Value::Element(_), Value::Element(_)) => {
            return Err(Failure::new("a quandle has no right division")
                .help("the left division `x \\ z` is the y with x * y = z"));
        }
        (Multiply | LeftDivide, Value::Element(_), _)
        | (Multiply | LeftDivide, _, Value::Element(_)) => {
            return in_quandle(operator, left, right);
        }
        _ => {}
    }
    Ok(match (operator, left.plain(), right.plain()) {
        (_, a @ (Value::Int(_) | Value::Big(_)), b @ (Value::Int(_) | Value::Big(_)))
            if operator != LeftDivide =>
        {
            arithmetic(operator, a.big()?, b.big()?)?
        }
        (Add, Value::Str(a), Value::Str(b)) => {
            STRING_LENGTH.check(&(a.len() + b.len()))?;
            crate::memory::require::<u8>(2 * (a.len() + b.len()));
            format!("{a}{b}").into()
        }
        (Add, a @ Value::List(_), b @ Value::List(_)) => {
            LIST_LENGTH.check(&(a.len()? + b.len()?))?;
            Value::list(crate::memory::try_collect(a.iter()?.chain(b.iter()?))?)?
        }
        (Multiply, Value::Abelian(a), Value::Abelian(b)) => a.product(b)?.into(),
        (Power, Value::Abelian(group), exponent)
            if exponent.big().is_ok_and(|n| !n.is_negative()) =>
        {
            let rank = RANK.check(&(exponent.big()? * group.rank()))?;
            AbelianGroup::new(group.moduli().iter().cycle().take(rank).cloned())?.into()
        }
        (Multiply, Value::Quandle(q), Value::Quandle(r)) => product(q, r)?.into(),
        (
            Divide,
            Value::Quandle(q),
            blocks @ (Value::Partition(_) | Value::Set(_) | Value::List(_)),
        ) => q.quotient(&congruence(q, blocks)?)?.into(),
        (Multiply, Value::Perm(p), Value::Perm(q)) => p.after(q)?.into(),
        (Power, Value::Perm(p), exponent @ (Value::Int(_) | Value::Big(_))) => {
            p.pow(&exponent.big()?).into()
        }
        (Multiply, Value::Map(g), Value::Map(h)) => g.after(h)?.into(),
        (Power, Value::Map(h), Value::Int(-1)) => h.inverse()?.into(),
        _ => return Err(unsupported(operator, left, right)),
    })
}

fn unsupported(operator: Operator, left: &Value, right: &Value) -> Failure {
    let help = match (operator, left, right) {
        (Operator::LeftDivide, ..) => {
            Some("`\\` is for elements of a quandle, as in `Q[1] \\ Q[2]`")
        }
        (Operator::Divide, Value::Quandle(_), _) => {
            Some("a quotient needs a partition, as in `Q / {{1, 3}, {5, 7}}`")
        }
        (Operator::Add, Value::Abelian(_), _) => Some("a product of groups is written `Z_2 x Z_4`"),
        (Operator::Power, Value::Quandle(_), _) => {
            Some("`^` binds more tightly than a command; write `order(Q)^2`, or `Q * Q`")
        }
        (Operator::Power, Value::Perm(_), Value::Perm(_)) => {
            Some("GAP's `p^q` is `q * p * q^-1` here, where the right factor acts first")
        }
        (Operator::Power, _, Value::Perm(_)) => {
            Some("the image of x under a permutation p is `p(x)`")
        }
        (Operator::Subtract, Value::Command(_) | Value::Function(_), _) => {
            Some("`f -1` is a subtraction; write `f(-1)`")
        }
        (Operator::Add, Value::Str(_), _) | (Operator::Add, _, Value::Str(_)) => {
            Some("`string x` turns a value into a string")
        }
        _ => None,
    };
    Failure::new(format!(
        "cannot compute {} {} {}",
        left.kind(),
        operator.spelling(),
        right.kind()
    ))
    .of_kind(Kind::UndefinedOperation)
    .maybe_help(help)
}

fn arithmetic(operator: Operator, a: BigInt, b: BigInt) -> Result<Value> {
    let brief = |x: BigInt| Value::from(x).brief();
    Value::integer(match operator {
        Operator::Range => {
            return Ok(List::Range {
                len: (b - &a + 1_u8).max(BigInt::ZERO),
                start: a,
            }
            .into());
        }
        Operator::Add => a + b,
        Operator::Subtract => a - b,
        Operator::Multiply => a * b,
        Operator::Divide | Operator::Modulo if b.is_zero() => {
            return Err(Failure::new("division by zero"));
        }
        Operator::Modulo => a.mod_floor(&b.abs()),
        Operator::Divide if a.is_multiple_of(&b) => a / b,
        Operator::Divide => {
            let failure = Failure::new(format!("{} is not divisible by {}", brief(a), brief(b)));
            return Err(failure.help("`/` is exact; `a mod b` is the remainder"));
        }
        Operator::Power if a.abs().is_one() => a.pow(u32::from(b.is_odd())),
        Operator::Power if b.is_negative() => {
            return Err(Failure::new(format!(
                "{}^{} is not an integer",
                brief(a),
                brief(b)
            )));
        }
        Operator::Power if a.is_zero() => BigInt::from(u8::from(b.is_zero())),
        Operator::Power => {
            INTEGER_BITS.check(&(&b * (a.bits() - 1)))?;
            a.pow(INTEGER_BITS.check(&b)? as u32)
        }
        _ => return Err(unsupported(operator, &a.into(), &b.into())),
    })
}

/// One operand may be a bare label. Elements of two quandles multiply only if the choice of quandle makes no difference.
fn in_quandle(operator: Operator, left: &Value, right: &Value) -> Result<Value> {
    let within = |q: &Rc<Labelled>| -> Result<Value> {
        let domain = Domain::of(q);
        let (x, y) = (domain.position(left)?, domain.position(right)?);
        Ok(Element::value(
            q,
            if operator == Operator::Multiply {
                q.form.op(&x, &y)
            } else {
                q.form.left_divide(&x, &y)
            },
        ))
    };
    match (left, right) {
        (Value::Element(x), Value::Element(y)) if !Rc::ptr_eq(&x.owner, &y.owner) => {
            match (within(&x.owner), within(&y.owner)) {
                (Ok(a), Ok(b)) if !equal(&a, &b)? => {
                    Err(Failure::new("these are elements of different quandles")
                        .help("say which is meant, as in `Q[x] * Q[y]`"))
                }
                (first, second) => first.or(second),
            }
        }
        (Value::Element(x), _) | (_, Value::Element(x)) => within(&x.owner),
        _ => Err(unsupported(operator, left, right)),
    }
}

/// Of two `Aff`s it is an `Aff`, whose labels are flat tuples; else the labels are pairs.
fn product(q: &Labelled, r: &Labelled) -> Result<Rc<Labelled>> {
    if let (Some(a), Some(b)) = (q.form.aff(), r.form.aff()) {
        return Ok(Labelled::aff(a.product(b)?));
    }
    crate::limits::TABLE_ORDER.check(&(q.form.order() * r.form.order()))?;
    let (firsts, seconds) = (q.all_labels()?, r.all_labels()?);
    NESTING.allow(
        1 + firsts
            .iter()
            .chain(&seconds)
            .map(Label::depth)
            .max()
            .unwrap_or(0),
    )?;
    let pairs = firsts.iter().flat_map(|a| {
        seconds
            .iter()
            .map(|b| Label::Tuple(vec![a.clone(), b.clone()]))
    });
    Ok(Labelled::new(
        q.table()?.product(r.table()?)?,
        Labels::list(pairs.collect()),
    ))
}

/// The blocks as a partition of q, which must be a congruence.
pub(crate) fn congruence(q: &Rc<Labelled>, blocks: &Value) -> Result<crate::algebra::Partition> {
    let partition = Blocks::partition_of(q, blocks)?;
    q.table()?
        .congruence(&partition)
        .map_err(|witness| reasons::refusal("the partition is not a congruence", q, &witness))?;
    Ok(partition)
}

pub(crate) fn index(container: &Value, index: &Value) -> Result<Value> {
    let position = match container.plain() {
        Value::Quandle(q) => return Ok(Element::value(q, Domain::of(q).position(index)?)),
        Value::Abelian(group) => {
            return Ok(Value::from_label(Label::vector(
                crate::lang::value::group_element(group, index)?,
            )));
        }
        Value::List(_) | Value::Tuple(_) | Value::Set(_) | Value::Partition(_) | Value::Str(_) => {
            index.big()?
        }
        other => {
            let help = matches!(other, Value::Command(_) | Value::Function(_))
                .then_some("to pass a list, put a space before the `[`");
            return Err(
                Failure::new(format!("{} cannot be indexed", other.kind())).maybe_help(help)
            );
        }
    };
    match container.plain().item(&position)? {
        Some(item) => Ok(item),
        None => {
            let len = counted(Value::from(container.len()?).brief(), "item");
            Err(
                Failure::new(format!("there is no index {} among {len}", index.brief()))
                    .help("indices start at 0"),
            )
        }
    }
}

/// A false comparison with both sides as its reason.
pub(crate) fn explain(operator: Operator, left: Value, right: Value) -> Value {
    Value::refuted(move || match operator {
        Operator::In => format!("{} is not in {}", left.brief(), right.brief()),
        Operator::NotIn => format!("{} is in {}", left.brief(), right.brief()),
        _ => format!(
            "the left side is {}, and the right side is {}",
            left.brief(),
            right.brief()
        ),
    })
}
