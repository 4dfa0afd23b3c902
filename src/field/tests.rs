use super::*;
use crate::random::Purpose;

pub(crate) fn field(q: u32, m: usize) -> Arc<Field> {
    Field::new(q, m, None).unwrap()
}

const SIZES: [(u32, usize); 16] = [
    (2, 1),
    (2, 6),
    (2, 43),
    (2, 512),
    (3, 5),
    (3, 40),
    (4, 1),
    (4, 6),
    (4, 256),
    (9, 3),
    (9, 20),
    (256, 5),
    (257, 1),
    (59_049, 2),
    (65_521, 32),
    (65_536, 32),
];

#[test]
fn field_laws() {
    let mut random = Random::new(4, Purpose::Trial);
    for (q, m) in SIZES {
        let f = field(q, m);
        for _ in 0..8 {
            let [a, b, c] = [(); 3].map(|()| f.random(&mut random));
            assert_eq!(f.multiply(&a, &b), f.multiply(&b, &a));
            assert_eq!(f.multiply(&f.multiply(&a, &b), &c), f.multiply(&a, &f.multiply(&b, &c)));
            assert_eq!(f.multiply(&a, &f.add(&b, &c)), f.dot(&[a, a], &[b, c]));
            assert_eq!(f.add(&f.subtract(&a, &b), &b), a);
            let unit = f.inverse(&a).map(|inverse| f.multiply(&a, &inverse));
            assert_eq!(unit, (!a.is_zero()).then_some(Element::ONE));
            assert_eq!(f.frobenius(&a), f.power(&a, &q.into()));
            assert_eq!(f.frobenius(&f.root(&a, 1)), a);
            assert_eq!(f.element(&f.integer(&a)), Some(a));
            assert_eq!(a.cmp(&b), f.integer(&a).cmp(&f.integer(&b)));
        }
    }
}

#[test]
fn coordinates_are_scalars_in_the_power_basis() {
    let mut random = Random::new(5, Purpose::Trial);
    for (q, m) in SIZES {
        let f = field(q, m);
        let element = f.random(&mut random);
        let scalars: Vec<Element> = f.coordinates(&element).map(|digit| f.scalar(digit)).collect();
        assert!(scalars.iter().all(|scalar| f.is_scalar(scalar)));
        assert_eq!(f.dot(&scalars, &f.powers(&f.x(), m)), element, "GF({q}^{m})");
    }
}

#[test]
fn only_reduced_digits_within_the_degree_are_contained() {
    let mut random = Random::new(6, Purpose::Trial);
    for (q, m) in SIZES.into_iter().chain([(7, 21), (7, 48), (17, 30)]) {
        let f = field(q, m);
        let element = f.random(&mut random);
        assert!(f.contains(&element));
        for bit in 0..64 * element::WORDS {
            let mut changed = element;
            changed.0[bit / 64] ^= 1 << (bit % 64);
            let digits = f.coefficients(&changed);
            let is_reduced = digits.iter().all(|&digit| digit < f.prime());
            assert_eq!(f.contains(&changed), is_reduced && f.packing.pack(digits) == changed);
        }
    }
}

#[test]
fn subfield_is_not_the_small_integers() {
    let f = field(4, 9);
    let scalars: Vec<String> = (0..4).map(|digit| f.decimal(&f.scalar(digit))).collect();
    assert_eq!(scalars, ["0", "1", "245434", "245435"]);
}

#[test]
fn subfield_is_found_when_the_norm_of_x_lies_in_a_smaller_one() {
    // Here x has order 5, so its norm to GF(4) is 1.
    let f = Field::new(4, 2, Some(&[1, 1, 1, 1, 1])).unwrap();
    assert!(f.is_scalar(&f.scalar(2)));
    assert_eq!(f.multiply(&f.scalar(2), &f.scalar(2)), f.scalar(3));
}

#[test]
fn irreducible_polynomials_are_as_many_as_gauss_counted() {
    for (prime, degree, expected) in [(2_u32, 8, 30), (2, 9, 56), (3, 6, 116), (5, 4, 150)] {
        let monic = prime.pow(degree)..2 * prime.pow(degree);
        let irreducible: Vec<Vec<u32>> = monic
            .map(|integer| digits_of_integer(&integer.into(), prime))
            .filter(|digits| modulus::is_irreducible(prime, digits))
            .collect();
        assert_eq!(irreducible.len(), expected);
        assert_eq!(modulus::least(prime, degree as usize), irreducible[0]);
    }
}

#[test]
fn untabled_binary_moduli_are_the_least() {
    for (m, tail) in [(128, 0x87_u32), (256, 0x425), (512, 0x125)] {
        let expected = (BigUint::from(1_u32) << m) + tail;
        assert_eq!(integer_from_digits(field(2, m).modulus(), 2), expected);
    }
}

#[test]
fn default_moduli_are_luebecks_table() {
    let table =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/conway.txt"))
            .unwrap();
    for line in table.lines() {
        let [prime, degree, expected] = line.split(' ').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let prime = prime.parse().unwrap();
        assert_eq!(
            integer_from_digits(&modulus::default(prime, degree.parse().unwrap()), prime)
                .to_string(),
            expected
        );
    }
}
