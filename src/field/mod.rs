//! The field GF(q^m), chosen at run time.
//!
//! With q = p^e it is GF(p)\[x\] modulo an irreducible polynomial of degree e·m, and GF(q) is the
//! subfield that a ↦ a^q fixes. Algorithms work a row at a time, so that the choice of kernel
//! costs one indirect call a row.

mod element;
mod kernel;
mod modulus;
mod packing;
mod prime;
mod subfield;
#[cfg(test)]
pub(crate) mod tests;

pub use element::Element;
pub(crate) use modulus::conway;
pub(crate) use packing::{digits_of_integer, integer_from_digits};
pub use prime::prime_power;

use crate::error::{Error, Result, require};
use crate::random::Random;
use kernel::{Kernel, LinearMap};
use num_bigint::BigUint;
use packing::Packing;
use std::sync::{Arc, Mutex};
use subfield::Subfield;

pub(crate) struct Field {
    q: u32,
    /// The e of q = p^e.
    exponent: usize,
    degree: usize,
    modulus: Vec<u32>,
    packing: Packing,
    kernel: Box<dyn Kernel>,
    frobenius: Box<dyn LinearMap>,
    subfield: Option<Subfield>,
}

impl Field {
    /// Builds GF(q^m) for a size within the limits, or reuses one of the two fields that were built
    /// last, since a code and its rival often take turns.
    pub fn new(q: u32, m: usize, modulus: Option<&[u32]>) -> Result<Arc<Self>> {
        /// A field, after whether its modulus is the default.
        type Known = (bool, Arc<Field>);
        static RECENT: Mutex<[Option<Known>; 2]> = Mutex::new([None, None]);
        let fits = |(is_default, known): &Known| {
            (known.q, known.degree) == (q, m) && modulus.map_or(*is_default, |f| f == known.modulus)
        };
        let recent = RECENT.lock().map(|recent| recent.clone()).unwrap_or_default();
        if let Some((_, field)) = recent.into_iter().flatten().find(fits) {
            return Ok(field);
        }
        let field = Arc::new(Self::build(q, m, modulus)?);
        if let Ok(mut recent) = RECENT.lock() {
            *recent = [Some((modulus.is_none(), field.clone())), recent[0].take()];
        }
        Ok(field)
    }

    fn build(q: u32, m: usize, given: Option<&[u32]>) -> Result<Self> {
        let (prime, exponent) = prime_power(q).ok_or(Error::new("q", "q is no prime power."))?;
        let exponent = exponent as usize;
        let packing = Packing::new(prime, exponent * m);
        let degree = packing.digits;
        if let Some(given) = given {
            let found = given.len().saturating_sub(1);
            require!(
                found == degree,
                "modulus",
                "The modulus has degree {found}, but GF({q}^{m}) needs degree {degree} over GF({prime})."
            );
            require!(given[degree] == 1, "modulus", "The modulus must have leading coefficient 1.");
            let irreducible = modulus::is_irreducible(prime, given);
            require!(irreducible, "modulus", "The modulus is reducible over GF({prime}).");
        }
        let modulus = given.map_or_else(|| modulus::default(prime, degree), <[u32]>::to_vec);
        let kernel = kernel::for_field(packing, &modulus);
        let frobenius = kernel::frobenius(packing, &*kernel, q);
        let mut field =
            Self { q, exponent, degree: m, modulus, packing, kernel, frobenius, subfield: None };
        field.subfield = (exponent > 1).then(|| Subfield::new(&field));
        Ok(field)
    }

    pub fn q(&self) -> u32 {
        self.q
    }

    /// The number of elements, or `u64::MAX` if there are more.
    pub fn size(&self) -> u64 {
        u64::from(self.q()).saturating_pow(self.degree() as u32)
    }

    pub fn prime(&self) -> u32 {
        self.packing.prime
    }

    /// The dimension over GF(q).
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The modulus's coefficients, lowest power first.
    pub fn modulus(&self) -> &[u32] {
        &self.modulus
    }

    /// The class of x.
    pub fn x(&self) -> Element {
        match self.packing.digits {
            1 => self.negate(&Element::constant(self.modulus[0])),
            _ => self.packing.monomial(1),
        }
    }

    /// The element whose coefficients are the base-p digits of `integer`, if it is in range.
    pub fn element(&self, integer: &BigUint) -> Option<Element> {
        let digits = digits_of_integer(integer, self.prime());
        (digits.len() <= self.packing.digits).then(|| self.packing.pack(digits))
    }

    pub fn integer(&self, element: &Element) -> BigUint {
        self.packing.integer_of(element)
    }

    pub fn decimal(&self, element: &Element) -> String {
        self.integer(element).to_string()
    }

    pub fn decimals(&self, row: &[Element]) -> Vec<String> {
        row.iter().map(|element| self.decimal(element)).collect()
    }

