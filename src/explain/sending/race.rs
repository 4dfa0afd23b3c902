//! The terms of the race: what each of the three senders pays, and what its receiver is sure of.
//!
//! The two codes send the same pieces in the same number of digits. The list decoder's message also
//! holds a check value, so its rival only has to carry the data.

use super::bits::capacity;
use super::check::Layout;
use super::frame_size;
use crate::code::{Damage, Parameters, Rival};
use crate::explain::data;
use crate::limits::MAX_LIST_LENGTH;

data! {
    #[derive(Copy)]
    pub enum Lane {
        Plain,
        Classical,
        Listing,
    }

    /// Whether the list decoder's receiver can be sure to end with the sender's bytes alone.
    #[derive(Copy)]
    pub enum Picking {
        /// No list has two messages.
        Needless,
        /// The check value is sized for lists of this length, and none is longer.
        Sure(usize),
        /// The same, but the receiver does not use it.
        SwitchedOff,
        /// A list may hold too large a share of all messages for any check value.
        NoRoom,
        /// A list may be too long to write down.
        TooLong,
    }

    pub struct Race {
        pub own: Parameters,
        pub rival: Rival,
        pub picking: Picking,
        sizes: [PieceSize; 3],
    }

    #[derive(Copy)]
    pub struct PieceSize {
        pub data_bits: usize,
        pub check_bits: usize,
        /// All the bits that a message could hold.
        pub capacity: usize,
        /// Digits of GF(q) in the source's packets.
        pub digits: usize,
        /// Pieces with no data at the end of each frame.
        pub guards: usize,
    }
}

impl Lane {
    pub const ALL: [Self; 3] = [Self::Plain, Self::Classical, Self::Listing];
}

impl Picking {
    pub fn is_sure(self) -> bool {
        matches!(self, Self::Needless | Self::Sure(_))
    }
}

impl PieceSize {
    /// The pieces that carry so many bytes.
    pub fn count(&self, length: usize) -> usize {
        let frames = length.div_ceil(frame_size(self.data_bits));
        (8 * length).div_ceil(self.data_bits) + frames * self.guards
    }

    /// The digits that the source sends for so many bytes.
    pub fn cost(&self, length: usize) -> u64 {
        self.count(length) as u64 * self.digits as u64
    }

    pub(super) fn layout(&self) -> Layout {
        Layout { data: self.data_bits, check: self.check_bits, guards: self.guards }
    }
}

impl Race {
    pub(crate) fn new(own: Parameters, uses_check: bool) -> Self {
        let q = own.q();
        let (bits, longest) = (capacity(q, own.message_digits()), list_bound(&own));
        let (layout, picking) = match Layout::for_lists(bits, longest) {
            _ if longest < 2.0 => (Layout::unchecked(bits), Picking::Needless),
            _ if longest > MAX_LIST_LENGTH as f64 => (Layout::hopeful(bits), Picking::TooLong),
            None => (Layout::hopeful(bits), Picking::NoRoom),
            Some(layout) if uses_check => (layout, Picking::Sure(longest as usize)),
            Some(layout) => (layout, Picking::SwitchedOff),
        };
        let fewer = (1..=own.message_digits()).rev();
        let enough = fewer.take_while(|&digits| capacity(q, digits) >= layout.data).last();
        let rival = own.rival_carrying(enough.unwrap_or(1));
        let listing = PieceSize {
            data_bits: layout.data,
            check_bits: layout.check,
            capacity: bits,
            digits: own.sent_digits(),
            guards: layout.guards,
        };
        let room = capacity(q, rival.parameters.message_digits());
        let classical = PieceSize { check_bits: 0, capacity: room, ..listing };
        // With no code there is one symbol for each point, behind the same header.
        let payload = own.n() * own.field_degree();
        let plain = PieceSize {
            data_bits: capacity(q, payload),
            check_bits: 0,
            capacity: capacity(q, payload),
            digits: payload + own.first_y() * own.n() * own.n(),
            guards: 0,
        };
        Self { own, rival, picking, sizes: [plain, classical, listing] }
    }

    pub fn size(&self, lane: Lane) -> PieceSize {
        self.sizes[lane as usize]
    }

    /// Whether the lane is really sent. A rival past the limits is not.
    pub fn runs(&self, lane: Lane) -> bool {
        lane != Lane::Classical || self.rival.code().is_some()
    }

    /// The most false packets, beside so many lost ones, that leave the sent piece on each list.
    pub fn radius(&self, lane: Lane, erasures: usize) -> Option<usize> {
        match lane {
            Lane::Plain => (erasures == 0).then_some(0),
            Lane::Classical => self.rival.radius(erasures),
            Lane::Listing => self.own.radius(erasures),
        }
    }

    /// Whether the receiver is sure to read the sender's bytes wherever its lists hold them.
    pub fn is_sure_to_pick(&self, lane: Lane) -> bool {
        lane != Lane::Listing || self.picking.is_sure()
    }

    /// The page's promise that the receiver reads the sender's bytes, whoever chose the damage.
    pub fn withstands(&self, lane: Lane, damage: Damage) -> bool {
        self.is_sure_to_pick(lane) && self.radius(lane, damage.erasures) >= Some(damage.errors)
    }

    /// The subcode with short lists that makes the check sure and keeps the most data, if it is
    /// needed and there is one.
    pub(super) fn remedy(&self) -> Option<Parameters> {
        let is_needed = matches!(self.picking, Picking::NoRoom | Picking::TooLong);
        let blocks = (2..=self.own.k() as u32).rev().map(|block| self.own.with_block(block));
        let mut valid = blocks.filter(|code| is_needed && code.check().is_ok());
        valid.find(|&code| Self::new(code, true).picking.is_sure())
    }
}

/// A bound on the length of any list. It may be infinite.
///
/// One bound is the number of solutions. For the other, a listed message agrees with at least a of
/// the r dimensions that arrive, and e = ⌈k/h⌉ of those determine it. So no two members share a
/// subspace of dimension e, and there are at most \[r, e\]/\[a, e\] of them, in Gaussian binomials.
pub(super) fn list_bound(code: &Parameters) -> f64 {
    let (q, determining) = (f64::from(code.q()), code.k().div_ceil(code.h()));
    let packed = |damage: Damage| {
        let arrived = code.received_rows(damage);
        let agreeing = arrived - damage.errors;
        if agreeing >= determining + damage.errors {
            // Any two members would share too much.
            return 1.0;
        }
        let share = |dimension: usize, place: usize| 1.0 - q.powi(place as i32 - dimension as i32);
        let factors = (0..determining).map(|place| {
            q.powi(damage.errors as i32) * share(arrived, place) / share(agreeing, place).max(0.0)
        });
        factors.product()
    };
    let edge =
        (0..).map_while(|erasures| Some(Damage { errors: code.radius(erasures)?, erasures }));
    let (base, exponent) = code.longest_list();
    let solutions = f64::from(base).powi(exponent as i32);
    // The margin keeps a whole quotient from being rounded down.
    (edge.map(packed).fold(1.0, f64::max).min(solutions) + 1e-6).floor()
}
