//! The code's field, as the ring in which an expression gets its value.

use super::modulus::{self, coefficient};
use super::{conway, names};
use crate::field::{Element, Field};
use crate::notation::expression::{Expression, Ring};
use num_bigint::{BigInt, BigUint};
use std::cell::OnceCell;

pub struct Elements<'a> {
    pub field: &'a Field,
    gamma: Option<&'a Element>,
    /// The value of a letter such as a or α: x, or ω where the entries are digits.
    generator: Element,
    /// The degree over GF(p) of the field that the letter generates.
    generator_degree: usize,
    /// Whether ω is the page's name for the generator of GF(q).
    has_omega: bool,
    /// In the calculator a number is a whole element, not a coefficient.
    numbers_are_elements: bool,
    is_conway: OnceCell<bool>,
}

impl<'a> Elements<'a> {
    pub fn new(field: &'a Field, gamma: Option<&'a Element>) -> Self {
        let has_omega = field.q() != field.prime();
        Self {
            field,
            gamma,
            generator: field.x(),
            generator_degree: field.modulus().len() - 1,
            has_omega,
            numbers_are_elements: false,
            is_conway: OnceCell::new(),
        }
    }

    /// The ring in which every letter means ω, the generator of GF(q).
    pub fn over_omega(field: &'a Field) -> Self {
        let whole = Self::new(field, None);
        let generator_degree = whole.degree() / field.degree();
        Self { generator: field.scalar(field.prime()), generator_degree, ..whole }
    }

    /// The ring of the calculator, in which a number is a whole element.
    pub fn with_whole_numbers(field: &'a Field, gamma: &'a Element) -> Self {
        Self { numbers_are_elements: true, ..Self::new(field, Some(gamma)) }
    }

    fn degree(&self) -> usize {
        self.field.modulus().len() - 1
    }

    pub fn integer(&self, integer: &BigUint) -> Result<Element, String> {
        let outside = || {
            format!(
                "it is outside the field, whose integers are below {}^{}",
                self.field.prime(),
                self.degree()
            )
        };
        self.field.element(integer).ok_or_else(outside)
    }

    /// The d of SageMath's name zd, if that is the generator of a proper subfield.
    fn subfield_degree(&self, name: &str) -> Option<usize> {
        let whole = self.generator_degree;
        names::sage_degree(name).filter(|&own| own > 1 && own < whole && whole.is_multiple_of(own))
    }

    /// Checks that the expression has one letter for x, beside the names that mean something else.
    pub fn check_names(&self, expression: &Expression) -> Result<(), String> {
        let mut symbols = expression.symbols();
        // Alone, the generator of a subfield other than GF(q) is likelier to be from another code.
        let degree = self.generator_degree;
        let names_whole = symbols.iter().any(|(name, _)| names::sage_degree(name) == Some(degree));
        let ground = self.degree() / self.field.degree();
        symbols.retain(|(name, _)| {
            !self.subfield_degree(name).is_some_and(|own| names_whole || ground.is_multiple_of(own))
        });
        names::check(&symbols, Some(degree), if self.has_omega { &["γ", "ω"] } else { &["γ"] })
    }

    pub fn evaluate(&self, expression: &Expression) -> Result<Element, String> {
        self.check_names(expression)?;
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
        if let Some(degree) = self.subfield_degree(name) {
            let advice = if self.has_omega { "; write the generator of GF(q) as ω" } else { "" };
            return (self.root(self.field.prime(), degree as u32))
                .map_err(|_| format!("{name} needs Conway's polynomial as the modulus{advice}"));
        }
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
        if !self.is_conway.get_or_init(|| conway::may_be_modulus_of(self.field)) {
            return Err(format!(
                "GAP's Z needs Conway's polynomial as the modulus, which is ConwayPolynomial({prime}, {}) there",
                self.degree()
            ));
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
