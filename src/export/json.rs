//! JSON as a file that people can read.

use serde::Serialize;

pub fn write(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).unwrap_or_default() + "\n"
}
