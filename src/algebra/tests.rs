use super::matrix::{self, random_row};
use super::*;
use crate::field::tests::field;
use crate::field::{Element, Field};
use crate::random::{Purpose, Random};
use std::collections::BTreeSet;

fn in_many_fields(mut check: impl FnMut(&Field, &mut Random)) {
    let mut random = Random::new(6, Purpose::Trial);
    for (q, m) in [(2, 3), (2, 70), (3, 3), (4, 3), (9, 2), (5, 1), (257, 3)] {
        let field = field(q, m);
        for _ in 0..10 {
            check(&field, &mut random);
        }
    }
}

fn members(field: &Field, space: &AffineSpace) -> BTreeSet<Row> {
    let members: BTreeSet<Row> = space.members(field).collect();
    assert_eq!(members.len() as u64, space.size(field));
    members
}

#[test]
fn composition_evaluates_as_one_map_after_the_other() {
    in_many_fields(|field, random| {
        let [f, g] = [3, 4].map(|length| Linearized(random_row(field, random, length)));
        let points = random_row(field, random, 3);
        let expected = f.evaluate(field, &g.evaluate(field, &points));
        assert_eq!(f.compose(field, &g).evaluate(field, &points), expected);
    });
}

#[test]
fn division_undoes_composition() {
    in_many_fields(|field, random| {
        let [mut divisor, quotient, remainder] =
            [4, 3, 4].map(|length| Linearized(random_row(field, random, length)));
        divisor.0.push(Some(field.x()).filter(|x| !x.is_zero()).unwrap_or(Element::ONE));
        let mut dividend = divisor.compose(field, &quotient);
        field.add_scaled(&mut dividend.0, &Element::ONE, &remainder.0);
        assert_eq!(dividend.divide(field, &divisor), Some((quotient, remainder)));
        assert_eq!(dividend.divide(field, &Linearized(vec![Element::ZERO])), None);
    });
}

#[test]
fn vanishing_polynomial_has_the_dimension_of_its_roots_as_degree() {
    in_many_fields(|field, random| {
        let roots = random_row(field, random, 3);
        let polynomial = Linearized::vanishing_on(field, &roots);
        assert_eq!(polynomial.evaluate(field, &roots), [Element::ZERO; 3]);
        assert_eq!(polynomial.degree(), Some(matrix::rank(field, &matrix::transpose(&[roots]))));
    });
}

#[test]
fn rank_factors_multiply_back() {
    in_many_fields(|field, random| {
        let rows: Vec<Row> = (0..7).map(|_| random_row(field, random, 2)).collect();
        let (digits, basis) = matrix::factor(field, &rows);
        for (digits, row) in digits.into_iter().zip(&rows) {
            assert_eq!(&matrix::combine(field, digits, &basis), row);
        }
        assert_eq!(basis.len(), matrix::independent_rows(field, &rows).len());
    });
}

#[test]
fn zeros_of_an_affine_function_vs_brute_force() {
    in_many_fields(|field, random| {
        let length = if field.q() > 9 { 1 } else { 3 };
        let rows: Vec<Row> = (0..length).map(|_| random_row(field, random, 2)).collect();
        let basis = matrix::independent_rows(field, &rows);
        let space = AffineSpace { offset: random_row(field, random, 2), basis };
        let mut expected = members(field, &space);
        expected.retain(|member| member[0].is_zero());
        let images: Row =
            [&space.offset].into_iter().chain(&space.basis).map(|row| row[0]).collect();
        let zeros = space.where_zero(field, &images);
        assert_eq!(zeros.map_or_else(BTreeSet::new, |zeros| members(field, &zeros)), expected);
    });
}

#[test]
fn the_lines_of_a_span_hold_each_nonzero_vector_once() {
    in_many_fields(|field, random| {
        let length = if field.q() > 9 { 1 } else { 3 };
        let rows: Vec<Row> = (0..length).map(|_| random_row(field, random, 2)).collect();
        let basis = matrix::independent_rows(field, &rows);
        let mut vectors = vec![vec![Element::ZERO; 2]];
        for vector in (0..).map_while(|number| line(field, &basis, number)) {
            vectors.extend((1..field.q()).map(|digit| field.scaled(&field.scalar(digit), &vector)));
        }
        vectors.sort();
        let span = AffineSpace { offset: vec![Element::ZERO; 2], basis };
        assert_eq!(vectors, Vec::from_iter(members(field, &span)));
    });
}

#[test]
fn subfield_roots_are_the_planted_ones() {
    in_many_fields(|field, random| {
        let mut planted: Row = (0..3).map(|_| field.scalar(random.below(field.q()))).collect();
        planted.push(field.random(random));
        let polynomial = planted.iter().fold(vec![Element::ONE], |product, root| {
            roots::product(field, &product, &[field.negate(root), Element::ONE])
        });
        let expected: BTreeSet<_> = planted.into_iter().filter(|y| field.is_scalar(y)).collect();
        assert_eq!(roots::in_subfield(field, &polynomial), Vec::from_iter(expected));
        assert_eq!(roots::in_subfield(field, &[Element::ONE]), []);
    });
}
