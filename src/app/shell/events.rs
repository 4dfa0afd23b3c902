//! Events on the whole window: keys, drops, pastes, Back and Forward.

use super::import::{open_bytes, open_file};
use crate::browser::{address, closest, document, is_typing, speaker, theme, window};
use crate::state::Action;
use crate::state::keys::{Focus, Press, Stepping};
use crate::widgets::Sender;
use gloo_events::{EventListener, EventListenerOptions};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Event, EventTarget, KeyboardEvent};

/// Gives the action for an event that is the page's to handle.
type Handler = Box<dyn Fn(&Event, &Sender) -> Option<Action>>;

pub fn listen(send: &Sender, stepping: &Rc<Cell<Stepping>>) -> Vec<EventListener> {
    let on = |target: &EventTarget, name: &'static str, handle: Handler| {
        let (send, options) = (send.clone(), EventListenerOptions::enable_prevent_default());
        EventListener::new_with_options(target, name, options, move |event| {
            if let Some(action) = handle(event, &send).filter(|_| !event.default_prevented()) {
                event.prevent_default();
                send.emit(action);
            }
        })
    };
    let stepping = stepping.clone();
    let handlers: [(_, Handler); 6] = [
        ("popstate", Box::new(|_, _| Some(Action::Navigated(address::requested())))),
        ("keydown", Box::new(move |event, _| press(event.dyn_ref()?)?.action(stepping.get()))),
        ("dragover", Box::new(|_, _| Some(Action::Settled))),
        (
            "drop",
            Box::new(|event, send| {
                import(event, event.dyn_ref::<DragEvent>()?.data_transfer()?, send)
            }),
        ),
        (
            "paste",
            Box::new(|event, send| {
                import(event, event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?, send)
            }),
        ),
        (
            "fullscreenchange",
            Box::new(|_, _| {
                // A browser leaves full screen by itself when the speaker's window opens.
                let is_left = document().fullscreen_element().is_none() && !speaker::is_paired();
                is_left.then_some(Action::Present(false))
            }),
        ),
    ];
    let follow_system = |query: web_sys::MediaQueryList| {
        on(&query, "change", Box::new(|_, _| Some(Action::Theme(theme::restore()))))
    };
    let on_window = handlers.into_iter().map(|(name, handle)| on(&window(), name, handle));
    on_window.chain(theme::system_query().map(follow_system)).collect()
}

/// A spreadsheet also puts a picture of the copied cells on the clipboard, so there text wins.
fn import(event: &Event, data: DataTransfer, send: &Sender) -> Option<Action> {
    if event.default_prevented() {
        return None;
    }
    let file = data
        .files()
        .and_then(|files| files.get(0))
        .filter(|file| event.has_type::<DragEvent>() || !file.type_().starts_with("image"));
    if let Some(file) = file {
        open_file(&file, send);
        return Some(Action::Settled);
    }
    let text =
        data.get_data("text/plain").ok().filter(|text| !text.is_empty() && !is_typing(event))?;
    open_bytes(text.into_bytes(), send);
    Some(Action::Settled)
}

fn press(event: &KeyboardEvent) -> Option<Press> {
    const FOCUSES: [(&str, Focus); 5] = [
        ("dialog", Focus::Dialog),
        ("input[type=range]", Focus::Slider),
        ("input, textarea, select", Focus::Field),
        ("button, a, summary, [role=button]", Focus::Control),
        (".scroller", Focus::Scroller),
    ];
    let focus = FOCUSES.iter().find(|(selector, _)| closest(event, selector).is_some());
    (!event.alt_key()).then(|| Press {
        key: event.key(),
        code: event.code(),
        shift: event.shift_key(),
        command: event.ctrl_key() || event.meta_key(),
        focus: focus.map_or(Focus::Page, |&(_, focus)| focus),
    })
}
