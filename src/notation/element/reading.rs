//! The one reader of elements, for links, files, printouts and the page's boxes.

use super::names;
use super::ring::Elements;
use crate::code::Code;
use crate::error::Error;
use crate::field::{Element, Field, integer_from_digits};
use crate::notation::characters::ascii;
use crate::notation::expression::{Expression, Integers, Ring, brackets};
use crate::notation::number::unreadable;
use crate::wording::count;
use num_bigint::{BigInt, BigUint};

/// The digits over GF(q) of text like the page's own `(1101)` and `(3 0 ω)`, or `[1, 0, 1]`.
pub(super) fn bracketed_digits(field: &Field, text: &str) -> Option<Result<Vec<u32>, String>> {
    let (q, m) = (field.q(), field.degree());
    if !text.trim_start().starts_with(brackets::OPENERS) {
        return None;
    }
    let text: String = text.trim().chars().map(ascii).collect();
    let inner = brackets::group(&text).filter(|(_, rest)| rest.is_empty())?.0.trim();
    let is_run = text.starts_with('(')
        && q <= 3
        && inner.len() == m
        && inner.bytes().all(|byte| byte.is_ascii_digit());
    let names: Vec<&str> = match is_run {
        true => inner.split_inclusive(|_| true).collect(),
        false => inner.split([' ', ',']).filter(|name| !name.is_empty()).take(m + 1).collect(),
    };
    let digit = |name: &&str| match (q, *name) {
        (4, "ω") => Some(2),
        (4, "ω²") => Some(3),
        _ => name.parse().ok().filter(|digit: &u32| digit.to_string() == *name),
    };
    let digits: Vec<u32> = names.iter().map(digit).collect::<Option<_>>()?;
    (digits.len() > 1).then(|| match digits.len() == m && digits.iter().all(|&digit| digit < q) {
        true => Ok(digits),
        false => Err(format!("as a vector it needs {}, each below {q}", count(m, "digit"))),
    })
}

/// NTL's `[1 0 1]`: coefficients in GF(p), lowest power first, up to the last that is not zero.
fn trimmed_coefficients(field: &Field, text: &str) -> Option<Element> {
    let inner = text.trim().strip_prefix('[')?.strip_suffix(']')?;
    let degree = field.modulus().len() - 1;
    let digit = |word: &str| word.parse().ok().filter(|&digit| digit < field.prime());
    let digits: Vec<u32> =
        inner.split_whitespace().take(degree + 1).map(digit).collect::<Option<_>>()?;
    let is_trimmed = digits.len() <= 1 || digits.len() == degree || digits.last() != Some(&0);
    let is_whole = is_trimmed && digits.len() <= degree;
    field.element(&integer_from_digits(&digits, field.prime())).filter(|_| is_whole)
}

/// Whether text such as a4 is also an element in hexadecimal, with its 0x left off.
fn may_be_hexadecimal(field: &Field, text: &str) -> bool {
    let integer = || BigUint::parse_bytes(text.trim().as_bytes(), 16);
    field.prime() == 2 && integer().is_some_and(|integer| field.element(&integer).is_some())
}

/// Reads an element. γ means `gamma` where that is known, and like every other letter x before.
pub(crate) fn read(field: &Field, gamma: Option<&Element>, text: &str) -> Result<Element, String> {
    if let Some(element) = trimmed_coefficients(field, text) {
        return Ok(element);
    }
    if let Some(digits) = bracketed_digits(field, text) {
        return digits
            .map(|digits| field.with_coordinates(digits))
            .map_err(|cause| unreadable(text, cause));
    }
    let ring = Elements::new(field, gamma);
    let raised = names::with_carets(text).filter(|_| !may_be_hexadecimal(field, text));
    let element = Expression::parse(raised.as_deref().unwrap_or(text)).and_then(|expression| {
        if !expression.is_integer() {
            return ring.evaluate(&expression);
        }
        match expression.evaluate(&Integers)? {
            integer if integer < BigInt::ZERO => {
                Ok(field.negate(&ring.number(integer.magnitude())?))
            }
            integer => ring.integer(integer.magnitude()),
        }
    });
    element.map_err(|cause| match bracketed_digits(field, &format!("({text})")) {
        Some(Ok(_)) => unreadable(
            text,
            format!("{cause}. Digits, lowest power first, go in brackets: ({})", text.trim()),
        ),
        _ => unreadable(text, cause),
    })
}

/// Reads an element of GF(q), in which any letter means ω.
pub(crate) fn read_over_omega(field: &Field, text: &str) -> Result<Element, String> {
    let raised = names::with_carets(text);
    Elements::over_omega(field).evaluate(&Expression::parse(raised.as_deref().unwrap_or(text))?)
}

impl Code {
    /// Reads an element: `11`, `0xB`, `x^3 + x + 1`, `α³+α+1`, `\gamma^{5}` and the like.
    pub fn element(&self, text: &str) -> Result<Element, Error> {
        read(&self.field, Some(&self.gamma), text)
            .map_err(|cause| Error::new("element", cause + "."))
    }
}
