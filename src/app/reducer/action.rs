//! Everything that can happen to the page.

use super::Move;
use crate::browser::client::Progress;
use subspace_explorer::explain::{Answer, Letter, Query, Refusal, Scenario, Target};

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Share,
    Import,
    Keys,
}

pub type Change = Box<dyn FnOnce(&mut Scenario)>;

pub enum Action {
    Change(Change),
    /// Tells of a change that is likely to come next.
    Foresee(Change),
    Replace(Box<Scenario>),
    SetLetter(Letter, u32),
    StepLetter(Letter, bool),
    /// Shows the scenario that the worker makes of a link, a file or a sink.
    Load(Query),
    LoadFile(web_sys::File),
    Navigated,
    Undo,
    Redo,
    Move(Move),
    TogglePlay,
    Present(bool),
    Inspect(Target),
    Ask(Query, Box<dyn FnOnce(Answer)>),
    Refuse(Refusal),
    Dismiss,
    Cancel,
    ShowDialog(Option<Dialog>),
    /// The reader's choice of dark, or `None` when the system's has changed.
    Theme(Option<bool>),

    Answered(u32, Answer),
    Inspected(Answer),
    /// Something that the page was busy with is done, and there is nothing new to draw.
    Settled,
    Progressed(Progress),
    /// The running job has taken long enough to be replaced, or to be shown.
    Overdue,
    /// The frame is drawn, and the view may follow.
    Framed,
    Tick,
}
