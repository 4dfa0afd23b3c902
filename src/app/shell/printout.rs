//! A deck as pages, one slide to each, with its steps taken.

use super::still::Still;
use crate::browser::window;
use crate::state::{Action, Move};
use crate::views::ui::Ui;
use crate::widgets::{Sender, button, div, element, styled_button};
use crate::wording::count;
use subspace_explorer::explain::Deck;
use subspace_explorer::explain::settings::Mode;
use yew::prelude::*;

/// It holds only while the pages are in view. The size is that of `slide-box` in present.css.
const PAPER: &str = "@page { size: 1280px 720px; margin: 0 }";

pub fn page(ui: &Ui) -> Html {
    let deck = ui.settings().deck.clone();
    // The reader's own slides may arrive a moment later, in place of the deck that was open.
    let key = deck.alone(Mode::Present).link_in(Mode::Present);
    html! { <><Printout {key} send={ui.send.clone()} {deck} is_dark={ui.is_dark} /></> }
}

#[derive(PartialEq, Properties)]
struct PrintoutProps {
    send: Sender,
    deck: Deck,
    is_dark: bool,
}

#[component]
fn Printout(&PrintoutProps { ref send, ref deck, is_dark }: &PrintoutProps) -> Html {
    // The slides are computed one after another, so that only one worker runs.
    let (done, all) = (use_state_eq(|| 0), deck.slides.len() as u32);
    let still = |number: u32| {
        let (send, done) = (send.clone(), done.clone());
        let on_done = move |()| {
            if *done < number {
                done.set(number);
            }
            send.emit(Action::Settled);
        };
        let (scenario, moves): (_, &[Move]) = (deck.open(number, Mode::Present)?, &[Move::Finish]);
        Some(html! { <Still key={number} {scenario} {moves} {is_dark} {on_done} /> })
    };
    let print = match *done < all {
        true => element("p", "", format!("Drawing slide {} of {all}…", *done + 1).into()),
        false => {
            styled_button("primary", "Print or save as PDF", (|_| _ = window().print()).into())
        }
    };
    let bar = [
        element("h1", "", format!("{}, one to a page", count(all as usize, "slide")).into()),
        print,
        button("Close", send.act(|| Action::ShowDialog(None))),
    ];
    html! {
        <div class="page mode-present printout">
            <style>{ PAPER }</style>
            <main>
                { div("tools", bar) }
                { div("pages", (1..=all.min(*done + 1)).filter_map(still)) }
            </main>
        </div>
    }
}
