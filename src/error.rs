use serde::{Deserialize, Serialize};
use std::fmt;

/// A refusal: what is wrong, and which scenario key is at fault.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Error {
    #[serde(rename = "error")]
    message: String,
    field: String,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(field: &str, message: impl Into<String>) -> Self {
        Self { message: message.into(), field: field.into() }
    }

    /// The scenario key at fault, or `link`, `json` or `input` when the text as a whole is.
    /// An argument that is no key has its own name, such as `element`.
    pub fn field(&self) -> &str {
        &self.field
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Returns a refusal that names `$field` unless the condition holds.
macro_rules! require {
    ($condition:expr, $field:expr, $($message:tt)+) => {
        if !$condition {
            return Err($crate::error::Error::new($field, format!($($message)+)));
        }
    };
}
pub(crate) use require;

/// Quotes a user's text in a message, cut to a readable length.
pub(crate) fn quote(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}
