//! Numbers, elements and moduli, as people write them.

pub mod element;
pub mod expression;
pub mod number;
