//! A code that a person has pinned, to race it against others.

use super::setting::Setting;
use crate::scenario::value::Value;
use serde::{Deserialize, Serialize};

/// The keys of a code, spelt so that they are one value of a link: `code:kk;m:8;points:1/2/4`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pin(pub(in crate::scenario) String);

/// `pins::settle` checks the text, as that takes the reader of a whole scenario.
impl Setting for Pin {
    fn read(text: &str) -> Result<Self, String> {
        Ok(Self(text.trim().into()))
    }

    fn write(&self) -> Value {
        Value::Text(self.0.clone())
    }
}
