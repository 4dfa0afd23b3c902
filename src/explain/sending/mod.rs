//! Sending bytes through the network to three receivers: no code, the rival, and this code.
//!
//! The bytes are cut into *pieces*, each of which is one message. They go a *frame* of a few
//! hundred pieces at a time, so that the page can show a long delivery as it grows, or drop it.

mod bits;
mod check;
mod race;
mod scheme;
mod spelling;
#[cfg(test)]
mod sweep;
#[cfg(test)]
mod tests;

pub use race::{Lane, Picking, PieceSize, Race};
pub use spelling::{spell, wrong_characters};

use super::data;
use super::network::{self, LinkLoad};
use crate::algebra::Row;
use crate::channel::route::Route;
use crate::code::{Code, Damage, Parameters};
use crate::error::Result;
use crate::random::{Purpose, Random};
use crate::scenario::settings::{Settings, Switch};
use check::{Key, Layout};
use scheme::Scheme;
use std::sync::Arc;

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
        pub race: Race,
        /// A code with shorter lists, where this one's may be too long to pick from.
        pub remedy: Option<Parameters>,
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
        /// Whether the chosen entry was sent, which the receiver cannot know.
        pub is_right: bool,
    }

    pub struct ListEntry {
        /// Less than a byte of data stands in the low bits of one.
        pub data: Vec<u8>,
        pub check: u64,
        pub is_chosen: bool,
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

impl Plan {
    /// For the route to the first sink, where the receivers stand.
    pub(super) fn new(code: &Code, settings: &Settings, draw: u32, route: &Route) -> Self {
        let forged_rows = match settings.forger {
            Switch::On => code.channel().forged_rows(code.parameters.rows()),
            Switch::Off => 0,
        };
        let most = code.parameters.fixed_rows().unwrap_or(usize::MAX);
        let with_forger =
            |damage: Damage| Damage { errors: most.min(damage.errors + forged_rows), ..damage };
        let load = |&(packets, polluted): &(usize, usize)| LinkLoad { packets, polluted };
        let race = Race::new(code.parameters, settings.check == Switch::On);
        Self {
            draw,
            links: route.loads.iter().map(load).collect(),
            damage: route.damage.map(with_forger),
            forged_rows,
            remedy: race.remedy(),
            race,
        }
    }
}

/// Sends each receiver its frame with this number, which is empty once it has had all the bytes.
pub(super) fn send(
    code: &Code,
    settings: &Settings,
    parcel: &Parcel,
    frame: u32,
) -> Result<[Reception; 3]> {
    let network = network::of(settings);
    let route = |lane: &Code| {
        // Another field may name the elements of a GF(q) that is not prime differently. The same
        // draw could then lose a dimension there, which would not be fair.
        let is_alike =
            code.field.prime() == code.field.q() || Arc::ptr_eq(&code.field, &lane.field);
        let [first, _] =
            if is_alike { network.routes(lane, parcel.draw) } else { network.best_draw(lane).1 };
        first
    };
    send_by(&route, code, settings, parcel, frame)
}

/// The same along the route that is given for each lane's code.
pub(super) fn send_by(
    route: &dyn Fn(&Code) -> Route,
    code: &Code,
    settings: &Settings,
    parcel: &Parcel,
    frame: u32,
) -> Result<[Reception; 3]> {
    let has_key = settings.check == Switch::On;
    let race = Race::new(code.parameters, has_key);
    let [plain, classical, listing] = Lane::ALL.map(|lane| -> Result<Reception> {
        let size = frame_size(race.size(lane).data_bits);
        let start = size.saturating_mul(frame as usize);
        let range = start..parcel.bytes.len().min(start.saturating_add(size));
        if range.is_empty() || !race.runs(lane) {
            return Ok(Reception::default());
        }
        let scheme = Scheme::new(code, &race, lane)?;
        let route = route(&scheme.code);
        let pieces = scheme.layout.cut(Key::Shared, frame.into(), &parcel.bytes[range.clone()]);
        let forged = (settings.forger == Switch::On).then(|| {
            let padded = range.clone().map(|at| parcel.forgery.get(at).copied().unwrap_or(b' '));
            scheme.layout.cut(Key::Forgers, frame.into(), &padded.collect::<Vec<u8>>())
        });
        let mut random = Random::indexed(settings.coding, Purpose::Frame, frame);
        let words = pieces.iter().enumerate().map(|(index, piece)| {
            let forged = forged.as_ref().map(|pieces| &pieces[index][..]);
            scheme.transmit(&route, piece, forged, &mut random)
        });
        let mut reception = receive(&scheme, words, has_key, frame, range.len())?;
        for (list, piece) in reception.first_lists.iter_mut().zip(&pieces) {
            list.is_right = list.entries.contains(&ListEntry::new(scheme.layout, piece, true));
        }
        Ok(reception)
    });
    Ok([plain?, classical?, listing?])
}

impl ListEntry {
    fn new(layout: Layout, piece: &[bool], is_chosen: bool) -> Self {
        let (data, rest) = piece.split_at(layout.data);
        Self {
            data: bits::to_bytes(data),
            check: bits::to_number(&rest[..layout.check]),
            is_chosen,
        }
    }
}

/// A frame is whole pieces and whole bytes, so that only the last is padded.
fn frame_size(piece_bits: usize) -> usize {
    let least = piece_bits >> piece_bits.trailing_zeros().min(3);
    (FRAME_SIZE * piece_bits.min(8) / 8).next_multiple_of(least)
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
        let entry = |index: usize| ListEntry::new(layout, &list[index], index == place);
        PieceList { length: list.len(), entries: shown.map(entry).collect(), is_right: false }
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
