use super::Row;
#[cfg(test)]
use super::Span;
use crate::field::{Element, Field};

/// The set offset + span(basis) over GF(q). The basis is independent.
#[derive(Clone)]
pub(crate) struct AffineSpace {
    pub offset: Row,
    pub basis: Vec<Row>,
}

impl AffineSpace {
    pub fn dimension(&self) -> usize {
        self.basis.len()
    }

    /// The number of members, if it is at most `limit`.
    pub fn size_within(&self, field: &Field, limit: u64) -> Option<u64> {
        u64::from(field.q()).checked_pow(self.dimension() as u32).filter(|&size| size <= limit)
    }

    #[cfg(test)]
    pub fn contains(&self, field: &Field, vector: &[Element]) -> bool {
        let mut difference = vector.to_vec();
        field.subtract_scaled(&mut difference, &Element::ONE, &self.offset);
        Span::of(field, vector.len(), &self.basis).reduce(field, &mut difference)
    }

    /// The part where an affine function vanishes, given its value at the offset and its slope
    /// along each basis vector.
    #[cfg(test)]
    pub fn where_zero(self, field: &Field, value: Element, slopes: &[Element]) -> Option<Self> {
        if slopes.iter().all(Element::is_zero) {
            return value.is_zero().then_some(self);
        }
        let keyed = |key: Element, vector: Row| [&[key], &vector[..]].concat();
        let mut moving = Span::new(1);
        let level = slopes.iter().zip(self.basis).filter_map(|(&slope, vector)| {
            moving.absorb(field, keyed(slope, vector)).map(|rest| rest[1..].to_vec())
        });
        let basis = level.collect();
        let mut offset = keyed(value, self.offset);
        moving.reduce(field, &mut offset).then(|| Self { offset: offset[1..].to_vec(), basis })
    }

    pub fn for_each_member(&self, field: &Field, visit: &mut dyn FnMut(&[Element])) {
        fn walk(
            field: &Field,
            point: &[Element],
            basis: &[Row],
            visit: &mut dyn FnMut(&[Element]),
        ) {
            let Some((direction, rest)) = basis.split_last() else { return visit(point) };
            for digit in 0..field.q() {
                let mut moved = point.to_vec();
                field.add_scaled(&mut moved, &field.scalar(digit), direction);
                walk(field, &moved, rest, visit);
            }
        }
        walk(field, &self.offset, &self.basis, visit);
    }
}
