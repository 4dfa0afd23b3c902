//! Handing things on: the link, its QR code, an embedding, and files.

use super::copy_as::CopyAs;
use crate::browser::{self, address};
use crate::figures::FigureId;
use crate::figures::qr::qr_code;
use crate::state::Action;
use crate::widgets::{Relay, Sender, button, details, div, element, math};
use js_sys::JSON;
use serde::Serialize;
use subspace_explorer::explain::settings::{Challenge, Mode, Settings};
use subspace_explorer::explain::{Answer, Deck, Export, Keyword, Query, Scenario};
use wasm_bindgen::JsValue;
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

const EXPORTS: [(Export, &str); 8] = [
    (Export::Scenario, "Scenario (JSON)"),
    (Export::Report, "Report (JSON)"),
    (Export::Codeword, "Codeword (CSV)"),
    (Export::Received, "Received (CSV)"),
    (Export::ReceivedDigits, "Received digits (CSV)"),
    (Export::ErrorDigits, "Error digits (CSV)"),
    (Export::Latex, "Worked example (LaTeX)"),
    (Export::Sage, "Check (SageMath)"),
];

fn heading(text: &'static str) -> Html {
    element("h3", "", text.into())
}

#[derive(PartialEq, Properties)]
struct CopyableProps {
    name: &'static str,
    text: String,
    /// Whether the text is copied as soon as it appears.
    #[prop_or_default]
    is_eager: bool,
}

#[component]
fn Copyable(&CopyableProps { name, ref text, is_eager }: &CopyableProps) -> Html {
    let outcome = use_state(|| None::<(String, bool)>);
    let copy = {
        let (outcome, text) = (outcome.setter(), text.clone());
        Callback::from(move |()| {
            let (outcome, copied) = (outcome.clone(), text.clone());
            browser::copy(&text, move |is_copied| outcome.set(Some((copied, is_copied))));
        })
    };
    use_effect_with(text.clone(), {
        let copy = copy.clone();
        move |_| _ = is_eager.then(|| copy.emit(()))
    });
    let noun = name.to_ascii_lowercase();
    let status =
        outcome.as_ref().filter(|(copied, _)| copied == text).map(|outcome| match outcome {
            (_, true) => format!("The {noun} is copied."),
            (_, false) => "Select the text and copy it.".into(),
        });
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <>
            <div class="copyable">
                <input type="text" readonly=true aria-label={name} value={text.clone()} {onfocus} />
                { button(&format!("Copy {noun}"), copy.reform(|_| ())) }
            </div>
            <p class="note" role="status">{ status }</p>
        </>
    }
}

fn snippet(scenario: &Scenario) -> Html {
    let source = address::absolute(&scenario.link_in(Mode::Embed));
    let text = format!(
        "<iframe src=\"{}\" title=\"Subspace Explorer\" width=\"100%\" height=\"560\" \
         allow=\"fullscreen\" style=\"border:0\"></iframe>",
        source.replace('&', "&amp;").replace('"', "%22")
    );
    html! { <Copyable name="Snippet" {text} /> }
}

fn offline_page(label: &str, send: &Sender, link: String) -> Html {
    let send = send.clone();
    let save = move |_| {
        let send = send.clone();
        browser::when_settled(browser::save_page(&link), move |outcome| {
            if outcome.is_none() {
                let cause = "The offline copy, subspace-explorer.html, could not be fetched from \
                             this site.";
                send.emit(Action::refuse("page", cause));
            }
        });
    };
    button(label, save.into())
}

fn export(send: &Sender, (kind, label): (Export, &str)) -> Html {
    let asker = send.clone();
    let onclick = move |_| {
        let send = asker.clone();
        asker.ask(Query::Export(kind), move |answer| match answer {
            Answer::Exported(text) => browser::save(kind.word(), &text),
            Answer::Refused(refusal) => send.emit(Action::Refuse(refusal)),
            _ => (),
        });
    };
    button(label, onclick.into())
}

