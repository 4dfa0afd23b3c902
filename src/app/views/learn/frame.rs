//! A step on its own screen: the text, the figure, the task, and a reply that has its room kept.

use super::lessons::{self, COURSE, Place};
use super::progress;
use super::step::{Attempt, Control, Lab, Reply, Step};
use crate::browser::{closest, window};
use crate::state::Dialog;
use crate::widgets::{
    Mark, Sender, button, div, element, focus_politely, group, math, paragraph, prose,
    styled_button, toggle,
};
use gloo_events::EventListener;
use std::rc::Rc;
use subspace_explorer::explain::settings::{Lesson, Mode, Topic, View};
use subspace_explorer::explain::{Keyword, Scenario, Snapshot};
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// Opens a step, or with `Topic::None` the list of lessons. The reader's own scenario stays.
fn turn_to(scenario: &mut Scenario, topic: Topic) {
    let settings = &mut scenario.settings;
    (settings.view, settings.course, settings.pick) = (View::Learn, topic, 0);
    (settings.lesson, settings.part) = (Lesson::None, 0);
}

pub fn go(send: &Sender, topic: Topic) -> Callback<MouseEvent> {
    send.change(move |scenario| turn_to(scenario, topic))
}

/// The arrows turn the steps, and in a presentation so does a clicker.
fn listen_to_keys(send: Sender, place: Place, mode: Mode) -> EventListener {
    EventListener::new(&window(), "keydown", move |event| {
        let Some(press) = event.dyn_ref::<KeyboardEvent>() else { return };
        let is_taken = closest(event, "input, dialog, .scroller").is_some();
        let neighbour = match (press.key().as_str(), mode) {
            _ if is_taken || press.alt_key() || press.meta_key() => None,
            ("ArrowRight", _) | ("PageDown", Mode::Present) => place.next(),
            ("ArrowLeft", _) | ("PageUp", Mode::Present) => place.previous(),
            _ => None,
        };
        if let Some(Place { topic, .. }) = neighbour {
            send.apply(move |scenario| turn_to(scenario, topic));
        }
    })
}

#[derive(Properties)]
pub struct StepScreenProps {
    pub snapshot: Rc<Snapshot>,
    pub send: Sender,
    /// The way out of an embed, in place of the page's own ways.
    pub exit: Option<Html>,
}

impl PartialEq for StepScreenProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.snapshot, &other.snapshot)
    }
}

/// It is keyed by its topic, so nothing outlives a step.
#[component]
pub fn StepScreen(StepScreenProps { snapshot, send, exit }: &StepScreenProps) -> Html {
    let attempt = use_state(|| None::<((usize, u32), Attempt)>);
    let found = snapshot.course.as_deref().and_then(|view| Some((view, Place::of(view.topic)?)));
    let shown = found.map(|(view, place)| {
        let (question, setter) = ((view.pick, snapshot.scenario.seed), attempt.setter());
        let lab = Lab {
            attempt: (*attempt).clone().filter(|(at, _)| *at == question).map(|(_, it)| it),
            note_attempt: Callback::from(move |attempt: Option<_>| {
                setter.set(Some(question).zip(attempt))
            }),
            ..Lab::new(view, send)
        };
        (view, place, (place.make)(&lab))
    });
    let standing =
        (shown.as_ref()).map(|(view, _, step)| (view.topic, matches!(step.reply, Reply::Done(_))));
    use_effect_with((), |()| focus_politely(".lesson h2"));
    use_effect_with(standing, |standing| {
        if let Some((topic, is_done)) = *standing {
            progress::note_place(topic);
            is_done.then(|| progress::note_done(topic));
        }
    });
    use_effect_with(snapshot.scenario.settings.mode, {
        let (send, place) = (send.clone(), found.map(|(_, place)| place));
        move |&mode| {
            let listener = place.map(|place| listen_to_keys(send, place, mode));
            move || drop(listener)
        }
    });
    let Some((view, place, step)) = shown else { return Html::default() };
    let Step { title, text, figure, caption, ask, control, reply } = step;
    let mut done = progress::done();
    done.extend(matches!(reply, Reply::Done(_)).then_some(view.topic));
    let explore = format!("{}&course={}", view.snapshot.link, view.topic.word());
    let ways = exit.clone().unwrap_or_else(|| {
        html! {
            <>
                if place.has_own_word() {
                    { styled_button("quiet roomy", "Open in the decoder", send.open(explore)) }
                }
                { styled_button("quiet roomy", "Share", send.dialog(Dialog::Share)) }
                { styled_button("quiet", "All lessons", go(send, Topic::None)) }
            </>
        }
    });
    html! {
        <div class="lesson" data-topic={view.topic.word()}>
            { div("bar-of-course", [kicker(place), div("tools", [ways]), trail(place, &done)]) }
            <div class="telling">
                <h2 tabindex="-1">{ prose(title) }</h2>
                { paragraph("", &text) }
            </div>
            <div class="evidence">
                <figure>
                    { div("sketch", [figure]) }
                    <figcaption>{ prose(&caption) }</figcaption>
                </figure>
            </div>
            <div class="task">
                { paragraph("ask", &ask) }
                { controls(send, control, view.pick, view.last_pick) }
                { feedback(&reply) }
            </div>
            { onward(send, place, done.contains(&view.topic), exit.is_some()) }
        </div>
    }
}

