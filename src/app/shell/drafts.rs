//! Keeps the reader's slides in the browser, as their link, so that any later release reads them.

use crate::browser::client::Client;
use crate::browser::{persist_storage, storage, window};
use crate::state::Action;
use crate::widgets::Sender;
use gloo_events::EventListener;
use std::cell::RefCell;
use std::hash::{DefaultHasher, Hasher};
use std::rc::Rc;
use subspace_explorer::explain::settings::Mode;
use subspace_explorer::explain::{Answer, Deck, Query, Request, Scenario};

const KEY: &str = "subspace-explorer-slides";
/// Holds the fingerprint of the deck that was last saved as a file.
const FILED_KEY: &str = "subspace-explorer-slides-filed";

/// If another release hashes otherwise, the reader is only asked to save once more.
fn fingerprint(link: &str) -> String {
    let mut hasher = DefaultHasher::new();
    hasher.write(link.as_bytes());
    hasher.finish().to_string()
}

pub fn is_filed(link: &str) -> bool {
    storage().and_then(|storage| storage.get_item(FILED_KEY).ok()?) == Some(fingerprint(link))
}

pub fn note_filed(link: &str) {
    _ = storage().map(|storage| storage.set_item(FILED_KEY, &fingerprint(link)));
}

#[derive(Default)]
pub struct Drafts {
    /// The link that this tab last read or wrote.
    known: Rc<RefCell<Option<String>>>,
    /// A worker of its own, since the page's may be ended with a job half done.
    reader: Rc<RefCell<Option<Client>>>,
    _other_tabs: Option<EventListener>,
}

impl Drafts {
    pub fn new(send: &Sender) -> Self {
        let drafts = Self::default();
        let (known, reader, send) = (drafts.known.clone(), drafts.reader.clone(), send.clone());
        let restore = move || {
            let stored = storage().and_then(|storage| storage.get_item(KEY).ok().flatten());
            let is_new = known.replace(stored.clone()) != stored;
            let Some(link) = stored.filter(|_| is_new) else { return };
            let request = Request { scenario: Scenario::default(), query: Query::Open(link) };
            let (client, send) =
                (reader.borrow_mut().get_or_insert_default().clone(), send.clone());
            client.ask(&request, move |answer| {
                send.emit(match answer {
                    Answer::Opened(scenario, _) => Action::Restored(scenario.settings.deck),
                    _ => Action::refuse("deck", "The slides kept in this browser are damaged."),
                })
            });
        };
        restore();
        let listener = EventListener::new(&window(), "storage", move |_| restore());
        Self { _other_tabs: Some(listener), ..drafts }
    }

    pub fn is_busy(&self) -> bool {
        self.reader.borrow().as_ref().is_some_and(|reader| !reader.is_idle())
    }

    /// False if the browser has no room, or keeps nothing.
    pub fn save(&self, deck: &Deck) -> bool {
        let link = deck.alone(Mode::Present).link_in(Mode::Present);
        let is_kept = storage().is_some_and(|storage| storage.set_item(KEY, &link).is_ok());
        if is_kept {
            self.known.replace(Some(link));
            persist_storage();
        }
        is_kept
    }
}
