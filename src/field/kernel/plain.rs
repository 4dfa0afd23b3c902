//! Schoolbook arithmetic: the readable specification of a kernel.

use crate::field::Element;
use crate::field::packing::Packing;

pub struct Plain {
    pub packing: Packing,
    pub modulus: Vec<u32>,
}

impl Plain {
    pub fn add(&self, a: &Element, b: &Element) -> Element {
        let (a, b) = (self.packing.unpack(a), self.packing.unpack(b));
        self.packing.pack(a.iter().zip(b).map(|(a, b)| (a + b) % self.packing.prime))
    }

    pub fn multiply(&self, a: &Element, b: &Element) -> Element {
        let (prime, degree) = (self.packing.prime, self.packing.digits);
        let (a, b) = (self.packing.unpack(a), self.packing.unpack(b));
        let mut product = vec![0; 2 * degree];
        for (i, a) in a.iter().enumerate().filter(|(_, a)| **a != 0) {
            for (j, b) in b.iter().enumerate() {
                product[i + j] = (product[i + j] + a * b) % prime;
            }
        }
        for shift in (0..degree).rev() {
            let factor = prime - product[shift + degree];
            if factor == prime {
                continue;
            }
            for (j, coefficient) in self.modulus.iter().enumerate() {
                product[shift + j] = (product[shift + j] + factor * coefficient) % prime;
            }
        }
        self.packing.pack(product)
    }

    pub fn power(&self, base: &Element, exponent: u32) -> Element {
        if exponent == 0 {
            return Element::ONE;
        }
        let rest = self.power(&self.multiply(base, base), exponent / 2);
        if exponent % 2 == 1 { self.multiply(&rest, base) } else { rest }
    }
}
