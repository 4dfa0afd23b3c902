//! The layout of a step of the course, which has the window or the frame to itself.

use super::{dialogs, embed, status};
use crate::state::State;
use crate::views::learn::StepScreen;
use crate::views::ui::Ui;
use crate::widgets::{FieldKey, WorkingDialog};
use crate::wording::code_name;
use subspace_explorer::explain::Keyword;
use subspace_explorer::explain::settings::Mode;
use yew::prelude::*;

pub fn page(state: &State, ui: &Ui) -> Option<Html> {
    let (mode, send) = (ui.settings().mode, &ui.send);
    let view = ui.snapshot.course.as_ref()?;
    let exit = (mode == Mode::Embed).then(|| {
        html! {
            <>
                <span class="code-name">{ code_name(view.snapshot.summary.parameters) }</span>
                { embed::open_in_full(ui) }
            </>
        }
    });
    let screen = html! {
        <StepScreen
            key={view.topic.word()}
            snapshot={ui.snapshot.clone()}
            send={send.clone()}
            {exit}
        />
    };
    Some(html! {
        <main class={classes!("course-page", (mode == Mode::Embed).then_some("framed"))}>
            <h1 class="unseen">{ "Subspace Explorer: the course" }</h1>
            <>{ screen }</>
            { status::overlays(state, send) }
            { dialogs::dialog(ui, state) }
            <WorkingDialog send={send.clone()} field={FieldKey::of(&view.snapshot)} />
        </main>
    })
}
