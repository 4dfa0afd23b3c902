//! Small services of the window and the document.

use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, Event, File, Window};

// Defined in www/host.js.
#[wasm_bindgen(js_namespace = subspaceHost)]
extern "C" {
    #[wasm_bindgen(js_name = createWorker)]
    pub fn create_worker() -> web_sys::Worker;
    #[wasm_bindgen(js_name = savedState)]
    pub fn saved_state() -> String;
    /// Lets a script that drives the page wait for it.
    #[wasm_bindgen(js_name = markBusy)]
    pub fn mark_busy(is_busy: bool);
    #[wasm_bindgen(js_name = setOwnWords)]
    pub fn set_own_words(element: &web_sys::Node, text: &str);
    /// Asks the browser not to delete what the page stores.
    #[wasm_bindgen(js_name = persistStorage)]
    pub fn persist_storage();
    pub fn save(name: &str, text: &str);
    #[wasm_bindgen(js_name = savePage)]
    pub fn save_page(link: &str) -> js_sys::Promise;
    #[wasm_bindgen(js_name = saveFigure)]
    pub fn save_figure(figure: &Element, name: &str) -> js_sys::Promise;
}

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

pub fn now() -> f64 {
    js_sys::Date::now()
}

/// A new seed, short enough to keep links readable.
pub fn fresh_seed() -> u32 {
    getrandom::u32().unwrap_or_else(|_| now() as u64 as u32) % 100_000
}

/// The event's target, or its nearest ancestor, that matches a selector.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// The place of the event's nearest such element among its like.
pub fn index_of(event: &Event, selector: &str) -> Option<usize> {
    let before = Element::previous_element_sibling;
    let earlier = std::iter::successors(before(&closest(event, selector)?), before);
    Some(earlier.filter(|other| other.matches(selector) == Ok(true)).count())
}

pub fn select_all(parent: &Element, selector: &str) -> Vec<Element> {
    let Ok(nodes) = parent.query_selector_all(selector) else { return Vec::new() };
    (0..nodes.length()).filter_map(|index| nodes.get(index)?.dyn_into().ok()).collect()
}

pub fn is_typing(event: &Event) -> bool {
    closest(event, "input, textarea, select").is_some()
}

/// Calls back with a promise's value, or with `None` if it is rejected.
pub fn when_settled(promise: js_sys::Promise, then: impl FnOnce(Option<JsValue>) + 'static) {
    wasm_bindgen_futures::spawn_local(async move {
        then(wasm_bindgen_futures::JsFuture::from(promise).await.ok());
    });
}

/// Tells `then` whether the text reached the clipboard, which insecure pages do not have.
pub fn copy(text: &str, then: impl FnOnce(bool) + 'static) {
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        return then(false);
    }
    when_settled(clipboard.write_text(text), |outcome| then(outcome.is_some()));
}

pub fn read_file(file: &File, then: impl FnOnce(Option<Vec<u8>>) + 'static) {
    when_settled(file.array_buffer(), |buffer| {
        then(buffer.map(|buffer| js_sys::Uint8Array::new(&buffer).to_vec()))
    });
}

pub fn set_full_screen(is_on: bool) {
    let document = document();
    match (is_on, document.fullscreen_element(), document.document_element()) {
        (true, None, Some(root)) => _ = root.request_fullscreen(),
        (false, Some(_), _) => document.exit_fullscreen(),
        _ => (),
    }
}

pub fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok().flatten()
}

/// The window's width and height in pixels.
pub fn window_size() -> (f64, f64) {
    let pixels = |size: Result<JsValue, _>| size.ok().and_then(|size| size.as_f64()).unwrap_or(0.0);
    (pixels(window().inner_width()), pixels(window().inner_height()))
}
