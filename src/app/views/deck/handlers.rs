//! What the buttons of the editor and of its list do.

use crate::state::Action;
use crate::state::draft::Revision;
use crate::widgets::Sender;
use subspace_explorer::explain::Deck;
use subspace_explorer::explain::settings::Mode;
use yew::prelude::*;

pub fn revise<E>(send: &Sender, revision: Revision) -> Callback<E> {
    send.reform(move |_| Action::Revise(revision.clone()))
}

/// Closes the dialog on a slide of this deck, and then does something with it.
pub fn open(
    send: &Sender,
    deck: &Deck,
    number: u32,
    mode: Mode,
    then: fn() -> Action,
) -> Callback<MouseEvent> {
    let (send, deck) = (send.clone(), deck.clone());
    Callback::from(move |_| {
        send.emit(Action::ShowDialog(None));
        deck.open(number, mode)
            .into_iter()
            .for_each(|slide| send.emit(Action::Replace(slide.into())));
        send.emit(then());
    })
}
