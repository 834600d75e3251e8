//! Affine quandles of any size, answered by linear algebra.
//!
//! With φ = 1 − f, x * y = φ(x) + f(y). Dis is the group of translations by φA, the orbits are the cosets of φA, and
//! the blocks of the Cayley kernel are the cosets of ker φ.

use std::fmt::{self, Display};
use std::sync::{Arc, OnceLock};

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::Quandle;
use crate::algebra::abelian::integers::bezout;
use crate::algebra::abelian::{AffineMap, Hom, Image, ListedGroup, Vector};
use crate::algebra::{AbelianGroup, Error, LimitExceeded, Verdict, Witness};
use crate::limits::{RANK, TABLE_ORDER};

/// The affine quandle Aff(A, f), kept as moduli and a matrix. Its positions are those of A.
#[derive(Clone, Debug)]
pub struct Aff(Arc<Inner>);

#[derive(Debug)]
struct Inner {
    f: Hom,
    phi: Hom,
    f_image: OnceLock<Image>,
    phi_image: OnceLock<Image>,
    table: OnceLock<Quandle>,
}

impl Aff {
    /// Aff(A, f) with f(x)_i = Σ_j `matrix[i][j]` x_j, which must be an automorphism.
    pub fn new(group: &AbelianGroup, matrix: Vec<Vec<BigInt>>) -> Result<Aff, Error> {
        Aff::checked(Hom::new(group, group, matrix)?)
    }

    /// Aff(Z_n, k), where k must be coprime to n.
    pub fn cyclic(n: impl Into<BigInt>, k: impl Into<BigInt>) -> Result<Aff, Error> {
        Aff::new(&AbelianGroup::new([n])?, vec![vec![k.into()]])
    }

    pub(crate) fn checked(f: Hom) -> Result<Aff, Error> {
        let aff = Aff::trusted(f);
        let killed = aff.f_image().kernel().next();
        match killed {
            None => Ok(aff),
            Some(x) => Err(Error::Invalid(format!(
                "the map is not an automorphism of {}: it sends {} to zero",
                aff.group(),
                if x.len() == 1 {
                    x[0].to_string()
                } else {
                    format!("{x:?}").replace('[', "(").replace(']', ")")
                }
            ))),
        }
    }

    pub(crate) fn trusted(f: Hom) -> Aff {
        let (f_image, phi_image) = (OnceLock::new(), OnceLock::new());
        Aff(Arc::new(Inner {
            phi: f.complement(),
            f,
            f_image,
            phi_image,
            table: OnceLock::new(),
        }))
    }

    /// Z_n[t]/(h) with multiplication by t, in the basis 1, t, t², …; the coefficients of h start from the constant.
    pub(crate) fn alexander(n: &BigInt, coefficients: &[BigInt]) -> Result<Aff, Error> {
        let ring = AbelianGroup::new([n.clone()])?;
        let h: Vector = coefficients
            .iter()
            .map(|c| ring.position(std::slice::from_ref(c)))
            .collect();
        let degree = RANK.check(&h.iter().rposition(|c| !c.is_zero()).unwrap_or(0))?;
        let unit = |c: &BigInt, which: &str| match bezout(c, n) {
            (divisor, inverse) if divisor.is_one() => Ok(inverse),
            _ => Err(Error::Invalid(format!(
                "the {which} coefficient {c} is not a unit modulo {n}"
            ))),
        };
        let scale = unit(&h[degree], "leading")?;
        unit(&h[0], "constant")?;
        let group = AbelianGroup::new(vec![n.clone(); degree])?;
        let top: Vector = h[..degree].iter().map(|c| -c * &scale).collect();
        Ok(Aff::trusted(Hom::from_images(
            &group,
            &group,
            group.basis().skip(1).chain([top]).take(degree),
        )))
    }

    /// The group A.
    pub fn group(&self) -> &AbelianGroup {
        &self.0.f.source
    }

    /// The matrix of f, each row reduced modulo its factor.
    pub fn matrix(&self) -> &[Vec<BigInt>] {
        &self.0.f.matrix
    }

    /// The number of elements.
    pub fn order(&self) -> &BigInt {
        self.group().order()
    }

    pub(crate) fn f(&self) -> &Hom {
        &self.0.f
    }

    pub(crate) fn phi(&self) -> &Hom {
        &self.0.phi
    }

    fn f_image(&self) -> &Image {
        self.0.f_image.get_or_init(|| self.f().image())
    }

    /// φA, which is Dis.
    pub(crate) fn dis(&self) -> &Image {
        self.0.phi_image.get_or_init(|| self.phi().image())
    }

    pub(crate) fn orbit_count(&self) -> BigInt {
        self.order() / self.dis().group.order()
    }

    pub(crate) fn multiply(&self, x: &[BigInt], y: &[BigInt]) -> Vector {
        self.group()
            .add(x, &self.f().apply(&self.group().subtract(y, x)))
    }

