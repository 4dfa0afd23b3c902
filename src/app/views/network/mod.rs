//! A text or a picture, sent through a network that the reader breaks, to three receivers.

mod captions;
mod courier;
mod delivery;
mod drawing;
mod faults;
mod lists;
mod receivers;
mod sender;
mod sinks;

use crate::browser::fresh_seed;
use crate::figures::{Figure, FigureId, Width};
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::{button, choice, div, styled_button, toggle};
use crate::wording::race;
use courier::Courier;
use delivery::Job;
use std::rc::Rc;
use subspace_explorer::explain::sending::Plan;
use subspace_explorer::explain::settings::{Mode, Payload, Switch};
use subspace_explorer::explain::{NetworkView, Topology, changes};
use yew::prelude::*;

pub fn sheet(ui: &Ui) -> Sheet {
    let Some(view) = &ui.snapshot.network else { return Sheet::default() };
    let job = Rc::new(Job::new(ui, view));
    let situation = captions::situation(&job) + " Click a relay to make it lie.";
    let courier = html! { <Courier {job} send={ui.send.clone()} /> };
    let mut figures = vec![
        Figure::new(FigureId::Sender, "What is sent", Width::Narrow, sender::form(ui)),
        Figure::new(FigureId::Network, "The network", Width::Most, drawing::network(ui, view))
            .with_headline(situation),
        Figure::new(FigureId::Receivers, "Three receivers at sink 1", Width::Wide, [courier])
            .with_headline(lead(ui, view, "Add a false packet")),
        Figure::new(
            FigureId::Sinks,
            "One message at each sink",
            Width::Wide,
            sinks::reports(ui, view),
        )
        .with_headline(sinks::headline(ui, view)),
    ];
    // A presentation that names no figure begins with the network.
    if ui.settings().mode == Mode::Present {
        figures.rotate_left(1);
    }
    let body = html! { <sender::PictureDrop send={ui.send.clone()} /> };
    Sheet {
        lead: lead(ui, view, "Click a relay to make it slip in a false packet"),
        tools: tools(ui, view),
        figures,
        body,
    }
}

fn lead(ui: &Ui, view: &NetworkView, invitation: &str) -> String {
    let payload = if ui.settings().payload == Payload::Text { "text" } else { "picture" };
    match ui.settings().forger {
        Switch::Off => format!(
            "The {payload} travels in packets, and each relay passes on random sums of those that \
             it hears. **{invitation}**, and see which receiver can still read."
        ),
        Switch::On => {
            let Plan { race, damage, .. } = &view.plan;
            let outlook = match damage.is_some_and(|damage| race.own.guarantees(damage)) {
                true => race::doubt(race)
                    .unwrap_or("A list keeps both, and **a check value picks the true one**."),
                false => "That is **more damage than this code is sure to correct**.",
            };
            format!(
                "A forger sends a second {payload} in the same code, so its packets look as good \
                 as the true ones. {outlook}"
            )
        }
    }
}

fn tools(ui: &Ui, view: &NetworkView) -> Html {
    let (send, settings) = (&ui.send, ui.settings());
    let topologies = [(Topology::Butterfly, "Butterfly"), (Topology::Layered, "Layered")];
    let set_topology = send.set(|scenario, topology| {
        scenario.settings.topology = topology;
        faults::repair(&mut scenario.settings);
    });
    let relays = 1..view.graph.sinks[0] as u32;
    let attack =
        send.change(move |scenario| faults::spread(&mut scenario.settings, relays.clone()));
    let forge = send.change(|scenario| faults::toggle_forger(&mut scenario.settings));
    let repair = send.change(|scenario| {
        faults::repair(&mut scenario.settings);
        scenario.settings.forger = Switch::Off;
    });
    let remedy = view.plan.remedy.map(|code| {
        let label = format!("Keep lists short: block = {}", code.block().unwrap_or_default());
        button(&label, send.change(move |page| *page = changes::with_parameters(page, code)))
    });
    div(
        "tools",
        [
            styled_button("primary", "Add a false packet", attack),
            toggle("Forger".into(), settings.forger == Switch::On, forge),
            button("Repair everything", repair),
            remedy.unwrap_or_default(),
            choice("Network", &topologies, settings.topology, set_topology),
            button(
                "New coefficients",
                send.change(|scenario| scenario.settings.coding = fresh_seed()),
            ),
        ],
    )
}
