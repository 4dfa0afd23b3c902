//! Sending bytes through the network to three receivers: no code, a classical one, and this one.
//!
//! The bytes are cut into *pieces*, each of which is one message. They go a *frame* of a few
//! hundred pieces at a time, so that the page can show a long delivery as it grows, or drop it.

mod bits;
mod check;
mod scheme;
mod spelling;
#[cfg(test)]
mod tests;

pub use spelling::{spell, wrong_characters};

use super::data;
use super::network::{LinkLoad, to_receivers};
use crate::algebra::Row;
use crate::channel::route::Route;
use crate::code::{Code, Damage, Parameters};
use crate::error::Result;
use crate::random::{Purpose, Random};
use crate::scenario::settings::{Settings, Switch};
use check::Key;
use scheme::Scheme;
use std::ops::Range;

/// A frame has about so many pieces or so many bytes, whichever is less.
const FRAME_SIZE: usize = 512;
/// The lists that are spelt out, and the entries of each.
const SHOWN_LISTS: usize = 48;
const SHOWN_ENTRIES: usize = 4;

data! {
    /// What holds for any bytes that are sent through this network with this code.
    pub struct Plan {
        /// Which draw of the coefficients is used.
        pub draw: u32,
        pub links: Vec<LinkLoad>,
        /// The most that a piece suffers, the forger's rows included. `None` if the receivers must
        /// invert the mixing and cannot.
        pub damage: Option<Damage>,
        pub forged_rows: usize,
        /// The second receiver's code.
        pub classical: Parameters,
        pub pieces: [PieceSize; 3],
    }

    #[derive(Copy)]
    pub struct PieceSize {
        pub data_bits: usize,
        pub check_bits: usize,
        /// Digits of GF(q) in the source's packets.
        pub digits: usize,
        /// Pieces with no data at the end of each frame.
        guards: usize,
    }

    pub struct Parcel {
        pub bytes: Vec<u8>,
        /// What a forger sends, if there is one. It is cut or padded to the same length.
        pub forgery: Vec<u8>,
        pub draw: u32,
    }

    /// What one receiver has made of some frames.
    #[derive(Default)]
    pub struct Reception {
        pub bytes: Vec<u8>,
        /// The same, but with another entry from each list that has one.
        pub passed_over: Vec<u8>,
        pub pieces: usize,
        /// Pieces for which it found no message, and shows raw digits.
        pub given_up: usize,
        /// Those of them whose list was too long to write down.
        pub unlisted: usize,
        /// Pieces whose list has several messages.
        pub ambiguous: usize,
        pub longest_list: usize,
        /// Frames in which the check value singled out no reading.
        pub unconfirmed: usize,
        pub first_lists: Vec<PieceList>,
    }

    pub struct PieceList {
        pub length: usize,
        /// The first few, and the chosen one in any case.
        pub entries: Vec<ListEntry>,
    }

    pub struct ListEntry {
        /// Less than a byte of data stands in the low bits of one.
        pub data: Vec<u8>,
        pub check: u64,
        pub is_chosen: bool,
    }
}

impl PieceSize {
    /// The pieces that carry so many bytes.
    pub fn count(&self, length: usize) -> usize {
        let frames = length.div_ceil(frame_size(self.data_bits));
        (8 * length).div_ceil(self.data_bits) + frames * self.guards
    }
}

impl Reception {
    /// Adds the next frame.
    pub fn extend(&mut self, next: Self) {
        self.bytes.extend(next.bytes);
        self.passed_over.extend(next.passed_over);
        self.pieces += next.pieces;
        self.given_up += next.given_up;
        self.unlisted += next.unlisted;
        self.ambiguous += next.ambiguous;
        self.longest_list = self.longest_list.max(next.longest_list);
        self.unconfirmed += next.unconfirmed;
        self.first_lists.extend(next.first_lists);
    }
}

pub(super) fn plan(code: &Code, settings: &Settings) -> Plan {
    let network = to_receivers(settings);
    let draw = network.best_draw(code);
    let route = network.route(code, draw);
    let forged_rows = if settings.forger == Switch::On { scheme::forged_rows(code) } else { 0 };
    let most_errors = if code.is_rank_metric() { code.parameters.rows() } else { usize::MAX };
    let with_forger =
        |damage: Damage| Damage { errors: most_errors.min(damage.errors + forged_rows), ..damage };
    Plan {
        draw,
        links: route
            .loads
            .iter()
            .map(|&(packets, polluted)| LinkLoad { packets, polluted })
            .collect(),
        damage: route.damage.map(with_forger),
        forged_rows,
        classical: code.parameters.classical(),
        pieces: Scheme::all(code).map(|scheme| PieceSize {
            data_bits: scheme.layout.data,
            check_bits: scheme.layout.check,
            digits: scheme.digits(),
            guards: scheme.layout.guards(),
        }),
    }
}

