//! From a link or JSON to a scenario, with its deck and its pins.

use super::model::Scenario;
use super::{deck, json, link, pins, read};
use crate::error::{Result, require_within_limit};
use crate::limits::MAX_INPUT_BYTES;
use crate::notation::characters::is_invisible;

pub(crate) fn check_size(bytes: usize) -> Result<()> {
    require_within_limit!(
        bytes <= MAX_INPUT_BYTES,
        "input",
        "The input has {bytes} bytes, past the limit of 8 MB."
    );
    Ok(())
}

#[doc(hidden)]
impl Scenario {
    /// Reads JSON or a link. Also gives warnings about what was passed over.
    pub fn parse(text: &str) -> Result<(Self, Vec<String>)> {
        check_size(text.len())?;
        let text = text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c));
        let entries =
            if text.starts_with('{') { json::entries(text)? } else { link::entries(text)? };
        let (mut scenario, warnings) = read::scenario(entries, deck::read)?;
        pins::settle(&mut scenario)?;
        Ok((scenario, warnings))
    }
}
