//! What happens to a codeword on its way: edits by hand, exact random damage, and a network.

mod adversary;
mod damage;
#[doc(hidden)]
mod edit;
mod metric;
#[doc(hidden)]
pub mod network;
pub(crate) mod route;
#[cfg(test)]
mod tests;

pub use adversary::Adversary;
pub use edit::Edit;
pub(crate) use edit::Word;
