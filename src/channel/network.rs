//! Random linear network coding: where errors and erasures come from.
//!
//! A link carries a few packets. Each is a random GF(q)-combination of everything that its tail
//! node holds. Beside its content, a packet records its combination of the source's rows, which
//! is the transfer matrix that a coherent sink knows.

use crate::algebra::{Row, Span, matrix};
use crate::code::Code;
use crate::field::Element;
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

/// A packet's content, followed by its combination of the source's rows.
pub(crate) type Packet = Row;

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

    /// Sends a codeword through. Gives the packets that each link delivers.
    pub(crate) fn send(
        &self,
        code: &Code,
        codeword: &[Row],
        faults: &Faults,
        seed: u32,
    ) -> Vec<Vec<Packet>> {
        let field = &*code.field;
        let junk = |stream: usize| {
            let mut random = Random::indexed(seed, Purpose::Packet, stream as u32);
            let content =
                Span::new(codeword[0].len()).grow(field, || code.random_packet(&mut random));
            [&content[..], &[Element::ZERO]].concat()
        };
        let mut held: Vec<Vec<Packet>> = vec![Vec::new(); self.nodes.len()];
        let tagged = codeword
            .iter()
            .enumerate()
            .map(|(index, row)| [&row[..], &[field.unit(index, 1)]].concat());
        held[0].extend(tagged);
        let mut delivered = Vec::new();
        for (index, &(tail, head)) in self.links.iter().enumerate() {
            // Every packet has its own stream, and invented packets are combined last, so that
            // inventing one leaves the other coefficients as they were.
            let invented = faults.hostile.iter().filter(|&&node| node as usize == tail).enumerate();
            let streams =
                invented.map(|(repeat, _)| self.links.len() + repeat * self.nodes.len() + tail);
            let inputs: Vec<Packet> = held[tail].iter().cloned().chain(streams.map(junk)).collect();
            let is_open = !faults.cut.contains(&(index as u32)) && !inputs.is_empty();
            let count = if is_open { self.packets_per_link(codeword.len()) } else { 0 };
            let mut packets: Vec<Packet> = (0..count)
                .map(|lane| {
                    let mut random =
                        Random::indexed(seed, Purpose::Coding, (index << 16 | lane) as u32);
                    matrix::combine(
                        field,
                        std::iter::repeat_with(|| random.below(field.q())),
                        &inputs,
                    )
                })
                .collect();
            if let Some(first) =
                packets.first_mut().filter(|_| faults.noisy.contains(&(index as u32)))
            {
                field.add_scaled(first, &Element::ONE, &junk(index));
            }
            held[head].extend(packets.iter().cloned());
            delivered.push(packets);
        }
        delivered
    }

    /// The packets that reach a node.
    pub(crate) fn arrivals(&self, delivered: &[Vec<Packet>], node: usize) -> Vec<Packet> {
        let incoming = self.links.iter().zip(delivered).filter(|((_, head), _)| *head == node);
        incoming.flat_map(|(_, packets)| packets.iter().cloned()).collect()
    }
}

pub(crate) fn contents(packets: &[Packet]) -> Vec<Row> {
    packets.iter().map(|packet| packet[..packet.len() - 1].to_vec()).collect()
}

/// Undoes the mixing with the known transfer matrix. If that is singular, gives its rank.
pub(crate) fn invert_transfer(code: &Code, packets: &[Packet]) -> Result<Vec<Row>, usize> {
    let (field, rows, width) = (&*code.field, code.parameters.rows(), code.parameters.row_width());
    let mut transfer = Span::new(1);
    for packet in packets {
        transfer.insert(field, &[&packet[width..], &packet[..width]].concat());
    }
    if transfer.dimension() < rows {
        return Err(transfer.dimension());
    }
    let source_row = |index: usize| {
        let mut row = vec![Element::ZERO; 1 + width];
        row[0] = field.negate(&field.unit(index, 1));
        transfer.reduce(field, &mut row);
        row.split_off(1)
    };
    Ok((0..rows).map(source_row).collect())
}
