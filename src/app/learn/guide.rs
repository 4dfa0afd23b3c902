//! The card that leads through a lesson or a challenge, beside the live explorer.

use super::challenges::{self, CHALLENGES, Challenge};
use super::facts::fill;
use super::lessons::{self, COURSE, Reply, Task};
use crate::browser::fresh_seed;
use crate::reducer::Action;
use crate::ui::Ui;
use crate::widgets::{
    Mark, button, details, div, element, group, icon_button, icons, paragraph, styled_button,
    toggle,
};
use std::rc::Rc;
use subspace_explorer::explain::settings::{self, View};
use subspace_explorer::explain::{Keyword, Query, Snapshot};
use yew::prelude::*;

pub fn guide(ui: &Ui) -> Option<Html> {
    let settings = ui.settings();
    if lessons::find(settings.lesson).is_some() {
        // The key gives each step fresh state.
        return Some(
            html! { <><Step key={format!("{}{}", settings.lesson.word(), settings.part)} ..ui.clone() /></> },
        );
    }
    CHALLENGES
        .iter()
        .find(|challenge| challenge.name == settings.challenge)
        .map(|found| challenge(ui, found))
}

fn card(ui: &Ui, kicker: &str, title: &str, body: Vec<Html>) -> Html {
    let leave = ui.change(|scenario| {
        (scenario.settings.lesson, scenario.settings.part, scenario.settings.challenge) =
            (settings::Lesson::None, 0, settings::Challenge::None)
    });
    let heading = div(
        "heading",
        [
            element("span", "kicker", kicker.into()),
            icon_button(icons::CLOSE, "Leave, and keep this state", true, leave),
        ],
    );
    html! { <section class="card guide" aria-label="Guide">{heading}<h2 tabindex="-1">{title}</h2>{body}</section> }
}

fn feedback(is_done: bool, text: &str) -> Html {
    let content = if is_done { Mark::Recovered.beside(text) } else { crate::widgets::prose(text) };
    html! { <p class={if is_done { "feedback done" } else { "feedback" }} role="status">if !text.is_empty() { {content} }</p> }
}

fn judged(ui: &Ui, reply: Reply) -> (bool, String) {
    match reply {
        Reply::Waiting => (false, String::new()),
        Reply::Nudge(text) => (false, fill(ui, text)),
        Reply::Done(text) => (true, fill(ui, text)),
    }
}

fn challenge(ui: &Ui, challenge: &'static Challenge) -> Html {
    let (is_done, text) = judged(ui, (challenge.judge)(ui));
    let another = ui.send.reform(|_| {
        Action::Load(Query::Open(
            challenges::link(challenge.name, fresh_seed()).unwrap_or_default(),
        ))
    });
    let body = vec![
        paragraph("ask", challenge.goal),
        feedback(is_done, &text),
        details("", "Hint", paragraph("", challenge.hint)),
        div("tools", [button("Another instance", another)]),
    ];
    card(ui, &format!("Challenge, seed {}", ui.scenario().seed), challenge.title, body)
}

#[component]
fn Step(ui: &Ui) -> Html {
    // The guess, and the snapshot that it was made on. The next snapshot holds the outcome.
    let guess = use_state(|| None::<(&'static str, Rc<Snapshot>)>);
    // Once reached, a result stays, whatever the learner tries next.
    let result = use_mut_ref(|| None::<String>);
    let opening = use_memo((), |()| ui.clone());
    use_effect_with((), |()| {
        let heading = crate::browser::document().query_selector(".guide h2").ok().flatten();
        heading.map(|heading| {
            wasm_bindgen::JsCast::unchecked_into::<web_sys::HtmlElement>(heading).focus()
        });
    });
    let Some((number, lesson)) = lessons::find(ui.settings().lesson) else {
        return Html::default();
    };
    let index = (ui.settings().part as usize).min(lesson.parts.len() - 1);
    let (part, link) =
        (&lesson.parts[index], lessons::link(lesson.name, index).unwrap_or_default());
    let (ask, controls, (is_done, reply)) = match part.task {
        Task::Try { ask, judge } => (ask, Html::default(), judged(ui, judge(ui))),
        Task::Predict { ask, options, then, outcome, why } => {
            let option = |&option: &&'static str| {
                let (guess_handle, ui, link) =
                    (guess.clone(), ui.clone(), lessons::amended(&link, then));
                let choose = move |_| {
                    if guess_handle.is_none() {
                        guess_handle.set(Some((option, ui.snapshot.clone())));
                        ui.send.emit(Action::Load(Query::Open(link.clone())));
                    }
                };
                toggle(
                    option.into(),
                    guess.as_ref().is_some_and(|(chosen, _)| *chosen == option),
                    choose.into(),
                )
            };
            let revealed = guess
                .as_ref()
                .filter(|(_, before)| !Rc::ptr_eq(before, &ui.snapshot))
                .map(|(chosen, _)| {
                    let measured = fill(ui, outcome);
                    let opening = if *chosen == measured {
                        "**Right.**".into()
                    } else {
                        format!("**The answer is “{measured}”**, not “{chosen}”.")
                    };
                    format!("{opening} {}", fill(ui, why))
                });
            (
                ask,
                group("tools", "Your prediction", options.iter().map(option)),
                (revealed.is_some(), revealed.unwrap_or_default()),
            )
        }
    };
    let mut result = result.borrow_mut();
    if is_done {
        result.get_or_insert_with(|| reply.clone());
    }
    let steps: Vec<_> = COURSE
        .iter()
        .flat_map(|lesson| (0..lesson.parts.len()).map(|part| (lesson.name, part)))
        .collect();
    let here = steps.iter().position(|&step| step == (lesson.name, index)).unwrap_or(0);
    let go = |step: usize| {
        steps
            .get(step)
            .and_then(|&(name, part)| lessons::link(name, part))
            .map(|link| ui.open(link))
    };
    let finish = || {
        ui.change(|scenario| {
            (scenario.settings.lesson, scenario.settings.part, scenario.settings.view) =
                (settings::Lesson::None, 0, View::Learn)
        })
    };
    let onward = if here + 1 == steps.len() {
        "Finish"
    } else if result.is_some() {
        "Continue"
    } else {
        "Skip"
    };
    let tools = [
        go(here.wrapping_sub(1)).map(|back| button("Back", back)).unwrap_or_default(),
        button("Reset", ui.open(link)),
        styled_button(
            if result.is_some() { "primary" } else { "" },
            onward,
            go(here + 1).unwrap_or_else(finish),
        ),
    ];
    // The text describes the state that the step began with, so it must not shift under the reader.
    let body = vec![
        paragraph("", &fill(&opening, part.text)),
        paragraph("ask", &fill(&opening, ask)),
        controls,
        feedback(result.is_some(), result.as_deref().unwrap_or(&reply)),
        div("tools", tools),
    ];
    card(
        ui,
        &format!(
            "Lesson {} of {}, step {} of {}",
            number + 1,
            COURSE.len(),
            index + 1,
            lesson.parts.len()
        ),
        lesson.title,
        body,
    )
}
