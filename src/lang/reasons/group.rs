//! Why a permutation group lacks a property.

use super::clipping::cycles;
use crate::algebra::{Perm, Witness};
use crate::formats::{Labels, Side, axioms};

/// Words a witness about a group that acts on these labels. `group` is what to call it, such as
/// "Dis". Any other witness is taken to be about the axioms of a quandle.
pub(crate) fn of_group(labels: &Labels, group: &str, witness: &Witness) -> String {
    match witness {
        Witness::NotSemiregular { perm, fixed } => {
            let perm = cycles(labels, perm);
            let fixed = labels.at(*fixed);
            format!("{group} is not semiregular: it contains {perm}, which fixes {fixed}")
        }
        Witness::NotAbelian { p, q } => {
            let (p, q) = (cycles(labels, p), cycles(labels, q));
            format!("{group} is not abelian: {p} and {q} do not commute")
        }
        _ => axioms::explain(witness, labels, Side::Left),
    }
}

/// For h in a subgroup, and g in the group with g h g⁻¹ outside that subgroup.
pub(crate) fn not_normal(labels: &Labels, h: &Perm, g: &Perm) -> String {
    let conjugate = cycles(labels, &h.conjugated_by(g));
    let (h, g) = (cycles(labels, h), cycles(labels, g));
    format!("the subgroup contains h = {h}, but not g h g⁻¹ = {conjugate} for g = {g}")
}
