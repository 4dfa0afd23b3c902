//! Parts for any family that evaluates f over GF(q^m) at n independent points.

use crate::algebra::Row;
use crate::code::Letter::*;
use crate::code::Parameters;
use crate::code::fit::Fitting;
use crate::code::parameters::max_degree;
use crate::error::{Result, require};
use crate::field::{Element, Field};

pub(super) fn check(parameters: &Parameters) -> Result<()> {
    let (m, n, k) = (parameters.m(), parameters.n(), parameters.k());
    require!(
        n <= m,
        "n",
        "n = {n} must be at most m = {m}: the field has no more independent points."
    );
    require!(k <= n, "k", "k = {k} must be at most n = {n}.");
    Ok(())
}

/// Fits q, h, n, m and k, with rows of at least `least_h` points. Returns h.
pub(super) fn fit(fitting: &mut Fitting, least_h: u32) -> u32 {
    let least_n = fitting.given(K).unwrap_or(1);
    let needed =
        [M, N, K, H].iter().filter_map(|&letter| fitting.given(letter)).fold(least_h, u32::max);
    let largest = max_degree(fitting.choose_q(needed, |_| true));
    let room = fitting.given(M).unwrap_or(largest).min(largest);
    let given_n = fitting.given(N);
    let h = fitting.choose(H, least_h, room, |h| match given_n {
        Some(n) => n.is_multiple_of(h),
        None => room / h * h >= least_n,
    });
    let n = fitting.choose(N, least_n, room, |n| n.is_multiple_of(h));
    fitting.choose(M, n, largest, |_| true);
    fitting.choose(K, 1, n.min(largest), |_| true);
    h
}

/// x, or 1 in a prime field whose x is zero.
pub(super) fn gamma(field: &Field) -> Element {
    if field.x().is_zero() { Element::ONE } else { field.x() }
}

/// The first n powers of γ, which are independent because γ has degree m.
pub(super) fn points(field: &Field, parameters: &Parameters, gamma: &Element) -> Result<Row> {
    Ok(field.powers(gamma, parameters.n()))
}
