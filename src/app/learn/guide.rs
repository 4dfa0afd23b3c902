//! The card that leads through a lesson or a challenge, beside the live explorer.

use super::challenges::{self, CHALLENGES, Challenge};
use super::facts::fill;
use super::lessons::{self, COURSE, Reply, Task};
use crate::browser::fresh_seed;
use crate::figures::{Figure, Sheet};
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

/// Leaves only the figures that the lesson's step is about, while the reader is where it put them.
pub fn narrow(ui: &Ui, mut sheet: Sheet) -> Sheet {
    let settings = ui.settings();
    let part =
        lessons::find(settings.lesson).map(|(_, lesson)| lesson.part(settings.part as usize).1);
    let titles = part.map_or(&[][..], |part| part.figures);
    let is_wanted = |figure: &Figure| titles.iter().any(|title| figure.title.starts_with(title));
    if sheet.figures.iter().any(is_wanted) {
        sheet.figures.retain(is_wanted);
    }
    sheet
}

/// On a phone, the `task` stays in view while the reader scrolls to the figures.
fn card(ui: &Ui, kicker: &str, title: &str, text: Html, task: Vec<Html>) -> Html {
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
    html! { <section class="card guide" aria-label="Guide"><div class="telling">{heading}<h2 tabindex="-1">{title}</h2>{text}</div>{div("task", task)}</section> }
}

fn feedback(is_right: bool, text: &str) -> Html {
    let content = if is_right { Mark::Recovered.beside(text) } else { crate::widgets::prose(text) };
    html! { <p class={if is_right { "feedback done" } else { "feedback" }} role="status">if !text.is_empty() { {content} }</p> }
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
    card(
        ui,
        &format!("Challenge, seed {}", ui.scenario().seed),
        challenge.title,
        Html::default(),
        body,
    )
}

/// How a step ended.
struct Outcome {
    reply: String,
    /// For a prediction, the option that came true.
    truth: Option<String>,
}

#[component]
fn Step(ui: &Ui) -> Html {
    // The guess, and the snapshot that it was made on. The next snapshot holds the outcome.
    let guess = use_state(|| None::<(&'static str, Rc<Snapshot>)>);
    // Once reached, a result stays, whatever the learner tries next.
    let result = use_mut_ref(|| None::<Outcome>);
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
    let (index, part) = lesson.part(ui.settings().part as usize);
    let link = lessons::link(lesson.name, index).unwrap_or_default();
    let mut result = result.borrow_mut();
    let chosen = guess.as_ref().map(|(chosen, _)| *chosen);
    let (ask, controls, nudge) = match part.task {
        Task::Try { ask, judge } => {
            let (is_done, reply) = judged(ui, judge(ui));
            if is_done {
                result.get_or_insert(Outcome { reply: reply.clone(), truth: None });
            }
            (ask, Html::default(), reply)
        }
        Task::Predict { ask, options, then, outcome, why } => {
            if let Some((chosen, before)) = &*guess
                && !Rc::ptr_eq(before, &ui.snapshot)
            {
                let truth = fill(ui, outcome);
                let opening = match *chosen == truth {
                    true => "**Right.**".into(),
                    false => format!("**The answer is “{truth}”**, not “{chosen}”."),
                };
                let reply = format!("{opening} {}", fill(ui, why));
                result.get_or_insert(Outcome { reply, truth: Some(truth) });
            }
            let truth = result.as_ref().and_then(|outcome| outcome.truth.as_deref());
            let option = |&option: &&'static str| {
                let (guess, ui, link) = (guess.clone(), ui.clone(), lessons::amended(&link, then));
                let choose = move |_| {
                    if guess.is_none() {
                        guess.set(Some((option, ui.snapshot.clone())));
                        ui.send.emit(Action::Load(Query::Open(link.clone())));
                    }
                };
                let label = if truth == Some(option) {
                    Mark::Recovered.beside(option)
                } else {
                    option.into()
                };
                toggle(label, chosen == Some(option), choose.into())
            };
            (ask, group("tools", "Your prediction", options.iter().map(option)), String::new())
        }
    };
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
    let text = paragraph("", &fill(&opening, part.text));
    let task = vec![
        paragraph("ask", &fill(&opening, ask)),
        controls,
        match &*result {
            Some(Outcome { reply, truth }) => feedback(truth.as_deref() == chosen, reply),
            None => feedback(false, &nudge),
        },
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
        text,
        task,
    )
}
