//! Lifting (section II-B): a Gabidulin word as a subspace, and Koetter and Kschischang's decoder.
//!
//! Putting each point α_i in front of its row makes the rows independent whatever the error is.
//! An error of rank t then trades t dimensions of the codeword for t others.

use super::Decoder;
use crate::algebra::{Linearized, Row};
use crate::code::Code;
use crate::error::Result;
use crate::field::Element;

/// The Koetter–Kschischang code that a Gabidulin code lifts to.
pub(crate) fn lifted_code(gabidulin: &Code) -> Code {
    let mut code = gabidulin.clone();
    code.parameters = code.parameters.lifted();
    code
}

pub(crate) fn lift(gabidulin: &Code, word: &[Row]) -> Vec<Row> {
    gabidulin.interpolation_points(word)
}

/// The classical decoder: Q_0 + Q_1 ∘ f = 0, so f is a quotient. `None` if it is no message.
pub(crate) fn decode_by_division(code: &Code, word: &[Row]) -> Result<Option<Row>> {
    let (field, k) = (&*code.field, code.parameters.k());
    let solved = Decoder::default().solve(code, word, &mut |_, _, _| ())?;
    let parts = &solved.generators[0].0;
    let dividend =
        Linearized(parts[0].0.iter().map(|coefficient| field.negate(coefficient)).collect());
    let division = dividend.divide(field, &parts[1]);
    let exact =
        division.filter(|(quotient, rest)| rest.degree().is_none() && quotient.degree() < Some(k));
    Ok(exact.map(|(Linearized(mut message), _)| {
        message.resize(k, Element::ZERO);
        message
    }))
}
