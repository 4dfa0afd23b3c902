//! The three ways to send: what the source puts into its packets, and how a receiver reads them.

use super::bits::Packing;
use super::check::Layout;
use crate::algebra::{Row, matrix};
use crate::channel::route::{Route, unmix};
use crate::code::Code;
use crate::decode::{Decoder, Interpolants, Interpolation};
use crate::error::Result;
use crate::field::Element;
use crate::random::Random;

/// The rows that a forger adds to a subspace, or overwrites in a matrix.
pub(super) fn forged_rows(code: &Code) -> usize {
    let rows = code.parameters.rows();
    if code.is_rank_metric() { (rows / 2).max(1) } else { rows }
}

pub(super) struct Scheme {
    /// With no code, this only gives the field and the number and length of the packets.
    code: Code,
    is_coded: bool,
    packing: Packing,
    pub layout: Layout,
}

impl Scheme {
    /// No code, the classical one, and this one.
    pub fn all(code: &Code) -> [Self; 3] {
        let mut unique = code.clone();
        (unique.parameters, unique.subcode) = (code.parameters.classical(), None);
        let has_lists = unique.parameters != code.parameters;
        [
            Self::new(unique.clone(), false, Layout::unchecked),
            Self::new(unique, true, Layout::unchecked),
            Self::new(
                code.clone(),
                true,
                if has_lists { Layout::checked } else { Layout::unchecked },
            ),
        ]
    }

    fn new(code: Code, is_coded: bool, layout: fn(usize) -> Layout) -> Self {
        let parameters = code.parameters;
        let packing = match is_coded {
            true => Packing::new(
                parameters.q(),
                parameters.message_symbols(),
                parameters.symbol_digits(),
            ),
            false => Packing::new(parameters.q(), parameters.n(), parameters.field_degree()),
        };
        Self { code, is_coded, layout: layout(packing.bits()), packing }
    }

    /// The digits in the source's packets for one piece, their headers included.
    pub fn digits(&self) -> usize {
        let parameters = &self.code.parameters;
        let symbols = parameters.row_width() - parameters.first_y();
        let header = parameters.first_y() * parameters.n();
        parameters.rows() * (header + symbols * parameters.field_degree())
    }

    fn source_rows(&self, piece: &[bool]) -> Vec<Row> {
        let field = &*self.code.field;
        let symbols = self.packing.pack(field, piece);
        match (self.is_coded, self.code.is_rank_metric()) {
            (true, _) => self.code.codeword(&symbols),
            (false, true) => symbols.chunks(self.code.parameters.h()).map(<[_]>::to_vec).collect(),
            (false, false) => (0..).zip(symbols).map(|(i, u)| vec![field.unit(i, 1), u]).collect(),
        }
    }

    fn false_packet(&self, random: &mut Random) -> Row {
        let field = &*self.code.field;
        match self.is_coded || self.code.is_rank_metric() {
            true => self.code.random_packet(random),
            false => {
                vec![field.random_vector(random, self.code.parameters.n()), field.random(random)]
            }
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
        let forged = forged.map_or_else(Vec::new, |piece| self.source_rows(piece));
        if self.code.is_rank_metric() {
            let overwritten = word.iter_mut().zip(forged).take(forged_rows(&self.code));
            overwritten.for_each(|(row, forged)| *row = forged);
            return word;
        }
        word.extend(forged);
        // Packets arrive in no fixed order, so their places tell nothing of their origin.
        for last in 1..word.len() {
            word.swap(last, random.below(last as u32 + 1) as usize);
        }
        word
    }

    /// The pieces that a receiver finds in a word. `None` if they are too many to list.
    pub fn receive(&self, word: &[Row]) -> Result<Option<Vec<Vec<bool>>>> {
        let field = &*self.code.field;
        let messages: Option<Vec<Row>> = match (self.is_coded, self.code.is_rank_metric()) {
            _ if word.is_empty() => Some(Vec::new()),
            // Every Q gives the same list as one does, from fewer candidates.
            (true, _) => Decoder::new(Interpolation::Koetter, Interpolants::All)
                .decode(&self.code, word)?
                .list(),
            (false, true) => Some(vec![word.concat()]),
            (false, false) => {
                let rows = unmix(field, self.code.parameters.n(), word);
                Some(rows.and_then(|rows| matrix::transpose(&rows).pop()).into_iter().collect())
            }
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
