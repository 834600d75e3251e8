//! The ways in which groups, homomorphisms and constants can fail to be a mesh.

use std::fmt::{self, Display};

/// The axiom of a [`Mesh`](super::Mesh) that fails, and where. The indices i, j and k count the groups from 0, and
/// each element is a position in its group.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's formula names its fields")]
pub enum MeshFault {
    /// (1 − φ_ii)(a) = 0, although a ≠ 0.
    M1 { i: usize, a: usize },
    /// c_ii = c ≠ 0.
    M2 { i: usize, c: usize },
    /// On a in A_i, φ_jk φ_ij gives `left` and φ_kk φ_ik gives `right`, which differ.
    M3 {
        i: usize,
        j: usize,
        k: usize,
        a: usize,
        left: usize,
        right: usize,
    },
    /// φ_jk(c_ij) = `left` and φ_kk(c_ik − c_jk) = `right` differ.
    M4 {
        i: usize,
        j: usize,
        k: usize,
        left: usize,
        right: usize,
    },
}

impl MeshFault {
    /// The paper's name for the axiom.
    pub(crate) fn axiom(&self) -> &'static str {
        match self {
            MeshFault::M1 { .. } => "M1",
            MeshFault::M2 { .. } => "M2",
            MeshFault::M3 { .. } => "M3",
            MeshFault::M4 { .. } => "M4",
        }
    }
}

impl Display for MeshFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let reason = match self {
            MeshFault::M1 { i, a } => format!("1 − φ[{i}][{i}] sends {a} to zero"),
            MeshFault::M2 { i, c } => format!("c[{i}][{i}] is {c}, not zero"),
            MeshFault::M3 {
                i,
                j,
                k,
                a,
                left,
                right,
            } => format!(
                "φ[{j}][{k}] φ[{i}][{j}] sends {a} to {left}, but φ[{k}][{k}] φ[{i}][{k}] sends it to {right}"
            ),
            MeshFault::M4 {
                i,
                j,
                k,
                left,
                right,
            } => format!(
                "φ[{j}][{k}](c[{i}][{j}]) = {left}, but φ[{k}][{k}](c[{i}][{k}] − c[{j}][{k}]) = {right}"
            ),
        };
        write!(f, "the mesh axiom ({}) fails: {reason}", self.axiom())
    }
}

impl std::error::Error for MeshFault {}
