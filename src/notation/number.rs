//! Whole numbers as people and programs write them.

use super::expression::{Expression, Ring, brackets, plain};
use crate::error::quote;
use crate::field::prime_power;
use crate::limits::{MAX_EXPRESSION_LENGTH, MAX_FIELD_BITS, MAX_Q};
use num_bigint::{BigInt, BigUint};

/// No number with a meaning here is longer than a few fields' sizes.
const MOST_BITS: u64 = 4_096;

/// Characters that editors and chat programs slip into text.
pub(crate) fn is_invisible(character: char) -> bool {
    matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
}

/// The value of a decimal, `0x`, `0b` or `0o` literal, or of a float that is plainly whole.
pub(crate) fn read_literal(literal: &str) -> Result<BigUint, String> {
    let digits = literal.replace('_', "").to_ascii_lowercase();
    let (digits, radix) = match digits.split_at_checked(2) {
        Some(("0x", rest)) => (rest.into(), 16),
        Some(("0b", rest)) => (rest.into(), 2),
        Some(("0o", rest)) => (rest.into(), 8),
        _ if digits.contains(['.', 'e']) => (whole_float(&digits)?, 10),
        _ => {
            let looks_binary = digits.starts_with('0') && digits.bytes().all(|digit| digit <= b'1');
            if looks_binary && digits.trim_start_matches('0').len() > 1 {
                return Err(
                    "it could be decimal or binary; drop the leading zeros, or begin with 0b"
                        .into(),
                );
            }
            (digits, 10)
        }
    };
    BigUint::parse_bytes(digits.as_bytes(), radix)
        .ok_or_else(|| format!("{} is not a number", quote(literal)))
}

/// The digits of `11.0` or NumPy's `1.100e+01`, if the text shows every one of them.
fn whole_float(text: &str) -> Result<String, String> {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    if fraction.len() == 3 && !text.contains('e') && whole != "0" && whole.len() <= 3 {
        return Err("the point could mark thousands or decimals; leave it out".into());
    }
    let rounded = || {
        "it has been rounded to a floating-point number; write out all its digits, as text"
            .to_string()
    };
    let not_whole = || "it is not a whole number".to_string();
    let exponent =
        if exponent.trim_matches(['-', '0']).is_empty() { Ok(0) } else { exponent.parse() };
    let (shifted, rest) =
        fraction.split_at_checked(exponent.map_err(|_| not_whole())?).ok_or_else(rounded)?;
    let digits = format!("{whole}{shifted}");
    match digits.parse::<u64>() {
        Ok(value) if value < 1 << 53 && rest.bytes().all(|digit| digit == b'0') => Ok(digits),
        Ok(value) if value < 1 << 53 => Err(not_whole()),
        _ => Err(rounded()),
    }
}

/// The index of the first long number, if all long ones look as JavaScript prints a float or as a
/// spreadsheet cuts a number to 15 digits. Exact numbers look so only by rare chance.
pub(crate) fn first_rounded(numbers: &[&str]) -> Option<usize> {
    let is_long = |text: &str| text.len() > 15 && text.bytes().all(|digit| digit.is_ascii_digit());
    // JavaScript prints at most 17 digits of a float, and pads with zeros up to 21.
    let as_javascript = |text: &str| match text.parse::<u64>() {
        Ok(value) if text.len() <= 17 => {
            value >= 1 << 53 && (value as f64 as u64 == value || text.ends_with('0'))
        }
        _ => text.len() <= 21 && text[17..].bytes().all(|digit| digit == b'0'),
    };
    let as_spreadsheet = |text: &str| text[15..].bytes().all(|digit| digit == b'0');
    let mut long = numbers.iter().filter(|text| is_long(text));
    let all_rounded =
        long.clone().all(|text| as_spreadsheet(text)) || long.all(|text| as_javascript(text));
    numbers.iter().position(|text| is_long(text)).filter(|_| all_rounded)
}

/// Integer arithmetic, for spellings such as 2^8.
pub(crate) struct Integers;

fn bounded(value: BigInt) -> Result<BigInt, String> {
    if value.bits() > MOST_BITS { Err(too_large()) } else { Ok(value) }
}

fn too_large() -> String {
    "it is far past every limit".into()
}

impl Ring for Integers {
    type Value = BigInt;

    fn number(&self, number: &BigUint) -> Result<BigInt, String> {
        bounded(number.clone().into())
    }

    fn symbol(&self, _: &str) -> Result<BigInt, String> {
        Err("a whole number is needed".into())
    }

    fn negate(&self, value: BigInt) -> BigInt {
        -value
    }

    fn add(&self, a: BigInt, b: BigInt) -> BigInt {
        a + b
    }

    fn multiply(&self, a: BigInt, b: BigInt) -> Result<BigInt, String> {
        bounded(a * b)
    }

    fn power(&self, base: BigInt, exponent: &BigInt) -> Result<BigInt, String> {
        if *exponent < BigInt::ZERO {
            return Err("it is not a whole number".into());
        }
        let fits = |&exponent: &u32| base.bits() * u64::from(exponent) <= 2 * MOST_BITS;
        bounded(base.pow(u32::try_from(exponent).ok().filter(fits).ok_or_else(too_large)?))
    }
}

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

/// The p and d of a field's size, written as 16, 2^4, 2**4 or GAP's 2,4.
pub(crate) fn read_size(text: &str) -> Option<(u32, u32)> {
    let (base, exponent) = text.split_once([',', '^', '*']).unwrap_or((text, "1"));
    let number = |text: &str| text.trim_matches([' ', '*', '{', '}']).parse::<u32>().ok();
    let (prime, degree) = prime_power(number(base).filter(|&base| base <= MAX_Q)?)?;
    let degree = degree.checked_mul(number(exponent)?)?;
    (1..=MAX_FIELD_BITS).contains(&degree).then_some((prime, degree))
}
