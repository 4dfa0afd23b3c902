//! A number or a field's size that is written out, with no arithmetic in it.

use crate::error::quote;
use crate::field::prime_power;
use crate::limits::{MAX_FIELD_BITS, MAX_Q};
use num_bigint::BigUint;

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

/// The p and d of a field's size, written as 16, 2^4, 2**4 or GAP's 2,4.
pub(crate) fn read_size(text: &str) -> Option<(u32, u32)> {
    let (base, exponent) = text.split_once([',', '^', '*']).unwrap_or((text, "1"));
    let number = |text: &str| text.trim_matches([' ', '*', '{', '}']).parse::<u32>().ok();
    let (prime, degree) = prime_power(number(base).filter(|&base| base <= MAX_Q)?)?;
    let degree = degree.checked_mul(number(exponent)?)?;
    (1..=MAX_FIELD_BITS).contains(&degree).then_some((prime, degree))
}
