//! A figure's title, and the buttons that save it as a picture.

use crate::browser::{self, closest};
use crate::state::Action;
use crate::widgets::{Sender, div, math, prose};
use subspace_explorer::explain::Keyword;
use subspace_explorer::explain::settings::FigureId;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct CaptionProps {
    pub id: FigureId,
    pub title: String,
    pub send: Sender,
}

#[component]
pub fn Caption(CaptionProps { id, title, send }: &CaptionProps) -> Html {
    let has_title = use_state(|| false);
    let save = |format: &'static str| {
        let (name, send) = (format!("{}.{}", id.word(), format.to_ascii_lowercase()), send.clone());
        let onclick = move |event: MouseEvent| {
            let (Some(figure), send) = (closest(&event, "figure"), send.clone()) else { return };
            browser::when_settled(browser::save_figure(&figure, &name), move |outcome| {
                if outcome.is_none() {
                    let cause = "The browser could not draw this figure to a file.";
                    send.emit(Action::refuse("figure", cause));
                }
            });
        };
        let label = format!("Save as {format}: {}", math::plain(title));
        html! { <button type="button" aria-label={label} {onclick}>{ format }</button> }
    };
    let onclick = {
        let has_title = has_title.clone();
        move |_| has_title.set(!*has_title)
    };
    let titling = html! {
        <button
            type="button"
            aria-label={format!("Save with title: {}", math::plain(title))}
            aria-pressed={has_title.to_string()}
            {onclick}
        >
            { "Title" }
        </button>
    };
    html! {
        <figcaption data-saved={has_title.then_some("")}>
            <span>{ prose(title) }</span>
            { div("tools save", [titling, save("SVG"), save("PNG")]) }
        </figcaption>
    }
}
