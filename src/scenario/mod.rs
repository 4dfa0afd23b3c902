//! The scenario: its links, JSON, decks and reports. `docs/formats.md` specifies the formats.
//!
//! `link` and `json` turn a text into keys and values, `read` makes the `model` of those, and
//! `instance` builds its code and word. `entries` is the way back to keys and values.

#[doc(hidden)]
mod choices;
#[doc(hidden)]
pub mod deck;
mod edits;
mod entries;
pub(crate) mod erased;
mod free_text;
mod instance;
mod json;
mod keys;
mod lecture;
pub(crate) mod lineup;
pub mod link;
mod message;
#[doc(hidden)]
mod model;
mod packed;
mod parse;
mod pins;
mod read;
mod report;
#[cfg(test)]
pub(crate) mod tests;
mod value;

pub(crate) use instance::Instance;
pub(crate) use keys::known_key;
pub use model::Scenario;
pub(crate) use parse::check_size;
#[cfg(any(test, feature = "explain"))]
pub(crate) use read::elements;
pub(crate) use report::Run;
pub use report::{Clock, Report, run, run_with_clock};
pub(crate) use value::{Entries, Value};

/// The keys of a scenario that choose what is shown, and change no result.
#[doc(hidden)]
pub mod settings {
    pub use super::choices::*;
    pub use super::model::Settings;
}
