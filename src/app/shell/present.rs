//! Presenting: one figure at a time, as large as it fits.

use super::lead;
use crate::browser::window;
use crate::figures::Sheet;
use crate::learn;
use crate::reducer::Action;
use crate::ui::Ui;
use crate::widgets::{icon_button, icons};
use gloo_events::EventListener;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Sizes of type to try, in pixels.
const SIZES: [u32; 12] = [44, 38, 33, 29, 26, 23, 21, 19, 17, 15, 13, 12];

pub fn exit(ui: &Ui) -> Html {
    icon_button(icons::CLOSE, "Stop presenting", true, ui.act(|| Action::Present(false)))
}

pub fn slide(ui: &Ui, mut sheet: Sheet) -> Html {
    let index = (ui.settings().figure as usize).min(sheet.figures.len().saturating_sub(1));
    let figure = (!sheet.figures.is_empty()).then(|| sheet.figures.swap_remove(index).draw(ui));
    html! { <div class="sheet">{lead(&sheet.lead)}{learn::quiz(ui)}{sheet.tools}<Fit content={html! { <>{figure}{sheet.body}</> }} /></div> }
}

#[derive(PartialEq, Properties)]
struct FitProps {
    content: Html,
}

fn fit(frame: &HtmlElement) {
    let overflows = |size: &u32| {
        _ = frame.style().set_property("font-size", &format!("{size}px"));
        let Ok(scrollers) = frame.query_selector_all(".scroller, .matrix") else { return false };
        let scrollers = (0..scrollers.length())
            .filter_map(|index| wasm_bindgen::JsCast::dyn_into(scrollers.get(index)?).ok());
        let is_too_wide =
            |element: HtmlElement| element.scroll_width() > element.client_width() + 1;
        frame.scroll_height() > frame.client_height() + 1
            || scrollers.chain([frame.clone()]).any(is_too_wide)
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
    html! { <div ref={node} class="slide">{props.content.clone()}</div> }
}
