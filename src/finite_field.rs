//! The field as users of the library see it: every operand is checked.

use crate::algebra::matrix;
use crate::error::{Error, Result, require};
use crate::field::{Element, Field};
use crate::limits::MAX_FIELD_BITS;
use crate::wording::count;
use num_bigint::BigUint;
use std::fmt;
use std::sync::Arc;

/// The field of a code, from [`Code::field`](crate::Code::field). Cloning it is cheap.
///
/// With q = p^e it is GF(p)\[x\] modulo an irreducible polynomial. An element does not remember
/// its field. One from another field is refused if it does not fit this one, and else stands for
/// some element of this one.
///
/// ```
/// use subspace_explorer::{Code, Parameters};
///
/// let code = Code::new(Parameters::gabidulin(2, 4, 4, 2))?;
/// let (field, a, b) = (code.field(), code.element("x^3")?, code.element("x + 1")?);
/// let product = field.multiply(&a, &b)?;
/// assert_eq!(field.polynomial(&product)?, "x^3 + x + 1");
/// assert_eq!(field.coordinates(&product)?, [1, 1, 0, 1]);
/// assert_eq!(field.divide(&product, &b)?, a);
/// # Ok::<(), subspace_explorer::Error>(())
/// ```
#[derive(Clone)]
pub struct FiniteField(pub(crate) Arc<Field>);

impl fmt::Debug for FiniteField {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("FiniteField"))
            .field("q", &self.q())
            .field("degree", &self.degree())
            .field("modulus", &polynomial(self.modulus()))
            .finish()
    }
}

impl FiniteField {
    /// The size of the base field.
    pub fn q(&self) -> u32 {
        self.0.q()
    }

    /// The dimension over GF(q).
    pub fn degree(&self) -> usize {
        self.0.degree()
    }

    /// The modulus's coefficients in GF(p), lowest power first.
    pub fn modulus(&self) -> &[u32] {
        self.0.modulus()
    }

    /// The element zero.
    pub fn zero(&self) -> Element {
        Element::ZERO
    }

    /// The element one.
    pub fn one(&self) -> Element {
        Element::ONE
    }

    /// The sum a + b.
    pub fn add(&self, a: &Element, b: &Element) -> Result<Element> {
        Ok(self.0.add(self.own(a)?, self.own(b)?))
    }

    /// The difference a − b.
    pub fn subtract(&self, a: &Element, b: &Element) -> Result<Element> {
        Ok(self.0.subtract(self.own(a)?, self.own(b)?))
    }

    /// The product a · b.
    pub fn multiply(&self, a: &Element, b: &Element) -> Result<Element> {
        Ok(self.0.multiply(self.own(a)?, self.own(b)?))
    }

    /// The quotient a / b. Refuses b = 0.
    pub fn divide(&self, a: &Element, b: &Element) -> Result<Element> {
        let inverse = self.0.inverse(self.own(b)?);
        self.multiply(a, &inverse.ok_or_else(|| Error::new("element", "Zero has no inverse."))?)
    }

    /// base^exponent, where 0^0 = 1.
    pub fn power(&self, base: &Element, exponent: u64) -> Result<Element> {
        Ok(self.0.power(self.own(base)?, &exponent.into()))
    }

    /// element^q, which the paper writes as element^\[1\].
    pub fn frobenius(&self, element: &Element) -> Result<Element> {
        Ok(self.0.frobenius(self.own(element)?))
    }

    /// The coordinates over GF(q) in the basis 1, x, x², …, each as a digit below q.
    ///
    /// Where q is not prime, a digit's own base-p digits are its coefficients in 1, ω, ω², …, for
    /// the generator ω of GF(q).
    pub fn coordinates(&self, element: &Element) -> Result<Vec<u32>> {
        Ok(self.0.coordinates(self.own(element)?).collect())
    }

