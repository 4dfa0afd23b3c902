//! The calculator: an expression, taken apart into single operations on field elements.

use super::reading::bracketed_digits;
use super::ring::Elements;
use crate::code::Code;
use crate::error::Error;
use crate::field::Element;
use crate::limits::MAX_EXPRESSION_LENGTH;
use crate::notation::expression::{Expression, Ring};
use crate::notation::number::unreadable;
use num_bigint::{BigInt, BigUint};

pub(crate) enum Operation {
    Add(Element, Element),
    Subtract(Element, Element),
    Multiply(Element, Element),
    Divide(Element, Element),
    Power(Element, BigUint),
    /// The element to the power q^i, which is written ^[i].
    Conjugate(Element, BigInt),
}

pub(crate) struct Calculation {
    /// Each with its result, in an order in which they can be done.
    pub operations: Vec<(Operation, Element)>,
    pub value: Element,
}

/// Field arithmetic on elements in any of the page's notations, such as `11·(0110)^[1] − x`.
pub(crate) fn calculate(code: &Code, text: &str) -> Result<Calculation, Error> {
    if bracketed_digits(&code.field, text).is_some() {
        return Ok(Calculation { operations: Vec::new(), value: code.element(text)? });
    }
    let mut recorder = Recorder::new(code);
    let value = Expression::parse(&with_integers(code, text)?).and_then(|expression| {
        recorder.ring.check_names(&expression)?;
        recorder.value(&expression)
    });
    let value = value.map_err(|cause| Error::new("element", unreadable(text, cause) + "."))?;
    Ok(Calculation { operations: recorder.operations, value })
}

/// The same for an expression that is already a tree, and whose numbers are elements.
pub(crate) fn record(code: &Code, expression: &Expression) -> Result<Calculation, Error> {
    let mut recorder = Recorder::new(code);
    let value = (recorder.value(expression))
        .map_err(|cause| Error::new("element", format!("This has no value: {cause}.")))?;
    Ok(Calculation { operations: recorder.operations, value })
}

/// Writes each `⟦element⟧`, and each vector of digits, as its integer.
fn with_integers(code: &Code, text: &str) -> Result<String, Error> {
    if text.len() > MAX_EXPRESSION_LENGTH {
        return Ok(text.into());
    }
    let (mut written, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        // After these, brackets hold an exponent or the arguments of a name.
        let is_free =
            !written.trim_end().ends_with(|c: char| c.is_alphabetic() || "^_".contains(c));
        let spelt = match first {
            '⟦' => rest[first.len_utf8()..].split_once('⟧'),
            '(' if is_free => (rest.find(')').map(|end| rest.split_at(end + 1)))
                .filter(|(group, _)| matches!(bracketed_digits(&code.field, group), Some(Ok(_)))),
            _ => None,
        };
        if let Some((element, after)) = spelt {
            written += &format!("({})", code.field.decimal(&code.element(element)?));
            rest = after;
        } else {
            written.push(first);
            rest = &rest[first.len_utf8()..];
        }
    }
    Ok(written)
}

struct Recorder<'a> {
    ring: Elements<'a>,
    operations: Vec<(Operation, Element)>,
}

impl<'a> Recorder<'a> {
    fn new(code: &'a Code) -> Self {
        Self {
            ring: Elements::with_whole_numbers(&code.field, &code.gamma),
            operations: Vec::new(),
        }
    }

    fn perform(&mut self, operation: Operation) -> Result<Element, String> {
        let field = self.ring.field;
        let result = match &operation {
            Operation::Add(a, b) => field.add(a, b),
            Operation::Subtract(a, b) => field.subtract(a, b),
            Operation::Multiply(a, b) => field.multiply(a, b),
            Operation::Divide(a, b) => field.multiply(a, &self.ring.power(*b, &BigInt::from(-1))?),
            Operation::Power(a, exponent) => field.power(a, exponent),
            Operation::Conjugate(a, times) => self.ring.conjugate(*a, times)?,
        };
        self.operations.push((operation, result));
        Ok(result)
    }

    fn value(&mut self, expression: &Expression) -> Result<Element, String> {
        let operation = match expression {
            Expression::Negative(inner) => Operation::Subtract(Element::ZERO, self.value(inner)?),
            Expression::Conjugate(base, times) => {
                Operation::Conjugate(self.value(base)?, times.clone())
            }
            Expression::Power(base, exponent) => {
                let base = self.value(base)?;
                let power = Operation::Power(base, exponent.magnitude().clone());
                match exponent {
                    _ if *exponent >= BigInt::ZERO => power,
                    _ if is_reciprocal(exponent) => Operation::Divide(Element::ONE, base),
                    _ => Operation::Divide(Element::ONE, self.perform(power)?),
                }
            }
            Expression::Sum(terms) => return self.sum(terms),
            Expression::Product(factors) => return self.product(factors),
            _ => return expression.evaluate(&self.ring),
        };
        self.perform(operation)
    }

    /// As by hand: all the terms first, and then their sum.
    fn sum(&mut self, terms: &[Expression]) -> Result<Element, String> {
        let first = self.value(&terms[0])?;
        let mut others = Vec::new();
        for term in &terms[1..] {
            others.push(match term {
                Expression::Negative(inner) => (true, self.value(inner)?),
                _ => (false, self.value(term)?),
            });
        }
        others.into_iter().try_fold(first, |sum, (is_negative, term)| match is_negative {
            true => self.perform(Operation::Subtract(sum, term)),
            false => self.perform(Operation::Add(sum, term)),
        })
    }

    fn product(&mut self, factors: &[Expression]) -> Result<Element, String> {
        let first = self.value(&factors[0])?;
        factors[1..].iter().try_fold(first, |product, factor| {
            let operation = match factor {
                Expression::Power(divisor, exponent) if is_reciprocal(exponent) => {
                    Operation::Divide(product, self.value(divisor)?)
                }
                _ => Operation::Multiply(product, self.value(factor)?),
            };
            self.perform(operation)
        })
    }
}

fn is_reciprocal(exponent: &BigInt) -> bool {
    *exponent == BigInt::from(-1)
}
