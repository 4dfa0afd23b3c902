//! What a written element, modulus or message means.
//!
//! Without a letter it is an integer whose base-p digits are the coefficients. With one it is a
//! polynomial, and its numbers are coefficients. A list of digits in brackets is a vector over GF(q).

pub(crate) mod conway;
pub(crate) mod linearized;
pub(crate) mod modulus;
pub(crate) mod names;
pub(crate) mod operations;
mod reading;
mod ring;

pub(crate) use modulus::read as read_modulus;
pub(crate) use reading::{read, read_over_omega};
