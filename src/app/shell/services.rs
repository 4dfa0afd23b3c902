//! Carries out the state's effects: workers, timers, the address bar and the API.

use super::drafts::Drafts;
use crate::browser::address::Address;
use crate::browser::api::{self, OnScreen};
use crate::browser::client::Client;
use crate::browser::{self, now, speaker};
use crate::state::{Action, Effect, State};
use crate::widgets::Sender;
use gloo_timers::callback::Timeout;
use subspace_explorer::explain::settings::Mode;
use subspace_explorer::explain::{Answer, Request};

/// How long a job may run before it is overdue.
const PATIENCE_MS: u32 = 180;
const NO_WINDOW: &str =
    "The browser did not open the speaker’s window. Allow this page’s pop-ups, and try again.";

#[derive(Default)]
pub struct Services {
    send: Sender,
    worker: Client,
    patience: Option<Timeout>,
    player: Option<Timeout>,
    trial_workers: Vec<Client>,
    trials_began: f64,
    address: Address,
    drafts: Drafts,
    on_screen: Option<OnScreen>,
    /// Whether the state is not the page's own, and so must leave the window alone.
    is_aside: bool,
}

impl Services {
    pub fn new(send: &Sender) -> Self {
        let worker = Client::new(send.reform(Action::Progressed));
        Self { send: send.clone(), worker, drafts: Drafts::new(send), ..Self::default() }
    }

    pub fn aside(send: &Sender) -> Self {
        Self { send: send.clone(), is_aside: true, ..Self::default() }
    }

    pub fn is_busy(&self) -> bool {
        !self.worker.is_idle()
            || self.drafts.is_busy()
            || self.address.is_due()
            || browser::Busy::is_held()
    }

    pub fn perform(&mut self, effect: Effect, state: &State) {
        let send = self.send.clone();
        match effect {
            Effect::Start(ticket, request) => {
                self.patience = Some(self.after(PATIENCE_MS, Action::Overdue(ticket)));
                self.ask(&request, move |answer| Action::Answered(ticket, answer));
            }
            Effect::Abort => self.worker.abort(),
            Effect::Ask(request, reply) => self.ask(&request, |answer| {
                reply(answer);
                Action::Settled
            }),
            Effect::Inspect(request) => self.ask(&request, Action::Inspected),
            Effect::ScheduleTick(pause) => self.player = Some(self.after(pause, Action::Tick)),
            Effect::StopTrials => (self.trial_workers, self.trials_began) = (Vec::new(), now()),
            Effect::RunTrials(batch, request) => {
                let (workers, began) = (&mut self.trial_workers, self.trials_began);
                workers.resize_with(workers.len().max(batch.worker + 1), Client::default);
                workers[batch.worker].ask(&request, move |answer| {
                    send.emit(Action::Tallied(batch, answer, now() - began));
                });
            }
            _ if self.is_aside => (),
            Effect::BeginAddress(link) => self.address.begin(&link),
            Effect::WriteAddress(link) => {
                self.address.write(&link, move || send.emit(Action::Settled));
            }
            Effect::KeepAddress => self.address.keep_entry(),
            Effect::Publish => self.publish(state),
            Effect::FullScreen(is_on) => browser::set_full_screen(is_on),
            Effect::OpenSpeakerView if speaker::open() => (),
            Effect::OpenSpeakerView => send.emit(Action::refuse("window", NO_WINDOW)),
            Effect::ScrollToTop => browser::window().scroll_to_with_x_and_y(0.0, 0.0),
            Effect::KeepDraft => send.emit(Action::DraftKept(self.drafts.save(&state.draft.deck))),
            // Only the root component can draw a view to see its figures.
            Effect::Outline => (),
        }
    }

    fn ask(&self, request: &Request, action: impl FnOnce(Answer) -> Action + 'static) {
        let send = self.send.clone();
        self.worker.ask(request, move |answer| send.emit(action(answer)));
    }

    fn after(&self, milliseconds: u32, action: Action) -> Timeout {
        let send = self.send.clone();
        Timeout::new(milliseconds, move || send.emit(action))
    }

    fn publish(&mut self, state: &State) {
        if let Some(shown) = &state.shown {
            let on_screen = self.on_screen.get_or_insert_with(|| {
                _ = browser::document().get_element_by_id("splash").map(|splash| splash.remove());
                api::install()
            });
            on_screen.replace((shown.scenario.clone(), shown.link.clone()));
            speaker::show(&shown.link, shown.scenario.settings.mode == Mode::Present);
        }
    }
}
