//! The one reducer. Every change makes a *wanted* scenario, and the worker's answer to it becomes
//! the *shown* snapshot. A refusal leaves the shown one, and the undo history, as they were.

mod action;
mod events;
mod foresight;
mod history;
mod moves;
mod work;

pub use action::{Action, Change, Dialog};
pub use moves::Move;

use crate::browser::address::{self, Address};
use crate::browser::api::{self, OnScreen};
use crate::browser::client::Progress;
use crate::browser::{self, theme};
use crate::learn;
use crate::shell;
use crate::ui::Ui;
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use history::History;
use std::collections::VecDeque;
use std::rc::Rc;
use subspace_explorer::explain::settings::{Mode, Settings};
use subspace_explorer::explain::{
    Answer, EXAMPLES, Inspection, MAX_INPUT_BYTES, Query, Refusal, Request, Scenario, Snapshot,
    Target, changes,
};
use work::Work;
use yew::prelude::*;

/// Time for the browser to lay out the frame of a page that has just opened.
const OPENING_MS: u32 = 10;
const PLAY_INTERVAL_MS: u32 = 900;
/// Long stages play faster, so that none takes much longer than this.
const PLAY_DURATION_MS: u32 = 20_000;

pub enum Notice {
    Refusal(Refusal),
    Notes(Vec<String>),
}

#[derive(Default)]
pub struct App {
    shown: Option<Rc<Snapshot>>,
    epoch: u32,
    /// With the wanted scenario as its present.
    history: History,
    /// The history that goes with the shown snapshot.
    accepted: History,
    work: Work,
    /// Whether the awaited scenario is the address's own, which then stays as it was received.
    from_address: bool,
    /// Notes on the awaited scenario.
    notes: Vec<String>,
    /// Moves that need the awaited snapshot, to know how many steps its stage has.
    moves: VecDeque<Move>,
    address: Address,
    on_screen: OnScreen,
    target: Option<Target>,
    inspection: Option<Rc<Inspection>>,
    player: Option<Timeout>,
    _listeners: Vec<EventListener>,
    send: Callback<Action>,
    is_dark: bool,
    /// The first drawing also compiles the page's code and loads fonts, so it comes in two tasks.
    is_framed: bool,
    pub is_playing: bool,
    pub notice: Option<Notice>,
    pub dialog: Option<Dialog>,
}

impl Component for App {
    type Message = Action;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let send = context.link().callback(|action| action);
        send.emit(Action::Navigated);
        Self {
            work: Work::new(&send),
            _listeners: events::listen(&send),
            is_dark: theme::restore(),
            send,
            ..Self::default()
        }
    }

    fn update(&mut self, _: &Context<Self>, action: Action) -> bool {
        // A change is drawn once, when its answer arrives.
        let draws_now = !matches!(
            action,
            Action::Change(_)
                | Action::Foresee(_)
                | Action::Move(_)
                | Action::Inspect(_)
                | Action::Ask(..)
                | Action::Settled
                | Action::Tick
        );
        self.reduce(action);
        browser::mark_busy(!self.work.is_idle() || self.address.is_due() || self.is_opening());
        draws_now
    }

    fn view(&self, _: &Context<Self>) -> Html {
        shell::page(self)
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if self.is_opening() {
            let send = self.send.clone();
            Timeout::new(OPENING_MS, move || send.emit(Action::Framed)).forget();
        }
    }
}

impl App {
    pub fn ui(&self) -> Option<Ui> {
        let refused = if let Some(Notice::Refusal(refusal)) = &self.notice {
            Some(refusal.field.clone())
        } else {
            None
        };
        let (send, inspection) = (self.send.clone(), self.inspection.clone());
        Some(Ui {
            snapshot: self.shown.clone()?,
            send,
            inspection,
            refused,
            is_dark: self.is_dark,
            epoch: self.epoch,
        })
    }

    pub fn sender(&self) -> &Callback<Action> {
        &self.send
    }

    pub fn can_undo_and_redo(&self) -> (bool, bool) {
        self.history.can_undo_and_redo()
    }

    /// Set while work has taken long enough to be worth showing.
    pub fn progress(&self) -> Option<Progress> {
        self.work.progress()
    }

    pub fn is_opening(&self) -> bool {
        self.shown.is_some() && !self.is_framed
    }

    fn wanted(&self) -> &Scenario {
        self.history.present()
    }

