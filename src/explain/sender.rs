//! A word from outside, whose sender nobody knows.
//!
//! A report measures it against the seeded message, as it always has. The page puts the open
//! member of the list in that message's place.

use super::list;
use crate::channel::Edit;
use crate::scenario::settings::{Stage, View};
use crate::scenario::{Run, Scenario};

impl Scenario {
    /// False for a given word with no given message. Exact damage starts again from the codeword,
    /// and two views send a word of their own.
    #[doc(hidden)]
    pub fn has_sender(&self) -> bool {
        self.received.is_none()
            || self.message.is_some()
            || self.edits.iter().any(|edit| matches!(edit, Edit::Damage { .. }))
            || matches!(self.settings.view, View::Start | View::Network)
    }
}

/// Takes the open candidate as if it had been sent. True if that changed the message.
pub(super) fn assume_open_candidate(run: &mut Run) -> bool {
    run.instance.is_unexplained = run.decoding.members().next().is_none();
    let settings = &run.instance.scenario.settings;
    let step = if settings.stage == Stage::List { settings.step } else { 0 };
    let open = |step| list::open_message(run, step, settings.candidate);
    let Some(message) = open(step).or_else(|| open(0)).filter(|it| *it != run.instance.message)
    else {
        return false;
    };
    let (code, solved) = (&run.instance.code, &run.decoding.solved);
    run.damage = code.measure(&message, &solved.system.rows);
    run.recovered = true;
    (run.instance.codeword, run.instance.message) = (code.codeword(&message), message);
    true
}
