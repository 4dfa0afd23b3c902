//! The request that the page waits for. Only the newest one is ever answered.

use subspace_explorer::explain::{Phase, Request};

/// The number of a job, by which an answer to an outdated request is known.
pub type Ticket = u32;
/// The phase, the steps done, and the steps in all.
pub type Progress = (Phase, u32, u32);

/// The reducer's order to the shell, which owns the worker: end the running job, start another,
/// both or neither. The reducer cannot do either itself, as it knows no browser.
#[derive(Debug, Default, PartialEq)]
pub struct Order {
    pub aborts: bool,
    pub starts: Option<(Ticket, Request)>,
}

#[derive(Default)]
pub struct Work {
    /// Of the job that was started last.
    ticket: Ticket,
    is_busy: bool,
    /// A job is left a moment to finish, since ending the worker also loses what it had built.
    waiting: Option<Request>,
    /// Past that moment, a newer request replaces the job at once, and progress is shown.
    is_overdue: bool,
    progress: Option<Progress>,
}

impl Work {
    pub fn is_busy(&self) -> bool {
        self.is_busy
    }

    pub fn progress(&self) -> Option<Progress> {
        self.is_overdue.then(|| self.progress.unwrap_or((Phase::default(), 0, 0)))
    }

    pub fn submit(&mut self, request: Request) -> Order {
        let aborts = self.is_overdue;
        if self.is_busy && !aborts {
            self.waiting = Some(request);
            return Order::default();
        }
        *self = Self { ticket: self.ticket + 1, is_busy: true, ..Self::default() };
        Order { aborts, starts: Some((self.ticket, request)) }
    }

    pub fn is_running(&self, ticket: Ticket) -> bool {
        self.is_busy && ticket == self.ticket
    }

    /// Ends the running job. Gives the request that makes its answer out of date, if any.
    pub fn finish(&mut self) -> Option<Request> {
        std::mem::replace(self, Self { ticket: self.ticket, ..Self::default() }).waiting
    }

    pub fn note_progress(&mut self, progress: Progress) {
        self.progress = self.is_busy.then_some(progress);
    }

    pub fn note_overdue(&mut self) -> Order {
        self.is_overdue = self.is_busy;
        self.waiting.take().map(|request| self.submit(request)).unwrap_or_default()
    }
}
