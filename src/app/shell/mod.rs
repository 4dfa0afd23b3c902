//! The frame around the views: header, side panel, notices and verdict.

mod code_panel;
mod dialogs;
mod header;
mod present;
mod share;
mod status;
pub mod verdict;

pub use code_panel::code_name;

use crate::browser::address;
use crate::figures::Sheet;
use crate::reducer::App;
use crate::ui::Ui;
use crate::widgets::glossary::Tooltip;
use crate::widgets::{div, prose, steady};
use crate::{bounds, experiment, explore, learn, lifting, network};
use subspace_explorer::explain::Keyword;
use subspace_explorer::explain::settings::{Mode, View};
use yew::prelude::*;

pub fn sheet(ui: &Ui) -> Sheet {
    match ui.settings().view {
        View::Explore => explore::sheet(ui, ui.settings().stage),
        View::Bounds => bounds::sheet(ui),
        View::Experiment => experiment::sheet(ui),
        View::Network => network::sheet(ui),
        View::Lifting => lifting::sheet(ui),
        View::Learn => learn::course(ui),
        View::Examples => learn::gallery(ui),
        View::Handout => explore::handout(ui),
    }
}

pub fn lead(text: &str) -> Html {
    html! { <p class="lead" tabindex="0" data-terms="">{prose(text)}</p> }
}

pub fn lay_out(ui: &Ui, sheet: Sheet) -> Html {
    let figures = div("figures", sheet.figures.into_iter().map(|figure| figure.draw(ui)));
    html! { <>{lead(&sheet.lead)}{sheet.tools}{figures}{sheet.body}</> }
}

pub fn page(app: &App) -> Html {
    let Some(ui) = app.ui() else {
        return html! { <main class="loading"><h1>{"Subspace Explorer"}</h1><p>{"Decoding…"}</p>{status::overlays(app)}</main> };
    };
    let (view, mode) = (ui.settings().view, ui.settings().mode);
    let is_about_code = !matches!(view, View::Learn | View::Examples | View::Handout);
    let content = match mode {
        _ if app.is_opening() => html! { <div class="sheet" /> },
        Mode::Present => present::slide(&ui, sheet(&ui)),
        _ => {
            html! { <div class="sheet" key={view.word()}>{learn::quiz(&ui)}{lay_out(&ui, learn::narrow(&ui, sheet(&ui)))}</div> }
        }
    };
    let guide = (mode == Mode::Page && is_about_code).then(|| learn::guide(&ui)).flatten();
    let class = classes!(
        format!("page mode-{} view-{}", mode.word(), view.word()),
        (view == View::Explore).then(|| format!("stage-{}", ui.settings().stage.word())),
        guide.is_some().then_some("guided"),
        (ui.snapshot.steps().1 > 0).then_some("stepping"),
        ui.snapshot.question.is_some().then_some("quizzing"),
    );
    let has_verdict = is_about_code && !matches!(view, View::Network | View::Lifting);
    html! {
        <div {class}>
            if mode == Mode::Page { {header::header(app, &ui)} } else { <h1 class="unseen">{"Subspace Explorer"}</h1> }
            if mode == Mode::Page && is_about_code {
                <aside aria-label="Code and lesson">{guide}<code_panel::CodePanel ..ui.clone() />{steady(&ui, &[], |ui| html! { <learn::Calculator ..ui.clone() /> })}</aside>
            }
            <main>
                <div class="top">
                    if view == View::Explore { {steady(&ui, &[], explore::stage_tabs)} }
                    if mode == Mode::Present { {present::exit(&ui)} }
                    if mode == Mode::Embed {
                        <a href={address::absolute(&ui.snapshot.link.replace("&mode=embed", ""))} target="_blank" rel="noopener">{"Open in full"}</a>
                    }
                </div>
                {content}
                <div class="dock">
                    if view == View::Explore || mode == Mode::Present { {explore::stepper(&ui, app.is_playing)} }
                    if has_verdict { {verdict::verdict(&ui)} }
                </div>
                {status::overlays(app)}
                {dialogs::dialog(&ui, app.dialog)}
                <Tooltip />
            </main>
        </div>
    }
}
