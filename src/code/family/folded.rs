//! The folded Gabidulin code of section IV: f(1), f(γ), f(γ²), … in rows of h.

use super::{Alphabet, Definition, Family, GivenPoints, Metric, RecoveryKind, evaluation};
use crate::algebra::{Linearized, Row};
use crate::code::Letter::*;
use crate::code::fit::Fitting;
use crate::code::{Code, Damage, Parameters};
use crate::error::{Result, require};
use crate::field::Element;
use crate::limits::MAX_S;

impl Parameters {
    /// The h-folded Gabidulin code of section IV, decoded with windows of s symbols.
    pub const fn folded(q: u32, m: u32, n: u32, k: u32, s: u32, h: u32) -> Self {
        Self::of(Family::Folded, q, m, n, k).with(S, s).with(H, h)
    }
}

pub(super) const DEFINITION: Definition = Definition {
    metric: Metric::Rank,
    recovery: RecoveryKind::Linear,
    alphabet: Alphabet::WholeField,

    letters: &[Q, M, N, K, S, H],
    pinned: &[],
    field_degree: &[M],
    blocks: H,
    variables: S,
    example: Parameters::folded(2, 12, 12, 2, 2, 3),
    keeps_numbers: false,
    check,
    fit,

    default_gamma: evaluation::gamma,
    default_points: evaluation::points,
    given_points: GivenPoints::Refused("A folded code takes no points: they are the powers of γ."),
    encode,
    argument: |code, _, row, block| code.points[row * code.parameters.h() + block],

    interpolation_points,
    equations_per_row: windows_per_row,
    weight: |parameters, _| parameters.k() - 1,
    sure_roots,
    unique_radius,

    latex_codeword: "The codeword lists the values of $f$ at the points, in rows:",
};

fn check(parameters: &Parameters) -> Result<()> {
    evaluation::check(parameters)?;
    let (n, s, h) = (parameters.n(), parameters.s(), parameters.h());
    require!(n.is_multiple_of(h), "h", "h = {h} must divide n = {n}.");
    require!(s <= h, "s", "s = {s} must be at most h = {h}.");
    Ok(())
}

fn fit(fitting: &mut Fitting) {
    let h = evaluation::fit(fitting, fitting.given(S).unwrap_or(1));
    fitting.choose(S, 1, h.min(MAX_S), |_| true);
}

fn encode(code: &Code, f: &Linearized, points: &[Element]) -> Vec<Row> {
    f.evaluate(&code.field, points).chunks(code.parameters.h()).map(<[_]>::to_vec).collect()
}

/// Each window of s neighbours in a row, behind the evaluation point of its first entry.
fn interpolation_points(code: &Code, received: &[Row]) -> Vec<Row> {
    let rows = received.iter().zip(code.points.chunks(code.parameters.h()));
    rows.flat_map(|(row, points)| row.windows(code.parameters.s()).zip(points))
        .map(|(window, &point)| [&[point], window].concat())
        .collect()
}

fn windows_per_row(parameters: &Parameters) -> usize {
    parameters.h() - parameters.s() + 1
}

/// An error of rank t leaves g − t independent combinations of the rows whole, with their windows.
fn sure_roots(parameters: &Parameters, damage: Damage) -> usize {
    parameters.rows().saturating_sub(damage.errors) * windows_per_row(parameters)
}

/// Below half the minimum rank distance, g − ⌈k/h⌉ + 1.
fn unique_radius(parameters: &Parameters, _erasures: usize) -> Option<usize> {
    Some((parameters.rows() - parameters.k().div_ceil(parameters.h())) / 2)
}
