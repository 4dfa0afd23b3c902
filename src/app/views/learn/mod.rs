//! The course, the challenges, the exercises and the gallery.

mod calculator;
mod challenges;
mod facts;
mod guide;
mod lessons;
mod quiz;

pub use calculator::Calculator;
pub use guide::{figures, guide};
pub use quiz::quiz;

use crate::browser::fresh_seed;
use crate::state::Action;
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::{div, element};
use subspace_explorer::explain::{EXAMPLES, Query, Scenario};
use yew::prelude::*;

/// A link may name only a lesson's step or a challenge. This is the state that it starts from.
pub fn starting_link(scenario: &Scenario) -> Option<String> {
    let names_no_code = scenario.family.is_none() && scenario.numbers == [None; 8];
    let settings = &scenario.settings;
    let link = lessons::link(settings.lesson, settings.part as usize)
        .or_else(|| challenges::link(settings.challenge, scenario.seed));
    link.filter(|_| names_no_code)
}

/// The way into the course for someone who has just arrived.
pub fn first_link() -> String {
    lessons::link(lessons::COURSE[0].name, 0).unwrap_or_default()
}

fn card(title: &str, sentence: &str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" class="tile" {onclick}>
            <strong>{ title }</strong>
            <span>{ sentence }</span>
        </button>
    }
}

pub fn course(ui: &Ui) -> Sheet {
    let lessons = lessons::COURSE.iter().enumerate().map(|(index, lesson)| {
        card(
            &format!("{}. {}", index + 1, lesson.title),
            lesson.summary,
            ui.send.open(lessons::link(lesson.name, 0).unwrap_or_default()),
        )
    });
    let seeded = |link: Box<dyn Fn(u32) -> String>| {
        ui.send.reform(move |_| Action::Load(Query::Open(link(fresh_seed()))))
    };
    let challenges = challenges::CHALLENGES.iter().map(|challenge| {
        card(
            challenge.title,
            challenge.goal,
            seeded(Box::new(|seed| challenges::link(challenge.name, seed).unwrap_or_default())),
        )
    });
    let by_hand = card(
        "Decode by hand",
        "Work out d, each discrepancy and each symbol yourself, in a field of 16 elements.",
        seeded(Box::new(quiz::link)),
    );
    let heading = |text: &'static str| element("h2", "", text.into());
    Sheet {
        lead: "Eight short lessons, about twenty minutes in all. You need linear algebra and \
               nothing else: each one drives the live decoder, and asks you to predict or to try \
               something."
            .into(),
        body: html! {
            <>
                { heading("The course") }
                { div("tiles", lessons) }
                { heading("Exercises") }
                { div("tiles", [by_hand].into_iter().chain(challenges)) }
            </>
        },
        ..Sheet::default()
    }
}

pub fn gallery(ui: &Ui) -> Sheet {
    let examples = EXAMPLES
        .iter()
        .map(|example| card(example.title, example.sentence, ui.send.open(example.link.into())));
    Sheet {
        lead: "Each example opens live, at the stage that shows it best. Undo brings your own \
               work back."
            .into(),
        body: div("tiles", examples),
        ..Sheet::default()
    }
}
