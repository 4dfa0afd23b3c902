//! A reader's own words, with formulas in TeX.
//!
//! [`prose`](super::prose) trusts its text, so these never reach it. `www/own-words.js` sets them.

use crate::browser;
use yew::prelude::*;

/// An element that holds just these words.
pub fn own_words(tag: &'static str, class: &'static str, text: &str) -> Html {
    html! { <OwnWords {tag} {class} text={text.to_string()} /> }
}

#[derive(PartialEq, Properties)]
struct OwnWordsProps {
    tag: &'static str,
    class: &'static str,
    text: String,
}

#[component]
fn OwnWords(&OwnWordsProps { tag, class, ref text }: &OwnWordsProps) -> Html {
    let node = use_node_ref();
    use_effect({
        let (node, text) = (node.clone(), text.clone());
        move || _ = node.get().map(|node| browser::set_own_words(&node, &text))
    });
    // A note may scroll, so the keyboard must reach it.
    let tabindex = (tag == "p").then_some("0");
    html! { <@{tag} ref={node} class={classes!("own-words", class)} {tabindex} /> }
}
