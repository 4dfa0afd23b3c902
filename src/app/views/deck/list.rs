//! The draft's slides, each with its words and its tools.

use super::handlers::{open, revise};
use super::words;
use crate::state::Action;
use crate::state::draft::Revision;
use crate::views::ui::Ui;
use crate::widgets::{div, element, focus_politely, icon_button, icons};
use crate::wording::code_name;
use gloo_timers::callback::Timeout;
use subspace_explorer::explain::{Deck, Keyword, Slide, changes};
use yew::prelude::*;

const UP: &str = "m5 15 7-7 7 7";
const DOWN: &str = "m5 9 7 7 7-7";
const SAVE_HERE: &str = "M3 8h4l2-3h6l2 3h4v12H3zM12 10.5a3 3 0 1 0 .1 0";

pub fn slides(ui: &Ui, deck: &Deck) -> Html {
    let rows = deck.slides.iter().enumerate().map(|(place, slide)| row(ui, deck, place, slide));
    element("ol", "slide-list", rows.collect())
}

fn row(ui: &Ui, deck: &Deck, place: usize, slide: &Slide) -> Html {
    let (send, number) = (&ui.send, place + 1);
    let reword = send.reform(move |words| Action::Revise(Revision::Reword(place, words)));
    // The focus goes with the slide, so that one key moves it again.
    let shift = |icon, way: &'static str, to: usize| {
        let onclick = send.reform(move |_| {
            let moved = format!("[aria-label='Move slide {} {way}']", to + 1);
            Timeout::new(0, move || focus_politely(&moved)).forget();
            Action::Revise(Revision::Swap(place.min(to)))
        });
        icon_button(icon, &format!("Move slide {number} {way}"), to < deck.slides.len(), onclick)
    };
    let (saved, mut state) = (&slide.scenario.settings, ui.scenario().without_deck());
    let is_same_sheet = (saved.view, saved.stage) == (state.settings.view, state.settings.stage);
    if is_same_sheet && state.settings.show.is_empty() {
        state.settings.show.clone_from(&saved.show);
    }
    let tool = |icon, label: String, onclick| icon_button(icon, &label, true, onclick);
    let tools = [
        tool(
            icons::PLAY,
            format!("Go to slide {number}"),
            open(send, deck, number as u32, ui.settings().mode, || Action::Settled),
        ),
        tool(
            SAVE_HERE,
            format!("Keep the page as it is now in slide {number}"),
            revise(send, Revision::Restate(place, state.into())),
        ),
        shift(UP, "up", place.wrapping_sub(1)),
        shift(DOWN, "down", place + 1),
        tool(icons::CLOSE, format!("Remove slide {number}"), revise(send, Revision::Remove(place))),
    ];
    let figures = saved.show.iter().map(|id| id.word().replace('-', " "));
    let code = code_name(changes::parameters(&slide.scenario));
    let contents: Vec<String> = figures.chain([code]).collect();
    html! {
        <li>
            <span class="note">{ contents.join(" · ") }</span>
            { div("steering", tools) }
            { words::boxes(&slide.words(), &format!(" of slide {number}"), reword) }
        </li>
    }
}
