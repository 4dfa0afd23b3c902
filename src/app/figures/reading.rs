//! What a receiver read of a text.

use crate::widgets::element;
use subspace_explorer::explain::sending::spell;
use yew::prelude::*;

/// Received text, with what differs from `expected` marked. It is never prose.
pub fn marked_text(expected: &[u8], received: &[u8]) -> Html {
    let run = |(run, is_right): (String, bool)| {
        element("span", if is_right { "" } else { "noise" }, run.into())
    };
    spell(expected, received).into_iter().map(run).collect()
}
