//! 32 bytes of integer lanes in registers, with multiply-add and reduction modulo p.
//!
//! Reduction is Barrett's: lane · ⌊2^k / p⌋ / 2^k is the quotient, or one short of it, which a last
//! comparison mends. k is 16 or 32 for lanes of that width. Lanes of 64 bits hold less than 2^39 and
//! meet only primes above 2^12, so with k = 40 they can first drop 8 bits, and both factors fit 32.

/// Only `u16`, `u32` and `u64` have this trait.
pub trait Lane: Copy + Default + Ord + Into<u64> + Send + Sync + 'static {
    /// The low bits that the quotient ignores, and the rest of k.
    const DROPPED: u32;
    const SCALE: u32;

    /// The low bits of a word.
    fn of(word: u64) -> Self;

    fn reciprocal(prime: u32) -> Self {
        Self::of((1 << (Self::DROPPED + Self::SCALE)) / u64::from(prime))
    }
}

macro_rules! lanes {
    ($($lane:ty: $dropped:literal + $scale:literal),+) => {$(
        impl Lane for $lane {
            const DROPPED: u32 = $dropped;
            const SCALE: u32 = $scale;

            #[inline(always)]
            fn of(word: u64) -> Self {
                word as Self
            }
        }
    )+};
}
lanes!(u16: 0 + 16, u32: 0 + 32, u64: 8 + 32);

#[derive(Clone, Copy)]
pub struct Block(arithmetic::Registers);

impl Default for Block {
    #[inline(always)]
    fn default() -> Self {
        Self::of([0_u64; 4])
    }
}

impl Block {
    #[inline(always)]
    pub fn of<L: Lane, const N: usize>(lanes: [L; N]) -> Self {
        const { assert!(size_of::<[L; N]>() == size_of::<Self>()) };
        // SAFETY: the sizes are equal, and both types are plain integers.
        Self(unsafe { std::mem::transmute_copy(&lanes) })
    }

    #[inline(always)]
    pub fn lanes<L: Lane, const N: usize>(self) -> [L; N] {
        const { assert!(size_of::<[L; N]>() == size_of::<Self>()) };
        // SAFETY: as above.
        unsafe { std::mem::transmute_copy(&self.0) }
    }
}

/// Lane by lane, which the compiler vectorises.
#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
mod arithmetic {
    use super::{Block, Lane};
    use std::array::from_fn;

    /// Without a vector type to carry the sums, the compiler would vectorise a loop over blocks
    /// across its rounds instead of across the lanes.
    #[cfg(target_arch = "x86_64")]
    pub type Registers = std::arch::x86_64::__m256i;
    #[cfg(not(target_arch = "x86_64"))]
    pub type Registers = [u128; 2];

    /// The product of two values below 2^32.
    #[inline(always)]
    fn times(a: impl Into<u64>, b: impl Into<u64>) -> u64 {
        u64::from(a.into() as u32) * u64::from(b.into() as u32)
    }

    impl Block {
        /// self + digit · other, which the choice of lane keeps from overflowing.
        #[inline(always)]
        pub fn add_product<L: Lane, const N: usize>(self, digit: L, other: Self) -> Self {
            let (sums, terms): ([L; N], [L; N]) = (self.lanes(), other.lanes());
            Self::of::<L, N>(from_fn(|lane| L::of(sums[lane].into() + times(digit, terms[lane]))))
        }

        #[inline(always)]
        pub fn residues<L: Lane, const N: usize>(self, prime: L, reciprocal: L) -> Self {
            let lanes: [L; N] = self.lanes();
            Self::of::<L, N>(from_fn(|lane| {
                let value: u64 = lanes[lane].into();
                let quotient = times(value >> L::DROPPED, reciprocal) >> L::SCALE;
                let rest = value - times(quotient, prime);
                L::of(rest).min(L::of(rest.wrapping_sub(prime.into())))
            }))
        }
    }
}

/// The same, spelled out because for wasm the compiler does not find these instructions.
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod arithmetic {
    use super::{Block, Lane};
    use std::arch::wasm32::*;
    use std::array::from_fn;

    pub type Registers = [v128; 2];

    /// Each lane times a factor, modulo 2^32. The widest lanes must hold less than that.
    #[inline(always)]
    fn times<L: Lane>(lanes: v128, factor: L) -> v128 {
        let factor: u64 = factor.into();
        match size_of::<L>() {
            2 => u16x8_mul(lanes, u16x8_splat(factor as u16)),
            _ => u32x4_mul(lanes, u32x4_splat(factor as u32)),
        }
    }

    #[inline(always)]
    fn quotients<L: Lane>(lanes: v128, reciprocal: L) -> v128 {
        match size_of::<L>() {
            2 => {
                let factor = u16x8_splat(reciprocal.into() as u16);
                let low = u32x4_extmul_low_u16x8(lanes, factor);
                let high = u32x4_extmul_high_u16x8(lanes, factor);
                u16x8_shuffle::<1, 3, 5, 7, 9, 11, 13, 15>(low, high)
            }
            4 => {
                let factor = u32x4_splat(reciprocal.into() as u32);
                let low = u64x2_extmul_low_u32x4(lanes, factor);
                let high = u64x2_extmul_high_u32x4(lanes, factor);
                u32x4_shuffle::<1, 3, 5, 7>(low, high)
            }
            _ => {
                let scaled =
                    u64x2_mul(u64x2_shr(lanes, L::DROPPED), u64x2_splat(reciprocal.into()));
                u64x2_shr(scaled, L::SCALE)
            }
        }
    }

    // No lane carries or borrows, so sums and differences of any width serve.
    impl Block {
        #[inline(always)]
        pub fn add_product<L: Lane, const N: usize>(self, digit: L, other: Self) -> Self {
            Self(from_fn(|half| u64x2_add(self.0[half], times(other.0[half], digit))))
        }

        #[inline(always)]
        pub fn residues<L: Lane, const N: usize>(self, prime: L, reciprocal: L) -> Self {
            Self(from_fn(|half| {
                let lanes = self.0[half];
                let rest = u64x2_sub(lanes, times(quotients(lanes, reciprocal), prime));
                let mend =
                    |rest| u32x4_min(rest, u32x4_sub(rest, u32x4_splat(prime.into() as u32)));
                match size_of::<L>() {
                    2 => u16x8_min(rest, u16x8_sub(rest, u16x8_splat(prime.into() as u16))),
                    4 => mend(rest),
                    _ => v128_and(mend(rest), u64x2_splat(u32::MAX.into())),
                }
            }))
        }
    }
}
