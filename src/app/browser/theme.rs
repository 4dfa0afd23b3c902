//! Light or dark: the system's choice, unless the reader has made one.

use super::dom::{document, storage, window};

const KEY: &str = "subspace-explorer-theme";

pub fn system_query() -> Option<web_sys::MediaQueryList> {
    window().match_media("(prefers-color-scheme: dark)").ok().flatten()
}

fn system_is_dark() -> bool {
    system_query().is_some_and(|query| query.matches())
}

fn apply(is_dark: bool) -> bool {
    if let Some(root) = document().document_element() {
        _ = root.set_attribute("data-theme", if is_dark { "dark" } else { "light" });
    }
    is_dark
}

/// Applies the current choice, and tells whether it is dark.
pub fn restore() -> bool {
    let chosen = storage().and_then(|storage| storage.get_item(KEY).ok().flatten());
    apply(chosen.map_or_else(system_is_dark, |theme| theme == "dark"))
}

/// Choosing what the system has goes back to following the system.
pub fn choose(is_dark: bool) -> bool {
    if let Some(storage) = storage() {
        _ = match is_dark == system_is_dark() {
            true => storage.remove_item(KEY),
            false => storage.set_item(KEY, if is_dark { "dark" } else { "light" }),
        };
    }
    apply(is_dark)
}
