//! The request that the page waits for. Only the newest one is ever answered.

use super::Action;
use super::foresight::Foresight;
use crate::browser::client::{Client, Progress};
use gloo_timers::callback::Timeout;
use subspace_explorer::explain::{Answer, Phase, Request};
use yew::Callback;

/// A job is left this long to finish, since ending the worker also loses what it had built. Past
/// it, a newer request replaces the job at once, and progress is shown.
const PATIENCE_MS: u32 = 180;
const MOST_FAILURES: u32 = 3;

#[derive(Default)]
pub struct Work {
    client: Client,
    foresight: Foresight,
    send: Callback<Action>,
    /// The number of the job that was started last.
    ticket: u32,
    /// Set while a job runs.
    timer: Option<Timeout>,
    waiting: Option<Request>,
    is_overdue: bool,
    progress: Option<Progress>,
    failures: u32,
}

impl Work {
    pub fn new(send: &Callback<Action>) -> Self {
        Self {
            client: Client::new(send.reform(Action::Progressed)),
            send: send.clone(),
            ..Self::default()
        }
    }

    pub fn is_busy(&self) -> bool {
        self.timer.is_some()
    }

    pub fn is_idle(&self) -> bool {
        !self.is_busy() && self.client.is_idle()
    }

    pub fn progress(&self) -> Option<Progress> {
        self.is_overdue.then(|| self.progress.unwrap_or((Phase::default(), 0, 0)))
    }

    /// Counts a failure to show anything at all, and tells when trying again is futile.
    pub fn has_given_up(&mut self) -> bool {
        self.failures += 1;
        self.failures > MOST_FAILURES
    }

    pub fn submit(&mut self, request: Request) {
        if self.is_overdue {
            self.cancel();
        }
        if self.is_busy() {
            self.waiting = Some(request);
            return;
        }
        self.ticket += 1;
        let (ticket, for_answer, for_timer) = (self.ticket, self.send.clone(), self.send.clone());
        self.timer = Some(Timeout::new(PATIENCE_MS, move || for_timer.emit(Action::Overdue)));
        let reply = move |answer| for_answer.emit(Action::Answered(ticket, answer));
        match self.foresight.take(&request) {
            Some(answer) => reply(answer),
            None => self.client.ask(&request, reply),
        }
    }

    /// Gets ready for a request that is likely to be submitted next.
    pub fn foresee(&mut self, request: Request) {
        self.foresight.prepare(request);
    }

    /// A question that changes nothing on the page.
    pub fn ask_aside(&self, request: &Request, reply: Box<dyn FnOnce(Answer)>) {
        let send = self.send.clone();
        self.client.ask(request, move |answer| {
            reply(answer);
            send.emit(Action::Settled);
        });
    }

    /// Whether the answer with this ticket is the one awaited. If a newer request waits, it starts.
    pub fn finish(&mut self, ticket: u32) -> bool {
        if ticket != self.ticket || !self.is_busy() {
            return false;
        }
        (self.timer, self.is_overdue, self.progress) = (None, false, None);
        self.waiting.take().map(|request| self.submit(request)).is_none()
    }

    pub fn cancel(&mut self) {
        self.client.abort();
        (self.timer, self.waiting, self.is_overdue, self.progress) = (None, None, false, None);
    }

    pub fn note_progress(&mut self, progress: Progress) {
        self.progress = self.is_busy().then_some(progress);
    }

    pub fn note_overdue(&mut self) {
        self.is_overdue = self.is_busy();
        if let Some(request) = self.waiting.take() {
            self.submit(request);
        }
    }
}
