//! The speaker's window and the room's, which `www/speaker.js` keeps in step.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = ["subspaceHost", "speaker"])]
extern "C" {
    /// Whether this window is the speaker's.
    #[wasm_bindgen(js_name = isSpeaker)]
    pub fn is_speaker() -> bool;
    #[wasm_bindgen(js_name = isPaired)]
    pub fn is_paired() -> bool;
    /// Whether the event in hand is a copy of one in the other window.
    #[wasm_bindgen(js_name = isReplaying)]
    pub fn is_replaying() -> bool;
    pub fn show(link: &str, is_presenting: bool);
    /// False if the browser would not open a window.
    pub fn open() -> bool;
    fn listen(follow: JsValue);
}

/// Hears the link of each state that the other window shows.
pub fn follow(hear: impl Fn(String) + 'static) {
    listen(Closure::<dyn Fn(String)>::new(hear).into_js_value());
}
