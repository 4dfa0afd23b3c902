//! The title, the views and the tools.

use super::menu::{Menu, face};
use crate::browser::theme;
use crate::state::{Action, Dialog};
use crate::widgets::{Mark, Sender, button, icon_button, icons, styled_button};
use subspace_explorer::explain::OPENING;
use subspace_explorer::explain::settings::View;
use yew::prelude::*;

/// Each opens its first view, and stays marked on the others.
const DOORS: [(&str, &[View]); 4] = [
    ("Learn", &[View::Learn]),
    ("Explore", &[View::Explore, View::Examples]),
    ("Network", &[View::Network]),
    ("Compare", &[View::Bounds, View::Experiment, View::Distances, View::Lifting]),
];

/// The views behind the last door.
const COMPARISONS: [(&str, &[View]); 4] = [
    ("Bounds", &[View::Bounds]),
    ("Experiment", &[View::Experiment]),
    ("Distances", &[View::Distances]),
    ("Lifting", &[View::Lifting]),
];

fn show(send: &Sender, view: View) -> Callback<MouseEvent> {
    send.change(move |scenario| scenario.settings.view = view)
}

fn tabs(send: &Sender, label: &'static str, all: &[(&'static str, &[View])], view: View) -> Html {
    let tab = |&(name, views): &(&'static str, &[View])| {
        let (current, onclick) = (views.contains(&view).then_some("page"), show(send, views[0]));
        html! { <button type="button" aria-current={current} {onclick}>{ name }</button> }
    };
    html! { <nav class="stages" aria-label={label}>{ for all.iter().map(tab) }</nav> }
}

/// The tabs of Compare, if the view is one of them.
pub fn comparisons(send: &Sender, view: View) -> Html {
    match COMPARISONS.iter().any(|(_, views)| views.contains(&view)) {
        true => tabs(send, "Comparisons", &COMPARISONS, view),
        false => Html::default(),
    }
}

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
    let &HeaderProps { ref send, view, can_undo, can_redo, is_dark } = props;
    let teaching = [
        button("Slides", send.dialog(Dialog::Slides)),
        button("Present", send.act(|| Action::Present(true))),
        button("Worksheet", show(send, View::Worksheet)),
        button("Printable handout", show(send, View::Handout)),
    ];
    let rare = [
        styled_button("if-narrow", "Open", send.dialog(Dialog::Import)),
        styled_button("if-narrow", "Redo", send.act(|| Action::Redo)),
        button("Keys and symbols", send.dialog(Dialog::Keys)),
        button(
            if is_dark { "Light theme" } else { "Dark theme" },
            send.reform(move |_| Action::Theme(theme::choose(!is_dark))),
        ),
    ];
    let redo = icon_button(icons::REDO, "Redo", can_redo, send.act(|| Action::Redo));
    let (home, share) = (send.open(OPENING.into()), send.dialog(Dialog::Share));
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
            { tabs(send, "Views", &DOORS, view) }
            <div class="tools">
                { icon_button(icons::UNDO, "Undo", can_undo, send.act(|| Action::Undo)) }
                <span class="if-wide">{ redo }</span>
                { styled_button("if-wide", "Open", send.dialog(Dialog::Import)) }
                <Menu name="Teach" icon={icons::PRESENT}>{ Html::from_iter(teaching) }</Menu>
                <button type="button" class="primary" aria-label="Share" onclick={share}>
                    { face(icons::SHARE, "Share") }
                </button>
                <Menu name="More">{ Html::from_iter(rare) }</Menu>
            </div>
        </header>
    }
}
