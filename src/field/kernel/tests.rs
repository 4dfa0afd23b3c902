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
    let long = [a, b, a].concat();
    assert_eq!(kernel.dot(&long, &[b, a, b].concat()), plain.add(&dot, &plain.add(&dot, &dot)));
    for digit in [1, packing.prime / 2, packing.prime - 1] {
        let mut row = a;
        kernel.add_multiple(&mut row, digit, &b[..6]);
        let term = |index: usize| plain.multiply(&Element::constant(digit), &b[index]);
        assert!((0..6).all(|index| row[index] == plain.add(&a[index], &term(index))), "{name}");
        assert_eq!(row[6], a[6], "{name}");
    }
    for (length, factor) in [(0, draw()), (1, draw()), (2, draw()), (7, draw()), (7, largest)] {
        let mut row = a;
        kernel.add_scaled(&mut row, &factor, &b[..length]);
        for index in 0..length {
            assert_eq!(row[index], plain.add(&a[index], &plain.multiply(&factor, &b[index])));
        }
        assert_eq!(row[length..], a[length..], "{name}");
    }
    for q in [packing.prime, packing.prime.pow(2)] {
        let mut images = [largest; 5];
        frobenius(packing, kernel, q).apply(&mut images, &a[1..]);
        assert_eq!(images, [1, 2, 3, 4, 5].map(|index| plain.power(&a[index], q)), "{name}");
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
            let kernels = kernels.into_iter().chain(
                with_words!(packing.words, W => carryless::kernel::<W>(&modulus, false, false)),
            );
            let plain = Plain { packing, modulus };
            for kernel in kernels {
                compare(&*kernel, &plain, false, &mut random);
            }
        }
    }
}

fn compare_odd_rings(sizes: &[(u32, usize)]) {
    let mut random = Random::new(2, Purpose::Trial);
    for &(prime, degree) in sizes {
        let packing = Packing::new(prime, degree);
        // The second makes x^degree all p − 1, which fills the lanes most.
        let drawn = (0..degree).map(|_| random.below(prime)).chain([1]).collect();
        for modulus in [drawn, vec![1; degree + 1]] {
            compare(&*for_ring(packing, &modulus), &Plain { packing, modulus }, false, &mut random);
        }
    }
}

#[test]
fn ternary_kernel_vs_plain_at_the_edges_of_words_and_slices() {
    let degrees = [1, 2, 7, 32, 33, 64, 65, 80, 96, 97, 127, 128, 129, 192, 193, 256, 257, 323];
    compare_odd_rings(&degrees.map(|degree| (3, degree)));
}

#[test]
fn odd_kernel_vs_plain_at_the_largest_degree_of_each_lane() {
    compare_odd_rings(&[(5, 220), (7, 182), (13, 138), (17, 125), (23, 113), (29, 82), (139, 2)]);
    compare_odd_rings(&[(29, 105), (149, 2), (251, 64), (257, 63), (10_477, 38), (37_831, 2)]);
    compare_odd_rings(&[(10_499, 38), (37_847, 2), (65_521, 32)]);
}

#[test]
fn odd_kernel_vs_plain_at_the_edges_of_blocks_and_words() {
    compare_odd_rings(&[1, 2, 15, 16, 17, 21, 22, 48].map(|degree| (7, degree)));
    compare_odd_rings(&[1, 7, 8, 9].map(|degree| (257, degree)));
    compare_odd_rings(&[1, 3, 4, 5].map(|degree| (65_521, degree)));
}

#[test]
fn exactly_the_units_of_a_ring_have_inverses() {
    // x²·(x + 1)·(x + 2) has p·(p − 1)³ units, by the Chinese remainder theorem.
    for prime in [3, 5] {
        let packing = Packing::new(prime, 4);
        let ring = for_ring(packing, &[0, 0, 2, 3 % prime, 1]);
        let elements = (0..prime.pow(4))
            .map(|integer| packing.pack((0..4).map(|place| integer / prime.pow(place) % prime)));
        let products = elements.filter_map(|a| Some(ring.multiply(&a, &ring.inverse(&a)?)));
        let units = prime * (prime - 1).pow(3);
        assert_eq!(products.collect::<Vec<_>>(), vec![Element::ONE; units as usize]);
    }
}

#[test]
fn field_kernels_vs_plain() {
    let mut random = Random::new(3, Purpose::Trial);
    let tabled = [(2, 1), (2, 6), (2, 16), (3, 1), (3, 8), (7, 5), (251, 2), (65_521, 1)];
    for (prime, degree) in tabled
        .into_iter()
        .chain([(2, 17), (2, 64), (2, 127), (2, 200), (2, 512)])
        .chain([(3, 9), (3, 128), (7, 48), (257, 3)])
    {
        let (packing, modulus) = (Packing::new(prime, degree), modulus::default(prime, degree));
        compare(&*for_field(packing, &modulus), &Plain { packing, modulus }, true, &mut random);
    }
}
