//! The address bar, which always holds the state.

use super::dom::{now, saved_state, window};
use gloo_timers::callback::Timeout;
use std::cell::Cell;
use std::collections::VecDeque;
use std::rc::Rc;
use subspace_explorer::explain::split_query;
use wasm_bindgen::JsValue;

/// WebKit throws past 100 writes in 30 seconds. After a burst of so many, each waits for a pause.
const BURST: usize = 60;
const WINDOW_MS: f64 = 30_000.0;
const PAUSE_MS: u32 = 800;
/// A write costs the browser half a frame, so even a prompt one lets the change be painted first.
const PROMPT_MS: u32 = 50;

fn href() -> String {
    window().location().href().unwrap_or_default()
}

fn query() -> String {
    window().location().search().unwrap_or_default()
}

/// The whole address for a link that starts at its `#`. Keys of the site that serves it stay.
pub fn absolute(link: &str) -> String {
    let others = split_query(&query())[1].join("&");
    let mark = if others.is_empty() { "" } else { "?" };
    format!("{}{mark}{others}{link}", href().split(['#', '?']).next().unwrap_or_default())
}

/// The state that the page was asked for: in the address, or else saved in the file.
pub fn requested() -> Option<String> {
    let ours = split_query(&query())[0].join("&");
    let mark = if ours.is_empty() { "" } else { "?" };
    let address = format!("{mark}{ours}{}", window().location().hash().unwrap_or_default());
    [address, saved_state()].into_iter().find(|text| !text.is_empty())
}

#[derive(Default)]
pub struct Address {
    /// The first change after a link is opened gets its own history entry, so that Back returns to
    /// the link as received. Later changes replace that entry.
    keeps_entry: Rc<Cell<bool>>,
    recent_writes: VecDeque<f64>,
    postponed: Option<Timeout>,
    is_due: Rc<Cell<bool>>,
}

impl Address {
    pub fn keep_entry(&mut self) {
        self.keeps_entry.set(true);
        self.cancel_write();
    }

    /// Whether a prompt write is yet to be made.
    pub fn is_due(&self) -> bool {
        self.is_due.get()
    }

    fn cancel_write(&mut self) {
        self.postponed = None;
        self.is_due.set(false);
    }

    /// Gives an address without a state its first link, in place.
    pub fn begin(&mut self, link: &str) {
        _ = window().history().and_then(|history| {
            history.replace_state_with_url(&JsValue::NULL, "", Some(&absolute(link)))
        });
    }

    pub fn write(&mut self, link: &str, written: impl FnOnce() + 'static) {
        let (address, pushes) = (absolute(link), self.keeps_entry.get());
        self.cancel_write();
        if address == href() {
            return;
        }
        let (keeps_entry, is_due) = (self.keeps_entry.clone(), self.is_due.clone());
        let write = move || {
            keeps_entry.set(false);
            _ = window().history().and_then(|history| match pushes {
                true => history.push_state_with_url(&JsValue::NULL, "", Some(&address)),
                false => history.replace_state_with_url(&JsValue::NULL, "", Some(&address)),
            });
            is_due.set(false);
            written();
        };
        self.recent_writes.retain(|time| now() - time < WINDOW_MS);
        let is_prompt = pushes || self.recent_writes.len() < BURST;
        self.recent_writes.extend(is_prompt.then(now));
        self.is_due.set(is_prompt);
        self.postponed = Some(Timeout::new(if is_prompt { PROMPT_MS } else { PAUSE_MS }, write));
    }
}
