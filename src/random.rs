//! Seeded choices. They are part of the link format, so the streams below never change.

use rand_core::Rng;
use rand_pcg::Pcg32;

/// What a seed is used for. One seed gives unrelated choices for different purposes.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    Message = 1,
    Damage = 2,
    Packet = 3,
    Mixing = 4,
    Rival = 5,
    NormalElement = 6,
    Topology = 7,
    Coding = 8,
    Trial = 9,
    Route = 20,
    Frame = 21,
    Exercise = 30,
    Lesson = 40,
}

pub(crate) struct Random(Pcg32);

impl Random {
    pub fn new(seed: u32, purpose: Purpose) -> Self {
        Self::indexed(seed, purpose, 0)
    }

    /// One of many independent streams of a seed.
    pub fn indexed(seed: u32, purpose: Purpose, index: u32) -> Self {
        // PCG's first outputs are alike for nearby states, so one output is fed back as the state.
        let stream = purpose as u64;
        let state = u64::from(index) << 32 | u64::from(seed);
        let state = Pcg32::new(state.wrapping_mul(0x9e37_79b9_7f4a_7c15), stream).next_u64();
        Self(Pcg32::new(state, stream))
    }

    #[inline]
    pub fn word(&mut self) -> u32 {
        self.0.next_u32()
    }

    /// From 1 to 64 draws of `below(2)`, the first in the lowest bit.
    #[inline]
    pub fn bits(&mut self, count: usize) -> u64 {
        (0..count).fold(0, |bits, _| bits >> 1 | u64::from(self.word()) << 63) >> (64 - count)
    }

    /// Uniform in `0..bound`.
    #[inline]
    pub fn below(&mut self, bound: u32) -> u32 {
        if bound.is_power_of_two() {
            return self.word() & (bound - 1);
        }
        let biased = bound.wrapping_neg() % bound;
        loop {
            let word = self.word();
            if word >= biased {
                return word % bound;
            }
        }
    }
}
