//! What the user probably meant by an unknown name: a near one, or the qsh spelling of a habit from
//! GAP or Python.
//!
//! A hint is followed without a second thought, so it says where what it offers differs from what
//! was typed.

mod habits;
mod spelling;

pub(crate) use spelling::nearest;

/// The hint for a name that is not among the known ones, if there is anything useful to say.
pub(crate) fn for_name<S: AsRef<str>>(
    name: &str,
    known: impl IntoIterator<Item = S>,
) -> Option<String> {
    if let Some(translation) = habits::translation(name) {
        return Some(translation);
    }
    if name == "qsh" {
        return Some("leave out the prompt `qsh>`".into());
    }
    if let Some(order) = name.strip_prefix('Z')
        && order.parse::<u64>().is_ok()
    {
        return Some(format!("the cyclic group is `Z_{order}`"));
    }
    let near = nearest(name, known)?;
    let question = format!("did you mean `{}`?", near.as_ref());
    match habits::caution(near.as_ref()) {
        Some(caution) => Some(format!("{question}\nbut {caution}")),
        None => Some(question),
    }
}
