//! Shorthand for plain elements.

use yew::prelude::*;

pub fn element(tag: &'static str, class: &'static str, content: Html) -> Html {
    html! { <@{tag} class={(!class.is_empty()).then_some(class)}>{ content }</@> }
}

pub fn div(class: &'static str, children: impl IntoIterator<Item = Html>) -> Html {
    element("div", class, children.into_iter().collect())
}

/// A field element.
pub fn pill(text: &str) -> Html {
    html! { <span class="element" translate="no">{ text }</span> }
}
