//! All subquandles.

use super::Family;
use crate::algebra::quandle::Closure;
use crate::algebra::{LimitExceeded, Quandle};

fn extend(
    closure: &mut Closure<'_>,
    candidates: std::ops::Range<usize>,
    all: &mut Family,
) -> Result<(), LimitExceeded> {
    let known = closure.len();
    for x in candidates.clone() {
        if closure.contains(x) {
            continue;
        }
        if closure.adjoin(x, |product, index| index < known || product >= x) {
            all.push(closure.len(), closure.members().iter().copied())?;
            extend(closure, x + 1..candidates.end, all)?;
        }
        closure.roll_back(known);
    }
    Ok(())
}

impl Quandle {
    /// The members of every non-empty subquandle, the smallest subquandles first.
    pub(crate) fn subquandles(&self) -> Result<Family, LimitExceeded> {
        let mut all = Family::default();
        extend(&mut Closure::of(self, []), 0..self.order(), &mut all)?;
        Ok(all.sorted())
    }
}
