//! The course. Each step has a small scenario of its own, so the reader's stays as it is.

mod cases;
mod states;
mod tables;
#[cfg(test)]
mod tests;

pub use states::DIAL;
pub use tables::{Tables, Trial};

use super::{Snapshot, data};
use crate::error::Result;
use crate::scenario::Scenario;
use crate::scenario::settings::Topic;

data! {
    pub struct CourseView {
        pub topic: Topic,
        /// What the reader has chosen in the step, cut to what the step has. Zero is nothing yet.
        pub pick: usize,
        pub last_pick: usize,
        /// Of the step's own scenario.
        pub snapshot: Snapshot,
        /// Empty unless the messages are few enough to list.
        pub tables: Tables,
    }
}

pub(super) struct Staged {
    pub topic: Topic,
    pub pick: usize,
    pub last_pick: usize,
    pub scenario: Scenario,
}

/// The step that a scenario has open, if any.
pub(super) fn staged(Scenario { settings, seed, .. }: &Scenario) -> Result<Option<Staged>> {
    let Some(topic) = settings.open_topic() else { return Ok(None) };
    let last_pick = states::last_pick(topic);
    let pick = last_pick.min(settings.pick as usize);
    let scenario = Scenario::parse(&states::link(topic, pick, *seed)?)?.0;
    Ok(Some(Staged { topic, pick, last_pick, scenario }))
}
