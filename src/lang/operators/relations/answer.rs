//! What a relation gives back.

use crate::lang::value::Value;

pub(crate) struct Answer {
    /// `true` or `false`, the latter perhaps with a reason.
    pub(crate) value: Value,
    /// A warning that is shown even where a reason is not, as in the condition of a comprehension.
    pub(crate) note: Option<&'static str>,
}

impl From<Value> for Answer {
    fn from(value: Value) -> Answer {
        Answer { value, note: None }
    }
}

impl Answer {
    /// The opposite answer. The note still applies, but a reason does not.
    pub(super) fn negated(self) -> Answer {
        let was_true = matches!(self.value, Value::Bool(true));
        Answer {
            value: Value::Bool(!was_true),
            note: self.note,
        }
    }
}
