//! Evidence that a property fails.

use num_bigint::BigInt;

use super::Perm;

/// The answer to a question: yes, or a witness against.
pub type Verdict = Result<(), Witness>;

/// The elements, by position, that break a property. Those that an [`Aff`](super::Aff) of any size can produce are
/// big integers.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's formula names its fields")]
pub enum Witness {
    /// x * x = product ≠ x.
    NotIdempotent { x: usize, product: usize },
    /// x * y = x * z = product, although y ≠ z.
    NotBijective {
        x: usize,
        y: usize,
        z: usize,
        product: usize,
    },
    /// x * (y * z) = left and (x * y) * (x * z) = right differ.
    NotDistributive {
        x: usize,
        y: usize,
        z: usize,
        left: usize,
        right: usize,
    },
    /// δ(x)δ(y) and δ(y)δ(x) differ on the element `at`.
    NotMedial { x: usize, y: usize, at: usize },
    /// δ(x)δ(y) is δ(z) for no z.
    NotTiny { x: usize, y: usize },
    /// `perm` is in the group and fixes `fixed`, but is not the identity.
    NotSemiregular { perm: Perm, fixed: usize },
    /// p and q are in the group and do not commute.
    NotAbelian { p: Perm, q: Perm },
    /// x and y lie in different orbits.
    NotConnected { x: BigInt, y: BigInt },
    /// x * z = y * z, although x ≠ y.
    NotLatin { x: BigInt, y: BigInt, z: BigInt },
    /// L_x = L_y, although x ≠ y.
    NotFaithful { x: BigInt, y: BigInt },
    /// x * (x * y) ≠ y.
    NotInvolutory { x: BigInt, y: BigInt },
    /// (x * y) * z ≠ y * z.
    NotTwoReductive { x: BigInt, y: BigInt, z: BigInt },
    /// The blocks of x and y in the Cayley kernel differ in size, which cannot happen in an affine quandle.
    UnevenKernel { x: usize, y: usize },
    /// a is related to b, and c to d, but a * c is not related to b * d.
    NotCongruence {
        a: usize,
        b: usize,
        c: usize,
        d: usize,
    },
    /// h(x * y) ≠ h(x) * h(y).
    NotHomomorphism { x: usize, y: usize },
    /// The constants and homomorphisms of a mesh do not generate x within its fibre.
    Decomposable { x: usize },
    /// With v(a) = (φ_ij(a) + c_ij)_j for a in A_i, the vector v(x) + v(y) − v(e) is v(z) for no z.
    NotCoset { x: usize, y: usize },
    /// The list given as a multitransversal misses the orbit of x.
    OrbitMissed { x: usize },
    /// The list given as a multitransversal meets the kernel blocks of x and y `counts` times, which differ.
    NotMultitransversal {
        x: usize,
        y: usize,
        counts: [usize; 2],
    },
}
