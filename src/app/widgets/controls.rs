//! Buttons, lists and sliders.

use super::sender::Relay;
use yew::prelude::*;

pub fn button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    styled_button("", label, onclick)
}

pub fn styled_button(class: &'static str, label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{ label }</button> }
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
        <button
            type="button"
            class="icon"
            aria-label={label.clone()}
            title={label}
            aria-disabled={(!is_enabled).then_some("true")}
            onclick={is_enabled.then_some(onclick)}
        >
            <svg viewBox="0 0 24 24" aria-hidden="true"><path d={icon} /></svg>
        </button>
    }
}

pub fn toggle(content: Html, is_on: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={is_on.to_string()} {onclick}>{ content }</button> }
}

pub fn group(
    class: &'static str,
    label: &'static str,
    children: impl IntoIterator<Item = Html>,
) -> Html {
    html! {
        <div {class} role="group" aria-label={label}>
            { children.into_iter().collect::<Html>() }
        </div>
    }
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
    options: &[(T, &'static str)],
    current: T,
    choose: Callback<T>,
) -> Html {
    let values: Vec<T> = options.iter().map(|&(value, _)| value).collect();
    let onchange = choose.relay(move |event: Event| {
        let index = event.target_unchecked_into::<web_sys::HtmlSelectElement>().selected_index();
        values.get(index as usize).copied()
    });
    // Keyed by the choice, because `selected` stops counting once a person has used the list.
    let option = |&(value, name): &(T, &'static str)| {
        html! {
            <option key={format!("{name}{}", value == current)} selected={value == current}>
                { name }
            </option>
        }
    };
    html! {
        <label class="labelled">
            <span>{ label }</span>
            <select {onchange}>{ for options.iter().map(option) }</select>
        </label>
    }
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
    html! {
        <input
            ref={node}
            type="range"
            class={*class}
            aria-label={*label}
            min={min.to_string()}
            max={max.to_string()}
            {oninput}
        />
    }
}
