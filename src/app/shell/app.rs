//! The root component: it feeds actions to the state, and its effects to the browser.

use super::services::Services;
use super::{events, lesson, page};
use crate::browser::{self, address, now, theme};
use crate::state::keys::Stepping;
use crate::state::{Action, Effect, State};
use crate::views::ui::Ui;
use crate::views::{self, learn};
use crate::widgets::Sender;
use gloo_events::EventListener;
use std::cell::Cell;
use std::rc::Rc;
use yew::prelude::*;

const MOST_TRIAL_WORKERS: usize = 4;
const TRIALS_REDRAW_MS: f64 = 100.0;

pub struct App {
    state: State,
    services: Services,
    send: Sender,
    /// For the key listener, which must decide at once whether a key is the page's.
    stepping: Rc<Cell<Stepping>>,
    drawn_at: f64,
    is_drawing: bool,
    _listeners: Vec<EventListener>,
}

impl App {
    fn ui(&self) -> Option<Ui> {
        let state = &self.state;
        Some(Ui {
            snapshot: state.shown.clone()?,
            send: self.send.clone(),
            inspection: state.inspection.clone(),
            trials: state.trials.clone(),
            refused: state.refused_key(),
            is_dark: state.is_dark,
        })
    }

    /// A component may begin work of its own as it is drawn, so the mark stays until then.
    fn mark_busy(&self) {
        let is_busy = self.state.is_busy() || self.services.is_busy();
        if is_busy || !self.is_drawing {
            browser::mark_busy(is_busy);
        }
    }

    fn reduce(&mut self, action: Action) {
        for effect in self.state.reduce(action) {
            match effect {
                Effect::FullScreen(_) if !self.state.projector.has_full_screen => (),
                Effect::Outline => {
                    let outline = self.ui().map(|ui| views::sheet(&ui).outline());
                    self.reduce(Action::Outlined(outline.unwrap_or_default()));
                }
                effect => self.services.perform(effect, &self.state),
            }
        }
    }
}

impl Component for App {
    type Message = Action;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let send = Sender::new(context.link().callback(|action| action));
        send.emit(Action::Theme(theme::restore()));
        send.emit(Action::Navigated(address::requested()));
        let cores = browser::window().navigator().hardware_concurrency() as usize;
        let stepping = Rc::default();
        let mut state = State::new(learn::starting_link, cores.clamp(1, MOST_TRIAL_WORKERS));
        state.projector.has_full_screen = browser::document().fullscreen_enabled();
        Self {
            state,
            services: Services::new(&send),
            _listeners: events::listen(&send, &stepping),
            stepping,
            drawn_at: 0.0,
            is_drawing: false,
            send,
        }
    }

    fn update(&mut self, _: &Context<Self>, action: Action) -> bool {
        let (is_drawn, is_tally) =
            (action.is_drawn_at_once(), matches!(action, Action::Tallied(..)));
        let progress = self.state.progress();
        self.reduce(action);
        self.stepping.set(self.state.stepping());
        let is_too_soon =
            self.state.is_running_trials() && now() - self.drawn_at < TRIALS_REDRAW_MS;
        let draws = (is_drawn && !(is_tally && is_too_soon)) || progress != self.state.progress();
        self.is_drawing |= draws;
        self.mark_busy();
        draws
    }

    fn view(&self, _: &Context<Self>) -> Html {
        match self.ui() {
            Some(ui) => {
                lesson::page(&self.state, &ui).unwrap_or_else(|| page::page(&self.state, &ui))
            }
            None => page::loading(&self.state, &self.send),
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        (self.drawn_at, self.is_drawing) = (now(), false);
        self.mark_busy();
    }
}
