//! All five stages, finished, on one printable page, or just the question that they answer.

use super::explore::{self, STAGES};
use super::sheet::Sheet;
use super::ui::Ui;
use super::verdict::verdict;
use super::worksheet::{back, checking_link, print, question, reference, refusal, steps};
use crate::browser::address;
use crate::widgets::{choice, div, element, paragraph};
use crate::wording::code_name;
use subspace_explorer::explain::settings::{Mode, Settings, Stage, Switch, View};
use subspace_explorer::explain::{Exercise, PaperView};
use yew::prelude::*;

pub fn sheet(ui: &Ui) -> Sheet {
    let Some(view) = &ui.snapshot.paper else { return Sheet::default() };
    let answers = ui.settings().answers;
    let tools = [
        print(),
        choice(
            "Answers",
            &[(Switch::On, "With answers"), (Switch::Off, "Without answers")],
            answers,
            ui.send.set(|scenario, answers| scenario.settings.answers = answers),
        ),
        back(ui),
    ];
    let (title, body) = match (answers, view.exercises.as_deref()) {
        (Switch::On, _) => ("A worked example", worked(ui, view)),
        (_, Err(unfit)) => ("An exercise", paragraph("", &refusal(ui, *unfit))),
        (_, Ok(exercises)) => {
            let questions = exercises.iter().map(|one| question(ui, "Decode this word", one));
            ("An exercise", [reference(ui, view)].into_iter().chain(questions).collect())
        }
    };
    Sheet {
        lead: format!("**{title} of list decoding.** {}.", code_name(ui.parameters())),
        tools: div("tools", tools),
        body,
        ..Sheet::default()
    }
}

fn worked(ui: &Ui, view: &PaperView) -> Html {
    let exercise = view.exercises.iter().flatten().next().filter(|_| !ui.is_blind());
    let section = |(stage, name): (Stage, &str)| {
        let heading = element("h2", "", format!("{}. {name}", stage as usize + 1).into());
        let figures =
            Sheet { tools: Html::default(), ..explore::sheet(ui, stage) }.lay_out(&ui.send);
        let lines = exercise.and_then(|Exercise { working, .. }| match stage {
            Stage::Encode => Some(&working.encode),
            Stage::Channel => None,
            Stage::Interpolate => Some(&working.interpolate),
            Stage::Recover => Some(&working.recover),
            Stage::List => Some(&working.list),
        });
        let working = lines.map(|lines| steps("Every step", lines));
        element("section", "", html! { <>{ heading }{ figures }{ working }</> })
    };
    let summary = ui.summary();
    let field =
        format!("The field's modulus is {}, and $γ = ⟦{}⟧$.", summary.modulus, summary.gamma);
    let settings = Settings { view: View::Explore, ..ui.settings().clone() };
    let link = ui.scenario().with_settings(settings).link_in(Mode::Page);
    let facts = [
        paragraph("", &field),
        verdict(ui),
        element("p", "note address", address::absolute(&link).into()),
    ];
    html! {
        <>
            { div("given", [div("stack", facts), checking_link(&link, "Open this example")]) }
            { for STAGES.map(section) }
        </>
    }
}
