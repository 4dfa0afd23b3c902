//! The title, the views and the tools.

use crate::browser::theme;
use crate::state::{Action, Dialog};
use crate::widgets::{Mark, Sender, div, icon_button, icons};
use subspace_explorer::explain::OPENING;
use subspace_explorer::explain::settings::View;
use yew::prelude::*;

const VIEWS: [(View, &str); 7] = [
    (View::Learn, "Learn"),
    (View::Explore, "Explore"),
    (View::Network, "Network"),
    (View::Bounds, "Bounds"),
    (View::Experiment, "Experiment"),
    (View::Lifting, "Lifting"),
    (View::Examples, "Examples"),
];

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub send: Sender,
    pub view: View,
    pub can_undo: bool,
    pub can_redo: bool,
    pub is_dark: bool,
}

#[component]
pub fn Header(props: &HeaderProps) -> Html {
    let &HeaderProps { ref send, can_undo, can_redo, is_dark, .. } = props;
    let tab = |(view, name): (View, &'static str)| {
        let onclick = send.change(move |scenario| scenario.settings.view = view);
        html! {
            <button type="button" aria-current={(props.view == view).then_some("page")} {onclick}>
                { name }
            </button>
        }
    };
    let home = send.open(OPENING.into());
    let small = [
        icon_button(icons::UNDO, "Undo", can_undo, send.act(|| Action::Undo)),
        icon_button(icons::REDO, "Redo", can_redo, send.act(|| Action::Redo)),
        icon_button(
            icons::THEME,
            if is_dark { "Light theme" } else { "Dark theme" },
            true,
            send.reform(move |_| Action::Theme(theme::choose(!is_dark))),
        ),
        icon_button(icons::KEYS, "Keys and symbols", true, send.dialog(Dialog::Keys)),
    ];
    let large = [
        tool("", icons::OPEN, "Open", send.dialog(Dialog::Import)),
        tool("", icons::SLIDES, "Slides", send.dialog(Dialog::Slides)),
        tool("", icons::PRESENT, "Present", send.act(|| Action::Present(true))),
        tool("primary", icons::SHARE, "Share", send.dialog(Dialog::Share)),
    ];
    html! {
        <header>
            <h1>
                <button type="button" title="To the first screen" onclick={home}>
                    { Mark::Sent.icon() }
                    { Mark::Injected.icon() }
                    <span>
                        { "Subspace Explorer" }
                        <small>{ "List decoding, one step at a time" }</small>
                    </span>
                </button>
            </h1>
            <nav aria-label="Views">{ for VIEWS.map(tab) }</nav>
            { div("tools small", small) }
            { div("tools large", large) }
        </header>
    }
}

/// A word on a wide screen, and an icon on a phone.
fn tool(
    class: &'static str,
    icon: &'static str,
    name: &'static str,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button type="button" {class} aria-label={name} {onclick}>
            <svg viewBox="0 0 24 24" aria-hidden="true"><path d={icon} /></svg>
            <span>{ name }</span>
        </button>
    }
}
