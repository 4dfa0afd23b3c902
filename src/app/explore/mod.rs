//! The five stages, and moving through them.

mod channel;
mod edits;
mod encode;
mod interpolate;
mod list;
mod methods;
mod recover;
mod tree;
mod words;

pub use channel::titled;
pub use encode::spellings;
pub use methods::name as candidate_name;
pub use recover::equation_formula;
pub use tree::slice_formula;

use crate::browser::window;
use crate::figures::Sheet;
use crate::learn;
use crate::reducer::{Action, Move};
use crate::shell;
use crate::ui::Ui;
use crate::widgets::{
    button, div, element, group, icon_button, icons, slider, steady, styled_button, toggle,
};
use subspace_explorer::explain::settings::{Mode, Stage, Switch, View};
use yew::prelude::*;

const STAGES: [(Stage, &str); 5] = [
    (Stage::Encode, "Encode"),
    (Stage::Channel, "Channel"),
    (Stage::Interpolate, "Interpolate"),
    (Stage::Recover, "Recover"),
    (Stage::List, "List"),
];

pub fn sheet(ui: &Ui, stage: Stage) -> Sheet {
    let snapshot = &ui.snapshot;
    let sheet = match stage {
        Stage::Encode => snapshot.encode.as_ref().map(|view| encode::sheet(ui, view)),
        Stage::Channel => snapshot.channel.as_ref().map(|view| channel::sheet(ui, view)),
        Stage::Interpolate => {
            snapshot.interpolate.as_ref().map(|view| interpolate::sheet(ui, view))
        }
        Stage::Recover => snapshot.recover.as_ref().map(|view| recover::sheet(ui, view)),
        Stage::List => snapshot.list.as_ref().map(|view| list::sheet(ui, view)),
    };
    sheet.unwrap_or_default()
}

pub fn stage_tabs(ui: &Ui) -> Html {
    let tab = |(stage, name): (Stage, &'static str)| {
        let onclick = ui.send.reform(move |_| Action::Move(Move::ToStage(stage)));
        html! {
            <button type="button" aria-current={(ui.settings().stage == stage).then_some("step")} {onclick}>
                <span class="number" aria-hidden="true">{stage as usize + 1}</span>{name}
            </button>
        }
    };
    html! { <nav class="stages" aria-label="Stages">{for STAGES.map(tab)}</nav> }
}

pub fn stepper(ui: &Ui, is_playing: bool) -> Html {
    let (step, steps) = ui.snapshot.steps();
    steady(ui, &[step, steps, is_playing.into()], move |ui| step_controls(ui, is_playing))
}

fn step_controls(ui: &Ui, is_playing: bool) -> Html {
    let ((step, steps), settings) = (ui.snapshot.steps(), ui.settings());
    let go = |step: Move| ui.send.reform(move |_| Action::Move(step));
    let is_presenting = settings.mode == Mode::Present;
    let back = icon_button(
        icons::BACK,
        "Previous step",
        is_presenting || settings.stage != Stage::Encode,
        go(Move::By(-1)),
    );
    let next = icon_button(
        icons::NEXT,
        "Next step",
        is_presenting || settings.stage != Stage::List,
        go(Move::By(1)),
    );
    let (play_icon, play_label) =
        if is_playing { (icons::PAUSE, "Pause") } else { (icons::PLAY, "Play") };
    let when_stepped = |control: Html| if steps > 0 { control } else { Html::default() };
    let onward = STAGES.get(settings.stage as usize + 1).filter(|_| steps == 0 && !is_presenting);
    let is_quiz = settings.quiz == Switch::On;
    let is_unguided = settings.mode == Mode::Page
        && !is_quiz
        && (settings.lesson, settings.challenge) == Default::default();
    let quiz = ui.change(move |scenario| {
        scenario.settings.quiz = if is_quiz { Switch::Off } else { Switch::On }
    });
    group(
        "stepper",
        "Steps",
        [
            when_stepped(icon_button(icons::FIRST, "First step", step > 0, go(Move::First))),
            back,
            when_stepped(icon_button(play_icon, play_label, true, ui.act(|| Action::TogglePlay))),
            next,
            when_stepped(icon_button(icons::LAST, "Last step", step < steps, go(Move::Last))),
            when_stepped(slider(
                "scrubber",
                "Step",
                (0, steps),
                step,
                ui.set(|scenario, step| scenario.settings.step = step),
            )),
            element(
                "span",
                "position",
                match onward {
                    Some((_, name)) => {
                        styled_button("quiet", &format!("Next: {name}"), go(Move::By(1)))
                    }
                    None => when_stepped(format!("Step {step} of {steps}").into()),
                },
            ),
            if is_unguided && onward.is_some() { learn::invitation(ui) } else { Html::default() },
            if settings.view == View::Explore {
                toggle("Quiz me".into(), is_quiz, quiz)
            } else {
                Html::default()
            },
        ],
    )
}

/// All five stages, finished, on one printable page.
pub fn handout(ui: &Ui) -> Sheet {
    let section = |(stage, name): (Stage, &str)| {
        let heading = element("h2", "", format!("{}. {name}", stage as usize + 1).into());
        element(
            "section",
            "",
            html! { <>{heading}{shell::lay_out(ui, Sheet { tools: Html::default(), ..sheet(ui, stage) })}</> },
        )
    };
    let tools = [
        styled_button("primary", "Print", Callback::from(|_| _ = window().print())),
        button(
            "Back to the explorer",
            ui.change(|scenario| scenario.settings.view = View::Explore),
        ),
    ];
    let summary = ui.summary();
    Sheet {
        lead: format!(
            "**A worked example of list decoding.** {}. The field's modulus is {}, and $γ = ⟦{}⟧$.",
            shell::code_name(ui),
            summary.modulus,
            summary.gamma
        ),
        body: html! { <>{div("tools", tools)}{shell::verdict::verdict(ui)}{for STAGES.map(section)}</> },
        ..Sheet::default()
    }
}
