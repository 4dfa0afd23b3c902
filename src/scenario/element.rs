//! What a written element or modulus means.
//!
//! Without a letter it is an integer whose base-p digits are the coefficients. With one it is a
//! polynomial, and its numbers are coefficients. A list of digits in brackets is a vector over GF(q).

use super::expression::{Expression, Ring};
use super::number::{Integers, unreadable};
use crate::code::Code;
use crate::error::{Error, quote};
use crate::field::{Element, Field, digits_of_integer};
use crate::limits::MAX_FIELD_BITS;
use crate::wording::count;
use num_bigint::{BigInt, BigUint};

const GREEK: [(&str, &str); 7] = [
    ("alpha", "α"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("theta", "θ"),
    ("zeta", "ζ"),
    ("xi", "ξ"),
    ("omega", "ω"),
];

/// The letter that a name stands for. Capitals that are hexadecimal digits, and letters that look
/// like 0 or 1, are left out: they are likelier to be slips.
fn letter(name: &str, degree: Option<usize>) -> Result<&str, String> {
    if let Some(&(_, greek)) = GREEK.iter().find(|&&(word, greek)| name == word || name == greek) {
        return Ok(greek);
    }
    // SageMath calls the generator of GF(p^n) zn. Any other index is a subfield's, or a lost ^.
    let sage_degree = name.strip_prefix('z').and_then(|index| index.parse::<usize>().ok());
    match sage_degree.map(|index| (index, degree.unwrap_or(index))) {
        Some((index, degree)) if index == degree => Ok(name),
        Some((_, degree)) => {
            Err(format!("{name} belongs to another field; this one's generator is z{degree}"))
        }
        None if name.len() == 1 && "abcgrstuvwxyzTUWXYZ".contains(name) => Ok(name),
        None => Err(format!(
            "{} is not a letter such as x or α; write powers as x^3, and hexadecimal as 0x1F",
            quote(name)
        )),
    }
}

/// Checks that all letters but the `named` ones are the same.
fn check_letters(
    expression: &Expression,
    degree: Option<usize>,
    named: &[&str],
) -> Result<(), String> {
    let mut letters = expression
        .symbols()
        .into_iter()
        .map(|name| letter(name, degree))
        .collect::<Result<Vec<_>, _>>()?;
    letters.retain(|letter| !named.contains(letter));
    match letters.iter().find(|&other| *other != letters[0]) {
        Some(other) => Err(format!("it mixes the letters {} and {other}", letters[0])),
        None => Ok(()),
    }
}

fn coefficient(number: &BigUint, prime: u32) -> Result<u32, String> {
    let small = u32::try_from(number).ok().filter(|&value| value < prime);
    small.ok_or_else(|| {
        format!("beside a letter or a sign, a number is a coefficient and must be below {prime}")
    })
}

struct Elements<'a> {
    field: &'a Field,
    gamma: Option<&'a Element>,
    /// Whether ω is the page's name for the generator of GF(q).
    has_omega: bool,
    /// In the calculator a number is a whole element, not a coefficient.
    numbers_are_elements: bool,
}

