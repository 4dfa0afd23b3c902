//! The root component: it feeds actions to the state, and its effects to the browser.

use super::machine::Machine;
use super::services::Services;
use super::{events, lesson, page, printout, speaker_view, status};
use crate::browser::{self, address, now, speaker, theme};
use crate::state::keys::Stepping;
use crate::state::{Action, Dialog, State};
use crate::views::learn;
use crate::widgets::Sender;
use gloo_events::EventListener;
use std::cell::Cell;
use std::rc::Rc;
use yew::prelude::*;

const MOST_TRIAL_WORKERS: usize = 4;
const TRIALS_REDRAW_MS: f64 = 100.0;

pub struct App {
    machine: Machine,
    /// For the key listener, which must decide at once whether a key is the page's.
    stepping: Rc<Cell<Stepping>>,
    drawn_at: f64,
    is_drawing: bool,
    _listeners: Vec<EventListener>,
}

impl App {
    /// A component may begin work of its own as it is drawn, so the mark stays until then.
    fn mark_busy(&self) {
        let is_busy = self.machine.state.is_busy() || self.machine.services.is_busy();
        if is_busy || !self.is_drawing {
            browser::mark_busy(is_busy);
        }
    }
}

impl Component for App {
    type Message = Action;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        // What a click in the other window did to the state arrives as a link.
        let is_own = |action: &Action| action.is_question() || !speaker::is_replaying();
        let send =
            Sender::new(context.link().batch_callback(move |action| Some(action).filter(is_own)));
        send.emit(Action::Theme(theme::restore()));
        send.emit(Action::Navigated(address::requested()));
        let follower = send.clone();
        speaker::follow(move |link| follower.emit(Action::open(link)));
        let cores = browser::window().navigator().hardware_concurrency() as usize;
        let stepping = Rc::default();
        let mut state = State::new(learn::starting_link, cores.clamp(1, MOST_TRIAL_WORKERS));
        state.projector.has_full_screen =
            browser::document().fullscreen_enabled() && !speaker::is_speaker();
        Self {
            _listeners: events::listen(&send, &stepping),
            machine: Machine { state, services: Services::new(&send), send },
            stepping,
            drawn_at: 0.0,
            is_drawing: false,
        }
    }

    fn update(&mut self, _: &Context<Self>, action: Action) -> bool {
        let (is_drawn, is_tally) =
            (action.is_drawn_at_once(), matches!(action, Action::Tallied(..)));
        let progress = self.machine.state.progress();
        self.machine.reduce(action);
        self.stepping.set(self.machine.state.stepping());
        let is_too_soon =
            self.machine.state.is_running_trials() && now() - self.drawn_at < TRIALS_REDRAW_MS;
        let draws =
            (is_drawn && !(is_tally && is_too_soon)) || progress != self.machine.state.progress();
        self.is_drawing |= draws;
        self.mark_busy();
        draws
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let Machine { state, send, .. } = &self.machine;
        match self.machine.ui() {
            Some(ui) if state.dialog == Some(Dialog::Printout) => printout::page(&ui),
            Some(ui) => lesson::page(state, &ui)
                .or_else(|| speaker_view::page(state, &ui))
                .unwrap_or_else(|| page::page(state, &ui)),
            None => status::overlays(state, send),
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        (self.drawn_at, self.is_drawing) = (now(), false);
        self.mark_busy();
    }
}
