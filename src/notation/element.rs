//! What a written element or modulus means.
//!
//! Without a letter it is an integer whose base-p digits are the coefficients. With one it is a
//! polynomial, and its numbers are coefficients. A list of digits in brackets is a vector over GF(q).

pub(crate) mod conway;
mod modulus;
pub(crate) mod names;
pub(crate) mod operations;

pub(crate) use modulus::read as read_modulus;

use super::expression::{Expression, Ring, brackets};
use super::number::{Integers, unreadable};
use crate::code::Code;
use crate::error::Error;
use crate::field::{Element, Field};
use crate::wording::count;
use num_bigint::{BigInt, BigUint};
use std::cell::OnceCell;

fn coefficient(number: &BigUint, prime: u32) -> Result<u32, String> {
    let small = u32::try_from(number).ok().filter(|&value| value < prime);
    small.ok_or_else(|| {
        format!("beside a letter or a sign, a number is a coefficient and must be below {prime}")
    })
}

struct Elements<'a> {
    field: &'a Field,
    gamma: Option<&'a Element>,
    /// What a letter means.
    generator: Element,
    /// Whether ω is the page's name for the generator of GF(q).
    has_omega: bool,
    /// In the calculator a number is a whole element, not a coefficient.
    numbers_are_elements: bool,
    is_conway: OnceCell<bool>,
}

impl<'a> Elements<'a> {
    fn new(field: &'a Field, gamma: Option<&'a Element>) -> Self {
        let has_omega = field.q() != field.prime();
        Self {
            field,
            gamma,
            generator: field.x(),
            has_omega,
            numbers_are_elements: false,
            is_conway: OnceCell::new(),
        }
    }

    fn degree(&self) -> usize {
        self.field.modulus().len() - 1
    }

    fn integer(&self, integer: &BigUint) -> Result<Element, String> {
        let outside = || {
            format!(
                "it is outside the field, whose integers are below {}^{}",
                self.field.prime(),
                self.degree()
            )
        };
        self.field.element(integer).ok_or_else(outside)
    }

    /// The letters that mean something other than x.
    fn names(&self) -> &'static [&'static str] {
        if self.has_omega { &["γ", "ω"] } else { &["γ"] }
    }

    fn evaluate(&self, expression: &Expression) -> Result<Element, String> {
        names::check(&expression.symbols(), Some(self.degree()), self.names())?;
        expression.evaluate(self)
    }
}

impl Ring for Elements<'_> {
    type Value = Element;

    fn number(&self, number: &BigUint) -> Result<Element, String> {
        if self.numbers_are_elements {
            return self.integer(number);
        }
        coefficient(number, self.field.prime()).map(Element::constant)
    }

    fn symbol(&self, name: &str) -> Result<Element, String> {
        Ok(match (names::letter(name), self.gamma) {
            ("γ", Some(gamma)) => *gamma,
            ("ω", _) if self.has_omega => self.field.scalar(self.field.prime()),
            _ => self.generator,
        })
    }

    fn negate(&self, value: Element) -> Element {
        self.field.negate(&value)
    }

    fn add(&self, a: Element, b: Element) -> Element {
        self.field.add(&a, &b)
    }

    fn multiply(&self, a: Element, b: Element) -> Result<Element, String> {
        Ok(self.field.multiply(&a, &b))
    }

    fn power(&self, base: Element, exponent: &BigInt) -> Result<Element, String> {
        let base = if *exponent < BigInt::ZERO { self.field.inverse(&base) } else { Some(base) };
        Ok(self.field.power(&base.ok_or("it divides by zero")?, exponent.magnitude()))
    }

    fn conjugate(&self, base: Element, times: &BigInt) -> Result<Element, String> {
        let period = self.field.degree();
        let steps = usize::try_from(times.magnitude() % period).unwrap_or(0);
        Ok(self.field.root(&base, if *times < BigInt::ZERO { steps } else { period - steps }))
    }

    fn root(&self, prime: u32, degree: u32) -> Result<Element, String> {
        if prime != self.field.prime() || !self.degree().is_multiple_of(degree as usize) {
            return Err(format!("GF({prime}^{degree}) is not a part of the code's field"));
        }
        if degree == 1 {
            return Ok(Element::constant(conway::prime_root(prime)));
        }
        if !self.is_conway.get_or_init(|| conway::is_modulus_of(self.field)) {
            return Err("GAP's Z needs Conway's polynomial as the modulus".into());
        }
        Ok(conway::root(self.field, degree))
    }

    fn check_modulus(&self, given: &Expression) -> Result<(), String> {
        let prime = self.field.prime();
        if given.is_integer() {
            return modulus::check_prime(given, prime);
        }
        if modulus::evaluate(prime, given)? != self.field.modulus() {
            return Err("its modulus is not the code's".into());
        }
        Ok(())
    }
}

/// The digits over GF(q) of text like the page's own `(1101)` and `(3 0 ω)`, or `[1, 0, 1]`.
fn bracketed_digits(field: &Field, text: &str) -> Option<Result<Vec<u32>, String>> {
    let (q, m) = (field.q(), field.degree());
    let text = text.trim();
    let inner = brackets::group(text).filter(|(_, rest)| rest.is_empty())?.0.trim();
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

/// Reads an element. γ means `gamma` where that is known, and like every other letter x before.
pub(crate) fn read(field: &Field, gamma: Option<&Element>, text: &str) -> Result<Element, String> {
    if let Some(digits) = bracketed_digits(field, text) {
        return digits
            .map(|digits| field.with_coordinates(digits))
            .map_err(|cause| unreadable(text, cause));
    }
    let ring = Elements::new(field, gamma);
    let element = Expression::parse(text).and_then(|expression| {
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
    let ring = Elements { generator: field.scalar(field.prime()), ..Elements::new(field, None) };
    let expression = Expression::parse(text)?;
    names::check(&expression.symbols(), Some(ring.degree() / field.degree()), &[])?;
    expression.evaluate(&ring)
}

impl Code {
    /// Reads an element: `11`, `0xB`, `x^3 + x + 1`, `α³+α+1`, `\gamma^{5}` and the like.
    pub fn element(&self, text: &str) -> Result<Element, Error> {
        read(&self.field, Some(&self.gamma), text)
            .map_err(|cause| Error::new("element", cause + "."))
    }
}
