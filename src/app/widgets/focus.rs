//! Moving the focus without disturbing a page that embeds this one.

use crate::browser::{document, window};
use js_sys::{Function, Object, Reflect};
use wasm_bindgen::JsCast;

/// Focuses the first element that matches. Inside a frame it does so only if the reader is already
/// working there, and scrolls nothing.
pub fn focus_politely(selector: &str) {
    let is_framed = window().parent().ok().flatten().is_some_and(|parent| parent != window());
    let may_focus = !is_framed || document().has_focus().unwrap_or(false);
    let Some(element) = document().query_selector(selector).ok().flatten().filter(|_| may_focus)
    else {
        return;
    };
    let options = Object::new();
    _ = Reflect::set(&options, &"preventScroll".into(), &is_framed.into());
    _ = Reflect::get(&element, &"focus".into())
        .and_then(|focus| focus.unchecked_into::<Function>().call1(&element, &options));
}
