//! Matrices over GF(q), as lists of rows of elements.
//!
//! A vector of coefficients, which is never longer than m, is itself held as one element.

use super::{Row, Span};
use crate::field::{Element, Field};
use crate::random::Random;

fn width(rows: &[Row]) -> usize {
    rows.first().map_or(0, Vec::len)
}

pub fn rank(field: &Field, rows: &[Row]) -> usize {
    Span::of(field, width(rows), rows).dimension()
}

/// The rows that are not combinations of earlier ones.
pub fn independent_rows(field: &Field, rows: &[Row]) -> Vec<Row> {
    let mut span = Span::new(width(rows));
    rows.iter().filter(|row| span.insert(field, row)).cloned().collect()
}

pub fn transpose(columns: &[Row]) -> Vec<Row> {
    (0..width(columns)).map(|index| columns.iter().map(|column| column[index]).collect()).collect()
}

/// Σ digit_i · row_i.
pub fn combine(field: &Field, digits: impl IntoIterator<Item = u32>, rows: &[Row]) -> Row {
    let mut sum = vec![Element::ZERO; width(rows)];
    for (row, digit) in rows.iter().zip(digits) {
        field.add_times(&mut sum, digit, row);
    }
    sum
}

pub fn random_row(field: &Field, random: &mut Random, width: usize) -> Row {
    (0..width).map(|_| field.random(random)).collect()
}

/// A uniformly random subspace of the coefficient vectors of a given length.
pub fn random_subspace(
    field: &Field,
    random: &mut Random,
    dimension: usize,
    length: usize,
) -> Span {
    let mut span = Span::with_room(1, dimension);
    for _ in 0..dimension {
        span.grow(field, || [field.random_vector(random, length)]);
    }
    span
}

/// The fewest rows, and for each given row the digits that combine them into it.
pub fn factor(field: &Field, rows: &[Row]) -> (Vec<Vec<u32>>, Vec<Row>) {
    let span = Span::of(field, width(rows), rows);
    let digits_of = |row: &Row| {
        let mut digits = Vec::new();
        span.reduce_with(field, &mut row.clone(), |digit| digits.push(digit));
        digits
    };
    (rows.iter().map(digits_of).collect(), span.basis().map(<[_]>::to_vec).collect())
}
