//! A quandle in whichever form it was built, so that an `Aff` is tabulated only when there is no other way.

use num_bigint::BigInt;

use super::{Aff, Mesh, Quandle};
use crate::algebra::abelian::small;
use crate::algebra::{LimitExceeded, Verdict};

#[derive(Clone, Debug)]
pub(crate) enum Form {
    Table(Quandle),
    Mesh(Mesh),
    Aff(Aff),
}

/// A property, as decided from a table and from a matrix.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Property(fn(&Quandle) -> Verdict, fn(&Aff) -> Verdict);

/// The Dis of an affine quandle is a group of translations: abelian, tiny and semiregular.
fn of_every_aff(_: &Aff) -> Verdict {
    Ok(())
}

impl Property {
    pub(crate) const MEDIAL: Property = Property(Quandle::medial, of_every_aff);
    pub(crate) const TINY: Property = Property(Quandle::tiny, of_every_aff);
    pub(crate) const SEMIREGULAR: Property = Property(Quandle::semiregular, of_every_aff);
    pub(crate) const AFFINE_IMAGE: Property = Property(Quandle::affine_image, of_every_aff);
    pub(crate) const QUASI_AFFINE: Property = Property(Quandle::quasi_affine, of_every_aff);
    pub(crate) const AFFINE: Property = Property(Quandle::affine, of_every_aff);
    pub(crate) const CONNECTED: Property = Property(Quandle::connected, Aff::connected);
    pub(crate) const LATIN: Property = Property(Quandle::latin, Aff::latin);
    pub(crate) const FAITHFUL: Property = Property(Quandle::faithful, Aff::faithful);
    pub(crate) const INVOLUTORY: Property = Property(Quandle::involutory, Aff::involutory);
    pub(crate) const TWO_REDUCTIVE: Property = Property(Quandle::two_reductive, Aff::two_reductive);
}

impl Form {
    /// Applies one function to a table, or the other to an `Aff`.
    pub(crate) fn either<'a, T>(
        &'a self,
        table: impl FnOnce(&'a Quandle) -> T,
        aff: impl FnOnce(&'a Aff) -> T,
    ) -> T {
        match self {
            Form::Table(q) => table(q),
            Form::Mesh(mesh) => table(mesh.sum()),
            Form::Aff(a) => aff(a),
        }
    }

    pub(crate) fn aff(&self) -> Option<&Aff> {
        self.either(|_| None, Some)
    }

    pub(crate) fn table(&self) -> Result<&Quandle, LimitExceeded> {
        self.either(Ok, Aff::table)
    }

    pub(crate) fn order(&self) -> BigInt {
        self.either(|q| q.order().into(), |aff| aff.order().clone())
    }

    pub(crate) fn op(&self, x: &BigInt, y: &BigInt) -> BigInt {
        self.either(|q| q.op(small(x), small(y)).into(), |aff| aff.op(x, y))
    }

    pub(crate) fn left_divide(&self, x: &BigInt, z: &BigInt) -> BigInt {
        self.either(
            |q| q.left_divide(small(x), small(z)).into(),
            |aff| aff.left_divide(x, z),
        )
    }

    pub(crate) fn has(&self, property: Property) -> Verdict {
        self.either(property.0, property.1)
    }

    pub(crate) fn orbit_count(&self) -> BigInt {
        self.either(|q| q.orbits().block_count().into(), Aff::orbit_count)
    }

    pub(crate) fn kernel_block_count(&self) -> BigInt {
        self.either(
            |q| q.cayley_kernel().block_count().into(),
            |aff| aff.dis().group.order().clone(),
        )
    }
}
