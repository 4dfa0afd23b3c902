//! 128 bits in one register: SIMD128 in wasm, SSE2 on x86-64, and two words elsewhere.
//!
//! Kernels that are written over this type run the same code in the native tests as in the browser.

use crate::field::Element;
use std::ops::{BitAnd, BitOr, BitXor, Not, Shl, Shr};

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod register {
    use std::arch::wasm32::u64x2_extract_lane;
    pub use std::arch::wasm32::{
        u64x2 as join, u64x2_shl as shift_up, u64x2_shr as shift_down, v128 as Register,
        v128_and as and, v128_or as or, v128_xor as xor,
    };

    #[inline(always)]
    pub fn split(register: Register) -> [u64; 2] {
        [u64x2_extract_lane::<0>(register), u64x2_extract_lane::<1>(register)]
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod register {
    pub use std::arch::x86_64::__m128i as Register;
    use std::arch::x86_64::*;

    macro_rules! instructions {
        ($($name:ident($($argument:ident: $type:ty),+) -> $result:ty = $body:expr;)+) => {$(
            #[inline(always)]
            pub fn $name($($argument: $type),+) -> $result {
                // SAFETY: the target has SSE2, and any 16 bytes are two words.
                unsafe { $body }
            }
        )+};
    }

    instructions! {
        join(low: u64, high: u64) -> Register = _mm_set_epi64x(high as i64, low as i64);
        split(a: Register) -> [u64; 2] = std::mem::transmute::<Register, [u64; 2]>(a);
        and(a: Register, b: Register) -> Register = _mm_and_si128(a, b);
        or(a: Register, b: Register) -> Register = _mm_or_si128(a, b);
        xor(a: Register, b: Register) -> Register = _mm_xor_si128(a, b);
        shift_up(a: Register, bits: u32) -> Register = _mm_sll_epi64(a, join(bits.into(), 0));
        shift_down(a: Register, bits: u32) -> Register = _mm_srl_epi64(a, join(bits.into(), 0));
    }
}

#[cfg(not(any(
    all(target_arch = "wasm32", target_feature = "simd128"),
    all(target_arch = "x86_64", target_feature = "sse2")
)))]
mod register {
    pub type Register = [u64; 2];

    pub fn join(low: u64, high: u64) -> Register {
        [low, high]
    }

    pub fn split(a: Register) -> [u64; 2] {
        a
    }

    pub fn and(a: Register, b: Register) -> Register {
        [a[0] & b[0], a[1] & b[1]]
    }

    pub fn or(a: Register, b: Register) -> Register {
        [a[0] | b[0], a[1] | b[1]]
    }

    pub fn xor(a: Register, b: Register) -> Register {
        [a[0] ^ b[0], a[1] ^ b[1]]
    }

    pub fn shift_up(a: Register, bits: u32) -> Register {
        a.map(|word| word << bits)
    }

    pub fn shift_down(a: Register, bits: u32) -> Register {
        a.map(|word| word >> bits)
    }
}

/// Two words. Shifts move each word on its own.
#[derive(Clone, Copy)]
pub struct Vector(register::Register);

impl Vector {
    // SAFETY: a register is 16 bytes of any value.
    pub const ZERO: Self = Self(unsafe { std::mem::zeroed() });

    #[inline(always)]
    pub fn words(self) -> [u64; 2] {
        register::split(self.0)
    }
}

/// The element that has just this word. It is stored in whole registers, as it will be copied: a
/// processor stalls on a load that spans two recent stores.
#[inline(always)]
pub fn one_word(word: u64) -> Element {
    let mut registers = [Vector::ZERO; size_of::<Element>() / size_of::<Vector>()];
    registers[0] = [word, 0].into();
    // SAFETY: both are the same words, of any value.
    unsafe { std::mem::transmute(registers) }
}

impl Default for Vector {
    #[inline(always)]
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<[u64; 2]> for Vector {
    #[inline(always)]
    fn from([low, high]: [u64; 2]) -> Self {
        Self(register::join(low, high))
    }
}

impl From<u128> for Vector {
    #[inline(always)]
    fn from(bits: u128) -> Self {
        [bits as u64, (bits >> 64) as u64].into()
    }
}

macro_rules! operators {
    ($($trait:ident::$method:ident($other:ident: $type:ty) = $function:ident($value:expr);)+) => {$(
        impl $trait<$type> for Vector {
            type Output = Self;

            #[inline(always)]
            fn $method(self, $other: $type) -> Self {
                Self(register::$function(self.0, $value))
            }
        }
    )+};
}

operators! {
    BitAnd::bitand(other: Vector) = and(other.0);
    BitOr::bitor(other: Vector) = or(other.0);
    BitXor::bitxor(other: Vector) = xor(other.0);
    Shl::shl(bits: u32) = shift_up(bits);
    Shr::shr(bits: u32) = shift_down(bits);
}

impl Not for Vector {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        self ^ u128::MAX.into()
    }
}
