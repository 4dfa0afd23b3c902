//! Everything that can happen to the page.

use super::draft::Revision;
use super::moves::{Move, Outline};
use super::trials::Batch;
use super::work::{Progress, Ticket};
use subspace_explorer::explain::{Answer, Deck, Family, Letter, Query, Refusal, Scenario, Target};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialog {
    Share,
    Import,
    Keys,
    Slides,
    /// The open deck as pages, in place of the whole page.
    Printout,
}

pub type Change = Box<dyn FnOnce(&mut Scenario)>;
pub type Reply = Box<dyn FnOnce(Answer)>;

pub enum Action {
    Change(Change),
    Replace(Box<Scenario>),
    SetFamily(Family),
    SetLetter(Letter, u32),
    StepLetter(Letter, bool),
    /// Drops the numbers that wait, or takes the nearest valid code in their place.
    EndWish {
        takes_offer: bool,
    },
    /// Shows the scenario that the worker makes of a link, a file or a sink.
    Load(Query),
    /// Puts a file or a text into the Open dialog, to be looked over.
    Review(Vec<u8>),
    /// The address changed, and asks for this state if for any.
    Navigated(Option<String>),
    Undo,
    Redo,
    Move(Move),
    TogglePlay,
    Present(bool),
    /// Presents, and opens the speaker's view in a second window.
    Speak,
    Revise(Revision),
    Inspect(Target),
    /// A question about the scenario that changes nothing on the page.
    Ask(Query, Reply),
    Refuse(Refusal),
    Dismiss,
    Cancel,
    CancelTrials,
    RestartTrials,
    ShowDialog(Option<Dialog>),
    /// Whether the page is now dark.
    Theme(bool),

    Answered(Ticket, Answer),
    Inspected(Answer),
    /// The answer to a batch of trials, and the milliseconds since their run began.
    Tallied(Batch, Answer, f64),
    Outlined(Outline),
    /// The draft that the browser has kept.
    Restored(Deck),
    /// Whether the browser kept the draft.
    DraftKept(bool),
    Progressed(Progress),
    /// The running job has taken long enough to be replaced, or to be shown.
    Overdue(Ticket),
    /// Time for the next step of a stage that plays.
    Tick,
    /// Something that the page was busy with is done, and there is nothing new to draw.
    Settled,
}

impl Action {
    pub fn change(change: impl FnOnce(&mut Scenario) + 'static) -> Self {
        Self::Change(Box::new(change))
    }

    pub fn open(link: impl Into<String>) -> Self {
        Self::Load(Query::Open(link.into()))
    }

    pub fn refuse(key: &str, cause: impl Into<String>) -> Self {
        Self::Refuse(Refusal::new(key, cause))
    }

    /// Whether it only asks about the state, so that two windows can each do it for themselves.
    pub fn is_question(&self) -> bool {
        matches!(self, Self::Inspect(_) | Self::Ask(..) | Self::Settled)
    }

    /// False for an action whose result is drawn once, when the worker has answered.
    pub fn is_drawn_at_once(&self) -> bool {
        !matches!(
            self,
            Self::Change(_)
                | Self::Move(_)
                | Self::Outlined(_)
                | Self::Inspect(_)
                | Self::Ask(..)
                | Self::Overdue(_)
                | Self::Tick
                | Self::Settled
        )
    }
}
