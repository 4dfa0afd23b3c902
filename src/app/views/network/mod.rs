//! Where errors come from: packets in a network that mixes them.

mod picture;

use crate::browser::fresh_seed;
use crate::figures::plot::{legend, lines};
use crate::figures::{Figure, FigureId, Width};
use crate::state::Action;
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::{Mark, button, choice, div, paragraph, styled_button};
use crate::wording::{self, count};
use subspace_explorer::explain::settings::{Settings, Stage, View};
use subspace_explorer::explain::{Answer, NetworkView, Query, SinkView, Topology};
use yew::prelude::*;

fn repair(settings: &mut Settings) {
    (settings.cut, settings.noisy, settings.hostile) = Default::default();
}

pub fn sheet(ui: &Ui) -> Sheet {
    let Some(view) = &ui.snapshot.network else { return Sheet::default() };
    let sinks = match ui.is_rank_metric() {
        true => "Each sink knows the mixing and inverts it.",
        false => "The sinks do not know the mixing, but mixing never leaves the span.",
    };
    let lead = format!(
        "Every node sends random combinations of what it holds, {} a link. {sinks} **Click a link \
         to cut or garble it, or a relay to make it inject.**",
        count(view.packets_per_link, "packet")
    );
    let topologies = [(Topology::Butterfly, "Butterfly"), (Topology::Layered, "Layered")];
    let set_topology = ui.send.set(|scenario, topology| {
        scenario.settings.topology = topology;
        repair(&mut scenario.settings);
    });
    let tools = div(
        "tools",
        [
            choice("Network", &topologies, ui.settings().topology, set_topology),
            button(
                "New coefficients",
                ui.send.change(|scenario| scenario.settings.coding = fresh_seed()),
            ),
            button("Repair everything", ui.send.change(|scenario| repair(&mut scenario.settings))),
        ],
    );
    let key = legend([lines(&[
        ("line sent", "genuine packets".into()),
        ("line injected", "polluted packets".into()),
        ("line erased", "nothing".into()),
    ])]);
    let figures = vec![
        Figure::new(
            FigureId::Network,
            "The network",
            Width::Most,
            [picture::network(ui, view), key],
        ),
        Figure::new(
            FigureId::Sinks,
            "What the sinks receive",
            Width::Narrow,
            view.sinks
                .iter()
                .enumerate()
                .map(|(index, sink)| report(ui, index, sink))
                .chain(bad_luck(ui, view)),
        ),
    ];
    Sheet { lead, tools, figures, ..Sheet::default() }
}

/// Explains a loss that the reader did not cause.
fn bad_luck(ui: &Ui, view: &NetworkView) -> Option<Html> {
    let Settings { cut, noisy, hostile, .. } = ui.settings();
    let has_lost = |sink: &SinkView| match sink {
        SinkView::Decoded { damage, .. } => damage.erasures > 0,
        SinkView::Singular(_) => true,
    };
    let is_whole = cut.is_empty() && noisy.is_empty() && hostile.is_empty();
    let note = "Nothing is broken, but random combinations can happen to be dependent, and then a \
                dimension is lost. A larger $q$ makes that rarer.";
    (is_whole && view.sinks.iter().any(has_lost)).then(|| paragraph("note", note))
}

fn report(ui: &Ui, index: usize, sink: &SinkView) -> Html {
    let name = format!("**Sink {}**", index + 1);
    let &SinkView::Decoded { packets, damage, wrong_rows, recovered } = sink else {
        let SinkView::Singular(rank) = sink else { return Html::default() };
        let text = format!(
            "{name}: the transfer matrix is singular. It has rank {rank} of {}, so it cannot be \
             inverted.",
            ui.parameters().rows()
        );
        return div("sink", [paragraph("", &text)]);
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
    let ui_for_click = ui.clone();
    let open = move |_| {
        let send = ui_for_click.send.clone();
        ui_for_click.send.ask(Query::Sink(index), move |answer| match answer {
            Answer::Opened(mut scenario, _) => {
                (scenario.settings.view, scenario.settings.stage) = (View::Explore, Stage::Channel);
                send.emit(Action::Replace(scenario));
            }
            Answer::Refused(refusal) => send.emit(Action::Refuse(refusal)),
            _ => (),
        });
    };
    div(
        "sink",
        [
            paragraph(
                "",
                &format!(
                    "{name}: {arrived}. Measured, that is {}.",
                    wording::damage(ui.metric(), damage)
                ),
            ),
            outcome,
            div(
                "tools",
                [styled_button("", &format!("Decode at sink {}", index + 1), open.into())],
            ),
        ],
    )
}
