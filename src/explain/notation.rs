//! Elements and polynomials as short text.

use super::data;
use crate::decode::system::Interpolant;
use crate::field::{Element, Field};
use crate::scenario::settings::Notation;

const LONGEST: usize = 26;
const MOST_TERMS: usize = 10;

data! {
    /// One element in every notation, whole.
    pub struct Reading {
        pub integer: String,
        pub polynomial: String,
        pub power: Option<String>,
        pub vector: String,
    }

    /// The last nonzero terms of a linearized polynomial, as coefficient, part and q-degree.
    /// A coefficient of one is left out.
    pub struct Polynomial {
        pub terms: Vec<(Option<String>, usize, usize)>,
        pub omitted: usize,
    }
}

#[derive(Clone, Copy)]
pub(super) struct Speller<'a> {
    pub field: &'a Field,
    pub notation: Notation,
}

fn power_of_x(exponent: usize) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    match exponent {
        0 => "1".into(),
        1 => "x".into(),
        _ => ['x']
            .into_iter()
            .chain(exponent.to_string().bytes().map(|digit| RAISED[usize::from(digit - b'0')]))
            .collect(),
    }
}

/// A polynomial over GF(p), from its coefficients.
pub(super) fn polynomial_in_x(coefficients: &[u32]) -> String {
    let terms = coefficients.iter().enumerate().rev().filter(|(_, coefficient)| **coefficient != 0);
    let terms: Vec<String> = terms
        .map(|(exponent, coefficient)| match (exponent, coefficient) {
            (0, _) => coefficient.to_string(),
            (_, 1) => power_of_x(exponent),
            _ => format!("{coefficient}{}", power_of_x(exponent)),
        })
        .collect();
    if terms.is_empty() { "0".into() } else { terms.join("+") }
}

/// A digit of GF(q). Those of GF(4) have names that fit a cell.
pub fn digit_name(q: u32, digit: u32) -> String {
    match (q, digit) {
        (4, 2) => "ω".into(),
        (4, 3) => "ω²".into(),
        _ => digit.to_string(),
    }
}

impl Speller<'_> {
    fn vector(self, element: &Element) -> String {
        let digits = self.field.coordinates(element).map(|digit| digit_name(self.field.q(), digit));
        format!("({})", digits.collect::<Vec<_>>().join(if self.field.q() <= 3 { "" } else { " " }))
    }

    fn power(self, element: &Element) -> Option<String> {
        self.field.logarithm(element).map(|exponent| power_of_x(exponent as usize))
    }

    fn polynomial(self, element: &Element) -> String {
        polynomial_in_x(&self.field.coefficients(element))
    }

    pub fn reading(self, element: &Element) -> Reading {
        Reading {
            integer: self.field.decimal(element),
            polynomial: self.polynomial(element),
            power: self.power(element),
            vector: self.vector(element),
        }
    }

    /// In the chosen notation, cut in the middle if long. Zero is always `0`.
    pub fn element(self, element: &Element) -> String {
        let text = match self.notation {
            _ if element.is_zero() => "0".into(),
            Notation::Integer => self.field.decimal(element),
            Notation::Polynomial => self.polynomial(element),
            Notation::Power => self.power(element).unwrap_or_else(|| self.polynomial(element)),
            Notation::Vector => self.vector(element),
        };
        let length = text.chars().count();
        if length <= if self.notation == Notation::Integer { 10 } else { LONGEST } {
            return text;
        }
        text.chars().take(4).chain(['…']).chain(text.chars().skip(length - 3)).collect()
    }

    /// The first `most` elements, and an ellipsis if there are more.
    pub fn row(self, row: &[Element], most: usize) -> Vec<String> {
        let more = (row.len() > most).then(|| "…".to_string());
        row.iter().take(most).map(|element| self.element(element)).chain(more).collect()
    }

    pub fn interpolant(self, interpolant: &Interpolant) -> Polynomial {
        let parts = interpolant.0.iter().enumerate();
        let terms = parts.flat_map(|(part, q)| {
            q.0.iter().enumerate().map(move |(power, value)| (value, part, power))
        });
        let terms: Vec<_> = terms.filter(|(value, ..)| !value.is_zero()).collect();
        let most = if self.field.degree() > 32 { 3 } else { MOST_TERMS };
        let omitted = if terms.len() > most + 2 { terms.len() - most } else { 0 };
        let spelt = terms[omitted..].iter().map(|&(value, part, power)| {
            ((*value != Element::ONE).then(|| self.element(value)), part, power)
        });
        Polynomial { terms: spelt.collect(), omitted }
    }
}
