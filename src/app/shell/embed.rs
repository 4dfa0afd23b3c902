//! The page inside a frame on another: chosen figures, a deck, a challenge, or a whole view.

use super::present;
use super::stepper::{StageTabs, Stepper};
use crate::browser::address;
use crate::state::{Action, State};
use crate::views::ui::Ui;
use crate::views::verdict::verdict;
use crate::views::{self, learn};
use crate::widgets::{icon_button, icons};
use crate::wording::code_name;
use subspace_explorer::explain::Keyword;
use subspace_explorer::explain::settings::{Mode, View};
use yew::prelude::*;

pub fn open_in_full(ui: &Ui) -> Html {
    let href = address::absolute(&ui.scenario().link_in(Mode::Page));
    html! { <a {href} target="_blank" rel="noopener">{ "Open in full" }</a> }
}

pub fn frame(state: &State, ui: &Ui) -> Html {
    let (settings, send, sheet, guide) =
        (ui.settings(), &ui.send, views::sheet(ui), learn::guide(ui));
    let enlarge = send.act(|| Action::Present(true));
    let exits = html! {
        <>
            if state.projector.has_full_screen && guide.is_none() {
                { icon_button(icons::FULL_SCREEN, "Full screen", true, enlarge) }
            }
            { open_in_full(ui) }
        </>
    };
    if guide.is_none() && !(settings.show.is_empty() && settings.deck.slides.is_empty()) {
        return present::slide(ui, sheet, exits);
    }
    let is_explored = settings.view == View::Explore;
    let stepper = html! {
        <Stepper
            send={send.clone()}
            settings={settings.clone()}
            steps={ui.snapshot.steps()}
            is_playing={state.is_playing}
        />
    };
    let has_stepper = is_explored && (guide.is_none() || ui.snapshot.steps().1 > 0);
    html! {
        <div class="frame-of-view">
            <div class="masthead">
                <span class="code-name">{ code_name(ui.parameters()) }</span>
                <div class="steering">{ exits }</div>
            </div>
            if is_explored && guide.is_none() {
                <StageTabs send={send.clone()} stage={settings.stage} />
            }
            <div
                class="panes"
            >
                if let Some(guide) = guide { <div class="tutor">{ guide }</div> }
                <div class="sheet" key={settings.view.word()}>
                    { learn::quiz(ui) }
                    { sheet.lay_out(send) }
                </div>
            </div>
            if has_stepper { { stepper } }
            if is_explored { { verdict(ui) } }
        </div>
    }
}
