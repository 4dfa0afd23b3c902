//! A message that is written as its linearized polynomial, such as `f(X) = 29X + (a + 1)X^2`.

use super::{names, reading};
use crate::code::Code;
use crate::error::quote;
use crate::field::Element;
use crate::limits::{MAX_EXPRESSION_LENGTH, MAX_FIELD_BITS};
use crate::notation::characters::plain;
use crate::notation::expression::{Expression, Integers, brackets};
use crate::notation::number::unreadable;
use num_bigint::BigInt;

/// A polynomial whose coefficients are still text, because the field is not known yet.
pub struct Written {
    terms: Vec<Term>,
}

struct Term {
    is_negative: bool,
    coefficient: String,
    /// The term is its coefficient times X^(q^i), and this is the i.
    q_degree: usize,
}

/// The variable and the right side of `f(X) = …`.
fn definition(text: &str) -> Option<(char, &str)> {
    let (left, right) = text.split_once('=')?;
    let variable = left.trim_end_matches([' ', ':']).strip_suffix(')')?.rsplit_once('(')?.1;
    Some((variable.trim().parse().ok()?, right))
}

/// Whether text that is typed in place of a list is one polynomial, and so has no cells.
pub fn is_one_polynomial(text: &str) -> bool {
    let is_outside = |wanted| brackets::has_outside(text, wanted);
    let has_coefficient = || names::all(text).any(|(name, _)| name != "X") && !is_hexadecimal(text);
    !is_outside(',') && (definition(text).is_some() || (is_outside('X') && has_coefficient()))
}

/// The x of 0x1F is no variable.
fn is_hexadecimal(text: &str) -> bool {
    matches!(text.trim().as_bytes(), [b'0', b'x' | b'X', digit, ..] if digit.is_ascii_hexdigit())
}

/// The terms of a sum, each with its sign.
fn summands(text: &str) -> Vec<&str> {
    let is_sign = |&(at, character): &(usize, char)| {
        "+-".contains(character) && !text[..at].trim_end().ends_with(['^', '*'])
    };
    let ends = brackets::outside(text).filter(is_sign).map(|(at, _)| at).chain([text.len()]);
    let mut start = 0;
    let terms = ends.map(|end| text[std::mem::replace(&mut start, end)..end].trim());
    terms.filter(|term| !term.is_empty()).collect()
}

/// The i of a power such as `X^4`, `X^(q^2)` or `X^[2]`, from the text after the variable.
fn q_degree(power: &str, q: u32) -> Option<usize> {
    let Some(exponent) = power.trim().strip_prefix('^') else {
        return power.trim().is_empty().then_some(0);
    };
    let is_bracketed = exponent.contains('[');
    let exponent = exponent.replace('[', "(").replace(']', ")").replace('q', &format!("({q})"));
    let exponent = Expression::parse(&exponent).ok()?.evaluate(&Integers).ok()?;
    let next = |last: &BigInt| Some(if is_bracketed { last + 1 } else { last * q });
    let exponents = std::iter::successors(Some(u32::from(!is_bracketed).into()), next);
    exponents.take(MAX_FIELD_BITS as usize).position(|power| power == exponent)
}

fn term(text: &str, variable: char, q: u32) -> Result<Term, String> {
    let unsigned = text.trim_start_matches(['+', '-']);
    let found = brackets::outside(unsigned).filter(|&(_, character)| character == variable).last();
    let (before, power) =
        found.map(|(at, _)| (&unsigned[..at], &unsigned[at + variable.len_utf8()..])).unzip();
    let q_degree = power.and_then(|power| q_degree(power, q)).ok_or_else(|| {
        let term = quote(unsigned.trim());
        format!(
            "{term} is not a coefficient times one of {variable}, {variable}^{q}, {variable}^{}, …",
            u64::from(q).pow(2)
        )
    })?;
    let coefficient = before.unwrap_or_default().trim().trim_end_matches('*').trim_end();
    let coefficient = if coefficient.is_empty() { "1" } else { coefficient }.into();
    Ok(Term { is_negative: text.starts_with('-'), coefficient, q_degree })
}

impl Written {
    /// `None` if the text is meant as an element. `X^2 + X` can be either, and is a polynomial only
    /// where one element would be too few.
    pub fn parse(text: &str, q: u32, needs_several: bool) -> Option<Result<Self, String>> {
        if text.len() > MAX_EXPRESSION_LENGTH || !text.contains(|c: char| !c.is_ascii_digit()) {
            return None;
        }
        let plain = plain(text);
        let defined = definition(&plain);
        let usual = ['X', 'x'].into_iter().find(|&letter| brackets::has_outside(&plain, letter));
        let (variable, sum) = defined.or(usual.map(|variable| (variable, &*plain)))?;
        if defined.is_none() && is_hexadecimal(sum) {
            return None;
        }
        let mut others = names::all(sum).map(|(name, _)| names::letter(name));
        let has_coefficients = others.any(|name| !["X", "x", "γ", "ω", "Mod", "Z"].contains(&name))
            || (variable == 'X' && sum.contains('x'));
        let summands = summands(sum).into_iter().filter(|&summand| summand != "0");
        let terms: Result<Vec<Term>, String> =
            summands.map(|text| term(text, variable, q)).collect();
        // An element's coefficients are digits, so 29X cannot be one.
        let has_elements = terms.iter().flatten().any(|Term { coefficient, .. }| {
            let number = coefficient.trim_matches(['(', ')']);
            number.starts_with(char::is_numeric)
                && !number.contains(['*', '^', '+', '-'])
                && !number.parse().is_ok_and(|number: u32| number < q)
        });
        let is_polynomial = defined.is_some()
            || (has_coefficients && terms.is_ok())
            || (variable == 'X' && (has_coefficients || has_elements || needs_several));
        is_polynomial
            .then(|| terms.map(|terms| Self { terms }).map_err(|cause| unreadable(text, cause)))
    }

    /// The least k that has room for every term.
    pub fn length(&self) -> usize {
        self.terms.iter().map(|term| term.q_degree + 1).max().unwrap_or(1)
    }

    /// The code's k coefficients, lowest q-degree first.
    pub fn coefficients(mut self, code: &Code) -> Result<Vec<Element>, String> {
        let (field, k) = (&*code.field, code.parameters.k());
        if self.length() > k {
            return Err(format!(
                "the polynomial has q-degree {}, which must be below k = {k}",
                self.length() - 1
            ));
        }
        names::share_generator(self.terms.iter_mut().map(|term| &mut term.coefficient).collect());
        let mut coefficients = vec![Element::ZERO; k];
        for Term { is_negative, coefficient, q_degree } in self.terms {
            let value = reading::read(field, Some(&code.gamma), &coefficient)?;
            let sum = &mut coefficients[q_degree];
            *sum = if is_negative { field.subtract(sum, &value) } else { field.add(sum, &value) };
        }
        Ok(coefficients)
    }
}
