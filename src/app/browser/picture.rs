//! Pictures as bytes. The reader's own is kept here, and never in the scenario or the link.

use super::dom::when_settled;
use std::cell::RefCell;
use std::rc::Rc;
use subspace_explorer::explain::MAX_INPUT_BYTES;
use wasm_bindgen::prelude::*;
use web_sys::{Element, File};

// Defined in www/picture.js.
#[wasm_bindgen(js_namespace = subspacePictures)]
extern "C" {
    /// Paints as many pixels as there are bytes.
    pub fn paint(canvas: &Element, bytes: &[u8]);
    pub fn poster(text: &str) -> Vec<u8>;
    fn read(file: &File) -> js_sys::Promise;
    fn sample() -> Vec<u8>;
}

thread_local!(static CURRENT: RefCell<Rc<[u8]>> = RefCell::new(sample().into()));

/// The picture that was last opened, or the sample.
pub fn current() -> Rc<[u8]> {
    CURRENT.with_borrow(Rc::clone)
}

/// Makes a file the current picture, or tells `then` why not.
pub fn open(file: &File, then: impl FnOnce(Result<(), String>) + 'static) {
    let name = file.name();
    let refusal = move |cause: &str| Err(format!("The file “{name}” {cause}."));
    if file.size() > MAX_INPUT_BYTES as f64 {
        return then(refusal("is too large: the limit for a picture is 8 MB"));
    }
    when_settled(read(file), move |outcome| {
        let outcome = outcome.unwrap_or_else(|| "could not be read".into());
        then(match outcome.as_string() {
            Some(cause) => refusal(&cause),
            None => {
                CURRENT.set(js_sys::Uint8Array::new(&outcome).to_vec().into());
                Ok(())
            }
        });
    });
}
