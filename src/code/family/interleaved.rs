//! The interleaved Gabidulin code of Loidreau and Overbeck: row i is (f_1(α_i), …, f_s(α_i)), for s
//! independent polynomials. The decoder is that of Wachter-Zeh and Zeh.

use super::{Definition, Family, Metric, TakePoint, gabidulin, subspace};
use crate::algebra::{Row, matrix};
use crate::code::Letter::*;
use crate::code::{Code, Parameters};
use crate::field::Element;

impl Parameters {
    /// s Gabidulin codewords side by side. A message is the k symbols of each in turn.
    pub const fn interleaved(q: u32, m: u32, n: u32, k: u32, s: u32) -> Self {
        Self::of(Family::Interleaved, q, m, n, k).with(S, s)
    }
}

pub(super) const DEFINITION: Definition = Definition {
    metric: Metric::Rank,
    polynomials: Some(S),
    takes_block: false,
    example: Parameters::interleaved(2, 7, 7, 2, 2),

    encode: |code, coefficients, xs| matrix::transpose(&columns(code, coefficients, xs)),
    argument: |code, _, row, _| code.points[row],

    interpolation_points,
    // Each combination of the rows that cancels the error is a root.
    sure_roots: |parameters, damage| parameters.received_rows(damage).saturating_sub(damage.errors),
    unique_radius: gabidulin::DEFINITION.unique_radius,

    latex_codeword: r"The rows of the codeword are $(f_1(\alpha), \ldots, f_s(\alpha))$:",
    ..subspace::DEFINITION
};

/// The values of each polynomial at all of `xs`.
pub(super) fn columns(code: &Code, coefficients: &[Element], xs: &[Element]) -> Vec<Row> {
    code.split_polynomials(coefficients).map(|f| f.evaluate(&code.field, xs)).collect()
}

/// Each row that was not erased, behind its evaluation point.
fn interpolation_points(code: &Code, received: &[Row], take: TakePoint) {
    code.rows_with_x(received).for_each(|(x, ys)| take(&x, ys));
}
