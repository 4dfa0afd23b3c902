//! Odd characteristic, with lazy reduction.
//!
//! Digits are spread into the narrowest lanes that hold a whole sum of products. The inner loops
//! are then plain multiply-adds, which vectorise, and each digit is reduced modulo p only once.

use super::bits::unrolled;
use super::{Kernel, LinearMap};
use crate::field::Element;
use crate::field::packing::Packing;
use crate::field::prime::inverse_modulo;

const VECTOR: usize = 8;
/// The lanes that are summed at once, in two vectors. Rows are padded to a multiple of it.
const BLOCK: usize = 2 * VECTOR;

trait Lane: Copy + Send + Sync + 'static {
    const ZERO: Self;
    fn of(digit: u32) -> Self;
    /// sum + digit · row, lane by lane.
    fn add_products(sum: [Self; VECTOR], digit: Self, row: &[Self]) -> [Self; VECTOR];
    /// The residue modulo p, given ⌈2^32 / p⌉.
    fn residue(self, prime: u32, reciprocal: u32) -> u32;
}

macro_rules! lanes {
    ($($lane:ty),+) => {$(
        impl Lane for $lane {
            const ZERO: Self = 0;

            #[inline(always)]
            fn of(digit: u32) -> Self {
                digit as Self
            }

            #[inline(always)]
            fn add_products(sum: [Self; VECTOR], digit: Self, row: &[Self]) -> [Self; VECTOR] {
                unrolled![0; VECTOR; |lane| sum[lane] + digit * row[lane]]
            }

            #[inline(always)]
            fn residue(self, prime: u32, reciprocal: u32) -> u32 {
                if Self::BITS > 16 {
                    return (self % prime as Self) as u32;
                }
                // Lemire's direct remainder is exact for 16-bit values.
                (u64::from(reciprocal.wrapping_mul(self as u32)) * u64::from(prime) >> 32) as u32
            }
        }
    )+};
}
lanes!(u16, u32, u64);

/// Builds `$kind` with the narrowest lanes, and room for the most digits that can meet them.
macro_rules! with_lanes {
    ($kind:ident, $packing:expr, $argument:expr) => {
        match (2 * $packing.digits as u64 + 1) * u64::from($packing.prime - 1).pow(2) {
            0..=0xffff => Box::new($kind::<u16, 352>::new($packing, $argument)),
            0x1_0000..=0xffff_ffff => Box::new($kind::<u32, 160>::new($packing, $argument)),
            _ => Box::new($kind::<u64, 64>::new($packing, $argument)),
        }
    };
}

pub fn kernel(packing: Packing, modulus: &[u32]) -> Box<dyn Kernel> {
    with_lanes!(Odd, packing, modulus)
}

pub fn linear_map(packing: Packing, images: &[Element]) -> Box<dyn LinearMap> {
    with_lanes!(Matrix, packing, images)
}

/// Adds Σ digits\[i\] · (the block at `lanes[i · stride]`) to a block, which stays in registers.
#[inline(never)]
fn accumulate<L: Lane>(block: &mut [L; BLOCK], digits: &[L], lanes: &[L], stride: usize) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn with_avx2<L: Lane>(block: &mut [L; BLOCK], digits: &[L], lanes: &[L], stride: usize) {
            add_windows(block, digits, lanes, stride);
        }
        // SAFETY: the instructions were just detected.
        return unsafe { with_avx2(block, digits, lanes, stride) };
    }
    add_windows(block, digits, lanes, stride);
}

#[inline(always)]
fn add_windows<L: Lane>(block: &mut [L; BLOCK], digits: &[L], lanes: &[L], stride: usize) {
    let [low, high] = block.as_chunks_mut::<VECTOR>().0 else { return };
    let (mut low_sum, mut high_sum, mut start) = (*low, *high, 0);
    for &digit in digits {
        let row = &lanes[start..start + BLOCK];
        low_sum = L::add_products(low_sum, digit, &row[..VECTOR]);
        high_sum = L::add_products(high_sum, digit, &row[VECTOR..]);
        start += stride;
    }
    (*low, *high) = (low_sum, high_sum);
}

/// A linear map, as the images of the powers of x.
struct Matrix<L, const ROOM: usize> {
    packing: Packing,
    reciprocal: u32,
    stride: usize,
    rows: Vec<L>,
}

impl<L: Lane, const ROOM: usize> Matrix<L, ROOM> {
    fn new(packing: Packing, images: &[Element]) -> Self {
        let stride = packing.digits.next_multiple_of(BLOCK);
        let mut rows = vec![L::ZERO; images.len().max(1) * stride];
        for (row, image) in rows.chunks_mut(stride).zip(images) {
            packing.for_each_digit(image, |index, digit| row[index] = L::of(digit));
        }
        Self { packing, reciprocal: u32::MAX / packing.prime + 1, stride, rows }
    }

    /// sum += Σ digits\[i\] · row i.
    fn add_rows(&self, sum: &mut [L], digits: &[L]) {
        for (index, block) in sum[..self.stride].as_chunks_mut().0.iter_mut().enumerate() {
            accumulate(block, digits, &self.rows[index * BLOCK..], self.stride);
        }
    }

    fn residue(&self, lane: L) -> u32 {
        lane.residue(self.packing.prime, self.reciprocal)
    }

