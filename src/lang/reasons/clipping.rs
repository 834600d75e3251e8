//! Keeps the permutations and lists in a reason short enough to read.

use crate::algebra::Perm;
use crate::formats::Labels;

/// The longest permutation or list that a reason spells out, in characters.
const LONGEST: usize = 160;

/// The text, or its beginning and `…` if it is too long. The cut comes after a whole cycle or item,
/// if one fits.
pub(super) fn clipped(text: String) -> String {
    let Some((end, _)) = text.char_indices().nth(LONGEST) else {
        return text;
    };
    let fitting = &text[..end];
    let last_boundary = fitting.rfind(")(").or(fitting.rfind(", "));
    let kept = match last_boundary {
        Some(boundary) => &fitting[..=boundary],
        None => fitting,
    };
    format!("{kept} …")
}

/// The permutation as cycles of labels, clipped.
pub(super) fn cycles(labels: &Labels, perm: &Perm) -> String {
    clipped(labels.name(perm).to_string())
}
