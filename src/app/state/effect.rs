//! What the state asks of the browser. The shell carries these out, and reports back in actions.

use super::action::Reply;
use super::trials::Batch;
use super::work::Ticket;
use subspace_explorer::explain::Request;

pub enum Effect {
    /// Answered by `Answered`, and by `Overdue` first if that takes long.
    Start(Ticket, Request),
    /// Ends the worker, with all that waits for it.
    Abort,
    Ask(Request, Reply),
    /// Answered by `Inspected`.
    Inspect(Request),
    /// Answered by `Outlined`, with the figures of the snapshot that is shown.
    Outline,
    /// Answered by `Tick` after so many milliseconds.
    ScheduleTick(u32),
    /// Ends the workers of an experiment.
    StopTrials,
    /// Answered by `Tallied`.
    RunTrials(Batch, Request),
    /// Gives an address without a state its first link.
    BeginAddress(String),
    WriteAddress(String),
    /// Makes the next write a new history entry, so that Back returns to the address as it is.
    KeepAddress,
    /// Tells programs of the snapshot that is shown.
    Publish,
    FullScreen(bool),
    OpenSpeakerView,
    ScrollToTop,
    /// Answered by `DraftKept`.
    KeepDraft,
}
