//! The course's small figures. Each fits a box of 24 by 20 em, whose type the layout scales.

mod butterfly;
mod equations;
mod messages;
mod parts;
mod stairs;

pub use butterfly::butterfly;
pub use equations::{monomial, polynomial, q_formula, triangle};
pub use messages::{message_grid, message_name};
pub use parts::*;
pub use stairs::Flight;
