//! The network view: what each link carries, and what each sink makes of it.

use super::data;
use super::sending::{self, Plan};
use crate::algebra::{Row, matrix};
use crate::channel::network::{self, Faults, Graph, Packet};
use crate::channel::route::Network;
use crate::code::Damage;
use crate::decode::Progress;
use crate::error::{Result, require};
use crate::scenario::settings::Settings;
use crate::scenario::{Instance, Scenario};

/// Every link's packets are held at once.
const MOST_ELEMENTS: usize = 1 << 19;

data! {
    pub struct NetworkView {
        pub graph: Graph,
        pub packets_per_link: usize,
        pub links: Vec<LinkLoad>,
        pub sinks: Vec<SinkView>,
        pub plan: Plan,
    }

    pub struct LinkLoad {
        pub packets: usize,
        /// Packets that are not the combination of the source's rows that they claim to be.
        pub polluted: usize,
    }

    pub enum SinkView {
        Decoded { packets: usize, damage: Damage, wrong_rows: usize, recovered: bool },
        /// The transfer matrix has only this rank.
        Singular(usize),
    }
}

fn faults(settings: &Settings) -> Faults<'_> {
    Faults { cut: &settings.cut, noisy: &settings.noisy, hostile: &settings.hostile }
}

/// The network that leads to the receivers, who stand at the first sink.
pub(super) fn to_receivers(settings: &Settings) -> Network<'_> {
    let graph = Graph::new(settings.topology, settings.coding);
    Network { sink: graph.sinks[0], graph, faults: faults(settings), seed: settings.coding }
}

/// The scenario's one message on every link, under the seed's first coefficients, lucky or not.
struct Traffic {
    graph: Graph,
    delivered: Vec<Vec<Packet>>,
}

impl Traffic {
    fn new(instance: &Instance, scenario: &Scenario) -> Result<Self> {
        let settings = &scenario.settings;
        let graph = Graph::new(settings.topology, settings.coding);
        let (rows, width) = (instance.codeword.len(), instance.code.parameters.row_width());
        require!(
            graph.links.len() * graph.packets_per_link(rows) * width <= MOST_ELEMENTS,
            "view",
            "This code's packets are past the network's memory limit of {MOST_ELEMENTS} elements."
        );
        let faults = faults(settings);
        let delivered = graph.send(&instance.code, &instance.codeword, &faults, settings.coding);
        Ok(Self { graph, delivered })
    }

    /// The word that a sink hands to the decoder, or the rank of its singular transfer matrix.
    fn word(&self, instance: &Instance, sink: usize) -> std::result::Result<Vec<Row>, usize> {
        let packets = self.graph.arrivals(&self.delivered, sink);
        match instance.code.is_rank_metric() {
            true => network::invert_transfer(&instance.code, &packets),
            false => Ok(network::contents(&packets)),
        }
    }
}

pub(super) fn view(
    instance: &Instance,
    scenario: &Scenario,
    progress: Progress,
) -> Result<NetworkView> {
    let Instance { code, message, codeword, .. } = instance;
    let traffic = Traffic::new(instance, scenario)?;
    let is_polluted = |packet: &&Packet| {
        let (content, claim) = packet.split_at(packet.len() - 1);
        content != matrix::combine(&code.field, code.field.coordinates(&claim[0]), codeword)
    };
    let load = |packets: &Vec<Packet>| LinkLoad {
        packets: packets.len(),
        polluted: packets.iter().filter(is_polluted).count(),
    };
    let sink = |&node: &usize| {
        let word = match traffic.word(instance, node) {
            Ok(word) => word,
            Err(rank) => return Ok(SinkView::Singular(rank)),
        };
        let solved = instance.decoder().solve(code, &word, progress)?;
        Ok(SinkView::Decoded {
            packets: word.len(),
            damage: code.measure(message, &solved.system.rows),
            wrong_rows: word
                .iter()
                .zip(code.expected_rows(message, &word))
                .filter(|(row, expected)| *row != expected)
                .count(),
            recovered: solved.solutions.contains(message),
        })
    };
    Ok(NetworkView {
        packets_per_link: traffic.graph.packets_per_link(codeword.len()),
        links: traffic.delivered.iter().map(load).collect(),
        sinks: traffic.graph.sinks.iter().map(sink).collect::<Result<_>>()?,
        graph: traffic.graph,
        plan: sending::plan(code, &scenario.settings),
    })
}

/// The scenario with a sink's word as the received one.
pub(super) fn at_sink(instance: &Instance, scenario: &Scenario, sink: usize) -> Result<Scenario> {
    let traffic = Traffic::new(instance, scenario)?;
    let word = traffic.word(instance, traffic.graph.sinks[sink.min(1)]);
    require!(
        word.is_ok(),
        "received",
        "The sink's transfer matrix is singular, so it has no word to decode."
    );
    let rows = word.iter().flatten().map(|row| instance.code.field.decimals(row));
    Ok(Scenario { received: Some(rows.collect()), edits: Vec::new(), ..scenario.clone() })
}