    /// The coefficients over GF(p), lowest power first.
    pub fn coefficients(&self, element: &Element) -> Vec<u32> {
        self.packing.unpack(element)
    }

    /// Whether the words of `element`, which may come from another field, are valid in this one.
    pub fn contains(&self, element: &Element) -> bool {
        self.packing.is_valid(element)
    }

    pub fn random(&self, random: &mut Random) -> Element {
        self.random_vector(random, self.degree())
    }

    /// A random element whose coordinates from `length` on are zero.
    #[inline]
    pub fn random_vector(&self, random: &mut Random, length: usize) -> Element {
        match (self.q, length) {
            (2, 1..=64) => kernel::one_word(random.bits(length)),
            _ => self.random_coordinates(random, length),
        }
    }

    #[inline(never)]
    fn random_coordinates(&self, random: &mut Random, length: usize) -> Element {
        self.with_coordinates((0..length).map(|_| random.below(self.q)))
    }
}

/// Arithmetic.
impl Field {
    pub fn add(&self, a: &Element, b: &Element) -> Element {
        self.packing.add(a, b)
    }

    #[inline]
    pub fn add_to(&self, sum: &mut Element, term: &Element) {
        self.packing.add_row(std::slice::from_mut(sum), std::slice::from_ref(term));
    }

    pub fn negate(&self, element: &Element) -> Element {
        self.packing.negate(element)
    }

    pub fn subtract(&self, a: &Element, b: &Element) -> Element {
        self.add(a, &self.negate(b))
    }

    pub fn multiply(&self, a: &Element, b: &Element) -> Element {
        self.kernel.multiply(a, b)
    }

    /// `None` for zero.
    #[inline]
    pub fn inverse(&self, element: &Element) -> Option<Element> {
        match self.packing.as_constant(element) {
            Some(0) => None,
            Some(1) => Some(Element::ONE),
            Some(digit) => Some(Element::constant(prime::inverse_modulo(digit, self.prime()))),
            None => self.kernel.inverse(element),
        }
    }

    pub fn power(&self, base: &Element, exponent: &BigUint) -> Element {
        self.kernel
            .power_by_bits(base, &mut (0..exponent.bits()).rev().map(|bit| exponent.bit(bit)))
    }

    /// 1, base, …, base^(count−1).
    pub fn powers(&self, base: &Element, count: usize) -> Vec<Element> {
        self.kernel.powers(base, count)
    }

    /// The k with x^k = element, where tables make that cheap.
    pub fn logarithm(&self, element: &Element) -> Option<u32> {
        self.kernel.logarithm(&self.x(), element)
    }

    /// element^q.
    pub fn frobenius(&self, element: &Element) -> Element {
        self.frobenius.image(element)
    }

    /// element, element^q, …, `count` in all.
    pub fn conjugates(&self, element: &Element, count: usize) -> Vec<Element> {
        let mut conjugates = vec![*element; count];
        for index in 1..count {
            let (known, rest) = conjugates.split_at_mut(index);
            self.frobenius_row(rest, &known[index - 1..]);
        }
        conjugates
    }

    /// The q^times-th root. It is a conjugate, because the m-th conjugate is the element again.
    pub fn root(&self, element: &Element, times: usize) -> Element {
        let steps = times.next_multiple_of(self.degree()) - times;
        (0..steps).fold(*element, |power, _| self.frobenius(&power))
    }
}