    /// The element with these first [coordinates](Self::coordinates). The rest are zero.
    pub fn with_coordinates(&self, digits: &[u32]) -> Result<Element> {
        require!(
            digits.len() <= self.degree(),
            "element",
            "An element has {}, not {}.",
            count(self.degree(), "coordinate"),
            digits.len()
        );
        for &digit in digits {
            require!(digit < self.q(), "element", "{digit} is not a digit of GF({}).", self.q());
        }
        Ok(self.0.with_coordinates(digits.iter().copied()))
    }

    /// The integer whose base-p digits are the element's coefficients, as in SageMath. One that is
    /// 2^128 or more is refused: take its [`bytes`](Self::bytes).
    pub fn integer(&self, element: &Element) -> Result<u128> {
        u128::try_from(self.0.integer(self.own(element)?))
            .map_err(|_| Error::new("element", "The element's integer does not fit 128 bits."))
    }

    /// The element with this [integer](Self::integer), which must be below the size of the field.
    pub fn with_integer(&self, integer: u128) -> Result<Element> {
        self.numbered(&integer.into())
    }

    /// The element's integer in little-endian order. Every element of a field takes as many bytes.
    ///
    /// ```
    /// use subspace_explorer::{Code, Parameters};
    ///
    /// let field = Code::new(Parameters::gabidulin(2, 20, 4, 2))?.field();
    /// let element = field.with_integer(0x0102)?;
    /// assert_eq!(field.bytes(&element)?, [2, 1, 0]);
    /// assert_eq!(field.with_bytes(&[2, 1])?, element);
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn bytes(&self, element: &Element) -> Result<Vec<u8>> {
        let largest = BigUint::from(self.q()).pow(self.degree() as u32) - 1u32;
        let mut bytes = self.0.integer(self.own(element)?).to_bytes_le();
        bytes.resize(largest.bits().div_ceil(8) as usize, 0);
        Ok(bytes)
    }

    /// The element whose integer has these little-endian [bytes](Self::bytes), of any number.
    pub fn with_bytes(&self, bytes: &[u8]) -> Result<Element> {
        self.numbered(&BigUint::from_bytes_le(bytes))
    }

    fn numbered(&self, integer: &BigUint) -> Result<Element> {
        // Splitting a huge integer into digits would take long, only to refuse it.
        let is_short = integer.bits() <= MAX_FIELD_BITS.into();
        is_short.then(|| self.0.element(integer)).flatten().ok_or_else(|| {
            let (q, m) = (self.q(), self.degree());
            Error::new(
                "element",
                format!("The integer must be below {q}^{m}, the size of the field."),
            )
        })
    }

    /// The element as a polynomial in x, which [`Code::element`](crate::Code::element) reads back.
    /// [`Code::decimal`](crate::Code::decimal) prints it as an integer.
    pub fn polynomial(&self, element: &Element) -> Result<String> {
        Ok(polynomial(&self.0.coefficients(self.own(element)?)))
    }

    /// The dimension over GF(q) of the span of equally long rows.
    pub fn rank(&self, rows: &[Vec<Element>]) -> Result<usize> {
        let is_matrix = rows.iter().all(|row| row.len() == rows[0].len());
        require!(is_matrix, "rows", "The rows must be equally long.");
        rows.iter().flatten().try_for_each(|element| self.own(element).map(drop))?;
        Ok(matrix::rank(&self.0, rows))
    }

    fn own<'a>(&self, element: &'a Element) -> Result<&'a Element> {
        require!(self.0.contains(element), "element", "An element is from another field.");
        Ok(element)
    }
}

/// Highest power first, from coefficients that come lowest first.
fn polynomial(coefficients: &[u32]) -> String {
    let term = |(exponent, &coefficient): (usize, &u32)| match (coefficient, exponent) {
        (0, _) => None,
        (_, 0) => Some(coefficient.to_string()),
        (1, 1) => Some("x".into()),
        (1, _) => Some(format!("x^{exponent}")),
        (_, 1) => Some(format!("{coefficient}*x")),
        _ => Some(format!("{coefficient}*x^{exponent}")),
    };
    let terms: Vec<String> = coefficients.iter().enumerate().rev().filter_map(term).collect();
    if terms.is_empty() { "0".into() } else { terms.join(" + ") }
}
