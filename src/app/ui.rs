//! What every view is given: the snapshot to draw, and the means to ask for changes.

use crate::reducer::{Action, Dialog};
use std::rc::Rc;
use subspace_explorer::Parameters;
use subspace_explorer::explain::settings::Settings;
use subspace_explorer::explain::{
    Answer, Inspection, Query, Question, Scenario, Snapshot, Summary,
};
use yew::prelude::*;

pub trait Relay<T> {
    /// A callback that passes on what `pick` makes of its input, if anything.
    fn relay<E>(&self, pick: impl Fn(E) -> Option<T> + 'static) -> Callback<E>;
}

impl<T: 'static> Relay<T> for Callback<T> {
    fn relay<E>(&self, pick: impl Fn(E) -> Option<T> + 'static) -> Callback<E> {
        let onward = self.clone();
        Callback::from(move |input| _ = pick(input).map(|picked| onward.emit(picked)))
    }
}

#[derive(Clone, Properties)]
pub struct Ui {
    pub snapshot: Rc<Snapshot>,
    pub send: Callback<Action>,
    /// What the reader points at.
    pub inspection: Option<Rc<Inspection>>,
    /// The key that the last change was refused for.
    pub refused: Option<String>,
    pub is_dark: bool,
    /// Moves on whenever anything changes but the received word and what follows from it.
    pub epoch: u32,
}

impl PartialEq for Ui {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.snapshot, &other.snapshot)
            && (&self.inspection, &self.refused, self.is_dark)
                == (&other.inspection, &other.refused, other.is_dark)
    }
}

impl Ui {
    pub fn same_but_for_word(&self, other: &Self) -> bool {
        (self.epoch, &self.refused, self.is_dark) == (other.epoch, &other.refused, other.is_dark)
    }

    pub fn scenario(&self) -> &Scenario {
        &self.snapshot.scenario
    }

    pub fn settings(&self) -> &Settings {
        &self.snapshot.scenario.settings
    }

    pub fn summary(&self) -> &Summary {
        &self.snapshot.summary
    }

    pub fn parameters(&self) -> Parameters {
        self.snapshot.summary.parameters
    }

    pub fn is_rank_metric(&self) -> bool {
        self.parameters().family().is_rank_metric()
    }

    /// While d is the exercise, nothing on the page may give it away.
    pub fn hides_d(&self) -> bool {
        self.snapshot.question == Some(Question::DegreeBound)
    }

    pub fn d(&self) -> String {
        if self.hides_d() { "?".into() } else { self.summary().d.to_string() }
    }

    pub fn apply(&self, change: impl FnOnce(&mut Scenario) + 'static) {
        self.send.emit(Action::Change(Box::new(change)));
    }

    /// A click handler that changes the scenario.
    pub fn change(&self, change: impl Fn(&mut Scenario) + 'static) -> Callback<MouseEvent> {
        self.change_shared(Rc::new(change))
    }

    // Not generic, so that each handler adds only its own closure to the wasm.
    fn change_shared(&self, change: Rc<dyn Fn(&mut Scenario)>) -> Callback<MouseEvent> {
        self.send.reform(move |_| {
            let change = change.clone();
            Action::Change(Box::new(move |scenario| change(scenario)))
        })
    }

    /// A handler that puts a value into the scenario.
    pub fn set<T: 'static>(&self, set: fn(&mut Scenario, T)) -> Callback<T> {
        self.send
            .reform(move |value| Action::Change(Box::new(move |scenario| set(scenario, value))))
    }

    pub fn act(&self, action: fn() -> Action) -> Callback<MouseEvent> {
        self.send.reform(move |_| action())
    }

    pub fn open(&self, link: String) -> Callback<MouseEvent> {
        self.send.reform(move |_| Action::Load(Query::Open(link.clone())))
    }

    pub fn dialog(&self, dialog: Dialog) -> Callback<MouseEvent> {
        self.send.reform(move |_| Action::ShowDialog(Some(dialog)))
    }

    /// Asks the worker about the scenario on screen.
    pub fn ask(&self, query: Query, reply: impl FnOnce(Answer) + 'static) {
        self.send.emit(Action::Ask(query, Box::new(reply)));
    }
}
