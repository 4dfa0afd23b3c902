//! Paragraphs, tables and field elements.

use super::markup::{div, element, pill};
use super::math::prose;
use yew::prelude::*;

/// A paragraph of [`prose`].
pub fn paragraph(class: &'static str, text: &str) -> Html {
    element("p", class, prose(text))
}

/// Content under its name.
pub fn titled(title: &str, content: Html) -> Html {
    div("titled", [element("span", "title", prose(title)), content])
}

pub fn details(class: &'static str, summary: &str, content: Html) -> Html {
    html! { <details {class}><summary>{ prose(summary) }</summary>{ content }</details> }
}

/// A region that can scroll sideways, also by keyboard.
pub fn scroller(label: &str, content: Html) -> Html {
    html! {
        <div class="scroller" tabindex="0" role="group" aria-label={label.to_string()}>
            { content }
        </div>
    }
}

/// Headings are [`prose`]. Each row has a class.
pub fn table(label: &str, headings: &[&str], rows: Vec<(&'static str, Vec<Html>)>) -> Html {
    let heading = |text: &&str| element("th", "", prose(text));
    let row = |(class, cells): (&'static str, Vec<Html>)| {
        element("tr", class, cells.into_iter().map(|cell| element("td", "", cell)).collect())
    };
    let head = element("thead", "", element("tr", "", headings.iter().map(heading).collect()));
    scroller(
        label,
        element(
            "table",
            "",
            [head, element("tbody", "", rows.into_iter().map(row).collect())].into_iter().collect(),
        ),
    )
}

pub fn pills(texts: &[String]) -> Html {
    element("span", "pills", texts.iter().map(|text| pill(text)).collect())
}
