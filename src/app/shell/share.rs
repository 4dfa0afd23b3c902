//! Handing things on: the link, its QR code, an embedding, and files.

use super::copy_as::CopyAs;
use super::drafts;
use crate::browser::{self, address};
use crate::figures::FigureId;
use crate::figures::qr::qr_code;
use crate::state::draft::Draft;
use crate::state::{Action, Dialog};
use crate::widgets::{Relay, Sender, button, details, div, element, math};
use js_sys::JSON;
use serde::Serialize;
use subspace_explorer::explain::settings::{Challenge, Mode, Settings};
use subspace_explorer::explain::{Answer, Export, Keyword, Query, Scenario};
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

/// Chromium opens no address past 2 MiB.
const LONGEST_LINK: usize = 2_000_000;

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

fn too_long(link: &str, file: Html) -> Html {
    let cause = format!(
        "The link would be {} KB long, and browsers open none past 2,000 KB. Hand on the file \
         instead: Open reads it.",
        link.len() / 1000
    );
    div("prompt", [element("p", "", cause.into()), file])
}

fn offline_page(label: &str, send: &Sender, link: String, on_saved: Callback<()>) -> Html {
    let send = send.clone();
    let save = move |_| {
        let (send, on_saved) = (send.clone(), on_saved.clone());
        browser::when_settled(browser::save_page(&link), move |outcome| {
            if outcome.is_some() {
                on_saved.emit(());
            } else {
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
    let state = scenario.link_in(Mode::Page);
    let offline = offline_page("Offline page with this state", send, state, Callback::noop());
    let mut texts = match link.len() > LONGEST_LINK {
        true => vec![too_long(&link, export(send, (Export::Scenario, "Save the file")))],
        false => vec![
            html! { <Copyable name="Link" text={link.clone()} is_eager=true /> },
            heading("Embed in a page"),
            html! { <Embedding scenario={scenario.clone()} figures={figures.clone()} /> },
        ],
    };
    texts.extend([heading("Take it with you"), div("tools", [offline])]);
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

/// Where the reader's slides are kept, and then they as one link, file, offline page and embedding.
pub fn deck(send: &Sender, draft: &Draft) -> [Html; 2] {
    let alone = draft.deck.alone(Mode::Present);
    let (link, embedding) = (alone.link_in(Mode::Present), snippet(&alone));
    let on_saved = send.reform({
        let link = link.clone();
        move |()| {
            drafts::note_filed(&link);
            Action::ShowDialog(Some(Dialog::Slides))
        }
    });
    let save_file = on_saved.relay(move |_| {
        let object = alone.entries().serialize(&serde_wasm_bindgen::Serializer::json_compatible());
        let text =
            JSON::stringify_with_replacer_and_space(&object.ok()?, &JsValue::NULL, &2.into());
        browser::save("deck.json", &(String::from(text.ok()?) + "\n"));
        Some(())
    });
    let standing = match (draft.is_unsaved, drafts::is_filed(&link)) {
        (true, _) => "This browser would not keep your slides. They are lost with this page.",
        (_, true) => {
            "These slides are saved in a file. This browser has a copy, but may delete it."
        }
        _ => {
            "These slides are only in this browser, which may delete them. Safari does after seven \
             days without a visit."
        }
    };
    let class = if drafts::is_filed(&link) { "prompt met" } else { "prompt" };
    let save = button("Save them as a file", save_file.clone());
    let keeping = div(class, [element("p", "", standing.into()), save]);
    let (address, file) = (address::absolute(&link), button("Deck file (JSON)", save_file));
    let offline = offline_page("Offline page with the deck", send, link, on_saved);
    let sharing = match address.len() > LONGEST_LINK {
        true => vec![too_long(&address, file), div("tools", [offline])],
        false => vec![
            html! { <Copyable name="Deck link" text={address} /> },
            div("tools", [file, offline]),
            details("", "Embed in a page", embedding),
        ],
    };
    [keeping, [heading("Hand them on")].into_iter().chain(sharing).collect()]
}
