//! Numbers, elements and moduli, as people write them.
//!
//! `characters` and `literal` know single signs and numbers. `expression` parses a formula, and
//! `number` and `element` give it a value.

pub mod characters;
pub mod element;
pub mod expression;
pub mod literal;
pub mod number;
