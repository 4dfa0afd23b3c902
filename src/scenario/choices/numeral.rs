//! A field element in a setting. Settings are read before the field is known.

use super::setting::Setting;
use crate::error::quote;
use crate::limits::{MAX_FIELD_BITS, MAX_S};
use crate::scenario::value::Value;
use serde::{Deserialize, Serialize};

/// Decimal digits, so a link can hold it as it is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Numeral(String);

impl Numeral {
    pub fn new(text: &str) -> Option<Self> {
        let is_decimal = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        is_decimal.then(|| Self(text.into()))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl Setting for Numeral {
    /// A guess is as long as a message, and the longest of those is an interleaved one.
    const LONGEST_LIST: usize = (MAX_FIELD_BITS * MAX_S) as usize;

    fn read(text: &str) -> Result<Self, String> {
        Self::new(text.trim()).ok_or_else(|| format!("{} is not a decimal integer", quote(text)))
    }

    fn write(&self) -> Value {
        Value::Text(self.0.clone())
    }
}
