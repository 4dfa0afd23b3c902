//! The scenario's own message at each sink, from where it opens in the decoder.

use crate::state::Action;
use crate::views::ui::Ui;
use crate::widgets::{Mark, button, div, paragraph};
use crate::wording::{self, count};
use subspace_explorer::explain::settings::{Settings, Stage, View};
use subspace_explorer::explain::{Answer, NetworkView, Query, SinkView};
use yew::prelude::*;

pub fn headline(ui: &Ui, view: &NetworkView) -> String {
    let sinks = match ui.is_rank_metric() {
        true => "Each sink knows the mixing and inverts it.",
        false => "The sinks do not know the mixing, but mixing never leaves the span.",
    };
    let packets = count(view.packets_per_link, "packet");
    format!("Every node sends random combinations of what it holds, {packets} a link. {sinks}")
}

pub fn reports(ui: &Ui, view: &NetworkView) -> Vec<Html> {
    let difference = "This message meets no forger, and takes the first coefficients that come. \
                      For the three receivers they are drawn again until no packet, true or \
                      false, is lost by chance.";
    let sinks = view.sinks.iter().enumerate().map(|(index, sink)| report(ui, index, sink));
    let note = paragraph("note", &format!("{} {difference}", headline(ui, view)));
    [note, div("sinks", sinks)].into_iter().chain(bad_luck(ui, view)).collect()
}

/// Explains a loss that the reader did not cause.
fn bad_luck(ui: &Ui, view: &NetworkView) -> Option<Html> {
    let Settings { cut, noisy, hostile, .. } = ui.settings();
    let has_lost = |sink: &SinkView| match sink {
        SinkView::Decoded { damage, .. } => damage.erasures > 0,
        SinkView::Singular(_) => true,
    };
    let is_whole = cut.is_empty() && noisy.is_empty() && hostile.is_empty();
    let note = "Nothing is broken, but random combinations can happen to be dependent, and then \
                a dimension is lost. A larger $q$ makes that rarer.";
    (is_whole && view.sinks.iter().any(has_lost)).then(|| paragraph("note", note))
}

fn report(ui: &Ui, index: usize, sink: &SinkView) -> Html {
    let name = format!("**Sink {}**", index + 1);
    let (packets, damage, wrong_rows, recovered) = match *sink {
        SinkView::Decoded { packets, damage, wrong_rows, recovered } => {
            (packets, damage, wrong_rows, recovered)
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
    let arrived = match ui.is_rank_metric() {
        true => format!("wrong rows after inverting: {wrong_rows} of {packets}"),
        false => format!("{} arrived, {wrong_rows} polluted", count(packets, "packet")),
    };
    let outcome = match (recovered, ui.parameters().guarantees(damage)) {
        (true, true) => Mark::Recovered.beside("Guaranteed, and recovered."),
        (true, false) => Mark::Recovered.beside("Recovered, by luck."),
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
