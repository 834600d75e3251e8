//! Permutations and permutation groups. Permutations act on the left, so in a product the right factor acts first.

mod abelian;
mod blocks;
mod centralizer;
mod chain;
mod cycles;
mod giant;
mod perm;
mod perm_group;
mod properties;
mod series;
mod subgroups;

pub(crate) use abelian::regular_generators;
pub(crate) use chain::{Builder, Chain, KnownBase};
pub(crate) use cycles::{cycle_type, for_each_cycle};
pub use perm::Perm;
pub use perm_group::PermGroup;
