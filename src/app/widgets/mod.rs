//! Small controls and typesetting.

mod entry;
pub mod glossary;
mod lazy;
mod mark;
pub mod math;
mod slips;
mod steady;

pub use entry::{Entry, counter};
pub use lazy::lazy;
pub use mark::Mark;
pub use math::{formula, prose};
pub use slips::Slip;
pub use steady::steady;

use crate::ui::Relay;
pub use subspace_explorer::explain::count;
use yew::prelude::*;

/// Outlines on a 24 by 24 grid.
pub mod icons {
    pub const UNDO: &str = "M9 14 4 9l5-5M4 9h10a6 6 0 0 1 0 12h-3";
    pub const REDO: &str = "m15 14 5-5-5-5M20 9H10a6 6 0 0 0 0 12h3";
    pub const FIRST: &str = "M6 5v14M18 5l-8 7 8 7";
    pub const BACK: &str = "m15 5-8 7 8 7";
    pub const NEXT: &str = "m9 5 8 7-8 7";
    pub const LAST: &str = "M18 5v14M6 5l8 7-8 7";
    pub const PLAY: &str = "M7 4v16l13-8z";
    pub const PAUSE: &str = "M8 5v14M16 5v14";
    pub const CLOSE: &str = "M6 6l12 12M18 6 6 18";
    pub const PLUS: &str = "M12 6v12M6 12h12";
    pub const MINUS: &str = "M6 12h12";
    pub const THEME: &str = "M20 14A8 8 0 1 1 10 4a7 7 0 0 0 10 10z";
    pub const KEYS: &str = "M8.5 8.5a3.5 3.5 0 1 1 5 3.2c-1 .5-1.5 1.2-1.5 2.3M12 18v.5";
}

pub fn element(tag: &'static str, class: &'static str, content: Html) -> Html {
    html! { <@{tag} class={(!class.is_empty()).then_some(class)}>{content}</@> }
}

pub fn div(class: &'static str, children: impl IntoIterator<Item = Html>) -> Html {
    element("div", class, children.into_iter().collect())
}

/// A paragraph of [`prose`].
pub fn paragraph(class: &'static str, text: &str) -> Html {
    element("p", class, prose(text))
}

pub fn button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    styled_button("", label, onclick)
}

pub fn styled_button(class: &'static str, label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{label}</button> }
}

/// A disabled one stays focusable, so that the keyboard does not lose its place.
pub fn icon_button(
    icon: &'static str,
    label: &str,
    is_enabled: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    let label = AttrValue::from(label.to_string());
    html! {
        <button type="button" class="icon" aria-label={label.clone()} title={label}
            aria-disabled={(!is_enabled).then_some("true")} onclick={is_enabled.then_some(onclick)}>
            <svg viewBox="0 0 24 24" aria-hidden="true"><path d={icon} /></svg>
        </button>
    }
}

pub fn toggle(content: Html, is_on: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={is_on.to_string()} {onclick}>{content}</button> }
}

pub fn group(
    class: &'static str,
    label: &'static str,
    children: impl IntoIterator<Item = Html>,
) -> Html {
    html! { <div {class} role="group" aria-label={label}>{children.into_iter().collect::<Html>()}</div> }
}

/// A row of buttons, one of which is pressed.
pub fn choice<T: Copy + PartialEq + 'static>(
    label: &'static str,
    options: &[(T, &str)],
    current: T,
    choose: Callback<T>,
) -> Html {
    let option = |&(value, name): &(T, &str)| {
        toggle(name.into(), value == current, choose.reform(move |_| value))
    };
    group("choice", label, options.iter().map(option))
}

pub fn select<T: Copy + PartialEq + 'static>(
    label: &'static str,
    options: &'static [(T, &str)],
    current: T,
    choose: Callback<T>,
) -> Html {
    let onchange = choose.relay(|event: Event| {
        Some(
            options
                .get(event.target_unchecked_into::<web_sys::HtmlSelectElement>().selected_index()
                    as usize)?
                .0,
        )
    });
    // Keyed by the choice, because `selected` stops counting once a person has used the list.
    let option = |&(value, name): &(T, &'static str)| html! { <option key={format!("{name}{}", value == current)} selected={value == current}>{name}</option> };
    html! { <label class="labelled"><span>{label}</span><select {onchange}>{for options.iter().map(option)}</select></label> }
}

pub fn slider(
    class: &'static str,
    label: &'static str,
    range: (usize, usize),
    value: usize,
    slide: Callback<u32>,
) -> Html {
    let oninput = slide.reform(|event: InputEvent| {
        event.target_unchecked_into::<web_sys::HtmlInputElement>().value_as_number() as u32
    });
    html! { <Slider {class} {label} {range} {value} {oninput} /> }
}

#[derive(PartialEq, Properties)]
struct SliderProps {
    class: &'static str,
    label: &'static str,
    range: (usize, usize),
    value: usize,
    oninput: Callback<InputEvent>,
}

/// Sets the value after the range, since a browser clamps it to the range that it had before.
#[component]
fn Slider(props: &SliderProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), props.value, props.range), |(node, value, _)| {
        node.cast::<web_sys::HtmlInputElement>()
            .inspect(|input| input.set_value_as_number(*value as f64));
    });
    let SliderProps { class, label, range: (min, max), oninput, .. } = props;
    html! { <input ref={node} type="range" class={*class} aria-label={*label} min={min.to_string()} max={max.to_string()} {oninput} /> }
}

pub fn details(class: &'static str, summary: &str, content: Html) -> Html {
    html! { <details {class}><summary>{prose(summary)}</summary>{content}</details> }
}

/// A region that can scroll sideways, also by keyboard.
pub fn scroller(label: &str, content: Html) -> Html {
    html! { <div class="scroller" tabindex="0" role="group" aria-label={label.to_string()}>{content}</div> }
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

/// A field element.
pub fn pill(text: &str) -> Html {
    element("span", if text == "0" { "element zero" } else { "element" }, text.into())
}

pub fn pills(texts: &[String]) -> Html {
    element("span", "pills", texts.iter().map(|text| pill(text)).collect())
}
