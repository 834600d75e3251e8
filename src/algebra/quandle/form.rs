//! A quandle in whichever form it was built, so that an `Aff` is tabulated only when there is no other way.

use num_bigint::BigInt;

use super::{Aff, Mesh, Quandle};
use crate::algebra::abelian::small;
use crate::algebra::{Error, LimitExceeded, Rack, Verdict};

/// A quandle as it was built: from a table, from a mesh, or as Aff(A, f); or a rack that is not a quandle.
///
/// A [`Quandle`] is always a table. A `Form` need not have one, and may be far too large for one, so its positions are
/// big integers and each question is put to whichever algorithm suits it. Like a `Quandle`, it has no names for its
/// elements: `formats::Labelled` is a `Form` together with such names, and is what the shell calls a quandle.
#[derive(Clone, Debug)]
pub(crate) enum Form {
    Table(Quandle),
    /// It is not idempotent.
    Rack(Rack),
    Mesh(Mesh),
    Aff(Aff),
}

/// A property of quandles, as two ways to decide it: from a table, and from the matrix of an [`Aff`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Property {
    of_table: fn(&Rack) -> Verdict,
    of_aff: fn(&Aff) -> Verdict,
}

/// The Dis of an affine quandle is a group of translations: abelian, tiny and semiregular.
fn holds_for_every_aff(_: &Aff) -> Verdict {
    Ok(())
}

impl Property {
    pub(crate) const MEDIAL: Property = Property::new(Rack::medial, holds_for_every_aff);
    pub(crate) const TINY: Property = Property::new(Rack::tiny, holds_for_every_aff);
    pub(crate) const SEMIREGULAR: Property = Property::new(Rack::semiregular, holds_for_every_aff);
    pub(crate) const AFFINE_IMAGE: Property =
        Property::new(|r| r.as_quandle()?.affine_image(), holds_for_every_aff);
    pub(crate) const QUASI_AFFINE: Property =
        Property::new(|r| r.as_quandle()?.quasi_affine(), holds_for_every_aff);
    pub(crate) const AFFINE: Property =
        Property::new(|r| r.as_quandle()?.affine(), holds_for_every_aff);
    pub(crate) const CONNECTED: Property = Property::new(Rack::connected, Aff::connected);
    pub(crate) const LATIN: Property = Property::new(Rack::latin, Aff::latin);
    pub(crate) const FAITHFUL: Property = Property::new(Rack::faithful, Aff::faithful);
    pub(crate) const INVOLUTORY: Property = Property::new(Rack::involutory, Aff::involutory);
    pub(crate) const TWO_REDUCTIVE: Property =
        Property::new(Rack::two_reductive, Aff::two_reductive);

    const fn new(of_table: fn(&Rack) -> Verdict, of_aff: fn(&Aff) -> Verdict) -> Property {
        Property { of_table, of_aff }
    }
}

impl From<Quandle> for Form {
    fn from(q: Quandle) -> Form {
        Form::Table(q)
    }
}

impl From<Rack> for Form {
    fn from(rack: Rack) -> Form {
        rack.as_quandle().map_or(Form::Rack(rack), Form::Table)
    }
}

impl Form {
    /// Applies the first function to a table or the sum of a mesh, or the second to an `Aff`.
    pub(crate) fn either<'a, T>(
        &'a self,
        table: impl FnOnce(&'a Rack) -> T,
        aff: impl FnOnce(&'a Aff) -> T,
    ) -> T {
        match self {
            Form::Table(q) => table(q),
            Form::Rack(rack) => table(rack),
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
    pub(crate) fn table(&self) -> Result<&Rack, LimitExceeded> {
        self.either(Ok, |aff| Ok(aff.table()?))
    }

    /// Whether x * x = x always.
    pub(crate) fn idempotent(&self) -> Verdict {
        match self {
            Form::Rack(rack) => rack.idempotent(),
            _ => Ok(()),
        }
    }

    /// The table, for what needs a quandle.
    pub(crate) fn quandle(&self) -> Result<&Quandle, Error> {
        match self {
            Form::Table(q) => Ok(q),
            Form::Mesh(mesh) => Ok(mesh.sum()),
            Form::Aff(aff) => Ok(aff.table()?),
            Form::Rack(rack) => Err(rack.idempotent().expect_err("it is not a quandle").into()),
        }
    }

    pub(crate) fn order(&self) -> BigInt {
        match self {
            Form::Table(q) => q.order().into(),
            Form::Rack(rack) => rack.order().into(),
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
