//! The speaker's view: the room's slide, the next one, the private notes and a clock.

use super::present::{frame, stage_box};
use super::still::Still;
use super::{dialogs, status};
use crate::browser::speaker::is_speaker;
use crate::state::{Action, Move, State};
use crate::views::ui::Ui;
use crate::widgets::{FieldKey, Tooltip, WorkingDialog, element, own_words};
use subspace_explorer::explain::settings::Mode;
use yew::prelude::*;

pub fn page(state: &State, ui: &Ui) -> Option<Html> {
    (ui.settings().mode == Mode::Present && is_speaker()).then_some(())?;
    let notes = ui.scenario().slide().map_or("", |slide| slide.speaker.trim());
    let notes = match notes {
        "" => element("p", "note", "No notes. Write them in Slides.".into()),
        notes => own_words("p", "speaker-notes", notes),
    };
    Some(html! {
        <div class="page mode-present speaker">
            <main>
                <h1 class="unseen">{ "Speaker’s view" }</h1>
                <section class="now" aria-label="What the room sees">
                    { stage_box(ui, frame(ui, false)) }
                </section>
                <section class="next" aria-label="Next"><talk-clock />{ next(ui) }</section>
                <section class="cues" aria-label="Notes">{ notes }</section>
                { status::overlays(state, &ui.send) }
                { dialogs::dialog(ui, state) }
                <WorkingDialog send={ui.send.clone()} field={FieldKey::of(&ui.snapshot)} />
                <Tooltip />
            </main>
        </div>
    })
}

fn next(ui: &Ui) -> Html {
    let settings = ui.settings();
    // Without a deck, the next slide is where the clicker leads from the end of this one.
    let (scenario, moves): (_, &[Move]) = match settings.deck.slides.is_empty() {
        true => (Some(ui.scenario().clone()), &[Move::Finish, Move::By(1)]),
        false => (settings.deck.open(settings.slide + 1, Mode::Present), &[]),
    };
    let Some(scenario) = scenario else {
        return element("p", "note", "This is the last slide.".into());
    };
    let (key, on_done) = (scenario.link_in(Mode::Present), ui.send.reform(|()| Action::Settled));
    html! {
        <>
            { element("p", "note", "Next".into()) }
            <><Still {key} {scenario} {moves} is_dark={ui.is_dark} {on_done} /></>
        </>
    }
}