    fn pack(&self, lanes: &[L]) -> Element {
        self.packing.pack(lanes.iter().map(|&lane| self.residue(lane)))
    }
}

impl<L: Lane, const ROOM: usize> LinearMap for Matrix<L, ROOM> {
    fn apply(&self, target: &mut [Element], source: &[Element]) {
        for (image, argument) in target.iter_mut().zip(source) {
            let (mut sum, mut digits) = ([L::ZERO; ROOM], [L::ZERO; ROOM]);
            self.packing.for_each_digit(argument, |index, digit| digits[index] = L::of(digit));
            self.add_rows(&mut sum, &digits[..self.packing.digits]);
            *image = self.pack(&sum);
        }
    }
}

struct Odd<L, const ROOM: usize> {
    modulus: Vec<u32>,
    /// Multiplication by x^degree, which folds the high half of a product down.
    overflow: Matrix<L, ROOM>,
}

impl<L: Lane, const ROOM: usize> Odd<L, ROOM> {
    fn new(packing: Packing, modulus: &[u32]) -> Self {
        let mut power = packing.unpack(&packing.monomial(packing.digits - 1));
        let mut times_x = || {
            power.insert(0, 0);
            let top = power.pop().unwrap_or(0);
            subtract_multiple(&mut power, top, modulus, packing.prime);
            packing.pack(power.iter().copied())
        };
        let images: Vec<Element> = (1..packing.digits).map(|_| times_x()).collect();
        Self { modulus: modulus.to_vec(), overflow: Matrix::new(packing, &images) }
    }

    /// Σ a_i·b_i, folded down once.
    fn sum_of_products(&self, a: &[Element], b: &[Element]) -> Element {
        let (overflow, packing) = (&self.overflow, self.overflow.packing);
        let degree = packing.digits;
        let (mut wide, mut reversed, mut padded) =
            ([[L::ZERO; ROOM]; 2], [L::ZERO; ROOM], [[L::ZERO; ROOM]; 2]);
        let (wide, padded) = (wide.as_flattened_mut(), padded.as_flattened_mut());
        let reduce = |lanes: &mut [L]| {
            lanes.iter_mut().for_each(|lane| *lane = L::of(overflow.residue(*lane)))
        };
        for (term, (a, b)) in a.iter().zip(b).enumerate() {
            if term > 0 {
                reduce(&mut wide[..2 * degree]);
            }
            packing.for_each_digit(a, |index, digit| reversed[degree - 1 - index] = L::of(digit));
            packing.for_each_digit(b, |index, digit| padded[BLOCK + index] = L::of(digit));
            // A block of the product is a sum of windows of b, one for each digit of a that reaches it.
            let blocks = wide[..(2 * degree - 1).next_multiple_of(BLOCK)].as_chunks_mut().0;
            for (index, block) in blocks.iter_mut().enumerate() {
                let first = index * BLOCK;
                let (lowest, end) = ((first + 1).saturating_sub(degree), degree.min(first + BLOCK));
                accumulate(
                    block,
                    &reversed[degree - end..degree - lowest],
                    &padded[BLOCK + first + 1 - end..],
                    1,
                );
            }
        }
        reduce(&mut wide[degree..2 * degree - 1]);
        reversed[..degree].copy_from_slice(&wide[..degree]);
        overflow.add_rows(&mut reversed, &wide[degree..2 * degree - 1]);
        overflow.pack(&reversed)
    }
}

fn subtract_multiple(target: &mut [u32], factor: u32, source: &[u32], prime: u32) {
    if factor != 0 {
        for (digit, term) in target.iter_mut().zip(source) {
            *digit = (*digit + (prime - factor) * term) % prime;
        }
    }
}

impl<L: Lane, const ROOM: usize> Kernel for Odd<L, ROOM> {
    fn multiply(&self, a: &Element, b: &Element) -> Element {
        self.dot(std::slice::from_ref(a), std::slice::from_ref(b))
    }

    /// Euclid's algorithm. Throughout, factor · element ≡ remainder.
    fn inverse(&self, element: &Element) -> Option<Element> {
        let packing = self.overflow.packing;
        let prime = packing.prime;
        let degree = |digits: &[u32]| digits.iter().rposition(|&digit| digit != 0);
        let mut long = (self.modulus.clone(), vec![0; packing.digits]);
        let mut short = (packing.unpack(element), packing.unpack(&Element::ONE));
        loop {
            let short_degree = degree(&short.0)?;
            let scale = inverse_modulo(short.0[short_degree], prime);
            if short_degree == 0 {
                return Some(packing.pack(short.1.iter().map(|digit| digit * scale % prime)));
            }
            let factor = &short.1[..=degree(&short.1)?];
            for gap in (0..=degree(&long.0)? - short_degree).rev() {
                let quotient = long.0[gap + short_degree] * scale % prime;
                subtract_multiple(&mut long.0[gap..], quotient, &short.0[..=short_degree], prime);
                subtract_multiple(&mut long.1[gap..], quotient, factor, prime);
            }
            std::mem::swap(&mut long, &mut short);
        }
    }

    fn add_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        for (sum, term) in target.iter_mut().zip(source).filter(|(_, term)| !term.is_zero()) {
            *sum = self.overflow.packing.add(sum, &self.multiply(factor, term));
        }
    }

    fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        self.sum_of_products(a, b)
    }
}
