use super::{Row, Span};
use crate::field::{Element, Field};

/// The set offset + span(basis) over GF(q). The basis is independent.
#[derive(Clone)]
pub(crate) struct AffineSpace {
    pub offset: Row,
    pub basis: Vec<Row>,
}

impl AffineSpace {
    pub fn point(offset: Row) -> Self {
        Self { offset, basis: Vec::new() }
    }

    pub fn dimension(&self) -> usize {
        self.basis.len()
    }

    /// The number of members, or `u64::MAX` if there are more.
    pub fn size(&self, field: &Field) -> u64 {
        u64::from(field.q()).saturating_pow(self.dimension() as u32)
    }

    /// The offset comes first.
    pub fn members(&self, field: &Field) -> impl Iterator<Item = Row> {
        (0..self.size(field)).map(|number| numbered(field, &self.offset, &self.basis, number))
    }

    /// The part where an affine map vanishes. `images` holds its value at the offset and then its
    /// slope along each basis vector, all of one width.
    pub fn where_zero(&self, field: &Field, images: &[Element]) -> Option<Self> {
        let width = images.len() / (1 + self.dimension());
        let (value, slopes) = images.split_at(width);
        let mut moving = Span::new(width);
        let level = slopes.chunks(width).zip(&self.basis).filter_map(|(slope, vector)| {
            moving.absorb(field, [slope, vector].concat()).map(|rest| rest[width..].to_vec())
        });
        let basis = level.collect();
        let mut offset = [value, &self.offset].concat();
        moving.reduce(field, &mut offset).then(|| Self { offset: offset[width..].to_vec(), basis })
    }
}

/// The offset plus the combination whose digits are those of `number` in base q.
fn numbered(field: &Field, offset: &[Element], basis: &[Row], mut number: u64) -> Row {
    let (mut sum, q) = (offset.to_vec(), u64::from(field.q()));
    for vector in basis {
        if !number.is_multiple_of(q) {
            field.add_scaled(&mut sum, &field.scalar((number % q) as u32), vector);
        }
        number /= q;
    }
    sum
}

/// A vector on the line through zero that has this number, among the (q^n − 1)/(q − 1) lines in the
/// span of n independent vectors. `None` past the last.
pub(crate) fn line(field: &Field, basis: &[Row], mut number: u64) -> Option<Row> {
    for (last, vector) in basis.iter().enumerate() {
        match number.checked_sub(u64::from(field.q()).saturating_pow(last as u32)) {
            Some(rest) => number = rest,
            None => return Some(numbered(field, vector, &basis[..last], number)),
        }
    }
    None
}
