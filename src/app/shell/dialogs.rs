//! Modal dialogs, and the list of keys.

use super::import::Import;
use super::share::{self, Share};
use crate::state::{Action, Dialog, State};
use crate::views::ui::Ui;
use crate::views::{self, deck};
use crate::widgets::{Modal, element, glossary};
use yew::prelude::*;

const KEYS: [(&str, &str); 15] = [
    ("← →", "One step, then on to the next stage. With Shift, five steps"),
    ("Home, End", "The first and the last step"),
    ("Space", "Play or pause. When presenting, the next step"),
    ("Page Up, Page Down", "When presenting, back and on, as a clicker sends them"),
    ("1 to 5", "Go to a stage"),
    ("P, Escape", "Start and stop presenting"),
    ("F5, Ctrl+P", "In a deck: present it, and print it"),
    ("S", "When presenting, the speaker’s view in a second window"),
    ("B, full stop", "When presenting, blank the screen"),
    ("R", "In a deck: put the slide back as it was saved"),
    ("Ctrl+Z, Ctrl+Y", "Undo and redo"),
    ("Arrows", "In a matrix: move"),
    ("Enter, a digit", "In a matrix: change the entry"),
    ("Delete", "In a matrix: drop the packet"),
    ("+, −", "In a heat map: zoom"),
];

pub fn dialog(ui: &Ui, state: &State) -> Html {
    let (title, content) = match state.dialog {
        None | Some(Dialog::Printout) => return Html::default(),
        Some(Dialog::Share) => {
            let (scenario, figures) = (ui.scenario().clone(), views::sheet(ui).titles());
            ("Share", html! { <Share send={ui.send.clone()} {scenario} {figures} /> })
        }
        Some(Dialog::Slides) => {
            let sharing = share::deck(&ui.send, &state.draft);
            ("Slides", deck::editor(ui, &views::sheet(ui), &state.draft, sharing))
        }
        Some(Dialog::Import) => {
            let (send, draft) = (ui.send.clone(), state.import.clone());
            (
                "Open",
                html! { <Import {send} frame={ui.frame()} parameters={ui.parameters()} {draft} /> },
            )
        }
        Some(Dialog::Keys) => ("Keys and symbols", keys()),
    };
    html! { <Modal {title} {content} close={ui.send.reform(|()| Action::ShowDialog(None))} /> }
}

fn keys() -> Html {
    let rows = KEYS.iter().flat_map(|&(keys, effect)| {
        [element("dt", "", element("kbd", "", keys.into())), element("dd", "", effect.into())]
    });
    let keys = element("dl", "keys", rows.collect());
    html! { <>{ keys }<h3>{ "Symbols" }</h3>{ glossary::all() }</> }
}
