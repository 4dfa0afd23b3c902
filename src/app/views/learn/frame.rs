//! A step on its own screen: the text, the figure, the task, and a reply that has its room kept.

use super::lessons::COURSE;
use super::place::{Place, bridge, places};
use super::progress;
use super::step::{Attempt, Control, Need, Reply, Step, StepState};
use crate::browser::{closest, window};
use crate::state::Dialog;
use crate::widgets::{
    Mark, Modal, Sender, button, div, element, focus_politely, glossary, group, math, paragraph,
    prose, styled_button, toggle,
};
use gloo_events::EventListener;
use std::rc::Rc;
use subspace_explorer::explain::course::DIAL;
use subspace_explorer::explain::settings::{Lesson, Mode, Path, Topic, View};
use subspace_explorer::explain::{Keyword, Scenario, Snapshot};
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// Opens a step as it was left, or with `Topic::None` the list of lessons. The reader's own
/// scenario stays.
fn turn_to(scenario: &mut Scenario, topic: Topic, path: Path) {
    let (pick, settings) = (progress::pick(topic, scenario.seed), &mut scenario.settings);
    (settings.view, settings.course, settings.pick) = (View::Learn, topic, pick);
    (settings.lesson, settings.part, settings.path) = (Lesson::None, 0, path);
}

pub fn go(send: &Sender, topic: Topic) -> Callback<MouseEvent> {
    go_along(send, topic, Path::Whole)
}

pub fn go_along(send: &Sender, topic: Topic, path: Path) -> Callback<MouseEvent> {
    send.change(move |scenario| turn_to(scenario, topic, path))
}

