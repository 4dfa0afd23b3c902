//! The layout: header, side panel, the view, and the dock with the verdict.

use super::header::{Header, comparisons};
use super::stepper::{StageTabs, Stepper};
use super::{code_panel, dialogs, embed, present, status};
use crate::state::State;
use crate::views::ui::Ui;
use crate::views::verdict::verdict;
use crate::views::{self, deck, learn};
use crate::widgets::{FieldKey, Tooltip, WorkingDialog};
use subspace_explorer::explain::Keyword;
use subspace_explorer::explain::settings::{Mode, View};
use yew::prelude::*;

pub fn page(state: &State, ui: &Ui) -> Html {
    let (settings, send) = (ui.settings(), &ui.send);
    let (view, mode) = (settings.view, settings.mode);
    let is_about_code = !matches!(
        view,
        View::Learn | View::Examples | View::Handout | View::Worksheet | View::AnswerKey
    );
    let guide = (mode == Mode::Page && is_about_code).then(|| learn::guide(ui)).flatten();
    let class = classes!(
        format!("page mode-{} view-{}", mode.word(), view.word()),
        (view == View::Explore).then(|| format!("stage-{}", settings.stage.word())),
        guide.is_some().then_some("guided"),
        (ui.snapshot.steps().1 > 0).then_some("stepping"),
    );
    let has_verdict = is_about_code
        && !matches!(view, View::Start | View::Network | View::Experiment | View::Lifting);
    let (can_undo, can_redo) = state.can_undo_and_redo();
    let field = FieldKey::of(&ui.snapshot);
    html! {
        <div {class}>
            if mode == Mode::Page {
                <Header send={send.clone()} {view} {can_undo} {can_redo} is_dark={ui.is_dark} />
            } else {
                <h1 class="unseen">{ "Subspace Explorer" }</h1>
            }
            if mode == Mode::Page && is_about_code {
                <aside aria-label="Code and tools">
                    { guide }
                    { code_panel::panel(ui, state.wish.as_ref()) }
                    <learn::Calculator send={send.clone()} field={field.clone()} />
                </aside>
            }
            <main>
                { match mode {
                    Mode::Page => content(state, ui, has_verdict),
                    Mode::Present => present::frame(ui, state.projector.has_full_screen),
                    Mode::Embed => embed::frame(state, ui),
                } }
                { status::overlays(state, send) }
                { dialogs::dialog(ui, state) }
                <WorkingDialog send={send.clone()} {field} />
                <Tooltip />
            </main>
        </div>
    }
}

fn content(state: &State, ui: &Ui, has_verdict: bool) -> Html {
    let (settings, send) = (ui.settings(), &ui.send);
    let sheet = views::sheet(ui);
    html! {
        <>
            { learn::way_back(ui) }
            { deck::bar(ui) }
            <div class="top">
                if settings.view == View::Explore {
                    <StageTabs send={send.clone()} stage={settings.stage} />
                } else {
                    { comparisons(send, settings.view) }
                }
            </div>
            <>
                <div class="sheet" key={settings.view.word()}>
                    { learn::quiz(ui) }
                    if settings.view == View::Explore {
                        { views::explore::board(ui, sheet) }
                    } else {
                        { sheet.lay_out(send) }
                    }
                </div>
            </>
            <div class="dock">
                if settings.view == View::Explore {
                    <Stepper
                        send={send.clone()}
                        settings={settings.clone()}
                        steps={ui.snapshot.steps()}
                        is_playing={state.is_playing}
                    />
                }
                if has_verdict {
                    { verdict(ui) }
                }
            </div>
        </>
    }
}
