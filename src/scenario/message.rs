//! A message as it is written: its symbols, or each of its polynomials.

use crate::algebra::Row;
use crate::code::Code;
use crate::notation::element;
use crate::notation::element::linearized::Written;

/// The polynomials, if there are so many texts and each is one.
fn polynomials(
    texts: &[String],
    count: usize,
    q: u32,
    k: usize,
) -> Option<Result<Vec<Written>, String>> {
    let texts = Some(texts).filter(|texts| texts.len() == count)?;
    let parsed: Vec<_> =
        texts.iter().map(|text| Written::parse(text, q, k > 1)).collect::<Option<_>>()?;
    Some(parsed.into_iter().collect())
}

/// The least k that has room for the texts, if they are `count` polynomials.
pub fn least_k(texts: &[String], count: usize, q: u32) -> Option<usize> {
    polynomials(texts, count, q, 1)?.ok()?.iter().map(Written::length).max()
}

pub fn read(code: &Code, texts: &[String]) -> Result<Row, String> {
    let parameters = &code.parameters;
    let Some(polynomials) =
        polynomials(texts, parameters.polynomials(), parameters.q(), parameters.k())
    else {
        return texts
            .iter()
            .map(|text| element::read(&code.field, Some(&code.gamma), text))
            .collect();
    };
    let mut coefficients = Row::new();
    for polynomial in polynomials? {
        coefficients.extend(polynomial.coefficients(code)?);
    }
    let Some(subcode) = &code.subcode else { return Ok(coefficients) };
    let message = subcode.message(&coefficients);
    if subcode.coefficients(&code.field, &message) != coefficients {
        return Err("the polynomial is not in this subcode, as its check symbols are wrong".into());
    }
    Ok(message)
}
