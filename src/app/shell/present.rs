//! Presenting: one figure at a time, as large as it fits.

use crate::browser::{select_all, window};
use crate::state::Action;
use crate::views::learn;
use crate::views::sheet::{Sheet, lead};
use crate::views::ui::Ui;
use crate::widgets::{Sender, icon_button, icons};
use gloo_events::EventListener;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// Sizes of type to try, in pixels.
const SIZES: [u32; 12] = [44, 38, 33, 29, 26, 23, 21, 19, 17, 15, 13, 12];

pub fn exit(send: &Sender) -> Html {
    icon_button(icons::CLOSE, "Stop presenting", true, send.act(|| Action::Present(false)))
}

pub fn slide(ui: &Ui, sheet: Sheet) -> Html {
    let presented = sheet.figures.get(sheet.outline().place(ui.settings()));
    let ids: Vec<_> =
        presented.map(|figure| figure.id).into_iter().chain(ui.settings().show.clone()).collect();
    let Sheet { lead: sentence, tools, figures, body } = sheet.only(&ids);
    let headline = figures.first().and_then(|figure| figure.headline.clone()).unwrap_or(sentence);
    let figures: Html = figures.into_iter().map(|figure| figure.draw(&ui.send)).collect();
    let content = html! { <>{ figures }{ body }</> };
    html! {
        <div class="sheet">{ lead(&headline) }{ learn::quiz(ui) }{ tools }<Fit {content} /></div>
    }
}

#[derive(PartialEq, Properties)]
struct FitProps {
    content: Html,
}

fn fit(frame: &HtmlElement) {
    let overflows = |size: &u32| {
        _ = frame.style().set_property("font-size", &format!("{size}px"));
        let scrollers = select_all(frame, ".scroller, .matrix");
        let is_too_wide = |element: &Element| element.scroll_width() > element.client_width() + 1;
        frame.scroll_height() > frame.client_height() + 1
            || is_too_wide(frame)
            || scrollers.iter().any(is_too_wide)
    };
    overflows(&SIZES[SIZES.partition_point(overflows).min(SIZES.len() - 1)]);
}

#[component]
fn Fit(props: &FitProps) -> Html {
    let node = use_node_ref();
    use_effect({
        let node = node.clone();
        move || {
            let frame = node.cast::<HtmlElement>().inspect(fit);
            let listener =
                EventListener::new(&window(), "resize", move |_| _ = frame.as_ref().map(fit));
            move || drop(listener)
        }
    });
    html! { <div ref={node} class="slide">{ props.content.clone() }</div> }
}
