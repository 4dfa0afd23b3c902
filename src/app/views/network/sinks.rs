//! The scenario's own message at each sink, from where it opens in the decoder.

use crate::state::Action;
use crate::views::ui::Ui;
use crate::widgets::{Mark, button, div, paragraph};
use crate::wording::{self, count};
use subspace_explorer::explain::settings::{Stage, View};
use subspace_explorer::explain::{Answer, Fate, NetworkView, Query, SinkView};
use yew::prelude::*;

pub fn headline(ui: &Ui, view: &NetworkView) -> String {
    let sinks = ui.words().unmixing;
    let packets = count(view.packets_per_link, "packet");
    format!("Every node sends random combinations of what it holds, {packets} a link. {sinks}")
}

pub fn reports(ui: &Ui, view: &NetworkView) -> [Html; 2] {
    let sinks = view.sinks.iter().enumerate().map(|(index, sink)| report(ui, index, sink));
    [paragraph("note", &headline(ui, view)), div("sinks", sinks)]
}

fn report(ui: &Ui, index: usize, sink: &SinkView) -> Html {
    let name = format!("**Sink {}**", index + 1);
    let (packets, damage, wrong_rows, fate) = match *sink {
        SinkView::Decoded { packets, damage, wrong_rows, fate } => {
            (packets, damage, wrong_rows, fate)
        }
        SinkView::Singular(rank) => {
            let text = format!(
                "{name}: the transfer matrix is singular. It has rank {rank} of {}, so it cannot \
                 be inverted.",
                ui.parameters().rows()
            );
            return div("sink", [paragraph("", &text)]);
        }
    };
    let arrived = (ui.words().at_sink)(packets, wrong_rows);
    let outcome = match fate {
        Fate::Alone => Mark::Recovered.beside("Guaranteed, and recovered alone."),
        Fate::OnlySolution => Mark::Recovered.beside("Past the radius, yet recovered alone."),
        Fate::Listed(length) => {
            Mark::Recovered.beside(&format!("Guaranteed, and recovered in a list of {length}."))
        }
        Fate::WholeCode => Mark::Erased.beside("The list holds every message, and tells nothing."),
        Fate::Unlisted => Mark::Erased.beside("Within the radius, but the list passed a limit."),
        _ => Mark::Injected.beside("Past the radius, and lost."),
    };
    let send = ui.send.clone();
    let open = move |_| {
        let reply = send.clone();
        send.ask(Query::Sink(index), move |answer| match answer {
            Answer::Opened(mut scenario, _) => {
                (scenario.settings.view, scenario.settings.stage) = (View::Explore, Stage::Channel);
                reply.emit(Action::Replace(scenario));
            }
            Answer::Refused(refusal) => reply.emit(Action::Refuse(refusal)),
            _ => (),
        });
    };
    let measured = wording::damage(ui.metric(), damage);
    div(
        "sink",
        [
            paragraph("", &format!("{name}: {arrived}. Measured, that is {measured}.")),
            outcome,
            div("tools", [button(&format!("Decode at sink {}", index + 1), open.into())]),
        ],
    )
}
