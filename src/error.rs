use serde::{Deserialize, Serialize};
use std::fmt;

/// A refusal: what is wrong, and which scenario key is at fault.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Error {
    #[serde(rename = "error")]
    message: String,
    field: String,
    #[serde(skip)]
    is_limit: bool,
}

/// What kind of thing was refused, for a program to match on.
///
/// ```
/// use subspace_explorer::{Code, ErrorKind, Parameters};
///
/// let kind = |m, k| Code::new(Parameters::gabidulin(2, m, 4, k)).unwrap_err().kind();
/// assert_eq!((kind(4, 5), kind(513, 2)), (ErrorKind::Parameters, ErrorKind::Limit));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The family, its numbers, its block or its windows define no code, or none for this word.
    Parameters,
    /// The modulus defines no field of the code's size.
    Modulus,
    /// γ or the evaluation points do not suit the code.
    Points,
    /// An element is unreadable or outside the field, or an operation on it is undefined.
    Element,
    /// The symbols are no message of the code.
    Message,
    /// The rows are no word of the code.
    Word,
    /// The damage or the edit cannot be done to a word of the code.
    Damage,
    /// The code, the word or the memory to decode it is past a limit of this library.
    Limit,
    /// Any other input, such as text that is no scenario, or a value that a key cannot have.
    Input,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(field: &str, message: impl Into<String>) -> Self {
        Self { message: message.into(), field: field.into(), is_limit: false }
    }

    pub(crate) fn limit(field: &str, message: String) -> Self {
        Self { is_limit: true, ..Self::new(field, message) }
    }

    /// What kind of thing was refused. [`field`](Self::field) tells which one.
    pub fn kind(&self) -> ErrorKind {
        match &*self.field {
            _ if self.is_limit => ErrorKind::Limit,
            "code" | "q" | "m" | "n" | "k" | "s" | "h" | "L" | "c" | "block" | "windows" => {
                ErrorKind::Parameters
            }
            "modulus" => ErrorKind::Modulus,
            "gamma" | "points" => ErrorKind::Points,
            "element" => ErrorKind::Element,
            "message" => ErrorKind::Message,
            "received" | "sent" | "error" | "rows" => ErrorKind::Word,
            "edits" | "damage" => ErrorKind::Damage,
            _ => ErrorKind::Input,
        }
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

/// The same for input that makes sense, and is only too large.
macro_rules! require_within_limit {
    ($condition:expr, $field:expr, $($message:tt)+) => {
        if !$condition {
            return Err($crate::error::Error::limit($field, format!($($message)+)));
        }
    };
}
pub(crate) use require_within_limit;

/// Quotes a user's text in a message, cut to a readable length.
pub(crate) fn quote(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}
