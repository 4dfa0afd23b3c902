//! From a file's bytes to text with plain line ends.

use crate::error::{Result, require};
use crate::notation::characters::is_invisible;

/// Text in a legacy code page gets replacement characters. They do no harm in a heading, and in an
/// element they are refused, so no code page is ever guessed.
pub fn decode(bytes: &[u8]) -> Result<String> {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    // DOS ends a file with Ctrl-Z, and some writers pad with zeros.
    let text = text.trim_end_matches(['\u{1a}', '\0']);
    require!(
        !text.contains('\0'),
        "input",
        "This is not a text file in UTF-8 or UTF-16. Save a spreadsheet as CSV, and a scenario as JSON."
    );
    // A scenario may hold a person's own words, in which every character counts.
    let object = text.trim_start_matches('\u{feff}').trim();
    if object.starts_with('{') && serde_json::from_str::<serde::de::IgnoredAny>(object).is_ok() {
        return Ok(object.into());
    }
    let text = text.replace("\r\n", "\n").replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n");
    Ok(text.replace(is_invisible, ""))
}

/// Blanks the comments, so that the other lines keep their numbers.
pub fn without_remarks(text: &str) -> String {
    text.split_inclusive('\n').map(|line| if is_remark(line) { "\n" } else { line }).collect()
}

/// A comment, or a Markdown fence that has its line to itself.
pub fn is_remark(line: &str) -> bool {
    let fence_label = line.trim().strip_prefix("```");
    ["# ", "% ", "// "].iter().any(|mark| line.starts_with(mark))
        || fence_label.is_some_and(|label| label.chars().all(char::is_alphabetic))
}
