//! The subspace code of section III: the span of (α, f(α), f(γα), …, f(γ^(s−1)α)).

use super::Code;
use crate::algebra::{Linearized, Row};

/// The columns y_1, …, y_s that belong to the given x.
pub(super) fn columns(code: &Code, f: &Linearized, xs: Row) -> Vec<Row> {
    let field = &code.field;
    let shifts = std::iter::successors(Some(xs), |xs| Some(field.scaled(&code.gamma, xs)));
    shifts.take(code.parameters.s()).map(|points| f.evaluate(field, &points)).collect()
}
