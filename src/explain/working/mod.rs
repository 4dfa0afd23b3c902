//! Field arithmetic as it is done by hand. A sum or a product is a table of digits. Anything else
//! is a list of simpler operations, each of which can be asked for in turn.

mod columns;
mod term;
#[cfg(test)]
mod tests;

pub use columns::{Columns, DigitRow, Role};
pub use term::Term;

use super::data;
use super::notation::{Speller, polynomial_in_x};
use crate::code::Code;
use crate::error::Result;
use crate::field::Element;
use crate::notation::element::operations::Operation;
use num_bigint::{BigInt, BigUint};

const MOST_STEPS: usize = 40;

data! {
    pub struct Working {
        pub q: u32,
        pub prime: u32,
        /// How many digits modulo the prime an element has.
        pub places: usize,
        pub modulus: String,
        /// What x^places equals by the modulus, which is how a product folds back.
        pub overflow: String,
        pub technique: Technique,
    }

    pub enum Technique {
        /// There is nothing to do.
        Value(String),
        /// An element was shown cut short, so its digits are not known.
        Abridged,
        Several(Steps),
        /// A sum or a difference, of which the table may have only the first places.
        Sum(Step, Columns),
        Product(Step, Columns),
        /// A product that is too large to draw, with the size of its table.
        LargeProduct { whole: Step, shifts: usize, folds: usize },
        /// By squaring and multiplying. For a conjugate, by taking q-th powers.
        Power(Step, Steps),
        /// The inverse as a power, its check, and the product with it unless that is by one.
        Quotient(Step, Steps),
    }

    /// The first steps, and the number of those that follow.
    pub struct Steps {
        pub shown: Vec<Step>,
        pub omitted: usize,
    }

    /// One operation with its result.
    pub struct Step {
        pub sign: Sign,
        pub left: String,
        /// An element, or an exponent.
        pub right: String,
        pub result: String,
        /// The operation with nothing cut short, to ask for its own working.
        pub expression: String,
        /// Within a power: the exponent that this step reaches.
        pub reaches: Option<String>,
    }

    #[derive(Copy)]
    pub enum Sign {
        Plus,
        Minus,
        Times,
        Over,
        Power,
        Conjugate,
    }
}

impl Working {
    pub(super) fn new(code: &Code, speller: Speller, terms: &[Term]) -> Result<Self> {
        let (field, prime) = (speller.field, code.field.prime());
        let places = field.modulus().len() - 1;
        let overflow: Vec<u32> =
            field.modulus()[..places].iter().map(|digit| (prime - digit) % prime).collect();
        Ok(Self {
            q: field.q(),
            prime,
            places,
            modulus: polynomial_in_x(field.modulus()),
            overflow: polynomial_in_x(&overflow),
            technique: Technique::new(code, speller, terms)?,
        })
    }
}

impl Technique {
    fn new(code: &Code, speller: Speller, terms: &[Term]) -> Result<Self> {
        if terms.iter().any(Term::is_abridged) {
            return Ok(Self::Abridged);
        }
        let (mut operations, mut value) = (Vec::new(), Element::ZERO);
        for term in terms {
            let calculation = term.calculate(code)?;
            operations.extend(calculation.operations);
            value = calculation.value;
        }
        Ok(match &operations[..] {
            [] => Self::Value(speller.element(&value)),
            [(operation, result)] => Self::of_one(speller, operation, result),
            _ => {
                let step = |(operation, result): &(_, _)| Step::new(speller, operation, result);
                Self::Several(Steps::first(operations.iter().map(step), operations.len()))
            }
        })
    }

    fn of_one(speller: Speller, operation: &Operation, result: &Element) -> Self {
        let whole = Step::new(speller, operation, result);
        match operation {
            Operation::Add(a, b) => Self::Sum(whole, columns::sum(speller.field, a, b, 1)),
            Operation::Subtract(a, b) => Self::Sum(whole, columns::sum(speller.field, a, b, -1)),
            Operation::Multiply(a, b) => match columns::product(speller.field, a, b) {
                Ok(table) => Self::Product(whole, table),
                Err((shifts, folds)) => Self::LargeProduct { whole, shifts, folds },
            },
            Operation::Divide(a, b) => Self::Quotient(whole, quotient(speller, a, b, result)),
            Operation::Power(base, exponent) => Self::Power(whole, power(speller, base, exponent)),
            Operation::Conjugate(base, times) => {
                Self::Power(whole, conjugate(speller, base, times))
            }
        }
    }
}

