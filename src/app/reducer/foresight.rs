//! Decodes the edit that the reader points at before it is made, so that making it waits for nothing.

use crate::browser::client::Client;
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use subspace_explorer::explain::{Answer, Query, Request, Scenario, Snapshot};

/// Long enough to pass over the cells that a pointer only crosses, and for a frame to be painted.
const REST_MS: u32 = 40;
/// A guess is not worth more of the processor than this.
const PATIENCE_MS: u32 = 500;

#[derive(Default)]
pub struct Foresight {
    /// A worker of its own, so that a wrong guess never holds up what the reader did ask for.
    client: Client,
    resting: Option<Timeout>,
    ready: Rc<RefCell<Option<(Scenario, Snapshot)>>>,
}

impl Foresight {
    pub fn prepare(&mut self, scenario: Scenario) {
        let (client, ready) = (self.client.clone(), self.ready.clone());
        self.resting = Some(Timeout::new(REST_MS, move || {
            let for_deadline = client.clone();
            let deadline = Timeout::new(PATIENCE_MS, move || for_deadline.abort());
            let request = Request { scenario, query: Query::Show };
            client.ask(&request.clone(), move |answer| {
                drop(deadline);
                if let Answer::Shown(snapshot) = answer {
                    ready.replace(Some((request.scenario, *snapshot)));
                }
            });
        }));
    }

    /// The snapshot of exactly this scenario, if that was the guess.
    pub fn take(&mut self, wanted: &Scenario) -> Option<Snapshot> {
        self.resting = None;
        self.ready.take().filter(|(guess, _)| guess == wanted).map(|(_, snapshot)| snapshot)
    }
}
