//! GAP's Z(p^d), which is a root of Conway's polynomial whatever modulus a code has.

pub(crate) use crate::field::conway as polynomial;
use crate::field::{Element, Field};
use num_bigint::BigUint;

/// Whether the table shows that the field's modulus is Conway's.
pub fn is_modulus_of(field: &Field) -> bool {
    let modulus = field.modulus();
    polynomial(field.prime(), modulus.len() - 1).is_some_and(|conway| conway == modulus)
}

/// The same, but for primes past the table. There the modulus is trusted if x has the norm Z(p), as
/// Conway's root does. Other moduli pass by a chance of one in p.
pub fn may_be_modulus_of(field: &Field) -> bool {
    let prime = field.prime();
    match polynomial(prime, 2) {
        Some(_) => is_modulus_of(field),
        None => root(field, 1) == Element::constant(prime_root(prime)),
    }
}

/// Z(p): the least primitive root.
pub fn prime_root(prime: u32) -> u32 {
    let power = |base: u32, exponent: u32| {
        (0..u32::BITS).rev().fold(1, |power, bit| {
            power * power % prime * if exponent >> bit & 1 == 1 { base } else { 1 } % prime
        })
    };
    let order = prime - 1;
    let divisors = (1..=order.isqrt()).filter(|&divisor| order.is_multiple_of(divisor));
    let proper = divisors.flat_map(|divisor| [divisor, order / divisor]).filter(|&d| d < order);
    (1..prime).find(|&base| proper.clone().all(|divisor| power(base, divisor) != 1)).unwrap_or(1)
}

/// Z(p^degree) in a field with Conway's modulus: the norm of x onto that subfield.
pub fn root(field: &Field, degree: u32) -> Element {
    let units = |degree: u32| BigUint::from(field.prime()).pow(degree) - 1_u32;
    field.power(&field.x(), &(units(field.modulus().len() as u32 - 1) / units(degree)))
}