    fn reduce(&mut self, action: Action) {
        match action {
            Action::Change(change) => self.change(change),
            Action::Foresee(change) => self
                .work
                .foresee(Request { scenario: self.wanted_with(change), query: Query::Show }),
            Action::Replace(scenario) => self.want(*scenario),
            Action::SetLetter(letter, value) => {
                match changes::with_letter(self.wanted(), letter, value) {
                    Ok(scenario) => self.want(scenario),
                    Err(refusal) => self.notice = Some(Notice::Refusal(refusal)),
                }
            }
            Action::StepLetter(letter, is_up) => {
                let value = changes::neighbour(changes::parameters(self.wanted()), letter, is_up);
                self.reduce(Action::SetLetter(letter, value));
            }
            Action::Load(query) => self.load(query, false),
            Action::LoadFile(file) => self.load_file(&file),
            Action::Navigated => self.open_address(),
            Action::Undo | Action::Redo => {
                if self.history.travel(matches!(action, Action::Undo)) {
                    self.show_wanted();
                }
            }
            Action::Move(step) => {
                self.is_playing = false;
                self.moves.push_back(step);
                self.make_moves();
            }
            Action::TogglePlay => self.toggle_play(),
            Action::Tick if self.is_playing => {
                self.change(Box::new(|scenario| scenario.settings.step += 1))
            }
            Action::Tick | Action::Settled => (),
            Action::Present(is_on) => self.present(is_on),
            Action::Inspect(target) if self.target != Some(target) => self.inspect(target),
            Action::Inspect(_) => (),
            Action::Inspected(answer) => {
                self.inspection =
                    if let Answer::Inspected(found) = answer { found.map(Rc::new) } else { None };
            }
            // While work is under way, whoever points asks again when its snapshot arrives.
            Action::Ask(Query::Inspect(_), _) if self.work.is_busy() => (),
            Action::Ask(query, reply) => {
                self.work.ask_aside(&Request { scenario: self.wanted().clone(), query }, reply)
            }
            Action::Refuse(refusal) => {
                (self.notice, self.dialog) = (Some(Notice::Refusal(refusal)), None)
            }
            Action::Dismiss => self.notice = None,
            Action::Cancel => {
                self.work.cancel();
                self.fall_back(Notice::Notes(vec![
                    "Cancelled. This is the last finished state.".into(),
                ]));
            }
            Action::ShowDialog(dialog) => self.dialog = dialog,
            Action::Theme(choice) => {
                self.is_dark = choice.map_or_else(theme::restore, theme::choose)
            }
            Action::Answered(ticket, answer) => {
                if self.work.finish(ticket) {
                    self.receive(answer);
                }
            }
            Action::Progressed(progress) => self.work.note_progress(progress),
            Action::Framed => self.is_framed = true,
            Action::Overdue => self.work.note_overdue(),
        }
    }

    fn wanted_with(&self, change: Change) -> Scenario {
        let mut scenario = self.wanted().clone();
        change(&mut scenario);
        scenario
    }

    fn change(&mut self, change: Change) {
        self.want(self.wanted_with(change));
    }

    fn want(&mut self, scenario: Scenario) {
        self.history.record(scenario);
        self.show_wanted();
    }

    fn show_wanted(&mut self) {
        (self.from_address, self.notes) = (false, Vec::new());
        self.work.submit(Request { scenario: self.wanted().clone(), query: Query::Show });
    }

    fn load(&mut self, query: Query, from_address: bool) {
        (self.from_address, self.dialog, self.is_playing) = (from_address, None, false);
        self.work.submit(Request { scenario: self.wanted().clone(), query });
    }

    fn load_file(&mut self, file: &web_sys::File) {
        let send = self.send.clone();
        let refuse = |cause: &str| Action::Refuse(Refusal::new("input", cause));
        if file.size() > MAX_INPUT_BYTES as f64 {
            return self.reduce(refuse("The file is past the limit of 8 MB."));
        }
        browser::read_file(file, move |bytes| {
            send.emit(bytes.map_or_else(
                || refuse("The file could not be read."),
                |bytes| Action::Load(Query::Import(bytes)),
            ));
        });
    }

    fn open_address(&mut self) {
        let requested = address::requested();
        if requested.is_some() || self.shown.is_some() {
            self.address.keep_entry();
        }
        let from_address = requested.is_some();
        self.load(Query::Open(requested.unwrap_or_else(|| EXAMPLES[0].link.into())), from_address);
    }

