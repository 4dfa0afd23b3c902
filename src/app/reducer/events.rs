//! Events on the whole window: keys, drops, pastes, Back and Forward.

use super::{Action, Dialog, Move};
use crate::browser::{closest, document, is_typing, theme, window};
use gloo_events::{EventListener, EventListenerOptions};
use subspace_explorer::explain::settings::Stage;
use subspace_explorer::explain::{Keyword, Query};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Event, EventTarget, KeyboardEvent};
use yew::Callback;

pub fn listen(send: &Callback<Action>) -> Vec<EventListener> {
    let on =
        |target: &EventTarget, name: &'static str, action_for: fn(&Event) -> Option<Action>| {
            let send = send.clone();
            EventListener::new_with_options(
                target,
                name,
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    if let Some(action) = action_for(event) {
                        event.prevent_default();
                        send.emit(action);
                    }
                },
            )
        };
    let window = window();
    let mut listeners = vec![
        on(&window, "popstate", |_| Some(Action::Navigated)),
        on(&window, "keydown", |event| key_action(event.dyn_ref()?)),
        on(&window, "dragover", |event| {
            event.prevent_default();
            None
        }),
        on(&window, "drop", |event| import(event, event.dyn_ref::<DragEvent>()?.data_transfer()?)),
        on(&window, "paste", |event| {
            import(event, event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?)
        }),
        on(&window, "fullscreenchange", |_| {
            document().fullscreen_element().is_none().then_some(Action::Present(false))
        }),
    ];
    listeners.extend(
        theme::system_query().map(|query| on(&query, "change", |_| Some(Action::Theme(None)))),
    );
    listeners
}

/// Text comes first: a spreadsheet also puts a picture of the copied cells on the clipboard.
fn import(event: &Event, data: DataTransfer) -> Option<Action> {
    let file = data
        .files()
        .and_then(|files| files.get(0))
        .filter(|file| event.type_() == "drop" || !file.type_().starts_with("image"));
    if let Some(file) = file {
        return Some(Action::LoadFile(file));
    }
    let text =
        data.get_data("text/plain").ok().filter(|text| !text.is_empty() && !is_typing(event))?;
    Some(Action::Load(Query::Import(text.into_bytes())))
}

fn key_action(event: &KeyboardEvent) -> Option<Action> {
    let is_on_slider =
        closest(event, "input[type=range]").is_some() && event.key().starts_with("Arrow");
    let is_in_field = closest(event, "input:not([type=range]), textarea, select, dialog").is_some();
    if event.default_prevented() || event.alt_key() || is_on_slider || is_in_field {
        return None;
    }
    let key = event.key();
    if event.ctrl_key() || event.meta_key() {
        return match key.to_ascii_lowercase().as_str() {
            "z" if !event.shift_key() => Some(Action::Undo),
            "z" | "y" => Some(Action::Redo),
            _ => None,
        };
    }
    // Outside these, the keys keep their usual job of scrolling.
    let has = |selector: &str| document().query_selector(selector).ok().flatten().is_some();
    let (is_presenting, has_steps) = (has(".mode-present"), has(".stepper .scrubber"));
    let is_on_control = closest(event, "button, a, summary, [role=button]").is_some();
    let is_on_slider = closest(event, "input").is_some();
    let stride = if event.shift_key() { 5 } else { 1 };
    Some(Action::Move(match key.as_str() {
        "ArrowRight" | "ArrowLeft" if closest(event, ".scroller").is_some() && !is_presenting => {
            return None;
        }
        "ArrowRight" if is_presenting || has(".stepper") => Move::By(stride),
        "ArrowLeft" if is_presenting || has(".stepper") => Move::By(-stride),
        "ArrowDown" | "PageDown" if is_presenting => Move::By(stride),
        "ArrowUp" | "PageUp" if is_presenting => Move::By(-stride),
        " " if is_presenting && !is_on_control => Move::By(if event.shift_key() { -1 } else { 1 }),
        " " if has_steps && !is_on_control => return Some(Action::TogglePlay),
        "Home" if (is_presenting || has_steps) && !is_on_slider => Move::First,
        "End" if (is_presenting || has_steps) && !is_on_slider => Move::Last,
        "Escape" if is_presenting => return Some(Action::Present(false)),
        "p" => return Some(Action::Present(!is_presenting)),
        "?" => return Some(Action::ShowDialog(Some(Dialog::Keys))),
        digit => Move::ToStage(*Stage::ALL.get(digit.parse::<usize>().ok()?.checked_sub(1)?)?),
    }))
}