impl Steps {
    fn first(steps: impl Iterator<Item = Step>, all: usize) -> Self {
        Self { shown: steps.take(MOST_STEPS).collect(), omitted: all.saturating_sub(MOST_STEPS) }
    }
}

impl Step {
    fn new(speller: Speller, operation: &Operation, result: &Element) -> Self {
        let both = |element: &Element| (speller.element(element), speller.field.decimal(element));
        let (sign, left, (right, exact), (before, after)) = match operation {
            Operation::Add(a, b) => (Sign::Plus, a, both(b), ("+", "")),
            Operation::Subtract(a, b) => (Sign::Minus, a, both(b), ("-", "")),
            Operation::Multiply(a, b) => (Sign::Times, a, both(b), ("*", "")),
            Operation::Divide(a, b) => (Sign::Over, a, both(b), ("/", "")),
            Operation::Power(a, e) => (Sign::Power, a, (abridged(e), e.to_string()), ("^", "")),
            Operation::Conjugate(a, i) => {
                (Sign::Conjugate, a, (abridged(i), i.to_string()), ("^[", "]"))
            }
        };
        let (left, exact_left) = both(left);
        let expression = format!("{exact_left}{before}{exact}{after}");
        Self { sign, left, right, result: speller.element(result), expression, reaches: None }
    }
}

fn abridged(number: &impl ToString) -> String {
    match number.to_string() {
        digits if digits.len() <= 12 => digits,
        digits => format!("{}…{}", &digits[..4], &digits[digits.len() - 3..]),
    }
}

/// Reads the exponent's bits from the top: each squares, and a one also multiplies by the base.
fn power(speller: Speller, base: &Element, exponent: &BigUint) -> Steps {
    let bits = (0..exponent.bits().saturating_sub(1)).rev();
    let squarings = bits.flat_map(|bit| [Some(true), exponent.bit(bit).then_some(false)]).flatten();
    let (mut value, mut reached) = (*base, BigUint::from(1u32));
    let step = |is_squaring: bool| {
        let factor = if is_squaring { value } else { *base };
        let operation = Operation::Multiply(value, factor);
        value = speller.field.multiply(&value, &factor);
        reached = if is_squaring { &reached * 2u32 } else { &reached + 1u32 };
        Step { reaches: Some(abridged(&reached)), ..Step::new(speller, &operation, &value) }
    };
    Steps::first(squarings.clone().map(step), squarings.count())
}

/// The m-th conjugate is the element again, so only `times` modulo m counts.
fn conjugate(speller: Speller, base: &Element, times: &BigInt) -> Steps {
    let (field, period) = (speller.field, BigInt::from(speller.field.degree()));
    let times = usize::try_from((times % &period + &period) % &period).unwrap_or(0);
    let q = BigUint::from(field.q());
    if times == 1 {
        return power(speller, base, &q);
    }
    let mut value = *base;
    let step = |done: usize| {
        let operation = match field.q() {
            2 => Operation::Multiply(value, value),
            _ => Operation::Power(value, q.clone()),
        };
        value = field.frobenius(&value);
        Step {
            reaches: Some(abridged(&q.pow(done as u32))),
            ..Step::new(speller, &operation, &value)
        }
    };
    Steps::first((1..=times).map(step), times)
}

/// In a field of N elements b^(N−1) = 1, so the inverse of b is b^(N−2).
fn quotient(speller: Speller, a: &Element, b: &Element, result: &Element) -> Steps {
    let field = speller.field;
    let exponent = BigUint::from(field.q()).pow(field.degree() as u32) - 2u32;
    let inverse = field.power(b, &exponent);
    let mut shown = vec![
        Step::new(speller, &Operation::Power(*b, exponent), &inverse),
        Step::new(speller, &Operation::Multiply(*b, inverse), &field.multiply(b, &inverse)),
    ];
    shown.extend(
        (*a != Element::ONE).then(|| Step::new(speller, &Operation::Multiply(*a, inverse), result)),
    );
    Steps { shown, omitted: 0 }
}
