//! The check value, which picks the sender's message from each list.
//!
//! A small message has room for only a few check bits, and a forger would often guess them. So
//! they are chained: each piece's bits are a keyed hash of all the data so far. A wrong choice must
//! then go on being lucky in every later piece, and a few empty pieces at the end guard the last.
//!
//! With c check bits and lists of up to L, a wrong reading has L/2^c ways on, on average. So the
//! check is sized to make that a half at the most, and the guards to bring it down to 2^−16.
//!
//! It is a toy. The hash is SipHash, but the keys are written here, and the chain is short.

use super::bits;
use siphasher::sip::SipHasher13;
use std::hash::Hasher;

/// A wrong reading must be lucky in so many bits more than the lists give it for free.
const GUARD_BITS: f64 = 16.0;
/// The layout is chosen to send so many bits in the fewest pieces.
const TYPICAL_BITS: usize = 256;
/// Readings that are followed at once. Lists that keep more alive are too long for the check.
const MOST_READINGS: usize = 64;

#[derive(Clone, Copy)]
pub(super) enum Key {
    /// The sender and the receiver have this one.
    Shared = 1,
    Forgers = 2,
}

/// How a message's bits are shared between data and check value.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    pub data: usize,
    pub check: usize,
    /// The pieces with no data that end a chain.
    pub guards: usize,
}

impl Layout {
    pub fn unchecked(all: usize) -> Self {
        Self { data: all, check: 0, guards: 0 }
    }

    /// The cheapest layout of so many bits that picks from lists of this length, if any does. The
    /// data is whole bytes, or an even share of one, and the check fits one hash.
    pub fn for_lists(all: usize, longest: f64) -> Option<Self> {
        let sizes = (all.saturating_sub(64)..all).rev().filter(|&data| data > 0);
        let even = sizes.filter(|&data| data % 8 == 0 || 8 % data == 0);
        let layouts = even.filter_map(|data| {
            let (check, margin) = (all - data, (all - data) as f64 - longest.log2());
            (margin >= 1.0).then(|| Self {
                data,
                check,
                guards: (GUARD_BITS / margin).ceil() as usize - 1,
            })
        });
        layouts.min_by_key(|layout| TYPICAL_BITS.div_ceil(layout.data) + layout.guards)
    }

    /// Where no layout is sure, the one that picks from lists of a few messages.
    pub fn hopeful(all: usize) -> Self {
        Self::for_lists(all, 4.0).unwrap_or(Self::unchecked(all))
    }

    /// The next link of the chain, and the piece that carries this data.
    fn link(&self, key: Key, chain: u64, data: &[bool]) -> (u64, Vec<bool>) {
        let mut hasher = SipHasher13::new_with_keys(key as u64, chain);
        hasher.write(&bits::to_bytes(data));
        let chain = hasher.finish();
        (chain, data.iter().copied().chain(bits::of_number(chain, self.check)).collect())
    }

    /// Cuts bytes into pieces. `start` tells one chain from another.
    pub fn cut(&self, key: Key, start: u64, bytes: &[u8]) -> Vec<Vec<bool>> {
        let mut data = bits::of_bytes(bytes);
        data.resize(data.len().next_multiple_of(self.data) + self.guards * self.data, false);
        let piece = |chain: &mut u64, data: &[bool]| {
            let piece;
            (*chain, piece) = self.link(key, *chain, data);
            Some(piece)
        };
        data.chunks(self.data).scan(start, piece).collect()
    }

    /// The place in each list of the one reading whose check values are all right, if there is one.
    pub fn pick(&self, start: u64, lists: &[Vec<Vec<bool>>]) -> Option<Vec<usize>> {
        // For each list, the readings so far: the one before that it extends, and by which entry.
        let mut steps: Vec<Vec<(usize, usize)>> = Vec::new();
        let mut chains = vec![start];
        for (index, list) in lists.iter().enumerate() {
            let is_guard = index + self.guards >= lists.len();
            let pairs =
                (0..chains.len()).flat_map(|from| (0..list.len()).map(move |to| (from, to)));
            let extend = |(from, entry): (usize, usize)| {
                let data = &list[entry][..self.data];
                let (chain, piece) = self.link(Key::Shared, chains[from], data);
                let is_possible = !(is_guard && data.contains(&true));
                (is_possible && piece == list[entry]).then_some((chain, (from, entry)))
            };
            let step;
            (chains, step) = pairs.filter_map(extend).take(MOST_READINGS).unzip();
            steps.push(step);
        }
        let mut reading = (chains.len() == 1).then_some(0)?;
        let mut places = vec![0; lists.len()];
        for (place, step) in places.iter_mut().zip(&steps).rev() {
            (reading, *place) = step[reading];
        }
        Some(places)
    }
}
