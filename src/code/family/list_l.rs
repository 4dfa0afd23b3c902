//! The list-L code of section II-A: the span of (α, f(α), f(f(α)), …) over GF(q^(nm)).
//!
//! f has coefficients in GF(q), so it commutes with the Frobenius map. Each received vector
//! therefore gives m interpolation points, its first m conjugates.

use super::{Alphabet, Definition, Family, GivenPoints, Metric, RecoveryKind, TakePoint};
use crate::algebra::{Linearized, Row, matrix, roots};
use crate::code::Letter::*;
use crate::code::fit::Fitting;
use crate::code::parameters::max_degree;
use crate::code::{Code, Damage, Parameters};
use crate::error::{Result, require};
use crate::field::{Element, Field, prime_power};
use crate::limits::{MAX_LIST_SIZE, MAX_MULTIPLICITY};
use crate::random::{Purpose, Random};

impl Parameters {
    /// The earlier code of section II-A over GF(q^(nm)), whose message symbols lie in GF(q).
    pub const fn list_l(q: u32, m: u32, n: u32, k: u32, list_size: u32, multiplicity: u32) -> Self {
        Self::of(Family::ListL, q, m, n, k).with(L, list_size).with(C, multiplicity)
    }
}

pub(super) const DEFINITION: Definition = Definition {
    metric: Metric::Subspace,
    recovery: RecoveryKind::RootSearch,
    alphabet: Alphabet::Scalars,

    letters: &[Q, M, N, K, L, C],
    pinned: &[],
    field_degree: &[M, N],
    blocks: L,
    variables: L,
    polynomials: None,
    takes_block: false,
    takes_windows: false,
    example: Parameters::list_l(3, 2, 2, 2, 2, 1),
    check,
    fit,

    default_gamma: normal_element,
    default_points: points,
    given_points: GivenPoints::Checked(check_points),
    encode,
    argument: |_, codeword, row, block| codeword[row][block - 1],

    interpolation_points,
    equations_per_row,
    weight: |parameters, compositions| compositions * (parameters.k() - 1),
    sure_roots,
    unique_radius: |parameters, erasures| parameters.with(L, 1).with(C, 1).radius(erasures),

    latex_codeword: r"The codeword is spanned by the rows $(\alpha, f(\alpha), f(f(\alpha)), \ldots)$:",
};

fn check(parameters: &Parameters) -> Result<()> {
    let [q, m, n, k, c] = [Q, M, N, K, C].map(|letter| parameters.get(letter));
    require!((q - 1).is_multiple_of(n), "n", "n = {n} must divide q − 1 = {}.", q - 1);
    require!(k <= n * m, "k", "k = {k} must be at most nm = {}.", n * m);
    require!(
        c == 1 || is_coprime(m, q),
        "c",
        "c > 1 needs m and q to be coprime, and m = {m}, q = {q} are not."
    );
    Ok(())
}

/// Whether q is a prime power that shares no factor with m.
fn is_coprime(m: u32, q: u32) -> bool {
    prime_power(q).is_some_and(|(prime, _)| !m.is_multiple_of(prime))
}

fn fit(fitting: &mut Fitting) {
    let [given_m, given_n, given_k] = [M, N, K].map(|letter| fitting.given(letter));
    let needs_coprime = fitting.given(C).is_some_and(|c| c > 1);
    let least_k = given_k.unwrap_or(1);
    let needed = given_m.unwrap_or(1).saturating_mul(given_n.unwrap_or(1)).max(least_k);
    let q = fitting.choose_q(needed, |q| {
        given_n.is_none_or(|n| (q - 1).is_multiple_of(n))
            && given_m.is_none_or(|m| !needs_coprime || is_coprime(m, q))
            && (given_n.is_some() || given_m.is_none_or(|m| q > least_k.div_ceil(m)))
    });
    let largest = max_degree(q);
    let least_n = given_m.map_or(1, |m| least_k.div_ceil(m));
    let n =
        fitting.choose(N, least_n, largest / given_m.unwrap_or(1), |n| (q - 1).is_multiple_of(n));
    let m =
        fitting.choose(M, least_k.div_ceil(n), largest / n, |m| !needs_coprime || is_coprime(m, q));
    fitting.choose(K, 1, n.saturating_mul(m).min(largest), |_| true);
    fitting.choose(L, 1, MAX_LIST_SIZE, |_| true);
    fitting.choose(C, 1, if is_coprime(m, q) { MAX_MULTIPLICITY } else { 1 }, |_| true);
}