/// Row operations. Each stops at the end of the shorter row.
impl Field {
    /// target += factor · source.
    #[inline]
    pub fn add_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        match self.packing.as_constant(factor) {
            Some(digit) => self.add_multiple(target, digit, source),
            None => self.kernel.add_scaled(target, factor, source),
        }
    }

    /// target −= factor · source.
    #[inline]
    pub fn subtract_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        match self.prime() == 2 && factor.0[0] > 1 {
            true => self.kernel.add_scaled(target, factor, source),
            false => self.subtract_any_multiple(target, factor, source),
        }
    }

    #[inline(never)]
    fn subtract_any_multiple(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        match self.packing.as_constant(factor) {
            Some(0) => (),
            Some(digit) => self.add_multiple(target, self.prime() - digit, source),
            None if self.prime() == 2 => self.kernel.add_scaled(target, factor, source),
            None => self.kernel.add_scaled(target, &self.negate(factor), source),
        }
    }

    /// target += the element of GF(q) that a digit names · source.
    #[inline(always)]
    pub fn add_times(&self, target: &mut [Element], digit: u32, source: &[Element]) {
        match digit {
            _ if self.has_few_bits(source) => add_if_set(target, digit, source),
            0 => (),
            _ => self.add_scalar_multiple(target, digit, false, source),
        }
    }

    /// target −= the element of GF(q) that a digit names · source.
    #[inline(always)]
    pub fn subtract_times(&self, target: &mut [Element], digit: u32, source: &[Element]) {
        match digit {
            _ if self.has_few_bits(source) => add_if_set(target, digit, source),
            0 => (),
            _ => self.add_scalar_multiple(target, digit, true, source),
        }
    }

    fn add_scalar_multiple(
        &self,
        target: &mut [Element],
        digit: u32,
        negates: bool,
        source: &[Element],
    ) {
        match (&self.subfield, negates) {
            (None, false) => self.add_multiple(target, digit, source),
            (None, true) => self.add_multiple(target, self.q - digit, source),
            (Some(_), false) => self.add_scaled(target, &self.scalar(digit), source),
            (Some(_), true) => self.subtract_scaled(target, &self.scalar(digit), source),
        }
    }

    /// Whether adding a row takes less time than a wrong guess at a random bit costs the processor.
    #[inline]
    fn has_few_bits(&self, row: &[Element]) -> bool {
        self.q == 2 && self.degree <= 64 && row.len() <= 4
    }

    /// A factor in the prime field needs no product of polynomials.
    #[inline]
    fn add_multiple(&self, target: &mut [Element], digit: u32, source: &[Element]) {
        match digit {
            0 => (),
            1 => self.packing.add_row(target, source),
            _ => self.kernel.add_multiple(target, digit, source),
        }
    }

    pub fn scaled(&self, factor: &Element, row: &[Element]) -> Vec<Element> {
        let mut product = vec![Element::ZERO; row.len()];
        self.add_scaled(&mut product, factor, row);
        product
    }

    pub fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        self.kernel.dot(a, b)
    }

    /// target = source^q, entry by entry.
    pub fn frobenius_row(&self, target: &mut [Element], source: &[Element]) {
        self.frobenius.apply(target, source);
    }
}

/// target += bit · source for elements of one word over GF(2), without a branch on the bit.
#[inline]
fn add_if_set(target: &mut [Element], bit: u32, source: &[Element]) {
    let mask = u64::from(bit).wrapping_neg();
    target.iter_mut().zip(source).for_each(|(sum, term)| sum.0[0] ^= term.0[0] & mask);
}

/// Coordinates over GF(q) in the basis 1, x, …, x^(m−1).
///
/// A coordinate is named by a *digit* in 0..q, whose base-p digits are its coefficients in
/// 1, ω, …, ω^(e−1). For prime q, that is the coordinate itself.
impl Field {
    fn digit_at(&self, coordinates: &Element, index: usize) -> u32 {
        let places = index * self.exponent..(index + 1) * self.exponent;
        places
            .rev()
            .fold(0, |sum, place| sum * self.prime() + self.packing.digit(coordinates, place))
    }

    #[inline]
    pub fn coordinate(&self, element: &Element, index: usize) -> u32 {
        match &self.subfield {
            Some(subfield) => self.digit_at(&subfield.to_coordinates.image(element), index),
            None => self.packing.digit(element, index),
        }
    }

    pub fn coordinates<'a>(&'a self, element: &Element) -> impl Iterator<Item = u32> + use<'a> {
        let changed = self.subfield.as_ref().map(|subfield| subfield.to_coordinates.image(element));
        let coordinates = changed.unwrap_or(*element);
        (0..self.degree()).map(move |index| self.digit_at(&coordinates, index))
    }

    #[inline(always)]
    pub fn first_nonzero_coordinate(&self, element: &Element) -> Option<usize> {
        let Some(subfield) = &self.subfield else { return self.packing.lowest_nonzero(element) };
        Some(self.packing.lowest_nonzero(&subfield.to_coordinates.image(element))? / self.exponent)
    }

    /// The element with these digits as its first coordinates.
    pub fn with_coordinates(&self, digits: impl IntoIterator<Item = u32>) -> Element {
        let Some(subfield) = &self.subfield else { return self.packing.pack(digits) };
        let prime = self.prime();
        let places =
            |digit: u32| (0..self.exponent as u32).map(move |a| digit / prime.pow(a) % prime);
        subfield.from_coordinates.image(&self.packing.pack(digits.into_iter().flat_map(places)))
    }

    /// The element of GF(q) that a digit names.
    #[inline]
    pub fn scalar(&self, digit: u32) -> Element {
        match &self.subfield {
            Some(subfield) => subfield.scalar(&self.packing, digit),
            None => Element::constant(digit),
        }
    }

    /// The element with one coordinate set to a digit, and the others zero.
    pub fn unit(&self, index: usize, digit: u32) -> Element {
        self.with_coordinates(std::iter::repeat_n(0, index).chain([digit]))
    }

    pub fn is_scalar(&self, element: &Element) -> bool {
        self.frobenius(element) == *element
    }
}
