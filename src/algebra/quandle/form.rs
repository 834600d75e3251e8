//! A quandle in whichever form it was built, so that an `Aff` is tabulated only when there is no other way.

use num_bigint::BigInt;

use super::{Aff, Mesh, Quandle};
use crate::algebra::abelian::small;
use crate::algebra::{LimitExceeded, Verdict};

/// A quandle as it was built: from a table, from a mesh, or as Aff(A, f).
///
/// A [`Quandle`] is always a table. A `Form` need not have one, and may be far too large for one, so its positions are
/// big integers and each question is put to whichever algorithm suits it. Like a `Quandle`, it has no names for its
/// elements: `formats::Labelled` is a `Form` together with such names, and is what the shell calls a quandle.
#[derive(Clone, Debug)]
pub(crate) enum Form {
    Table(Quandle),
    Mesh(Mesh),
    Aff(Aff),
}

/// A property of quandles, as two ways to decide it: from a table, and from the matrix of an [`Aff`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Property {
    of_table: fn(&Quandle) -> Verdict,
    of_aff: fn(&Aff) -> Verdict,
}

/// The Dis of an affine quandle is a group of translations: abelian, tiny and semiregular.
fn holds_for_every_aff(_: &Aff) -> Verdict {
    Ok(())
}

impl Property {
    pub(crate) const MEDIAL: Property = Property::new(Quandle::medial, holds_for_every_aff);
    pub(crate) const TINY: Property = Property::new(Quandle::tiny, holds_for_every_aff);
    pub(crate) const SEMIREGULAR: Property =
        Property::new(Quandle::semiregular, holds_for_every_aff);
    pub(crate) const AFFINE_IMAGE: Property =
        Property::new(Quandle::affine_image, holds_for_every_aff);
    pub(crate) const QUASI_AFFINE: Property =
        Property::new(Quandle::quasi_affine, holds_for_every_aff);
    pub(crate) const AFFINE: Property = Property::new(Quandle::affine, holds_for_every_aff);
    pub(crate) const CONNECTED: Property = Property::new(Quandle::connected, Aff::connected);
    pub(crate) const LATIN: Property = Property::new(Quandle::latin, Aff::latin);
    pub(crate) const FAITHFUL: Property = Property::new(Quandle::faithful, Aff::faithful);
    pub(crate) const INVOLUTORY: Property = Property::new(Quandle::involutory, Aff::involutory);
    pub(crate) const TWO_REDUCTIVE: Property =
        Property::new(Quandle::two_reductive, Aff::two_reductive);

    const fn new(of_table: fn(&Quandle) -> Verdict, of_aff: fn(&Aff) -> Verdict) -> Property {
        Property { of_table, of_aff }
    }
}

impl Form {
    /// Applies the first function to a table or the sum of a mesh, or the second to an `Aff`.
    pub(crate) fn either<'a, T>(
        &'a self,
        table: impl FnOnce(&'a Quandle) -> T,
        aff: impl FnOnce(&'a Aff) -> T,
    ) -> T {
        match self {
            Form::Table(q) => table(q),
            Form::Mesh(mesh) => table(mesh.sum()),
            Form::Aff(affine) => aff(affine),
        }
    }

    /// The `Aff`, if it was built as one. A table that happens to be affine gives `None`.
    pub(crate) fn aff(&self) -> Option<&Aff> {
        match self {
            Form::Aff(aff) => Some(aff),
            _ => None,
        }
    }

    /// The table, which for an `Aff` is made now if its order is within the limit.
    pub(crate) fn table(&self) -> Result<&Quandle, LimitExceeded> {
        self.either(Ok, Aff::table)
    }

    pub(crate) fn order(&self) -> BigInt {
        match self {
            Form::Table(q) => q.order().into(),
            Form::Mesh(mesh) => mesh.order().into(),
            Form::Aff(aff) => aff.order().clone(),
        }
    }

    /// x * y, on positions.
    pub(crate) fn op(&self, x: &BigInt, y: &BigInt) -> BigInt {
        self.either(|q| q.op(small(x), small(y)).into(), |aff| aff.op(x, y))
    }

    /// x \ z, on positions.
    pub(crate) fn left_divide(&self, x: &BigInt, z: &BigInt) -> BigInt {
        self.either(
            |q| q.left_divide(small(x), small(z)).into(),
            |aff| aff.left_divide(x, z),
        )
    }

    pub(crate) fn has(&self, property: Property) -> Verdict {
        self.either(property.of_table, property.of_aff)
    }

    pub(crate) fn orbit_count(&self) -> BigInt {
        self.either(|q| q.orbits().block_count().into(), Aff::orbit_count)
    }

    /// The number of blocks of the Cayley kernel. For an `Aff` they are the cosets of ker φ, so there are |φA|.
    pub(crate) fn kernel_block_count(&self) -> BigInt {
        self.either(
            |q| q.cayley_kernel().block_count().into(),
            |aff| aff.dis().group.order().clone(),
        )
    }
}
