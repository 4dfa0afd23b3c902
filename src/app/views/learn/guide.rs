//! What stays beside the live explorer: a challenge's card, and the way back to a step.

use super::challenges::{self, CHALLENGES};
use super::frame::{feedback, go};
use super::lessons::explorer;
use super::place::Place;
use super::progress;
use crate::browser::fresh_seed;
use crate::state::Action;
use crate::views::ui::Ui;
use crate::widgets::{
    button, details, div, element, icon_button, icons, paragraph, prose, styled_button,
};
use subspace_explorer::explain::Keyword;
use subspace_explorer::explain::settings::{Challenge, Stage, Topic, View};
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

/// For a reader who has left a step for another view. The last step leads a tour of the stages.
pub fn way_back(ui: &Ui) -> Option<Html> {
    let (settings, send) = (ui.settings(), &ui.send);
    let place = Place::of(settings.course)?;
    let index = Stage::ALL.iter().position(|&stage| stage == settings.stage)?;
    let (note, onward) = match (place.topic, settings.view) {
        (Topic::Explorer, View::Explore) => {
            let (label, onclick) = match Stage::ALL.get(index + 1) {
                Some(&next) => (
                    "Next stage",
                    send.change(move |it| (it.settings.stage, it.settings.step) = (next, 0)),
                ),
                None => (
                    "Finish the course",
                    go(send, Topic::None).reform(|click| {
                        progress::note_done(Topic::Explorer);
                        click
                    }),
                ),
            };
            let note = format!("**{} of 5.** {}", index + 1, explorer::stop(settings.stage));
            (note, styled_button("primary", label, onclick))
        }
        _ => (
            "Here $X^{[i]}$ is $X$, squared $i$ times.".into(),
            styled_button("primary", "Back to the course", go(send, place.topic)),
        ),
    };
    let leave = send.change(|scenario| scenario.settings.course = Topic::None);
    let class = classes!("note", (place.topic == Topic::Explorer).then_some("tour"));
    let note = html! { <p {class} role="status">{ prose(&note) }</p> };
    Some(div(
        "tools way-back",
        [onward, note, icon_button(icons::CLOSE, "Leave the course", true, leave)],
    ))
}
