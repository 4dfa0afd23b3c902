use super::plain::Plain;
use super::*;
use crate::field::modulus;
use crate::random::{Purpose, Random};

fn compare(kernel: &dyn Kernel, plain: &Plain, is_field: bool, random: &mut Random) {
    let packing = plain.packing;
    let name = format!("GF({}^{})", packing.prime, packing.digits);
    let mut draw = || packing.pack((0..packing.digits).map(|_| random.below(packing.prime)));
    let largest = packing.pack(std::iter::repeat(packing.prime - 1));
    let a = [largest, Element::ZERO, Element::ONE, draw(), draw(), largest, draw()];
    let b = [largest, draw(), draw(), Element::ZERO, draw(), largest, packing.monomial(0)];
    let mut dot = Element::ZERO;
    for (a, b) in a.iter().zip(&b) {
        let product = plain.multiply(a, b);
        assert_eq!(kernel.multiply(a, b), product, "{name}");
        assert_eq!(packing.add(a, b), plain.add(a, b), "{name}");
        assert!(plain.add(a, &packing.negate(a)).is_zero(), "{name}");
        match kernel.inverse(a) {
            Some(inverse) => assert_eq!(plain.multiply(a, &inverse), Element::ONE, "{name}"),
            None => assert!(a.is_zero() || !is_field, "{name}"),
        }
        dot = plain.add(&dot, &product);
    }
    assert_eq!(kernel.dot(&a, &b), dot, "{name}");
    for (length, factor) in [(2, draw()), (7, draw()), (7, largest)] {
        let mut row = a;
        kernel.add_scaled(&mut row, &factor, &b[..length]);
        for index in 0..length {
            assert_eq!(row[index], plain.add(&a[index], &plain.multiply(&factor, &b[index])));
        }
        assert_eq!(row[length..], a[length..], "{name}");
    }
    for q in [packing.prime, packing.prime.pow(2)] {
        let mut images = [largest; 3];
        frobenius(packing, kernel, q).apply(&mut images, &a[3..]);
        assert_eq!(images, [3, 4, 5].map(|index| plain.power(&a[index], q)), "{name}");
    }
}

#[test]
fn binary_kernels_vs_plain() {
    let mut random = Random::new(1, Purpose::Trial);
    let edges = (1..=8).flat_map(|words| [64 * words - 63, 64 * words - 1, 64 * words]);
    for degree in edges.chain([2, 17, 43, 70, 100]) {
        // Dense moduli, then tails that just fit a word, then short ones.
        for tail in [degree, 64, 9] {
            let mut modulus = vec![0; degree + 1];
            modulus[..tail.min(degree)].fill_with(|| random.below(2));
            modulus[degree] = 1;
            let packing = Packing::new(2, degree);
            let kernels = [for_ring(packing, &modulus), portable_binary(packing, &modulus)];
            #[cfg(target_arch = "x86_64")]
            let kernels = kernels
                .into_iter()
                .chain(with_words!(packing.words, W => carryless::kernel::<W>(&modulus, false)));
            let plain = Plain { packing, modulus };
            for kernel in kernels {
                compare(&*kernel, &plain, false, &mut random);
            }
        }
    }
}

#[test]
fn odd_kernel_vs_plain_at_the_largest_degree_of_each_lane() {
    let mut random = Random::new(2, Purpose::Trial);
    let sizes =
        [(3, 323), (5, 220), (11, 148), (13, 138), (17, 125), (37, 24), (37, 98), (257, 63)];
    for (prime, degree) in sizes.into_iter().chain([(7351, 39), (7487, 39), (65_521, 32)]) {
        let modulus: Vec<u32> = (0..degree).map(|_| random.below(prime)).chain([1]).collect();
        let packing = Packing::new(prime, degree);
        compare(&*for_ring(packing, &modulus), &Plain { packing, modulus }, false, &mut random);
    }
}

#[test]
fn field_kernels_vs_plain() {
    let mut random = Random::new(3, Purpose::Trial);
    let tabled = [(2, 1), (2, 6), (2, 16), (3, 1), (3, 8), (7, 5), (251, 2), (65_521, 1)];
    for (prime, degree) in tabled.into_iter().chain([(2, 17), (2, 127), (2, 512), (3, 9), (257, 3)])
    {
        let (packing, modulus) = (Packing::new(prime, degree), modulus::default(prime, degree));
        compare(&*for_field(packing, &modulus), &Plain { packing, modulus }, true, &mut random);
    }
}
