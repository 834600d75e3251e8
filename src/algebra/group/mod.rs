//! Permutations and permutation groups. Permutations act on the left, so in a product the right factor acts first.

mod abelian;
mod chain;
mod cycles;
mod giant;
mod perm;
mod perm_group;
mod properties;

pub(crate) use abelian::regular_generators;
pub(crate) use chain::Chain;
pub(crate) use cycles::{cycle_type, for_each_cycle};
pub use perm::Perm;
pub use perm_group::PermGroup;
