//! Sentences and formulas that several figures and views share.

pub mod families;
pub mod metrics;
mod phrases;
pub mod race;
pub mod rival;
mod slips;

pub use phrases::*;
pub use slips::Slip;
pub use subspace_explorer::explain::count;
