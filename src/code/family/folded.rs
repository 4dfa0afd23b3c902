//! The folded Gabidulin code of section IV: f(1), f(γ), f(γ²), … in rows of h.
//!
//! The paper's windows stay within a row. Those of Bartz and Sidorenko also run on into the next.

use super::{
    Alphabet, Definition, Family, GivenPoints, Metric, RecoveryKind, TakePoint, evaluation,
};
use crate::algebra::{Row, evaluate};
use crate::code::Letter::*;
use crate::code::fit::Fitting;
use crate::code::{Code, Damage, Parameters, Windows};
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
    polynomials: None,
    takes_block: true,
    takes_windows: true,
    example: Parameters::folded(2, 12, 12, 2, 2, 3),
    check,
    fit,

    default_gamma: evaluation::gamma,
    default_points: evaluation::points,
    given_points: GivenPoints::Refused("A folded code takes no points: they are the powers of γ."),
    encode,
    argument: |code, _, row, block| code.points[row * code.parameters.h() + block],

    interpolation_points,
    equations_per_row: |parameters| windows_within_a_row(parameters) + parameters.overhang(),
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

fn encode(code: &Code, coefficients: &[Element], points: &[Element]) -> Vec<Row> {
    let values = evaluate(&code.field, coefficients, points);
    values.chunks(code.parameters.h()).map(<[_]>::to_vec).collect()
}

/// Each window of s neighbours, behind the evaluation point of its first entry.
fn interpolation_points(code: &Code, received: &[Row], take: TakePoint) {
    let (s, h) = (code.parameters.s(), code.parameters.h());
    let mut take_windows = |symbols: &[Element], xs: &[Element]| {
        symbols.windows(s).zip(xs).for_each(|(window, x)| take(x, window));
    };
    match code.parameters.windows() {
        Windows::Within => {
            received.iter().zip(code.points.chunks(h)).for_each(|(row, xs)| take_windows(row, xs));
        }
        Windows::Across => take_windows(&received.concat(), &code.points),
    }
}

fn windows_within_a_row(parameters: &Parameters) -> usize {
    parameters.h() - parameters.s() + 1
}

/// An error of rank t leaves g − ρ − t independent combinations of the rows whole, with their
/// windows. There are g − 1 pairs of neighbouring rows, and a combination of those must cancel the
/// error in both halves, which is 2t conditions.
fn sure_roots(parameters: &Parameters, damage: Damage) -> usize {
    let whole_rows = parameters.received_rows(damage).saturating_sub(damage.errors);
    let whole_pairs = whole_rows.saturating_sub(damage.errors).saturating_sub(1);
    whole_rows * windows_within_a_row(parameters) + whole_pairs * parameters.overhang()
}

/// Below half the minimum rank distance of the rows that are left, g − ρ − ⌈k/h⌉ + 1.
fn unique_radius(parameters: &Parameters, erasures: usize) -> Option<usize> {
    let spare_rows = parameters.rows() - parameters.k().div_ceil(parameters.h());
    Some(spare_rows.checked_sub(erasures)? / 2)
}
