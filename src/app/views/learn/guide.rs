//! What stays beside the live explorer: a challenge's card, and the way back to a step.

use super::challenges::{self, CHALLENGES};
use super::frame::{feedback, go};
use super::lessons::Place;
use crate::browser::fresh_seed;
use crate::state::Action;
use crate::views::ui::Ui;
use crate::widgets::{button, details, div, element, icon_button, icons, paragraph, styled_button};
use subspace_explorer::explain::settings::{Challenge, Topic};
use yew::prelude::*;

pub fn guide(ui: &Ui) -> Option<Html> {
    let challenge = CHALLENGES.iter().find(|known| known.name == ui.settings().challenge)?;
    let another = ui.send.reform(|_| {
        Action::open(challenges::link(challenge.name, fresh_seed()).unwrap_or_default())
    });
    let leave = ui.send.change(|scenario| scenario.settings.challenge = Challenge::None);
    let heading = [
        element("span", "kicker", format!("Challenge, seed {}", ui.scenario().seed).into()),
        icon_button(icons::CLOSE, "Leave, and keep this state", true, leave),
    ];
    let help = [
        details("", "Hint", paragraph("", challenge.hint)),
        div("tools", [button("Another instance", another)]),
    ];
    // On a phone, the task stays in view while the reader scrolls to the figures.
    Some(html! {
        <section class="card guide" aria-label="Guide">
            <div class="telling">{ div("heading", heading) }<h2>{ challenge.title }</h2></div>
            { div("task", [paragraph("ask", challenge.goal), feedback(&challenge.reply(ui))]) }
            { div("help", help) }
        </section>
    })
}

/// For a reader who has left a step for another view.
pub fn way_back(ui: &Ui) -> Option<Html> {
    const KEY: &str = "Here a level is a degree, $X^{[i]}$ is the term of level $i$, and block $a$ \
                       is $x$.";
    let place = Place::of(ui.settings().course)?;
    let label = "Back to the course";
    let leave = ui.send.change(|scenario| scenario.settings.course = Topic::None);
    let tools = [
        styled_button("primary", label, go(&ui.send, place.topic)),
        paragraph("note", KEY),
        icon_button(icons::CLOSE, "Leave the course", true, leave),
    ];
    Some(div("tools way-back", tools))
}
