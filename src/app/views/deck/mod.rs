//! The reader's slides: adding to them and arranging them, and the bar of a deck that is open.

mod adder;
mod handlers;
mod list;
mod words;

use super::sheet::Sheet;
use super::ui::Ui;
use crate::state::draft::{Draft, Revision};
use crate::state::keys::Press;
use crate::state::{Action, Dialog, Move};
use crate::widgets::{button, div, element, group, icon_button, icons, own_words, styled_button};
use crate::wording::count;
use adder::Adder;
use handlers::{open, revise};
use subspace_explorer::explain::{MAX_NOTE_CHARACTERS, MAX_SLIDES, MAX_TITLE_CHARACTERS};
use yew::prelude::*;

const PRINT: &str = "M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z";

/// `keeping` says how safe the draft is, and `sharing` is the means to hand it on.
pub fn editor(ui: &Ui, sheet: &Sheet, draft: &Draft, [keeping, sharing]: [Html; 2]) -> Html {
    let (send, settings) = (&ui.send, ui.settings());
    let (can_undo, can_redo) = draft.can_undo_and_redo();
    let is_empty = draft.deck.slides.is_empty();
    let travel = send.relay(|event: KeyboardEvent| {
        let is_command =
            (event.ctrl_key() || event.meta_key()) && !crate::browser::is_typing(&event);
        let (key, code, shift) = (event.key(), event.code(), event.shift_key());
        match (Press { key, code, shift, ..Press::default() }).command_action()? {
            Action::Undo if is_command => Some(Action::Revise(Revision::Undo)),
            Action::Redo if is_command => Some(Action::Revise(Revision::Redo)),
            _ => None,
        }
    });
    let (undo, redo) = (revise(send, Revision::Undo), revise(send, Revision::Redo));
    let lecture = button("Open the ten-minute lecture", send.open("#deck=lecture".into()));
    let begin = |then| open(send, &draft.deck, 1, settings.mode, then);
    let present = begin(|| Action::Present(true));
    html! {
        <div class="deck-editor" onkeydown={travel}>
            { other_deck(ui, draft) }
            <Adder
                send={send.clone()}
                scenario={ui.scenario().clone()}
                chosen={sheet.outline().presented(settings)}
                figures={sheet.titles()}
                slides={draft.deck.slides.len()}
            />
            <p class="refused" role="alert">{ draft.refusal.clone() }</p>
            <div class="heading">
                <h3>{ "Your slides" }</h3>
                <div class="tools">
                    { icon_button(icons::UNDO, "Undo in the slides", can_undo, undo) }
                    { icon_button(icons::REDO, "Redo in the slides", can_redo, redo) }
                    if !is_empty {
                        { button("Remove all", revise(send, Revision::Replace(Vec::new()))) }
                        { button("Print these", begin(print)) }
                        { styled_button("primary", "Present these", present) }
                    }
                </div>
            </div>
            if is_empty {
                <p class="note">
                    { "None yet. Add what is on the page, or start from a lecture." }
                </p>
                if !settings.deck.is_lecture { { div("tools", [lecture]) } }
            } else {
                { keeping }
                { list::slides(ui, &draft.deck) }
                { sharing }
            }
            <p class="note">{ limits() }</p>
        </div>
    }
}

fn print() -> Action {
    Action::ShowDialog(Some(Dialog::Printout))
}

fn limits() -> String {
    format!(
        "Up to {MAX_SLIDES} slides, with {MAX_TITLE_CHARACTERS} characters in a title and \
         {MAX_NOTE_CHARACTERS} in a note. Put TeX between dollar signs. The speaker’s notes travel \
         with the deck’s link and files."
    )
}

/// A deck that came by link or file never overwrites the reader's own unasked.
fn other_deck(ui: &Ui, draft: &Draft) -> Html {
    let (send, slides) = (&ui.send, &ui.settings().deck.slides);
    if slides.is_empty() || *slides == draft.deck.slides {
        return Html::default();
    }
    let replace = revise(send, Revision::Replace(slides.clone()));
    let choices = match draft.deck.slides.is_empty() {
        true => vec![button("Copy and change it", replace)],
        false => vec![
            button("Add it to your slides", revise(send, Revision::Append(slides.clone()))),
            button("Replace your slides", replace),
        ],
    };
    let said = format!("A deck of {} is open.", count(slides.len(), "slide"));
    let parts = [element("p", "", said.into()), button("Print it", send.act(print))];
    div("other-deck tools", parts.into_iter().chain(choices))
}

/// Above the whole page, for a reader who goes through a deck at a desk.
pub fn bar(ui: &Ui) -> Html {
    let (send, settings) = (&ui.send, ui.settings());
    let (number, last) = (settings.slide, settings.deck.slides.len() as u32);
    if last == 0 {
        return Html::default();
    }
    let go = |step: Move| send.reform(move |_| Action::Move(step));
    let leave = send.change(|scenario| *scenario = scenario.without_deck());
    let tools = [
        icon_button(
            icons::BACK,
            "Previous slide",
            number > 1,
            go(Move::ToSlide(number.max(1) - 1)),
        ),
        element("span", "place", format!("{number} / {last}").into()),
        icon_button(icons::NEXT, "Next slide", number < last, go(Move::ToSlide(number + 1))),
        icon_button(icons::UNDO, "Put the slide back as saved (R)", number > 0, go(Move::PutBack)),
        icon_button(
            icons::PRESENT,
            "Present the deck (F5)",
            true,
            send.act(|| Action::Present(true)),
        ),
        icon_button(PRINT, "Print the deck", true, send.act(print)),
        icon_button(icons::CLOSE, "Leave the deck, and keep this state", true, leave),
    ];
    let words = ui.scenario().slide().into_iter().flat_map(|slide| {
        [own_words("strong", "", &slide.title), own_words("span", "", &slide.note)]
    });
    div("deck-bar", [element("p", "", words.collect()), group("steering", "Deck", tools)])
}
