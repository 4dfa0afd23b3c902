use super::Row;
use crate::field::{Element, Field};
use std::ops::Range;

/// A subspace over GF(q), kept as an echelon basis.
///
/// Only the first `width` elements of a row decide independence. Any further ones ride along
/// through the row operations, which is how callers learn the combinations that were taken.
#[derive(Clone)]
pub(crate) struct Span {
    width: usize,
    /// The basis, row after row. In a small field, allocating a row would cost more than reducing it.
    elements: Row,
    pivots: Vec<Pivot>,
}

/// A row whose coordinate at the pivot is one. Rows inserted later are zero there.
#[derive(Clone)]
struct Pivot {
    block: usize,
    coordinate: usize,
    row: Range<usize>,
}

impl Span {
    pub fn new(width: usize) -> Self {
        Self::with_room(width, 0)
    }

    /// With memory for so many rows.
    pub fn with_room(width: usize, rows: usize) -> Self {
        Self { width, elements: Row::with_capacity(width * rows), pivots: Vec::with_capacity(rows) }
    }

    pub fn of(field: &Field, width: usize, rows: &[Row]) -> Self {
        let mut span = Self::new(width);
        for row in rows {
            span.insert(field, row);
        }
        span
    }

    /// Leaves the zero space, and keeps the memory.
    pub fn clear(&mut self) {
        self.elements.clear();
        self.pivots.clear();
    }

    pub fn dimension(&self) -> usize {
        self.pivots.len()
    }

    pub fn basis(&self) -> impl Iterator<Item = &[Element]> {
        self.pivots.iter().map(|pivot| &self.elements[pivot.row.clone()])
    }

    /// For each basis row, the index of its pivot among the coordinates of its element.
    pub fn pivots(&self) -> impl Iterator<Item = usize> {
        self.pivots.iter().map(|pivot| pivot.coordinate)
    }

    /// Subtracts multiples of the basis, telling `taken` the digit of each. True if `row` was in
    /// the span.
    pub fn reduce_with(&self, field: &Field, row: &mut [Element], taken: impl FnMut(u32)) -> bool {
        eliminate(field, &self.pivots, &self.elements, row, taken);
        row[..self.width].iter().all(Element::is_zero)
    }

    pub fn reduce(&self, field: &Field, row: &mut [Element]) -> bool {
        self.reduce_with(field, row, |_| ())
    }

    /// Adds a row. If it was in the span already, gives back what is left of it.
    pub fn absorb(&mut self, field: &Field, mut row: Row) -> Option<Row> {
        (self.reduce(field, &mut row) || !self.insert_reduced(field, &row)).then_some(row)
    }

    /// Adds a row. True if the span grew.
    pub fn insert(&mut self, field: &Field, row: &[Element]) -> bool {
        let start = self.elements.len();
        self.elements.extend_from_slice(row);
        let (basis, row) = self.elements.split_at_mut(start);
        eliminate(field, &self.pivots, basis, row, |_| ());
        self.keep_from(field, start)
    }

    fn insert_reduced(&mut self, field: &Field, row: &[Element]) -> bool {
        self.elements.extend_from_slice(row);
        self.keep_from(field, self.elements.len() - row.len())
    }

    /// Makes the reduced row at the end a basis row, or drops it if it is zero.
    fn keep_from(&mut self, field: &Field, start: usize) -> bool {
        let row = &mut self.elements[start..];
        let first = row[..self.width]
            .iter()
            .enumerate()
            .find_map(|(block, element)| Some((block, field.first_nonzero_coordinate(element)?)));
        let Some((block, coordinate)) = first else {
            self.elements.truncate(start);
            return false;
        };
        let lead = field.coordinate(&row[block], coordinate);
        if lead != 1 {
            let scale = field.inverse(&field.scalar(lead)).unwrap_or_default();
            let scaled = field.scaled(&scale, row);
            row.copy_from_slice(&scaled);
        }
        self.pivots.push(Pivot { block, coordinate, row: start..self.elements.len() });
        true
    }

    /// Adds the first drawn row that is not in the span, and returns it. Such rows must exist.
    pub fn grow<R: AsRef<[Element]>>(&mut self, field: &Field, mut draw: impl FnMut() -> R) -> R {
        loop {
            let row = draw();
            if self.insert(field, row.as_ref()) {
                return row;
            }
        }
    }
}

fn eliminate(
    field: &Field,
    pivots: &[Pivot],
    basis: &[Element],
    target: &mut [Element],
    mut taken: impl FnMut(u32),
) {
    for &Pivot { block, coordinate, ref row } in pivots {
        let digit = field.coordinate(&target[block], coordinate);
        field.subtract_times(&mut target[block..], digit, &basis[row.start + block..row.end]);
        taken(digit);
    }
}
