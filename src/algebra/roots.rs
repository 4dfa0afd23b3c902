//! The roots in GF(q) of an ordinary polynomial over the whole field.

use super::Row;
use crate::field::{Element, Field};

/// The distinct roots, ascending, of a nonzero polynomial given lowest power first.
pub fn in_subfield(field: &Field, polynomial: &[Element]) -> Vec<Element> {
    let polynomial = trimmed(polynomial.to_vec());
    // The gcd with Y^q − Y keeps one linear factor for each root, so that most calls need no scan.
    let mut other = power_of_y(field, field.q(), &polynomial);
    other.resize(other.len().max(2), Element::ZERO);
    other[1] = field.subtract(&other[1], &Element::ONE);
    let (mut common, mut other) = (polynomial, trimmed(other));
    while !other.is_empty() {
        (common, other) = (other.clone(), remainder(field, common, &other));
    }
    if let [constant, slope] = &common[..] {
        let root =
            field.inverse(slope).map(|scale| field.negate(&field.multiply(constant, &scale)));
        return root.into_iter().collect();
    }
    let is_root = |y: &Element| field.dot(&common, &field.powers(y, common.len())).is_zero();
    let scalars = (0..field.q()).map(|digit| field.scalar(digit));
    let mut roots: Row = scalars.filter(is_root).take(common.len().saturating_sub(1)).collect();
    roots.sort();
    roots
}

/// The ordinary product.
pub fn product(field: &Field, a: &[Element], b: &[Element]) -> Row {
    let mut product = vec![Element::ZERO; (a.len() + b.len()).saturating_sub(1)];
    for (index, coefficient) in a.iter().enumerate() {
        field.add_scaled(&mut product[index..], coefficient, b);
    }
    product
}

fn trimmed(mut polynomial: Row) -> Row {
    while polynomial.last().is_some_and(Element::is_zero) {
        polynomial.pop();
    }
    polynomial
}

fn remainder(field: &Field, mut dividend: Row, divisor: &[Element]) -> Row {
    let Some(scale) = divisor.last().and_then(|top| field.inverse(top)) else { return dividend };
    for shift in (0..(dividend.len() + 1).saturating_sub(divisor.len())).rev() {
        let factor = field.multiply(&dividend[shift + divisor.len() - 1], &scale);
        field.subtract_scaled(&mut dividend[shift..], &factor, divisor);
    }
    trimmed(dividend)
}

fn power_of_y(field: &Field, exponent: u32, modulus: &[Element]) -> Row {
    (0..=exponent.ilog2()).rev().fold(vec![Element::ONE], |power, bit| {
        let mut square = product(field, &power, &power);
        if exponent >> bit & 1 == 1 {
            square.insert(0, Element::ZERO);
        }
        remainder(field, square, modulus)
    })
}
