//! The three ways to send: what the source puts into its packets, and how a receiver reads them.

use super::bits::Packing;
use super::check::Layout;
use super::race::{Lane, Race};
use crate::algebra::Row;
use crate::channel::route::Route;
use crate::code::{Code, Kinship};
use crate::decode::{Decoder, Interpolants, Interpolation};
use crate::error::Result;
use crate::field::Element;
use crate::random::Random;

pub(super) struct Scheme {
    /// With no code, this only gives the field and the number and length of the packets.
    pub code: Code,
    is_coded: bool,
    packing: Packing,
    pub layout: Layout,
}

impl Scheme {
    /// One lane of the race for a code.
    pub fn new(own: &Code, race: &Race, lane: Lane) -> Result<Self> {
        let is_rival = lane == Lane::Classical && race.rival.kinship != Kinship::Itself;
        let code = if is_rival { Code::new(race.rival.parameters)? } else { own.clone() };
        let (is_coded, sizes) = (lane != Lane::Plain, code.parameters);
        let packing = match is_coded {
            true => Packing::new(sizes.q(), sizes.message_symbols(), sizes.symbol_digits()),
            false => Packing::new(sizes.q(), sizes.n(), sizes.field_degree()),
        };
        Ok(Self { code, is_coded, packing, layout: race.size(lane).layout() })
    }

    fn source_rows(&self, piece: &[bool]) -> Vec<Row> {
        let field = &*self.code.field;
        // The rival's message may have room to spare.
        let mut bits = piece.to_vec();
        bits.resize(self.packing.bits(), false);
        let symbols = self.packing.pack(field, &bits);
        match self.is_coded {
            true => self.code.codeword(&symbols),
            false => self.code.channel().uncoded_rows(&self.code, symbols),
        }
    }

    fn false_packet(&self, random: &mut Random) -> Row {
        match self.is_coded {
            true => self.code.random_packet(random),
            false => self.code.channel().uncoded_packet(&self.code, random),
        }
    }

    /// All that the receiver gets of a piece.
    pub fn transmit(
        &self,
        route: &Route,
        piece: &[bool],
        forged: Option<&[bool]>,
        random: &mut Random,
    ) -> Vec<Row> {
        let field = &*self.code.field;
        let mut word = route.carry(field, self.source_rows(piece), || self.false_packet(random));
        if let Some(piece) = forged {
            self.code.channel().forge(&self.code, &mut word, self.source_rows(piece));
        }
        if !self.code.parameters.metric().can_mix() {
            return word;
        }
        // Packets arrive in no fixed order, so their places tell nothing of their origin.
        for last in 1..word.len() {
            word.swap(last, random.below(last as u32 + 1) as usize);
        }
        word
    }

    /// The pieces that a receiver finds in a word. `None` if they are too many to list.
    pub fn receive(&self, word: &[Row]) -> Result<Option<Vec<Vec<bool>>>> {
        let field = &*self.code.field;
        let messages: Option<Vec<Row>> = match self.is_coded {
            _ if word.is_empty() => Some(Vec::new()),
            // Every Q gives the same list as one does, from fewer candidates.
            true => Decoder::new(Interpolation::Koetter, Interpolants::All)
                .decode(&self.code, word)?
                .list(),
            false => Some(self.code.channel().read_uncoded(&self.code, word).into_iter().collect()),
        };
        let pieces = |messages: Vec<Row>| {
            let pieces =
                messages.iter().map(|message| (message, self.packing.unpack(field, message)));
            // Unless q is a power of two, some messages stand for no bits, so nobody sent them.
            let is_possible = |(message, piece): &(&Row, Vec<bool>)| {
                messages.len() == 1 || self.packing.pack(field, piece) == **message
            };
            pieces.filter(is_possible).map(|(_, piece)| piece).collect()
        };
        Ok(messages.map(pieces))
    }

    /// What a receiver that found nothing has to show: the raw digits that arrived.
    pub fn raw(&self, word: &[Row]) -> Vec<bool> {
        let payloads = word.iter().flat_map(|row| &row[self.code.parameters.first_y()..]).copied();
        let padded = payloads.chain(std::iter::repeat(Element::ZERO));
        self.packing.unpack(&self.code.field, &padded.take(self.packing.symbols).collect::<Row>())
    }
}
