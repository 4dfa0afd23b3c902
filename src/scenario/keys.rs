//! The names that the format knows.

use super::model::Settings;
use crate::code::Letter;
use crate::keyword::Keyword;
use crate::limits::MAX_RECEIVED_ELEMENTS;

/// The version of the format, which the key `v` gives.
pub const VERSION: u32 = 1;
/// Those that are neither a letter of the code nor a setting.
const KEYS: [&str; 14] = [
    "v",
    "code",
    "block",
    "windows",
    "modulus",
    "gamma",
    "points",
    "seed",
    "message",
    "received",
    "edits",
    "interpolation",
    "decoder",
    "deck",
];

/// The format's spelling of a key, whatever its case.
pub(crate) fn known_key(key: &str) -> Option<&'static str> {
    let letters = Letter::ALL.iter().map(|letter| letter.word());
    let mut keys = KEYS.into_iter().chain(letters).chain(Settings::KEYS.iter().copied());
    keys.find(|known| known.eq_ignore_ascii_case(key.trim()))
}

/// The cause for which both JSON and links refuse a list before it is split.
pub(super) fn too_many_elements() -> String {
    format!("the elements are past the limit of {MAX_RECEIVED_ELEMENTS}")
}
