//! Linearized polynomials Σ a_i·X^\[i\], where \[i\] is the power q^i (the paper's section II).
//!
//! They are the GF(q)-linear maps of the field. Their product is composition, which does not
//! commute: X^\[1\] ∘ aX = a^q·X^\[1\].

use super::Row;
use crate::field::{Element, Field};

/// The coefficients, lowest q-degree first.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Linearized(pub Row);

impl Linearized {
    /// The monic polynomial of least q-degree that vanishes on the span of `roots`.
    pub fn vanishing_on(field: &Field, roots: &[Element]) -> Self {
        let mut polynomial = Self(vec![Element::ONE]);
        for root in roots {
            let value = polynomial.evaluate(field, &[*root])[0];
            if let Some(inverse) = field.inverse(&value) {
                let slope = field.multiply(&field.frobenius(&value), &inverse);
                polynomial =
                    Self(vec![field.negate(&slope), Element::ONE]).compose(field, &polynomial);
            }
        }
        polynomial
    }

    /// `None` for the zero polynomial.
    pub fn degree(&self) -> Option<usize> {
        self.0.iter().rposition(|coefficient| !coefficient.is_zero())
    }

    /// The values at all of `points`.
    pub fn evaluate(&self, field: &Field, points: &[Element]) -> Row {
        evaluate(field, &self.0, points)
    }

    /// self(inner(X)).
    pub fn compose(&self, field: &Field, inner: &Self) -> Self {
        let mut product = vec![Element::ZERO; (self.0.len() + inner.0.len()).saturating_sub(1)];
        with_conjugates(field, &self.0, &inner.0, |index, coefficient, twisted| {
            field.add_scaled(&mut product[index..], coefficient, twisted);
        });
        Self(product)
    }

    /// The quotient and remainder with self = divisor ∘ quotient + remainder, where the remainder
    /// has lower q-degree than the divisor. `None` if the divisor is zero.
    pub fn divide(&self, field: &Field, divisor: &Self) -> Option<(Self, Self)> {
        let degree = divisor.degree()?;
        let scale = field.inverse(&divisor.0[degree])?;
        let mut remainder = self.0.clone();
        let mut quotient = vec![Element::ZERO; remainder.len().saturating_sub(degree)];
        for index in (0..quotient.len()).rev() {
            // The divisor's top term raises this coefficient to the power [degree]. Undo that.
            let raised = field.multiply(&remainder[index + degree], &scale);
            quotient[index] = field.root(&raised, degree);
            for (step, conjugate) in
                field.conjugates(&quotient[index], degree + 1).iter().enumerate()
            {
                let term = field.multiply(&divisor.0[step], conjugate);
                remainder[index + step] = field.subtract(&remainder[index + step], &term);
            }
        }
        remainder.truncate(degree);
        Some((Self(quotient), Self(remainder)))
    }
}

/// The values at all of `points` of the polynomial with these coefficients.
pub(crate) fn evaluate(field: &Field, coefficients: &[Element], points: &[Element]) -> Row {
    let mut values = vec![Element::ZERO; points.len()];
    with_conjugates(field, coefficients, points, |_, coefficient, conjugates| {
        field.add_scaled(&mut values, coefficient, conjugates);
    });
    values
}

/// Calls `visit` with i, a_i and the i-th conjugate of `row`, for each coefficient.
fn with_conjugates(
    field: &Field,
    coefficients: &[Element],
    row: &[Element],
    mut visit: impl FnMut(usize, &Element, &[Element]),
) {
    let Some((first, higher)) = coefficients.split_first() else { return };
    visit(0, first, row);
    let (mut conjugate, mut next) = (Row::new(), Row::new());
    for (index, coefficient) in (1..).zip(higher) {
        next.resize(row.len(), Element::ZERO);
        field.frobenius_row(&mut next, if index == 1 { row } else { &conjugate });
        visit(index, coefficient, &next);
        std::mem::swap(&mut conjugate, &mut next);
    }
}