    pub(crate) fn divide(&self, x: &[BigInt], z: &[BigInt]) -> Vector {
        self.group().add(
            x,
            &self
                .f_image()
                .preimage(&self.group().subtract(z, x))
                .expect("f is onto"),
        )
    }

    pub(crate) fn translation(&self, x: &BigInt) -> AffineMap {
        AffineMap {
            linear: self.f().clone(),
            shift: self.phi().apply(&self.group().element(x)),
        }
    }

    /// x * y, on positions.
    pub fn op(&self, x: &BigInt, y: &BigInt) -> BigInt {
        self.group()
            .position(&self.multiply(&self.group().element(x), &self.group().element(y)))
    }

    /// x \ z, on positions.
    pub fn left_divide(&self, x: &BigInt, z: &BigInt) -> BigInt {
        self.group()
            .position(&self.divide(&self.group().element(x), &self.group().element(z)))
    }

    /// The multiplication table, built once, if the order is within the limit.
    pub fn table(&self) -> Result<&Quandle, LimitExceeded> {
        let order = TABLE_ORDER.check(self.order())?;
        Ok(self.0.table.get_or_init(|| {
            let (radix, f, phi) = (
                ListedGroup::of(self.group()),
                ListedGroup::tabulate(self.f()),
                ListedGroup::tabulate(self.phi()),
            );
            Quandle::from_fn(order, |x| {
                let shift = radix.translation(phi[x]);
                f.iter().map(move |&image| shift[image] as usize)
            })
        }))
    }

    pub(crate) fn dual(&self) -> Aff {
        Aff::trusted(self.f().inverse())
    }

    pub(crate) fn product(&self, other: &Aff) -> Result<Aff, Error> {
        let group = self.group().product(other.group())?;
        let upper = self
            .f()
            .columns()
            .into_iter()
            .map(|column| [column, other.group().zero()].concat());
        let lower = other
            .f()
            .columns()
            .into_iter()
            .map(|column| [self.group().zero(), column].concat());
        Ok(Aff::trusted(Hom::from_images(
            &group,
            &group,
            upper.chain(lower),
        )))
    }

    /// The same quandle over a group in invariant factors, with the isomorphism from it.
    pub(crate) fn normalised(&self) -> (Aff, Hom) {
        let moduli = self.group().moduli();
        if !moduli.iter().any(One::is_one)
            && moduli
                .windows(2)
                .all(|pair| (&pair[1] % &pair[0]).is_zero())
        {
            return (self.clone(), Hom::identity(self.group()));
        }
        let presentation = self.group().modulo(&[]);
        let back = Hom::from_images(
            &presentation.group,
            self.group(),
            presentation.lifts.clone(),
        );
        (Aff::trusted(presentation.induce(self.matrix())), back)
    }

    fn kernel_element(&self) -> Option<BigInt> {
        self.dis().kernel().map(|x| self.group().position(&x)).min()
    }

    /// The position of a standard generator on which the linear condition fails.
    fn generator_where(&self, fails: impl Fn(&Vector) -> bool) -> Option<BigInt> {
        self.group()
            .basis()
            .find(fails)
            .map(|x| self.group().position(&x))
    }

    pub(crate) fn connected(&self) -> Verdict {
        let missed = self.dis().missed().map(|y| self.group().position(&y));
        missed.map_or(Ok(()), |y| {
            Err(Witness::NotConnected { x: BigInt::ZERO, y })
        })
    }

    pub(crate) fn latin(&self) -> Verdict {
        self.kernel_element().map_or(Ok(()), |y| {
            Err(Witness::NotLatin {
                x: BigInt::ZERO,
                y,
                z: BigInt::ZERO,
            })
        })
    }

    pub(crate) fn faithful(&self) -> Verdict {
        self.kernel_element()
            .map_or(Ok(()), |y| Err(Witness::NotFaithful { x: BigInt::ZERO, y }))
    }

    /// f² = 1.
    pub(crate) fn involutory(&self) -> Verdict {
        let moved = self.generator_where(|y| self.f().apply(&self.f().apply(y)) != *y);
        moved.map_or(Ok(()), |y| {
            Err(Witness::NotInvolutory { x: BigInt::ZERO, y })
        })
    }

    /// φ² = 0.
    pub(crate) fn two_reductive(&self) -> Verdict {
        let surviving =
            self.generator_where(|x| self.phi().apply(&self.phi().apply(x)) != self.group().zero());
        surviving.map_or(Ok(()), |x| {
            Err(Witness::NotTwoReductive {
                x,
                y: BigInt::ZERO,
                z: BigInt::ZERO,
            })
        })
    }
}

/// As in the paper: `Aff(Z_7, 3)`, or with the matrix by rows.
impl Display for Aff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Aff({}, {})", self.group(), self.f())
    }
}