    fn receive(&mut self, answer: Answer) {
        match answer {
            Answer::Opened(scenario, notes) => {
                let from_address = self.from_address;
                if let Some(link) = learn::starting_link(&scenario) {
                    return self.load(Query::Open(link), from_address);
                }
                self.want(*scenario);
                (self.from_address, self.notes) = (from_address, notes);
            }
            Answer::Shown(snapshot) => self.show(*snapshot),
            Answer::Refused(refusal) => self.fall_back(Notice::Refusal(refusal)),
            _ => (),
        }
    }

    /// Returns to the last good state. If there is none yet, the first example stands in.
    fn fall_back(&mut self, notice: Notice) {
        (self.history, self.notice, self.is_playing) = (self.accepted.clone(), Some(notice), false);
        self.moves.clear();
        if self.shown.is_none() && !self.work.has_given_up() {
            self.load(Query::Open(EXAMPLES[0].link.into()), true);
        }
    }

    fn show(&mut self, mut snapshot: Snapshot) {
        let is_first = self.shown.is_none();
        self.history.confirm(snapshot.scenario.clone(), is_first);
        self.accepted = self.history.clone();
        self.notes.append(&mut snapshot.warnings);
        if !self.notes.is_empty() {
            self.notice = Some(Notice::Notes(std::mem::take(&mut self.notes)));
        } else if !is_first {
            self.notice = None;
        }
        match (self.from_address, is_first) {
            (true, _) => (),
            (false, true) => self.address.begin(&snapshot.link),
            (false, false) => {
                let send = self.send.clone();
                self.address.write(&snapshot.link, move || send.emit(Action::Settled));
            }
        }
        self.on_screen.replace((snapshot.scenario.clone(), snapshot.link.clone()));
        if is_first {
            self.address.keep_entry();
            api::install(&self.on_screen);
        }
        let place = |settings: &Settings| (settings.view, settings.stage);
        let stays = self.shown.as_ref().is_some_and(|old| {
            place(&old.scenario.settings) == place(&snapshot.scenario.settings)
                && old.summary.parameters == snapshot.summary.parameters
        });
        if !self
            .shown
            .as_ref()
            .is_some_and(|old| old.scenario.same_but_for_word(&snapshot.scenario))
        {
            self.epoch += 1;
        }
        let (step, steps) = snapshot.steps();
        self.shown = Some(Rc::new(snapshot));
        match self.target.filter(|_| stays) {
            Some(target) => self.inspect(target),
            None => (self.target, self.inspection) = (None, None),
        }
        self.is_playing &= stays && step < steps;
        let (send, pause) =
            (self.send.clone(), PLAY_INTERVAL_MS.min(PLAY_DURATION_MS / steps.max(1) as u32));
        self.player = self.is_playing.then(|| Timeout::new(pause, move || send.emit(Action::Tick)));
        self.make_moves();
    }

    fn inspect(&mut self, target: Target) {
        self.target = Some(target);
        let send = self.send.clone();
        self.reduce(Action::Ask(
            Query::Inspect(target),
            Box::new(move |answer| send.emit(Action::Inspected(answer))),
        ));
    }

    fn toggle_play(&mut self) {
        let (step, steps) = self.shown.as_ref().map_or((0, 0), |shown| shown.steps());
        self.is_playing = !self.is_playing && steps > 0;
        if self.is_playing {
            let next = if step == steps { 0 } else { step as u32 + 1 };
            self.change(Box::new(move |scenario| scenario.settings.step = next));
        }
    }

    fn present(&mut self, is_on: bool) {
        if is_on != (self.wanted().settings.mode == Mode::Present) {
            browser::set_full_screen(is_on);
            let mode = if is_on { Mode::Present } else { Mode::Page };
            self.change(Box::new(move |scenario| {
                (scenario.settings.mode, scenario.settings.figure) = (mode, 0)
            }));
        }
    }

    fn make_moves(&mut self) {
        while let Some(ui) = self.ui().filter(|ui| moves::can_plan(ui, self.wanted()))
            && let Some(step) = self.moves.pop_front()
        {
            let settings = moves::after(step, &ui, &self.wanted().settings);
            if settings != self.wanted().settings {
                self.want(self.wanted().with_settings(settings));
            }
        }
    }
}
