//! The network view: what each link carries, and what each sink makes of the scenario's message.

use super::data;
use super::sending::Plan;
use crate::algebra::Row;
use crate::channel::network::{Faults, Graph};
use crate::channel::route::{Network, Route};
use crate::code::Damage;
use crate::decode::{Fate, Progress};
use crate::error::{Result, require};
use crate::random::{Purpose, Random};
use crate::scenario::settings::{Settings, Switch};
use crate::scenario::{Instance, Scenario};

data! {
    pub struct NetworkView {
        pub graph: Graph,
        pub packets_per_link: usize,
        pub sinks: Vec<SinkView>,
        pub plan: Plan,
    }

    pub struct LinkLoad {
        pub packets: usize,
        /// Packets that are not the combination of the source's rows that they claim to be.
        pub polluted: usize,
    }

    pub enum SinkView {
        Decoded { packets: usize, damage: Damage, wrong_rows: usize, fate: Fate },
        /// The transfer matrix has only this rank.
        Singular(usize),
    }
}

pub(super) fn of(settings: &Settings) -> Network<'_> {
    let faults = Faults { cut: &settings.cut, noisy: &settings.noisy, hostile: &settings.hostile };
    let graph = Graph::new(settings.topology, settings.coding);
    Network { graph, faults, seed: settings.coding }
}

/// What a sink hands to the decoder. The message goes the way of every piece of a text.
fn word(instance: &Instance, settings: &Settings, route: &Route, sink: usize) -> Vec<Row> {
    let (code, random) = (&instance.code, &mut Random::new(settings.coding, Purpose::Coding));
    let mut word =
        route.carry(&code.field, instance.codeword.clone(), || code.random_packet(random));
    if sink == 0 && settings.forger == Switch::On {
        code.channel().forge(code, &mut word, code.codeword(&code.draw_message(random)));
    }
    word
}

pub(super) fn view(
    instance: &Instance,
    scenario: &Scenario,
    progress: Progress,
) -> Result<NetworkView> {
    let (Instance { code, message, .. }, settings) = (instance, &scenario.settings);
    let network = of(settings);
    let (draw, routes) = network.best_draw(code);
    let sink = |(index, route): (usize, &Route)| {
        if route.damage.is_none() {
            return Ok(SinkView::Singular(route.true_rank()));
        }
        let word = word(instance, settings, route, index);
        let solved = instance.decoder().solve(code, &word, progress)?;
        let damage = code.measure(message, &solved.system.rows);
        let is_wrong = |row: &&Row| !row.iter().all(|element| element.is_zero());
        Ok(SinkView::Decoded {
            packets: word.len(),
            damage,
            wrong_rows: code.residual(message, &word).iter().filter(is_wrong).count(),
            fate: solved.into_decoding(code, progress)?.fate(message, damage),
        })
    };
    Ok(NetworkView {
        packets_per_link: network.graph.packets_per_link(code.parameters.rows()),
        sinks: routes.iter().enumerate().map(sink).collect::<Result<_>>()?,
        plan: Plan::new(code, settings, draw, &routes[0]),
        graph: network.graph,
    })
}

/// The scenario with a sink's word as the received one.
pub(super) fn at_sink(instance: &Instance, scenario: &Scenario, sink: usize) -> Result<Scenario> {
    let (settings, sink) = (&scenario.settings, sink.min(1));
    let route = &of(settings).best_draw(&instance.code).1[sink];
    require!(
        route.damage.is_some(),
        "received",
        "The sink's transfer matrix is singular, so it has no word to decode."
    );
    let word = word(instance, settings, route, sink);
    let rows = word.iter().map(|row| instance.code.field.decimals(row));
    let (received, message) =
        (Some(rows.collect()), Some(instance.code.field.decimals(&instance.message)));
    Ok(Scenario { received, message, edits: Vec::new(), ..scenario.clone() })
}
