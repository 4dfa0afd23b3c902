//! The networks that a message can be sent through, and their faults. `route` does the sending.

use crate::keyword::keywords;
use crate::random::{Purpose, Random};
use serde::{Deserialize, Serialize};

keywords! {
    /// The shape of a network.
    pub enum Topology {
        #[default]
        Butterfly = "butterfly",
        Layered = "layered",
    }
}

/// An acyclic network. Node 0 is the source, and links are listed in the order of their tails.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Graph {
    /// Where to draw each node, in percent from the left and the top.
    pub nodes: Vec<(u32, u32)>,
    pub links: Vec<(usize, usize)>,
    pub sinks: [usize; 2],
    /// How many links must be cut to part a sink from the source.
    min_cut: usize,
}

/// What is wrong with a network, by the numbers of links and nodes.
pub(crate) struct Faults<'a> {
    pub cut: &'a [u32],
    /// Each of these links garbles one packet.
    pub noisy: &'a [u32],
    /// A node invents one packet for each time that it is listed.
    pub hostile: &'a [u32],
}

impl Graph {
    pub(crate) fn new(topology: Topology, seed: u32) -> Self {
        if topology == Topology::Butterfly {
            return Self {
                nodes: vec![(6, 50), (27, 12), (27, 88), (44, 50), (68, 50), (92, 12), (92, 88)],
                links: vec![(0, 1), (0, 2), (1, 3), (1, 5), (2, 3), (2, 6), (3, 4), (4, 5), (4, 6)],
                sinks: [5, 6],
                min_cut: 2,
            };
        }
        let mut random = Random::new(seed, Purpose::Topology);
        let inner = (0..9).map(|index| (27 + 22 * (index / 3), 12 + 38 * (index % 3)));
        let mut links = vec![(0, 1), (0, 2), (0, 3)];
        for node in 1..=6 {
            let (next_layer, lane) = ((node - 1) / 3 * 3 + 4, (node - 1) % 3);
            let other = (lane + 1 + random.below(2) as usize) % 3;
            links.extend([(node, next_layer + lane), (node, next_layer + other)]);
        }
        links.extend((7..=9).flat_map(|node| [(node, 10), (node, 11)]));
        let nodes = [(6, 50)].into_iter().chain(inner).chain([(92, 28), (92, 72)]).collect();
        Self { nodes, links, sinks: [10, 11], min_cut: 3 }
    }

    /// Packets on each link: a share of the rows, and two more against unlucky combinations.
    pub(crate) fn packets_per_link(&self, rows: usize) -> usize {
        rows.div_ceil(self.min_cut) + 2
    }
}
