//! Whole numbers as people and programs write them.

use super::characters::plain;
use super::expression::{Expression, Integers, brackets};
use crate::error::quote;
use crate::limits::MAX_EXPRESSION_LENGTH;
use num_bigint::BigInt;

/// The index of the first number that may have been rounded, if all those that a float or a
/// spreadsheet would change look changed. Exact numbers look so only by rare chance.
pub(crate) fn first_rounded(numbers: &[&str]) -> Option<usize> {
    let is_long = |text: &str| text.len() > 15 && text.bytes().all(|digit| digit.is_ascii_digit());
    // A float holds every number below 2^53, so those say nothing about how the others were made.
    let is_past_float = |text: &str| is_long(text) && !text.parse().is_ok_and(|n: u64| n < 1 << 53);
    // JavaScript prints at most 17 digits of a float, and pads with zeros up to 21.
    let as_javascript = |text: &str| match text.parse::<u64>() {
        Ok(value) if text.len() <= 17 => value as f64 as u64 == value || text.ends_with('0'),
        _ => text.len() <= 21 && text.bytes().skip(17).all(|digit| digit == b'0'),
    };
    // A spreadsheet keeps 15 digits.
    let as_spreadsheet = |text: &str| text[15..].bytes().all(|digit| digit == b'0');
    let first_if_all = |is_at_risk: &dyn Fn(&str) -> bool, looks_rounded: &dyn Fn(&str) -> bool| {
        let first = numbers.iter().position(|text| is_at_risk(text))?;
        numbers.iter().all(|text| !is_at_risk(text) || looks_rounded(text)).then_some(first)
    };
    first_if_all(&is_past_float, &as_javascript).or(first_if_all(&is_long, &as_spreadsheet))
}

/// The start of a refusal: the text, and the cause that it has no value.
pub(crate) fn unreadable(text: &str, cause: String) -> String {
    format!("{} cannot be read: {cause}", quote(text))
}

/// A size, an index or a seed.
pub(crate) fn read_count(text: &str) -> Result<u32, String> {
    let count =
        Expression::parse(text).and_then(|expression| match expression.evaluate(&Integers)? {
            value if value < BigInt::ZERO => Err("it is negative".into()),
            value => {
                u32::try_from(value).map_err(|_| format!("it is past the limit of {}", u32::MAX))
            }
        });
    count.map_err(|cause| unreadable(text, cause))
}

/// The q of a field, as a number or by a name such as GF(4), F_4 or 𝔽₄.
pub(crate) fn read_order(text: &str) -> Result<u32, String> {
    if text.len() > MAX_EXPRESSION_LENGTH {
        return read_count(text);
    }
    let name = plain(text).replace("mathbb", "").replace("mathbf", "").replace(' ', "");
    let name = name.replace("(F)", "F").replace("(GF)", "GF").to_ascii_uppercase();
    let size = ["GF", "FINITEFIELD", "F", "𝔽"].iter().find_map(|field| name.strip_prefix(field));
    let Some(size) = size.map(|size| size.trim_start_matches('_')) else { return read_count(text) };
    let size = brackets::group(size).filter(|(_, rest)| rest.is_empty()).map_or(size, |all| all.0);
    read_count(&size.replace(',', "^")).or_else(|_| read_count(text))
}
