//! The folded Gabidulin code of section IV: f(1), f(γ), f(γ²), … in rows of h.

use super::Code;
use crate::algebra::{Linearized, Row};

pub(super) fn encode(code: &Code, f: &Linearized) -> Vec<Row> {
    f.evaluate(&code.field, &code.points).chunks(code.parameters.h()).map(<[_]>::to_vec).collect()
}

/// Each window of s neighbours in a row, behind the evaluation point of its first entry.
pub(super) fn interpolation_points(code: &Code, received: &[Row]) -> Vec<Row> {
    let rows = received.iter().zip(code.points.chunks(code.parameters.h()));
    rows.flat_map(|(row, points)| row.windows(code.parameters.s()).zip(points))
        .map(|(window, &point)| [&[point], window].concat())
        .collect()
}
