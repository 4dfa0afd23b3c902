//! The meaning of a symbol, shown on hover, focus or tap.

use super::glossary::{definition, entry};
use crate::browser::{closest, select_all, window, window_size};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

const WIDTH: f64 = 320.0;

/// The symbols in or on an element, each once.
fn symbols(element: &Element) -> Vec<char> {
    let terms = [element.clone()].into_iter().chain(select_all(element, "[data-term]"));
    let mut symbols = Vec::new();
    for symbol in terms.filter_map(|term| term.get_attribute("data-term")?.chars().next()) {
        if !symbols.contains(&symbol) {
            symbols.push(symbol);
        }
    }
    symbols
}

#[component]
pub fn Tooltip() -> Html {
    let shown = use_state_eq(|| None::<(Vec<char>, String)>);
    use_effect_with((), {
        let shown = shown.setter();
        move |()| {
            let listen = |name: &'static str| {
                let shown = shown.clone();
                EventListener::new_with_options(
                    &window(),
                    name,
                    EventListenerOptions::run_in_capture_phase(),
                    move |event| {
                        let owner = match name {
                            "mousemove" | "click" if closest(event, ".tooltip").is_some() => return,
                            "mousemove" | "click" => closest(event, "[data-term]"),
                            "focusin" => closest(
                                event,
                                "[data-terms]:has(:focus-visible), [data-terms]:focus-visible",
                            ),
                            "keydown" if event.unchecked_ref::<KeyboardEvent>().key() == "Tab" => {
                                return;
                            }
                            _ => None,
                        };
                        shown.set(owner.map(|owner| (symbols(&owner), placement(&owner))));
                    },
                )
            };
            // Not `mouseover`, which also fires when the page scrolls under a resting pointer.
            let listeners =
                ["mousemove", "click", "focusin", "keydown", "wheel", "touchmove"].map(listen);
            move || drop(listeners)
        }
    });
    let Some((symbols, style)) = shown.as_ref().filter(|(symbols, _)| !symbols.is_empty()) else {
        return Html::default();
    };
    html! {
        <div class="tooltip" role="tooltip" style={style.clone()}>
            { for symbols.iter().filter_map(|&symbol| definition(symbol)).map(entry) }
        </div>
    }
}

/// Below the owner in the upper half of the window, and above it in the lower.
fn placement(owner: &Element) -> String {
    let (rect, (width, height)) = (owner.get_bounding_client_rect(), window_size());
    let left = rect.left().min(width - WIDTH - 8.0).max(8.0) as i32;
    match rect.top() < height / 2.0 {
        true => format!("left:{left}px;top:{}px", rect.bottom() as i32 + 10),
        false => format!("left:{left}px;bottom:{}px", (height - rect.top()) as i32 + 10),
    }
}
