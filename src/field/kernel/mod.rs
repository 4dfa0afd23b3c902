//! Arithmetic kernels, and the one place that chooses among them.
//!
//! | Kernel | Fields |
//! |---|---|
//! | `table` | elements of at most 16 bits |
//! | `carryless` | characteristic 2, on x86-64 with PCLMULQDQ, over `lanes`; `chain` inverts for it |
//! | `binary` | characteristic 2 elsewhere, wasm included |
//! | `odd` | odd characteristic |
//! | `plain` | the specification that the others are tested against |

mod binary;
mod bits;
#[cfg(target_arch = "x86_64")]
mod carryless;
#[cfg(target_arch = "x86_64")]
mod chain;
#[cfg(target_arch = "x86_64")]
mod lanes;
mod nibble_map;
mod odd;
#[cfg(test)]
mod plain;
mod table;

use super::Element;
use super::packing::Packing;
use nibble_map::NibbleMap;

/// Products in GF(p)\[x\] modulo a monic polynomial. Row operations stop at the shorter row.
pub(super) trait Kernel: Send + Sync {
    fn multiply(&self, a: &Element, b: &Element) -> Element;

    /// `None` if the element shares a factor with the modulus, as zero does.
    fn inverse(&self, element: &Element) -> Option<Element>;

    /// target += factor · source.
    fn add_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]);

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

/// Evaluates `$body` with the constant `$w` equal to the run-time word count.
macro_rules! with_words {
    ($words:expr, $w:ident => $body:expr) => {
        with_words!($words, $w => $body, 1 2 3 4 5 6 7)
    };
    ($words:expr, $w:ident => $body:expr, $($count:literal)+) => {
        match $words {
            $($count => { const $w: usize = $count; $body })+
            _ => { const $w: usize = 8; $body }
        }
    };
}

/// The fastest kernel for an irreducible modulus.
pub(super) fn for_field(packing: Packing, modulus: &[u32]) -> Box<dyn Kernel> {
    let ring = for_ring(packing, modulus);
    if packing.digits * packing.bits <= table::MAX_BITS {
        return Box::new(table::Table::new(packing, &*ring));
    }
    #[cfg(target_arch = "x86_64")]
    if packing.prime == 2 && carryless::is_available() {
        return Box::new(chain::Chain::new(packing, ring));
    }
    ring
}

/// A kernel that is quick to build and also works for a reducible modulus.
pub(super) fn for_ring(packing: Packing, modulus: &[u32]) -> Box<dyn Kernel> {
    if packing.prime != 2 {
        return odd::kernel(packing, modulus);
    }
    #[cfg(target_arch = "x86_64")]
    if let Some(kernel) = with_words!(packing.words, W => carryless::kernel::<W>(modulus, true)) {
        return kernel;
    }
    portable_binary(packing, modulus)
}

fn portable_binary(packing: Packing, modulus: &[u32]) -> Box<dyn Kernel> {
    with_words!(packing.words, W => Box::new(binary::Binary::<W, { W.div_ceil(2) }>::new(modulus)))
}

/// The map that sends x^j to `images[j]`.
pub(super) fn linear_map(packing: Packing, images: &[Element]) -> Box<dyn LinearMap> {
    if packing.prime != 2 {
        return odd::linear_map(packing, images);
    }
    let mut images_left = images.iter();
    let next_image = || bits::low::<8>(images_left.next().unwrap_or(&Element::ZERO));
    match packing.words.div_ceil(2) {
        1 => Box::new(NibbleMap::<1>::new(images.len(), next_image)),
        2 => Box::new(NibbleMap::<2>::new(images.len(), next_image)),
        3 => Box::new(NibbleMap::<3>::new(images.len(), next_image)),
        _ => Box::new(NibbleMap::<4>::new(images.len(), next_image)),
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
