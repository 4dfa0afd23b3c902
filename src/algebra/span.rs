use super::Row;
use crate::field::{Element, Field};

/// A subspace over GF(q), kept as an echelon basis.
///
/// Only the first `width` elements of a row decide independence. Any further ones ride along
/// through the row operations, which is how callers learn the combinations that were taken.
#[derive(Clone)]
pub(crate) struct Span {
    width: usize,
    rows: Vec<Pivoted>,
}

/// A row whose coordinate at the pivot is one. Rows inserted later are zero there.
#[derive(Clone)]
struct Pivoted {
    block: usize,
    coordinate: usize,
    row: Row,
}

impl Span {
    pub fn new(width: usize) -> Self {
        Self { width, rows: Vec::new() }
    }

    pub fn of(field: &Field, width: usize, rows: &[Row]) -> Self {
        let mut span = Self::new(width);
        for row in rows {
            span.insert(field, row.clone());
        }
        span
    }

    pub fn dimension(&self) -> usize {
        self.rows.len()
    }

    pub fn basis(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().map(|pivoted| &pivoted.row)
    }

    /// For each basis row, the index of its pivot among the coordinates of its element.
    pub fn pivots(&self) -> impl Iterator<Item = usize> {
        self.rows.iter().map(|pivoted| pivoted.coordinate)
    }

    /// Subtracts multiples of the basis, telling `taken` the digit of each. True if `row` was in
    /// the span.
    pub fn reduce_with(
        &self,
        field: &Field,
        row: &mut [Element],
        mut taken: impl FnMut(u32),
    ) -> bool {
        for Pivoted { block, coordinate, row: pivot } in &self.rows {
            let digit = field.coordinate(&row[*block], *coordinate);
            if digit != 0 {
                field.subtract_scaled(&mut row[*block..], &field.scalar(digit), &pivot[*block..]);
            }
            taken(digit);
        }
        row[..self.width].iter().all(Element::is_zero)
    }

    pub fn reduce(&self, field: &Field, row: &mut [Element]) -> bool {
        self.reduce_with(field, row, |_| ())
    }

    /// Adds a row. If it was in the span already, gives back what is left of it.
    pub fn absorb(&mut self, field: &Field, mut row: Row) -> Option<Row> {
        self.reduce(field, &mut row);
        let pivot = row[..self.width].iter().enumerate().find_map(|(block, element)| {
            let coordinate = field.first_nonzero_coordinate(element)?;
            let scale = field.inverse(&field.scalar(field.coordinate(element, coordinate)))?;
            Some((block, coordinate, scale))
        });
        let Some((block, coordinate, scale)) = pivot else { return Some(row) };
        if scale != Element::ONE {
            row = field.scaled(&scale, &row);
        }
        self.rows.push(Pivoted { block, coordinate, row });
        None
    }

    /// Adds a row. True if the span grew.
    pub fn insert(&mut self, field: &Field, row: Row) -> bool {
        self.absorb(field, row).is_none()
    }

    /// Adds the first drawn row that is not in the span, and returns it. Such rows must exist.
    pub fn grow(&mut self, field: &Field, mut draw: impl FnMut() -> Row) -> Row {
        loop {
            let row = draw();
            if self.insert(field, row.clone()) {
                return row;
            }
        }
    }
}
