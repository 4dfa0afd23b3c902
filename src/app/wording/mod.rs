//! Sentences and formulas that several figures and views share.

pub mod families;
mod phrases;
mod slips;

pub use phrases::*;
pub use slips::Slip;
pub use subspace_explorer::explain::count;
