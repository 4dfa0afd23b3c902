//! What a written modulus means.

use super::{coefficient, conway, names};
use crate::field::digits_of_integer;
use crate::limits::MAX_FIELD_BITS;
use crate::notation::expression::{Expression, Ring, brackets};
use crate::notation::number::{Integers, read_order, unreadable};
use num_bigint::{BigInt, BigUint};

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

    fn root(&self, prime: u32, degree: u32) -> Result<Vec<u32>, String> {
        if (prime, degree) != (self.prime, 1) {
            return Err(other_coefficients(self.prime));
        }
        Ok(vec![conway::prime_root(prime)])
    }

    fn check_modulus(&self, given: &Expression) -> Result<(), String> {
        check_prime(given, self.prime)
    }
}

fn other_coefficients(prime: u32) -> String {
    format!("its coefficients are not in GF({prime})")
}

/// Checks the p of PARI/GP's `Mod(1, p)`.
pub(super) fn check_prime(given: &Expression, prime: u32) -> Result<(), String> {
    if given.evaluate(&Integers) == Ok(prime.into()) {
        Ok(())
    } else {
        Err(other_coefficients(prime))
    }
}

pub(super) fn evaluate(prime: u32, expression: &Expression) -> Result<Vec<u32>, String> {
    if expression.is_integer() {
        let integer = expression.evaluate(&Integers)?.to_biguint().ok_or("it is negative")?;
        return Ok(digits_of_integer(&integer, prime));
    }
    names::check(&expression.symbols(), None, &[])?;
    expression.evaluate(&Polynomials { prime })
}

/// The polynomial in galois's `Poly(x^2 + x + 1, GF(2))` or MATLAB's `D^2+D+1 (7 decimal)`.
fn unwrapped(prime: u32, text: &str) -> Result<&str, String> {
    match brackets::arguments(text, "Poly").as_deref() {
        Some([polynomial, field]) if read_order(field) == Ok(prime) => Ok(polynomial),
        Some([_, _]) => Err(other_coefficients(prime)),
        _ => Ok(match text.rsplit_once('(') {
            Some((polynomial, remark)) if remark.contains("decimal") => polynomial,
            _ => text,
        }),
    }
}

/// Reads a modulus as its coefficients, lowest power first.
pub fn read(prime: u32, text: &str) -> Result<Vec<u32>, String> {
    let expression = unwrapped(prime, text).and_then(Expression::parse);
    expression.and_then(|parsed| evaluate(prime, &parsed)).map_err(|cause| unreadable(text, cause))
}