fn kicker(Place { lesson, index, .. }: Place) -> Html {
    let (title, steps) = (COURSE[lesson].title, COURSE[lesson].steps.len());
    let position = format!(" · step {} of {steps}", index + 1);
    html! { <p class="kicker"><strong>{ lesson + 1 }{ ". " }{ title }</strong>{ position }</p> }
}

/// A mark for each step of the course.
fn trail(here: Place, done: &[Topic]) -> Html {
    let mark = |place: Place| {
        let class = classes!(
            done.contains(&place.topic).then_some("done"),
            (place.topic == here.topic).then_some("here"),
            (place.index == 0).then_some("first"),
        );
        html! { <span {class} /> }
    };
    html! { <div class="trail" aria-hidden="true">{ for lessons::places().map(mark) }</div> }
}

/// Not every screen reader takes a name from a formula.
fn named(label: &str) -> Html {
    if !label.contains('$') {
        return prose(label);
    }
    html! {
        <>
            <span class="unseen">{ math::plain(label) }</span>
            <span aria-hidden="true">{ prose(label) }</span>
        </>
    }
}

fn controls(send: &Sender, control: Control, pick: usize, last: usize) -> Html {
    let set = |pick: usize| send.change(move |scenario| scenario.settings.pick = pick as u32);
    // These read the wanted pick, so that quick presses all count.
    let update = |update: Box<dyn Fn(u32) -> u32>| {
        send.change(move |scenario| {
            scenario.settings.pick = update(scenario.settings.pick.min(last as u32));
        })
    };
    let buttons: Vec<Html> = match control {
        Control::Options(labels) => (labels.iter().zip(1..))
            .map(|(label, option)| toggle(named(label), pick == option, set(option)))
            .collect(),
        Control::Toggles(labels) => (labels.iter().zip(0..))
            .map(|(label, bit)| {
                let flip = update(Box::new(move |pick| pick ^ 1 << bit));
                toggle(prose(label), pick >> bit & 1 == 1, flip)
            })
            .collect(),
        Control::Advance(label) => {
            let more = update(Box::new(move |pick| (pick + 1).min(last as u32)));
            let press = |class, label: &'static str, is_spent: bool, onclick| {
                html! {
                    <button
                        type="button"
                        {class}
                        aria-disabled={is_spent.then_some("true")}
                        {onclick}
                    >
                        { label }
                    </button>
                }
            };
            vec![
                press("advance", label, pick == last, more),
                press("again", "Reset", pick == 0, set(0)),
            ]
        }
        Control::Own(own) => vec![own],
    };
    group("controls", "Your move", buttons)
}

pub fn feedback(reply: &Reply) -> Html {
    let (class, content) = match reply {
        Reply::Waiting => ("feedback", None),
        Reply::Nudge(text) => ("feedback said", Some(prose(text))),
        Reply::Done(text) => ("feedback said done", Some(Mark::Recovered.beside(text))),
    };
    html! { <div {class} role="status">{ content.map(|it| element("p", "", it)) }</div> }
}

fn onward(send: &Sender, place: Place, is_done: bool, is_embedded: bool) -> Html {
    let class = if is_done { "next primary" } else { "next" };
    let next = match place.next() {
        Some(next) => styled_button(class, "Next", go(send, next.topic)),
        None if is_embedded => Html::default(),
        None => styled_button(class, "Finish", go(send, Topic::None)),
    };
    let skip = (place.past_lesson().filter(|_| COURSE[place.lesson].may_be_known))
        .map(|past| styled_button("quiet", "I know this: skip the lesson", go(send, past.topic)));
    let back = place.previous().map(|previous| button("Back", go(send, previous.topic)));
    group("onward", "Steps", [back.unwrap_or_default(), skip.unwrap_or_default(), next])
}
