//! What a written modulus means.

use super::{conway, names};
use crate::field::digits_of_integer;
use crate::limits::MAX_FIELD_BITS;
use crate::notation::characters::ascii;
use crate::notation::expression::{Expression, Integers, Ring, brackets};
use crate::notation::number::{read_order, unreadable};
use num_bigint::{BigInt, BigUint};

/// A number that stands beside a letter, and so must be in GF(p).
pub(super) fn coefficient(number: &BigUint, prime: u32) -> Result<u32, String> {
    let small = u32::try_from(number).ok().filter(|&value| value < prime);
    small.ok_or_else(|| {
        format!("beside a letter or a sign, a number is a coefficient and must be below {prime}")
    })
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

/// The polynomial in Magma's `ext< GF(2) | x^2 + x + 1 >` or MATLAB's `D^2+D+1 (7 decimal)`.
fn unwrapped(prime: u32, text: &str) -> Result<&str, String> {
    let extension = text.split_once("ext").and_then(|(_, rest)| {
        rest.trim()
            .strip_prefix('<')?
            .trim_end_matches([';', ' '])
            .strip_suffix('>')?
            .split_once('|')
    });
    match (extension, text.rsplit_once('(')) {
        (Some((ground, _)), _) if read_order(ground).is_ok_and(|size| size != prime) => {
            Err(other_coefficients(prime))
        }
        (Some((_, degree)), _) if !degree.contains(char::is_alphabetic) => {
            Err("it gives a degree, and no polynomial".into())
        }
        (Some((_, polynomial)), _) => Ok(polynomial),
        (_, Some((polynomial, remark))) if remark.contains("decimal") => Ok(polynomial),
        _ => Ok(text),
    }
}

/// The entries of a list such as `[1 1 0 1]` or `(1, 1, 0, 1)`, in the order that they are written.
fn listed_coefficients(prime: u32, text: &str) -> Option<Result<Vec<u32>, String>> {
    let text: String = text.trim().chars().map(ascii).collect();
    let (inner, _) = brackets::group(&text).filter(|(_, rest)| rest.is_empty())?;
    let mut entries = brackets::split(inner, ',');
    if entries.len() == 1 {
        entries = inner.split_whitespace().collect();
    }
    if entries.len() > MAX_FIELD_BITS as usize + 1 {
        return Some(Err(degree_too_high()));
    }
    let constant =
        |entry: &&str| Expression::parse(entry).ok().filter(|it| it.symbols().is_empty());
    let constants: Vec<Expression> = entries.iter().map(constant).collect::<Option<_>>()?;
    let value = |constant: &Expression| {
        Ok(constant.evaluate(&Polynomials { prime })?.first().copied().unwrap_or(0))
    };
    (constants.len() > 1).then(|| constants.iter().map(value).collect())
}

/// Reads a modulus as its coefficients, lowest power first. A list has them in that order, unless
/// only its reverse is monic.
pub fn read(prime: u32, text: &str) -> Result<Vec<u32>, String> {
    let digits = match listed_coefficients(prime, text) {
        Some(Ok(mut digits)) => {
            if digits[0] == 1 && digits[digits.len() - 1] > 1 {
                digits.reverse();
            }
            Ok(trimmed(digits))
        }
        Some(Err(cause)) => Err(cause),
        None => unwrapped(prime, text).and_then(|text| {
            let raised = names::with_carets(text);
            evaluate(prime, &Expression::parse(raised.as_deref().unwrap_or(text))?)
        }),
    };
    digits.map_err(|cause| unreadable(text, cause))
}

/// A warning for a list that is another monic polynomial when it is read backwards. NTL's own
/// form, in square brackets with no commas, leaves no doubt.
pub fn doubt(prime: u32, text: &str) -> Option<String> {
    let digits = listed_coefficients(prime, text)?.ok()?;
    let is_ntl = text.trim().starts_with('[') && !text.contains(',');
    let is_palindrome = digits.iter().eq(digits.iter().rev());
    (digits[0] == 1 && digits.last() == Some(&1) && !is_palindrome && !is_ntl).then(|| {
        "The coefficients of the modulus were read lowest power first. If the highest is first, write it as a polynomial.".into()
    })
}

/// What to add to the refusal of a modulus that looks like its digits, and was read in decimal.
pub fn decimal_hint(prime: u32, text: &str) -> Option<&'static str> {
    let digits: Vec<char> = text.trim().chars().map(ascii).collect();
    let looks_binary = digits.len() > 1 && digits.iter().all(|digit| "01".contains(*digit));
    looks_binary.then_some(match prime {
        2 => "The modulus was read in decimal. If it is binary, write 0b before it.",
        _ => "The modulus was read in decimal, and 0b is for p = 2. Write it as a polynomial.",
    })
}
