//! Choosing and checking the modulus. Polynomials are digit lists, lowest power first.

use super::kernel;
use super::packing::{Packing, digits_of_integer};
use super::{Element, prime_power};

/// Conway polynomials from Frank Lübeck's tables, as lines `p degree tail`. The tail is the modulus
/// as a base-p integer without its leading term, which makes the table a quarter of the size.
const CONWAY: &str = include_str!("conway.txt");

/// Conway's polynomial, if it is tabled.
pub(crate) fn conway(prime: u32, degree: usize) -> Option<Vec<u32>> {
    let key = format!("{prime} {degree} ");
    let tail = CONWAY.lines().find_map(|line| line.strip_prefix(&key)?.parse().ok())?;
    let mut digits = digits_of_integer(&tail, prime);
    digits.resize(degree, 0);
    digits.push(1);
    Some(digits)
}

/// Conway's polynomial where it is tabled, else the irreducible one that is least as an integer.
pub(super) fn default(prime: u32, degree: usize) -> Vec<u32> {
    conway(prime, degree).unwrap_or_else(|| least(prime, degree))
}

pub(super) fn least(prime: u32, degree: usize) -> Vec<u32> {
    let mut candidate = vec![0; degree + 1];
    candidate[degree] = 1;
    if !has_irreducible_binomial(prime, degree as u32) {
        candidate[1] = 1;
    }
    while !is_irreducible(prime, &candidate) {
        for digit in &mut candidate {
            *digit = (*digit + 1) % prime;
            if *digit != 0 {
                break;
            }
        }
    }
    candidate
}

/// Whether some x^degree + c is irreducible. Knowing that none is spares p futile tests.
fn has_irreducible_binomial(prime: u32, degree: u32) -> bool {
    let is_prime = |number: u32| prime_power(number) == Some((number, 1));
    (2..=degree)
        .filter(|&factor| degree.is_multiple_of(factor) && (factor == 4 || is_prime(factor)))
        .all(|factor| (prime - 1).is_multiple_of(factor))
}

/// Ben-Or's test: a factor of degree i divides x^(p^i) − x, which then has no inverse.
pub(super) fn is_irreducible(prime: u32, modulus: &[u32]) -> bool {
    let degree = modulus.len() - 1;
    if degree == 1 || modulus[0] == 0 {
        return degree == 1;
    }
    let packing = Packing::new(prime, degree);
    let ring = kernel::for_ring(packing, modulus);
    let mut power = packing.monomial(1);
    let minus_x = packing.negate(&power);
    let mut product = Element::ONE;
    (1..=degree / 2).all(|factor_degree| {
        power = ring.power(&power, prime);
        product = ring.multiply(&product, &packing.add(&power, &minus_x));
        // Inverses are dear and most factors are small, so test ever more rarely.
        let due = factor_degree.is_power_of_two() || factor_degree == degree / 2;
        !due || ring.inverse(&product).is_some()
    })
}
