//! The way from a control to the reducer.

use crate::state::{Action, Dialog};
use std::rc::Rc;
use subspace_explorer::explain::{Answer, Query, Scenario};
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

/// The page has one, which stays equal to itself. So a component that is given it, and makes its
/// own handlers, is drawn again only when its data changes.
#[derive(Clone, Default, PartialEq)]
pub struct Sender(Callback<Action>);

impl Sender {
    pub fn new(callback: Callback<Action>) -> Self {
        Self(callback)
    }

    pub fn emit(&self, action: Action) {
        self.0.emit(action);
    }

    pub fn reform<E>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        self.0.reform(action)
    }

    pub fn relay<E>(&self, action: impl Fn(E) -> Option<Action> + 'static) -> Callback<E> {
        self.0.relay(action)
    }

    pub fn apply(&self, change: impl FnOnce(&mut Scenario) + 'static) {
        self.emit(Action::change(change));
    }

    /// A click handler that changes the scenario.
    pub fn change(&self, change: impl Fn(&mut Scenario) + 'static) -> Callback<MouseEvent> {
        let change: Rc<dyn Fn(&mut Scenario)> = Rc::new(change);
        self.reform(move |_| {
            let change = change.clone();
            Action::change(move |scenario| change(scenario))
        })
    }

    /// A handler that puts a value into the scenario.
    pub fn set<T: 'static>(&self, set: fn(&mut Scenario, T)) -> Callback<T> {
        self.reform(move |value| Action::change(move |scenario| set(scenario, value)))
    }

    pub fn act(&self, action: fn() -> Action) -> Callback<MouseEvent> {
        self.reform(move |_| action())
    }

    pub fn open(&self, link: String) -> Callback<MouseEvent> {
        self.reform(move |_| Action::open(link.clone()))
    }

    pub fn dialog(&self, dialog: Dialog) -> Callback<MouseEvent> {
        self.reform(move |_| Action::ShowDialog(Some(dialog)))
    }

    /// Asks the worker about the scenario on screen.
    pub fn ask(&self, query: Query, reply: impl FnOnce(Answer) + 'static) {
        self.emit(Action::Ask(query, Box::new(reply)));
    }
}