#[derive(PartialEq, Properties)]
pub struct ShareProps {
    pub send: Sender,
    pub scenario: Scenario,
    /// The view's figures, with their titles.
    pub figures: Vec<(FigureId, String)>,
}

#[component]
pub fn Share(ShareProps { send, scenario, figures }: &ShareProps) -> Html {
    let link = address::absolute(&scenario.link_in(scenario.settings.mode));
    let offline = offline_page("Offline page with this state", send, scenario.link_in(Mode::Page));
    let texts = [
        html! { <Copyable name="Link" text={link.clone()} is_eager=true /> },
        heading("Embed in a page"),
        html! { <Embedding scenario={scenario.clone()} figures={figures.clone()} /> },
        heading("Take it with you"),
        div("tools", [offline]),
    ];
    html! {
        <>
            { div("share", [div("stack", texts), qr_code(&link)]) }
            { heading("Copy as") }
            <CopyAs send={send.clone()} />
            { heading("Files") }
            { div("tools files", EXPORTS.map(|kind| export(send, kind))) }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct EmbeddingProps {
    scenario: Scenario,
    figures: Vec<(FigureId, String)>,
}

#[component]
fn Embedding(EmbeddingProps { scenario, figures }: &EmbeddingProps) -> Html {
    let chosen = use_state(|| 0);
    let showing = |show: Vec<FigureId>| {
        let mut part = scenario.without_deck();
        part.settings = Settings { show, ..part.settings.unguided() };
        part
    };
    let settings = &scenario.settings;
    let whole = match (settings.open_topic(), settings.challenge) {
        _ if !settings.deck.slides.is_empty() => {
            Some(("The deck", settings.deck.alone(Mode::Embed)))
        }
        (Some(_), _) => Some(("The lesson", scenario.clone())),
        (None, Challenge::None) => None,
        (None, _) => Some(("The challenge", scenario.clone())),
    };
    let choices: Vec<(String, Scenario)> = (whole.into_iter())
        .map(|(name, whole)| (name.into(), whole))
        .chain(figures.iter().map(|(id, title)| (math::plain(title), showing(vec![*id]))))
        .chain([("The whole view".into(), showing(Vec::new()))])
        .collect();
    let choose = Callback::from({
        let chosen = chosen.setter();
        move |place| chosen.set(place)
    });
    let onchange = choose.relay(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index().try_into().ok()
    });
    let option = |(place, (name, _)): (usize, &(String, Scenario))| {
        html! { <option selected={place == *chosen}>{ name }</option> }
    };
    html! {
        <>
            <select aria-label="What to embed" {onchange}>
                { for choices.iter().enumerate().map(option) }
            </select>
            { snippet(&choices[(*chosen).min(choices.len() - 1)].1) }
        </>
    }
}

/// A deck as one link, one file, one offline page, and one embedding.
pub fn deck(send: &Sender, deck: &Deck) -> Html {
    let alone = deck.alone(Mode::Present);
    let (link, embedding) = (alone.link_in(Mode::Present), snippet(&alone));
    let save_file = move |_| {
        let object = alone.entries().serialize(&serde_wasm_bindgen::Serializer::json_compatible());
        let indented = |object: JsValue| {
            JSON::stringify_with_replacer_and_space(&object, &JsValue::NULL, &2.into()).ok()
        };
        if let Some(text) = object.ok().and_then(indented) {
            browser::save("deck.json", &(String::from(text) + "\n"));
        }
    };
    let files = [
        button("Deck file (JSON)", save_file.into()),
        offline_page("Offline page with the deck", send, link.clone()),
    ];
    html! {
        <>
            { heading("Hand them on") }
            <Copyable name="Deck link" text={address::absolute(&link)} />
            { div("tools", files) }
            { details("", "Embed in a page", embedding) }
        </>
    }
}
