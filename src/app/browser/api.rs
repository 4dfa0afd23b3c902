//! `window.subspaceExplorer`, the interface for programs.

use super::address;
use super::client::{Client, STOPPED};
use super::dom::window;
use js_sys::{Array, ArrayBuffer, JSON, Object, Promise, Reflect};
use serde::Serialize;
use std::cell::RefCell;
use std::rc::Rc;
use subspace_explorer::explain::{MAX_INPUT_BYTES, Scenario};
use wasm_bindgen::prelude::*;

/// The scenario on screen and its link, which the page keeps current.
pub type OnScreen = Rc<RefCell<(Scenario, String)>>;

pub fn install() -> OnScreen {
    let on_screen = OnScreen::default();
    // Its own worker, so that `run` and the page never wait for or cancel each other.
    let client = Client::default();
    let (for_scenario, for_link) = (on_screen.clone(), on_screen.clone());
    let scenario = move || {
        let serializer = serde_wasm_bindgen::Serializer::json_compatible();
        for_scenario.borrow().0.entries().serialize(&serializer).unwrap_throw()
    };
    let api = Object::new();
    set(
        &api,
        "run",
        &Closure::<dyn Fn(JsValue) -> Promise>::new(move |input| run(&client, &input))
            .into_js_value(),
    );
    set(&api, "scenario", &Closure::<dyn Fn() -> JsValue>::new(scenario).into_js_value());
    set(
        &api,
        "link",
        &Closure::<dyn Fn() -> String>::new(move || address::absolute(&for_link.borrow().1))
            .into_js_value(),
    );
    set(&window(), "subspaceExplorer", &api);
    on_screen
}

fn set(object: &JsValue, key: &str, value: &JsValue) {
    _ = Reflect::set(object, &key.into(), value);
}

fn refusal(field: &str, message: &str) -> JsValue {
    let error = js_sys::Error::new(message).into();
    set(&error, "field", &field.into());
    error
}

fn run(client: &Client, input: &JsValue) -> Promise {
    let text = match as_text(input) {
        Ok(text) if text.length() as usize > MAX_INPUT_BYTES => {
            return Promise::reject(&refusal("input", "The input is past the limit of 8 MB."));
        }
        Ok(text) => text,
        Err(error) => return Promise::reject(&error),
    };
    Promise::new(&mut |resolve, reject| {
        client.post(text.clone().into(), move |reply| {
            let text_of =
                |reply: &JsValue, key: &str| Reflect::get(reply, &key.into()).ok()?.as_string();
            _ = match reply
                .map(|reply| (text_of(&reply, "field").zip(text_of(&reply, "error")), reply))
            {
                Some((None, report)) => resolve.call1(&JsValue::NULL, &report),
                Some((Some((field, message)), _)) => {
                    reject.call1(&JsValue::NULL, &refusal(&field, &message))
                }
                None => reject.call1(&JsValue::NULL, &refusal("worker", STOPPED)),
            };
        });
    })
}

/// Objects become JSON, so that one reader serves every kind of input.
fn as_text(input: &JsValue) -> Result<js_sys::JsString, JsValue> {
    if input.is_instance_of::<web_sys::Url>() {
        return Ok(input.unchecked_ref::<Object>().to_string());
    }
    if let Some(text) = input.dyn_ref::<js_sys::JsString>() {
        return Ok(text.clone());
    }
    let wrong_kind =
        || refusal("input", "The input must be a scenario object, JSON text or a link.");
    if !input.is_object() || Array::is_array(input) {
        return Err(wrong_kind());
    }
    let replacer = Closure::<dyn Fn(JsValue, JsValue) -> JsValue>::new(|_, value| faithful(value));
    let text = JSON::stringify_with_replacer(input, replacer.as_ref()).ok();
    text.filter(|text| text.is_string()).ok_or_else(wrong_kind)
}

/// Spells out what JSON would lose or disguise. A number past 2^53 gets an exponent, so that the
/// reader refuses it as rounded.
fn faithful(value: JsValue) -> JsValue {
    let is_unsafe =
        value.as_f64().is_some_and(|number| !(..2_f64.powi(53)).contains(&number.abs()));
    if is_unsafe {
        value.unchecked_ref::<js_sys::Number>().to_exponential(15).map_or(JsValue::NULL, Into::into)
    } else if value.is_bigint() {
        value.unchecked_ref::<js_sys::BigInt>().to_string(10).map_or(JsValue::NULL, Into::into)
    } else if ArrayBuffer::is_view(&value) {
        Array::from(&value).into()
    } else {
        value
    }
}
