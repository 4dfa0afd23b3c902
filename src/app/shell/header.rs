use crate::reducer::{Action, App, Dialog};
use crate::ui::Ui;
use crate::widgets::{Mark, button, div, icon_button, icons, steady, styled_button};
use subspace_explorer::explain::settings::View;
use yew::prelude::*;

const VIEWS: [(View, &str); 7] = [
    (View::Explore, "Explore"),
    (View::Bounds, "Bounds"),
    (View::Experiment, "Experiment"),
    (View::Network, "Network"),
    (View::Lifting, "Lifting"),
    (View::Learn, "Learn"),
    (View::Examples, "Examples"),
];

pub fn header(app: &App, ui: &Ui) -> Html {
    let (can_undo, can_redo) = app.can_undo_and_redo();
    steady(ui, &[can_undo.into(), can_redo.into()], move |ui| draw(ui, can_undo, can_redo))
}

fn draw(ui: &Ui, can_undo: bool, can_redo: bool) -> Html {
    let tab = |(view, name): (View, &'static str)| {
        let onclick = ui.change(move |scenario| scenario.settings.view = view);
        html! { <button type="button" aria-current={(ui.settings().view == view).then_some("page")} {onclick}>{name}</button> }
    };
    let is_dark = ui.is_dark;
    let small = [
        icon_button(icons::UNDO, "Undo", can_undo, ui.act(|| Action::Undo)),
        icon_button(icons::REDO, "Redo", can_redo, ui.act(|| Action::Redo)),
        icon_button(
            icons::THEME,
            if is_dark { "Light theme" } else { "Dark theme" },
            true,
            ui.send.reform(move |_| Action::Theme(Some(!is_dark))),
        ),
        icon_button(icons::KEYS, "Keys and symbols", true, ui.dialog(Dialog::Keys)),
    ];
    let large = [
        button("Open", ui.dialog(Dialog::Import)),
        button("Present", ui.act(|| Action::Present(true))),
        styled_button("primary", "Share", ui.dialog(Dialog::Share)),
    ];
    html! {
        <header>
            <h1>{Mark::Sent.icon()}{Mark::Injected.icon()}<span>{"Subspace Explorer"}<small>{"List decoding, one step at a time"}</small></span></h1>
            <nav aria-label="Views">{for VIEWS.map(tab)}</nav>
            {div("tools small", small)}{div("tools large", large)}
        </header>
    }
}