/// The arrows turn the steps, and in a presentation so does a clicker.
fn listen_to_keys(send: Sender, place: Place, path: Path, mode: Mode) -> EventListener {
    EventListener::new(&window(), "keydown", move |event| {
        let Some(press) = event.dyn_ref::<KeyboardEvent>() else { return };
        let is_taken = closest(event, "input, dialog, .scroller").is_some();
        let neighbour = match (press.key().as_str(), mode) {
            _ if is_taken || press.alt_key() || press.meta_key() => None,
            ("ArrowRight", _) | ("PageDown", Mode::Present) => place.beside(path, 1),
            ("ArrowLeft", _) | ("PageUp", Mode::Present) => place.beside(path, -1),
            _ => None,
        };
        if let Some(Place { topic, .. }) = neighbour {
            send.apply(move |scenario| turn_to(scenario, topic, path));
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
    let shows_words = use_state(|| false);
    let bridge = found.and_then(|(view, _)| bridge(view.topic));
    let bridge = bridge.filter(|_| snapshot.scenario.settings.path == Path::Short);
    let path = if bridge.is_some() { Path::Short } else { Path::Whole };
    let shown = found.map(|(view, place)| {
        let (question, setter) = ((view.pick, snapshot.scenario.seed), attempt.setter());
        let state = StepState {
            attempt: (*attempt).clone().filter(|(at, _)| *at == question).map(|(_, it)| it),
            note_attempt: Callback::from(move |attempt: Option<_>| {
                setter.set(Some(question).zip(attempt))
            }),
            ..StepState::new(view, send)
        };
        (view, place, (place.make)(&state))
    });
    let standing = (shown.as_ref()).map(|(view, _, step)| (view.topic, step.reply.is_done()));
    use_effect_with((), |()| focus_politely(".lesson h2"));
    use_effect_with(standing, move |standing| {
        if let Some((topic, is_done)) = *standing {
            // The short path leaves the place in the whole course as it was.
            (path == Path::Whole).then(|| progress::note_place(topic));
            is_done.then(|| progress::note_done(topic));
        }
    });
    use_effect_with((snapshot.scenario.settings.mode, path), {
        let (send, place) = (send.clone(), found.map(|(_, place)| place));
        move |&(mode, path)| {
            let listener = place.map(|place| listen_to_keys(send, place, path, mode));
            move || drop(listener)
        }
    });
    let Some((view, place, step)) = shown else { return Html::default() };
    let Step { title, text, figure, caption, ask, control, reply } = step;
    progress::note_pick(view.topic, snapshot.scenario.seed, view.pick as u32);
    let mut done = progress::done();
    done.extend(reply.is_done().then_some(view.topic));
    let explore = format!("{}&course={}", view.snapshot.link, view.topic.word());
    let show_words = |is_shown: bool| {
        let setter = shows_words.setter();
        Callback::from(move |()| setter.set(is_shown))
    };
    let ways = exit.clone().unwrap_or_else(|| {
        html! {
            <>
                if place.has_own_word() {
                    { styled_button("quiet roomy", "Open in the decoder", send.open(explore)) }
                }
                { styled_button("quiet roomy", "Share", send.dialog(Dialog::Share)) }
                { styled_button("quiet", "Words", show_words(true).reform(|_| ())) }
                { styled_button("quiet", "All lessons", go(send, Topic::None)) }
            </>
        }
    });
    let bar = [kicker(place, path), div("tools", [ways]), trail(place, path, &done)];
    html! {
        <div class="lesson" data-topic={view.topic.word()}>
            { div("bar-of-course", bar) }
            <div class="telling">
                <h2 tabindex="-1">{ prose(title) }</h2>
                if let Some(bridge) = bridge { { paragraph("bridge", bridge) } }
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
                { earlier(&reply) }
            </div>
            { onward(send, place, path, done.contains(&view.topic), exit.is_some()) }
            if *shows_words {
                <Modal title="Words so far" content={words(place)} close={show_words(false)} />
            }
        </div>
    }
}

fn kicker(Place { topic, lesson, index, .. }: Place, path: Path) -> Html {
    let (title, index, steps) = match path {
        Path::Whole => {
            (format!("{}. {}", lesson + 1, COURSE[lesson].title), index, COURSE[lesson].steps.len())
        }
        Path::Short => {
            let stops = places(path);
            let index = stops.iter().position(|stop| stop.topic == topic).unwrap_or(0);
            ("Ten minutes".into(), index, stops.len())
        }
    };
    paragraph("kicker", &format!("**{title}** · {}/{steps}", index + 1))
}

/// A mark for each step of the path.
fn trail(here: Place, path: Path, done: &[Topic]) -> Html {
    let mark = |place: Place| {
        let class = classes!(
            done.contains(&place.topic).then_some("done"),
            (place.topic == here.topic).then_some("here"),
            (place.index == 0 && path == Path::Whole).then_some("first"),
        );
        html! { <span {class} /> }
    };
    let places = places(path).into_iter().filter(|place| place.is_optional() == here.is_optional());
    html! { <div class="trail" aria-hidden="true">{ for places.map(mark) }</div> }
}

/// The glossary's entries for the lessons up to this one, the newest first.
fn words(place: Place) -> Html {
    let lessons = COURSE[..=place.lesson].iter().rev();
    let words = lessons.flat_map(|lesson| lesson.words.split_terminator(", "));
    div("glossary", words.filter_map(glossary::look_up).map(glossary::entry))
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
        Control::Dials(labels) => (labels.iter().zip(0..))
            .map(|(label, place)| {
                let (base, unit) = (DIAL as u32, (DIAL as u32).pow(place));
                let turn = update(Box::new(move |pick| match pick / unit % base == base - 1 {
                    true => pick - (base - 1) * unit,
                    false => pick + unit,
                }));
                let name = named(label);
                html! { <button type="button" class="dial" onclick={turn}>{ name }</button> }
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
                press("again", "Undo", pick == 0, update(Box::new(|pick| pick.saturating_sub(1)))),
            ]
        }
        Control::Own(own) => vec![own],
    };
    group("controls", "Your move", buttons)
}

pub fn feedback(reply: &Reply) -> Html {
    let (class, content) = match reply {
        Reply::After(newest, _) => return feedback(newest),
        Reply::Waiting => ("feedback", None),
        Reply::Nudge(text) => ("feedback said", Some(prose(text))),
        Reply::Done(text) => ("feedback said done", Some(Mark::Recovered.beside(text))),
    };
    html! { <div {class} role="status">{ content.map(|it| element("p", "", it)) }</div> }
}

fn earlier(reply: &Reply) -> Html {
    let Reply::After(_, links) = reply else { return Html::default() };
    if links.is_empty() {
        return Html::default();
    }
    html! {
        <div class="so-far" tabindex="0" role="group" aria-label="So far">
            { paragraph("", "**So far**") }
            { for links.iter().map(|link| paragraph("", link)) }
        </div>
    }
}

fn onward(send: &Sender, place: Place, path: Path, is_done: bool, is_embedded: bool) -> Html {
    let class = if is_done { "next primary" } else { "next" };
    let next = match place.beside(path, 1) {
        Some(next) => styled_button(class, "Next", go_along(send, next.topic, path)),
        None if is_embedded => Html::default(),
        None => styled_button(class, "Finish", go(send, Topic::None)),
    };
    let skip = (place.past_lesson().filter(|_| COURSE[place.lesson].need == Need::MayBeKnown))
        .map(|past| styled_button("quiet", "I know this: skip the lesson", go(send, past.topic)));
    let back = place.beside(path, -1).map(|back| button("Back", go_along(send, back.topic, path)));
    group("onward", "Steps", [back.unwrap_or_default(), skip.unwrap_or_default(), next])
}
