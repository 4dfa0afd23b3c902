//! Runs the library off the main thread.
//!
//! A string is a scenario for `subspaceExplorer.run`, and is answered with its report or refusal
//! as a plain object. Bytes are a postcard of a `Request`, and are answered with one of an
//! `Answer`. Before either, an array `[phase, done, all]` tells of progress; the first is sent at
//! once, to show that the worker lives.

use js_sys::{Array, Uint8Array};
use serde::Serialize;
use subspace_explorer::explain::{Answer, Phase, Refusal, Session, run_with_clock};
use wasm_bindgen::prelude::*;

const PROGRESS_INTERVAL_MS: f64 = 80.0;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn performance_now() -> f64;
    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(message: &JsValue);

    type MessageEvent;
    #[wasm_bindgen(method, getter)]
    fn data(event: &MessageEvent) -> JsValue;
}

fn now() -> f64 {
    performance_now()
}

fn post_progress(phase: Phase, done: usize, all: usize) {
    let numbers = [phase as usize, done, all].map(|number| JsValue::from(number as u32));
    post_message(&Array::from_iter(numbers));
}

fn report(scenario: &str) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    let value = match run_with_clock(scenario, now) {
        Ok(report) => report.serialize(&serializer),
        Err(refusal) => refusal.serialize(&serializer),
    };
    value.unwrap_throw()
}

fn answer(session: &mut Session, request: &[u8]) -> JsValue {
    let mut last_post = now();
    let mut progress = |phase, done, all| {
        if now() - last_post > PROGRESS_INTERVAL_MS {
            post_progress(phase, done, all);
            last_post = now();
        }
    };
    let answer = match postcard::from_bytes(request) {
        Ok(request) => session.answer(&request, &mut progress),
        Err(_) => Answer::Refused(Refusal::new(
            "worker",
            "The decoder could not read the page's request.",
        )),
    };
    Uint8Array::from(&postcard::to_allocvec(&answer).unwrap_throw()[..]).into()
}

fn main() {
    let mut session = Session::new(now);
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        post_progress(Phase::default(), 0, 0);
        let reply = match event.data().as_string() {
            Some(scenario) => report(&scenario),
            None => answer(&mut session, &Uint8Array::new(&event.data()).to_vec()),
        };
        post_message(&reply);
    });
    _ = js_sys::Reflect::set(&js_sys::global(), &"onmessage".into(), &listener.into_js_value());
}
