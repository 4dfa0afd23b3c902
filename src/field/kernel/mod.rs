//! Arithmetic kernels, and the one place that chooses among them.
//!
//! | Kernel | Fields | Built from |
//! |---|---|---|
//! | `table` | elements of at most 16 bits | |
//! | `carryless` | characteristic 2, on x86-64 with PCLMULQDQ | `bits`, `lanes`, `chain` |
//! | `binary` | characteristic 2 elsewhere, wasm included | `bits`, `nibble_map` |
//! | `ternary` | characteristic 3 | `trits`, `trit_map` |
//! | `odd` | characteristic 5 and up | `block`, `spread`, `matrix` |
//! | `plain` | the specification that the others are tested against | |
//!
//! Several share `euclid`, which inverts, and `vector`, a portable SIMD register.

mod binary;
mod bits;
mod block;
#[cfg(target_arch = "x86_64")]
mod carryless;
#[cfg(target_arch = "x86_64")]
mod chain;
mod euclid;
#[cfg(target_arch = "x86_64")]
mod lanes;
mod matrix;
mod nibble_map;
mod odd;
#[cfg(test)]
mod plain;
mod spread;
mod table;
mod ternary;
mod trit_map;
mod trits;
mod vector;

pub(super) use vector::one_word;

use super::Element;
use super::packing::Packing;
use nibble_map::NibbleMap;
use ternary::Ternary;
use trit_map::TritMap;

/// Products in GF(p)\[x\] modulo a monic polynomial. Row operations stop at the shorter row.
pub(super) trait Kernel: Send + Sync {
    fn multiply(&self, a: &Element, b: &Element) -> Element;

    /// `None` if the element shares a factor with the modulus, as zero does.
    fn inverse(&self, element: &Element) -> Option<Element>;

    /// target += factor · source.
    fn add_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]);

    /// The same for a factor in the prime field.
    fn add_multiple(&self, target: &mut [Element], digit: u32, source: &[Element]) {
        self.add_scaled(target, &Element::constant(digit), source);
    }

    fn dot(&self, a: &[Element], b: &[Element]) -> Element;

    /// The map a ↦ a^q, if this kernel has a faster one than a matrix.
    fn frobenius(&self, _q: u32) -> Option<Box<dyn LinearMap>> {
        None
    }

    /// The discrete logarithm, if this kernel has it tabled for that base.
    fn logarithm(&self, _base: &Element, _element: &Element) -> Option<u32> {
        None
    }
}

impl dyn Kernel + '_ {
    /// Square and multiply, over the exponent's bits from the highest.
    pub fn power_by_bits(&self, base: &Element, bits: &mut dyn Iterator<Item = bool>) -> Element {
        bits.fold(Element::ONE, |power, bit| {
            let square = if power.is_one() { power } else { self.multiply(&power, &power) };
            if bit { self.multiply(&square, base) } else { square }
        })
    }

    pub fn power(&self, base: &Element, exponent: u32) -> Element {
        self.power_by_bits(base, &mut (0..32).rev().map(|bit| exponent >> bit & 1 == 1))
    }

    pub fn powers(&self, base: &Element, count: usize) -> Vec<Element> {
        let next = |power: &Element| Some(self.multiply(power, base));
        std::iter::successors(Some(Element::ONE), next).take(count).collect()
    }
}

/// A precomputed GF(p)-linear map on elements.
pub(super) trait LinearMap: Send + Sync {
    fn apply(&self, target: &mut [Element], source: &[Element]);
}

impl dyn LinearMap {
    pub fn image(&self, element: &Element) -> Element {
        let mut image = [Element::ZERO];
        self.apply(&mut image, std::slice::from_ref(element));
        image[0]
    }
}

/// Evaluates `$body` with the constant `$name` equal to a run-time count.
macro_rules! with_count {
    ($count:expr, $name:ident => $body:expr, $($each:literal)+, $most:literal) => {
        match $count {
            $($each => { const $name: usize = $each; $body })+
            _ => { const $name: usize = $most; $body }
        }
    };
}

/// The words of an element in characteristic 2.
macro_rules! with_words {
    ($words:expr, $w:ident => $body:expr) => {
        with_count!($words, $w => $body, 1 2 3 4 5 6 7, 8)
    };
}

/// The slices of an element in characteristic 3.
macro_rules! with_slices {
    ($packing:expr, $s:ident => $body:expr) => {
        with_count!($packing.digits.div_ceil(128), $s => $body, 1 2, 3)
    };
}

/// The fastest kernel for an irreducible modulus.
pub(super) fn for_field(packing: Packing, modulus: &[u32]) -> Box<dyn Kernel> {
    if packing.digits * packing.bits <= table::MAX_BITS {
        return table::kernel(packing, &*for_ring(packing, modulus));
    }
    untabled(packing, modulus, true)
}

/// A kernel that is quick to build and also works for a reducible modulus.
pub(super) fn for_ring(packing: Packing, modulus: &[u32]) -> Box<dyn Kernel> {
    untabled(packing, modulus, false)
}

#[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables))]
fn untabled(packing: Packing, modulus: &[u32], is_field: bool) -> Box<dyn Kernel> {
    match packing.prime {
        2 => {
            #[cfg(target_arch = "x86_64")]
            if let Some(kernel) =
                with_words!(packing.words, W => carryless::kernel::<W>(modulus, is_field, true))
            {
                return kernel;
            }
            portable_binary(packing, modulus)
        }
        3 => with_slices!(packing, S => Box::new(Ternary::<S>::new(packing, modulus))),
        _ => odd::kernel(packing, modulus),
    }
}

fn portable_binary(packing: Packing, modulus: &[u32]) -> Box<dyn Kernel> {
    with_words!(packing.words, W => Box::new(binary::Binary::<W>::new(modulus)))
}

/// The map that sends x^j to `images[j]`.
pub(super) fn linear_map(packing: Packing, images: &[Element]) -> Box<dyn LinearMap> {
    match packing.prime {
        2 => with_words!(packing.words, W => Box::new(NibbleMap::<W>::new(images))),
        3 => with_slices!(packing, S => Box::new(TritMap::<S>::new(images))),
        _ => odd::linear_map(packing, images),
    }
}

/// The map a ↦ a^q.
pub(super) fn frobenius(packing: Packing, kernel: &dyn Kernel, q: u32) -> Box<dyn LinearMap> {
    kernel.frobenius(q).unwrap_or_else(|| {
        let image_of_x = kernel.power(&packing.monomial(1), q);
        linear_map(packing, &kernel.powers(&image_of_x, packing.digits))
    })
}

// Last, so that it sees `with_words`.
#[cfg(test)]
mod tests;