/// Sends each receiver its frame with this number, which is empty once it has had all the bytes.
pub(super) fn send(
    code: &Code,
    settings: &Settings,
    parcel: &Parcel,
    frame: u32,
) -> Result<[Reception; 3]> {
    send_by(&to_receivers(settings).route(code, parcel.draw), code, settings, parcel, frame)
}

/// The same along a given route.
pub(super) fn send_by(
    route: &Route,
    code: &Code,
    settings: &Settings,
    parcel: &Parcel,
    frame: u32,
) -> Result<[Reception; 3]> {
    let [plain, classical, listing] = Scheme::all(code).map(|scheme| {
        let size = frame_size(scheme.layout.data);
        let start = size.saturating_mul(frame as usize);
        let range = start..parcel.bytes.len().min(start.saturating_add(size));
        if range.is_empty() {
            return Ok(Reception::default());
        }
        let words = transmit(&scheme, route, settings, parcel, frame, range.clone());
        receive(&scheme, words, settings.check == Switch::On, frame, range.len())
    });
    Ok([plain?, classical?, listing?])
}

/// A frame is whole pieces and whole bytes, so that only the last is padded.
fn frame_size(piece_bits: usize) -> usize {
    let least = piece_bits >> piece_bits.trailing_zeros().min(3);
    (FRAME_SIZE * piece_bits.min(8) / 8).next_multiple_of(least)
}

/// The word that arrives for each piece of a frame.
fn transmit(
    scheme: &Scheme,
    route: &Route,
    settings: &Settings,
    parcel: &Parcel,
    frame: u32,
    range: Range<usize>,
) -> impl Iterator<Item = Vec<Row>> {
    let pieces = scheme.layout.cut(Key::Shared, frame.into(), &parcel.bytes[range.clone()]);
    let forged = (settings.forger == Switch::On).then(|| {
        let padded = range.map(|index| parcel.forgery.get(index).copied().unwrap_or(b' '));
        scheme.layout.cut(Key::Forgers, frame.into(), &padded.collect::<Vec<u8>>())
    });
    let mut random = Random::indexed(settings.coding, Purpose::Frame, frame);
    pieces.into_iter().enumerate().map(move |(index, piece)| {
        let forged = forged.as_ref().map(|pieces| &pieces[index][..]);
        scheme.transmit(route, &piece, forged, &mut random)
    })
}

/// A receiver knows the code, the key and the length, and sees nothing but the words.
fn receive(
    scheme: &Scheme,
    words: impl Iterator<Item = Vec<Row>>,
    has_key: bool,
    frame: u32,
    length: usize,
) -> Result<Reception> {
    let (layout, mut reception) = (scheme.layout, Reception::default());
    let (mut lists, mut raw) = (Vec::new(), Vec::new());
    for word in words {
        let list = scheme.receive(&word)?;
        reception.unlisted += usize::from(list.is_none());
        let list = list.unwrap_or_default();
        raw.push(if list.is_empty() { scheme.raw(&word) } else { Vec::new() });
        lists.push(list);
    }
    let checks = has_key && layout.check > 0;
    let picked = checks.then(|| layout.pick(frame.into(), &lists)).flatten();
    reception.unconfirmed = usize::from(checks && picked.is_none());
    let places = picked.unwrap_or_else(|| vec![0; lists.len()]);
    let read = |shift: usize| {
        let pieces = lists.iter().zip(&places).zip(&raw).map(|((list, place), raw)| {
            &list.get((place + shift) % list.len().max(1)).unwrap_or(raw)[..layout.data]
        });
        bits::to_bytes(&pieces.flatten().copied().take(8 * length).collect::<Vec<bool>>())
    };
    let written = |(list, &place): (&Vec<Vec<bool>>, &usize)| {
        let shown = (0..list.len().min(SHOWN_ENTRIES - 1))
            .chain((list.len() >= SHOWN_ENTRIES).then_some(place.max(SHOWN_ENTRIES - 1)));
        let entry = |index: usize| ListEntry {
            data: bits::to_bytes(&list[index][..layout.data]),
            check: bits::to_number(&list[index][layout.data..]),
            is_chosen: index == place,
        };
        PieceList { length: list.len(), entries: shown.map(entry).collect() }
    };
    let spelt = if frame == 0 { SHOWN_LISTS.min((8 * length).div_ceil(layout.data)) } else { 0 };
    Ok(Reception {
        bytes: read(0),
        passed_over: read(1),
        pieces: lists.len(),
        given_up: lists.iter().filter(|list| list.is_empty()).count(),
        ambiguous: lists.iter().filter(|list| list.len() > 1).count(),
        longest_list: lists.iter().map(Vec::len).max().unwrap_or(0),
        first_lists: lists.iter().zip(&places).take(spelt).map(written).collect(),
        ..reception
    })
}
