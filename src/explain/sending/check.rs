//! The check value, which picks the sender's message from each list.
//!
//! A small message has room for only a few check bits, and a forger would often guess them. So
//! they are chained: each piece's bits are a keyed hash of all the data so far. A wrong choice must
//! then go on being lucky in every later piece, and a few empty pieces at the end guard the last.
//!
//! It is a toy. The hash is SipHash, but the keys are written here, and the chain is short.

use super::bits;
use siphasher::sip::SipHasher13;
use std::hash::Hasher;

/// Every piece is followed by at least so many check bits, its own among them.
const GUARD_BITS: usize = 24;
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
}

impl Layout {
    pub fn unchecked(all: usize) -> Self {
        Self { data: all, check: 0 }
    }

    /// About a third goes to the check. The data is whole bytes, or an even share of one.
    pub fn checked(all: usize) -> Self {
        let room = all.saturating_sub((all / 3).clamp(4, 32)).max(1);
        let data = if room >= 8 { room / 8 * 8 } else { 1 << room.ilog2() };
        Self { data, check: all - data }
    }

    /// The pieces with no data that end a chain.
    pub fn guards(&self) -> usize {
        if self.check == 0 { 0 } else { GUARD_BITS.div_ceil(self.check) - 1 }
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
        data.resize(data.len().next_multiple_of(self.data) + self.guards() * self.data, false);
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
        for list in lists {
            let pairs =
                (0..chains.len()).flat_map(|from| (0..list.len()).map(move |to| (from, to)));
            let extend = |(from, entry): (usize, usize)| {
                let (chain, piece) =
                    self.link(Key::Shared, chains[from], &list[entry][..self.data]);
                (piece == list[entry]).then_some((chain, (from, entry)))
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
