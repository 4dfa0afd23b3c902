//! Decodes the edit that the reader points at before it is made, so that making it waits for nothing.

use crate::browser::client::Client;
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use subspace_explorer::explain::{Answer, Request};

/// Long enough to pass over the cells that a pointer only crosses, and for a frame to be painted.
const REST_MS: u32 = 40;
/// A guess is not worth more of the processor than this.
const PATIENCE_MS: u32 = 500;

#[derive(Default)]
pub struct Foresight {
    /// A worker of its own, so that a wrong guess never holds up what the reader did ask for.
    client: Client,
    resting: Option<Timeout>,
    ready: Rc<RefCell<Option<(Request, Answer)>>>,
}

impl Foresight {
    pub fn prepare(&mut self, request: Request) {
        if self.ready.borrow().as_ref().is_some_and(|(guess, _)| *guess == request) {
            self.resting = None;
            return;
        }
        let (client, ready) = (self.client.clone(), self.ready.clone());
        self.resting = Some(Timeout::new(REST_MS, move || {
            let for_deadline = client.clone();
            let deadline = Timeout::new(PATIENCE_MS, move || for_deadline.abort());
            client.ask(&request.clone(), move |answer| {
                drop(deadline);
                if matches!(answer, Answer::Shown(_)) {
                    ready.replace(Some((request, answer)));
                }
            });
        }));
    }

    /// The answer to exactly this request, if that was the guess.
    pub fn take(&mut self, request: &Request) -> Option<Answer> {
        self.resting = None;
        self.ready.take().filter(|(guess, _)| guess == request).map(|(_, answer)| answer)
    }
}
