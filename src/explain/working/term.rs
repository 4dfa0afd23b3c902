//! Arithmetic as the page found it in a formula. It crosses to the worker as a tree.

use crate::code::Code;
use crate::error::Result;
use crate::explain::data;
use crate::notation::element::operations::{Calculation, calculate, record};
use crate::notation::expression::Expression;

data! {
    pub enum Term {
        /// One element, in any of the page's notations.
        Element(String),
        /// What a person typed into the calculator, which has not been parsed yet.
        Typed(String),
        Negative(Box<Term>),
        Sum(Vec<Term>),
        Product(Vec<Term>),
        Power(Box<Term>, i64),
        /// The power q^i.
        Conjugate(Box<Term>, i64),
    }
}

impl Term {
    pub fn plus(self, next: Self) -> Self {
        let mut terms = if let Self::Sum(terms) = self { terms } else { vec![self] };
        terms.push(next);
        Self::Sum(terms)
    }

    pub fn times(self, next: Self) -> Self {
        let mut factors = if let Self::Product(factors) = self { factors } else { vec![self] };
        factors.push(next);
        Self::Product(factors)
    }

    /// Whether it has an element that the page showed cut short.
    pub(super) fn is_abridged(&self) -> bool {
        match self {
            Self::Element(text) | Self::Typed(text) => text.contains('…'),
            Self::Negative(inner) | Self::Power(inner, _) | Self::Conjugate(inner, _) => {
                inner.is_abridged()
            }
            Self::Sum(parts) | Self::Product(parts) => parts.iter().any(Self::is_abridged),
        }
    }

    pub(super) fn calculate(&self, code: &Code) -> Result<Calculation> {
        match self {
            Self::Typed(text) => calculate(code, text),
            _ => record(code, &self.expression(code)?),
        }
    }

    fn expression(&self, code: &Code) -> Result<Expression> {
        let one = |term: &Self| term.expression(code).map(Box::new);
        let all = |terms: &[Self]| terms.iter().map(|t| t.expression(code)).collect::<Result<_>>();
        Ok(match self {
            Self::Element(text) | Self::Typed(text) => {
                Expression::Number(code.field.integer(&code.element(text)?))
            }
            Self::Negative(inner) => Expression::Negative(one(inner)?),
            Self::Sum(terms) => Expression::Sum(all(terms)?),
            Self::Product(factors) => Expression::Product(all(factors)?),
            Self::Power(base, exponent) => Expression::Power(one(base)?, (*exponent).into()),
            Self::Conjugate(base, times) => Expression::Conjugate(one(base)?, (*times).into()),
        })
    }
}
