//! The list-L code of section II-A: the span of (α, f(α), f(f(α)), …) over GF(q^(nm)).
//!
//! f has coefficients in GF(q), so it commutes with the Frobenius map. Each received vector
//! therefore gives m interpolation points, its first m conjugates.

use super::{Code, Parameters};
use crate::algebra::{Linearized, Row, matrix, roots};
use crate::field::{Element, Field};
use crate::random::{Purpose, Random};

pub(super) fn columns(code: &Code, f: &Linearized, xs: Row) -> Vec<Row> {
    let iterates = std::iter::successors(Some(xs), |last| Some(f.evaluate(&code.field, last)));
    iterates.skip(1).take(code.parameters.list_size()).collect()
}

pub(super) fn interpolation_points(code: &Code, basis: &[Row]) -> Vec<Row> {
    let conjugates = |row: &Row| -> Vec<Row> {
        row.iter().map(|element| code.field.conjugates(element, code.parameters.m())).collect()
    };
    basis.iter().flat_map(|row| matrix::transpose(&conjugates(row))).collect()
}

/// Whether the first `count` conjugates of each element together are a basis of the field.
pub(super) fn conjugates_are_basis(field: &Field, elements: &[Element], count: usize) -> bool {
    let conjugates = elements.iter().flat_map(|element| field.conjugates(element, count));
    matrix::rank(field, &matrix::transpose(&[conjugates.collect()])) == field.degree()
}

pub(super) fn is_normal(field: &Field, element: Element) -> bool {
    conjugates_are_basis(field, &[element], field.degree())
}

/// x if it is normal, else the first normal element of a fixed random sequence. Counting upward
/// instead could take astronomically long, since small elements often all have trace zero.
pub(super) fn normal_element(field: &Field) -> Element {
    let mut random = Random::new(0, Purpose::NormalElement);
    let mut candidate = field.x();
    while !is_normal(field, candidate) {
        candidate = field.random(&mut random);
    }
    candidate
}

/// α_i = Σ_j e_i^(−j)·γ^\[jm\], where e_1 < e_2 < … are the n-th roots of unity.
pub(super) fn points(field: &Field, parameters: &Parameters, gamma: &Element) -> Row {
    let n = parameters.n();
    let conjugates: Row =
        field.conjugates(gamma, field.degree()).into_iter().step_by(parameters.m()).collect();
    let mut cyclotomic = vec![Element::ZERO; n + 1];
    (cyclotomic[0], cyclotomic[n]) = (field.negate(&Element::ONE), Element::ONE);
    let inverses =
        roots::in_subfield(field, &cyclotomic).into_iter().filter_map(|e| field.inverse(&e));
    inverses.map(|inverse| field.dot(&field.powers(&inverse, n), &conjugates)).collect()
}
