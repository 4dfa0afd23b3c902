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

fn hash() -> String {
    window().location().hash().unwrap_or_default()
}

/// Our part of the query and the host's, each with its `?`. Beside a link, all is the host's.
fn queries() -> [String; 2] {
    let query = window().location().search().unwrap_or_default();
    if hash().contains(['=', '%']) {
        return [String::new(), query];
    }
    split_query(&query).map(|pairs| match pairs.is_empty() {
        true => String::new(),
        false => format!("?{}", pairs.join("&")),
    })
}

/// The whole address for a link that starts at its `#`. Keys of the site that serves it stay.
pub fn absolute(link: &str) -> String {
    let [_, others] = queries();
    format!("{}{others}{link}", href().split(['#', '?']).next().unwrap_or_default())
}

/// The state that the page was asked for: in the address, or else saved in the file.
pub fn requested() -> Option<String> {
    let [ours, _] = queries();
    let address = ours + &hash();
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
