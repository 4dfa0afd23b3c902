//! Undo and redo. They cover work on the problem, not moving around in it.

use std::rc::Rc;
use subspace_explorer::explain::Scenario;

const DEPTH: usize = 200;

#[derive(Clone, Default)]
pub struct History {
    past: Vec<Rc<Scenario>>,
    present: Rc<Scenario>,
    future: Vec<Rc<Scenario>>,
}

fn same_work(a: &Scenario, b: &Scenario) -> bool {
    let (x, y) = (&a.settings, &b.settings);
    a.same_problem(b)
        && (x.topology, x.coding, &x.cut, &x.noisy, &x.hostile)
            == (y.topology, y.coding, &y.cut, &y.noisy, &y.hostile)
        && (x.payload, &x.text, x.forger, &x.forgery, x.check)
            == (y.payload, &y.text, y.forger, &y.forgery, y.check)
}

impl History {
    pub fn present(&self) -> &Scenario {
        &self.present
    }

    pub fn can_undo_and_redo(&self) -> (bool, bool) {
        (!self.past.is_empty(), !self.future.is_empty())
    }

    pub fn record(&mut self, scenario: Scenario) {
        let before = std::mem::replace(&mut self.present, Rc::new(scenario));
        if !same_work(&before, &self.present) {
            self.past.drain(..self.past.len().saturating_sub(DEPTH));
            self.past.push(before);
            self.future.clear();
        }
    }

    /// Takes the worker's spelling of the present. If that is no change after all, neither is it
    /// a step to undo.
    pub fn confirm(&mut self, scenario: Scenario, is_first: bool) {
        if is_first || self.past.last().is_some_and(|last| same_work(last, &scenario)) {
            self.past.pop();
        }
        self.present = Rc::new(scenario);
    }

    /// Changes the past and the future, and makes no step to undo.
    pub fn retell(&mut self, change: impl Fn(&mut Scenario)) {
        let others = self.past.iter_mut().chain(&mut self.future);
        others.for_each(|scenario| change(Rc::make_mut(scenario)));
    }

    /// False if there is nowhere to go. A presentation or an embedding stays one.
    pub fn travel(&mut self, is_back: bool) -> bool {
        let (from, to) = if is_back {
            (&mut self.past, &mut self.future)
        } else {
            (&mut self.future, &mut self.past)
        };
        let Some(mut scenario) = from.pop() else { return false };
        Rc::make_mut(&mut scenario).settings.mode = self.present.settings.mode;
        to.push(std::mem::replace(&mut self.present, scenario));
        true
    }
}
