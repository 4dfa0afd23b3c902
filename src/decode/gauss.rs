//! Interpolation by Gauss–Jordan elimination, one column at a time.
//!
//! The columns are the monomials in order. A column without a pivot gives a Q with that leading
//! term, so the first such column gives the same least Q as Kötter's method.

use super::system::{Interpolant, Monomials, System};
use crate::algebra::Row;
use crate::error::{Result, require_within_limit};
use crate::field::{Element, Field};
use crate::limits::MAX_MATRIX_ELEMENTS;
use std::sync::Arc;

pub(crate) struct Gauss {
    field: Arc<Field>,
    monomials: Monomials,
    has_multiplicity: bool,
    pub matrix: Vec<Row>,
    /// For each column that is done, the row of its pivot if it has one.
    pub pivots: Vec<Option<usize>>,
    rank: usize,
}

impl Gauss {
    pub fn new(field: &Arc<Field>, system: &System) -> Result<Self> {
        let (rows, columns) = (system.equations(), system.monomials.count());
        let (key, advice) = match system.multiplicity {
            1 => ("interpolation", "Kötter's method needs far less."),
            _ => ("c", "A lower multiplicity needs less."),
        };
        require_within_limit!(
            rows as u64 * columns as u64 <= MAX_MATRIX_ELEMENTS,
            key,
            "Gauss would need a {rows} × {columns} matrix, past the memory limit of {MAX_MATRIX_ELEMENTS} elements. {advice}"
        );
        Ok(Self {
            field: field.clone(),
            monomials: system.monomials.clone(),
            has_multiplicity: system.multiplicity > 1,
            matrix: equations(field, system),
            pivots: Vec::new(),
            rank: 0,
        })
    }

    /// The columns that are done, and the columns in all.
    pub fn steps(&self) -> (usize, usize) {
        (self.pivots.len(), self.monomials.count())
    }

    /// The entry that the next step will scale to one, and its row.
    pub fn next_pivot(&self) -> Option<(usize, Element)> {
        let column = self.pivots.len();
        let entries = self.matrix.iter().enumerate().skip(self.rank);
        entries
            .filter_map(|(index, row)| Some((index, *row.get(column)?)))
            .find(|(_, entry)| !entry.is_zero())
    }

    /// Clears the next column around its pivot, if it has one.
    pub fn step(&mut self) {
        let column = self.pivots.len();
        let found =
            self.next_pivot().and_then(|(row, entry)| Some((row, self.field.inverse(&entry)?)));
        self.pivots.push(found.map(|_| self.rank));
        let Some((found, scale)) = found else { return };
        self.matrix.swap(found, self.rank);
        let pivot = self.field.scaled(&scale, &self.matrix[self.rank][column..]);
        for row in &mut self.matrix {
            let factor = row[column];
            self.field.subtract_scaled(&mut row[column..], &factor, &pivot);
        }
        self.matrix[self.rank][column..].copy_from_slice(&pivot);
        self.rank += 1;
    }

    /// Kernel vectors that generate every valid Q, least first.
    ///
    /// The first free column of each part is enough, because Q^q is valid whenever Q is. That
    /// fails with multiplicities, so there all are taken.
    pub fn generators(&self) -> Vec<Interpolant> {
        let mut seen = vec![false; self.monomials.weights.len()];
        let columns = self.monomials.below(self.monomials.bound).zip(&self.pivots).enumerate();
        columns
            .filter(|&(_, ((part, _), pivot))| {
                pivot.is_none()
                    && (!std::mem::replace(&mut seen[part], true) || self.has_multiplicity)
            })
            .map(|(column, _)| self.kernel_vector(column))
            .collect()
    }

    fn kernel_vector(&self, free: usize) -> Interpolant {
        let entry = |pivot: &Option<usize>| {
            pivot.map_or(Element::ZERO, |row| self.field.negate(&self.matrix[row][free]))
        };
        let row: Row = self.pivots[..free].iter().map(entry).chain([Element::ONE]).collect();
        self.monomials.interpolant(&row, self.monomials.bound)
    }
}

/// One row for each point y and each Hasse derivative (a, b) with a + b < c. Its entry for the
/// monomial Y_i^\[j\] is C(i, b)·C(j, a)·y_(i−b)^\[j−a\], which for c = 1 is the monomial's value.
fn equations(field: &Field, system: &System) -> Vec<Row> {
    let System { monomials, multiplicity, .. } = system;
    let binomials =
        pascal(monomials.bound.max(monomials.weights.len()), *multiplicity, field.prime());
    let mut rows = Vec::with_capacity(system.equations());
    for point in &system.points {
        let conjugates: Vec<Row> =
            point.iter().map(|y| field.conjugates(y, monomials.bound)).collect();
        for (a, b) in (0..*multiplicity).flat_map(|a| (0..multiplicity - a).map(move |b| (a, b))) {
            let entry =
                |(i, j): (usize, usize)| match binomials[i][b] * binomials[j][a] % field.prime() {
                    0 => Element::ZERO,
                    1 => conjugates[i - b][j - a],
                    factor => field.multiply(&Element::constant(factor), &conjugates[i - b][j - a]),
                };
            let mut row = Vec::with_capacity(monomials.count());
            row.extend(monomials.below(monomials.bound).map(entry));
            rows.push(row);
        }
    }
    rows
}

/// The first columns of Pascal's triangle modulo p.
fn pascal(rows: usize, columns: usize, prime: u32) -> Vec<Vec<u32>> {
    let first: Vec<u32> = (0..columns).map(|column| u32::from(column == 0)).collect();
    let next = |last: &Vec<u32>| {
        Some(
            [1].into_iter()
                .chain(last.windows(2).map(|pair| (pair[0] + pair[1]) % prime))
                .collect(),
        )
    };
    std::iter::successors(Some(first), next).take(rows).collect()
}
