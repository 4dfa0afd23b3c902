//! The course's small figures. Each fits a box of 24 by 20 em, whose type the layout scales.

pub mod arithmetic;
mod butterfly;
pub mod equations;
pub mod matrices;
pub mod messages;
pub mod packets;
mod parts;
pub mod stairs;

pub use butterfly::butterfly;
pub use parts::*;
