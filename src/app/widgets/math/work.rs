//! Arithmetic that can be worked out in digits, and the way from a click on it to the dialog.

use super::arithmetic::Stretch;
use crate::browser::closest;
use std::cell::RefCell;
use std::rc::Rc;
use subspace_explorer::explain::working::Term;
use yew::html::IntoPropValue;
use yew::prelude::*;

thread_local! {
    /// Formulas are drawn by plain functions all over the page, which can read no Yew context.
    static DIALOG: RefCell<Callback<Work>> = RefCell::default();
}

#[derive(Clone, PartialEq)]
pub struct Work(pub Rc<[Term]>);

impl Work {
    /// What the calculator reads, such as `5 + 11` or `1/7`.
    pub fn typed(text: String) -> Self {
        Self([Term::Typed(text)].into())
    }

    pub(super) fn of(stretches: Vec<&Stretch>) -> Option<Self> {
        let terms = stretches.iter().map(|stretch| stretch.term.clone());
        (!stretches.is_empty()).then(|| Self(terms.collect()))
    }

    /// The click handler of an element that is marked `data-work`.
    pub fn opener(self) -> Callback<MouseEvent> {
        Callback::from(move |event: MouseEvent| {
            // A letter shows its meaning instead, and a control keeps its own job.
            if closest(&event, "mi[data-term], button:not([data-work]), summary, a").is_none() {
                DIALOG.with_borrow(Callback::clone).emit(self.clone());
            }
        })
    }

    /// Names what every [`opener`](Self::opener) calls.
    pub fn open_with(dialog: Callback<Self>) {
        DIALOG.set(dialog);
    }
}

impl IntoPropValue<Work> for String {
    fn into_prop_value(self) -> Work {
        Work::typed(self)
    }
}