impl<'a> Elements<'a> {
    fn new(field: &'a Field, gamma: Option<&'a Element>) -> Self {
        Self { field, gamma, has_omega: field.q() != field.prime(), numbers_are_elements: false }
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

    fn evaluate(&self, expression: &Expression) -> Result<Element, String> {
        check_letters(
            expression,
            Some(self.degree()),
            if self.has_omega { &["γ", "ω"] } else { &["γ"] },
        )?;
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
        Ok(match (letter(name, None)?, self.gamma) {
            ("γ", Some(gamma)) => *gamma,
            ("ω", _) if self.has_omega => self.field.scalar(self.field.prime()),
            _ => self.field.x(),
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
}

/// The digits over GF(q) of text like the page's own `(1101)` or `(3 0 ω)`, if it looks so.
fn bracketed_digits(field: &Field, text: &str) -> Option<Result<Vec<u32>, String>> {
    let (q, m) = (field.q(), field.degree());
    let inner = text.trim().strip_prefix('(')?.strip_suffix(')')?.trim();
    let is_run = q <= 3 && inner.len() == m && inner.bytes().all(|byte| byte.is_ascii_digit());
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
pub(super) fn read(field: &Field, gamma: Option<&Element>, text: &str) -> Result<Element, String> {
    if let Some(digits) = bracketed_digits(field, text) {
        return digits
            .map(|digits| field.with_coordinates(digits))
            .map_err(|cause| unreadable(text, cause));
    }
    let ring = Elements::new(field, gamma);
    let element = Expression::parse(text).and_then(|expression| {
        if !expression.symbols().is_empty() {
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

/// Field arithmetic on elements written as integers or letters, such as `11 * 32^2 + x`.
pub(crate) fn calculate(code: &Code, text: &str) -> Result<Element, Error> {
    if bracketed_digits(&code.field, text).is_some() {
        return code.element(text);
    }
    let ring =
        Elements { numbers_are_elements: true, ..Elements::new(&code.field, Some(&code.gamma)) };
    let value = Expression::parse(text).and_then(|expression| ring.evaluate(&expression));
    value.map_err(|cause| Error::new("element", unreadable(text, cause) + "."))
}

/// Polynomials over GF(p), lowest power first and without leading zeros.
struct Polynomials {
    prime: u32,
}

fn trimmed(mut digits: Vec<u32>) -> Vec<u32> {
    digits.truncate(digits.iter().rposition(|&digit| digit != 0).map_or(0, |top| top + 1));
    digits
}

fn degree_too_high() -> String {
    format!("its degree is past the limit of {MAX_FIELD_BITS}")
}

impl Ring for Polynomials {
    type Value = Vec<u32>;

    fn number(&self, number: &BigUint) -> Result<Vec<u32>, String> {
        Ok(trimmed(vec![coefficient(number, self.prime)?]))
    }

    fn symbol(&self, _: &str) -> Result<Vec<u32>, String> {
        Ok(vec![0, 1])
    }

    fn negate(&self, value: Vec<u32>) -> Vec<u32> {
        value.iter().map(|digit| (self.prime - digit) % self.prime).collect()
    }

    fn add(&self, a: Vec<u32>, b: Vec<u32>) -> Vec<u32> {
        let digit = |digits: &[u32], index: usize| digits.get(index).copied().unwrap_or(0);
        trimmed(
            (0..a.len().max(b.len()))
                .map(|index| (digit(&a, index) + digit(&b, index)) % self.prime)
                .collect(),
        )
    }

    fn multiply(&self, a: Vec<u32>, b: Vec<u32>) -> Result<Vec<u32>, String> {
        if a.len() + b.len() > MAX_FIELD_BITS as usize + 2 {
            return Err(degree_too_high());
        }
        let mut product = vec![0; a.len() + b.len()];
        for (i, a) in a.iter().enumerate().filter(|(_, a)| **a != 0) {
            for (sum, b) in product[i..].iter_mut().zip(&b) {
                *sum = (*sum + a * b) % self.prime;
            }
        }
        Ok(trimmed(product))
    }

    fn power(&self, base: Vec<u32>, exponent: &BigInt) -> Result<Vec<u32>, String> {
        if *exponent < BigInt::ZERO {
            return Err("a modulus has no negative powers".into());
        }
        (0..exponent.bits()).rev().try_fold(vec![1], |power, bit| {
            let square = self.multiply(power.clone(), power)?;
            if exponent.bit(bit) { self.multiply(square, base.clone()) } else { Ok(square) }
        })
    }
}

/// Reads a modulus as its coefficients, lowest power first.
pub(super) fn read_modulus(prime: u32, text: &str) -> Result<Vec<u32>, String> {
    let digits = Expression::parse(text).and_then(|expression| {
        if !expression.symbols().is_empty() {
            check_letters(&expression, None, &[])?;
            return expression.evaluate(&Polynomials { prime });
        }
        let integer = expression.evaluate(&Integers)?.to_biguint().ok_or("it is negative")?;
        Ok(digits_of_integer(&integer, prime))
    });
    digits.map_err(|cause| unreadable(text, cause))
}

impl Code {
    /// Reads an element: `11`, `0xB`, `x^3 + x + 1`, `α³+α+1`, `\gamma^{5}` and the like.
    pub fn element(&self, text: &str) -> Result<Element, Error> {
        read(&self.field, Some(&self.gamma), text)
            .map_err(|cause| Error::new("element", cause + "."))
    }
}
