//! A button that unfolds a few more.

use crate::browser::closest;
use crate::widgets::icons;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub name: &'static str,
    /// Without one, the menu is three dots, and its name is only spoken.
    #[prop_or_default]
    pub icon: Option<&'static str>,
    pub children: Html,
}

/// The items are always in the page, so that a style sheet can set them out where there is room.
#[component]
pub fn Menu(&MenuProps { name, icon, ref children }: &MenuProps) -> Html {
    let (is_open, opener) = (use_state_eq(|| false), use_node_ref());
    // The focus goes back first, so that a dialog which an item opens can return it there.
    let close = Callback::from({
        let (is_open, opener) = (is_open.setter(), opener.clone());
        move |()| {
            opener.cast::<HtmlElement>().inspect(|opener| _ = opener.focus());
            is_open.set(false);
        }
    });
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    let onkeydown = is_open.then(|| {
        let close = close.clone();
        Callback::from(move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                close.emit(());
            }
        })
    });
    let onfocusout = {
        let is_open = is_open.setter();
        move |event: FocusEvent| {
            let next = event.related_target().and_then(|next| next.dyn_into::<Element>().ok());
            if next.is_some_and(|next| next.closest(".menu").ok() != Some(closest(&event, ".menu")))
            {
                is_open.set(false);
            }
        }
    };
    html! {
        <div class="menu" {onkeydown} {onfocusout}>
            <button
                ref={opener}
                type="button"
                class={icon.is_none().then_some("icon")}
                aria-label={name}
                aria-expanded={is_open.to_string()}
                onclick={toggle}
            >
                { face(icon.unwrap_or(icons::MORE), icon.map_or("", |_| name)) }
            </button>
            <div class="items" onclick={is_open.then(|| close.reform(|_| ()))}>
                { children.clone() }
            </div>
        </div>
    }
}

/// A word on a wide screen, and an icon on a phone.
pub fn face(icon: &'static str, name: &'static str) -> Html {
    let icon = html! { <svg viewBox="0 0 24 24" aria-hidden="true"><path d={icon} /></svg> };
    html! { <>{ icon }<span>{ name }</span></> }
}
