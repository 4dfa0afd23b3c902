//! Pages of cards: the lessons and exercises with what is done, and the gallery.

use super::frame::{go, go_along};
use super::lessons::{COURSE, SHORT_PATH};
use super::step::{Lesson, Need};
use super::{challenges, place, progress, quiz};
use crate::browser::fresh_seed;
use crate::state::Action;
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::{Mark, Sender, button, div, element, styled_button};
use subspace_explorer::explain::EXAMPLES;
use subspace_explorer::explain::settings::{Path, Topic};
use yew::prelude::*;

fn card(title: &str, sentence: &str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" class="tile" {onclick}>
            <strong>{ title }</strong>
            <span>{ sentence }</span>
        </button>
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

pub fn course(ui: &Ui) -> Sheet {
    let seeded = |link: Box<dyn Fn(u32) -> String>| {
        ui.send.reform(move |_| Action::open(link(fresh_seed())))
    };
    let challenges = challenges::CHALLENGES.iter().map(|challenge| {
        let link = |seed| challenges::link(challenge.name, seed).unwrap_or_default();
        card(challenge.title, challenge.goal, seeded(Box::new(link)))
    });
    let own = [
        card(
            "Be the receiver",
            "Four mixed packets, and an error among them. Find the message by hand, with each \
             step checked.",
            seeded(Box::new(|seed| format!("{}&seed={seed}", place::link(Topic::ByHand)))),
        ),
        card(
            "Work the decoder",
            "Work out each number of Kötter's method and of the recovery before it is shown.",
            seeded(Box::new(quiz::link)),
        ),
    ];
    Sheet {
        lead: match progress::done().contains(&Topic::Explorer) {
            true => {
                "**You have reached the end of the course.** Explore is yours now. Below are \
                     two more lessons, and exercises: “Work the decoder” has a word with two $y$ \
                     blocks."
            }
            false => {
                "About an hour, from a lost message to the whole proof, and longer if you \
                      work every question. You need linear algebra and nothing else. This device \
                      remembers where you are. Just curious? Take the ten-minute path."
            }
        }
        .into(),
        body: html! {
            <>
                <Lessons send={ui.send.clone()} />
                { element("h2", "", "Exercises".into()) }
                { div("tiles", own.into_iter().chain(challenges)) }
            </>
        },
        ..Sheet::default()
    }
}

#[derive(PartialEq, Properties)]
struct LessonsProps {
    send: Sender,
}

#[component]
fn Lessons(LessonsProps { send }: &LessonsProps) -> Html {
    let (done, redraw) = (progress::done(), use_force_update());
    let tile = |(index, lesson): (usize, &Lesson)| {
        let topics = || lesson.steps.iter().map(|&(topic, _)| topic);
        let open = topics().find(|topic| !done.contains(topic));
        let finished = topics().filter(|topic| done.contains(topic)).count();
        let standing = match open {
            None => Mark::Recovered.beside("Done"),
            Some(_) => format!("{finished} of {} done", lesson.steps.len()).into(),
        };
        html! {
            <button
                type="button"
                class="tile"
                onclick={go(send, open.unwrap_or(lesson.steps[0].0))}
            >
                <strong>{ index + 1 }{ ". " }{ lesson.title }</strong>
                <span>{ lesson.summary }</span>
                <span class="standing">{ standing }</span>
            </button>
        }
    };
    let has_begun = progress::place().is_some();
    let label = if has_begun { "Resume the course" } else { "Start the course" };
    let forget = Callback::from(move |_| {
        progress::forget();
        redraw.force_update();
    });
    let tools = [
        Some(styled_button("primary", label, go(send, place::resumed()))),
        Some(button("The ten-minute path", go_along(send, SHORT_PATH[0].0, Path::Short))),
        has_begun.then(|| button("Forget my progress", forget)),
    ];
    let needed = COURSE.iter().filter(|lesson| lesson.need != Need::Optional).count();
    let mut tiles: Vec<Html> = COURSE.iter().enumerate().map(tile).collect();
    let optional = tiles.split_off(needed);
    html! {
        <>
            { div("tools", tools.into_iter().flatten()) }
            { element("h2", "", "The course".into()) }
            { div("tiles", tiles) }
            { element("h2", "", "If you like".into()) }
            { div("tiles", optional) }
        </>
    }
}
