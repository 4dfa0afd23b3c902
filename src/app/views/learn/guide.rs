//! The card that leads through a lesson or a challenge, beside the live explorer.

use super::challenges::{self, CHALLENGES, Challenge};
use super::facts::fill;
use super::lessons::{self, COURSE, Reply, Task};
use crate::browser::fresh_seed;
use crate::figures::FigureId;
use crate::state::Action;
use crate::views::ui::Ui;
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
        let key = format!("{}{}", settings.lesson.word(), settings.part);
        return Some(html! { <><Step {key} ui={ui.clone()} /></> });
    }
    CHALLENGES
        .iter()
        .find(|challenge| challenge.name == settings.challenge)
        .map(|found| challenge(ui, found))
}

/// The figures that the lesson's step is about.
pub fn figures(settings: &settings::Settings) -> &'static [FigureId] {
    let lesson = lessons::find(settings.lesson);
    lesson.map_or(&[], |(_, lesson)| lesson.part(settings.part as usize).1.figures)
}

/// On a phone, the `task` stays in view while the reader scrolls to the figures.
fn card(ui: &Ui, kicker: &str, title: &str, text: Html, task: Vec<Html>) -> Html {
    let leave = ui.send.change(|scenario| {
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
    html! {
        <section class="card guide" aria-label="Guide">
            <div class="telling">{ heading }<h2 tabindex="-1">{ title }</h2>{ text }</div>
            { div("task", task) }
        </section>
    }
}

fn feedback(is_right: bool, text: &str) -> Html {
    let content = if is_right { Mark::Recovered.beside(text) } else { crate::widgets::prose(text) };
    html! {
        <p class={if is_right { "feedback done" } else { "feedback" }} role="status">
            if !text.is_empty() { { content } }
        </p>
    }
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
    truth: Option<usize>,
}

/// A step's judge may read anything, so it is drawn again with every change.
#[derive(Properties)]
struct StepProps {
    ui: Ui,
}

impl PartialEq for StepProps {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[component]
fn Step(StepProps { ui }: &StepProps) -> Html {
    // The guess, and the snapshot that it was made on. The next snapshot holds the outcome.
    let guess = use_state(|| None::<(usize, Rc<Snapshot>)>);
    // Once reached, a result stays, whatever the learner tries next.
    let result = use_mut_ref(|| None::<Outcome>);
    let opening = use_memo((), |()| ui.clone());
    use_effect_with((), |()| crate::widgets::focus_politely(".guide h2"));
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
                let truth = outcome(ui).min(options.len() - 1);
                let opening = match *chosen == truth {
                    true => "**Right.**".into(),
                    false => format!(
                        "**The answer is “{}”**, not “{}”.",
                        options[truth], options[*chosen]
                    ),
                };
                let reply = format!("{opening} {}", fill(ui, why));
                result.get_or_insert(Outcome { reply, truth: Some(truth) });
            }
            let truth = result.as_ref().and_then(|outcome| outcome.truth);
            let option = |(option, &name): (usize, &&'static str)| {
                let (guess, ui, link) = (guess.clone(), ui.clone(), lessons::amended(&link, then));
                let choose = move |_| {
                    if guess.is_none() {
                        guess.set(Some((option, ui.snapshot.clone())));
                        ui.send.emit(Action::Load(Query::Open(link.clone())));
                    }
                };
                let label =
                    if truth == Some(option) { Mark::Recovered.beside(name) } else { name.into() };
                toggle(label, chosen == Some(option), choose.into())
            };
            (
                ask,
                group("tools", "Your prediction", options.iter().enumerate().map(option)),
                String::new(),
            )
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
            .map(|link| ui.send.open(link))
    };
    let finish = || {
        ui.send.change(|scenario| {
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
        button("Reset", ui.send.open(link)),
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
            Some(Outcome { reply, truth }) => feedback(*truth == chosen, reply),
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
