//! A figure's title, and the buttons that save it as a picture.

use crate::browser::{self, closest};
use crate::reducer::Action;
use crate::widgets::{div, element, prose};
use subspace_explorer::explain::Refusal;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct CaptionProps {
    pub title: String,
    pub send: Callback<Action>,
}

#[component]
pub fn Caption(CaptionProps { title, send }: &CaptionProps) -> Html {
    let plain = title.replace(['$', '_', '\\', '{', '}'], "");
    let stem: Vec<&str> = plain
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(5)
        .collect();
    let save = |format: &'static str| {
        let (name, send) =
            (format!("{}.{format}", stem.join("-")).to_ascii_lowercase(), send.clone());
        let onclick = move |event: MouseEvent| {
            let (Some(figure), send) = (closest(&event, "figure"), send.clone()) else { return };
            browser::when_settled(browser::save_figure(&figure, &name), move |outcome| {
                if outcome.is_none() {
                    send.emit(Action::Refuse(Refusal::new(
                        "figure",
                        "The browser could not draw this figure to a file.",
                    )));
                }
            });
        };
        html! { <button type="button" aria-label={format!("Save as {format}: {plain}")} {onclick}>{format}</button> }
    };
    let parts = [element("span", "", prose(title)), div("tools save", ["SVG", "PNG"].map(save))];
    element("figcaption", "", parts.into_iter().collect())
}
