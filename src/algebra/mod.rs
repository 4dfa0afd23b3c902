//! Linear algebra over GF(q) on rows of field elements, and polynomials.
//!
//! A row of w elements *is* a vector of w·m coordinates over GF(q). It is never unpacked: adding a
//! multiple of one row to another is the field's own row operation, with a factor from GF(q).

mod affine;
mod linearized;
pub(crate) mod matrix;
pub(crate) mod roots;
mod span;
#[cfg(test)]
mod tests;

pub(crate) use affine::{AffineSpace, line};
pub(crate) use linearized::{Linearized, evaluate};
pub(crate) use span::Span;

pub(crate) type Row = Vec<crate::field::Element>;
