//! The interleaved subspace code: the span of (α, f_1(α), …, f_s(α)), for s independent polynomials.
//! Its packets are as long as those of section III, and carry s times the message.

use super::{Definition, Family, interleaved, subspace};
use crate::algebra::{Row, matrix};
use crate::code::Letter::*;
use crate::code::{Code, Parameters};
use crate::field::Element;

impl Parameters {
    /// The lifting of [`interleaved`](Self::interleaved): each row has its point in front.
    pub const fn interleaved_subspace(q: u32, m: u32, n: u32, k: u32, s: u32) -> Self {
        Self::of(Family::InterleavedSubspace, q, m, n, k).with(S, s)
    }
}

pub(super) const DEFINITION: Definition = Definition {
    polynomials: Some(S),
    takes_block: false,
    example: Parameters::interleaved_subspace(2, 6, 4, 2, 2),
    encode,
    argument: interleaved::DEFINITION.argument,
    latex_codeword: r"The codeword is spanned by the rows $(\alpha, f_1(\alpha), \ldots, f_s(\alpha))$:",
    ..subspace::DEFINITION
};

fn encode(code: &Code, coefficients: &[Element], xs: &[Element]) -> Vec<Row> {
    let mut columns = interleaved::columns(code, coefficients, xs);
    columns.insert(0, xs.to_vec());
    matrix::transpose(&columns)
}
