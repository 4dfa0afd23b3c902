//! Bytes as bits, and bits as the digits of GF(q) that make up a message.

use crate::algebra::Row;
use crate::field::{Element, Field};

pub(super) fn of_bytes(bytes: &[u8]) -> Vec<bool> {
    bytes.iter().flat_map(|&byte| of_number(byte.into(), 8)).collect()
}

pub(super) fn to_bytes(bits: &[bool]) -> Vec<u8> {
    bits.chunks(8).map(|byte| to_number(byte) as u8).collect()
}

/// The lowest bits of a number, the highest of them first.
pub(super) fn of_number(number: u64, length: usize) -> impl Iterator<Item = bool> {
    (0..length).rev().map(move |place| number >> place & 1 == 1)
}

pub(super) fn to_number(bits: &[bool]) -> u64 {
    bits.iter().fold(0, |number, &bit| number << 1 | u64::from(bit))
}

/// The digits of each group, and the bits that they hold.
fn groups(q: u64, digits: usize) -> impl Iterator<Item = (usize, usize)> {
    let most = u64::MAX.ilog(q) as usize;
    let sizes = (0..digits).step_by(most).map(move |start| most.min(digits - start));
    sizes.map(move |size| (size, q.pow(size as u32).ilog2() as usize))
}

/// The bits that a [`Packing`] puts into so many digits.
pub(super) fn capacity(q: u32, digits: usize) -> usize {
    groups(q.into(), digits).map(|(_, bits)| bits).sum()
}

/// How bits fill a row of symbols. Digits are taken in groups that fit a machine word, so little
/// room is lost when q is not a power of two.
pub(super) struct Packing {
    q: u64,
    pub symbols: usize,
    digits_per_symbol: usize,
    groups: Vec<(usize, usize)>,
}

impl Packing {
    pub fn new(q: u32, symbols: usize, digits_per_symbol: usize) -> Self {
        let groups = groups(q.into(), symbols * digits_per_symbol).collect();
        Self { q: q.into(), symbols, digits_per_symbol, groups }
    }

    pub fn bits(&self) -> usize {
        self.groups.iter().map(|(_, bits)| bits).sum()
    }

    pub fn pack(&self, field: &Field, mut bits: &[bool]) -> Row {
        let mut digits = Vec::new();
        for &(size, length) in &self.groups {
            let (group, rest) = bits.split_at(length);
            let quotients = std::iter::successors(Some(to_number(group)), |n| Some(n / self.q));
            digits.extend(quotients.take(size).map(|number| (number % self.q) as u32));
            bits = rest;
        }
        let symbol = |digits: &[u32]| field.with_coordinates(digits.iter().copied());
        digits.chunks(self.digits_per_symbol).map(symbol).collect()
    }

    /// Any symbols give some bits, also those that `pack` never makes.
    pub fn unpack(&self, field: &Field, symbols: &[Element]) -> Vec<bool> {
        let of_symbol = |symbol| field.coordinates(symbol).take(self.digits_per_symbol);
        let mut digits = symbols.iter().flat_map(of_symbol);
        let group = |&(size, length): &(usize, usize)| {
            let add = |(sum, weight), digit| (sum + weight * u64::from(digit), weight * self.q);
            of_number(digits.by_ref().take(size).fold((0, 1), add).0, length)
        };
        self.groups.iter().flat_map(group).collect()
    }
}