/// Whether the first `count` conjugates of each element together are a basis of the field.
fn conjugates_are_basis(field: &Field, elements: &[Element], count: usize) -> bool {
    let conjugates = elements.iter().flat_map(|element| field.conjugates(element, count));
    matrix::rank(field, &matrix::transpose(&[conjugates.collect()])) == field.degree()
}

fn is_normal(field: &Field, element: Element) -> bool {
    conjugates_are_basis(field, &[element], field.degree())
}

/// x if it is normal, else the first normal element of a fixed random sequence. Counting upward
/// instead could take astronomically long, since small elements often all have trace zero.
fn normal_element(field: &Field) -> Element {
    let mut random = Random::new(0, Purpose::NormalElement);
    let mut candidate = field.x();
    while !is_normal(field, candidate) {
        candidate = field.random(&mut random);
    }
    candidate
}

/// α_i = Σ_j e_i^(−j)·γ^\[jm\], where e_1 < e_2 < … are the n-th roots of unity.
fn points(field: &Field, parameters: &Parameters, gamma: &Element) -> Result<Row> {
    require!(
        is_normal(field, *gamma),
        "gamma",
        "The mv code needs a normal γ: its conjugates must be a basis over GF({}).",
        field.q()
    );
    let n = parameters.n();
    let conjugates: Row =
        field.conjugates(gamma, field.degree()).into_iter().step_by(parameters.m()).collect();
    let mut cyclotomic = vec![Element::ZERO; n + 1];
    (cyclotomic[0], cyclotomic[n]) = (field.negate(&Element::ONE), Element::ONE);
    let inverses =
        roots::in_subfield(field, &cyclotomic).into_iter().filter_map(|e| field.inverse(&e));
    Ok(inverses.map(|inverse| field.dot(&field.powers(&inverse, n), &conjugates)).collect())
}

fn check_points(field: &Field, parameters: &Parameters, points: &[Element]) -> Result<()> {
    let m = parameters.m();
    require!(
        conjugates_are_basis(field, points, m),
        "points",
        "The first m = {m} conjugates of the points must together be a basis of the field."
    );
    Ok(())
}

fn encode(code: &Code, coefficients: &[Element], xs: &[Element]) -> Vec<Row> {
    let f = Linearized(coefficients.to_vec());
    let iterates =
        std::iter::successors(Some(xs.to_vec()), |last| Some(f.evaluate(&code.field, last)));
    matrix::transpose(&iterates.take(1 + code.parameters.list_size()).collect::<Vec<_>>())
}

fn interpolation_points(code: &Code, basis: &[Row], take: TakePoint) {
    let conjugates = |row: &Row| -> Vec<Row> {
        row.iter().map(|element| code.field.conjugates(element, code.parameters.m())).collect()
    };
    let points = basis.iter().flat_map(|row| matrix::transpose(&conjugates(row)));
    points.for_each(|point| take(&point[0], &point[1..]));
}

/// At each of the m points, every Hasse derivative of order below c vanishes.
fn equations_per_row(parameters: &Parameters) -> usize {
    let c = parameters.multiplicity();
    parameters.m() * c * (c + 1) / 2
}

/// Each dimension that arrived gives m roots. They count c times only if all n arrived.
fn sure_roots(parameters: &Parameters, damage: Damage) -> usize {
    let c = parameters.multiplicity();
    if c > 1 && damage.erasures > 0 {
        return 0;
    }
    c * parameters.m() * parameters.n().saturating_sub(damage.erasures)
}
