//! A deck: a sequence of slides, each a scenario with a title, a note and the speaker's notes.

mod slides;
mod spelling;
#[cfg(test)]
mod tests;

pub use super::model::{Deck, Slide};
pub(super) use spelling::read;
