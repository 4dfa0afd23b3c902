//! Choosing what is sent: a text or a picture, and the forger's rival.

use crate::browser::{Busy, closest, document, picture};
use crate::figures::pixels::Pixels;
use crate::state::Action;
use crate::views::ui::Ui;
use crate::widgets::{Mark, Sender, choice, div, paragraph};
use crate::wording::count;
use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use subspace_explorer::explain::MAX_TEXT_CHARACTERS;
use subspace_explorer::explain::settings::{Payload, Switch};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, File, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

/// Short enough to feel live, and long enough that Undo takes back more than a letter.
const TYPING_PAUSE_MS: u32 = 200;

pub fn form(ui: &Ui) -> Vec<Html> {
    let (send, settings) = (&ui.send, ui.settings());
    let payloads = [(Payload::Text, "Text"), (Payload::Picture, "Picture")];
    let set_payload = send.set(|scenario, payload| scenario.settings.payload = payload);
    let for_file = send.clone();
    let onchange = move |event: Event| {
        let input = event.target_unchecked_into::<HtmlInputElement>();
        input.files().and_then(|files| files.get(0)).inspect(|file| open(file, &for_file));
        // Or choosing the same file again would be no change.
        input.set_value("");
    };
    let chooser = html! {
        <label class="chooser">
            { "Choose a picture…" }
            <input type="file" accept="image/*" {onchange} />
        </label>
    };
    let pieces = format!(
        "cut into pieces, and each piece goes as {}.",
        count(ui.parameters().rows(), "packet")
    );
    let content = match settings.payload {
        Payload::Text => {
            let commit = send.set(|scenario, text| scenario.settings.text = text);
            let note = match settings.text.len() {
                0 => "Type anything, or drop a picture on the page.".into(),
                bytes => format!("Its {} bits are {pieces}", 8 * bytes),
            };
            let text = html! {
                <TextBox
                    name="Text to send"
                    value={settings.text.clone()}
                    {commit}
                    send={send.clone()}
                />
            };
            div("stack payload", [text, paragraph("note", &note)])
        }
        Payload::Picture => {
            let note = format!(
                "Drop your own on the page: it stays on this machine, and is not in the link. It \
                 is {pieces}"
            );
            let pixels = html! {
                <Pixels bytes={picture::current()} description="The picture that is sent" />
            };
            div("payload portrait", [pixels, paragraph("note", &note)])
        }
    };
    let forgery = (settings.forger == Switch::On).then(|| {
        let commit = send.set(|scenario, text| scenario.settings.forgery = text);
        let text = html! {
            <TextBox
                name="The forger’s text"
                value={settings.forgery.clone()}
                {commit}
                send={send.clone()}
            />
        };
        let title = match settings.payload {
            Payload::Text => "The forger’s, cut to the same length",
            Payload::Picture => "The forger sends a poster of this",
        };
        div("stack forgery", [Mark::Injected.beside(title), text])
    });
    let tools =
        div("tools", [choice("What is sent", &payloads, settings.payload, set_payload), chooser]);
    vec![tools, content, forgery.unwrap_or_default()]
}

fn open(file: &File, send: &Sender) {
    let (send, busy) = (send.clone(), Busy::hold());
    picture::open(file, move |outcome| {
        drop(busy);
        match outcome {
            Ok(()) => send.apply(|scenario| scenario.settings.payload = Payload::Picture),
            Err(cause) => send.emit(Action::refuse("picture", cause)),
        }
    });
}

#[derive(PartialEq, Properties)]
struct TextBoxProps {
    name: &'static str,
    value: String,
    commit: Callback<String>,
    send: Sender,
}

#[component]
fn TextBox(props: &TextBoxProps) -> Html {
    let node = use_node_ref();
    let pending = use_mut_ref(|| None::<Timeout>);
    // The length of a text that is too long. It stays in the box, to be shortened.
    let excess = use_state_eq(|| None::<usize>);
    use_effect_with(props.value.clone(), {
        let (node, pending, excess) = (node.clone(), pending.clone(), excess.setter());
        move |value| {
            let area = node.cast::<HtmlTextAreaElement>().filter(|_| pending.borrow().is_none());
            if let Some(area) = area.filter(|area| area.value() != *value) {
                area.set_value(value);
                excess.set(None);
            }
        }
    });
    let (commit, send, set_excess) = (props.commit.clone(), props.send.clone(), excess.setter());
    let oninput = move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        let too_many = Some(text.chars().count()).filter(|&length| length > MAX_TEXT_CHARACTERS);
        set_excess.set(too_many);
        let (commit, finished, busy) = (commit.clone(), pending.clone(), Busy::hold());
        let finish = move || {
            drop(busy);
            commit.emit(text);
            finished.take();
        };
        pending.replace(too_many.is_none().then(|| Timeout::new(TYPING_PAUSE_MS, finish)));
        send.emit(Action::Settled);
    };
    let refusal = |length: usize| {
        format!("Not sent: {length} characters are past the limit of {MAX_TEXT_CHARACTERS}.")
    };
    html! {
        <>
            <textarea
                ref={node}
                aria-label={props.name}
                aria-invalid={excess.map(|_| "true")}
                rows="1"
                dir="auto"
                spellcheck="false"
                {oninput}
            />
            if let Some(length) = *excess { <p class="excess" role="alert">{ refusal(length) }</p> }
        </>
    }
}

/// The file of a drop or a paste, if it is meant as a picture. Any other is the page's to import.
fn offered_picture(event: &Event) -> Option<File> {
    const ENDINGS: [&str; 7] = [".png", ".jpg", ".jpeg", ".gif", ".webp", ".heic", ".tiff"];
    let data = match event.dyn_ref::<DragEvent>() {
        Some(drop) => drop.data_transfer()?,
        // A spreadsheet puts a picture of the copied cells beside their text.
        None => (event.dyn_ref::<ClipboardEvent>()?.clipboard_data())
            .filter(|data| data.get_data("text/plain").is_ok_and(|text| text.is_empty()))?,
    };
    let file = data.files()?.get(0)?;
    let name = file.name().to_ascii_lowercase();
    let is_picture = file.type_().starts_with("image/")
        || ENDINGS.iter().any(|ending| name.ends_with(ending))
        || closest(event, "[data-figure=sender]").is_some();
    is_picture.then_some(file)
}

#[derive(PartialEq, Properties)]
pub struct PictureDropProps {
    pub send: Sender,
}

/// Takes pictures for as long as the view is shown. The document hears of them before the window.
#[component]
pub fn PictureDrop(props: &PictureDropProps) -> Html {
    use_effect_with(props.send.clone(), |send| {
        let listeners = ["drop", "paste"].map(|name| {
            let (send, options) = (send.clone(), EventListenerOptions::enable_prevent_default());
            EventListener::new_with_options(&document(), name, options, move |event| {
                if let Some(file) = offered_picture(event) {
                    event.prevent_default();
                    open(&file, &send);
                }
            })
        });
        move || drop(listeners)
    });
    Html::default()
}
