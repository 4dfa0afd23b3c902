//! The address bar, which always holds the state.

use super::{now, saved_state, window};
use gloo_timers::callback::Timeout;
use std::collections::VecDeque;
use wasm_bindgen::JsValue;

/// WebKit throws past 100 writes in 30 seconds. After a burst of so many, each waits for a pause.
const BURST: usize = 60;
const WINDOW_MS: f64 = 30_000.0;
const PAUSE_MS: u32 = 800;

fn href() -> String {
    window().location().href().unwrap_or_default()
}

/// The whole address for a link that starts at its `#`.
pub fn absolute(link: &str) -> String {
    format!("{}{link}", href().split(['#', '?']).next().unwrap_or_default())
}

/// The state that the page was asked for: in the address, or else saved in the file.
pub fn requested() -> Option<String> {
    let location = window().location();
    let (query, fragment) =
        (location.search().unwrap_or_default(), location.hash().unwrap_or_default());
    let is_tracking = |pair: &str| ["utm_", "clid="].iter().any(|mark| pair.contains(mark));
    let query = if query.split('&').all(|pair| is_tracking(pair) || !pair.contains('=')) {
        String::new()
    } else {
        query
    };
    [query + &fragment, saved_state()].into_iter().find(|text| !text.is_empty())
}

#[derive(Default)]
pub struct Address {
    /// The first change after a link is opened gets its own history entry, so that Back returns to
    /// the link as received. Later changes replace that entry.
    keeps_entry: bool,
    recent_writes: VecDeque<f64>,
    postponed: Option<Timeout>,
}

impl Address {
    pub fn keep_entry(&mut self) {
        (self.keeps_entry, self.postponed) = (true, None);
    }

    pub fn write(&mut self, link: &str) {
        let (address, pushes) = (absolute(link), self.keeps_entry);
        self.postponed = None;
        if address == href() {
            return;
        }
        self.keeps_entry = false;
        let write = move || {
            _ = window().history().and_then(|history| match pushes {
                true => history.push_state_with_url(&JsValue::NULL, "", Some(&address)),
                false => history.replace_state_with_url(&JsValue::NULL, "", Some(&address)),
            });
        };
        self.recent_writes.retain(|time| now() - time < WINDOW_MS);
        if pushes || self.recent_writes.len() < BURST {
            self.recent_writes.push_back(now());
            write();
        } else {
            self.postponed = Some(Timeout::new(PAUSE_MS, write));
        }
    }
}
